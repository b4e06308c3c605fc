"""Loads and reactions on a web with no pair of stiffeners under them (1-5 section 6 and 7.2)."""

from collections.abc import Iterator
from math import sqrt

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, Length, Moment, Ratio, Stress
from girderlib.codes.en1993.bending import Resistance
from girderlib.codes.en1993.materials import E, epsilon
from girderlib.codes.en1993.shear import b_fe
from girderlib.codes.shared.spread import clear_of_end, is_bare, with_neighbours
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station
from girderlib.model.steel import Plate

_ADVICE = "Add a pair of stiffeners, or lengthen the bearing."
PATCH = Rule("web_buckling", "Web under a transverse force", "1-5 6.2", Force, ("F_Ed", "F_Rd"), _ADVICE)
WITH_MOMENT = Rule(
    "web_patch_bending", "Transverse force with bending", "1-5 7.2", Ratio, ("u", "limit"), _ADVICE
)
YIELD = Rule(
    "web_yield", "Web yield under a transverse force", "1-1 6.2.1", Stress, ("sigma_eq", "f_yd"), _ADVICE
)


@equation("EN 1993-1-5 Figure 6.1")
def k_F(k_0: Ratio, h_w: Length, a: Length) -> Ratio:
    """Buckling factor: k0 is 6 for type (a), and 3.5 for type (b)."""
    return k_0 + 2 * (h_w / a) ** 2


@equation("EN 1993-1-5 Figure 6.1", symbol="k_F")
def k_F_end(s_s: Length, c: Length, h_w: Length) -> Ratio:
    """Buckling factor near an unstiffened end, type (c)."""
    return min(2 + 6 * (s_s + c) / h_w, 6)


@equation("EN 1993-1-5 6.4")
def F_cr(k_F: Ratio, t_w: Length, h_w: Length) -> Force:
    """Critical force."""
    return 0.9 * k_F * E * t_w**3 / h_w


@equation("EN 1993-1-5 6.5")
def m_1(f_yf: Stress, b_fe: Length, f_yw: Stress, t_w: Length) -> Ratio:
    """Spread by the flange."""
    return f_yf * b_fe / (f_yw * t_w)


@equation("EN 1993-1-5 6.5")
def m_2(lambda_F0: Ratio, h_w: Length, t_f: Length) -> Ratio:
    """Spread by the web, judged by the slenderness that is found without it."""
    if lambda_F0 > 0.5:
        return 0.02 * (h_w / t_f) ** 2
    return 0


@equation("EN 1993-1-5 6.5")
def l_y(s_s: Length, t_f: Length, m_1: Ratio, m_2: Ratio, a: Length) -> Length:
    """Loaded length."""
    return min(s_s + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)


@equation("EN 1993-1-5 6.5")
def l_e(k_F: Ratio, t_w: Length, f_yw: Stress, h_w: Length, s_s: Length, c: Length) -> Length:
    """Bearing that counts at the end."""
    return min(k_F * E * t_w**2 / (2 * f_yw * h_w), s_s + c)


@equation("EN 1993-1-5 6.5")
def l_yc(l_y: Length, l_e: Length, t_f: Length, m_1: Ratio, m_2: Ratio) -> Length:
    """Loaded length at the end."""
    return min(l_y, l_e + t_f * sqrt(m_1 / 2 + (l_e / t_f) ** 2 + m_2), l_e + t_f * sqrt(m_1 + m_2))


@equation("EN 1993-1-5 6.4")
def lambda_F(l_y: Length, t_w: Length, f_yw: Stress, F_cr: Force) -> Ratio:
    """Relative slenderness."""
    return sqrt(l_y * t_w * f_yw / F_cr)


@equation("EN 1993-1-5 6.2")
def F_Rd(lambda_F: Ratio, l_y: Length, t_w: Length, f_yw: Stress, gamma_M1: Ratio) -> Force:
    """Resistance of the web."""
    return min(0.5 / lambda_F, 1) * l_y * t_w * f_yw / gamma_M1


@equation("EN 1993-1-5 7.2", symbol="u")
def with_moment(F_Ed: Force, F_Rd: Force, M_Ed: Moment, M_c_Rd: Moment) -> Ratio:
    """Force and moment together."""
    return F_Ed / F_Rd + 0.8 * M_Ed / M_c_Rd


@equation("EN 1993-1-5 3.2.3")
def s_e(s_s: Length, t_f: Length, c: Length) -> Length:
    """Bearing spread through the flange, with room c to the girder's end."""
    return s_s + t_f + min(t_f, c)


@equation("EN 1993-1-5 3.2.3")
def sigma_z(F: Force, s_e: Length, t_w: Length) -> Stress:
    """Transverse stress at the edge of the web; tension is positive."""
    return F / (s_e * t_w)


@equation("EN 1993-1-1 6.2.1")
def sigma_x(M_Ed: Moment, z: Length, I_eff: Inertia, f_yd: Stress) -> Stress:
    """Bending stress there."""
    return max(min(M_Ed * z / I_eff, f_yd), -f_yd)


@equation("EN 1993-1-1 6.2.1")
def sigma_eq(sigma_x: Stress, sigma_z: Stress, V_Ed: Force, h_w: Length, t_w: Length) -> Stress:
    """Equivalent stress, with the mean shear."""
    return sqrt(sigma_x**2 + sigma_z**2 - sigma_x * sigma_z + 3 * (V_Ed / (h_w * t_w)) ** 2)


_AT_END = {each: each.named(each.symbol, l_y="l_yc") for each in (lambda_F, F_Rd)}


def resistance(
    sheet: Sheet, web: Plate, flange: Plate, s_s: float, a: float, kind: str, c: float, gamma: float
) -> float:
    """To a force of type "a", "b" or "c"; only the last uses the distance c to the girder's end."""
    h_w, t_f, steel = web.width, flange.thickness, {"t_w": web.thickness, "f_yw": web.fy}
    if kind == "c":
        k, shown = sheet.add(k_F_end, s_s=s_s, c=c, h_w=h_w), _AT_END
        bearing = sheet.add(l_e, k_F=k, h_w=h_w, s_s=s_s, c=c, **steel)
    else:
        k, shown = sheet.add(k_F, k_0=6.0 if kind == "a" else 3.5, h_w=h_w, a=a), {}
    critical = sheet.add(F_cr, k_F=k, t_w=web.thickness, h_w=h_w)
    width = sheet.add(b_fe, b_f=flange.width, t_f=t_f, t_w=web.thickness, epsilon_f=epsilon(flange.fy))
    first = sheet.add(m_1, f_yf=flange.fy, b_fe=width, **steel)

    def loaded(second: float) -> tuple[float, float]:
        length = sheet.add(l_y, s_s=s_s, t_f=t_f, m_1=first, m_2=second, a=a)
        if kind == "c":
            length = sheet.add(l_yc, l_y=length, l_e=bearing, t_f=t_f, m_1=first, m_2=second)
        return length, sheet.add(shown.get(lambda_F, lambda_F), l_y=length, F_cr=critical, **steel)

    length, relative = loaded(sheet.add(m_2, lambda_F0=loaded(0.0)[1], h_w=h_w, t_f=t_f))
    return sheet.add(shown.get(F_Rd, F_Rd), lambda_F=relative, l_y=length, gamma_M1=gamma, **steel)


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
    if station.end or any(not end.stiffener for panel in station.panels for end in panel.ends):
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
    sheet.given(
        "F_Ed",
        force,
        Force,
        f"Design force{'' if force == station.push else ', with its neighbours'}; type ({kind}) governs.",
    )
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
    along = sheet.add(sigma_x, M_Ed=abs(moment), z=z, I_eff=section.inertia, f_yd=f_yd)
    shear = station.panels[0].shear
    if analysis.envelope and x is not None:
        shear = max(analysis.envelope.shear(x, side) for side in (1, -1))
    sheet.check(
        YIELD,
        sheet.add(sigma_eq, sigma_x=along, sigma_z=across, V_Ed=shear, h_w=web.width, t_w=web.thickness),
        f_yd,
    )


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
