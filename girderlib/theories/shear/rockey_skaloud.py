"""Rockey and Škaloud's band along the diagonal, as wide as the flanges can anchor before they hinge."""

from math import acos, atan, cos, pi, sin

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Length, Modulus, Ratio, Stress
from girderlib.theories.panel import Panel
from girderlib.theories.shear.buckling import buckle, sigma_t
from girderlib.theories.shear.field import YIELDS, V_u, V_u_framed
from girderlib.theories.shear.flanges import V_f, plastic_moment, tee_modulus
from girderlib.theories.strength import Strength

_sigma_t = sigma_t.named("sigma_t", phi="theta")


@equation("Geometry")
def theta(d: Length, b: Length) -> Angle:
    """Slope of the diagonal, and so of the band."""
    return atan(d / b)


@equation("Rockey and Škaloud eq. 4")
def d_e(t: Length, v: Ratio) -> Length:
    """Strip of web that bends with the flange."""
    if v < 0.5:
        return 30 * t * (1 - 2 * v)
    return 0


@equation("Rockey and Škaloud eq. 3")
def q(z_f: Modulus, f_yf: Stress, b: Length, t: Length, theta: Angle, sigma_t: Stress) -> Ratio:
    """Strength of the flange against the pull of the band."""
    return 4 * z_f * f_yf / (b**2 * t * sin(theta) ** 2 * sigma_t)


@equation("Rockey and Škaloud eq. 3")
def r(q: Ratio) -> Ratio:
    """Place of the hinge: the root of r³ − r² + q = 0, and no further than mid-panel."""
    if q >= 1 / 8:
        return 0.5
    return (1 + 2 * cos((2 * pi - acos(1 - 13.5 * q)) / 3)) / 3


@equation("Definition")
def c(r: Ratio, b: Length) -> Length:
    """Distance from the corner to the hinge."""
    return r * b


@equation("Geometry")
def s(c: Length, theta: Angle) -> Length:
    """Width of the band."""
    return 2 * c * sin(theta)


@equation("Rockey and Škaloud eq. 9")
def V_t(c: Length, t: Length, sigma_t: Stress, theta: Angle) -> Force:
    """Shear carried by the band."""
    return 2 * c * t * sigma_t * sin(theta) ** 2


def strength(
    sheet: Sheet,
    panel: Panel,
    *,
    flanges: str = "pinned",
    inelastic: str = "P",
    web_strip: bool = True,
    axis: str = "centroid",
    frame: bool = False,
) -> Strength:
    b, t = panel.length, panel.thickness
    web = buckle(sheet, panel, flanges, inelastic)
    part, details = sheet.topic("Tension field"), web.details
    slope = part.add(theta, d=panel.depth, b=b)
    stress = part.add(_sigma_t, f_yw=panel.fy_web, tau_cr=web.tau_cr, phi=slope)
    field, hinge, holds = 0.0, None, True
    if stress > 0:
        strip = part.add(d_e, t=t, v=web.v) if web_strip else part.given("d_e", 0.0, Length, "No web strip.")
        modulus = tee_modulus(part, panel, strip, axis)
        flange = part.add(q, z_f=modulus, f_yf=panel.fy_flange, b=b, t=t, theta=slope, sigma_t=stress)
        hinge, holds = part.add(c, r=part.add(r, q=flange), b=b), flange >= 1 / 4
        details["band width"] = part.add(s, c=hinge, theta=slope)
        field = part.add(V_t, c=hinge, t=t, sigma_t=stress, theta=slope)
    else:
        part.given("V_t", field, Force, "The web yields before it buckles, so no band forms.")

    part = sheet.topic("Frame action")
    if holds:
        part.note("The web cannot hinge the flanges (q is at least 1/4), so they go on to sway as a frame.")
        sway = part.add(V_f, M_pf=plastic_moment(part, panel), b=b)
        if not frame:
            part.note("This is not counted in the strength, nor did the authors count it in their tables.")
    else:
        sway = part.given("V_f", 0.0, Force, "None: the band hinges the flanges, as q is under 1/4.")
    details["frame"] = sway

    part, parts = sheet.topic("Strength"), {"buckling": web.V_cr, "tension field": field}
    if frame:
        value, parts["frame"] = part.add(V_u_framed, V_cr=web.V_cr, V_t=field, V_f=sway), sway
    else:
        value = part.add(V_u, V_cr=web.V_cr, V_t=field)
    if hinge is None:
        return Strength("rockey-skaloud", value, sheet, YIELDS, parts, details)
    mode = "band yields, frame sways" if holds else "band yields, flanges hinge"
    return Strength("rockey-skaloud", value, sheet, mode, parts, details, slope, hinge)
