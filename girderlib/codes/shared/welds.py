"""Forces on fillet welds, and the sizing of a weld that the job leaves out."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import ceil, sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.units import Area, Flow, Force, Inertia, Length, LineLoad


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


@cache
def sized_to_suit(rule: Rule) -> Rule:
    """A weld sized for its force says nothing of the girder's reserve, so it governs only when it fails."""
    return replace(rule, kind="detailing")
