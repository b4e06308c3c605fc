"""Steel, load factors, and the buckling curves."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Ratio, Stress
from girderlib.codes.en1993.options import EN1993Options
from girderlib.model.loading import Factors
from girderlib.model.steel import Grade

E = Constant(210_000, Stress)
G = Constant(81_000, Stress)
f_0 = Constant(235, Stress)
CURVE_C, CURVE_D = 0.49, 0.76

# 1-1 Table 3.1: fy and fu up to 40 mm, and up to 80 mm.
_TABLE = {
    "S235": ((235.0, 360.0), (215.0, 360.0)),
    "S275": ((275.0, 430.0), (255.0, 410.0)),
    "S355": ((355.0, 490.0), (335.0, 470.0)),
    "S420": ((420.0, 520.0), (390.0, 500.0)),
    "S460": ((460.0, 540.0), (430.0, 530.0)),
}
GRADES = {name: Grade(name, ((40, *thin), (80, *thick))) for name, (thin, thick) in _TABLE.items()}


def combinations(options: EN1993Options, dead: float, variable: float) -> tuple[Factors, ...]:
    """EN 1990 (6.10); with factors of 1, the characteristic combination (6.14b)."""
    other, wind = round(variable * options.psi_live, 9), round(variable * options.psi_wind, 9)
    return (
        Factors(dead, 1.0, variable, other),
        Factors(dead, 1.0, variable, other, wind),
        Factors(dead, 1.0, other, other, variable),
    )


def snapped(ratio: float) -> float:
    """Rounded near the tenth place, as a float or an array, so that round-off never picks a branch."""
    return ratio + 2.0**20 - 2.0**20


@equation("EN 1993 1-1 Table 5.2")
def epsilon(f_y: Stress) -> Ratio:
    """Yield stress ratio."""
    return sqrt(f_0 / f_y)


@equation("EN 1993 1-1 6.3.1.2")
def Phi(alpha: Ratio, lambda_: Ratio) -> Ratio:
    """Buckling curve."""
    return 0.5 * (1 + alpha * (lambda_ - 0.2) + lambda_**2)


@equation("EN 1993 1-1 6.3.1.2")
def chi(Phi: Ratio, lambda_: Ratio) -> Ratio:
    """Reduction for buckling."""
    return min(1 / (Phi + sqrt(Phi**2 - lambda_**2)), 1)


epsilon_w = epsilon.named("epsilon_w", "Yield stress ratio of the web.", f_y="f_yw")
epsilon_f = epsilon.named("epsilon_f", "Yield stress ratio of the flange.", f_y="f_yf")
