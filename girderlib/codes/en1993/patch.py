"""Loads and reactions on a web with no pair of stiffeners under them (1-5 section 6 and 7.2)."""

from collections.abc import Iterator
from math import sqrt

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, Length, Moment, Ratio, Stress
from girderlib.codes.en1993.bending import Resistance
from girderlib.codes.en1993.patch_strength import resistance
from girderlib.codes.shared.spread import clear_of_end, is_bare, with_neighbours
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station

_ADVICE = "Add a pair of stiffeners, or lengthen the bearing."
PATCH = Rule("web_buckling", "Web under a transverse force", "1-5 6.2", Force, ("F_Ed", "F_Rd"), _ADVICE)
WITH_MOMENT = Rule(
    "web_patch_bending", "Transverse force with bending", "1-5 7.2", Ratio, ("u", "limit"), _ADVICE
)
YIELD = Rule(
    "web_yield", "Web yield under a transverse force", "1-1 6.2.1", Stress, ("sigma_eq", "f_yd"), _ADVICE
)
_TYPES = {
    "a": "shear in the web carries the force away",
    "b": "the force passes through the web to the other flange",
    "c": "the force is near an unstiffened end",
}


@equation("EN 1993 1-5 7.2", symbol="u")
def with_moment(F_Ed: Force, F_Rd: Force, M_Ed: Moment, M_c_Rd: Moment) -> Ratio:
    """Force and moment together."""
    return F_Ed / F_Rd + 0.8 * M_Ed / M_c_Rd


@equation("EN 1993 1-5 3.2.3")
def s_e(s_s: Length, t_f: Length, c: Length) -> Length:
    """Bearing spread through the flange, with room c to the girder's end."""
    return s_s + t_f + min(t_f, c)


@equation("EN 1993 1-5 3.2.3")
def sigma_z(F: Force, s_e: Length, t_w: Length) -> Stress:
    """Transverse stress at the edge of the web; tension is positive."""
    return F / (s_e * t_w)


@equation("EN 1993 1-1 6.2.1")
def sigma_x(M_Ed: Moment, z: Length, I_eff: Inertia, f_yd: Stress) -> Stress:
    """Bending stress there, z from the neutral axis."""
    return max(min(M_Ed * z / I_eff, f_yd), -f_yd)


@equation("EN 1993 1-1 6.2.1")
def sigma_eq(sigma_x: Stress, sigma_z: Stress, V_Ed: Force, h_w: Length, t_w: Length) -> Stress:
    """Equivalent stress, with the mean shear. Neither stress is trusted to ease the other."""
    return sqrt(
        max(sigma_x**2 + sigma_z**2 - sigma_x * sigma_z, sigma_x**2, sigma_z**2)
        + 3 * (V_Ed / (h_w * t_w)) ** 2
    )


def side_of(analysis: Analysis, station: Station) -> int:
    """The flange that takes the force: 1 for the top and -1 for the bottom."""
    return -1 if station.end or analysis.job.load_level == "bottom" else 1


def to_end(analysis: Analysis, station: Station) -> float:
    """The length of girder beyond the stiff bearing."""
    return (
        max(0.0, station.end.projection - station.bearing / 2)
        if station.end
        else clear_of_end(analysis, station)
    )


def _near(analysis: Analysis, station: Station) -> list[Station]:
    """The other forces on the bare web within its depth."""
    if (x := station.x) is None:
        return []
    depth = analysis.section.web.width
    return [
        each
        for each in analysis.stations
        if each.push and each is not station and is_bare(each) and at_most(abs((each.x or 0.0) - x), depth)
    ]


def _patches(analysis: Analysis, station: Station) -> Iterator[tuple[float, float, str, float]]:
    """Each force, bearing, type and end distance to try: the load alone, and with its neighbours (6.3)."""
    x, near, clear = station.x or 0.0, _near(analysis, station), to_end(analysis, station)
    kinds = "ab" if any(side_of(analysis, each) != side_of(analysis, station) for each in near) else "a"
    bare = [end for panel in station.panels for end in panel.ends if not end.stiffener]
    if station.end or any(
        at_most(abs(x - end.x), analysis.section.web.width + station.bearing / 2) for end in bare
    ):
        kinds += "c"
    groups = [(station.push, station.bearing, clear)]
    loads = [] if station.end else [each for each in near if not each.end]
    for other in loads:
        start, end = sorted((x, other.x or 0.0))
        total = station.push + sum(each.push for each in loads if start <= (each.x or 0.0) <= end)
        groups.append(
            (
                total,
                max(end - start, min(station.bearing, other.bearing)),
                min(clear, to_end(analysis, other)),
            )
        )
    for force, bearing, c in groups:
        yield from ((force, min(bearing, analysis.section.web.width), kind, c) for kind in kinds)


def _check_push(sheet: Sheet, analysis: Analysis, station: Station) -> tuple[float, float]:
    web, gamma = analysis.section.web, analysis.job.options.gamma_m1
    # A flat on one side carries no load, so the panel runs on past it.
    a = sum(each.spacing or analysis.job.span or 100 * web.width for each in station.panels)

    def ratio(patch: tuple[float, float, str, float]) -> float:
        force, bearing, kind, c = patch
        return round(force / resistance(Sheet(), web, station.flange, bearing, a, kind, c, gamma), 9)

    force, bearing, kind, c = max(_patches(analysis, station), key=ratio)
    sheet.note(f"Type ({kind}) governs: {_TYPES[kind]}.")
    sheet.given("F_Ed", force, Force, "Design force." if force == station.push else "With its neighbours.")
    sheet.given("s_s", bearing, Length, "Stiff bearing, up to the depth of the web.", "1-5 6.3")
    capacity = resistance(sheet, web, station.flange, bearing, a, kind, c, gamma)
    sheet.check(PATCH, force, capacity)
    return force, capacity


def _check_yield(
    sheet: Sheet, analysis: Analysis, station: Station, pulling: bool, moment: float, section: Resistance
) -> None:
    web, x = analysis.section.web, station.x
    f_yd = web.fy / analysis.job.options.gamma_m0
    length = sheet.add(s_e, s_s=station.bearing, t_f=station.flange.thickness, c=to_end(analysis, station))
    force = with_neighbours(analysis, station, length, pulling)
    across = sheet.add(sigma_z, F=force if pulling else -force, s_e=length, t_w=web.thickness)
    z = -section.z_c if moment * side_of(analysis, station) > 0 else web.width - section.z_c
    along = sheet.add(sigma_x, M_Ed=abs(moment), z=z if moment else abs(z), I_eff=section.inertia, f_yd=f_yd)
    shear = station.panels[0].shear
    if analysis.envelope and x is not None:
        shear = max(analysis.envelope.shear(x, side) for side in (1, -1))
    stress = sheet.add(sigma_eq, sigma_x=along, sigma_z=across, V_Ed=shear, h_w=web.width, t_w=web.thickness)
    sheet.check(YIELD, stress, f_yd)


def _check_station(
    sheet: Sheet, analysis: Analysis, station: Station, resistances: dict[int, Resistance]
) -> None:
    panel = station.panels[0]
    sagging, hogging = (
        analysis.envelope.moments(station.x or 0.0) if analysis.envelope else (panel.sagging, panel.hogging)
    )
    moments = {
        sign: each for sign, each in ((1, sagging), (-1, hogging)) if sign * each > 0 and sign in resistances
    }
    if station.push:
        force, capacity = _check_push(sheet, analysis, station)
        for sign, moment in moments.items():
            if sign == side_of(analysis, station):
                usage = sheet.add(
                    with_moment, F_Ed=force, F_Rd=capacity, M_Ed=abs(moment), M_c_Rd=resistances[sign].M_c_Rd
                )
                sheet.check(WITH_MOMENT, usage, 1.4)
            else:
                _check_yield(sheet, analysis, station, False, moment, resistances[sign])
    if station.pull:
        sheet.note("The force can pull the flange from the web.")
        for sign, moment in (moments or {max(resistances): 0.0}).items():
            _check_yield(sheet, analysis, station, True, moment, resistances[sign])


def check_patch_loads(sheet: Sheet, analysis: Analysis, resistances: dict[int, Resistance]) -> None:
    if analysis.flange_load:
        sheet.skip("the web under uniform load on its flange")
    if not (stations := [each for each in analysis.stations if each.load and is_bare(each)]):
        return
    introduction = "No pair of stiffeners carries these forces. The rule takes no account of rotation_held."
    topic = sheet.topic(
        "Web under transverse forces", introduction, columns=("F_Ed", "F_Rd", "u", "sigma_eq")
    )
    for station in stations:
        if station.stiffener:
            sheet.warn(
                f"{station.place}: a flat on one side is not counted as carrying the load; use a pair."
            )
        _check_station(topic.at(station.place, station.x), analysis, station, resistances)
