"""The steels of the period, and the tables that are printed by grade."""

from collections.abc import Mapping
from typing import TypeVar

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.units import unit
from girderlib.model.analysis import Analysis
from girderlib.model.steel import Grade

T = TypeVar("T")

KGF_CM2 = float(unit("kgf/cm2").size)
KGF = ["kgf/cm2", "cm", "cm4"]

# Least yield stress, kgf/cm2. The railway table puts SM41, SMA41 and SMA50 in the column of another grade.
_YIELD = {
    "SS41": 2300, "SM41": 2300, "SMA41": 2300, "SS50": 2800, "SM50": 3200,
    "SM50Y": 3600, "SM53": 3600, "SMA50": 3600, "SM58": 4600,
}  # fmt: skip


def grades(*names: str) -> dict[str, Grade]:
    """The number in a name is the tensile strength in kgf/mm2, which no check uses."""
    return {
        name: Grade.uniform(name, _YIELD[name] * KGF_CM2, 100 * int(name.strip("SMAY")) * KGF_CM2)
        for name in names
    }


def by_grade(analysis: Analysis, table: Mapping[str, T], what: str) -> T:
    """The job's column of a table. A column that was not printed is never made up."""
    job, known = analysis.job, ", ".join(table)
    if not isinstance(job.steel, str):
        raise InputError(
            Fault("steel", f"{job.code} tabulates {what} by grade, not by fy; name one of {known}")
        )
    if job.steel not in table:
        raise InputError(
            Fault("steel", f"the excerpt of {job.code} gives no {what} for {job.steel}, only for {known}")
        )
    return table[job.steel]
