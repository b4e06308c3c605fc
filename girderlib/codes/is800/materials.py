"""Steel, partial factors and load factors."""

from math import inf, nextafter, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Ratio, Stress
from girderlib.model.loading import Factors
from girderlib.model.steel import Grade

E = Constant(200_000, Stress)
G = Constant(76_900, Stress)
mu = Constant(0.3)
f_0 = Constant(250, Stress)
gamma_m0 = Constant(1.10)
gamma_m1 = Constant(1.25)


def _grade(name: str, thin: float, middle: float, thick: float, fu: float) -> Grade:
    return Grade(name, ((nextafter(20, 0), thin, fu), (40, middle, fu), (inf, thick, fu)))


# Table 1 (IS 2062). Plates of exactly 20 and 40 mm belong to the middle column.
_TABLE_1 = {
    ("E165", "Fe 290"): (165.0, 165.0, 165.0, 290.0),
    ("E250", "Fe 410"): (250.0, 240.0, 230.0, 410.0),
    ("E300", "Fe 440"): (300.0, 290.0, 280.0, 440.0),
    ("E350", "Fe 490"): (350.0, 330.0, 320.0, 490.0),
    ("E410", "Fe 540"): (410.0, 390.0, 380.0, 540.0),
    ("E450", "E450 D"): (450.0, 430.0, 420.0, 570.0),
    ("E450 E",): (450.0, 430.0, 420.0, 590.0),
}
GRADES = {name: _grade(names[0], *stresses) for names, stresses in _TABLE_1.items() for name in names}

# Table 4.
STRENGTH = (
    Factors(dead=1.5, helping_dead=0.9, live=1.5, other_live=1.05),
    Factors(dead=1.2, helping_dead=0.9, live=1.2, other_live=1.05, wind=0.6),
    Factors(dead=1.2, helping_dead=0.9, live=1.2, other_live=0.53, wind=1.2),
    Factors(dead=1.5, helping_dead=0.9, wind=1.5),
)
SERVICE = (
    Factors(dead=1.0, helping_dead=1.0, live=1.0, other_live=1.0),
    Factors(dead=1.0, helping_dead=1.0, live=0.8, other_live=0.8, wind=0.8),
    Factors(dead=1.0, helping_dead=1.0, wind=1.0),
)


@equation("IS 800 Table 2")
def epsilon(f_y: Stress) -> Ratio:
    """Yield stress ratio."""
    return sqrt(f_0 / f_y)


epsilon_w = epsilon.named("epsilon_w", "Yield stress ratio of the web.", f_y="f_yw")
epsilon_f = epsilon.named("epsilon_f", "Yield stress ratio of the flange.", f_y="f_yf")
epsilon_q = epsilon.named("epsilon_q", "Yield stress ratio of the stiffener.", f_y="f_yq")
