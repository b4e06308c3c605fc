"""What the theories of the tension field have in common."""

from collections.abc import Callable
from math import cos, pi, sin

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Length

YIELDS = "web yields"


@equation("Geometry")
def s(d: Length, b: Length, phi: Angle) -> Length:
    """Width of the band that the stiffeners anchor."""
    return d * cos(phi) - b * sin(phi)


@equation("Statics")
def V_u(V_cr: Force, V_t: Force) -> Force:
    """Ultimate shear."""
    return V_cr + V_t


@equation("Statics", symbol="V_u")
def V_u_framed(V_cr: Force, V_t: Force, V_f: Force) -> Force:
    """Ultimate shear."""
    return V_cr + V_t + V_f


def best_slope(sheet: Sheet, shear: Callable[[float], float], of: str) -> float:
    """The slope of the field, up to 45 degrees, at which `shear` is greatest. `of` is that shear in LaTeX.

    Golden sections close in and a parabola finishes, which takes a dozen trials.
    """
    low, best, high = 1e-9, 0.5, 0.82  # a little past 45 degrees, so that a peak there is bracketed
    at_low, at_best, at_high = shear(low), shear(best), shear(high)
    while high - low > 0.03 * best:
        trial = best + 0.382 * (high - best if high - best > best - low else low - best)
        at_trial = shear(trial)
        if at_trial > at_best:
            best, at_best, trial, at_trial = trial, at_trial, best, at_best
        if trial < best:
            low, at_low = trial, at_trial
        else:
            high, at_high = trial, at_trial
    left, right = (best - low) * (at_best - at_high), (high - best) * (at_best - at_low)
    if min(left, right) > 0:
        best += ((high - best) * right - (best - low) * left) / (2 * (left + right))
    condition = rf"{of} = \max, \quad 0 < \phi \le 45\text{{°}}"
    return sheet.solved("phi", min(best, pi / 4), Angle, "Slope of the field that carries most.", condition)
