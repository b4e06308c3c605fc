"""What the three rule sets do alike: working loads, refusals, and saying what they leave out."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Ratio
from girderlib.codes.face import Code
from girderlib.codes.japanese.stresses import Elastic, elastic_section
from girderlib.codes.shared.uncovered import skip_uncovered
from girderlib.model import fields
from girderlib.model.analysis import Analysis
from girderlib.model.loading import Factors
from girderlib.model.options import About, MomentFactor, Options

WORKING = (Factors(1.0, 1.0, 1.0, 1.0), Factors(1.0, 1.0, 1.0, 1.0, wind=1.0))

_UNCHECKED = (
    "local buckling of the flanges and stiffeners",
    "bearing stiffeners, and the web at supports and under point loads",
    "welds",
    "deflection",
)


def standing(rules: str, section: str) -> str:
    return (
        f"{rules}, as quoted by Fujii, Fukumoto, Nishino and Okumura (1971), section {section}, whose numbering "
        "is used here. The specification itself was not seen: these are excerpts, with misprints repaired, "
        "for assessment and study and not for new work."
    )


class CommonOptions(Options):
    """These rules use none of them. They are accepted so that a job can change code."""

    tension_field: Annotated[
        bool, About("Tension field", readings={False: "not used", True: "asked for, but there is no rule"})
    ] = False
    deflection_limit: Annotated[
        float | None, fields.quantity(Ratio, 50, 5_000), About("Deflection limit (no rule uses it)")
    ] = None
    moment_factor: MomentFactor = None


def _ignored(analysis: Analysis) -> Iterator[str]:
    job = analysis.job
    yield from (key for key in CommonOptions.names() if getattr(job.options, key))
    if "load_level" in job.model_fields_set:
        yield "load_level"
    if job.diagonal_stiffeners:
        yield "diagonal_stiffeners"
    if job.welds.model_fields_set or any(group.weld for group in job.stiffeners):
        yield "welds"
    if any(end.post for end in analysis.girder.ends):
        yield "end_post"


class WorkingStress(Code):
    historical = True
    most_longitudinals = 2
    assumptions: tuple[str, ...] = (
        "Working loads: every factor is 1, and no allowable stress is raised for wind. Add any impact to the loads.",
        "Stresses are elastic, on the gross section. A panel's greatest moment and shear are taken together.",
        "The tensile strength shown for a grade is the number in its name. No check uses it.",
        "Beyond the section properties, D is the clear depth of the web and t its thickness.",
    )

    def factors(self, options: Any) -> tuple[Sequence[Factors], Sequence[Factors]]:
        return WORKING, WORKING

    @abstractmethod
    def check_girder(self, sheet: Sheet, analysis: Analysis, elastic: Elastic) -> None:
        """Write its own rules, and skip what it alone leaves out."""

    def _uncovered(self, analysis: Analysis) -> Iterator[Fault]:
        if analysis.section.web.fy != analysis.section.top.fy:
            yield Fault("web_steel", f"{self.edition} has no rule for a hybrid girder; use one steel")
        if (count := len(analysis.girder.longitudinals)) > self.most_longitudinals:
            yield Fault(
                "longitudinal_stiffeners",
                f"{self.edition} has no rule for {count} of them; give at most {self.most_longitudinals}",
            )

    def apply(self, sheet: Sheet, analysis: Analysis) -> None:
        if faults := list(self._uncovered(analysis)):
            raise InputError(*faults)
        self.check_girder(
            sheet, analysis, elastic_section(sheet.topic("Section properties"), analysis.section)
        )
        if any(station.end and not station.stiffener for station in analysis.stations):
            sheet.warn(
                "A support has no stiffener. The web rules presume one, and the bare web is not checked."
            )
        if ignored := ", ".join(_ignored(analysis)):
            sheet.warn(
                f"The job sets {ignored}: {self.edition}, as quoted, has no such rule, so it has no effect."
            )
        for what in _UNCHECKED:
            sheet.skip(what)
        skip_uncovered(sheet)
