"""Blocks as HTML with MathML. It needs no script and fetches nothing."""

import base64
import html
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.resources import files

from girderlib.calc.blocks import (
    FAILURES,
    Bar,
    Block,
    Cell,
    Figures,
    Heading,
    Line,
    Listing,
    Math,
    Outcome,
    Table,
    Text,
    Verdict,
)

_NUMBER = re.compile(r"(\\text\{[^{}]*\})|\d+(?:\.\d+)?")
_PLACEHOLDER = "9876543210"
BAR_REACH = 1.25  # the ratio at which a bar is full


def text(words: str) -> str:
    """Text that stays text, even where a notebook looks for maths between dollar signs."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(words))


@lru_cache(maxsize=4096)
def _shape(latex: str) -> str:
    from latex2mathml.converter import convert

    body = (
        convert(latex)
        .partition(">")[2]
        .removesuffix("</math>")
        .removeprefix("<mrow>")
        .removesuffix("</mrow>")
    )
    # A piece that starts with an operator continues a line, so that operator is no prefix.
    return re.sub(r"^<mo>", '<mo form="infix">', body) if latex[0] != "-" or latex[1] == " " else body


def mathml(latex: str) -> str:
    """Converts each shape of formula once; after that, only its numbers are filled in."""
    numbers: list[str] = []

    def hold(found: re.Match[str]) -> str:
        if not found[1]:
            numbers.append(found[0])
        return found[1] or _PLACEHOLDER

    first, *rest = _shape(_NUMBER.sub(hold, latex)).split(_PLACEHOLDER)
    body = first + "".join(number + after for number, after in zip(numbers, rest, strict=True))
    return f'<math displaystyle="true">{body}</math>'


def _cell(cell: Cell) -> str:
    match cell:
        case Math(latex):
            return mathml(latex)
        case (Math(latex), str(unit)):
            return f'{mathml(latex)}<br><span class="unit">{text(unit)}</span>'
        case Bar(ratio, ok, label):
            width = 100 * min((BAR_REACH if ratio is None else ratio) / BAR_REACH, 1)
            fill = f'<i class="{"pass" if ok else "fail"}" style="width:{width:.0f}%"></i>'
            return f'<span class="ratio"><span class="bar">{fill}</span>{text(label)}</span>'
    return f"<b>{cell}</b>" if cell in FAILURES else text(str(cell))


def _table(table: Table) -> str:
    def row(cells: Iterable[Cell], tag: str) -> str:
        pairs = zip(cells, table.columns, strict=True)
        return (
            "<tr>"
            + "".join(f'<{tag} class="{_ALIGN[at]}">{_cell(cell)}</{tag}>' for cell, at in pairs)
            + "</tr>"
        )

    caption = f"<caption>{text(table.caption)}</caption>" if table.caption else ""
    head = f"<thead>{row(table.header, 'th')}</thead>" if table.header else ""
    body = "".join(row(cells, "td") for cells in table.rows)
    whole = f'<table class="{"total" * table.total}">{caption}{head}<tbody>{body}</tbody></table>'
    return f'<div class="scroll">{whole}</div>'


_TONE = {True: "pass", False: "fail", None: "plain"}
_ALIGN = {"l": "left", "r": "right", "L": "wide"}


def _row(kind: str, caption: str, working: str, clause: str) -> str:
    return (
        f'<div class="{kind}"><div class="caption">{text(caption)}</div><div class="working">{working}</div>'
        f'<div class="clause">{text(clause)}</div></div>'
    )


def render(block: Block) -> str:
    match block:
        case Heading(words, level):
            return f"<h{level + 1}>{text(words)}</h{level + 1}>"
        case Text(words, lead, style):
            return f'<p class="{style}">{f"<b>{text(lead)}</b> " if lead else ""}{text(words)}</p>'
        case Line(caption, clause, _, _, reasons, note):
            working = "".join(
                f'<span class="stage">{"".join(map(mathml, each))}</span>' for each in block.stages
            )
            if reasons:
                working += f'<span class="why">as {" and ".join(map(mathml, reasons))}</span>'
            return _row(
                "line",
                caption,
                working + (f'<span class="why">({text(note)})</span>' if note else ""),
                clause,
            )
        case Outcome(caption, clause, pieces, ok, verdict, advice):
            working = "".join(map(mathml, pieces)) + f'<b class="result">{text(verdict)}</b>'
            working += f'<span class="advice">{text(advice)}</span>' if advice else ""
            return _row(f"line outcome {'pass' if ok else 'fail'}", caption, working, clause)
        case Table():
            return _table(block)
        case Figures(drawings, caption):
            shown = "".join(f'<div style="flex:{share}">{svg}</div>' for svg, share in drawings)
            return f'<figure><div class="drawings">{shown}</div><figcaption>{text(caption)}</figcaption></figure>'
        case Verdict(ok, word, words, detail):
            body = f"<strong>{text(word)}</strong><div><b>{text(words)}</b><br>{text(detail)}</div>"
            return f'<div class="verdict {_TONE[ok]}" role="status">{body}</div>'
        case Listing(words):
            return f"<pre>{text(words)}</pre>"


@cache
def stylesheet() -> str:
    """With the maths font inside, because brackets stretch only with one."""
    assets = files("girderlib.calc") / "assets"
    font = base64.b64encode((assets / "math.woff2").read_bytes()).decode()
    face = f"@font-face{{font-family:'girderlib math';src:url(data:font/woff2;base64,{font})}}"
    return f"<style>{face}\n{(assets / 'sheet.css').read_text(encoding='utf-8')}</style>"


def body(blocks: Iterable[Block]) -> str:
    return wrapped("\n".join(map(render, blocks)))


def wrapped(markup: str) -> str:
    return f'<div class="girderlib mathjax_ignore tex2jax_ignore">{markup}</div>'


def fragment(blocks: Iterable[Block]) -> str:
    """For a notebook's output."""
    return stylesheet() + body(blocks)
