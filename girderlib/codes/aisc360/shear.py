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
    """Bending stress in the panel, over the yield stress."""
    return alpha * M_r / (S_xt * F_y)


class Strength(NamedTuple):
    """Available strengths of a panel: as checked, at buckling, and if it had no stiffeners."""

    V_c1: float
    V_c2: float
    unstiffened: float


def _length(analysis: Analysis, panel: Panel) -> float | None:
    """None if it counts as unstiffened: it is too long, or open at a support."""
    bounded = panel.spacing is not None and all(end.stiffener for end in panel.ends)
    longest = strength.LONGEST * analysis.section.web.width
    return panel.spacing if bounded and at_most(panel.spacing or 0.0, longest) else None


def _why_no_field(sheet: Sheet, analysis: Analysis, panel: Panel, S_x: float, buckling: float) -> str:
    section = analysis.section
    if buckling == 1:
        return "the web yields before it buckles"
    if not panel.ends:
        return ""
    if not section.symmetric:
        return "G2.3 has no rule for an end panel with unequal flanges"
    alpha = ALPHA[analysis.job.options.method]
    stress = sheet.add(u_M, alpha=alpha, M_r=panel.moment, S_xt=S_x, F_y=yield_stress(section))
    return "" if at_most(stress, MOST_STRESS) else "that ratio exceeds 0.35 in an end panel"


def _check_panel(
    sheet: Sheet, analysis: Analysis, panel: Panel, area: float, S_x: float
) -> tuple[float, float]:
    """Returns its available strength, and its Cv2."""
    section, web, options = analysis.section, analysis.section.web, analysis.job.options
    shear, a = (
        sheet.given("V_r", panel.shear, Force, "Greatest shear in the panel."),
        _length(analysis, panel),
    )
    if panel.spacing is not None:
        sheet.given("a", panel.spacing, Length, "Length of the panel.")
    sizes = {"h": web.width, "t_w": web.thickness, "lambda_v": strength.reference_slenderness(sheet, web, a)}
    plain = {"F_yw": web.fy, "A_w": area, "C_v1": sheet.add(strength.C_v1, **sizes)}
    buckling = strength.C_v2.floats(**sizes) if panel.spacing is None else sheet.add(strength.C_v2, **sizes)
    rule, fields = PLAIN, []
    if options.tension_field and a is None:
        sheet.note("No tension field is counted: it needs a stiffener on each side, and a/h up to 3.")
    elif options.tension_field and a is not None:
        if reason := _why_no_field(sheet, analysis, panel, S_x, buckling):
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
    return available, buckling


def check_shear(sheet: Sheet, analysis: Analysis, properties: Properties) -> dict[Panel, Strength]:
    web, options = analysis.section.web, analysis.job.options
    topic = sheet.topic("Shear", "The web carries all the shear.", columns=("a", "k_v", "V_r", "V_c"))
    area = topic.add(strength.A_w, D=properties.D, t_w=web.thickness)
    plastic = SHEAR.factor(options.method) * strength.V_n.floats(web.fy, area, 1.0)
    reference = strength.lambda_v.floats(strength.K_UNSTIFFENED, web.fy)
    unstiffened, found = plastic * strength.C_v1.floats(web.width, web.thickness, reference), {}
    for panel in analysis.panels:
        available, buckling = _check_panel(
            topic.at(panel.place, panel.x), analysis, panel, area, properties.Z_e
        )
        found[panel] = Strength(available, plastic * buckling, unstiffened)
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
