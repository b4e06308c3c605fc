"""Blocks as Markdown with LaTeX, which a git host shows where it would strip HTML."""

import re

from girderlib.calc.blocks import (
    Bar,
    Block,
    Cell,
    Heading,
    Line,
    Listing,
    Math,
    Outcome,
    Table,
    Text,
    Verdict,
)


def text(words: str) -> str:
    """Text that stays text."""
    return re.sub(
        r"[\\`*_\[\]<>#|$&~]",
        lambda sign: "<span>$</span>" if sign[0] == "$" else f"&#{ord(sign[0])};",
        words,
    )


def _cell(cell: Cell) -> str:
    match cell:
        case Math(latex):
            return f"${latex}$"
        case (Math(latex), str(unit)):
            return f"${latex}$ {text(unit)}"
        case Bar(text=label):
            return label
    return "**FAIL**" if cell == "FAIL" else text(str(cell))


def _table(table: Table) -> str:
    rule = ["--:" if letter == "r" else ":--" for letter in table.columns]
    rows = [
        list(map(_cell, table.header or [""] * len(rule))),
        rule,
        *(list(map(_cell, row)) for row in table.rows),
    ]
    caption = f"**{text(table.caption)}**\n\n" if table.caption else ""
    return caption + "\n".join("| " + " | ".join(row) + " |" for row in rows)


def _line(line: Line) -> str:
    """Each piece is its own formula, so that a long step wraps."""
    pieces = [piece for stage in line.stages for piece in stage]
    maths = " ".join(rf"$\displaystyle {'{}' * bool(number)}{piece}$" for number, piece in enumerate(pieces))
    why = [", as " + " and ".join(f"${reason}$" for reason in line.reasons)] * bool(line.reasons)
    asides = [f" ({text(each)})" for each in (line.clause, line.note) if each]
    return "".join([text(line.caption), *asides, *why, ":\n\n" * bool(line.caption), "&emsp;&emsp; ", maths])


def render(block: Block) -> str:
    """A drawing is not text: it gives only its caption."""
    match block:
        case Heading(words):
            return f"**{text(words)}**"
        case Text(words, lead):
            return (f"**{text(lead)}** " if lead else "") + text(words)
        case Line():
            return _line(block)
        case Outcome(caption, clause, pieces, _, verdict, advice):
            compared = f"${' '.join(pieces)}$: " if pieces else ""
            return f"> **{text(caption)}** ({text(clause)}). {compared}**{text(verdict)}**. {text(advice)}".rstrip()
        case Table():
            return _table(block)
        case Verdict(_, word, words, detail):
            return f"> **{text(word)}. {text(words)}.** {text(detail)}"
        case Listing(words):
            return "\n".join(f"    {each}" for each in words.splitlines())
    return f"*{text(block.caption)}*" if block.caption else ""
