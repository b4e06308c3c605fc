"""The few lines of a record that a lesson discusses, and answers folded out of sight."""

from collections.abc import Iterator
from html import escape
from typing import Any

import ipywidgets as widgets

from girderlib.api import Result
from girderlib.calc import html, markdown
from girderlib.calc.blocks import Block, Figures, Table
from girderlib.calc.check import Check, governing
from girderlib.calc.document import Writer
from girderlib.calc.sheet import Given, Sheet, Step
from girderlib.course.display import Live, blocks_of, ratios


def worst(result: Result, id_: str, place: str = "") -> Check:
    """One rule at its worst place, among those whose names hold `place`."""
    return governing(check for check in result.checks if check.id == id_ and place in check.place)


def _behind(sheet: Sheet, check: Check) -> Iterator[Step | Given]:
    """The steps of a check's topic and place."""
    for entry in sheet.entries:
        if isinstance(entry, Step | Given):
            yield entry
        elif isinstance(entry, Sheet) and any(each is check for each in entry.checks):
            yield from _behind(entry, check)


def _step(result: Result, check: Check, symbol: str) -> Step | Given:
    return {each.symbol: each for each in _behind(result.sheet, check)}[symbol]


def value(result: Result, id_: str, symbol: str) -> float:
    """A number from the working of a rule at its worst place, in N and mm."""
    return _step(result, worst(result, id_), symbol).value


def excerpt(result: Result, id_: str, symbols: str, place: str = "") -> list[Block]:
    """The steps with these symbols, and then the rule's outcome, at its worst place."""
    sheet, check = Sheet(units=result.sheet.units), worst(result, id_, place)
    sheet.entries += [*(_step(result, check, symbol) for symbol in symbols.split()), check]
    return list(Writer(sheet.units, result.job.code).blocks(sheet))


def some_ratios(result: Result, *ids: str) -> Table:
    """The table of ratios for these rules, or with none named, for the rules that fail."""
    whole = ratios(result)
    titles = {check.title for check in result.checks if (check.id in ids if ids else not check.ok)}
    return Table(whole.header, [row for row in whole.rows if row[0] in titles], whole.columns)


def folded(label: str, *things: Any) -> Live:
    """Whatever `show` takes, hidden until the reader asks. A stored lesson keeps all but the drawings."""
    blocks = list(blocks_of(things))
    fold = widgets.Accordion([widgets.HTML(html.body(blocks))], titles=[label])
    words = [markdown.render(block) for block in blocks if not isinstance(block, Figures)]
    return Live([fold], "\n\n".join([f"<details><summary>{escape(label)}</summary>", *words, "</details>"]))
