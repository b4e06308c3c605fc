"""A web and a flange under a concentrated force (J10.1 to J10.5)."""

from itertools import pairwise
from math import sqrt

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Modulus, Moment, Ratio, Stress
from girderlib.codes.aisc360.bending import yield_stress
from girderlib.codes.aisc360.fillets import least_leg
from girderlib.codes.aisc360.materials import ABRUPT, LOCAL_YIELD, MEMBER, SWAY, E
from girderlib.codes.shared.spread import is_bare, with_neighbours
from girderlib.model.analysis import Analysis, SimpleSpan
from girderlib.model.fields import COINCIDE
from girderlib.model.places import Station

_ADVICE, _SIDES = "Add a pair of stiffeners, lengthen the bearing, or thicken the web.", ("R_r", "R_c")
FLANGE = Rule("flange_bending", "Flange local bending", "J10.1", Force, _SIDES, "Add a pair of stiffeners.")
YIELDING = Rule("web_bearing", "Web local yielding", "J10.2", Force, _SIDES, _ADVICE)
CRIPPLING = Rule("web_buckling", "Web local crippling", "J10.3", Force, _SIDES, _ADVICE)
SIDESWAY = Rule(
    "web_sidesway", "Web sidesway buckling", "J10.4", Force, _SIDES, "Brace both flanges at the load."
)
PINCHING = Rule(
    "web_compression", "Web compression buckling", "J10.5", Force, _SIDES, "Add a pair of stiffeners."
)
ALPHA_S = {"LRFD": 1.0, "ASD": 1.5}
SWAY_LIMITS = {True: 2.3, False: 1.7}  # by whether the loaded flange is held against rotation


@equation("AISC 360 J10-1", symbol="R_n")
def R_flange(F_yf: Stress, t_f: Length, x: Length) -> Force:
    """Strength of the flange against a pull."""
    if x >= 10 * t_f:
        return 6.25 * F_yf * t_f**2
    return 6.25 * F_yf * t_f**2 / 2


@equation("AISC 360 J10.2")
def k(t_f: Length, s: Length) -> Length:
    """Depth to the toe of the weld."""
    return t_f + s


@equation("AISC 360 J10.2")
def l_s(k: Length, l_b: Length, x: Length, D: Length) -> Length:
    """Length of web that takes the force."""
    if x > D:
        return 5 * k + l_b
    return 2.5 * k + l_b


@equation("AISC 360 J10-2, J10-3", symbol="R_n")
def R_yielding(F_yw: Stress, t_w: Length, l_s: Length) -> Force:
    """Strength by local yielding."""
    return F_yw * t_w * l_s


@equation("AISC 360 J10-4, J10-5", symbol="R_n")
def R_crippling(t_w: Length, t_f: Length, l_b: Length, D: Length, x: Length, F_yw: Stress) -> Force:
    """Strength by crippling."""
    if x >= D / 2:
        return 0.80 * t_w**2 * (1 + 3 * l_b / D * (t_w / t_f) ** 1.5) * sqrt(E * F_yw * t_f / t_w)
    if l_b / D <= 0.2:
        return 0.40 * t_w**2 * (1 + 3 * l_b / D * (t_w / t_f) ** 1.5) * sqrt(E * F_yw * t_f / t_w)
    return 0.40 * t_w**2 * (1 + (4 * l_b / D - 0.2) * (t_w / t_f) ** 1.5) * sqrt(E * F_yw * t_f / t_w)


@equation("AISC 360 J10.4")
def u_s(h: Length, t_w: Length, L_b: Length, b_f: Length) -> Ratio:
    """Slenderness of the web over that of the flange."""
    return h * b_f / (t_w * L_b)


@equation("AISC 360 J10.4", units=["ksi", "kip in", "in3"])
def C_r(alpha_s: Ratio, M_r: Moment, F_y: Stress, S_x: Modulus) -> Stress:
    """Constant, halved where the section yields."""
    if alpha_s * M_r < F_y * S_x:
        return 960_000
    return 480_000


@equation("AISC 360 J10-6", symbol="R_n")
def R_sway_held(C_r: Stress, t_w: Length, t_f: Length, h: Length, u_s: Ratio) -> Force:
    """Strength by sidesway, the loaded flange held against rotation."""
    return C_r * t_w**3 * t_f / h**2 * (1 + 0.4 * u_s**3)


@equation("AISC 360 J10-7", symbol="R_n")
def R_sway_free(C_r: Stress, t_w: Length, t_f: Length, h: Length, u_s: Ratio) -> Force:
    """Strength by sidesway, the loaded flange free to rotate."""
    return C_r * t_w**3 * t_f / h**2 * 0.4 * u_s**3


@equation("AISC 360 J10-8", symbol="R_n")
def R_pinched(t_w: Length, h: Length, F_yw: Stress, x: Length, D: Length) -> Force:
    """Strength under opposed forces."""
    if x >= D / 2:
        return 24 * t_w**3 * sqrt(E * F_yw) / h
    return 12 * t_w**3 * sqrt(E * F_yw) / h


def from_end(analysis: Analysis, station: Station) -> float:
    if station.end:
        return station.end.projection
    (left, right), x = analysis.girder.ends, station.x or 0.0
    return round(min(x + left.projection, right.x - x + right.projection), 6)


def spread(sheet: Sheet, analysis: Analysis, station: Station) -> float:
    """A weld left out counts at its least size, so that more load cannot lengthen the spread."""
    welds, t_f, section = analysis.job.welds, station.flange.thickness, analysis.section
    t_w = section.web.thickness
    leg = 0.0 if welds.flange_run else welds.flange or least_leg(t_w).floats(min(t_f, t_w))
    toe = sheet.add(k, t_f=t_f, s=leg)
    return sheet.add(l_s, k=toe, l_b=station.bearing, x=from_end(analysis, station), D=section.depth)


def _opposed(analysis: Analysis, station: Station) -> bool:
    """Whether a load on the top flange stands over a bare support, or within half the depth of one."""
    if station.end or analysis.job.load_level == "bottom":
        return False
    reach, x = analysis.section.depth / 2, station.x or 0.0
    return any(not end.stiffener and at_most(abs(x - end.x), reach) for end in analysis.girder.ends)


def check_bare_web(sheet: Sheet, analysis: Analysis, station: Station) -> None:
    web, flange, method = analysis.section.web, station.flange, analysis.job.options.method
    x = sheet.given("x", from_end(analysis, station), Length, "Distance from the girder's end.")
    sizes = {"t_w": web.thickness, "F_yw": web.fy, "x": x, "D": analysis.section.depth}

    def gathered(length: float, *pulling: bool) -> float:
        total = max(with_neighbours(analysis, station, length, each) for each in pulling)
        if total not in (station.push, station.pull):
            sheet.given("R_r", total, Force, "With its share of the loads nearby.")
        return total

    length = spread(sheet, analysis, station)
    nominal = sheet.add(R_yielding, F_yw=web.fy, t_w=web.thickness, l_s=length)
    sheet.check(YIELDING, gathered(length, False, True), LOCAL_YIELD.available(sheet, method, nominal))
    if station.push:
        load = gathered(station.bearing + analysis.section.depth, False)
        nominal = sheet.add(R_crippling, t_f=flange.thickness, l_b=station.bearing, **sizes)
        sheet.check(CRIPPLING, load, ABRUPT.available(sheet, method, nominal))
        if _opposed(analysis, station):
            sheet.note("The load is within half the depth of a bare support, so it opposes the reaction.")
            nominal = sheet.add(R_pinched, h=web.width, **sizes)
            sheet.check(PINCHING, load, MEMBER.available(sheet, method, nominal))
    if station.pull:
        load = gathered(12 * flange.thickness, True)  # the length of flange that J10-1 presumes
        nominal = sheet.add(R_flange, F_yf=flange.fy, t_f=flange.thickness, x=x)
        sheet.check(FLANGE, load, MEMBER.available(sheet, method, nominal))


def sway_length(analysis: Analysis, station: Station) -> float:
    """The longer unbraced length of either flange at a load, or 0 if both are braced there."""
    if not isinstance(analysis, SimpleSpan) or (x := station.x or 0.0) in (0.0, analysis.span):
        return 0.0
    longest, held = 0.0, True
    for sign in (1, -1):
        if braces := analysis.braces(sign):
            bay = max(
                end - start for start, end in pairwise(braces) if start - COINCIDE <= x <= end + COINCIDE
            )
            spacing = analysis.bracing(sign)
            length = max(bay, min(spacing, analysis.span)) if isinstance(spacing, float) else bay
            held &= length <= bay + COINCIDE and any(abs(brace - x) <= COINCIDE for brace in braces)
            longest = max(longest, length)
    return 0.0 if held else longest


def moment_at(analysis: Analysis, station: Station) -> float:
    assert analysis.envelope
    return max(map(abs, analysis.envelope.moments(station.x or 0.0)))


def check_sidesway(sheet: Sheet, analysis: Analysis, station: Station, S_x: float) -> None:
    """Stiffeners prevent it only where the loaded flange cannot rotate."""
    held, section, method = station.rotation_held, analysis.section, analysis.job.options.method
    if not station.push or (held and not is_bare(station)) or not (length := sway_length(analysis, station)):
        return
    sheet.given("L_b", length, Length, "Longer unbraced length of either flange at the load.")
    web = {"h": section.web.width, "t_w": section.web.thickness}
    ratio = sheet.add(u_s, L_b=length, b_f=min(section.top.width, section.bottom.width), **web)
    if not at_most(ratio, SWAY_LIMITS[held]):
        sheet.note(f"That exceeds {SWAY_LIMITS[held]}, so the web does not buckle by sidesway.")
        return
    moment = moment_at(analysis, station)
    constant = sheet.add(C_r, alpha_s=ALPHA_S[method], M_r=moment, F_y=yield_stress(section), S_x=S_x)
    t_f = min(section.top.thickness, section.bottom.thickness)
    nominal = sheet.add(R_sway_held if held else R_sway_free, C_r=constant, t_f=t_f, u_s=ratio, **web)
    load = with_neighbours(analysis, station, station.bearing + section.depth)
    sheet.check(SIDESWAY, load, SWAY.available(sheet, method, nominal))
