"""Welds of the flanges and stiffeners to the web (F13.3, G2.4, J10.8)."""

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Flow, Force, Length, LineLoad
from girderlib.codes.aisc360.bare_web import spread
from girderlib.codes.aisc360.fillets import Fillet, rules
from girderlib.codes.aisc360.loaded import c_o
from girderlib.codes.shared.spread import is_bare, with_neighbours
from girderlib.codes.shared.welds import q_patch, q_uniform, q_v, sized_to_suit
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station
from girderlib.model.properties import Properties

FLANGE, STIFFENER = rules("flange", "F13.3"), rules("stiffener", "G2.4")
_NAMES = {(1, -1): "Both flanges", (1,): "Top flange", (-1,): "Bottom flange"}
_q_v, _q_patch = q_v.named("q_v", V="V_r", I_z="I_x"), q_patch.named("q", F_x="R_r")


@equation("AISC 360 J10.8", symbol="q")
def q_stiffener(R_r: Force, h: Length) -> Flow:
    """Force in each of the four welds, between the clips."""
    return R_r / (4 * max(h - 2 * c_o, h / 2))


def _check_flange_welds(
    topic: Sheet, analysis: Analysis, y: float, I_z: float, sides: tuple[int, ...]
) -> None:
    """`sides` says which flanges these are: 1 for the top and -1 for the bottom."""
    flange, welds = analysis.section.flanges(sides[0])[0], analysis.job.welds
    loaded, along = -1 if analysis.job.load_level == "bottom" else 1, topic.at(_NAMES[sides])
    worst = max(analysis.panels, key=lambda panel: round(panel.shear, 3))
    shear = along.given("V_r", worst.shear, Force, "Greatest shear.")
    flow = along.add(_q_v, V=shear, A_f=flange.area, y=abs(y), I_z=I_z)
    fillet = Fillet(analysis, flange, welds.flange, welds.flange_run, welds.flange_gap)
    along.check(FLANGE.base, flow, fillet.base_strength(along), worst.x)
    uniform = analysis.flange_load if loaded in sides else 0.0
    along.given("w", uniform, LineLoad, "Greatest uniform load on the flange.")
    demands = [(along, along.add(q_uniform, q_v=flow, w=uniform), worst.x)]
    for station in analysis.stations:
        if station.load and is_bare(station) and (side := -1 if station.end else loaded) in sides:
            here = topic.at(station.place, station.x)
            if welds.flange_run:
                here.warn(
                    f"{station.place}: the flange welds are intermittent; run them through under the load."
                )
            length = spread(here, analysis, station)
            load = max(with_neighbours(analysis, station, length, pulling) for pulling in (False, True))
            here.given("R_r", load, Force, "Load that no stiffener carries.")
            force = here.add(_q_patch, q_v=flow, w=uniform if side == loaded else 0.0, F_x=load, l_s=length)
            demands.append((here, force, station.x))
    strength = fillet.strength(along, fillet.check_size(along, FLANGE, max(each[1] for each in demands)))
    for sheet, force, x in demands:
        sheet.check(FLANGE.strength if welds.flange else sized_to_suit(FLANGE.strength), force, strength, x)


def _check_stiffener_welds(sheet: Sheet, analysis: Analysis, station: Station) -> None:
    assert station.stiffener
    stiffener, welds = station.stiffener, analysis.job.welds
    fillet = Fillet(
        analysis, stiffener.plate, stiffener.weld, welds.stiffener_run, welds.stiffener_gap, station
    )
    if is_bare(station) or not station.load:
        fillet.check_size(sheet, STIFFENER, 0.0)
        return
    force = sheet.add(q_stiffener, R_r=station.load, h=analysis.section.web.width)
    sheet.check(STIFFENER.base, force, fillet.base_strength(sheet))
    strength = fillet.strength(sheet, fillet.check_size(sheet, STIFFENER, force))
    sheet.check(STIFFENER.strength if fillet.leg else sized_to_suit(STIFFENER.strength), force, strength)


def check_welds(sheet: Sheet, analysis: Analysis, properties: Properties) -> None:
    introduction = (
        "Two fillets join each flange to the web, and carry the loads on it with no help from bearing."
    )
    topic = sheet.topic("Flange welds", introduction, columns=("s", "q"))
    if analysis.section.symmetric:
        _check_flange_welds(topic, analysis, properties.y_t, properties.I_z, (1, -1))
    else:
        _check_flange_welds(topic, analysis, properties.y_t, properties.I_z, (1,))
        _check_flange_welds(topic, analysis, properties.y_b, properties.I_z, (-1,))
    if stiffened := [station for station in analysis.stations if station.stiffener]:
        introduction = (
            "Two fillets join each flat to the web. If it carries no load, they need only the least size."
        )
        topic = sheet.topic("Stiffener welds", introduction, columns=("s", "q"))
        for station in stiffened:
            _check_stiffener_welds(topic.at(station.place, station.x), analysis, station)
