"""The rows of text in a CSV file or a workbook, before anything is known of their meaning."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from girderlib.calc.errors import Fault, InputError
from girderlib.files.text import decode

MAX_BYTES = 20_000_000
MAX_UNPACKED = 100_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 200
MAX_CELLS = 4_000_000
HEAD = 50  # the headings are among this many filled rows

Line = tuple[int, list[str]]  # a row's number, and its cells

# A spreadsheet runs such text as a formula, unless an apostrophe comes first.
FORMULA = re.compile(r"'*\s*[=+\-@]")


class Stored(str):
    """A number that a workbook holds as a number, so its point is a decimal point."""


class Untrusted(str):
    """A cell whose text is not the value that its author meant."""

    problem: str

    def __new__(cls, text: str, problem: str = "") -> "Untrusted":
        cell = super().__new__(cls, text)
        cell.problem = problem
        return cell


@dataclass(frozen=True)
class Sheet:
    """One way to read a file: a sheet of a workbook, or text split at one separator."""

    lines: Callable[[], Iterator[Line]]
    name: str = ""
    separator: str = ""
    # Looks the whole sheet over before it is read, and returns warnings.
    survey: Callable[[], list[str]] = list


def letter(index: int) -> str:
    """A column's name in a spreadsheet, counting A as 0."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def too_many(name: str, limit: int, things: str) -> InputError:
    return InputError(Fault(name, f"has more than {limit:,} {things}, the limit; split it, or delete some"))


def _lines(text: str, separator: str, name: str) -> Iterator[Line]:
    # Strictly, because a quotation mark left open would swallow the rows after it.
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            joined = "".join(cells)
            if "'" in joined:
                cells = [cell[1:] if cell[:1] == "'" and FORMULA.match(cell) else cell for cell in cells]
            if joined.strip():
                yield number, cells
    except csv.Error as error:
        problem = "a quotation mark that is not closed where its cell ends; close it or delete it"
        if "field limit" in str(error):
            problem = f"a very long cell, or {problem}"
        raise InputError(Fault(name, f"row {number + 1} has {problem}")) from None


def text_sheets(data: bytes, name: str) -> list[Sheet]:
    text = decode(data, name)
    separators = ";\t,|"
    if stated := re.match(r'(?i)"?sep=([^\w\n" ])"?[,;\t ]*\n', text):
        separators, text = stated[1], text[stated.end() :]
    if max(map(text.count, separators)) + text.count("\n") > MAX_CELLS:
        raise too_many(name, MAX_CELLS, "cells")
    return [Sheet(partial(_lines, text, each, name), separator=each) for each in separators]
