"""A table with one test to a row. What is written can be read back."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.units import Force, Length, Measure, Moment, Ratio, Stress, kind_of
from girderlib.comparing.scores import Comparison, load_of
from girderlib.files.table_sheets import MAX_BYTES
from girderlib.files.tables import Column, Row, Table, read_table, write_table
from girderlib.files.text import read_bytes
from girderlib.theories import published
from girderlib.theories.panel import Panel, chosen, read_values
from girderlib.theories.published import PublishedTest, Status

_PANEL = (
    Column("length", ("a", "panel length", "stiffener spacing"), Length, True),
    Column("depth", ("d", "hw", "web depth"), Length, True),
    Column("thickness", ("t", "tw", "web thickness"), Length, True),
    Column("flange_width", ("bf",), Length, True),
    Column("flange_thickness", ("tf",), Length, True),
    Column("fy_web", ("fyw",), Stress, True),
    Column("fy_flange", ("fyf",), Stress, True),
    Column("E", (), Stress),
    Column("cover_width", (), Length),
    Column("cover_thickness", (), Length),
)
_TEST = (
    Column("shear", ("V", "test shear"), Force),
    Column("moment", ("M", "test moment"), Moment),
    Column("unbraced_length", ("Le", "Lb"), Length),
)
_LIMITS = {"shear": (Force, 0.0, 1e10), "moment": (Moment, 0.0, 1e15), "unbraced_length": (Length, 0.0, 1e7)}
COLUMNS = (Column("name", ("test", "specimen")), Column("status"), *_PANEL, *_TEST)
_MOST_FAULTS = 20
_STATUSES: dict[str, Status] = {"measured": "measured", "inferred": "inferred"}


def _test(number: int, given: dict[str, Any]) -> PublishedTest:
    if empty := [column.key for column in _PANEL if column.needed and column.key not in given]:
        raise InputError(*(Fault(key, "is empty; give a value") for key in empty))
    panel = Panel(**{column.key: given[column.key] for column in _PANEL if column.key in given})
    values = read_values(dict.fromkeys(_LIMITS, 0.0) | given, _LIMITS)
    shear, moment = values["shear"] or None, values["moment"] or None
    if not (shear or moment):
        raise InputError(Fault("", "has no failure load; give its shear or its moment"))
    if not shear and "unbraced_length" not in given:
        raise InputError(
            Fault("unbraced_length", "is needed in bending; give 0 if the flange was fully braced")
        )
    status = chosen("status", given.get("status", "measured"), _STATUSES)
    name = given.get("name", f"Row {number}")
    return PublishedTest(name, "", status, "", panel, shear, moment, values["unbraced_length"])


def _read_row(table: Table, row: Row) -> PublishedTest:
    given = {key: cell for key in table.keys if (cell := row.get(key))}
    try:
        return _test(row.number, given)
    except InputError as error:
        places = (
            f"row {row.number}, {table.label(each.field)}" if each.field else f"row {row.number}"
            for each in error.faults
        )
        raise InputError(
            *(Fault(place, each.message) for place, each in zip(places, error.faults, strict=True))
        ) from None


def read_tests(path: Path | None) -> tuple[list[PublishedTest], Sequence[str]]:
    """The tests in a file, or else the published ones, and any doubts about how the file was read."""
    if path is None:
        return published.shear_tests() + published.bending_tests(), []
    content = read_bytes(path, MAX_BYTES)
    for name, bundled in (("shear", published.shear_tests), ("bending", published.bending_tests)):
        if content.splitlines() == (published.DATA / f"{name}-tests.csv").read_bytes().splitlines():
            return bundled(), []
    table = read_table((str(path), content), COLUMNS)
    if not {"shear", "moment"} & set(table.keys):
        raise InputError(Fault(str(path), 'has no column "shear" or "moment"; add the load at failure'))
    tests, faults = [], list[Fault]()
    for row in table.rows:
        try:
            tests.append(_read_row(table, row))
        except InputError as error:
            faults += error.faults
    if len(faults) > _MOST_FAULTS:
        faults[_MOST_FAULTS:] = [Fault(str(path), f"has {len(faults) - _MOST_FAULTS} more faults")]
    if faults:
        raise InputError(*faults)
    if all(test.combined for test in tests):
        raise InputError(
            Fault(str(path), "has no test to compare; give each row a shear or a moment, not both")
        )
    return tests, table.warnings


def _heading(name: str, measure: Measure) -> str:
    shown = measure and kind_of(measure).si.name.replace("·", "")
    return f"{name} ({shown})" if shown else name


def _cell(value: Any, measure: Measure) -> Any:
    return float(f"{value / kind_of(measure).si.size:.7g}") if value and measure else value


def write_tests(path: Path, tests: Sequence[PublishedTest], comparison: Comparison) -> None:
    """Each test that has a panel, followed by each prediction and the test's ratio to it."""
    measures = {column.key: column.measure for column in COLUMNS}
    rows = {id(test): vars(test) | vars(test.panel) for test in tests if test.panel}
    for each in comparison.predictions:
        name = f"{each.method.id} {load_of(each.test)}"
        measures |= {name: Force if each.test.shear else Moment, f"{name} ratio": Ratio}
        rows[id(each.test)] |= {name: each.value, f"{name} ratio": each.ratio}
    write_table(
        path,
        [_heading(name, measure) for name, measure in measures.items()],
        [[_cell(row.get(name), measure) for name, measure in measures.items()] for row in rows.values()],
    )
