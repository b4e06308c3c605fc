"""Fukumoto 1971: lateral collapse, and the effective breadth of a buckled web."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length, Modulus, Moment, Ratio
from girderlib.theories.bending.section import (
    as_one_steel,
    column_slenderness,
    read_number,
    warn_if_untested,
    whole_section,
)
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength

OBSERVED_BREADTH = 30.0  # web thicknesses: the low end of the 30 to 35 seen at failure


@equation("Fukumoto 2.2.4, 2.2.6")
def M_cr(alpha: Ratio, M_y: Moment) -> Moment:
    """Moment at lateral collapse."""
    if alpha <= sqrt(2):
        return (1 - alpha**2 / 4) * M_y
    return M_y / alpha**2


@equation("")
def H(h: Length) -> Length:
    """Depth of web in compression."""
    return h / 2


@equation("Fukumoto 2.2.1")
def h_e(n: Ratio, t_w: Length, H: Length) -> Length:
    """Effective breadth of the web."""
    return min(n * t_w, H)


@equation("Fukumoto 2.2.1")
def S_e(H: Length, h_e: Length, t_w: Length, b_f: Length, t_f: Length) -> Modulus:
    """Moment of the compressive stresses per unit of edge stress, with the effective breadth."""
    return (t_w / 3 * (H**3 - (H - h_e) ** 3) + b_f * t_f * (H + t_f / 2) ** 2) / (H + t_f)


@equation("Fukumoto 2.2.1")
def S_c(H: Length, t_w: Length, b_f: Length, t_f: Length) -> Modulus:
    """Moment of the compressive stresses per unit of edge stress, with the whole web."""
    return (t_w / 3 * H**3 + b_f * t_f * (H + t_f / 2) ** 2) / (H + t_f)


@equation("Fukumoto 2.2.1")
def K(S_c: Modulus, S_e: Modulus) -> Ratio:
    """Stress concentration in the flange."""
    return S_c / S_e


@equation("")
def M_u(M_cr: Moment, K: Ratio) -> Moment:
    """Ultimate moment, at which the concentrated stress collapses the flange."""
    return M_cr / K


def strength(
    sheet: Sheet, panel: Panel, length: float, effective_breadth: float | bool | None = None
) -> Strength:
    """`effective_breadth` is in web thicknesses, or True for the breadth that was observed."""
    section = whole_section(sheet, panel)
    part, kept = sheet.topic("Lateral collapse"), None
    slenderness = column_slenderness(part, section, length)
    moment = part.add(M_cr, alpha=slenderness, M_y=section.M_y)
    details = {"flange buckling": moment}
    warn_if_untested(sheet, "The flange's relative slenderness", slenderness, 0.9, 1.33)
    warn_if_untested(sheet, "The web's slenderness", section.beta, 130, 164)

    if effective_breadth is not None and effective_breadth is not False:
        given = OBSERVED_BREADTH if effective_breadth is True else effective_breadth
        part = sheet.topic("Effective breadth", "The buckled web works only near the flange.")
        n = read_number("effective_breadth", given, Ratio, 1, 1000)
        part.given("n", n, Ratio, "Effective breadth, in web thicknesses.")
        warn_if_untested(sheet, "The effective breadth in web thicknesses", n, 30, 35)
        web = {"H": part.add(H, h=panel.depth), "t_w": panel.thickness}
        plates = {"b_f": panel.flange_width, "t_f": panel.flange_thickness, **web}
        kept = part.add(h_e, n=n, **web)
        concentration = part.add(K, S_c=part.add(S_c, **plates), S_e=part.add(S_e, h_e=kept, **plates))
        moment = part.add(M_u, M_cr=moment, K=concentration)
        details["stress concentration"] = concentration
    mode = "lateral buckling" if length else "flange yielding"
    return Strength(
        "fukumoto", as_one_steel(part, section, moment), sheet, mode, details=section.details(kept) | details
    )
