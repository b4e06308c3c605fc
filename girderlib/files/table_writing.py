"""Writes a table as CSV or XLSX, in which numbers stay numbers and text stays text."""

import csv
import io
import math
import numbers
import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from girderlib.calc.errors import Fault, InputError
from girderlib.files.table_sheets import FORMULA
from girderlib.files.text import write

Value = str | int | float | None
TABLES = (".csv", ".xlsx")
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEGATIVE = re.compile(r"-\d+(\.\d+)?")


def _value(value: object) -> Value:
    if not isinstance(value, str | bool | None) and isinstance(value, numbers.Real) and math.isfinite(value):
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


def _xlsx(rows: list[list[Value]], failing: Collection[int]) -> bytes:
    from xlsxwriter import Workbook

    book = Workbook(content := io.BytesIO(), {"in_memory": True})
    sheet = book.add_worksheet("Table")
    for index in range(len(rows[0])):
        sheet.set_column(index, index, _width(rows, index))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows) - 1, max(len(rows[0]), 1) - 1)
    looks: list[dict[str, object]] = [{"bold": True, "bg_color": "#E8ECF1"}, {"bg_color": "#FBE3E1"}, {}]
    # With the prefix, text that looks like a formula stays text when it is edited.
    heading, tinted, plain = (
        [book.add_format(look | {"quote_prefix": on}) for on in (False, True)] for look in looks
    )
    for number, row in enumerate(rows):
        usual, prefixed = heading if not number else tinted if number - 1 in failing else plain
        for index, value in enumerate(row):
            if isinstance(value, str):
                text = value + " " * value.endswith("</r>")  # XlsxWriter would take that for its own markup
                sheet.write_string(number, index, text, prefixed if FORMULA.match(value) else usual)
            elif value is not None:
                sheet.write_number(number, index, value, usual)
            elif usual is not plain[0]:
                sheet.write_blank(number, index, None, usual)
    book.close()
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
    failing: Iterable[int] = (),
) -> bytes:
    """A ".csv" or ".xlsx" file. `failing` counts the rows from 0."""
    kind = table_format(ending)
    values = [[_value(value) for value in row] for row in (header, *rows)]
    return _csv(values) if kind == ".csv" else _xlsx(values, set(failing))


def write_table(
    path: str | Path,
    header: Sequence[str],
    rows: Iterable[Sequence[object]],
    *,
    failing: Iterable[int] = (),
) -> None:
    """Writes the whole table or nothing, in the format that the name ends with."""
    path = Path(path)
    write(path, table_bytes(path.suffix or path.name, header, rows, failing=failing))
