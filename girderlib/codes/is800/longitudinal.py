"""Longitudinal stiffeners (8.7.13). They allow a thinner web, and add nothing to its strength."""

from dataclasses import replace

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length
from girderlib.codes.is800 import struts
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel
from girderlib.model.properties import Properties

NEAR = 0.025  # of the web depth: how closely a stiffener must keep to the level that the rule names

FIRST = Rule(
    "longitudinal_stiffness", "Longitudinal stiffener", "8.7.13", Inertia, ("I_min", "I_s"),
    "Use a wider flat, or set transverse stiffeners closer.", "detailing",
)  # fmt: skip
SECOND = replace(FIRST, advice="Use a wider flat.")


@equation("IS 800 8.7.13", symbol="I_min")
def I_first(c: Length, t_w: Length) -> Inertia:
    """Stiffness needed, for the longest panel it serves."""
    return 4 * c * t_w**3


@equation("IS 800 8.7.13", symbol="I_min")
def I_second(d_c: Length, t_w: Length) -> Inertia:
    """Stiffness needed at the neutral axis."""
    return 2 * d_c * t_w**3


def check_longitudinal_stiffeners(
    sheet: Sheet, analysis: Analysis, properties: Properties
) -> dict[Panel, int]:
    """Check them, and return how many count in each panel."""
    if not analysis.girder.longitudinals:
        return {}
    section, topic = analysis.section, sheet.topic("Longitudinal stiffeners")
    d, t_w = section.web.width, section.web.thickness
    axis = min(max((properties.y_t - section.top.thickness / 2) / d, 0.0), 1.0)
    by_depth = analysis.job.options.longitudinal_position == "web depth"
    firsts = {1: 0.2 if by_depth else 0.2 * axis, -1: 0.8 if by_depth else 1 - 0.2 * (1 - axis)}
    signs = {1 if cut.moment >= 0 else -1 for cut in analysis.cuts}
    served = [panel for panel in analysis.panels if panel.spacing and at_most(panel.spacing, 2.4 * d)]
    found: set[int] = set()  # the sign of moment that each serves; 0 for the neutral axis
    for stiffener in analysis.girder.longitudinals:
        here = topic.at(f"Longitudinal stiffener at {stiffener.at:g} d")
        here.note(f"It is {struts.described(stiffener, sheet)}.")
        stiffness = struts.core(here, stiffener, section).stiffness
        sign = next((sign for sign in signs if abs(stiffener.at - firsts[sign]) <= NEAR + 1e-9), None)
        if served and sign:
            found.add(sign)
            here.check(
                FIRST, here.add(I_first, c=max(each.spacing or 0.0 for each in served), t_w=t_w), stiffness
            )
        elif served and abs(stiffener.at - axis) <= NEAR + 1e-9:
            found.add(0)
            compressed = d * max(axis if sign > 0 else 1 - axis for sign in signs)
            here.check(SECOND, here.add(I_second, d_c=compressed, t_w=t_w), stiffness)
        else:
            levels = " or ".join(f"{level:.2f}" for level in (*(firsts[sign] for sign in signs), axis))
            why = (
                f"the rule knows only level {levels}"
                if served
                else "it needs transverse stiffeners within 2.4 d"
            )
            sheet.warn(f"{here.place} is not counted: {why}.")
    sheet.skip("the welds of longitudinal stiffeners")

    def count(panel: Panel) -> int:
        needed = {sign for sign, moment in ((1, panel.sagging), (-1, panel.hogging)) if moment} or signs
        return (2 if 0 in found else 1) if needed <= found else 0

    return {panel: count(panel) for panel in served}
