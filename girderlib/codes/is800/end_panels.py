"""Anchorage of the tension field at the girder's ends (8.5)."""

from math import sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Moment, Stress
from girderlib.codes.is800 import struts
from girderlib.codes.is800.materials import gamma_m0
from girderlib.codes.is800.shear import Strength
from girderlib.model.analysis import Analysis
from girderlib.model.girder import End, Section
from girderlib.model.places import Panel

_LONGER = "Lengthen the end panel, thicken the web, or add a twin end post."
_WIDER = "Set the end post farther out"
PANEL_SHEAR = Rule("end_panel_shear", "End panel as a beam, shear", "8.5.1", Force, ("R_tf", "R_d"), _LONGER)
PANEL_MOMENT = Rule(
    "end_panel_moment", "End panel as a beam, moment", "8.5.1", Moment, ("M_tf", "M_qd"), _LONGER
)
POST_SHEAR = Rule("end_post_shear", "End post, shear", "8.5.2", Force, ("R_tf", "R_d"), f"{_WIDER}.")
POST_MOMENT = Rule(
    "end_post_moment",
    "End post, moment",
    "8.5.2",
    Moment,
    ("M_tf", "M_qd"),
    f"{_WIDER}, or enlarge its flats.",
)


@equation("IS 800 8.5.3")
def H_q(V_p: Force, V_cr: Force) -> Force:
    """Longitudinal anchor force."""
    if V_cr >= V_p:
        return 0
    return 1.25 * V_p * sqrt(1 - V_cr / V_p)


@equation("IS 800 8.5.3", symbol="H_qr")
def H_q_reduced(H_q: Force, V: Force, V_cr: Force, V_tf: Force) -> Force:
    """Anchor force for the part of the field that is used."""
    if V_tf <= V:
        return H_q
    if V_cr >= V:
        return 0
    return H_q * (V - V_cr) / (V_tf - V_cr)


@equation("IS 800 8.5.3")
def R_tf(H_q: Force) -> Force:
    """Shear from the anchor force."""
    return H_q / 2


@equation("IS 800 8.5.3")
def M_tf(H_q: Force, d: Length) -> Moment:
    """Moment from the anchor force."""
    return H_q * d / 10


@equation("IS 800 8.5.1")
def R_d(c_e: Length, t_w: Length, f_yw: Stress) -> Force:
    """Shear strength of the web as an upright beam."""
    return c_e * t_w * f_yw / (sqrt(3) * gamma_m0)


@equation("IS 800 8.5.1", symbol="M_qd")
def M_qd_panel(c_e: Length, t_w: Length, f_yw: Stress) -> Moment:
    """Its design moment."""
    return t_w * c_e**2 / 6 * f_yw / gamma_m0


@equation("IS 800 8.5.2", symbol="M_qd")
def M_qd_post(b_e: Length, t_q: Length, f_yq: Stress, c_e: Length) -> Moment:
    """Its design moment, from the weaker pair of flats."""
    return 2 * b_e * t_q * f_yq * c_e / gamma_m0


@equation("IS 800 8.5.1")
def F_tf(M_tf: Moment, c_e: Length) -> Force:
    """Force added to the end stiffener."""
    return M_tf / c_e


@equation("IS 800 8.5.2")
def M_q(M_tf: Moment) -> Moment:
    """Moment on the single end post."""
    return 2 * M_tf / 3


class Anchor(NamedTuple):
    """What the field adds to an end stiffener."""

    force: float = 0.0
    moment: float = 0.0


def _anchor_force(sheet: Sheet, panel: Panel, strength: Strength, reduce: bool) -> float:
    force = sheet.add(H_q, V_p=strength.V_p, V_cr=strength.V_cr)
    if reduce:
        return sheet.add(H_q_reduced, H_q=force, V=panel.shear, V_cr=strength.V_cr, V_tf=strength.V_tf or 0.0)
    return force


def _check_twin_post(sheet: Sheet, section: Section, end: End, shear: float, moment: float) -> None:
    assert end.post and end.stiffener
    web, width = section.web, abs(end.post.at - end.x)
    sheet.note(
        f"The outer pair is {struts.described(end.post, sheet)}. With the web and the inner pair it is a beam."
    )
    sheet.skip("the welds and buckling of the outer end post")
    sheet.check(POST_SHEAR, shear, sheet.add(R_d, c_e=width, t_w=web.thickness, f_yw=web.fy))
    outer, inner = struts.core(sheet, end.post, section), struts.core(Sheet(), end.stiffener, section)
    pairs = [(outer, end.post.plate.fy), (inner, end.stiffener.plate.fy)]
    weaker, f_y = min(pairs, key=lambda pair: pair[0].outstand * pair[0].thickness * pair[1])
    sheet.check(
        POST_MOMENT,
        moment,
        sheet.add(M_qd_post, b_e=weaker.outstand, t_q=weaker.thickness, f_yq=f_y, c_e=width),
    )


def _check_end(
    sheet: Sheet, section: Section, panel: Panel, end: End, field: bool, shear: float, moment: float
) -> Anchor:
    if field and end.post:
        _check_twin_post(sheet, section, end, shear, moment)
        return Anchor()
    if field:
        sheet.note("The end stiffener is a single end post. It needs full-strength welds to both flanges.")
        sheet.skip("the welds between a single end post and the flanges")
        return Anchor(moment=sheet.add(M_q, M_tf=moment))
    sheet.note("The end panel has no field of its own. It spans between the flanges as a beam.")
    length = sheet.given("c_e", panel.spacing or 0.0, Length, "Length of the end panel.")
    beam = {"c_e": length, "t_w": section.web.thickness, "f_yw": section.web.fy}
    sheet.check(PANEL_SHEAR, shear, sheet.add(R_d, **beam))
    sheet.check(PANEL_MOMENT, moment, sheet.add(M_qd_panel, **beam))
    return Anchor(force=sheet.add(F_tf, M_tf=moment, c_e=length))


def check_anchorage(
    sheet: Sheet, analysis: Analysis, strengths: dict[Panel, Strength]
) -> dict[tuple[Panel, str], Anchor]:
    """Check each end if any panel relies on its field, and return what each end stiffener takes from it."""
    if not (relying := [panel for panel, strength in strengths.items() if strength.relies]):
        return {}
    reduce = analysis.job.options.reduce_anchor_force
    source = max(relying, key=lambda panel: round(_anchor_force(Sheet(), panel, strengths[panel], reduce), 3))
    introduction = f"The web relies on a tension field. The largest anchor force comes from: {source.place}."
    topic = sheet.topic("Anchorage of the tension field", introduction, columns=("R_d", "M_qd"))
    force = _anchor_force(topic, source, strengths[source], reduce)
    forces = topic.add(R_tf, H_q=force), topic.add(M_tf, H_q=force, d=analysis.section.web.width)
    anchors = {}
    for panel in analysis.panels:
        for end in panel.ends:
            name = f"{end.side.title()} end" if analysis.envelope else f"{panel.place}, {end.side} end"
            here, field = (
                topic.at(name, end.x if analysis.envelope else None),
                strengths[panel].V_tf is not None,
            )
            anchors[panel, end.side] = _check_end(here, analysis.section, panel, end, field, *forces)
    if not anchors:
        sheet.skip("anchorage of the tension field (no end panel is given)")
    return anchors
