"""Shear, panel by panel (8.4)."""

from dataclasses import replace
from typing import NamedTuple

from girderlib.calc.check import Rule, at_most
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Moment
from girderlib.codes.is800 import shear_strength as strength
from girderlib.codes.is800.classification import web_slenderness
from girderlib.codes.is800.diagonals import with_diagonal
from girderlib.codes.is800.materials import epsilon_w
from girderlib.model.analysis import Analysis
from girderlib.model.girder import End
from girderlib.model.places import Panel
from girderlib.model.properties import Properties

YIELD = Rule("shear", "Shear", "8.4.1", Force, ("V", "V_d"), "Thicken or deepen the web.")
BUCKLING = replace(YIELD, clause="8.4.2.2(a)", advice="Thicken the web, or set stiffeners closer.")
FIELD = replace(BUCKLING, clause="8.4.2.2(b)")
BRACED = replace(
    YIELD, clause="8.7.7", symbols=("V", "V_dd"), advice="Enlarge the diagonal, or thicken the web."
)
SUPPORT_STIFFENER = Rule(
    "support_stiffener", "Stiffener at the support", "8.4.2.2", Force, ("", ""),
    "Add a stiffener under [supports]: the shear strength of a thin web presumes one.", "detailing",
)  # fmt: skip


class Strength(NamedTuple):
    """Nominal strengths of a panel. It `relies` on its field if buckling alone would not carry its shear."""

    V_p: float
    V_cr: float
    V_tf: float | None = None
    relies: bool = False


def _bare_supports(analysis: Analysis) -> list[End]:
    """Those with no stiffener. Given forces name a support by an end panel, or by a reaction."""
    return [
        end
        for end in analysis.girder.ends
        if not end.stiffener
        and (
            any(end in panel.ends for panel in analysis.panels)
            or any(station.end is end for station in analysis.stations)
        )
    ]


def _why_no_field(analysis: Analysis, panel: Panel) -> str:
    if panel.spacing is None:
        return "there are no intermediate stiffeners"
    if _bare_supports(analysis):
        return "a support has no stiffener"
    if not (at_most(d := analysis.section.web.width, panel.spacing) and at_most(panel.spacing, 3 * d)):
        return "c/d is outside the range 1 to 3"
    if not (analysis.job.options.single_end_post or all(end.post for end in panel.ends)):
        return "this end panel has no end post to anchor it"
    return "the panel has a diagonal stiffener" if panel.diagonal else ""


def _field_strength(
    sheet: Sheet, analysis: Analysis, panel: Panel, stress: float, h_f: float
) -> float | None:
    options = analysis.job.options
    if not (options.tension_field or options.show_2007_tension_field):
        return None
    if reason := _why_no_field(analysis, panel):
        sheet.note(f"No tension field is counted: {reason}.")
        return None
    moment = sheet.given("M", panel.moment, Moment, "Greatest moment in the panel.")
    arguments = analysis.section, panel.spacing or 0.0, stress, sheet.add(strength.N_f, M=moment, h_f=h_f)
    if options.show_2007_tension_field:
        sheet.note(
            "For comparison only, the 2007 print. Its band widens as the flanges weaken, which is unsafe."
        )
        strength.tension_field(sheet, *arguments, as_printed=True)
        sheet.note("The verdict rests on what follows.")
    return strength.tension_field(sheet, *arguments) if options.tension_field else None


def _check_panel(sheet: Sheet, analysis: Analysis, panel: Panel, plastic: float, h_f: float) -> Strength:
    web = analysis.section.web
    shear = sheet.given("V", panel.shear, Force, "Greatest shear in the panel.")
    if panel.spacing is not None:
        sheet.given("c", panel.spacing, Length, "Length of the panel.")
    if (stress := strength.buckling_stress(sheet, web, panel.spacing)) is None:
        sheet.note("The web is within that slenderness, so it yields before it buckles.")
        found, rule, design = Strength(plastic, plastic), YIELD, sheet.add(strength.V_d_plastic, V_n=plastic)
    else:
        buckling = sheet.add(strength.V_cr, d=web.width, t_w=web.thickness, tau_b=stress)
        if (field := _field_strength(sheet, analysis, panel, stress, h_f)) is None:
            found, rule, design = (
                Strength(plastic, buckling),
                BUCKLING,
                sheet.add(strength.V_d_buckling, V_n=buckling),
            )
        else:
            found = Strength(plastic, buckling, field, relies=shear > strength.V_d.floats(buckling))
            rule, design = FIELD, sheet.add(strength.V_d_field, V_n=field)
    if panel.diagonal:
        rule, design = BRACED, with_diagonal(sheet, analysis.section, panel, design)
    sheet.check(rule, shear, design)
    return found


def check_shear(sheet: Sheet, analysis: Analysis, properties: Properties) -> dict[Panel, Strength]:
    web = analysis.section.web
    topic = sheet.topic("Shear", "The web carries all the shear.", columns=("c", "k_v", "V_2007", "V", "V_d"))
    ratio = topic.add(web_slenderness, d=web.width, t_w=web.thickness)
    plastic = topic.add(strength.V_p, d=web.width, t_w=web.thickness, f_yw=web.fy)
    if not at_most(ratio, strength.beta_v.floats(epsilon_w.floats(web.fy))):
        for end in _bare_supports(analysis):
            topic.at(f"{end.side.title()} support", end.x if analysis.envelope else None).missing(
                SUPPORT_STIFFENER
            )
    found = {
        panel: _check_panel(topic.at(panel.place, panel.x), analysis, panel, plastic, properties.h_f)
        for panel in analysis.panels
    }
    if analysis.job.options.tension_field and all(each.V_tf is None for each in found.values()):
        sheet.warn("The job asks for the tension field, but no panel qualifies; the working says why.")
    return found
