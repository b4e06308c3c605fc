"""Supports and point loads: load-carrying, bearing and tension stiffeners (8.7.5, 8.7.6, 8.7.8)."""

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Length, Moment, Ratio, Stress
from girderlib.codes.is800 import struts
from girderlib.codes.is800.bare_web import check_bare_web, length_factor
from girderlib.codes.is800.end_panels import Anchor
from girderlib.codes.is800.materials import gamma_m0, gamma_m1
from girderlib.codes.is800.torsion import check_torsion
from girderlib.codes.shared.flats import A_q, Flats
from girderlib.codes.shared.spread import is_bare
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel, Station
from girderlib.model.properties import Properties
from girderlib.model.steel import Plate

Anchors = dict[tuple[Panel, str], Anchor]

_LARGER = "Use wider or thicker flats."
BUCKLING = Rule("stiffener_buckling", "Stiffener buckling", "8.7.5.1", Force, ("F_x", "F_xd"), _LARGER)
CONTACT = Rule("stiffener_contact", "Stiffener contact area", "8.7.5.2", Force, ("F_x", "F_psd"), _LARGER)
BEARING = Rule("stiffener_bearing", "Stiffener bearing", "8.7.6", Force, ("F_b", "F_bd"), _LARGER)
TENSION = Rule("stiffener_tension", "Stiffener in tension", "8.7.8", Force, ("F_b", "T_d"), _LARGER)
POST = Rule(
    "single_end_post",
    "Single end post",
    "8.5.2",
    Ratio,
    ("u", "limit"),
    "Use a twin end post, or thicker flats.",
)
POST_SIZE = Rule(
    "end_post_thickness", "End post no thicker than the flange", "8.5.2", Length, ("t_q", "t_f"),
    "Use a twin end post.", "detailing",
)  # fmt: skip


@equation("IS 800 8.5.1", symbol="F_x")
def F_x_anchoring(R: Force, F_tf: Force) -> Force:
    """Reaction and the force from the tension field."""
    return R + F_tf


@equation("IS 800 8.7.5.2")
def F_psd(A_q: Area, f_yq: Stress) -> Force:
    """Strength of the contact area."""
    return A_q * f_yq / (0.8 * gamma_m0)


@equation("IS 800 8.7.6")
def F_b(F_x: Force, F_w: Force) -> Force:
    """Load that the web cannot bear."""
    return max(F_x - F_w, 0)


@equation("IS 800 8.7.6")
def F_bd(A_q: Area, f_y: Stress) -> Force:
    """Bearing strength of the flats."""
    return A_q * f_y / gamma_m0


@equation("IS 800 8.7.10")
def T_d(n: Ratio, b_s: Length, c_o: Length, t_q: Length, f_yq: Stress, f_uq: Stress) -> Force:
    """Tensile strength of n flats."""
    return n * t_q * min(b_s * f_yq / gamma_m0, 0.9 * max(b_s - c_o, 0) * f_uq / gamma_m1)


@equation("IS 800 8.5.2")
def M_yq(b_e: Length, t_q: Length, f_yq: Stress) -> Moment:
    """Elastic moment of the flats, in the web's plane."""
    return 2 * b_e * t_q**2 / 6 * f_yq / gamma_m0


@equation("IS 800 8.5.2", symbol="u")
def post_usage(F_x: Force, F_xd: Force, M_q: Moment, M_yq: Moment) -> Ratio:
    """Reaction and moment together."""
    return F_x / F_xd + M_q / M_yq


_F_b_pull = F_b.named("F_b", "Pull that the web cannot bear.", F_x="F_t")


def tensile_strength(sheet: Sheet, plate: Plate, count: int) -> float:
    return sheet.add(
        T_d, n=count, b_s=plate.width, c_o=struts.CUT_OUT, t_q=plate.thickness, f_yq=plate.fy, f_uq=plate.fu
    )


def anchor_at(station: Station, anchors: Anchors) -> Anchor:
    return anchors.get((station.panels[0], station.end.side), Anchor()) if station.end else Anchor()


def _check_pushed(
    sheet: Sheet,
    analysis: Analysis,
    station: Station,
    plate: Plate,
    core: Flats,
    web_bearing: float,
    anchor: Anchor,
) -> float:
    section, load, room = analysis.section, station.push, station.room
    if anchor.force:
        load = sheet.add(F_x_anchoring, R=load, F_tf=anchor.force)
    if station.end and analysis.job.options.end_strut_web == "both sides":
        room = 20 * section.web.thickness, room[1]
    f_y = min(plate.fy, section.web.fy)
    column, stress = struts.strut(sheet, core, section, room, length_factor(station), f_y)
    resistance = sheet.add(struts.F_xd, A_x=column.area, f_cd=stress)
    sheet.check(BUCKLING, load, resistance)
    contact = sheet.add(A_q, b_e=core.outstand, c_o=struts.CUT_OUT, t_q=plate.thickness)
    sheet.check(CONTACT, load, sheet.add(F_psd, A_q=contact, f_yq=plate.fy))
    sheet.check(BEARING, sheet.add(F_b, F_x=load, F_w=web_bearing), sheet.add(F_bd, A_q=contact, f_y=f_y))
    if anchor.moment:
        elastic = sheet.add(M_yq, b_e=core.outstand, t_q=plate.thickness, f_yq=plate.fy)
        sheet.check(
            POST, sheet.add(post_usage, F_x=load, F_xd=resistance, M_q=anchor.moment, M_yq=elastic), 1.0
        )
        sheet.check(POST_SIZE, plate.thickness, min(section.top.thickness, section.bottom.thickness))
    return resistance


def _check_station(
    sheet: Sheet, analysis: Analysis, properties: Properties, station: Station, anchor: Anchor
) -> float:
    pushed = bool(station.push or not station.pull or any(anchor))
    if pushed:
        sheet.given("F_x", station.push, Force, "Factored reaction." if station.end else "Factored load.")
    if station.pull:
        sheet.given("F_t", station.pull, Force, "Factored pull on the flange.")
    if (end := station.end) and (end.bearing, end.rotation_held) != (station.bearing, station.rotation_held):
        sheet.note("A load stands over the support. The shorter bearing and the freer flange are taken.")
    web_bearing = check_bare_web(sheet, analysis, station, properties.D)
    if (stiffener := station.stiffener) is None or is_bare(station):
        if stiffener:
            sheet.warn(
                f"{station.place}: a flat on one side is not counted as carrying the load; use a pair."
            )
        return 0.0
    sheet.note(f"The stiffener is {struts.described(stiffener, sheet)}.")
    core, resistance = struts.core(sheet, stiffener, analysis.section, checked=bool(station.end)), 0.0
    if pushed:
        resistance = _check_pushed(sheet, analysis, station, stiffener.plate, core, web_bearing, anchor)
    if station.pull:
        excess = sheet.add(_F_b_pull, F_x=station.pull, F_w=web_bearing)
        sheet.check(TENSION, excess, tensile_strength(sheet, stiffener.plate, 2))
        sheet.skip("the welds between stiffeners in tension and the pulled flange")
    if station.end:
        check_torsion(sheet, analysis, properties, station.end, core.stiffness)
    return resistance


def check_loaded_stations(
    sheet: Sheet, analysis: Analysis, properties: Properties, anchors: Anchors
) -> dict[Station, float]:
    """Check every support and point load, and return the strut resistance of each loaded stiffener."""
    resistances = {}
    groups = {
        "Supports": [each for each in analysis.stations if each.end],
        "Point loads": [each for each in analysis.stations if each.load and not each.end],
    }
    for title, stations in groups.items():
        if stations:
            introduction = (
                "The web is checked alone unless a pair of stiffeners carries the load. The length factor K is "
                "0.7 where the loaded flange cannot rotate, and otherwise 1."
            )
            topic = sheet.topic(title, introduction, columns=("F_x", "F_t", "F_w", "F_cdw", "F_xd"))
        for station in stations:
            here = topic.at(station.place, station.x)
            resistances[station] = _check_station(
                here, analysis, properties, station, anchor_at(station, anchors)
            )
    return resistances
