"""A sheet as blocks to read: the governing places in full, the others in a table, and no step twice."""

from collections.abc import Hashable, Iterator

from girderlib.calc import latex
from girderlib.calc.blocks import Bar, Block, Cell, Heading, Line, Math, Outcome, Table, Text
from girderlib.calc.check import Check, governing
from girderlib.calc.figures import FIGURES, figures_apart, number_text, ratio_text
from girderlib.calc.sheet import Entry, Given, Sheet, Step
from girderlib.calc.units import System, kind_of
from girderlib.calc.working import work


def bar(check: Check) -> Bar:
    return Bar(check.ratio, check.ok, ratio_text(check.ratio, check.ok))


def verdict(check: Check) -> str:
    return "pass" if check.ok else "FAIL"


def compared(check: Check, system: System) -> tuple[str, str]:
    """Demand and capacity as text, with enough figures to show a failure."""
    if check.demand is None or check.capacity is None:
        return "missing", ""
    unit = kind_of(check.rule.measure).unit(system)
    demand, capacity = check.demand / unit.size, check.capacity / unit.size
    figures = FIGURES if check.ok else figures_apart(demand, capacity)
    return (
        f"{number_text(demand, figures)} {unit.name}".strip(),
        f"{number_text(capacity, figures)} {unit.name}".strip(),
    )


def _outcome(check: Check, system: System) -> Outcome:
    rule, pieces = check.rule, []
    if check.demand is not None and check.capacity is not None:
        unit = kind_of(rule.measure).unit(system)
        figures = FIGURES if check.ok else figures_apart(check.demand / unit.size, check.capacity / unit.size)
        for name, value in zip(rule.symbols, (check.demand, check.capacity), strict=True):
            named = "" if name in ("", "limit") else f"{latex.symbol(name)} = "
            pieces.append(named + latex.quantity(value, unit, figures))
        pieces[1] = (r"\leq " if check.ok else "> ") + pieces[1]
    ratio = "missing" if check.demand is None else ratio_text(check.ratio, check.ok)
    return Outcome(
        rule.title,
        rule.clause,
        pieces,
        check.ok,
        f"{ratio}, {verdict(check)}",
        "" if check.ok else rule.advice,
    )


def line(entry: Step | Given, system: System, source: str = "") -> Line:
    """One step. `source` is the name of the code, which need not be repeated before each clause."""
    if isinstance(entry, Given):
        value = "= " + latex.quantity(entry.value, entry.kind.unit(system))
        reasons = [entry.defined_by] if entry.defined_by else []
        return Line(entry.caption.rstrip("."), entry.clause, latex.symbol(entry.symbol), [value], reasons)
    equation = entry.equation
    working = work(equation, entry.arguments, entry.value, system)
    clause = equation.clause.removeprefix(source).strip()
    return Line(
        equation.caption.rstrip("."),
        clause,
        working.symbol,
        working.pieces,
        working.reasons,
        working.units_note,
    )


class Writer:
    """Turns the topics of one sheet into blocks. It remembers what it has shown."""

    def __init__(self, system: System, source: str = "") -> None:
        self.system, self.source = system, source
        self._latest: dict[str, Hashable] = {}  # what each symbol last stood for
        self._rules_shown: set[str] = set()

    def _entry(self, entry: Entry) -> Iterator[Block]:
        if isinstance(entry, str):
            yield Text(entry)
        elif isinstance(entry, Check):
            self._rules_shown.add(entry.id)
            yield _outcome(entry, self.system)
        elif isinstance(entry, Step | Given):
            step = isinstance(entry, Step)
            identity = (entry.equation.tree, *entry.arguments.values()) if isinstance(entry, Step) else None
            if not step or self._latest.get(entry.symbol) != identity:
                self._latest[entry.symbol] = identity
                yield line(entry, self.system, self.source)
        else:
            yield entry()

    def _worked_in_full(self, places: list[Sheet]) -> list[Sheet]:
        """The places that govern a rule. A detailing rule that passes needs no place to itself."""
        checks = {id(check): place for place in places for check in place.checks}
        chosen: list[Sheet] = []
        by_clause: dict[tuple[str, str], list[Check]] = {}
        for check in (check for place in places for check in place.checks):
            by_clause.setdefault((check.id, check.clause), []).append(check)
        worst = map(governing, by_clause.values())
        for check in sorted(worst, key=lambda check: check.severity, reverse=True):
            shown = check.id in self._rules_shown or any(c.id == check.id for p in chosen for c in p.checks)
            if not (chosen and shown and check.ok and check.kind == "detailing"):
                chosen.append(checks[id(check)])
        return [place for place in places if place in chosen or not place.checks]

    def _summary(self, topic: Sheet, places: list[Sheet]) -> Table:
        values = [{e.symbol: e for e in place.walk() if isinstance(e, Step | Given)} for place in places]
        found = {symbol: entry.kind for row in values for symbol, entry in row.items()}
        units = {symbol: found[symbol].unit(self.system) for symbol in topic.columns if symbol in found}
        rows: list[list[Cell]] = []
        for place, row in zip(places, values, strict=True):
            worst = governing(place.checks)
            others = dict.fromkeys(c.title.lower() for c in place.checks if not c.ok and c.id != worst.id)
            title = worst.title + (f" (also fails: {'; '.join(others)})" if others else "")
            numbers = [number_text(row[s].value / unit.size) if s in row else "" for s, unit in units.items()]
            rows.append([place.title, *numbers, title, bar(worst), verdict(worst)])
        header: list[Cell] = [(Math(latex.symbol(symbol)), unit.name) for symbol, unit in units.items()]
        columns = "l" + "r" * len(units) + "Lll"
        return Table(
            ["Place", *header, "Governing check", "Ratio", ""],
            rows,
            columns,
            "Each place, worked in the same way",
        )

    def blocks(self, sheet: Sheet, level: int = 1) -> Iterator[Block]:
        places = [entry for entry in sheet.entries if isinstance(entry, Sheet) and entry.place]
        in_full = self._worked_in_full(places)
        for entry in sheet.entries:
            if not isinstance(entry, Sheet):
                yield from self._entry(entry)
            elif not entry.place or entry in in_full:
                yield Heading(entry.title, level)
                yield from self.blocks(entry, level + 1)
        if len(in_full) < len(places):
            yield self._summary(sheet, [place for place in places if place.checks])


def sheet_blocks(sheet: Sheet) -> list[Block]:
    """A sheet on its own, with its title and warnings."""
    blocks: list[Block] = [Heading(sheet.title)] if sheet.title else []
    blocks += [Text(warning, "Warning.", "warning") for warning in sheet.warnings]
    return blocks + list(Writer(sheet.units).blocks(sheet, 2))
