"""Bearing and buckling of the web without a stiffener (8.7.3.1, 8.7.4)."""

from math import sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Ratio, Stress
from girderlib.codes.is800.materials import gamma_m0
from girderlib.codes.is800.struts import compressive_stress
from girderlib.codes.shared.spread import clear_of_end, is_bare, with_neighbours
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station

_ADVICE = "Add a pair of stiffeners here, lengthen the bearing, or thicken the web."
BEARING = Rule("web_bearing", "Web bearing", "8.7.4", Force, ("F_x", "F_w"), _ADVICE)
BUCKLING = Rule("web_buckling", "Web buckling", "8.7.3.1", Force, ("F_x", "F_cdw"), _ADVICE)
PULL = Rule("web_tension", "Web in tension", "8.7.8", Force, ("F_t", "F_w"), _ADVICE)


@equation("IS 800 8.7.4", symbol="n_2")
def n_2_end(t_f: Length) -> Length:
    """Spread through the flange, at an end."""
    return 2.5 * t_f


@equation("IS 800 8.7.4")
def n_2(t_f: Length, a: Length) -> Length:
    """Spread through the flange, with a length a to the girder's end."""
    if a >= 2.5 * t_f:
        return 5 * t_f
    return 2.5 * t_f + a


@equation("IS 800 8.7.4")
def F_w(b_1: Length, n_2: Length, t_w: Length, f_yw: Stress) -> Force:
    """Bearing strength of the bare web."""
    return (b_1 + n_2) * t_w * f_yw / gamma_m0


@equation("IS 800 8.7.3.1", symbol="n_1")
def n_1_end(D: Length) -> Length:
    """Spread to mid-depth, at an end."""
    return D / 2


@equation("IS 800 8.7.3.1")
def n_1(D: Length, a: Length) -> Length:
    """Spread to mid-depth."""
    if a >= D / 2:
        return D
    return D / 2 + a


@equation("IS 800 8.7.3.1", symbol="KL/r")
def web_strut_slenderness(K: Ratio, d: Length, t_w: Length) -> Ratio:
    """Slenderness of the bare web."""
    return K * d * sqrt(12) / t_w


@equation("IS 800 8.7.3.1")
def F_cdw(b_1: Length, n_1: Length, t_w: Length, f_cd: Stress) -> Force:
    """Buckling resistance of the bare web."""
    return (b_1 + n_1) * t_w * f_cd


def length_factor(station: Station) -> float:
    return 0.7 if station.rotation_held else 1.0


def flange_spread(sheet: Sheet, analysis: Analysis, station: Station) -> float:
    if station.end:
        return sheet.add(n_2_end, t_f=station.flange.thickness)
    return sheet.add(n_2, t_f=station.flange.thickness, a=clear_of_end(analysis, station))


def shared_load(
    sheet: Sheet, analysis: Analysis, station: Station, spread: float, pulling: bool = False
) -> float:
    load = with_neighbours(analysis, station, station.bearing + spread, pulling)
    if load > (station.pull if pulling else station.push):
        sheet.given(
            "F_t" if pulling else "F_x", load, Force, "With the part of nearby loads in the same spread."
        )
    return load


def check_bare_web(sheet: Sheet, analysis: Analysis, station: Station, D: float) -> float:
    """Work out what the web carries alone, check it if no stiffener helps, and return its bearing strength."""
    web, bare = analysis.section.web, is_bare(station)
    spread = flange_spread(sheet, analysis, station)
    bearing = sheet.add(F_w, b_1=station.bearing, n_2=spread, t_w=web.thickness, f_yw=web.fy)
    if bare and station.pull:
        sheet.check(PULL, shared_load(sheet, analysis, station, spread, pulling=True), bearing)
    if station.pull and not station.push:
        return bearing
    if bare:
        sheet.check(BEARING, shared_load(sheet, analysis, station, spread), bearing)
    spread = (
        sheet.add(n_1_end, D=D) if station.end else sheet.add(n_1, D=D, a=clear_of_end(analysis, station))
    )
    slenderness = sheet.add(web_strut_slenderness, K=length_factor(station), d=web.width, t_w=web.thickness)
    stress = compressive_stress(sheet, slenderness, web.fy)
    buckling = sheet.add(F_cdw, b_1=station.bearing, n_1=spread, t_w=web.thickness, f_cd=stress)
    if bare:
        sheet.check(BUCKLING, shared_load(sheet, analysis, station, spread), buckling)
    return bearing
