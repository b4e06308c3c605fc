"""Forces on fillet welds, and the sizing of a weld that the job leaves out."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import ceil, sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Flow, Force, Inertia, Length, LineLoad
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station


@equation("")
def q_v(V: Force, A_f: Area, y: Length, I_z: Inertia) -> Flow:
    """Shear flow in each of the two welds."""
    return V * A_f * y / (2 * I_z)


@equation("", symbol="q")
def q_uniform(q_v: Flow, w: LineLoad) -> Flow:
    """With the uniform load on the flange."""
    return sqrt(q_v**2 + (w / 2) ** 2)


@equation("", symbol="q")
def q_patch(q_v: Flow, w: LineLoad, F_x: Force, l_s: Length) -> Flow:
    """With the loads on the flange."""
    return sqrt(q_v**2 + ((w + F_x / l_s) / 2) ** 2)


def smallest_leg(least: float, most: float, step: float, enough: Callable[[float], bool]) -> float:
    """The smallest whole number of steps that is enough, or else the largest leg allowed."""
    count = ceil(least / step - 1e-9)
    while count * step < most and not enough(count * step):
        count += 1
    return min(count * step, most) if most >= least else count * step


def note_leg(sheet: Sheet, analysis: Analysis, station: Station | None, leg: float, given: bool) -> None:
    """On the sheet, and for the design search. With no station, it is a flange's."""
    sheet.given("s", leg, Length, "Leg, as given." if given else "Leg, sized here: the job gives none.")
    analysis.legs[station] = max(leg, analysis.legs.get(station, 0.0))


_DETAILS = {
    "size": ("least size", ("s_min", "s"), "Use a larger weld."),
    "limit": ("greatest size", ("s", "t_min"), "Use a smaller weld, or a thicker plate."),
    "run": ("length of run", ("l_min", "l_run"), "Lengthen the runs."),
    "gap": ("length of gap", ("l_gap", "l_max"), "Shorten the gaps."),
}


def detail(weld: str, what: str, clause: str, advice: str = "") -> Rule:
    """A detailing rule of the "flange" or "stiffener" weld, which has one id in every code."""
    words, symbols, usual = _DETAILS[what]
    return Rule(
        f"{weld}_weld_{what}",
        f"{weld.title()} weld, {words}",
        clause,
        Length,
        symbols,
        advice or usual,
        "detailing",
    )


@cache
def sized_to_suit(rule: Rule) -> Rule:
    """A weld sized for its force says nothing of the girder's reserve, so it governs only when it fails."""
    return replace(rule, kind="detailing")
