"""Highway bridges: Japan Road Association, 1964."""

from itertools import pairwise
from math import sqrt
from typing import Annotated, NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length, Ratio, Stress
from girderlib.codes.japanese import bridges, steel, stiffeners, stresses
from girderlib.codes.japanese.base import CommonOptions, WorkingStress, standing
from girderlib.codes.japanese.steel import KGF, KGF_CM2
from girderlib.codes.japanese.stresses import Elastic
from girderlib.model.analysis import Analysis
from girderlib.model.options import About
from girderlib.model.places import Panel

CLAUSE = "3.2"
RULES = stresses.rules(CLAUSE)
LONGITUDINAL = bridges.longitudinal_rule(CLAUSE)
UNBRACED = Rule(
    "lateral_slenderness", "Unbraced length", CLAUSE, Ratio, ("lambda_f", "limit"),
    "Brace it closer, or widen the flange.", "detailing",
)  # fmt: skip
PORTION = Rule(
    "web_portion", "Slenderness of a web portion", CLAUSE, Ratio, ("lambda_b", "lambda_max"),
    "Thicken the web, or move the longitudinal stiffener.", "detailing",
)  # fmt: skip


class Allowable(NamedTuple):
    """Stresses in kgf/cm2, and the greatest unbraced length in flange widths."""

    tension: float
    compression: float
    c: float
    unbraced: float
    shear: float


ALLOWABLE = {
    "SS41": Allowable(1400, 1300, 0.6, 30, 800),
    "SS50": Allowable(1700, 1600, 0.9, 30, 1000),
    **dict.fromkeys(("SM50Y", "SM53"), Allowable(2100, 2000, 1.4, 27, 1200)),
    "SM58": Allowable(2600, 2400, 2.0, 25, 1500),
}

# By the number of longitudinal stiffeners: the whole web, then its portions from the compression flange.
STIFFENED = {
    "SS41": ((160,), (259, 52, 207), (306, 49, 55, 202)),
    "SM50": ((136,), (220, 44, 176), (260, 42, 47, 172)),
    **dict.fromkeys(("SM50Y", "SM53"), ((128,), (207, 41, 166), (245, 39, 44, 162))),
    "SM58": ((112,), (183, 37, 146), (216, 35, 39, 143)),
}
UNSTIFFENED = {"SS41": 60, "SS50": 60, "SM50": 55}
LEVELS = {1: (0.2,), 2: (0.16, 0.34)}
PORTIONS = {1: ("b1", "b3"), 2: ("b1", "b2", "b4")}
UNIDENTIFIED = {1: "b2", 2: "b3"}  # the sketch that defines them is lost


@equation("JRA 1964 3.2")
def lambda_f(L: Length, b: Length) -> Ratio:
    """Unbraced length, in flange widths."""
    return L / b


@equation("JRA 1964 3.2", units=KGF)
def sigma_ca(s_0: Stress, c: Stress, lambda_f: Ratio) -> Stress:
    """Allowable compression."""
    return s_0 - c * lambda_f**2


@equation("JRA 1964 3.2", symbol="lambda_max")
def lambda_light(lambda_0: Ratio, s_0: Stress, sigma: Stress) -> Ratio:
    """The table's limit, raised if the portion is lightly stressed."""
    return lambda_0 * max(sqrt(s_0 / sigma), 1)


@equation("JRA 1964 3.2", units=KGF)
def d(t: Length, tau: Stress) -> Length:
    """Spacing that the shear calls for."""
    return 2800 * t / sqrt(tau)


@equation("JRA 1964 3.2", symbol="I_min")
def I_longitudinal(D: Length, t: Length, d: Length) -> Inertia:
    """Stiffness needed, for the longest spacing."""
    return D * t**3 * max(2.4 * (d / D) ** 2 - 0.13, 0)


lambda_b = stresses.lambda_w.named("lambda_b", "Slenderness of the portion.", D="b")


class JRAOptions(CommonOptions):
    longitudinal_spacing: Annotated[
        str,
        About(
            "Spacing in the longitudinal stiffener rule",
            CLAUSE,
            {
                "actual": "the actual spacing",
                "called for": "what the shear calls for, as printed, if greater",
            },
            disputed=True,
        ),
    ] = "actual"


def _check_lateral(sheet: Sheet, analysis: Analysis, elastic: Elastic, column: Allowable) -> None:
    if not analysis.segments:
        return
    topic = sheet.topic("Lateral buckling", columns=("lambda_f", "sigma_c", "sigma_ca"))
    curve = {"s_0": column.compression * KGF_CM2, "c": column.c * KGF_CM2}
    for segment in analysis.segments:
        here, flange = topic.at(segment.place, segment.x), analysis.section.flanges(segment.moment)[0]
        slenderness = here.add(lambda_f, L=segment.length, b=flange.width)
        if here.check(UNBRACED, slenderness, column.unbraced).ok:
            limit = here.add(sigma_ca, lambda_f=slenderness, **curve)
            here.check(RULES.lateral, elastic.compression(here, segment.moment), limit)
        else:
            here.note("The rule gives no allowable stress at this length.")


def _check_portions(
    sheet: Sheet, analysis: Analysis, levels: tuple[float, ...], limits: tuple[int, ...], stress: float
) -> None:
    web, names = analysis.section.web, PORTIONS[len(levels)]
    s_0 = steel.by_grade(analysis, ALLOWABLE, "allowable stress").compression * KGF_CM2
    for name, (start, end), tabled in zip(names, pairwise((0, *levels, 1)), limits, strict=True):
        light = end < 1  # the portion at the tension flange has no relief
        if light and not stress:
            continue
        sheet.note(f"Portion {name}, from {start:g} to {end:g} of the depth.")
        slenderness = sheet.add(lambda_b, D=(end - start) * web.width, t=web.thickness)
        limit = sheet.add(lambda_light, lambda_0=tabled, s_0=s_0, sigma=stress) if light else tabled
        sheet.check(PORTION, slenderness, limit)
    sheet.skip(f"web portion {UNIDENTIFIED[len(levels)]} (the excerpt does not show where it lies)")


def _check_web(sheet: Sheet, analysis: Analysis, elastic: Elastic, levels: stiffeners.Levels) -> None:
    topic, web = sheet.topic("Web thickness", columns=("sigma",)), analysis.section.web
    slenderness = topic.add(stresses.lambda_w, D=web.width, t=web.thickness)
    if stiffeners.served(levels):
        topic.note(
            "The portions are identified from the ratios of their limits. Relief for light stress uses the "
            "stress at the edge of the web, which is the greatest."
        )
    for panel, by_sign in levels.items():
        here = topic.at(panel.place, panel.x)
        if not panel.spacing:
            bare = steel.by_grade(analysis, UNSTIFFENED, "limit for an unstiffened web")
            here.check(RULES.web, slenderness, here.given("lambda_max", bare, Ratio, "Unstiffened.", CLAUSE))
            continue
        for sign, counted in by_sign.items():
            whole, *portions = steel.by_grade(analysis, STIFFENED, "limit for a stiffened web")[len(counted)]
            caption = f"Stiffened, with {('no', 'one', 'two')[len(counted)]} longitudinal."
            here.check(RULES.web, slenderness, here.given("lambda_max", whole, Ratio, caption, CLAUSE))
            if counted:
                stress = elastic.web_edge(here, sign, stresses.moments(panel).get(sign, 0.0))
                _check_portions(here, analysis, counted, tuple(portions), stress)


def _check_longitudinal(sheet: Sheet, analysis: Analysis, served: list[Panel]) -> None:
    topic, web = sheet.topic("Longitudinal stiffeners"), analysis.section.web
    topic.note(
        "The rule is printed with the spacing that the shear calls for, but its twin in Huang (1968), eq. 4.5, "
        "has the actual spacing. Which was meant is uncertain."
    )
    spacing = topic.given("d_s", max(each.spacing or 0.0 for each in served), Length, "Longest panel served.")
    sheared = [panel for panel in served if panel.shear]
    if analysis.job.options.longitudinal_spacing == "called for" and sheared:
        stress = stresses.shear_stress(topic, min(sheared, key=lambda panel: panel.shear), web)
        spacing = max(spacing, topic.add(d, t=web.thickness, tau=stress))
    for here, _, stiffness in stiffeners.longitudinals(topic, analysis):
        here.check(LONGITUDINAL, here.add(I_longitudinal, D=web.width, t=web.thickness, d=spacing), stiffness)


def _fits(levels: tuple[float, ...], aspect: float) -> bool:
    return all(abs(at - due) <= stiffeners.NEAR for at, due in zip(levels, LEVELS[len(levels)], strict=True))


class JRA(WorkingStress):
    edition = "JRA 1964"
    standing = standing("The Japan Road Association rules of 1964 for steel highway bridges", CLAUSE)
    grades = steel.grades("SS41", "SM50Y", "SM53", "SM58", "SS50", "SM50")
    options = JRAOptions

    def check_girder(self, sheet: Sheet, analysis: Analysis, elastic: Elastic) -> None:
        column = steel.by_grade(analysis, ALLOWABLE, "allowable stress")
        topic = sheet.topic("Bending", "A flange that is braced throughout is taken as held by concrete.")
        compression = bridges.allowable(
            topic, "sigma_ca", column.compression, "Allowable compression", CLAUSE
        )
        tension = bridges.allowable(topic, "sigma_ta", column.tension, "Allowable tension", CLAUSE)
        stresses.check_bending(topic, analysis, elastic, RULES, compression, tension)
        _check_lateral(sheet, analysis, elastic, column)
        bare = dict.fromkeys(analysis.panels, float(UNSTIFFENED.get(str(analysis.job.steel), 0)))
        bridges.check_shear(sheet, analysis, RULES, column.shear, d, bare)
        rule = "one at 0.2, or two at 0.16 and 0.34, of the depth from the compression flange, between stiffeners"
        levels = stiffeners.counted_levels(sheet, analysis, _fits, rule)
        _check_web(sheet, analysis, elastic, levels)
        repair = (
            "Repaired (high confidence): the source prints J ≥ 50. The railway rule and Huang (1968), eq. 3.15, "
            "have 5, which is the value where d equals the depth."
        )
        bridges.check_transverse(sheet, analysis, CLAUSE, d, repair)
        if served := stiffeners.served(levels):
            _check_longitudinal(sheet, analysis, served)
        bridges.remark_on_axis(sheet, analysis, elastic)
        sheet.skip("bending and shear acting together")


CODE = JRA()
