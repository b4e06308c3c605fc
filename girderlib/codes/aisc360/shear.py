"""Shear, panel by panel (G2), and the web's greatest slenderness (F13.2)."""

from dataclasses import replace
from typing import NamedTuple

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Modulus, Moment, Ratio, Stress
from girderlib.codes.aisc360 import shear_strength as strength
from girderlib.codes.aisc360 import slenderness as limits
from girderlib.codes.aisc360.bending import yield_stress
from girderlib.codes.aisc360.materials import SHEAR
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel
from girderlib.model.properties import Properties

_ADVICE = "Thicken the web, or set stiffeners closer."
PLAIN = Rule("shear", "Shear", "G2.1", Force, ("V_r", "V_c"), _ADVICE)
INNER, END = replace(PLAIN, clause="G2.2"), replace(PLAIN, clause="G2.3")
THICKNESS = Rule(
    "web_thickness", "Web thickness", "F13.2", Ratio, ("h/t_w", "lambda_max"), _ADVICE, "detailing"
)
ALPHA, MOST_STRESS = {"LRFD": 1.0, "ASD": 1.6}, 0.35


@equation("AISC 360 G2.3")
def u_M(alpha: Ratio, M_r: Moment, S_xt: Modulus, F_y: Stress) -> Ratio:
    """Bending stress over yield stress; the field counts up to 0.35."""
    return alpha * M_r / (S_xt * F_y)


@equation("AISC 360 G2.3", symbol="M_r")
def M_end_panel(M: Moment, V_r: Force, a: Length) -> Moment:
    """Moment in the panel: at least what the shear builds up from the support."""
    return max(M, V_r * a)


class Strength(NamedTuple):
    """What a panel's stiffeners need to know of it."""

    V_c: float
    C_v2: float


def _length(analysis: Analysis, panel: Panel) -> float | None:
    """None if it counts as unstiffened: it is too long, or open at a support."""
    bounded = panel.spacing is not None and all(end.stiffener for end in panel.ends)
    longest = strength.LONGEST * analysis.section.web.width
    return panel.spacing if bounded and at_most(panel.spacing or 0.0, longest) else None


def _why_no_field(
    sheet: Sheet, analysis: Analysis, panel: Panel, a: float, S_x: float, buckling: float
) -> str:
    section, moment = analysis.section, panel.moment
    if buckling == 1:
        return "the web yields before it buckles"
    if not panel.ends:
        return ""
    if not section.symmetric:
        return "G2.3 has no rule for an end panel with unequal flanges"
    if analysis.envelope is None:  # the moment given may be that at the support itself
        moment = sheet.add(M_end_panel, M=moment, V_r=panel.shear, a=a)
    alpha = ALPHA[analysis.job.options.method]
    stress = sheet.add(u_M, alpha=alpha, M_r=moment, S_xt=S_x, F_y=yield_stress(section))
    return "" if at_most(stress, MOST_STRESS) else "the end panel is bent beyond 0.35 of the yield stress"


def _check_panel(sheet: Sheet, analysis: Analysis, panel: Panel, area: float, S_x: float) -> Strength:
    section, web, options = analysis.section, analysis.section.web, analysis.job.options
    shear = sheet.given("V_r", panel.shear, Force, "Greatest shear in the panel.")
    a = _length(analysis, panel)
    if panel.spacing is not None:
        sheet.given("a", panel.spacing, Length, "Length of the panel.")
    sizes = {"h": web.width, "t_w": web.thickness, "lambda_v": strength.reference_slenderness(sheet, web, a)}
    plain = {"F_yw": web.fy, "A_w": area, "C_v1": sheet.add(strength.C_v1, **sizes)}
    buckling = strength.C_v2.floats(**sizes) if panel.spacing is None else sheet.add(strength.C_v2, **sizes)
    rule, fields = PLAIN, []
    if options.tension_field and a is None:
        sheet.note("No tension field is counted: it needs a stiffener on each side, and a/h up to 3.")
    elif options.tension_field and a is not None:
        if reason := _why_no_field(sheet, analysis, panel, a, S_x, buckling):
            sheet.note(f"No tension field is counted: {reason}.")
        else:
            fields = [strength.end_field(sheet, section, end, area, a, buckling) for end in panel.ends]
            fields = fields or [strength.inner_field(sheet, section, area, a, buckling)]
    nominal = sheet.add(strength.V_n1 if fields else strength.V_n, **plain)
    if fields:
        if min(fields) > nominal:
            rule = END if panel.ends else INNER
        nominal = sheet.add(strength.V_greater, V_n1=nominal, V_tf=min(fields))
    sheet.check(rule, shear, available := SHEAR.available(sheet, options.method, nominal))
    return Strength(available, buckling)


def check_shear(sheet: Sheet, analysis: Analysis, properties: Properties) -> dict[Panel, Strength]:
    web, options = analysis.section.web, analysis.job.options
    introduction = "The web carries all the shear. The Specification asks for no interaction with bending."
    topic = sheet.topic("Shear", introduction, columns=("a", "k_v", "V_r", "V_c"))
    area = topic.add(strength.A_w, D=properties.D, t_w=web.thickness)
    found = {
        panel: _check_panel(topic.at(panel.place, panel.x), analysis, panel, area, properties.Z_e)
        for panel in analysis.panels
    }
    if options.tension_field and all(check.rule is PLAIN for check in topic.checks):
        sheet.warn("The job asks for the tension field, but no panel gains from it; the working says why.")
    return found


def check_web_thickness(sheet: Sheet, analysis: Analysis) -> None:
    section, web = analysis.section, analysis.section.web
    topic = sheet.topic(
        "Web thickness", "The web must keep the flange from buckling into it.", columns=("a", "lambda_max")
    )
    F_y = max(section.top.fy, section.bottom.fy)
    for panel in analysis.panels:
        here = topic.at(panel.place, panel.x)
        if (a := _length(analysis, panel)) is None:
            limit = limits.lambda_unstiffened
        else:
            here.given("a", a, Length, "Length of the panel.")
            limit = limits.lambda_close if at_most(a, 1.5 * web.width) else limits.lambda_wide
        here.check(THICKNESS, web.width / web.thickness, here.add(limit, F_y=F_y))
