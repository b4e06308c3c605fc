"""Shear buckling of the web, which every theory starts from, and the stress that then yields it."""

from math import pi, sin, sqrt
from typing import NamedTuple

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Angle, Force, Length, Ratio, Stress
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength

nu = Constant(0.3)


@equation("Geometry")
def alpha(b: Length, d: Length) -> Ratio:
    """Aspect ratio of the panel."""
    return b / d


@equation("von Mises")
def tau_y(f_yw: Stress) -> Stress:
    """Yield stress in shear."""
    return f_yw / sqrt(3)


@equation("Tresca", symbol="tau_y")
def tau_y_tresca(f_yw: Stress) -> Stress:
    """Yield stress in shear."""
    return f_yw / 2


@equation("Statics")
def V_p(d: Length, t: Length, tau_y: Stress) -> Force:
    """Plastic shear of the web."""
    return d * t * tau_y


@equation("Timoshenko", symbol="k")
def k_pinned(alpha: Ratio) -> Ratio:
    """Buckling coefficient, all four edges pinned."""
    if alpha >= 1:
        return 5.34 + 4 / alpha**2
    return 4 + 5.34 / alpha**2


@equation("Fujii eq. 2.1.2", symbol="k")
def k_clamped(alpha: Ratio) -> Ratio:
    """Buckling coefficient, clamped at the flanges and pinned at the stiffeners."""
    if alpha > 1:
        return 8.98 + 6.18 / alpha**2 - 2.88 / alpha**3
    return 5.34 / alpha**2 + 6.55 / alpha - 13.71 + 14.10 * alpha


@equation("Fujii eq. 2.1.1")
def tau_e(k: Ratio, E: Stress, t: Length, d: Length) -> Stress:
    """Elastic buckling stress."""
    return k * pi**2 * E / (12 * (1 - nu**2)) * (t / d) ** 2


@equation("Definition")
def x(tau_e: Stress, tau_y: Stress) -> Ratio:
    """Elastic buckling stress as a share of yield."""
    return tau_e / tau_y


@equation("Rockey and Škaloud eq. 14", symbol="v")
def v_P(x: Ratio) -> Ratio:
    """Buckling stress as a share of yield, for steel that is elastic up to half of yield."""
    if x > 0.5:
        return 1 - 0.25 / x
    return x


@equation("Rockey and Škaloud eq. 13", symbol="v")
def v_Q(x: Ratio) -> Ratio:
    """Buckling stress as a share of yield, for steel that is elastic up to 0.8 of yield."""
    if x > 0.8:
        return 1 - 0.16 / x
    return x


@equation("Basler 1961", symbol="v")
def v_B(x: Ratio) -> Ratio:
    """Buckling stress as a share of yield, with no strain hardening."""
    if x > 0.8:
        return min(sqrt(0.8 * x), 1)
    return x


@equation("Basler 1961", symbol="v")
def v_B_uncapped(x: Ratio) -> Ratio:
    """Buckling stress as a share of yield, with strain hardening."""
    if x > 0.8:
        return sqrt(0.8 * x)
    return x


@equation("Chern and Ostapenko 1969", symbol="v")
def v_O(x: Ratio) -> Ratio:
    """Buckling stress as a share of yield, with strain hardening."""
    if x < 0.5:
        return x
    if 1 / sqrt(x) > 0.58:
        return 1 - 0.615 * (1 / sqrt(x) - 0.58) ** 1.18
    return 1 + 4.3 * (0.58 - 1 / sqrt(x)) ** 1.56


@equation("Definition", symbol="v")
def v_elastic(x: Ratio) -> Ratio:
    """Buckling stress as a share of yield, as if the steel stayed elastic."""
    return x


@equation("Definition")
def tau_cr(v: Ratio, tau_y: Stress) -> Stress:
    """Buckling stress."""
    return v * tau_y


@equation("Statics")
def V_cr(tau_cr: Stress, d: Length, t: Length) -> Force:
    """Shear carried when the web buckles."""
    return tau_cr * d * t


@equation("Rockey and Škaloud eq. 7")
def sigma_t(f_yw: Stress, tau_cr: Stress, phi: Angle) -> Stress:
    """Tension that, added to the buckling stress, yields the web."""
    if sqrt(3) * tau_cr >= f_yw:
        return 0
    return sqrt(f_yw**2 + tau_cr**2 * ((1.5 * sin(2 * phi)) ** 2 - 3)) - 1.5 * tau_cr * sin(2 * phi)


EDGES = {"pinned": k_pinned, "clamped": k_clamped}
RULES = {"P": v_P, "Q": v_Q, "B": v_B, "B-uncapped": v_B_uncapped, "O": v_O, "elastic": v_elastic}


class Web(NamedTuple):
    """The web at the moment it buckles."""

    alpha: float
    V_p: float
    x: float
    v: float
    tau_cr: float
    V_cr: float

    @property
    def details(self) -> dict[str, float]:
        return {"plastic shear": self.V_p, "buckling stress": self.tau_cr, "buckling ratio": self.v}


def elastic(sheet: Sheet, panel: Panel, flanges: str, tresca: bool = False) -> tuple[float, ...]:
    """The aspect ratio, the yield stress in shear, the plastic shear, and elastic buckling over yield."""
    d, t = panel.depth, panel.thickness
    aspect = sheet.add(alpha, b=panel.length, d=d)
    at_yield = sheet.add(tau_y_tresca if tresca else tau_y, f_yw=panel.fy_web)
    plastic = sheet.add(V_p, d=d, t=t, tau_y=at_yield)
    stress = sheet.add(tau_e, k=sheet.add(EDGES[flanges], alpha=aspect), E=panel.E, t=t, d=d)
    return aspect, at_yield, plastic, sheet.add(x, tau_e=stress, tau_y=at_yield)


def buckle(sheet: Sheet, panel: Panel, flanges: str, inelastic: str, tresca: bool = False) -> Web:
    part = sheet.topic("Buckling")
    aspect, at_yield, plastic, share = elastic(part, panel, flanges, tresca)
    v = part.add(RULES[inelastic], x=share)
    stress = part.add(tau_cr, v=v, tau_y=at_yield)
    shear = part.add(V_cr, tau_cr=stress, d=panel.depth, t=panel.thickness)
    return Web(aspect, plastic, share, v, stress, shear)


def strength(sheet: Sheet, panel: Panel, *, flanges: str = "pinned", inelastic: str = "B") -> Strength:
    web = buckle(sheet, panel, flanges, inelastic)
    mode = "elastic buckling" if web.v == web.x else "web yields" if web.v >= 1 else "inelastic buckling"
    return Strength(
        "buckling", web.V_cr, sheet, mode, {"buckling": web.V_cr, "tension field": 0.0}, web.details
    )
