"""Supports and point loads, and the stiffeners that carry them (J10.7, J10.8, J4, J7)."""

from dataclasses import replace
from math import pi

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Area, Force, Length, Ratio, Stress
from girderlib.codes.aisc360.bare_web import check_bare_web, check_sidesway
from girderlib.codes.aisc360.intermediate import check_outstand, stiffness
from girderlib.codes.aisc360.materials import ABRUPT, INCH, MEMBER, E
from girderlib.codes.shared import flats as geometry
from girderlib.codes.shared.spread import is_bare
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Stiffener
from girderlib.model.places import Station
from girderlib.model.properties import Properties

_LARGER, _SIDES = "Use wider or thicker flats.", ("R_r", "R_c")
BUCKLING = Rule("stiffener_buckling", "Stiffener as a strut", "J10.8", Force, _SIDES, _LARGER)
CONTACT = Rule("stiffener_contact", "Stiffener contact area", "J7", Force, _SIDES, _LARGER)
TENSION = Rule("stiffener_tension", "Stiffener in tension", "J4-1", Force, ("R_t", "R_c"), _LARGER)
RUPTURE = replace(TENSION, clause="J4-2")
SUPPORT_STIFFENER = Rule(
    "support_stiffener", "Stiffener at the support", "J10.7", Force, ("", ""),
    "Add a stiffener under [supports], or set twist_held if a frame holds the end.", "detailing",
)  # fmt: skip
c_o = Constant(INCH, Length)  # the corner clip


@equation("AISC 360 J10.8")
def l_w(t_w: Length, l_1: Length, l_2: Length) -> Length:
    """Web in the strut, within what is free on each side."""
    return min(12.5 * t_w, l_1) + min(12.5 * t_w, l_2)


@equation("AISC 360 J10.8", symbol="l_w")
def l_w_end(t_w: Length, l_1: Length, l_2: Length) -> Length:
    """Web in the strut, within what is free on each side."""
    return min(12 * t_w, l_1 + l_2)


@equation("AISC 360 J10.8")
def lambda_c(h: Length, r: Length) -> Ratio:
    """Its slenderness."""
    return 0.75 * h / r


@equation("AISC 360 E3-4")
def F_e(lambda_c: Ratio) -> Stress:
    """Elastic buckling stress."""
    return pi**2 * E / lambda_c**2


@equation("AISC 360 J4.4, E3")
def F_n(F_y: Stress, F_e: Stress, lambda_c: Ratio) -> Stress:
    """Nominal stress."""
    if lambda_c <= 25:
        return F_y
    if F_y / F_e <= 2.25:
        return 0.658 ** (F_y / F_e) * F_y
    return 0.877 * F_e


@equation("AISC 360 J4.4, E3-1", symbol="R_n")
def R_strut(F_n: Stress, A_g: Area) -> Force:
    """Strength of the strut."""
    return F_n * A_g


@equation("AISC 360 J7")
def A_pb(b_st: Length, t_st: Length) -> Area:
    """Area of the pair at the flange, less the corner clips."""
    return 2 * max(b_st - c_o, 0) * t_st


@equation("AISC 360 J7-1", symbol="R_n")
def R_contact(F_y: Stress, A_pb: Area) -> Force:
    """Bearing strength."""
    return 1.8 * F_y * A_pb


@equation("AISC 360 J4-1", symbol="R_n")
def R_tension(F_yst: Stress, b_st: Length, t_st: Length) -> Force:
    """Strength of the pair by yielding."""
    return 2 * F_yst * b_st * t_st


@equation("AISC 360 J4-2", symbol="R_n")
def R_rupture(F_u: Stress, A_pb: Area) -> Force:
    """Strength of the pair by rupture."""
    return F_u * A_pb


_A_g = geometry.A_x.named("A_g", b_e="b_st", t_q="t_st")
_I_g = geometry.I_x_pair.named("I_g", "Second moment of area of the strut.", I_s="I_st")
_r = geometry.r_x.named("r", I_x="I_g", A_x="A_g")


def _check_strut(sheet: Sheet, analysis: Analysis, station: Station, stiffener: Stiffener) -> None:
    web, flat, t_w = analysis.section.web, stiffener.plate, analysis.section.web.thickness
    strip = sheet.add(l_w_end if station.end else l_w, t_w=t_w, l_1=station.room[0], l_2=station.room[1])
    area = sheet.add(_A_g, n=2, b_e=flat.width, t_q=flat.thickness, l_w=strip, t_w=t_w)
    inertia = sheet.add(_I_g, I_s=stiffness(sheet, stiffener, t_w), l_w=strip, t_w=t_w)
    ratio = sheet.add(lambda_c, h=web.width, r=sheet.add(_r, I_x=inertia, A_x=area))
    stress = sheet.add(F_n, F_y=min(web.fy, flat.fy), F_e=sheet.add(F_e, lambda_c=ratio), lambda_c=ratio)
    nominal = sheet.add(R_strut, F_n=stress, A_g=area)
    sheet.check(BUCKLING, station.push, MEMBER.available(sheet, analysis.job.options.method, nominal))


def _check_stiffener(sheet: Sheet, analysis: Analysis, station: Station, stiffener: Stiffener) -> None:
    flat, method = stiffener.plate, analysis.job.options.method
    sizes, pushed = {"b_st": flat.width, "t_st": flat.thickness}, station.push or not station.pull
    if station.end:
        check_outstand(sheet, analysis.section, stiffener)
    if pushed:
        _check_strut(sheet, analysis, station, stiffener)
    contact = sheet.add(A_pb, **sizes)
    if pushed:
        nominal = sheet.add(R_contact, F_y=min(flat.fy, station.flange.fy), A_pb=contact)
        sheet.check(CONTACT, station.push, ABRUPT.available(sheet, method, nominal))
    if station.pull:
        nominal = sheet.add(R_tension, F_yst=flat.fy, **sizes)
        sheet.check(TENSION, station.pull, MEMBER.available(sheet, method, nominal))
        nominal = sheet.add(R_rupture, F_u=flat.fu, A_pb=contact)
        sheet.check(RUPTURE, station.pull, ABRUPT.available(sheet, method, nominal))
        sheet.skip("the welds between stiffeners in tension and the pulled flange")
    sheet.skip("stiffeners' sizes against the plates that deliver their loads (J10.8)")


def _check_station(sheet: Sheet, analysis: Analysis, properties: Properties, station: Station) -> None:
    if station.push or not station.pull:
        sheet.given("R_r", station.push, Force, "Reaction." if station.end else "Load.")
    if station.pull:
        sheet.given("R_t", station.pull, Force, "Pull on the flange.")
    if station.stiffener and not is_bare(station):
        _check_stiffener(sheet, analysis, station, station.stiffener)
    else:
        if station.stiffener:
            sheet.warn(
                f"{station.place}: a flat on one side is not counted as carrying the load; use a pair."
            )
        check_bare_web(sheet, analysis, station)
    check_sidesway(sheet, analysis, station, properties.Z_e)


def check_loaded_stations(sheet: Sheet, analysis: Analysis, properties: Properties) -> None:
    supports = [each for each in analysis.stations if each.end]
    named = {each.end for each in supports}.union(*(panel.ends for panel in analysis.panels))
    free = [end for end in analysis.girder.ends if end in named and not (end.stiffener or end.twist_held)]
    loads = [each for each in analysis.stations if each.load and not each.end]
    for title, stations, ends in (("Supports", supports, free), ("Point loads", loads, [])):
        if not (stations or ends):
            continue
        introduction = "A pair of stiffeners carries the whole force. Without one, the web is checked alone."
        topic = sheet.topic(title, introduction, columns=("R_r", "R_t"))
        for end in ends:
            topic.at(f"{end.side.title()} support", end.x if analysis.envelope else None).missing(
                SUPPORT_STIFFENER
            )
        for station in stations:
            _check_station(topic.at(station.place, station.x), analysis, properties, station)
