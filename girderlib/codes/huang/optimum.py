"""The optimum rigidities that Huang collects, as printed. No check uses them.

Each is E I / (Dp D), except 3.14 and 6.4, which have the spacing in place of D. In 3.2 and 3.3 the aspect ratio
is that of the whole panel, with one stiffener at its middle: that reading is derived.
"""

from girderlib.calc.equation import equation
from girderlib.calc.units import Ratio

COLLAPSE_FACTORS = {2: 3, 3: 4, 4: 6, 5: 7}  # n of eq. 4.4, for a stiffener at D over the key


@equation("Huang 3.2", symbol="gamma")
def central_bending(alpha: Ratio) -> Ratio:
    """One central transverse stiffener, in bending, for aspect ratios of 0.6 to 0.935."""
    return 6.2 - 12.7 * alpha + 6.5 * alpha**2


@equation("Huang 3.3", symbol="gamma")
def central_shear(alpha: Ratio) -> Ratio:
    """One central transverse stiffener, in shear, for aspect ratios of 0.5 to 2."""
    return 5.4 / alpha * (2 / alpha + 2.5 / alpha**2 - 1 / alpha**3 - 1)


@equation("Huang 3.14", symbol="gamma")
def spaced_shear(alpha: Ratio) -> Ratio:
    """Evenly spaced transverse stiffeners, in shear, for aspect ratios of 0.2 to 1."""
    return 28 / alpha**2 - 20


@equation("Huang 6.4", symbol="gamma")
def one_sided_shear(alpha: Ratio) -> Ratio:
    """One-sided transverse stiffeners, in shear. No range is stated; it is negative above 1.69."""
    return 21.5 / alpha**2 - 7.5


@equation("Huang 4.1", symbol="gamma")
def fifth_bending(alpha: Ratio, delta: Ratio) -> Ratio:
    """A longitudinal stiffener at D/5, in bending, for aspect ratios of 0.5 to 1.5."""
    return 3.87 + 5.1 * alpha + (8.82 + 77.6 * delta) * alpha**2


@equation("Huang 4.2", symbol="gamma")
def quarter_bending(alpha: Ratio, delta: Ratio) -> Ratio:
    """A longitudinal stiffener at D/4, in bending, for aspect ratios up to 1.6."""
    return (12.6 + 50 * delta) * alpha**2 - 3.4 * alpha**3


@equation("Huang 4.3", symbol="gamma")
def middle_shear(alpha: Ratio) -> Ratio:
    """A longitudinal stiffener at D/2, in shear, for aspect ratios of 0.5 to 2."""
    return 5.4 * alpha**2 * (2 * alpha + 2.5 * alpha**2 - alpha**3 - 1)


@equation("Huang 5.1", symbol="gamma")
def crossed_shear_as_read(alpha: Ratio) -> Ratio:
    """A longitudinal stiffener at D/2 between transverse ones, in shear. Suspect: it falls with length."""
    return 11.25 / alpha**2


@equation("Huang 5.1", symbol="gamma")
def crossed_shear_inverted(alpha: Ratio) -> Ratio:
    """A longitudinal stiffener at D/2 between transverse ones, in shear: the likely form, unconfirmed."""
    return 11.25 * alpha**2


@equation("Huang 4.4")
def gamma_u(n: Ratio, gamma: Ratio) -> Ratio:
    """Rigidity that keeps a longitudinal stiffener straight up to collapse."""
    return n * gamma
