"""Formulas fitted to exact solutions, to hold against the solver."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.units import Ratio


@equation("Huang eq. 2.8")
def v_circle(m: Ratio) -> Ratio:
    """Shear at buckling, with bending m; each is a share of its critical value when it acts alone."""
    return sqrt(1 - m**2)


@equation("Massonnet")
def gamma_star(alpha: Ratio, delta: Ratio) -> Ratio:
    """Rigidity needed at a fifth of the depth in pure bending, for aspect ratios from 0.5 to 1.5."""
    return 3.87 + 5.1 * alpha + (8.82 + 77.6 * delta) * alpha**2
