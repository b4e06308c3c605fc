"""The sheets of an XLSX workbook, with the cells that hide their true value marked."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from girderlib.calc.errors import Fault, InputError
from girderlib.files.table_headings import is_unit
from girderlib.files.table_sheets import (
    HEAD,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED,
    Line,
    Sheet,
    Stored,
    Untrusted,
    too_many,
)

_LAST_ROW = 1_048_576
_FORMULA_CELL = re.compile(  # its attributes, and its stored value
    rb"<(?:\w+:)?c ([^<>]*)>\s*<(?:\w+:)?f\b(?:[^<>]*/>|[^<>]*>[^<]*</[\w:]+>)"
    rb"\s*(?:<(?:\w+:)?v\b[^<>]*>([^<]*))?"
)
_MERGED = Untrusted("", "is merged with another cell; unmerge them, and give each its own value")
_UNCALCULATED = "is a formula with no stored value; recalculate the workbook in a spreadsheet and save it"


@lru_cache(maxsize=256)
def _format_unit(number_format: str) -> str:
    """The unit that a format such as 0.0 "ft" shows beside the number."""
    pieces = re.findall(r'"([^"]*)"|\\(.)', number_format.split(";")[0])
    shown = "".join(quoted or escaped for quoted, escaped in pieces).strip()
    return f" {shown}" if is_unit(shown) else ""


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Untrusted(value, f"holds the error {value}; mend its formula")
    if isinstance(value, str | bool):
        return value if isinstance(value, str) else str(value).upper()
    if isinstance(value, int | float):
        digits, shown = str(value) if isinstance(value, int) else f"{value:.15g}", cell.number_format
        if not shown.strip("0"):  # a roll number shown as 007
            digits = digits.zfill(len(shown))
        return Stored(digits + _format_unit(shown))
    return str(value).removesuffix(" 00:00:00") if isinstance(value, datetime.date) else f"{value} (a time)"


class _Worksheet:
    def __init__(self, sheet: Any, archive: zipfile.ZipFile, name: str) -> None:
        self.sheet, self.archive, self.name = sheet, archive, name
        self.formulas: dict[int, list[int]] = {}
        self.merged: dict[int, list[int]] = {}
        sheet.reset_dimensions()  # some programs state a size that leaves rows out

    def survey(self) -> list[str]:
        """Finds in the sheet's XML what openpyxl does not tell when it reads row by row."""
        from openpyxl.utils import range_boundaries

        xml = self.archive.read(self.sheet._worksheet_path)
        if xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>") > MAX_ROWS + HEAD:
            raise too_many(self.name, MAX_ROWS, "rows")
        if xml.count(b"<c ") + xml.count(b"<c>") + xml.count(b"<c/>") > MAX_CELLS:
            raise too_many(self.name, MAX_CELLS, "cells")
        if re.search(rb"f>|<f ", xml):
            self._find_uncalculated(xml)
        room = MAX_CELLS
        for area in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
            left, top, right, bottom = range_boundaries(area.decode())
            across = range(left - 1, min(right, MAX_COLUMNS))
            if (room := room - max(len(across), 1) * max(bottom - top + 1, 1)) < 0:
                raise too_many(self.name, MAX_CELLS, "merged cells")
            for number in range(top, bottom + 1):
                self.merged.setdefault(number, []).extend(across[number == top :])
        hidden = re.search(rb'row [^<>]{0,300}hidden="(1|true)"', xml)
        return ["The sheet has hidden rows, which were read like the others."] if hidden else []

    def _find_uncalculated(self, xml: bytes) -> None:
        from openpyxl.utils import coordinate_to_tuple

        # Programs that cannot calculate store nothing, or store 0 and ask for a calculation on opening.
        asks = re.search(rb'fullCalcOnLoad="(1|true)"', self.archive.read("xl/workbook.xml"))
        for found in _FORMULA_CELL.finditer(xml):
            value = (found[2] or b"").strip()
            if (not value and b't="str"' not in found[1]) or (asks and value == b"0"):
                place = re.findall(r'\br="(\w+)"', found[1].decode())[0]
                number, column = coordinate_to_tuple(place)
                self.formulas.setdefault(number, []).append(column - 1)

    def lines(self) -> Iterator[Line]:
        for number, row in enumerate(self.sheet.iter_rows(), 1):
            if number > _LAST_ROW:
                raise too_many(self.name, MAX_ROWS, "rows")
            cells = [_text(cell) for cell in row]
            for index in self.formulas.get(number, ()):
                cells[index] = Untrusted("=?", _UNCALCULATED)
            if "".join(cells).strip():
                for index in self.merged.get(number, ()):
                    cells += [""] * (index + 1 - len(cells))
                    cells[index] = _MERGED
                yield number, cells


@contextmanager
def workbook_sheets(data: bytes, name: str) -> Iterator[list[Sheet]]:
    """The visible sheets. They are read lazily, so damage can come to light anywhere in the block."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about features that it would not save
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                problem = f"unpacks to more than {MAX_UNPACKED / 1e6:g} MB, the limit; save the table alone"
                raise InputError(Fault(name, problem))
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            shown = [
                _Worksheet(each, archive, name) for each in book.worksheets if each.sheet_state == "visible"
            ]
            yield [Sheet(each.lines, each.sheet.title, survey=each.survey) for each in shown]
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        problem = "is damaged, or is not an XLSX workbook; save it again as .xlsx or .csv"
        raise InputError(Fault(name, problem)) from error
