"""Writes a table as CSV or XLSX, in which numbers stay numbers and text stays text."""

import csv
import io
import math
import numbers
import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Any

from girderlib.calc.errors import Fault, InputError
from girderlib.files.table_sheets import FORMULA, letter
from girderlib.files.text import write

Value = str | int | float | None
TABLES = (".csv", ".xlsx")
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEGATIVE = re.compile(r"-\d+(\.\d+)?")


def _value(value: object) -> Value:
    if isinstance(value, numbers.Real) and not isinstance(value, bool) and math.isfinite(value):
        return int(value) if isinstance(value, numbers.Integral) else float(value)
    return None if value is None else _UNWRITABLE.sub(" ", str(value)) or None


def _guarded(value: Value) -> Value:
    runs = isinstance(value, str) and FORMULA.match(value) and not _NEGATIVE.fullmatch(value)
    return f"'{value}" if runs else value


def _csv(rows: list[list[Value]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(_guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel takes it for a local code page


def _width(rows: list[list[Value]], index: int) -> float:
    values = (row[index] for row in rows[:1000] if index < len(row))
    longest = max(len(f"{each:g}" if isinstance(each, float) else str(each or "")) for each in values)
    return min(max(longest + 4, 9), 60)  # with room for the filter's button


def _xlsx(rows: list[list[Value]], widths: Sequence[float | None], failing: Collection[int]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Table")
    for index in range(len(rows[0])):
        given = widths[index] if index < len(widths) else None
        sheet.column_dimensions[letter(index)].width = given or _width(rows, index)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{letter(max(len(rows[0]), 1) - 1)}{len(rows)}"
    bold, grey, red = Font(bold=True), PatternFill("solid", "FFE8ECF1"), PatternFill("solid", "FFFBE3E1")

    def cell(value: Value, index: int) -> Any:
        made = WriteOnlyCell(sheet, value)
        if isinstance(value, str):
            made.data_type = "s"  # openpyxl would take "=1" for a formula and "#N/A" for an error
            if FORMULA.match(value):
                made.quotePrefix = True  # and so it stays text when it is edited
        if index < 0:
            made.font, made.fill = bold, grey
        elif index in failing:
            made.fill = red
        return made

    for index, row in enumerate(rows, -1):
        sheet.append([cell(value, index) for value in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def table_format(ending: str) -> str:
    if (kind := f".{ending.lower().removeprefix('.')}") not in TABLES:
        raise InputError(
            Fault("", f'a table cannot be written as "{ending}"; end its name with .csv or .xlsx')
        )
    return kind


def table_bytes(
    ending: str,
    header: Sequence[str],
    rows: Iterable[Sequence[object]],
    *,
    widths: Sequence[float | None] | None = None,
    failing: Iterable[int] = (),
) -> bytes:
    """A ".csv" or ".xlsx" file. `widths` are in characters; `failing` counts the rows from 0."""
    kind = table_format(ending)
    values = [[_value(value) for value in row] for row in (header, *rows)]
    return _csv(values) if kind == ".csv" else _xlsx(values, widths or (), set(failing))


def write_table(
    path: str | Path,
    header: Sequence[str],
    rows: Iterable[Sequence[object]],
    *,
    widths: Sequence[float | None] | None = None,
    failing: Iterable[int] = (),
) -> None:
    """Writes the whole table or nothing, in the format that the name ends with."""
    path = Path(path)
    write(path, table_bytes(path.suffix or path.name, header, rows, widths=widths, failing=failing))
