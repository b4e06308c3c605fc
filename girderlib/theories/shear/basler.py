"""Basler's tension field, which the flanges are too flexible to anchor: as published, and as corrected."""

from math import atan, sqrt

from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Ratio
from girderlib.theories.panel import Panel
from girderlib.theories.shear.buckling import buckle
from girderlib.theories.shear.field import YIELDS, V_u, s
from girderlib.theories.shear.flanges import without_covers
from girderlib.theories.strength import Strength


@equation("Basler 1961")
def phi(alpha: Ratio) -> Angle:
    """Slope of the band, half that of the diagonal."""
    return atan(1 / alpha) / 2


@equation("Rockey and Škaloud eq. 2")
def V_t(V_p: Force, v: Ratio, alpha: Ratio) -> Force:
    """Shear carried by the tension field."""
    if v >= 1:
        return 0
    return V_p * sqrt(3) / 2 * (1 - v) / sqrt(1 + alpha**2)


@equation("Gaylord 1963", symbol="V_t")
def V_t_true(V_p: Force, v: Ratio, alpha: Ratio) -> Force:
    """Shear carried by the band alone."""
    if v >= 1:
        return 0
    return V_p * sqrt(3) / 2 * (1 - v) / (sqrt(1 + alpha**2) + alpha)


def _strength(name: str, tension: Equation, sheet: Sheet, panel: Panel, inelastic: str) -> Strength:
    without_covers(sheet, panel)
    web = buckle(sheet, panel, "pinned", inelastic)
    part, details, slope = sheet.topic("Tension field"), web.details, None
    if web.v < 1:
        slope = part.add(phi, alpha=web.alpha)
        details["band width"] = part.add(s, d=panel.depth, b=panel.length, phi=slope)
    field = part.add(tension, V_p=web.V_p, v=web.v, alpha=web.alpha)
    value = sheet.topic("Strength").add(V_u, V_cr=web.V_cr, V_t=field)
    mode = "band yields" if web.v < 1 else YIELDS
    return Strength(name, value, sheet, mode, {"buckling": web.V_cr, "tension field": field}, details, slope)


def published(sheet: Sheet, panel: Panel, *, inelastic: str = "B") -> Strength:
    return _strength("basler", V_t, sheet, panel, inelastic)


def true(sheet: Sheet, panel: Panel, *, inelastic: str = "B") -> Strength:
    return _strength("true-basler", V_t_true, sheet, panel, inelastic)
