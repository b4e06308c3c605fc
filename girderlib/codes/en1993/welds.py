"""Fillet welds to the web, by the simplified method (1-8 4.5.3.3)."""

from math import sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Flow, Force, Length, LineLoad, Ratio, Stress
from girderlib.codes.en1993.materials import snapped
from girderlib.codes.en1993.patch import side_of, to_end
from girderlib.codes.en1993.shear import eta
from girderlib.codes.en1993.stiffeners import CUT_OUT
from girderlib.codes.shared import welds as shared
from girderlib.codes.shared.spread import is_bare, with_neighbours
from girderlib.codes.shared.welds import detail, note_leg, q_patch, q_uniform, sized_to_suit, smallest_leg
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel, Station
from girderlib.model.properties import Properties
from girderlib.model.steel import Plate

c_o = Constant(CUT_OUT, Length)
LEAST_LEG = 3 * sqrt(2)  # a throat of 3 mm
LARGEST_SIZED = 25.0


class Rules(NamedTuple):
    strength: Rule
    least: Rule
    run: Rule
    gap: Rule


def _rules(name: str) -> Rules:
    key, title = f"{name}_weld", f"{name.title()} weld"
    return Rules(
        Rule(key, title, "1-8 4.5.3.3", Flow, ("q", "F_w_Rd"), "Use a larger weld."),
        detail(name, "size", "1-8 4.5.2", "Use a larger weld: the least throat is 3 mm."),
        detail(name, "run", "1-8 4.5.1"),
        detail(name, "gap", "1-8 4.3.2.2"),
    )


FLANGE, STIFFENER = _rules("flange"), _rules("stiffener")


@equation("EN 1993 1-8 Table 4.1", units=["MPa"])
def beta_w(f_y: Stress) -> Ratio:
    """Correlation factor of the weaker part."""
    if f_y <= 235:
        return 0.8
    if f_y <= 275:
        return 0.85
    if f_y <= 355:
        return 0.9
    return 1


@equation("EN 1993 1-8 4.5.3.3")
def F_w_Rd(s: Length, f_u: Stress, beta_w: Ratio, gamma_M2: Ratio) -> Flow:
    """Resistance of one fillet of leg s."""
    return s * f_u / (sqrt(2) * sqrt(3) * beta_w * gamma_M2)


@equation("EN 1993 1-5 9.3.5")
def q_v(V_Ed: Force, h_w: Length) -> Flow:
    """Shear flow in each of the two welds."""
    return V_Ed / (2 * h_w)


@equation("EN 1993 1-5 9.3.5", symbol="q_v")
def q_yield(V_Ed: Force, h_w: Length, eta: Ratio, f_yw: Stress, t_w: Length, gamma_M1: Ratio) -> Flow:
    """A panel needs its flanges for shear, so each weld takes half the strength of the web."""
    return max(eta * f_yw * t_w / (sqrt(3) * gamma_M1), V_Ed / h_w) / 2


@equation("")
def l_s(s_s: Length, t_f: Length, c: Length) -> Length:
    """Length of weld that takes the load, spread at 1 in 2.5."""
    return s_s + 2.5 * t_f + min(2.5 * t_f, c)


@equation("")
def l_j(h_w: Length) -> Length:
    """Length of each weld, between the cut-outs."""
    return max(h_w - 2 * c_o, h_w / 2)


@equation("EN 1993 1-8 4.11", units=["m"])
def beta_Lw(l_j: Length) -> Ratio:
    """Factor for a long weld."""
    return min(max(1.1 - l_j / 17, 0.6), 1)


@equation("EN 1993 1-8 4.11", symbol="q")
def q_stiffener(N: Force, n: Ratio, beta_Lw: Ratio, l_j: Length) -> Flow:
    """The stiffener's force, shared by the welds of its n flats."""
    return N / (2 * n * beta_Lw * l_j)


@equation("EN 1993 1-8 4.9", symbol="F_w_Rd")
def F_intermittent(F_w0: Flow, l_run: Length, l_gap: Length) -> Flow:
    """Mean resistance of the intermittent weld."""
    return F_w0 * l_run / (l_run + l_gap)


@equation("EN 1993 1-8 4.5.1", units=["mm"])
def l_min(s: Length) -> Length:
    """Shortest run."""
    return max(6 * s / sqrt(2), 30)


@equation("EN 1993 1-8 4.3.2.2", units=["mm"])
def l_max(t_min: Length, b: Length) -> Length:
    """Longest gap."""
    return min(12 * t_min, 0.25 * b, 200)


_F_w0 = F_w_Rd.named("F_w0")
_q_elastic = shared.q_v.named(
    "q_v", "Elastic shear flow, which is greater beside so large a flange.", V="V_Ed"
)


def _weaker_part(web: Plate, plate: Plate, filler: float | None) -> tuple[float, float]:
    """Its tensile strength, or the weld metal's if that is less, and its yield stress."""
    parts = [(min(each.fu, filler or each.fu), snapped(each.fy)) for each in (web, plate)]
    return parts[0] if parts[0] == parts[1] else min(parts, key=lambda part: part[0] / beta_w.floats(part[1]))


def _resistance(
    sheet: Sheet, analysis: Analysis, plate: Plate, demand: float, station: Station | None
) -> tuple[Rule, float]:
    """Check the leg of a stiffener or else a flange, choosing one for the demand if the job gives none."""
    web, welds, gamma = analysis.section.web, analysis.job.welds, analysis.job.options.gamma_m2
    rules, given, run, gap = FLANGE, welds.flange, welds.flange_run, welds.flange_gap
    if station and station.stiffener:
        rules, given, run, gap = STIFFENER, station.stiffener.weld, welds.stiffener_run, welds.stiffener_gap
    f_u, f_y = _weaker_part(web, plate, welds.fu)
    beta = sheet.add(beta_w, f_y=f_y)
    share = run / (run + gap) if run and gap else 1.0
    leg = given or smallest_leg(
        LEAST_LEG,
        LARGEST_SIZED,
        1.0,
        lambda leg: at_most(demand, share * F_w_Rd.floats(leg, f_u, beta, gamma)),
    )
    note_leg(sheet, analysis, station, leg, given=bool(given))
    sheet.check(rules.least, LEAST_LEG, leg)
    resistance = sheet.add(_F_w0 if run else F_w_Rd, s=leg, f_u=f_u, beta_w=beta, gamma_M2=gamma)
    if run and gap:
        resistance = sheet.add(F_intermittent, F_w0=resistance, l_run=run, l_gap=gap)
        sheet.check(rules.run, sheet.add(l_min, s=leg), run)
        sheet.check(
            rules.gap,
            gap,
            sheet.add(
                l_max, t_min=min(web.thickness, plate.thickness), b=web.width if station else plate.width
            ),
        )
        sheet.skip("the end runs of intermittent welds, and their use in corrosive conditions")
    return rules.strength if given else sized_to_suit(rules.strength), resistance


def _check_flange(
    topic: Sheet, analysis: Analysis, properties: Properties, sides: tuple[int, ...], webs: dict[Panel, float]
) -> None:
    """`sides` says which flanges these are: 1 for the top and -1 for the bottom."""
    web, options, flange = analysis.section.web, analysis.job.options, analysis.section.flanges(sides[0])[0]
    along = topic.at(
        "Both flanges" if len(sides) == 2 else "Top flange" if sides == (1,) else "Bottom flange"
    )
    worst = max(analysis.panels, key=lambda panel: round(panel.shear, 3))
    sizes = {"V_Ed": along.given("V_Ed", worst.shear, Force, "Greatest shear."), "h_w": web.width}
    if all(at_most(panel.shear, resistance) for panel, resistance in webs.items()):
        flow = along.add(q_v, **sizes)
    else:
        hardening = eta.floats(options.eta, snapped(web.fy))
        flow = along.add(
            q_yield, eta=hardening, f_yw=web.fy, t_w=web.thickness, gamma_M1=options.gamma_m1, **sizes
        )
    elastic = {"V": worst.shear, "A_f": flange.area, "y": (properties.y_t, properties.y_b)[sides[0] < 0]}
    if _q_elastic.floats(I_z=properties.I_z, **elastic) > flow:
        flow = along.add(_q_elastic, I_z=properties.I_z, **elastic)
    loaded = -1 if analysis.job.load_level == "bottom" else 1
    uniform = along.given(
        "w",
        analysis.flange_load if loaded in sides else 0.0,
        LineLoad,
        "Greatest design uniform load on the flange.",
    )
    demands = [(along, along.add(q_uniform, q_v=flow, w=uniform), worst.x)]
    for station in analysis.stations:
        if station.load and is_bare(station) and (side := side_of(analysis, station)) in sides:
            here = topic.at(station.place, station.x)
            spread = here.add(l_s, s_s=station.bearing, t_f=flange.thickness, c=to_end(analysis, station))
            load = max(with_neighbours(analysis, station, spread, pulling) for pulling in (False, True))
            here.given("F_x", load, Force, "Load that no stiffener carries.")
            force = here.add(q_patch, q_v=flow, w=uniform if side == loaded else 0.0, F_x=load, l_s=spread)
            demands.append((here, force, station.x))
    rule, resistance = _resistance(along, analysis, flange, max(demand[1] for demand in demands), None)
    for sheet, force, x in demands:
        sheet.check(rule, force, resistance, x)


def check_welds(
    sheet: Sheet,
    analysis: Analysis,
    properties: Properties,
    webs: dict[Panel, float],
    forces: dict[Station, float],
) -> None:
    topic = sheet.topic("Flange welds", "Two fillets join each flange to the web.", columns=("s", "q"))
    if analysis.job.welds.site:
        topic.note("This code treats site welds as it does shop welds.")
    for sides in [(1, -1)] if analysis.section.symmetric else [(1,), (-1,)]:
        _check_flange(topic, analysis, properties, sides, webs)
    if forces:
        topic = sheet.topic(
            "Stiffener welds", "Two fillets join each flat to the web.", columns=("s", "q", "F_w_Rd")
        )
    for station, force in forces.items():
        assert station.stiffener
        here = topic.at(station.place, station.x)
        length = here.add(l_j, h_w=analysis.section.web.width)
        flow = here.add(
            q_stiffener, N=force, n=station.stiffener.sides, beta_Lw=here.add(beta_Lw, l_j=length), l_j=length
        )
        rule, resistance = _resistance(here, analysis, station.stiffener.plate, flow, station)
        here.check(rule, flow, resistance)
