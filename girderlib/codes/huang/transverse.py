"""Intermediate transverse stiffeners (chapters 3, 6 and 8)."""

from math import sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Flow, Inertia, Length, Ratio, Stress
from girderlib.codes.huang import sections
from girderlib.codes.huang.longitudinal import Division, check_modulus
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Stiffener

B = {"pair": 1.0, "angle": 1.8, "plate": 2.4}

OUTSTAND = Rule(
    "stiffener_outstand", "Stiffener outstand", "3.19", Length, ("b_s", "b_max"),
    "Use a thicker or narrower flat.", "detailing",
)  # fmt: skip
STIFFNESS = Rule(
    "stiffener_stiffness", "Intermediate stiffener stiffness", "3.15", Inertia, ("I_min", "I_s"),
    "Use wider flats.",
)  # fmt: skip
AREA = Rule(
    "stiffener_area", "Stiffener area for the tension field", "6.5", Area, ("A_min", "A_s"),
    "Use wider or thicker flats, in pairs.",
)  # fmt: skip
CUT_SHORT = Rule(
    "stiffener_cut_short", "Gap at the tension flange", "ch. 8", Length, ("g_s", "g_max"),
    "Bring the stiffeners closer to the tension flange.", "detailing",
)  # fmt: skip


@equation("Huang 3.16")
def J(d_0: Length, D: Length) -> Ratio:
    """Rigidity ratio, for the panel beside it that asks most."""
    return max(25 / (d_0 / D) ** 2 - 20, 5)


@equation("Huang 3.15")
def I_min(d_0: Length, t_w: Length, J: Ratio) -> Inertia:
    """Stiffness needed."""
    return d_0 * t_w**3 * J / 10.92


@equation("Huang 3.23")
def k(d_0: Length, D: Length) -> Ratio:
    """Shear buckling coefficient of the longer panel beside it."""
    return 5.34 + 5 / (d_0 / D) ** 2


@equation("Huang 3.24", units=["psi", "in"])
def C(t_w: Length, D: Length, k: Ratio, f_yw: Stress) -> Ratio:
    """Buckling stress over yield stress in shear."""
    return min(max(8000 * t_w / D * sqrt(k / f_yw) - 0.3, 0), 1)


@equation("Huang 3.10")
def Y(f_yw: Stress, f_yq: Stress) -> Ratio:
    """Yield stress of the web over that of the stiffener."""
    return f_yw / f_yq


@equation("Huang 6.5")
def A_min(B: Ratio, D: Length, t_w: Length, C: Ratio, v: Ratio, Y: Ratio) -> Area:
    """Area needed, where v is V/Vu."""
    return max(0.13 * B * D * t_w * (1 - C) * v - 12 * t_w**2, 0) * Y


@equation("")
def A_s(n: Ratio, b_s: Length, t_q: Length) -> Area:
    """Area of the n flats."""
    return n * b_s * t_q


@equation("Huang 6.3")
def b_single(b_pair: Length) -> Length:
    """Outstand of one flat as stiff as a pair of the same thickness, both about the face of the web."""
    return 2 ** (1 / 3) * b_pair


@equation("Huang 6.8", units=["psi", "in", "lb/in"])
def q(D: Length, f_yw: Stress) -> Flow:
    """Shear flow between each stiffener and the web, at working load."""
    return D * (f_yw / 3400) ** 1.5


@equation("Huang ch. 8")
def g_max(t_w: Length) -> Length:
    """Greatest gap at the tension flange."""
    return 4 * t_w


_J_divided = J.named("J", D="D_s")


def _check_area(sheet: Sheet, analysis: Analysis, stiffener: Stiffener, d_0: float, D: float) -> None:
    web, plate, options = analysis.section.web, stiffener.plate, analysis.job.options
    kind = "pair" if stiffener.sides == 2 else options.single_stiffener
    share = sheet.add(C, t_w=web.thickness, D=D, k=sheet.add(k, d_0=d_0, D=D), f_yw=web.fy)
    steels = sheet.add(Y, f_yw=web.fy, f_yq=plate.fy)
    words = "a pair" if kind == "pair" else f"a single {kind}"
    factor = sheet.given("B", B[kind], Ratio, f"For {words}.", "Huang 6.5")
    needed = sheet.add(A_min, B=factor, D=D, t_w=web.thickness, C=share, v=options.shear_ratio, Y=steels)
    sheet.check(AREA, needed, sheet.add(A_s, n=stiffener.sides, b_s=plate.width, t_q=plate.thickness))


def _check_details(sheet: Sheet, analysis: Analysis) -> None:
    web, gap = analysis.section.web, analysis.job.options.cut_short
    introduction = "A stiffener must fit against the compression flange, and be welded to it if one-sided."
    topic = sheet.topic("Connection of intermediate stiffeners", introduction)
    flow, greatest = topic.add(q, D=web.width, f_yw=web.fy), topic.add(g_max, t_w=web.thickness)
    sheet.skip(f"the welds of intermediate stiffeners (each stiffener needs {sheet.show(flow, Flow)})")
    sheet.skip("the fit of stiffeners against the compression flange")
    if gap is None:
        sheet.skip(f"the gap at the tension flange (at most {sheet.show(greatest, Length)})")
    else:
        topic.check(CUT_SHORT, topic.given("g_s", gap * web.thickness, Length, "The gap given."), greatest)


def check_transverse_stiffeners(sheet: Sheet, analysis: Analysis, division: Division) -> None:
    if not analysis.girder.stiffeners:
        return
    D, t_w, options = analysis.section.web.width, analysis.section.web.thickness, analysis.job.options
    introduction = "Each must keep its line straight as the web buckles, and then carry the tension field."
    topic = sheet.topic("Intermediate stiffeners", introduction, columns=("I_min", "C", "A_min", "A_s"))
    topic.note(
        "Eq. 3.24 and 6.5 are floored at zero. Huang gives no shear capacity, so V/Vu is 1 unless the job sets "
        "shear_ratio. That a flat keeps within the flanges is a rule added here."
    )
    if options.shear_ratio < 1:
        sheet.warn(f"V/Vu = {options.shear_ratio:g} is taken on trust from the job, at every stiffener.")
    if divided := division.depth < D:
        topic.given("D_s", division.depth, Length, "Depth of the deepest sub-panel.", "Huang 5.2.2")
    for station in analysis.stations:
        if station.end or not (stiffener := station.stiffener):
            continue
        here = topic.at(station.place, station.x)
        sections.describe(here, stiffener)
        sections.check_outstand(here, OUTSTAND, stiffener)
        sections.check_fit(here, stiffener, analysis.section)
        bar = sections.transverse_bar(here, stiffener, t_w, station.room)
        spacings = [panel.spacing or 0.0 for panel in station.panels]
        # The need is least in a square panel, so either neighbour may govern.
        d_0 = max(spacings, key=lambda d_0: d_0 * J.floats(d_0, division.depth))
        ratio = here.add(_J_divided if divided else J, d_0=d_0, D=division.depth)
        needed = here.add(I_min, d_0=d_0, t_w=t_w, J=ratio)
        if stiffener.sides == 1:
            here.given("I_s", bar.inertia, Inertia, "Its stiffness, with that strip of web.")
        here.check(STIFFNESS, needed, bar.inertia)
        depth = D if options.area_depth == "overall" else division.depth
        _check_area(here, analysis, stiffener, max(spacings), depth)
        if division.modulus:
            check_modulus(here, analysis, station, bar, division.modulus)
    _check_details(sheet, analysis)
