"""Chern and Ostapenko's sum of buckling, a band with a weaker field beside it, and frame action."""

from math import cos, sin

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Length, Ratio, Stress
from girderlib.theories.panel import Panel
from girderlib.theories.shear.buckling import buckle, sigma_t
from girderlib.theories.shear.field import YIELDS, V_u_framed, best_slope, s
from girderlib.theories.shear.flanges import V_f, plastic_moment
from girderlib.theories.strength import Strength


@equation("Chern and Ostapenko 1969")
def V_t(d: Length, t: Length, sigma_t: Stress, phi: Angle, rho: Ratio, alpha: Ratio) -> Force:
    """Shear carried by the tension field."""
    return d * t * sigma_t / 2 * (sin(2 * phi) - (1 - rho) * alpha * (1 - cos(2 * phi)))


def strength(sheet: Sheet, panel: Panel, *, inelastic: str = "O", rho: float = 0.5) -> Strength:
    d, t, f_yw = panel.depth, panel.thickness, panel.fy_web
    web = buckle(sheet, panel, "clamped", inelastic)
    if web.x > 0.5:
        sheet.warn("This web buckles inelastically, where Chern and Ostapenko's formulas are unconfirmed.")

    def shear(phi: float) -> float:
        return V_t.floats(d, t, sigma_t.floats(f_yw, web.tau_cr, phi), phi, rho, web.alpha)

    part, details, slope = sheet.topic("Tension field"), web.details, None
    if web.v < 1:
        part.given("rho", rho, Ratio, "Tension beside the band, as a share of that within it.")
        slope = best_slope(part, shear, r"V_{\text{t}}(\phi)")
        stress = part.add(sigma_t, f_yw=f_yw, tau_cr=web.tau_cr, phi=slope)
        details["band width"] = max(part.add(s, d=d, b=panel.length, phi=slope), 0.0)
        field = part.add(V_t, d=d, t=t, sigma_t=stress, phi=slope, rho=rho, alpha=web.alpha)
    else:
        field = part.given("V_t", 0.0, Force, "The web yields before it buckles, so no band forms.")
    part = sheet.topic("Frame action")
    sway = part.add(V_f, M_pf=plastic_moment(part, panel), b=panel.length)
    value = sheet.topic("Strength").add(V_u_framed, V_cr=web.V_cr, V_t=field, V_f=sway)
    mode = f"{'band yields' if web.v < 1 else YIELDS}, frame sways"
    parts = {"buckling": web.V_cr, "tension field": field, "frame": sway}
    return Strength("chern-ostapenko", value, sheet, mode, parts, details, slope)
