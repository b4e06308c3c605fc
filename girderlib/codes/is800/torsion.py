"""End stiffeners that stop the girder twisting (8.7.9)."""

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Distance, Inertia, Length, Ratio
from girderlib.codes.is800.lateral import length_factor
from girderlib.model.analysis import Analysis
from girderlib.model.girder import End
from girderlib.model.properties import Properties

TORSION = Rule(
    "torsional_stiffness", "End stiffener against twist", "8.7.9", Inertia, ("I_min", "I_s"),
    "Use wider end flats. Closer braces ask for a stiffer end, as the rule reads; a cross-frame at the support "
    "(twist_held) removes this check.", "detailing",
)  # fmt: skip


@equation("IS 800 8.7.9")
def alpha_s(L_LT: Distance, r_y: Length) -> Ratio:
    """Coefficient for torsional restraint."""
    if L_LT / r_y <= 50:
        return 0.006
    if L_LT / r_y <= 100:
        return 0.3 / (L_LT / r_y)
    return 30 / (L_LT / r_y) ** 2


@equation("IS 800 8.7.9", symbol="I_min")
def I_torsion(alpha_s: Ratio, D: Length, t_f: Length) -> Inertia:
    """Stiffness needed against twist."""
    return 0.34 * alpha_s * D**3 * t_f


def unbraced_length(analysis: Analysis, end: End) -> tuple[float, str] | None:
    """The length that the rule is applied with, and what it is. None if there is none to use."""
    # A shorter length asks for a stiffer end, so Table 15 may shorten it but is not allowed to lengthen it.
    beside = [
        each.length * min(length_factor(analysis, each), 1.0)
        for each in analysis.segments
        if end in each.ends or each.effective
    ]
    words = "Unbraced length beside the support, or its effective length if that is shorter."
    lengths = [(min(beside), words)] if beside else []
    if (
        any(analysis.bracing(1 if cut.moment >= 0 else -1) == "continuous" for cut in analysis.cuts)
        or not beside
    ):
        reading, span = analysis.job.options.torsion_length, analysis.girder.span
        if reading == "zero":
            lengths.append((0.0, "The flange is held throughout."))
        elif reading == "span" and span:
            lengths.append((span, "The span, as it stands during erection."))
    return min(lengths, default=None)


def check_torsion(
    sheet: Sheet, analysis: Analysis, properties: Properties, end: End, stiffness: float
) -> None:
    if end.twist_held:
        sheet.note("A cross-frame holds the twist, so the stiffener need not.")
    elif found := unbraced_length(analysis, end):
        coefficient = sheet.add(
            alpha_s, L_LT=sheet.given("L_LT", found[0], Distance, found[1]), r_y=properties.r_y
        )
        thickest = max(analysis.section.flanges(cut.moment)[0].thickness for cut in analysis.cuts)
        sheet.check(
            TORSION, sheet.add(I_torsion, alpha_s=coefficient, D=properties.D, t_f=thickest), stiffness
        )
    else:
        why = "by the job's option" if analysis.job.options.torsion_length == "none" else "no span is given"
        sheet.skip(f"end stiffeners against twist ({why})")
