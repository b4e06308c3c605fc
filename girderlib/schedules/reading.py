"""Turns each row of a schedule into the keys of a job, and a fault in that job back into a cell."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.quantities import read_quantity
from girderlib.calc.units import Force, LineLoad, Measure, Moment
from girderlib.files.table_headings import Headings, tidy
from girderlib.files.tables import Row, Table, read_table
from girderlib.model.fields import printable
from girderlib.schedules.columns import COLUMNS, GIVEN, HOMES, RESULTS, UNIFORM

_NAMING = ("mark", "name", "girder", "member", "label", "id")
_LISTS = ("forces", "stiffeners")
_PLATE = re.compile(r"(?i)\b(webs?|flanges?|section|[hdt]_?w|[bt]_?f)(\b|_)")
_INCHES = re.compile(r"1?\d\d(\.\d+)? ?[xX×*] ?([0-4]?(\.\d+)?|(\d )?\d+/\d+)")  # too small for a web in mm
_SAMPLED = 50  # cells, to see what an unknown column holds


class Entry(NamedTuple):
    """A row's filled cells by their columns' keys, and what is wrong with those that cannot be read."""

    row: int
    title: str
    cells: Mapping[str, str]
    faults: tuple[Fault, ...]

    def keys(self) -> dict[str, Any]:
        """Of a job. Raises InputError for columns that do not go together."""
        if clashes := list(self._clashes()):
            raise InputError(*clashes)
        keys: dict[str, Any] = {"title": self.title}
        for column, cell in self.cells.items():
            table, _, key = HOMES[column].rpartition(".")
            if column in UNIFORM:
                keys.setdefault("loads", []).append({"kind": column, "udl": cell})
            else:
                (keys.setdefault(table, {}) if table else keys)[key] = cell
        return keys | {key: [keys[key]] for key in _LISTS if key in keys}

    def _clashes(self) -> Iterator[Fault]:
        cells = self.cells
        loads, forces = ([key for key in keys if key in cells] for keys in (UNIFORM, GIVEN))
        if loads and forces:
            yield Fault(
                HOMES[forces[0]], f"cannot stand beside {loads[0]}; give uniform loads or given forces"
            )
        elif not (loads or forces):
            yield Fault("", "has no load; give dead or live, or moment and shear")
        if "steel" in cells and (own := [key for key in ("fy", "fu") if key in cells]):
            yield Fault(HOMES[own[0]], "cannot stand beside steel; give the grade, or fy and fu")
        if "stiffener" in cells and "spacing" not in cells:
            yield Fault(HOMES["spacing"], 'is missing; give the stiffeners\' spacing, as in "2.5 m"')
        inches = _INCHES.fullmatch(cells.get("web", ""))
        if inches and "units" not in cells:
            yield Fault(
                HOMES["web"], f'"{inches[0]}" could be mm or in; put the unit in each size\'s heading'
            )

    def placed(self, fault: Fault, labels: Mapping[str, str]) -> Fault:
        """A fault of the job, in the words of a table."""
        if found := re.match(r"loads\[(\d)]", fault.field):
            column = [key for key in self.cells if key in UNIFORM][int(found[1]) - 1]
        else:
            home = fault.field.replace("[1]", "")
            column = next((key for key in HOMES if HOMES[key] == home), home)
        label = labels.get(column, column and f'column "{column}"')
        message = re.sub(r"as in \w+ = ", "as in ", fault.message).replace("[[forces]]", "given forces")
        return Fault(", ".join(filter(None, [f"row {self.row}", label])), message)


def _means_empty(key: str, cell: str) -> bool:
    return cell in ("-", "–", "—") or (key in ("stiffener", "spacing") and cell.lower() == "none")


def _entry(table: Table, row: Row, naming: int | None) -> Entry:
    cells, faults = {}, dict[str, Fault]()
    for key in table.keys:
        try:
            if (cell := row.get(key)) and not _means_empty(key, cell):
                cells[key] = cell
        except InputError as error:  # a fault of the whole row comes with each cell, and is told once
            faults.setdefault(error.faults[0].message, error.faults[0])
    title = cells.get("title") or (naming is not None and printable(tidy(row.cells[naming]))[:100])
    return Entry(row.number, title or f"Row {row.number}", cells, tuple(faults.values()))


def own_columns(table: Table) -> list[int]:
    """All but the results of an earlier run, which would be stale."""
    earlier = {table.header[index]: index for index in table.others if table.header[index] in RESULTS}
    stale = earlier.values() if len(earlier) == len(RESULTS) else ()
    return [index for index in range(len(table.header)) if index not in stale]


def unread_columns(table: Table) -> list[int]:
    return [index for index in own_columns(table) if index in table.others]


def _sampled(table: Table, index: int) -> Iterator[str]:
    """The first cells of a column that hold a number."""
    return islice((row.cells[index] for row in table.rows if re.search(r"\d", row.cells[index])), _SAMPLED)


def _holds(table: Table, index: int, measure: Measure) -> bool:
    """Whether a column is of this kind, by the unit in its heading, below it, or in its cells."""
    spellings = re.findall(
        r"[^\s()\[\]{},_]+", " ".join([table.header[index][:100], *table.units[index : index + 1]])
    )
    samples = [f"1 {each}" for each in spellings[1:] if len(each) > 1]
    for sample in (*samples, *_sampled(table, index)):
        with suppress(ValueError):
            if read_quantity(sample, measure):
                return True
    return False


def _unread(table: Table) -> Iterator[str]:
    """A girder could pass without its load, or be designed afresh without its plates, so those are refused."""
    headings = Headings(COLUMNS)
    for index in unread_columns(table):
        heading = tidy(table.header[index])[:60]
        near = headings.near(heading)
        sized = "web" in table.keys and {"flanges", "top_flange"} & set(table.keys)
        plate = _PLATE.search(heading) or (near and near.key in ("web", "flanges"))
        if plate and not sized and any(_sampled(table, index)):
            problem = 'looks like plate sizes; give them in columns "web" and "flanges", as in 1820 x 16'
            raise InputError(Fault(f'column "{heading}"', problem))
        if near and near.key in UNIFORM and near.key not in table.keys and _holds(table, index, LineLoad):
            problem = f'is not known; name it "{near.key}", or give it a name that is not like that'
            raise InputError(Fault(f'column "{heading}"', problem))
        if any(_holds(table, index, measure) for measure in (LineLoad, Force, Moment)):
            yield f'The schedule\'s column "{heading}" holds loads or forces that were not applied.'


@dataclass(frozen=True)
class Schedule:
    """`cautions` bear on every verdict, so each row's result repeats them."""

    table: Table
    entries: list[Entry]
    cautions: list[str]

    @property
    def labels(self) -> dict[str, str]:
        return {key: self.table.label(key) for key in self.table.keys}

    @property
    def warnings(self) -> list[str]:
        return [*self.cautions, *self.table.warnings]


def read_schedule(source: Path | tuple[str, bytes]) -> Schedule:
    """From a path, or the name and bytes of an upload. Raises InputError only for a fault of the whole file."""
    name, table = str(source[0] if isinstance(source, tuple) else source), read_table(source, COLUMNS)
    cautions = list(_unread(table))
    for wanted in (("steel", "fy"), (*UNIFORM, "moment"), ("span", "moment")):
        if not set(wanted) & set(table.keys):
            listed = " or ".join(f'"{key}"' for key in wanted)
            raise InputError(Fault(name, " ".join([f"has no column {listed}; add one.", *table.warnings])))
    if not table.rows:
        raise InputError(Fault(name, "has headings but no girder; add a row for each"))
    naming = next(
        (i for word in _NAMING for i in table.others if tidy(table.header[i]).lower() == word), None
    )
    return Schedule(table, [_entry(table, row, naming) for row in table.rows], cautions)
