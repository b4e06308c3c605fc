"""The one reader and writer of tables. What cannot be read for certain is refused, by row and column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.units import unit
from girderlib.files.table_finding import Grid, find_grid
from girderlib.files.table_headings import Column, Headings, is_unit, tidy, unit_problem, unit_text
from girderlib.files.table_numbers import decimal_marks, quantity_text
from girderlib.files.table_sheets import MAX_BYTES, MAX_ROWS, Line, Stored, Untrusted, letter, too_many
from girderlib.files.table_writing import table_bytes, write_table
from girderlib.files.text import read_bytes, too_large

__all__ = ["Column", "Row", "Table", "read_table", "table_bytes", "write_table"]

_ERROR_VALUE = re.compile(r"#(N/A|NV|[A-Z¡¿/0]{3,12}[!?]|#{2,})|Err:\d{3}")


@dataclass
class _Place:
    """Where a known column stands, and how its numbers are written."""

    column: Column
    index: int
    label: str
    unit: str
    marks: set[str] = field(default_factory=set)
    commas: bool = False

    def read(self, cell: str) -> str | None:
        if isinstance(cell, Untrusted):
            raise ValueError(cell.problem)
        text = tidy(cell)
        if _ERROR_VALUE.fullmatch(text):
            raise ValueError(f"holds the error {text}; mend it in the spreadsheet")
        if not text or not self.column.measure:
            return text or None
        try:
            return quantity_text(
                text, self.unit, self.marks, stored=isinstance(cell, Stored), commas=self.commas
            )
        except ValueError as error:
            raise ValueError(f'"{text[:60]}" {error}') from None


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the one that a spreadsheet shows. `cells` are as typed, one for each heading."""

    number: int
    cells: tuple[str, ...]
    _places: dict[str, _Place] = field(repr=False, compare=False)
    _problem: str = field(default="", repr=False)

    def get(self, key: str) -> str | None:
        """Text ready for `read_quantity` or `read_size`; None if the cell is empty or the column absent."""
        if not (place := self._places.get(key)):
            return None
        try:
            if self._problem:
                raise ValueError(self._problem)
            return place.read(self.cells[place.index])
        except ValueError as error:
            raise InputError(Fault(f"row {self.number}, {place.label}", str(error))) from None


@dataclass(frozen=True)
class Table:
    """`header`, `units` and each row's cells line up. Columns that are wholly empty are left out."""

    header: tuple[str, ...]
    units: tuple[str, ...]  # the row of units as typed; empty if there is none
    rows: tuple[Row, ...]
    keys: tuple[str, ...]
    others: tuple[int, ...]
    warnings: tuple[str, ...]
    _places: dict[str, _Place] = field(repr=False, compare=False)

    def label(self, key: str) -> str:
        """The column's name for a message."""
        return self._places[key].label if key in self._places else f'column "{key}"'


def _label(position: int, heading: str) -> str:
    return f'column {letter(position)}, "{tidy(heading)[:60]}"'


def _misfit(cells: list[str], width: int, separator: str, even: bool) -> str:
    """Why the cells of a row of text may not stand under their headings."""
    # Empty cells at the end are harmless only if no comma inside a value can have pushed them there.
    if len(cells) > width and (
        "".join(cells[width:]).strip()
        or (separator == "," and (not even or re.search(r"\d,\d", ",".join(cells))))
    ):
        return (
            f"is in a row of {len(cells)} cells under {width} headings; "
            f"delete the extra ones, or put quotation marks around a value that holds {separator!r}"
        )
    if "\n" in "".join(cells) and any(
        "\n" in cell and cell.count(separator) >= max(width - 1, 2) for cell in cells
    ):
        return "is in a row that a quotation mark joins to the next; delete the mark"
    return ""


def _squared(grid: Grid) -> tuple[list[int], tuple[str, ...], list[tuple[int, tuple[str, ...], str]]]:
    """The positions of the columns in use, their headings, and the rows cut to match."""
    heads, lengths = grid.header[1], {len(cells) for _, cells in grid.body}
    width = len(heads) if grid.separator else max(len(heads), *lengths, 0)
    problems = [
        grid.separator and _misfit(cells, width, grid.separator, len(lengths) == 1) for _, cells in grid.body
    ]
    lines: list[Line] = [grid.header, *grid.body]
    for _, cells in lines:
        if "".join(cells[width:]).strip():
            cells[width - 1 :] = [grid.separator.join(cells[width - 1 :])]
        cells.extend([""] * (width - len(cells)))
    used = [index for index in range(width) if any(cells[index].strip() for _, cells in lines)]
    rows = [
        (number, tuple([cells[index] for index in used]), problem)
        for (number, cells), problem in zip(grid.body, problems, strict=True)
    ]
    return used, tuple(heads[index] for index in used), rows


def _is_units(cells: Sequence[str], measured: Sequence[_Place]) -> bool:
    if any(cells[place.index][:1].isdigit() for place in measured):
        return False
    return any(is_unit(unit_text(cells[place.index][:100])) for place in measured)


def _settle_unit(place: _Place, below: str) -> str | None:
    """Takes the unit from the heading or the row below it. Returns what is wrong, if anything."""
    spellings = [each for each in (place.unit, unit_text(below[:100])) if each]
    for spelling in spellings:
        if problem := unit_problem(spelling, place.column.measure):
            return problem
    if len({unit(each).exact for each in spellings}) > 1:
        return f"has {spellings[0]} in its heading but {spellings[1]} below it; keep one"
    place.unit = spellings[0] if spellings else ""
    return None


def _below(rows: list[Row], header: Sequence[str], units: Sequence[str], headings: Headings) -> list[Row]:
    """Drops headings repeated for a new page. Changed ones would give the rows after them another meaning."""
    places = list(rows[0]._places.values()) if rows else []
    measured = [place for place in places if place.column.measure]
    repeats = [list(map(tidy, header)), list(map(tidy, units))]
    kept = []
    for row in rows:
        numeric = any(row.cells[place.index][:1].isdigit() for place in measured)
        if numeric or not (_is_units(row.cells, measured) or headings.heads(row.cells, len(places))):
            kept.append(row)
        elif list(map(tidy, row.cells)) not in repeats:
            problem = "holds new headings or units; keep one table in a file"
            raise InputError(Fault(f"row {row.number}", problem))
    return kept


def _table(grid: Grid, headings: Headings, name: str) -> Table:
    positions, header, lines = _squared(grid)
    labels = [_label(position, heading) for position, heading in zip(positions, header, strict=True)]
    places: dict[str, _Place] = {}
    others, faults = [], []
    for index, (heading, label) in enumerate(zip(header, labels, strict=True)):
        if not (match := headings.match(heading)):
            others.append(index)
        elif first := places.get(match[0].key):
            faults.append(
                Fault(label, f"gives {match[0].key} again, after {first.label}; rename or delete one")
            )
        else:
            places[match[0].key] = _Place(match[0], index, label, match[1], commas=grid.separator == ",")

    measured = [place for place in places.values() if place.column.measure]
    units = lines.pop(0)[1] if lines and _is_units(lines[0][1], measured) else ()
    if len(lines) > MAX_ROWS:
        raise too_many(name, MAX_ROWS, "rows")
    marks = decimal_marks(
        cells[place.index] for _, cells, misfit in lines if not misfit for place in measured
    )
    for place in measured:
        place.marks = marks
        if problem := _settle_unit(place, units[place.index] if units else ""):
            faults.append(Fault(place.label, problem))
        elif place.commas and not place.unit and place.index + 1 in others:
            after = tidy(header[place.index + 1])
            if after and not unit_problem(after, place.column.measure):  # "span, m" without its quotes
                faults.append(Fault(place.label, f'is parted from its unit by a comma; write "({after})"'))

    warnings, meant = list(grid.warnings), {}
    for index in others:
        if not tidy(header[index]):
            warnings.append(f"Column {letter(positions[index])} has no heading, so it was not read.")
        elif (near := headings.near(header[index])) and near.key not in places:
            meant[near.key] = f"rename {labels[index]} if that is it"
            warnings.append(f'C{labels[index][1:]}, was not read; did you mean "{near.key}"?')
    for column in headings.columns:
        if column.needed and column.key not in places:
            faults.append(Fault(name, f'has no column "{column.key}"; {meant.get(column.key, "add it")}'))
    if faults:
        raise InputError(*faults)
    rows = _below(
        [Row(number, cells, places, misfit) for number, cells, misfit in lines], header, units, headings
    )
    return Table(header, units, tuple(rows), tuple(places), tuple(others), tuple(warnings), places)


def read_table(source: str | Path | tuple[str, bytes], columns: Sequence[Column]) -> Table:
    """Reads CSV or XLSX from a path, or from the name and bytes of an upload."""
    name, data = source if isinstance(source, tuple) else (str(source), read_bytes(Path(source), MAX_BYTES))
    if len(data) > MAX_BYTES:
        raise too_large(name, MAX_BYTES)
    headings = Headings(columns)
    return _table(find_grid(bytes(data), name, headings), headings, name)
