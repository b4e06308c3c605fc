"""Longitudinal stiffeners (chapter 4), and what they ask of the transverse ones (chapter 5)."""

from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.errors import Fault, InputError
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, Length, LineLoad, Modulus, Moment, Ratio, Stress
from girderlib.codes.huang import sections
from girderlib.codes.huang.sections import Bar
from girderlib.model.analysis import FLANGES, Analysis
from girderlib.model.places import Station

NEAR = 0.025  # of the web depth; Huang gives no tolerance
LEVELS = {1: 0.2, -1: 0.8}  # below the top flange, for each sign of moment
_WIDER = "Use a wider flat, or set transverse stiffeners closer."

POSITION = Rule(
    "longitudinal_position", "Longitudinal stiffener position", "ch. 4", Length, ("e_L", "e_max"),
    "Set it a fifth of the web depth from the compression flange.", "detailing",
)  # fmt: skip
OUTSTAND = Rule(
    "longitudinal_outstand", "Longitudinal stiffener outstand", "3.19", Length, ("b_s", "b_max"),
    "Use a thicker or narrower flat.", "detailing",
)  # fmt: skip
STIFFNESS = Rule(
    "longitudinal_stiffness", "Longitudinal stiffener stiffness", "4.5", Inertia, ("I_min", "I_x"), _WIDER
)
RADIUS = Rule(
    "longitudinal_radius", "Longitudinal stiffener as a column", "4.8", Length, ("r_min", "r_x"), _WIDER
)
MODULUS = Rule(
    "stiffener_modulus", "Stiffener holding a longitudinal one", "5.12", Modulus, ("S_min", "S_T"),
    "Use wider transverse flats.",
)  # fmt: skip


@equation("")
def alpha(d_0: Length, D: Length) -> Ratio:
    """Aspect ratio of the panel."""
    return d_0 / D


@equation("Huang ch. 4")
def e_L(D_L: Length, D: Length) -> Length:
    """How far it is from its place, being D_L from the compression flange."""
    return abs(D_L - D / 5)


@equation("Huang 4.5")
def I_min(D: Length, t_w: Length, alpha: Ratio) -> Inertia:
    """Stiffness needed."""
    return D * t_w**3 * max(2.4 * alpha**2 - 0.13, 0)


@equation("Huang 4.6", units=["psi", "in"])
def t_aasho(b_s: Length, f_b: Stress) -> Length:
    """Least thickness by AASHO, for comparison."""
    return b_s * sqrt(f_b) / 2250


@equation("Huang 4.8", units=["psi", "in"])
def r_min(d_0: Length, f_y: Stress) -> Length:
    """Radius of gyration needed."""
    return d_0 * sqrt(f_y) / 23000


@equation("Huang 5.4")
def M_L(P_0: LineLoad, d_0: Length) -> Moment:
    """Moment in a longitudinal stiffener under a half sine wave of lateral load."""
    return P_0 * d_0**2 / pi**2


@equation("Huang 5.6")
def P_0(f_y: Stress, S_L: Modulus, d_0: Length) -> LineLoad:
    """Peak of the load that just yields it."""
    return pi**2 * f_y * S_L / d_0**2


@equation("Huang 5.7")
def R(f_y: Stress, S_L: Modulus, d_0: Length) -> Force:
    """Its reaction at each end."""
    return pi * f_y * S_L / d_0


@equation("Huang 5.8")
def M_T(R: Force, D: Length) -> Moment:
    """Moment in a clamped transverse stiffener, under two such reactions."""
    return 0.102 * R * D


@equation("Huang 5.11", symbol="S_T")
def S_yielding(S_L: Modulus, alpha: Ratio) -> Modulus:
    """Modulus of a transverse stiffener that just yields with it."""
    return 0.321 * S_L / alpha


@equation("Huang 5.12")
def S_min(N: Ratio, S_L: Modulus, alpha: Ratio) -> Modulus:
    """Modulus needed, where a longitudinal stiffener arrives from N panels."""
    return N / 6 * S_L / alpha


class Division(NamedTuple):
    """What the longitudinal stiffeners mean to a transverse one."""

    depth: float  # of the deepest sub-panel
    modulus: float  # the largest of theirs, or zero


def _check_position(topic: Sheet, analysis: Analysis) -> None:
    D, levels = analysis.section.web.width, [each.at for each in analysis.girder.longitudinals]
    peaks = {sign: max(0.0, *(sign * cut.moment for cut in analysis.cuts)) for sign in LEVELS}
    greatest = max(peaks.values())
    for sign in [sign for sign in LEVELS if peaks[sign]] or [1]:
        level = min(levels, key=lambda level: abs(level - LEVELS[sign]))
        if at_most(greatest, peaks[sign]):
            here = topic.topic(f"Position, with the {FLANGES[sign].lower()} flange compressed")
            off = here.add(e_L, D_L=D * (level if sign > 0 else 1 - level), D=D)
            allowed = here.given("e_max", NEAR * D, Length, f"Huang gives no tolerance; {NEAR} D is taken.")
            here.check(POSITION, off, allowed)
        elif not at_most(abs(level - LEVELS[sign]), NEAR):
            topic.warn(
                f"A lesser moment compresses the {FLANGES[sign].lower()} flange, and no longitudinal "
                "stiffener is at D/5 from it."
            )


def check_longitudinal_stiffeners(sheet: Sheet, analysis: Analysis) -> Division:
    girder, section = analysis.girder, analysis.section
    D, t_w = section.web.width, section.web.thickness
    if not girder.longitudinals:
        return Division(D, 0.0)
    if not girder.stiffeners:
        why = "need transverse stiffeners under Huang 1968, which sizes them by that spacing; add [[stiffeners]]"
        raise InputError(Fault("longitudinal_stiffeners", why))
    topic = sheet.topic("Longitudinal stiffeners", "Each is sized as if alone, for the longest panel.")
    topic.note(
        "Eq. 4.5 is floored at zero. Eq. 4.8 keeps its printed 23 000, though eq. 4.7 leads to 25 578 and 10 % "
        "less radius; it takes the highest yield stress of the stiffener and the flanges, which strain it."
    )
    d_0 = max(panel.spacing or 0.0 for panel in analysis.panels)
    aspect = topic.add(alpha, d_0=d_0, D=D)
    if not at_most(aspect, 1):
        sheet.warn("A panel is longer than it is deep; AASHO allowed eq. 4.5 only up to a square panel.")
    elif aspect < 0.75:
        sheet.warn(
            "In short panels eq. 4.5 may not keep the longitudinal stiffener straight: at d0/D = 0.5 it gives "
            "77 to 90 % of the buckling stress."
        )
    _check_position(topic, analysis)
    moduli, lines = [], [0.0, 1.0]
    for stiffener in girder.longitudinals:
        here = topic.at(f"Longitudinal stiffener at {stiffener.at:g} d")
        sections.describe(here, stiffener)
        if any(at_most(abs(stiffener.at - level), NEAR) for level in LEVELS.values()):
            lines.append(stiffener.at)
        else:
            sheet.warn(f"{here.place} is sized by the rules for D/5, and is not taken to divide the web.")
        sections.check_outstand(here, OUTSTAND, stiffener)
        room = stiffener.at * D, (1 - stiffener.at) * D
        strut = sections.with_web(here, stiffener, t_w, room)
        here.check(STIFFNESS, here.add(I_min, D=D, t_w=t_w, alpha=aspect), strut.inertia)
        f_y = max(stiffener.plate.fy, section.top.fy, section.bottom.fy)
        here.check(RADIUS, here.add(r_min, d_0=d_0, f_y=f_y), strut.radius)
        bar = Bar(stiffener.plate.width, strut.inertia, strut.eccentricity)
        moduli.append(here.add(sections.S_L, **bar.sizes(t_w)))
    sheet.skip("the welds of longitudinal stiffeners")
    return Division(D * max(below - above for above, below in pairwise(sorted(lines))), max(moduli))


def check_modulus(sheet: Sheet, analysis: Analysis, station: Station, bar: Bar, S_L: float) -> None:
    web = analysis.section.web
    aspect = sheet.add(alpha, d_0=min(panel.spacing or 0.0 for panel in station.panels), D=web.width)
    needed = sheet.add(S_min, N=1 if station.end else 2, S_L=S_L, alpha=aspect)
    sheet.check(MODULUS, needed, sheet.add(sections.S_T, **bar.sizes(web.thickness)))
