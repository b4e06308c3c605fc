"""Blocks as plain text for a terminal. Drawings and formulas are left to the record."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from rich import box
from rich.console import Console
from rich.table import Table as Grid
from rich.text import Text as Words

from girderlib.calc.blocks import FAILURES, Bar, Block, Cell, Heading, Table, Text, Verdict

_TONE = {True: "bold green", False: "bold red", None: "bold"}


def _cell(cell: Cell) -> Words:
    if isinstance(cell, Bar):
        return Words(cell.text, "" if cell.ok else _TONE[False])
    return Words(str(cell), _TONE[False] if cell in FAILURES else "")


def _grid(table: Table) -> Grid:
    grid = Grid(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True, title_justify="left")
    grid.title = Words(table.caption, "bold") if table.caption else None
    for heading, letter in zip(table.header, table.columns, strict=True):
        grid.add_column(
            _cell(heading),
            justify="right" if letter == "r" else "left",
            no_wrap=letter != "L",
            overflow="fold",
        )
    for row in table.rows:
        grid.add_row(*map(_cell, row))
    return grid


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """Gives a function that takes the share done. The bar shows only on a terminal, and leaves no trace."""
    from rich.progress import Progress

    console = Console(stderr=True)
    hidden, drawn = not console.is_terminal, 0.0

    def show(share: float) -> None:  # drawn from here, so that no thread keeps the work from forking
        nonlocal drawn
        if time.monotonic() > drawn + 0.1:
            drawn = time.monotonic()
            bar.update(task, completed=share, refresh=True)

    with Progress(
        console=console,
        transient=True,
        disable=hidden,
        auto_refresh=False,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        task = bar.add_task(label, total=1)
        yield show


def print_blocks(blocks: Iterable[Block]) -> None:
    console = Console(highlight=False)
    if not console.is_terminal:
        console.width = 120
    for block in blocks:
        match block:
            case Heading(words):
                console.print(Words(words, "bold"))
            case Verdict(ok, word, words, detail):
                console.print(Words.assemble("\n", (f"{word}: {words}.", _TONE[ok]), f" {detail}"))
            case Text(words, lead):
                console.print(Words.assemble((f"{lead} " if lead else "", "bold"), words))
            case Table():
                console.print(_grid(block))
