"""Basler and Thürlimann 1961, as reviewed by Cooper 1971."""

from math import pi, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.errors import Fault, InputError
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Area, Length, Moment, Ratio, Stress, unit
from girderlib.model.fields import quoted
from girderlib.theories.bending.section import (
    Whole,
    as_one_steel,
    column_slenderness,
    nu,
    read_number,
    whole_section,
)
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength

f_r = Constant(16.5 * unit("ksi").size, Stress)  # residual stress in the flange
KEPT = 30  # thicknesses of buckled web that work with the flange, in the section behind eq. 1
MOST_SLENDER_TEST = 751


@equation("Basler-Thürlimann")
def c_l(alpha: Ratio, C_b: Ratio) -> Ratio:
    """Lateral buckling stress of the flange, over its yield stress."""
    if alpha**2 <= 2 * C_b:
        return 1 - alpha**2 / (4 * C_b)
    return C_b / alpha**2


@equation("Basler-Thürlimann")
def lambda_t(b_f: Length, t_f: Length, f_yf: Stress, E: Stress) -> Ratio:
    """Relative slenderness of the flange's outstand."""
    return b_f / (2 * t_f) * sqrt(12 * (1 - nu**2) * f_yf / (0.425 * pi**2 * E))


@equation("Basler-Thürlimann")
def c_t(lambda_t: Ratio) -> Ratio:
    """Torsional buckling stress of the flange, over its yield stress."""
    if lambda_t <= 0.45:
        return 1
    if lambda_t <= sqrt(2):
        return 1 - 0.53 * (lambda_t - 0.45) ** 1.36
    return 1 / lambda_t**2


@equation("Cooper")
def c(c_l: Ratio, c_t: Ratio) -> Ratio:
    """Stress at which the flange fails, over its yield stress."""
    return min(c_l, c_t)


@equation("Cooper")
def rho(A_w: Area, A_f: Area) -> Ratio:
    """Area of the web over that of one flange."""
    return A_w / A_f


@equation("Basler-Thürlimann")
def beta_v(rho: Ratio, f_yf: Stress, E: Stress) -> Ratio:
    """Web slenderness above which a yielded flange may buckle into the web."""
    return pi * E * sqrt(rho / (24 * (1 - nu**2) * f_yf * (f_yf + f_r)))


@equation("Cooper 1, 2")
def beta_0(c: Ratio, f_yf: Stress, E: Stress) -> Ratio:
    """Slenderness above which the web buckles before the flange fails."""
    return 5.7 * sqrt(E / (c * f_yf))


@equation("Cooper 1, 2")
def R(rho: Ratio, beta: Ratio, beta_0: Ratio) -> Ratio:
    """Share of the moment that is left when the web has shed its load."""
    if beta <= beta_0:
        return 1
    return max(1 - 0.0005 * rho * (beta - beta_0), 0)


@equation("Cooper 2")
def M_u(c: Ratio, R: Ratio, M_y: Moment) -> Moment:
    """Ultimate moment."""
    return c * R * M_y


@equation("Cooper 3", symbol="M_u")
def M_u_stiffened(c: Ratio, M_y: Moment) -> Moment:
    """Ultimate moment, with a longitudinal stiffener."""
    return c * M_y


def _flange(sheet: Sheet, section: Whole, length: float, moment_factor: float) -> tuple[float, str]:
    """The stress at which the compression flange fails, over its yield stress, and how it fails."""
    panel = section.panel
    if length:
        slenderness = column_slenderness(sheet, section, length)
        sheet.given("C_b", moment_factor, Ratio, "Factor for the moment's variation between the braces.")
        lateral = sheet.add(c_l, alpha=slenderness, C_b=moment_factor)
    else:
        lateral = sheet.given("c_l", 1.0, Ratio, "The flange is braced throughout, so it cannot sway.")
    plate = {"b_f": panel.flange_width, "t_f": panel.flange_thickness, "f_yf": panel.fy_flange, "E": panel.E}
    torsional = sheet.add(c_t, lambda_t=sheet.add(lambda_t, **plate))
    least = sheet.add(c, c_l=lateral, c_t=torsional)
    if least == 1:
        return least, "flange yielding"
    return least, "lateral buckling" if lateral <= torsional else "torsional buckling of the flange"


def strength(
    sheet: Sheet,
    panel: Panel,
    length: float,
    longitudinal_stiffener: bool = False,
    moment_factor: float = 1.0,
) -> Strength:
    if not isinstance(longitudinal_stiffener, bool):
        raise InputError(
            Fault("longitudinal_stiffener", f"{quoted(longitudinal_stiffener)} is not True or False")
        )
    moment_factor = read_number("moment_factor", moment_factor, Ratio, 1, 3)
    section = whole_section(sheet, panel)
    stress, mode = _flange(sheet.topic("Compression flange"), section, length, moment_factor)
    if section.beta > MOST_SLENDER_TEST:
        sheet.warn(f"The web's slenderness is {section.beta:.0f}; no test went beyond {MOST_SLENDER_TEST}.")

    web, left = sheet.topic("Web and ultimate moment"), 1.0
    if longitudinal_stiffener:
        web.note(
            "A stiffener a fifth of the depth below the compression flange keeps the whole web at work. "
            "It is taken to be stocky, stiff and strong enough, and to be held by the transverse stiffeners."
        )
        moment = web.add(M_u_stiffened, c=stress, M_y=section.M_y)
    else:
        steel = {"f_yf": panel.fy_flange, "E": panel.E}
        areas = web.add(rho, A_w=section.A_w, A_f=section.A_f)
        if section.beta > (limit := web.add(beta_v, rho=areas, **steel)):
            sheet.warn(f"The flange may buckle vertically into a web more slender than {limit:.0f}.")
        left = web.add(R, rho=areas, beta=section.beta, beta_0=web.add(beta_0, c=stress, **steel))
        if left < 0.75:
            sheet.warn(f"The web's buckling costs {1 - left:.0%} of the moment; no test lost more than 25%.")
        moment = web.add(M_u, c=stress, R=left, M_y=section.M_y)
    details = section.details(KEPT * panel.thickness if left < 1 else None)
    return Strength(
        "basler-thurlimann",
        as_one_steel(web, section, moment),
        sheet,
        f"{mode}, after the web buckles" if left < 1 else mode,
        details=details | {"flange buckling": stress * section.M_y},
    )
