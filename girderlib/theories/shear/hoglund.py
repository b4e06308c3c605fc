"""Höglund's rotated stress field, which fills the web and is anchored at the girder's ends."""

from math import atan, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Length, Ratio, Stress
from girderlib.theories.panel import Panel
from girderlib.theories.shear.buckling import Web, elastic
from girderlib.theories.shear.field import YIELDS
from girderlib.theories.shear.flanges import without_covers
from girderlib.theories.strength import Strength


@equation("Höglund 1997")
def lambda_w(x: Ratio) -> Ratio:
    """Relative slenderness of the web."""
    return 1 / sqrt(x)


@equation("Rotated stress field", symbol="chi")
def chi_ideal(lambda_w: Ratio) -> Ratio:
    """Share of the plastic shear that a perfect web carries."""
    if lambda_w <= 1:
        return 1
    return 3**0.25 / lambda_w * sqrt(sqrt(1 - 1 / (4 * lambda_w**4)) - 1 / (2 * sqrt(3) * lambda_w**2))


@equation("Höglund 1997", symbol="chi")
def chi_rigid(lambda_w: Ratio, eta: Ratio) -> Ratio:
    """Share of the plastic shear that the web carries, with rigid end posts."""
    if lambda_w >= 1.08:
        return 1.37 / (0.7 + lambda_w)
    return min(eta, 0.83 / lambda_w)


@equation("Höglund 1997", symbol="chi")
def chi_non_rigid(lambda_w: Ratio, eta: Ratio) -> Ratio:
    """Share of the plastic shear that the web carries, with non-rigid end posts."""
    return min(eta, 0.83 / lambda_w)


@equation("Rotated stress field")
def phi(x: Ratio, chi: Ratio) -> Angle:
    """Slope of the principal tension, when the principal compression stays at the buckling stress."""
    return atan(min(x / chi, 1))


@equation("Höglund 1997")
def V_w(chi: Ratio, V_p: Force) -> Force:
    """Shear carried by the web."""
    return chi * V_p


@equation("Höglund 1997")
def c(b: Length, b_f: Length, t_f: Length, f_yf: Stress, t: Length, d: Length, f_yw: Stress) -> Length:
    """Distance between the hinges of a flange."""
    return b * (0.25 + 1.6 * b_f * t_f**2 * f_yf / (t * d**2 * f_yw))


@equation("Höglund 1997")
def V_f(b_f: Length, t_f: Length, f_yf: Stress, c: Length) -> Force:
    """Shear carried by the flanges."""
    return b_f * t_f**2 * f_yf / c


@equation("Höglund 1997")
def V_u(V_w: Force, V_f: Force, eta: Ratio, V_p: Force) -> Force:
    """Ultimate shear."""
    return min(V_w + V_f, eta * V_p)


CURVES = ("rigid", "non-rigid", "ideal")


def strength(
    sheet: Sheet, panel: Panel, *, curve: str = "rigid", frame: bool = True, eta: float = 1.0
) -> Strength:
    without_covers(sheet, panel)
    part = sheet.topic("Web")
    aspect, at_yield, plastic, x = elastic(part, panel, "pinned")
    slenderness = part.add(lambda_w, x=x)
    part.given("eta", eta, Ratio, "Allowance for strain hardening.")
    if curve == "ideal":
        chi = part.add(chi_ideal, lambda_w=slenderness)
    else:
        chi = part.add(chi_rigid if curve == "rigid" else chi_non_rigid, lambda_w=slenderness, eta=eta)
    slope = part.add(phi, x=x, chi=chi)
    value = in_web = part.add(V_w, chi=chi, V_p=plastic)
    # The curves do not separate buckling from what follows: count as buckling all up to the elastic load.
    v = min(x, chi)
    web = Web(aspect, plastic, x, v, v * at_yield, v * plastic)
    parts, hinge = {"buckling": web.V_cr, "tension field": in_web - web.V_cr}, None
    mode = YIELDS if chi >= 1 else "rotated field yields"
    if frame:
        part = sheet.topic("Flanges")
        flange = {"b_f": panel.flange_width, "t_f": panel.flange_thickness, "f_yf": panel.fy_flange}
        apart = part.add(c, b=panel.length, **flange, t=panel.thickness, d=panel.depth, f_yw=panel.fy_web)
        sway = part.add(V_f, **flange, c=apart)
        value = sheet.topic("Strength").add(V_u, V_w=in_web, V_f=sway, eta=eta, V_p=plastic)
        parts["frame"] = value - in_web
        if value > in_web:
            hinge, mode = min(apart, panel.length), f"{mode}, flanges hinge"
    return Strength("hoglund", value, sheet, mode, parts, web.details, slope, hinge)
