"""What the railway and the highway rules share."""

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length, Ratio, Stress
from girderlib.codes.japanese import stiffeners
from girderlib.codes.japanese.steel import KGF_CM2
from girderlib.codes.japanese.stresses import Elastic, Rules, shear_stress
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel


@equation("3.1, 3.2")
def J(D: Length, d: Length) -> Ratio:
    """Rigidity ratio needed."""
    return max(25 * (D / d) ** 2 - 20, 5)


@equation("3.1, 3.2")
def I_min(d_s: Length, t: Length, J: Ratio) -> Inertia:
    """Stiffness needed, at the actual spacing."""
    return d_s * t**3 * J / 11


def spacing_rule(clause: str) -> Rule:
    advice = "Set the stiffeners closer, or thicken the web."
    return Rule("stiffener_spacing", "Stiffener spacing", clause, Length, ("d_s", "d"), advice)


def longitudinal_rule(clause: str) -> Rule:
    advice = "Use a wider flat, or set transverse stiffeners closer."
    symbols = ("I_min", "I_s")
    return Rule(
        "longitudinal_stiffness", "Longitudinal stiffener", clause, Inertia, symbols, advice, "detailing"
    )


def allowable(sheet: Sheet, symbol: str, kgf_cm2: float, caption: str, clause: str) -> float:
    return sheet.given(symbol, kgf_cm2 * KGF_CM2, Stress, f"{caption}, {kgf_cm2:g} kgf/cm².", clause)


def check_shear(
    sheet: Sheet,
    analysis: Analysis,
    rule: Rules,
    kgf_cm2: float,
    called_for: Equation,
    bare_limit: dict[Panel, float],
) -> None:
    """`bare_limit` is the slenderness up to which a panel needs no stiffeners, and so no particular spacing."""
    topic, web = sheet.topic("Shear", columns=("tau", "d")), analysis.section.web
    limit = allowable(topic, "tau_a", kgf_cm2, "Allowable shear", rule.shear.clause)
    if analysis.girder.stiffeners:
        topic.note(
            "The excerpt gives d, the spacing that the shear calls for, only within the stiffness rule. It is "
            "also held as the greatest spacing wherever the web needs stiffeners, since no other rule guards "
            "against shear buckling."
        )
    spacing = spacing_rule(rule.shear.clause)
    for panel in analysis.panels:
        here = topic.at(panel.place, panel.x)
        here.check(rule.shear, stress := shear_stress(here, panel, web), limit)
        if panel.spacing and stress and not at_most(web.width / web.thickness, bare_limit[panel]):
            here.check(spacing, panel.spacing, here.add(called_for, t=web.thickness, tau=stress))


def check_transverse(
    sheet: Sheet, analysis: Analysis, clause: str, called_for: Equation, repair: str
) -> None:
    web = analysis.section.web

    def needed(here: Sheet, panel: Panel) -> float:
        if stress := shear_stress(here, panel, web):
            ratio = here.add(J, D=web.width, d=here.add(called_for, t=web.thickness, tau=stress))
        else:
            ratio = here.given("J", 5.0, Ratio, "The least rigidity ratio, there being no shear.", clause)
        return here.add(I_min, d_s=panel.spacing or 0.0, t=web.thickness, J=ratio)

    stiffeners.check_transverse(sheet, analysis, stiffeners.transverse_rule(clause), needed, repair)


def remark_on_axis(sheet: Sheet, analysis: Analysis, elastic: Elastic) -> None:
    depths = (elastic.compressed_depth(1 if cut.moment > 0 else -1) for cut in analysis.cuts if cut.moment)
    if (share := max(depths, default=0.0) / analysis.section.web.width) > 0.52:
        sheet.warn(
            f"{min(share, 1):.0%} of the web is in compression. The slenderness limits presume half, so the "
            "web buckles sooner than they allow for."
        )
