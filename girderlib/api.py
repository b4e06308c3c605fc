"""The public functions, and the result that joins a job, its calculation and its record."""

import json
import warnings
from collections.abc import Callable
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from girderlib.calc.check import Check, governing
from girderlib.calc.errors import Fault, InputError, NoDesign
from girderlib.calc.figures import ratio_text
from girderlib.calc.sheet import Sheet
from girderlib.codes import CODES
from girderlib.codes.face import Calculation, Code
from girderlib.files import text
from girderlib.files.jobs import Job
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength

if TYPE_CHECKING:
    from girderlib.report.record import Record
    from girderlib.sizing.outcome import Outcome
    from girderlib.theories.plate import Buckling

JSON_FORMAT = 1
RECORDS = (".pdf", ".html", ".ipynb")


class Result:
    """A checked girder. It displays as its record in a notebook."""

    def __init__(self, job: Job, calculation: Calculation) -> None:
        self.job, self._calculation = job, calculation

    @property
    def sheet(self) -> Sheet:
        """The working."""
        return self._calculation.sheet

    @cached_property
    def checks(self) -> list[Check]:
        """One for each rule and place."""
        return self.sheet.checks

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def governing(self) -> Check:
        """The worst check. A detailing rule governs only when it fails."""
        return governing(self.checks)

    @property
    def mass_kg(self) -> float | None:
        """The three plates over the span, and the stiffeners. None if the job gives no span."""
        return self._calculation.analysis.girder.mass

    @property
    def not_checked(self) -> list[str]:
        return list(self.sheet.not_checked)

    @property
    def warnings(self) -> list[str]:
        return list(self.sheet.warnings)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints, in N and mm."""
        return {
            "format": JSON_FORMAT,
            "title": self.job.title,
            "code": self._calculation.code.edition,
            "ok": self.ok,
            "mass_kg": self.mass_kg and round(self.mass_kg, 6),
            "governing": self.governing.id,
            "checks": [check.to_dict() for check in self.checks],
            "not_checked": self.not_checked,
            "warnings": self.warnings,
        }

    def save(self, path: str | PathLike[str]) -> None:
        """Write the record. The name's ending, .pdf, .html or .ipynb, chooses the format."""
        ending = record_format(Path(path))
        text.write(Path(path), record_bytes(self, ending))
        for warning in record_warnings(self, ending):
            warnings.warn(warning, stacklevel=2)

    def _repr_html_(self) -> str:
        from girderlib.calc.html import fragment

        return fragment(record_of(self).blocks())

    def __repr__(self) -> str:
        worst = self.governing
        return f"<Result: {'pass' if self.ok else 'FAIL'}, {worst.id} governs at {ratio_text(worst.ratio, worst.ok)}>"


class Design(Result):
    """The best girder for a job. `job` is the completed one."""

    def __init__(self, outcome: "Outcome") -> None:
        super().__init__(outcome.best.job, outcome.best.calculation)
        self._outcome = outcome

    @property
    def proven(self) -> bool:
        """Whether nothing in the stock is better. If not, this is the best found."""
        return not self._outcome.doubts

    @cached_property
    def alternatives(self) -> list[Result]:
        """This girder, then the best with fewer stiffeners, then the best at other depths."""
        return [Result(each.job, each.calculation) for each in self._outcome.alternatives]

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"proven": self.proven, "job": self.job.to_dict()}


def no_design(title: str, reason: NoDesign) -> dict[str, Any]:
    """What `--json` prints in place of a design."""
    return {"format": JSON_FORMAT, "title": title, "ok": False, "error": str(reason)}


def outcome_of(design: Design) -> "Outcome":
    """For the library's own displays, as is `record_of`."""
    return design._outcome


def record_of(result: Result) -> "Record":
    """For the library's own displays; its shape is not promised to programs."""
    from girderlib.report.record import Record

    return Record(result.job, result._calculation, outcome_of(result) if isinstance(result, Design) else None)


def record_format(path: Path) -> str:
    if (ending := path.suffix.lower()) not in RECORDS:
        raise InputError(Fault(str(path), "is not a kind of record; end the name in .pdf, .html or .ipynb"))
    return ending


def record_bytes(result: Result, ending: str) -> bytes:
    from girderlib.report import formats

    write = {".pdf": formats.pdf, ".html": formats.html, ".ipynb": formats.notebook}[ending]
    return write(record_of(result))


def record_warnings(result: Result, ending: str) -> list[str]:
    """Of letters in the job's text that its record cannot show."""
    if ending != ".pdf":
        return []
    from girderlib.report.pdf import font_warning

    warning = font_warning(json.dumps(result.job.to_dict(), ensure_ascii=False))
    return [f"{result.job.title or 'The record'}: {warning}"] if warning else []


def _code_of(job: Job) -> Code:
    if not isinstance(job, Job):
        raise TypeError(f"a Job is needed, not {type(job).__name__}; make one with load(path) or Job(...)")
    return CODES[job.code]


def check(job: Job) -> Result:
    """Check a girder to the code that its job names."""
    return Result(job, _code_of(job).check(job))


def design(job: Job, *, progress: Callable[[float], None] | None = None) -> Design:
    """Choose what the job leaves open. Raises NoDesign if nothing passes.

    `progress` is called often with the share of the stock ruled out, and may raise to stop the search.
    """
    from girderlib.sizing.outcome import Outcome

    return Design(Outcome(job, _code_of(job), progress))


def shear_strength(panel: Panel, theory: str, **options: Any) -> Strength:
    """The shear at which a panel fails, in N, by a research theory."""
    from girderlib.theories import shear  # reading its equations would slow every start

    return shear.shear_strength(panel, theory, **options)


def bending_strength(panel: Panel, theory: str, **options: Any) -> Strength:
    """The moment at which a girder fails, in N mm. `unbraced_length` is the effective length, by default 0."""
    from girderlib.theories import bending

    return bending.bending_strength(panel, theory, **options)


def buckle(**panel: Any) -> "Buckling":
    """The elastic buckling coefficient and mode of a plate: `aspect`, `direct`, `shear`, `psi`, `flanges`, ..."""
    from girderlib.theories import plate  # which needs numpy and scipy

    return plate.buckle(**panel)
