"""The face that every design code shows to the rest of the library."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.sheet import Sheet
from girderlib.model.analysis import Analysis, GivenForces, SimpleSpan
from girderlib.model.girder import build
from girderlib.model.job import Description
from girderlib.model.loading import Factors
from girderlib.model.options import Options
from girderlib.model.steel import Grade
from girderlib.theories.panel import Panel

if TYPE_CHECKING:
    from girderlib.codes.screen import Screen


class Calculation(NamedTuple):
    code: "Code"
    analysis: Analysis
    sheet: Sheet


class Code(ABC):
    edition: str
    standing: str  # how far its rules are confirmed; every record says this
    grades: Mapping[str, Grade]
    options: type[Options]
    assumptions: tuple[str, ...] = ()
    historical = False  # a rule set of the past, for assessment and study

    def grade(self, name: str, options: Any) -> Grade:
        return self.grades[name]

    def nearest_grade(self, fy: float) -> Grade:
        """By the yield stress of thin plate."""
        return min(self.grades.values(), key=lambda grade: abs(grade.bands[0][1] - fy))

    def factored(self, options: Any) -> bool:
        """Whether it checks factored loads, and not working loads."""
        return any(row.dead != 1 for row in self.factors(options)[0])

    @abstractmethod
    def factors(self, options: Any) -> tuple[Sequence[Factors], Sequence[Factors]]:
        """The load factors for strength, and for deflection."""

    @abstractmethod
    def apply(self, sheet: Sheet, analysis: Analysis) -> None:
        """Write every check on the sheet."""

    def nominal_shear(self, panel: Panel) -> Mapping[str, float]:
        """An inner panel's strength by each of its rules, with no partial factor, to hold against tests."""
        return {}

    def screen(self, analysis: Analysis) -> "Screen":
        """Its equations on arrays, for the design search."""
        raise InputError(
            Fault("code", f"{self.edition} can check a girder but not design one; choose a current code")
        )

    def analyse(self, job: Description) -> Analysis:
        girder = build(job, lambda name: self.grade(name, job.options))
        return GivenForces(job, girder) if job.forces else SimpleSpan(job, girder, *self.factors(job.options))

    def check(self, job: Description) -> Calculation:
        analysis, sheet = self.analyse(job), Sheet(job.title, job.shown_in)
        self.apply(sheet, analysis)
        _remark_on_loads(sheet, analysis)
        if (job.forces or any(load.kind == "factored" for load in job.loads)) and not self.factored(
            job.options
        ):
            sheet.warn(
                "These rules check working loads. Given forces and factored loads are taken as such, unchanged."
            )
        return Calculation(self, analysis, sheet)


def _remark_on_loads(sheet: Sheet, analysis: Analysis) -> None:
    job = analysis.job
    if job.forces:
        if all(forces.reaction is None for forces in job.forces):
            sheet.skip("the web and stiffeners at the supports (no reaction is given)")
        sheet.skip("the web under point loads, and any position whose forces are not given")
    elif not any(load.udl or load.point for load in job.loads):
        sheet.warn("The job gives no load, so at most the girder's own weight is checked.")
    for kind in ("factored", "wind"):
        if len({load.case.casefold() for load in job.loads if load.kind == kind}) > 1:
            sheet.warn(
                f"{kind.title()} loads with different case names are alternatives: they never act together."
            )
    for station in analysis.stations:
        if station.end and station.pull:
            sheet.warn(f"{station.place}: the girder lifts. Its holding down is not checked.")
        if station.push and not station.braced:
            sheet.warn(
                f"{station.place}: the loaded flange is taken to be held sideways, but no brace is there."
            )
