"""Railway bridges: Japanese National Railways, 1970."""

from math import sqrt
from typing import Annotated, NamedTuple

from girderlib.calc.check import at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Inertia, Length, Ratio, Stress
from girderlib.codes.japanese import bridges, steel, stiffeners, stresses
from girderlib.codes.japanese.base import CommonOptions, WorkingStress, standing
from girderlib.codes.japanese.steel import KGF, KGF_CM2
from girderlib.codes.japanese.stresses import Elastic
from girderlib.model.analysis import Analysis
from girderlib.model.options import About
from girderlib.model.places import Panel

CLAUSE = "3.1"
RULES = stresses.rules(CLAUSE)
LONGITUDINAL = bridges.longitudinal_rule(CLAUSE)


class Column(NamedTuple):
    """Greatest slendernesses, then stresses in kgf/cm2, then the branch points of the compression curve."""

    stiffened: float
    unstiffened: float
    tension: float
    shear: float
    compression: float
    slope: float
    x_1: float
    x_2: float


TABLE = {
    **dict.fromkeys(("SS41", "SM41", "SMA41"), Column(155, 70, 1400, 800, 1250, 8.0, 28, 130)),
    "SM50": Column(130, 60, 1900, 1100, 1700, 12.5, 24, 115),
    **dict.fromkeys(("SM50Y", "SM53", "SMA50"), Column(125, 55, 2100, 1200, 1900, 14.8, 22, 105)),
}
WITH_LONGITUDINAL = 250.0


@equation("JNR 1970 3.1")
def x(L: Length, b: Length, A_w: Area, A_f: Area) -> Ratio:
    """Slenderness of the flange with a sixth of the web."""
    return sqrt(12 + 2 * A_w / A_f) * L / b


@equation("JNR 1970 3.1", units=KGF)
def sigma_ca(x: Ratio, s_0: Stress, m: Stress, x_1: Ratio, x_2: Ratio) -> Stress:
    """Allowable compression."""
    if x <= x_1:
        return s_0
    if x <= x_2:
        return s_0 - m * (x - x_1)
    return 7_400_000 / x**2


@equation("JNR 1970 3.1", symbol="lambda_max", units=KGF)
def lambda_stiffened(sigma: Stress, lambda_0: Ratio) -> Ratio:
    """Limit for a stiffened web: the table's, or more if it is lightly stressed."""
    if sigma <= (5400 / 200) ** 2:
        return 200
    return max(5400 / sqrt(sigma), lambda_0)


@equation("JNR 1970 3.1", symbol="lambda_max", units=KGF)
def lambda_unloaded(tau: Stress) -> Ratio:
    """Limit for an unstiffened web whose flange is not loaded."""
    if tau <= (2000 / 110) ** 2:
        return 110
    return 2000 / sqrt(tau)


@equation("JNR 1970 3.1", units=KGF)
def d(t: Length, tau: Stress) -> Length:
    """Spacing that the shear calls for."""
    return 2700 * t / sqrt(tau)


@equation("JNR 1970 3.1", symbol="I_min")
def I_longitudinal(d_s: Length, t: Length) -> Inertia:
    """Stiffness needed, for the longest panel it serves."""
    return 2 * d_s * t**3


class JNROptions(CommonOptions):
    flange_loaded: Annotated[
        bool,
        About(
            "Flange over an unstiffened web", CLAUSE, {True: "loaded directly", False: "not loaded directly"}
        ),
    ] = True


def _repair(constant: int, stress: str, cap: int) -> str:
    return (
        f"Repaired: the source prints t = {constant}/√{stress} ≤ D/{cap}. It is read as a limit on D/t, which "
        f"agrees with the table (certain), of at most {cap} (high confidence)."
    )


def _check_lateral(sheet: Sheet, analysis: Analysis, elastic: Elastic, column: Column) -> None:
    if not analysis.segments:
        return
    topic, web = sheet.topic("Lateral buckling", columns=("x", "sigma_c", "sigma_ca")), analysis.section.web
    curve = {"s_0": column.compression * KGF_CM2, "m": column.slope * KGF_CM2}
    for segment in analysis.segments:
        here, flange = topic.at(segment.place, segment.x), analysis.section.flanges(segment.moment)[0]
        slenderness = here.add(x, L=segment.length, b=flange.width, A_w=web.area, A_f=flange.area)
        limit = here.add(sigma_ca, x=slenderness, x_1=column.x_1, x_2=column.x_2, **curve)
        here.check(RULES.lateral, elastic.compression(here, segment.moment), limit)


def _bare_limit(sheet: Sheet, analysis: Analysis, panel: Panel, column: Column) -> float:
    if analysis.job.options.flange_loaded:
        return sheet.given(
            "lambda_max", column.unstiffened, Ratio, "Unstiffened, flange loaded directly.", CLAUSE
        )
    sheet.note(_repair(2000, "τ", 110))
    return sheet.add(lambda_unloaded, tau=stresses.shear_stress(sheet, panel, analysis.section.web))


def _check_web(
    sheet: Sheet, analysis: Analysis, elastic: Elastic, column: Column, levels: stiffeners.Levels
) -> None:
    topic, web = sheet.topic("Web thickness", columns=("sigma", "lambda_max")), analysis.section.web
    slenderness = topic.add(stresses.lambda_w, D=web.width, t=web.thickness)
    if any(panel.spacing and not all(by_sign.values()) for panel, by_sign in levels.items()):
        topic.note(_repair(5400, "σ", 200))
    for panel, by_sign in levels.items():
        here = topic.at(panel.place, panel.x)
        if not panel.spacing:
            here.check(RULES.web, slenderness, _bare_limit(here, analysis, panel, column))
            continue
        for sign, counted in by_sign.items():
            if counted:
                caption = "With a longitudinal stiffener."
                limit = here.given("lambda_max", WITH_LONGITUDINAL, Ratio, caption, CLAUSE)
            else:
                stress = elastic.web_edge(here, sign, stresses.moments(panel).get(sign, 0.0))
                limit = here.add(lambda_stiffened, sigma=stress, lambda_0=column.stiffened)
            here.check(RULES.web, slenderness, limit)


def _fits(levels: tuple[float, ...], aspect: float) -> bool:
    return abs(levels[0] - 0.2) <= stiffeners.NEAR and at_most(aspect, 2)


class JNR(WorkingStress):
    edition = "JNR 1970"
    standing = standing("The Japanese National Railways rules of 1970 for steel bridges", CLAUSE)
    grades = steel.grades(*TABLE)
    options = JNROptions
    most_longitudinals = 1

    def check_girder(self, sheet: Sheet, analysis: Analysis, elastic: Elastic) -> None:
        column, topic = steel.by_grade(analysis, TABLE, "allowable stress"), sheet.topic("Bending")
        compression = bridges.allowable(
            topic, "sigma_ca", column.compression, "Allowable compression", CLAUSE
        )
        tension = bridges.allowable(topic, "sigma_ta", column.tension, "Allowable tension", CLAUSE)
        stresses.check_bending(topic, analysis, elastic, RULES, compression, tension)
        _check_lateral(sheet, analysis, elastic, column)
        bare = {panel: _bare_limit(Sheet(), analysis, panel, column) for panel in analysis.panels}
        bridges.check_shear(sheet, analysis, RULES, column.shear, d, bare)
        rule = "one at 0.2 of the depth from the compression flange, in panels at most twice as long as deep"
        levels = stiffeners.counted_levels(sheet, analysis, _fits, rule)
        _check_web(sheet, analysis, elastic, column, levels)
        repair = (
            "Repaired (high confidence): the source has lost τ from d, and prints the rigidity ratio as ≤ 5. "
            "Both follow the highway rule and Huang (1968), eq. 3.15."
        )
        bridges.check_transverse(sheet, analysis, CLAUSE, d, repair)
        if served := stiffeners.served(levels):
            longest, t = max(panel.spacing or 0.0 for panel in served), analysis.section.web.thickness
            for here, _, stiffness in stiffeners.longitudinals(
                sheet.topic("Longitudinal stiffener"), analysis
            ):
                here.check(LONGITUDINAL, here.add(I_longitudinal, d_s=longest, t=t), stiffness)
        bridges.remark_on_axis(sheet, analysis, elastic)
        sheet.skip("bending and shear acting together")


CODE = JNR()
