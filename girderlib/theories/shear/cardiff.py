"""Porter, Rockey and Evans's sway mechanism, with two hinges in each flange."""

from math import cos, sin, sqrt, tan

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Flow, Force, Length, Moment, Stress
from girderlib.theories.panel import Panel
from girderlib.theories.shear.buckling import buckle, sigma_t
from girderlib.theories.shear.field import YIELDS, V_u_framed, best_slope
from girderlib.theories.shear.flanges import plastic_moment
from girderlib.theories.strength import Strength


@equation("Porter, Rockey and Evans 1975")
def w(sigma_t: Stress, t: Length, phi: Angle) -> Flow:
    """Pull of the band across the flange."""
    return sigma_t * t * sin(phi) ** 2


@equation("Porter, Rockey and Evans 1975")
def c(M_pf: Moment, w: Flow, b: Length) -> Length:
    """Distance between the hinges of a flange."""
    if 4 * M_pf >= w * b**2:
        return b
    return 2 * sqrt(M_pf / w)


@equation("Geometry")
def s(d: Length, b: Length, c: Length, phi: Angle) -> Length:
    """Width of the band, from hinge to hinge."""
    return d * cos(phi) - (b - 2 * c) * sin(phi)


@equation("Porter, Rockey and Evans 1975")
def V_t(w: Flow, d: Length, phi: Angle, b: Length, c: Length) -> Force:
    """Shear carried by the band."""
    return w * (d / tan(phi) - b + c)


@equation("Porter, Rockey and Evans 1975")
def V_f(M_pf: Moment, c: Length) -> Force:
    """Shear carried by the four hinges."""
    return 4 * M_pf / c


def strength(sheet: Sheet, panel: Panel, *, inelastic: str = "B") -> Strength:
    b, d, t, f_yw = panel.length, panel.depth, panel.thickness, panel.fy_web
    web = buckle(sheet, panel, "pinned", inelastic)
    moment = plastic_moment(sheet.topic("Flanges"), panel)

    def shear(phi: float) -> float:
        pull = w.floats(sigma_t.floats(f_yw, web.tau_cr, phi), t, phi)
        hinge = c.floats(moment, pull, b)
        return V_t.floats(pull, d, phi, b, hinge) + V_f.floats(moment, hinge)

    part, details, slope = sheet.topic("Tension field"), web.details, None
    if web.v < 1:
        slope = best_slope(part, shear, r"V_{\text{t}}(\phi) + V_{\text{f}}(\phi)")
        stress = part.add(sigma_t, f_yw=f_yw, tau_cr=web.tau_cr, phi=slope)
        pull = part.add(w, sigma_t=stress, t=t, phi=slope)
        hinge = part.add(c, M_pf=moment, w=pull, b=b)
        details["band width"] = part.add(s, d=d, b=b, c=hinge, phi=slope)
        field = part.add(V_t, w=pull, d=d, phi=slope, b=b, c=hinge)
    else:
        field = part.given("V_t", 0.0, Force, "The web yields before it buckles, so no band forms.")
        hinge = part.given("c", b, Length, "The flanges hinge at the corners.")
    part = sheet.topic("Strength")
    sway = part.add(V_f, M_pf=moment, c=hinge)
    value = part.add(V_u_framed, V_cr=web.V_cr, V_t=field, V_f=sway)
    mode = f"{'band yields' if web.v < 1 else YIELDS}, {'flanges hinge' if hinge < b else 'frame sways'}"
    parts = {"buckling": web.V_cr, "tension field": field, "frame": sway}
    return Strength("cardiff", value, sheet, mode, parts, details, slope, hinge)
