"""Welds of the flanges and stiffeners to the web (8.6.3.3, 8.7.2.6, 8.7.10)."""

from dataclasses import replace

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Flow, Force, Length, LineLoad, Stress
from girderlib.codes.is800 import fillets
from girderlib.codes.is800.bare_web import flange_spread
from girderlib.codes.is800.fillets import Fillet
from girderlib.codes.is800.loaded import Anchors, anchor_at, tensile_strength
from girderlib.codes.is800.shear import Strength
from girderlib.codes.is800.struts import CUT_OUT
from girderlib.codes.shared.spread import is_bare, with_neighbours
from girderlib.codes.shared.welds import q_patch, q_uniform, q_v, sized_to_suit
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel, Station
from girderlib.model.properties import Properties
from girderlib.model.steel import Plate

FLANGE, STIFFENER = fillets.rules("flange", "8.6.3.3"), fillets.rules("stiffener", "8.7.10")
INTERMEDIATE = replace(STIFFENER.strength, clause="8.7.2.6")
FIELD = replace(
    FLANGE.strength, id="flange_weld_field", title="Flange weld, tension field", symbols=("q_tf", "q_d")
)
CONTINUOUS = Rule(
    "continuous_welds", "Continuous welds for the tension field", "10.5.5", Length, ("", ""),
    "Make the welds continuous, or do without the tension field.", "detailing",
)  # fmt: skip
c_o = Constant(CUT_OUT, Length)


@equation("IS 800 8.7.4")
def l_s(b_1: Length, n_2: Length) -> Length:
    """Length of weld that takes the load."""
    return b_1 + n_2


@equation("IS 800 8.6.3.3")
def q_tf(f_yw: Stress, t_w: Length) -> Flow:
    """Pull of the tension field on each weld."""
    return f_yw * t_w / 2


@equation("IS 800 8.7.2.6", units=["mm", "kN/mm"])
def q_s(t_w: Length, b_s: Length) -> Flow:
    """Shear between each flat and the web."""
    return t_w**2 / (5 * b_s)


@equation("IS 800 8.7.10")
def l_j(d: Length) -> Length:
    """Length of each weld, between the cut-outs."""
    return max(d - 2 * c_o, d / 2)


@equation("IS 800 8.7.10")
def q_x(F_x: Force, T_d: Force, l_j: Length) -> Flow:
    """Load on each flat, per length."""
    return min(F_x / 2, T_d) / l_j


@equation("IS 800 8.7.10", symbol="q")
def q_one(q_s: Flow) -> Flow:
    """Force in each of its two welds."""
    return q_s / 2


@equation("IS 800 8.7.2.6", symbol="q")
def q_both(q_s: Flow, q_x: Flow) -> Flow:
    """Force in each of its two welds."""
    return (q_s + q_x) / 2


_q_load_only = q_one.named("q", q_s="q_x")


def _under_load(sheet: Sheet, analysis: Analysis, station: Station, flow: float, uniform: float) -> float:
    spread = sheet.add(l_s, b_1=station.bearing, n_2=flange_spread(sheet, analysis, station))
    load = max(with_neighbours(analysis, station, spread, pulling) for pulling in (False, True))
    sheet.given("F_x", load, Force, "Load that no stiffener carries.")
    return sheet.add(q_patch, q_v=flow, w=uniform, F_x=load, l_s=spread)


def _check_flange_welds(
    topic: Sheet, analysis: Analysis, flange: Plate, y: float, I_z: float, sides: tuple[int, ...], field: bool
) -> None:
    """`sides` says which flanges these are: 1 for the top and -1 for the bottom."""
    web, welds = analysis.section.web, analysis.job.welds
    loaded = -1 if analysis.job.load_level == "bottom" else 1
    name = "Both flanges" if len(sides) == 2 else "Top flange" if sides == (1,) else "Bottom flange"
    along = topic.at(name)
    worst = max(analysis.panels, key=lambda panel: round(panel.shear, 3))
    flow = along.add(
        q_v, V=along.given("V", worst.shear, Force, "Greatest shear."), A_f=flange.area, y=y, I_z=I_z
    )
    uniform = analysis.flange_load if loaded in sides else 0.0
    along.given("w", uniform, LineLoad, "Greatest factored uniform load on the flange.")
    demands = [(along, FLANGE.strength, along.add(q_uniform, q_v=flow, w=uniform), worst.x)]
    if field:
        demands.append((along, FIELD, along.add(q_tf, f_yw=web.fy, t_w=web.thickness), None))
    for station in analysis.stations:
        if station.load and is_bare(station) and (side := -1 if station.end else loaded) in sides:
            here = topic.at(station.place, station.x)
            force = _under_load(here, analysis, station, flow, uniform if side == loaded else 0.0)
            demands.append((here, FLANGE.strength, force, station.x))
    fillet = Fillet(analysis, flange, welds.flange, welds.flange_run, welds.flange_gap)
    strength = fillet.check_size(along, FLANGE, max(demand[2] for demand in demands))
    for sheet, rule, force, x in demands:
        sheet.check(rule if welds.flange else sized_to_suit(rule), force, strength, x)


def _check_stiffener_welds(sheet: Sheet, analysis: Analysis, station: Station, anchored: float) -> None:
    assert station.stiffener
    web, welds, plate = analysis.section.web, analysis.job.welds, station.stiffener.plate
    load, length = 0.0 if is_bare(station) else max(station.push + anchored, station.pull), None
    if load or station.end:
        length = sheet.add(l_j, d=web.width)
        loaded = sheet.add(q_x, F_x=load, T_d=tensile_strength(sheet, plate, 1), l_j=length)
    if station.end:
        force = sheet.add(_q_load_only, q_s=loaded)
    else:
        shear = sheet.add(q_s, t_w=web.thickness, b_s=plate.width)
        force = sheet.add(q_both, q_s=shear, q_x=loaded) if load else sheet.add(q_one, q_s=shear)
    fillet = Fillet(
        analysis, plate, station.stiffener.weld, welds.stiffener_run, welds.stiffener_gap, length, station
    )
    rule = STIFFENER.strength if length else INTERMEDIATE
    sheet.check(
        rule if fillet.leg else sized_to_suit(rule), force, fillet.check_size(sheet, STIFFENER, force)
    )


def check_welds(
    sheet: Sheet,
    analysis: Analysis,
    properties: Properties,
    strengths: dict[Panel, Strength],
    anchors: Anchors,
) -> None:
    section, welds = analysis.section, analysis.job.welds
    field = any(strength.relies for strength in strengths.values())
    topic = sheet.topic("Flange welds", "Two fillets join each flange to the web.", columns=("s", "q"))
    if section.symmetric:
        _check_flange_welds(topic, analysis, section.top, properties.y_t, properties.I_z, (1, -1), field)
    else:
        _check_flange_welds(topic, analysis, section.top, abs(properties.y_t), properties.I_z, (1,), field)
        _check_flange_welds(
            topic, analysis, section.bottom, abs(properties.y_b), properties.I_z, (-1,), field
        )
    if field and (welds.flange_run or welds.stiffener_run):
        topic.missing(CONTINUOUS)
    if stiffened := [station for station in analysis.stations if station.stiffener]:
        topic = sheet.topic(
            "Stiffener welds", "Two fillets join each flat to the web.", columns=("s", "q", "q_d")
        )
        for station in stiffened:
            _check_stiffener_welds(
                topic.at(station.place, station.x), analysis, station, anchor_at(station, anchors).force
            )
