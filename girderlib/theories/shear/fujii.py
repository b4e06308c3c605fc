"""Fujii's three modes, from flanges that stay straight to flanges that hardly anchor the field."""

from math import atan, pi, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.errors import Fault, InputError
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Length, Moment, Ratio, Stress
from girderlib.theories.panel import Panel
from girderlib.theories.shear.buckling import buckle
from girderlib.theories.shear.flanges import hollow_moment, plastic_moment
from girderlib.theories.strength import Strength

MODES = (
    "mode 1: web yields, flanges hold",
    "mode 2: web yields, flanges hinge",
    "mode 3: band yields, flanges hinge",
)


@equation("Fujii table 2.1.1")
def epsilon(M_pf: Moment, b: Length, t: Length, f_yw: Stress) -> Ratio:
    """Pull that collapses a flange, as a share of the web's yield stress in shear."""
    return 32 * M_pf / (b**2 * t * f_yw)


@equation("Fujii table 2.1.1")
def p(alpha: Ratio, v: Ratio) -> Ratio:
    """A term of mode 3."""
    return 1 + alpha * v


@equation("Fujii table 2.1.1")
def R(alpha: Ratio, p: Ratio) -> Ratio:
    """A term of mode 3."""
    return sqrt(alpha**2 + p**2)


@equation("Fujii table 2.1.1")
def epsilon_3(alpha: Ratio, v: Ratio, p: Ratio, R: Ratio) -> Ratio:
    """Flange strength below which mode 3 governs."""
    return 1 - (alpha + v * p) / R


@equation("Fujii table 2.1.1")
def V_u(V_p: Force, v: Ratio, alpha: Ratio, epsilon: Ratio, epsilon_3: Ratio, R: Ratio) -> Force:
    """Ultimate shear."""
    if epsilon > 1 - v:
        return V_p
    if epsilon > epsilon_3:
        return V_p * ((1 - epsilon) * v + sqrt(1 + v**2 - (1 - epsilon) ** 2)) / (1 + v**2)
    return V_p * (R - (1 - epsilon) * alpha)


@equation("Fujii table 2.1.1")
def phi(v: Ratio, alpha: Ratio, epsilon: Ratio, epsilon_3: Ratio, p: Ratio) -> Angle:
    """Slope of the principal tension."""
    if epsilon > 1 - v:
        return pi / 4
    if epsilon > epsilon_3:
        return atan((v + sqrt(1 + v**2 - (1 - epsilon) ** 2)) / (2 - epsilon))
    return atan(p / alpha) / 2


def _check_shape(flange: str, **sizes: float | None) -> None:
    needed = flange in ("box", "triangle")
    message = f"is needed for a {flange} flange" if needed else 'is only for flange="box" or "triangle"'
    if faults := [Fault(name, message) for name, size in sizes.items() if (size is None) == needed]:
        raise InputError(*faults)


def strength(
    sheet: Sheet,
    panel: Panel,
    *,
    inelastic: str = "P",
    flange: str = "flat",
    flange_depth: float | None = None,
    wall_thickness: float | None = None,
) -> Strength:
    _check_shape(flange, flange_depth=flange_depth, wall_thickness=wall_thickness)
    web = buckle(sheet, panel, "clamped", inelastic, tresca=True)
    part = sheet.topic("Flanges")
    if flange == "flat":
        moment = plastic_moment(part, panel)
    else:
        moment = hollow_moment(part, panel, flange, flange_depth or 0.0, wall_thickness or 0.0)
    anchor = part.add(epsilon, M_pf=moment, b=panel.length, t=panel.thickness, f_yw=panel.fy_web)

    part, v, alpha = sheet.topic("Strength"), web.v, web.alpha
    rise = part.add(p, alpha=alpha, v=v)
    radius = part.add(R, alpha=alpha, p=rise)
    least = part.add(epsilon_3, alpha=alpha, v=v, p=rise, R=radius)
    mode = 0 if anchor > 1 - v else 1 if anchor > least else 2
    part.note(f"The panel fails in {MODES[mode]}.")
    slope = part.add(phi, v=v, alpha=alpha, epsilon=anchor, epsilon_3=least, p=rise)
    value = part.add(V_u, V_p=web.V_p, v=v, alpha=alpha, epsilon=anchor, epsilon_3=least, R=radius)
    buckling = min(web.V_cr, value)  # a rule with strain hardening can put buckling above yield
    parts = {"buckling": buckling, "tension field": value - buckling}
    hinge = panel.length / 2 if mode else None
    return Strength(
        "fujii", value, sheet, MODES[mode], parts, web.details | {"epsilon": anchor}, slope, hinge
    )
