"""Finds the table in a file: its sheet or separator, its row of headings, and the rows below."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from girderlib.calc.errors import Fault, InputError
from girderlib.files.table_headings import Headings, tidy
from girderlib.files.table_sheets import (
    HEAD,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Line,
    Sheet,
    text_sheets,
    too_many,
)
from girderlib.files.table_workbooks import workbook_sheets

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Grid:
    header: Line
    body: list[Line]
    separator: str  # none in a workbook
    warnings: list[str]


def _best(sheets: Sequence[Sheet], headings: Headings, name: str) -> tuple[Sheet, int]:
    """The sheet or separator that shows the known headings best, and the number of their row."""
    needed = {column.key for column in headings.columns if column.needed}
    options, errors = [], []
    for sheet in sheets:
        head: list[Line] = []
        try:
            head.extend(islice(sheet.lines(), HEAD))
        except InputError as error:  # it may only be the wrong separator
            errors.append(error)
        found = [(headings.found(cells[: MAX_COLUMNS + 1]), number) for number, cells in head]
        keys, number = max(found, key=lambda each: len(each[0]), default=(set(), 0))
        if keys:
            # Of the sheets that hold a table, the first is meant, even if a later one is wider.
            score = len(keys) if sheet.separator else min(len(keys), 2)
            options.append(((needed <= keys, score), sheet, number))
    if options:
        return max(options, key=lambda option: option[0])[1:]
    if errors:
        raise errors[0]
    names = ", ".join(column.key for column in headings.columns)
    raise InputError(Fault(name, f"has no row of headings that can be recognised; the columns are {names}"))


def _grid(sheets: Sequence[Sheet], headings: Headings, name: str) -> Grid:
    sheet, start = _best(sheets, headings, name)
    warnings = sheet.survey()
    if others := ", ".join(f'"{each.name}"' for each in sheets if each.name != sheet.name):
        warnings.append(f'Only the sheet "{sheet.name}" was read, not {others}.')
    lines: list[Line] = []
    above, width = [], 0
    for number, cells in sheet.lines():
        if len(cells) > MAX_COLUMNS:
            if "".join(cells[MAX_COLUMNS:]).strip():
                raise too_many(name, MAX_COLUMNS, "columns")
            del cells[MAX_COLUMNS:]
        if (width := max(width, len(cells))) * len(lines) > MAX_CELLS:
            raise too_many(name, MAX_CELLS, "cells")
        if len(lines) > MAX_ROWS + 1:  # with the headings and a row of units
            raise too_many(name, MAX_ROWS, "rows")
        if number >= start:
            if tidy("".join(cells)):
                lines.append((number, cells))
        elif sum(bool(cell.strip()) for cell in cells) > 1:  # more than a title
            above.append(str(number))
    if above:
        warnings.append(f"The headings are in row {start}, so row {', '.join(above)} was not read.")
    return Grid(lines[0], lines[1:], sheet.separator, warnings)


def find_grid(data: bytes, name: str, headings: Headings) -> Grid:
    """The content tells the format, because a file's name is often wrong."""
    if data.startswith(_OLD_WORKBOOK):
        problem = "is an old .xls workbook, or has a password; save it as .xlsx or .csv, with no password"
        raise InputError(Fault(name, problem))
    if data.startswith(b"PK\x03\x04"):
        with workbook_sheets(data, name) as sheets:
            return _grid(sheets, headings, name)
    return _grid(text_sheets(data, name), headings, name)
