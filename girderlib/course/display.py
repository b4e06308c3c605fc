"""What a lesson shows. It is Markdown and SVG, so that a stored lesson reads well without being run."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

import ipywidgets as widgets
from IPython.display import Markdown, display

from girderlib.api import Result, record_of
from girderlib.calc import html, markdown
from girderlib.calc.blocks import Block, Figures, Table, Text
from girderlib.calc.document import Writer, sheet_blocks
from girderlib.calc.errors import InputError, suggestion
from girderlib.calc.sheet import Sheet

_SANS = 'font-family="system-ui, Helvetica, Arial, sans-serif"'
_SIZE = re.compile(r'viewBox="0 0 (\d+) (\d+)"')


def blocks_of(thing: Any) -> Iterator[Block]:
    """Of a sheet, anything that has one, an SVG drawing, plain text, a block, or a list of those."""
    if isinstance(thing, Result):
        record = record_of(thing)
        yield from (record.verdict(), record.drawings())
    elif isinstance(sheet := getattr(thing, "sheet", thing), Sheet):
        yield from sheet_blocks(sheet)
    elif isinstance(thing, str):
        yield Figures([(thing, 1)]) if thing.startswith("<svg") else Text(thing)
    elif isinstance(thing, Iterable):
        yield from (block for each in thing for block in blocks_of(each))
    else:
        yield thing


def one_drawing(figures: Figures) -> str:
    """Side by side on white, at their own size."""
    parts, left, height = [], 0, 0
    for svg, _ in figures.drawings:
        if size := _SIZE.search(svg):
            parts.append(svg.replace("<svg ", f'<svg x="{left}" width="{size[1]}" height="{size[2]}" ', 1))
            left, height = left + int(size[1]), max(height, int(size[2]))
    frame = (
        f'xmlns="http://www.w3.org/2000/svg" width="{left}" height="{height}" viewBox="0 0 {left} {height}"'
    )
    return re.sub(
        r'font-family="[^"]*"',
        _SANS,
        f'<svg {frame}><rect width="100%" height="100%" fill="#fff"/>{"".join(parts)}</svg>',
    )


def show(*things: Any) -> None:
    """Display whatever `blocks_of` takes. A result shows its verdict and drawing."""
    for drawn, run in groupby(blocks_of(things), key=lambda block: isinstance(block, Figures)):
        blocks = list(run)
        for figures in blocks if drawn else ():
            assert isinstance(figures, Figures)
            # JupyterLab shows a stored drawing only in a notebook that it trusts.
            display(
                {"image/svg+xml": one_drawing(figures), "text/plain": "Run this cell to see the drawing."},
                raw=True,
            )
        if words := "\n\n".join(filter(None, map(markdown.render, blocks))):
            display(Markdown(words))


def say(words: str) -> None:
    """Prose in Markdown, for sentences whose numbers come from the code."""
    display(Markdown(words))


def table(header: Sequence[str], rows: Iterable[Sequence[Any]], caption: str = "") -> Table:
    return Table(
        header, [[str(cell) for cell in row] for row in rows], "L" + "r" * (len(header) - 1), caption
    )


def ratios(result: Result) -> Table:
    return record_of(result).ratios()


def working(result: Result, title: str) -> list[Block]:
    """One topic of a result's record."""
    topics = {topic.title: topic for topic in record_of(result).topics}
    if title not in topics:
        raise ValueError(f'"{title}" is not a topic of this result; {suggestion(title, topics)}')
    return list(Writer(result.sheet.units, result.job.code).blocks(topics[title], 2))


class Live:
    """A widget, with the Markdown that stands for it where widgets cannot run."""

    def __init__(self, children: Sequence[Any], still: str) -> None:
        frame = widgets.Layout(border="1px solid #d8dde5", padding="10px 14px", max_width="900px")
        self.widget, self._still = (
            widgets.VBox([widgets.HTML(html.stylesheet()), *children], layout=frame),
            still,
        )

    def _repr_mimebundle_(self, **options: Any) -> Any:
        return self.widget._repr_mimebundle_(**options) | {
            "text/markdown": self._still,
            "text/plain": self._still,
        }


def _decimals(step: float) -> str:
    return f".{len(f'{step:g}'.partition('.')[2])}f"


def explore(draw: Callable[..., Any], **sliders: tuple[str, float, float, float, float]) -> Live:
    """Sliders, each (label, value, least, most, step), and below them what `draw` returns for their values."""
    wide = {"style": {"description_width": "220px"}, "layout": {"width": "95%"}}
    controls = {
        key: widgets.FloatSlider(
            description=label,
            value=value,
            min=low,
            max=high,
            step=step,
            readout_format=_decimals(step),
            **wide,
        )
        for key, (label, value, low, high, step) in sliders.items()
    }
    pane = widgets.HTML()

    def redraw(_: object = None) -> None:
        try:
            blocks = list(blocks_of(draw(**{key: control.value for key, control in controls.items()})))
        except (InputError, ArithmeticError, ValueError) as error:
            blocks = [Text(str(error), "No result.", "warning")]
        pane.value = html.body(blocks)

    for control in controls.values():
        control.observe(redraw, "value")
    redraw()
    labels = ", ".join(label.lower() for label, *_ in sliders.values())
    return Live(
        [*controls.values(), pane], f"*Run this lesson to get sliders here for: {markdown.text(labels)}.*"
    )
