"""Stiffeners: their inertia, and which longitudinal ones stand where a rule expects them."""

from collections.abc import Callable, Iterator

from girderlib.calc.check import Rule
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length
from girderlib.codes.japanese.stresses import moments
from girderlib.codes.shared.flats import flats
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Stiffener
from girderlib.model.places import Panel

NEAR = 0.01 + 1e-9  # of the web depth: how closely a stiffener must keep to the level that a rule names

# For each panel and sign of moment, the stiffeners that count, as shares of the depth from the compressed edge.
Levels = dict[Panel, dict[int, tuple[float, ...]]]


def transverse_rule(clause: str) -> Rule:
    title = "Intermediate stiffener stiffness"
    return Rule(
        "stiffener_stiffness", title, clause, Inertia, ("I_min", "I_s"), "Use wider flats.", "detailing"
    )


def inertia(sheet: Sheet, stiffener: Stiffener, t: float) -> float:
    plate = stiffener.plate
    size = f"{sheet.show(plate.width, Length)} by {sheet.show(plate.thickness, Length)}"
    sheet.note(f"It is {'a pair of flats' if stiffener.sides == 2 else 'one flat'}, {size}.")
    return flats(sheet, plate.width, plate.thickness, stiffener.sides, t).stiffness


def counted_levels(
    sheet: Sheet, analysis: Analysis, fits: Callable[[tuple[float, ...], float], bool], rule: str
) -> Levels:
    """`fits` takes the levels and a panel's aspect ratio. Stiffeners that do not fit are left out, which is safe."""
    given, depth = [each.at for each in analysis.girder.longitudinals], analysis.section.web.width
    seen = {1: tuple(sorted(given)), -1: tuple(sorted(round(1 - at, 12) for at in given))}
    found: Levels = {}
    for panel in analysis.panels:
        fitting = [
            sign for sign in seen if given and panel.spacing and fits(seen[sign], panel.spacing / depth)
        ]
        signs = list(moments(panel)) or fitting[:1] or [1]
        found[panel] = {sign: seen[sign] if sign in fitting else () for sign in signs}
        if given and not all(found[panel].values()):
            sheet.warn(f"Longitudinal stiffeners are not counted where they depart from the rule: {rule}.")
    return found


def served(levels: Levels) -> list[Panel]:
    return [panel for panel, by_sign in levels.items() if any(by_sign.values())]


def longitudinals(topic: Sheet, analysis: Analysis) -> Iterator[tuple[Sheet, Stiffener, float]]:
    """Each one's place on the sheet, with its inertia."""
    for stiffener in analysis.girder.longitudinals:
        here = topic.at(f"Longitudinal stiffener at {stiffener.at:g} d")
        yield here, stiffener, inertia(here, stiffener, analysis.section.web.thickness)


def check_transverse(
    sheet: Sheet, analysis: Analysis, rule: Rule, needed: Callable[[Sheet, Panel], float], note: str
) -> None:
    """`needed` works out the inertia that one panel asks of the stiffeners beside it."""
    if not analysis.girder.stiffeners:
        return
    introduction = "Each is checked for the panel beside it that asks more. The excerpt names no axis for I."
    topic = sheet.topic("Intermediate stiffeners", introduction, columns=("I_min", "I_s"))
    topic.note(note)
    for station in analysis.stations:
        if station.stiffener and not station.end:
            here = topic.at(station.place, station.x)
            stiffness = inertia(here, station.stiffener, analysis.section.web.thickness)
            panel = max(station.panels, key=lambda panel: needed(Sheet(), panel))
            here.check(rule, needed(here, panel), stiffness)
