"""Bending strength of the section (8.2.1), and under high shear (9.2.2)."""

from dataclasses import replace
from typing import NamedTuple

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress
from girderlib.codes.is800.classification import (
    SEMI_COMPACT,
    SLENDER,
    flange_class,
    web_class,
    web_slenderness,
)
from girderlib.codes.is800.materials import epsilon_w, gamma_m0
from girderlib.codes.is800.shear_strength import V_d_plastic, V_p, beta_v
from girderlib.model.analysis import Analysis
from girderlib.model.places import Cut
from girderlib.model.properties import Properties

WHOLE = Rule("bending", "Bending", "8.2.1.2", Moment, ("M", "M_d"), "Enlarge the flanges, or deepen the web.")
FLANGES = replace(WHOLE, clause="8.2.1.1")
WITH_SHEAR = replace(
    WHOLE, clause="9.2.2", symbols=("M", "M_dv"), advice="Thicken the web, or enlarge the flanges."
)


@equation("IS 800 8.2.1.1", symbol="M_d")
def M_d_flanges(A_f: Area, f_yf: Stress, h_f: Length) -> Moment:
    """Design moment, from the weaker flange."""
    return A_f * f_yf * h_f / gamma_m0


@equation("IS 800 8.2.1.1")
def y_f(A_1: Area, A_2: Area, h_f: Length) -> Length:
    """Centroid of the two flanges, from flange 1."""
    return A_2 * h_f / (A_1 + A_2)


@equation("IS 800 8.2.1.1")
def I_f(A_1: Area, t_1: Length, A_2: Area, t_2: Length, y_f: Length, h_f: Length) -> Inertia:
    """Second moment of area of the flanges alone."""
    return A_1 * y_f * h_f + (A_1 * t_1**2 + A_2 * t_2**2) / 12


@equation("IS 800 8.2.1.1")
def Z_ef(I_f: Inertia, y_f: Length, h_f: Length, t_1: Length, t_2: Length) -> Modulus:
    """Their elastic modulus."""
    return I_f / max(y_f + t_1 / 2, h_f - y_f + t_2 / 2)


@equation("IS 800 8.2.1.2", symbol="M_d")
def M_d_elastic(Z_e: Modulus, f_y: Stress) -> Moment:
    """Design moment of a semi-compact section."""
    return Z_e * f_y / gamma_m0


@equation("IS 800 8.2.1.2", symbol="M_d")
def M_d_plastic(Z_p: Modulus, Z_e: Modulus, f_y: Stress) -> Moment:
    """Design moment."""
    return min(Z_p, 1.2 * Z_e) * f_y / gamma_m0


@equation("IS 800 9.2.2")
def beta(V: Force, V_d: Force) -> Ratio:
    """Share of the web that shear uses up."""
    if 0.6 * V_d >= V:
        return 0
    return min((2 * V / V_d - 1) ** 2, 1)


@equation("IS 800 9.2.2")
def M_dv(M_d: Moment, beta: Ratio, M_fd: Moment) -> Moment:
    """Design moment under high shear."""
    return min(M_d - beta * (M_d - M_fd), M_d)


M_d_flange_pair = M_d_elastic.named("M_d", "Design moment of semi-compact flanges.", Z_e="Z_ef", f_y="f_yf")
M_fd = M_d_flanges.named("M_fd", "Design moment of the flanges alone.", f_yf="f_y")


class Bending(NamedTuple):
    """`modulus` is βb Zp, or None where the flanges alone carry the moment."""

    M_d: float
    modulus: float | None
    f_y: float
    plastic: bool = False


def _flanges_alone(sheet: Sheet, analysis: Analysis, h_f: float, rank: int) -> Bending:
    top, bottom = analysis.section.top, analysis.section.bottom
    f_y = min(top.fy, bottom.fy)
    if rank < SEMI_COMPACT or analysis.job.options.semi_compact_flange == "uniform":
        weaker = min(top, bottom, key=lambda flange: flange.area * flange.fy)
        return Bending(sheet.add(M_d_flanges, A_f=weaker.area, f_yf=weaker.fy, h_f=h_f), None, f_y)
    pair = {"y_f": sheet.add(y_f, A_1=top.area, A_2=bottom.area, h_f=h_f), "h_f": h_f}
    pair |= {"t_1": top.thickness, "t_2": bottom.thickness}
    modulus = sheet.add(Z_ef, I_f=sheet.add(I_f, A_1=top.area, A_2=bottom.area, **pair), **pair)
    return Bending(sheet.add(M_d_flange_pair, Z_e=modulus, f_y=f_y), None, f_y)


def _whole_section(sheet: Sheet, analysis: Analysis, properties: Properties, rank: int) -> Bending:
    section = analysis.section
    lowest = min(section.web.fy, section.top.fy, section.bottom.fy)
    f_y = sheet.given("f_y", lowest, Stress, "Lowest yield stress of the three plates.")
    if rank >= SEMI_COMPACT:
        return Bending(sheet.add(M_d_elastic, Z_e=properties.Z_e, f_y=f_y), properties.Z_e, f_y)
    return Bending(
        sheet.add(M_d_plastic, Z_p=properties.Z_p, Z_e=properties.Z_e, f_y=f_y), properties.Z_p, f_y, True
    )


def _check_with_shear(
    sheet: Sheet, analysis: Analysis, cuts: list[Cut], bending: Bending, h_f: float
) -> None:
    web, smaller = analysis.section.web, min(analysis.section.top.area, analysis.section.bottom.area)
    design_shear = sheet.add(V_d_plastic, V_n=sheet.add(V_p, d=web.width, t_w=web.thickness, f_yw=web.fy))
    flanges = M_fd.floats(smaller, bending.f_y, h_f)

    def ratio(moment: float, shear: float) -> float:
        return abs(moment) / M_dv.floats(bending.M_d, beta.floats(shear, design_shear), flanges)

    if any(panel.shear > 0.6 * design_shear for panel in analysis.panels):
        worst = analysis.worst_cut(
            1 if cuts[0].moment >= 0 else -1, ratio, (0.6 * design_shear, design_shear)
        )
        if worst and ratio(worst.moment, worst.shear) > ratio(cuts[0].moment, cuts[0].shear) * (1 + 1e-9):
            cuts = [*cuts, worst]
    for cut in cuts:
        here = sheet.at(cut.place, cut.x)
        moment = here.given("M", abs(cut.moment), Moment, "Factored moment.")
        share = here.add(beta, V=here.given("V", cut.shear, Force, "Greatest shear there."), V_d=design_shear)
        if share:
            here.add(M_fd, A_f=smaller, f_yf=bending.f_y, h_f=h_f)
            here.check(WITH_SHEAR, moment, here.add(M_dv, M_d=bending.M_d, beta=share, M_fd=flanges))
        else:
            here.check(WHOLE, moment, bending.M_d)


def check_bending(sheet: Sheet, analysis: Analysis, properties: Properties) -> dict[int, Bending]:
    """Check each sign of moment that occurs, and return its strength."""
    web, flanges = analysis.section.web, flange_class(sheet, analysis)
    by_sign: dict[int, list[Cut]] = {}
    for cut in analysis.cuts:
        by_sign.setdefault(1 if cut.moment >= 0 else -1, []).append(cut)
    strengths = {}
    for sign, cuts in by_sign.items():
        topic = sheet.topic("Bending" if sign > 0 else "Bending, hogging", columns=("M", "V"))
        ratio, epsilon = (
            topic.add(web_slenderness, d=web.width, t_w=web.thickness),
            topic.add(epsilon_w, f_y=web.fy),
        )
        stocky = at_most(ratio, topic.add(beta_v, epsilon_w=epsilon))
        if stocky and (rank := web_class(topic, analysis, properties, sign, epsilon)) < SLENDER:
            topic.note("The web is stocky, so the whole section carries the moment.")
            strengths[sign] = bending = _whole_section(topic, analysis, properties, max(rank, flanges))
        else:
            topic.note("The web is thin, so the flanges carry all the moment and the web all the shear.")
            strengths[sign] = bending = _flanges_alone(topic, analysis, properties.h_f, flanges)
        if bending.plastic:
            _check_with_shear(topic, analysis, cuts, bending, properties.h_f)
            continue
        for cut in cuts:
            here = topic.at(cut.place, cut.x)
            moment = here.given("M", abs(cut.moment), Moment, "Factored moment.")
            here.check(WHOLE if bending.modulus else FLANGES, moment, bending.M_d)
    return strengths
