"""Steel, load combinations, and the step from nominal to available strength."""

from math import inf
from typing import NamedTuple

from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Flow, Force, Moment, Ratio, Stress, unit
from girderlib.model.loading import Factors
from girderlib.model.steel import Grade

INCH, KSI = unit("in").size, unit("ksi").size
E = Constant(29_000 * KSI, Stress)

GRADES = {
    "A36": Grade("A36", ((8 * INCH, 36 * KSI, 58 * KSI), (inf, 32 * KSI, 58 * KSI))),
    "A572-50": Grade("A572-50", ((4 * INCH, 50 * KSI, 65 * KSI),)),
    "A992": Grade.uniform("A992", 50 * KSI, 65 * KSI),
}

# ASCE 7, 2.3.1 and 2.4.1. A live load may be a roof's, so half the wind joins it in full.
STRENGTH = {
    "LRFD": (
        Factors(dead=1.4, helping_dead=0.9),
        Factors(dead=1.2, helping_dead=0.9, live=1.6, other_live=1.6),
        Factors(dead=1.2, helping_dead=0.9, live=1.6, other_live=1.0, wind=0.5),
        Factors(dead=1.2, helping_dead=0.9, live=1.0, other_live=1.0, wind=1.0),
    ),
    "ASD": (
        Factors(dead=1.0, helping_dead=1.0, live=1.0, other_live=1.0),
        Factors(dead=1.0, helping_dead=1.0, live=0.75, other_live=0.75, wind=0.45),
        Factors(dead=1.0, helping_dead=0.6, wind=0.6),
    ),
}
SERVICE = (
    Factors(dead=0.0, helping_dead=0.0, live=1.0, other_live=1.0),
    Factors(dead=0.0, helping_dead=0.0, wind=0.6),
)


@equation("AISC 360 B3-1", symbol="R_c")
def R_lrfd(phi: Ratio, R_n: Force) -> Force:
    """Design strength."""
    return phi * R_n


@equation("AISC 360 B3-2", symbol="R_c")
def R_asd(Omega: Ratio, R_n: Force) -> Force:
    """Allowable strength."""
    return R_n / Omega


@equation("AISC 360 B3-1", symbol="M_c")
def M_lrfd(phi: Ratio, M_n: Moment) -> Moment:
    """Design strength."""
    return phi * M_n


@equation("AISC 360 B3-2", symbol="M_c")
def M_asd(Omega: Ratio, M_n: Moment) -> Moment:
    """Allowable strength."""
    return M_n / Omega


@equation("AISC 360 B3-1", symbol="q_c")
def q_lrfd(phi: Ratio, q_n: Flow) -> Flow:
    """Design strength."""
    return phi * q_n


@equation("AISC 360 B3-2", symbol="q_c")
def q_asd(Omega: Ratio, q_n: Flow) -> Flow:
    """Allowable strength."""
    return q_n / Omega


V_lrfd, V_asd = (each.named("V_c", R_n="V_n") for each in (R_lrfd, R_asd))


class LimitState(NamedTuple):
    phi: float
    Omega: float
    lrfd: Equation = R_lrfd
    asd: Equation = R_asd

    def factor(self, method: str) -> float:
        return self.phi if method == "LRFD" else 1 / self.Omega

    def available(self, sheet: Sheet, method: str, nominal: float) -> float:
        name = self.lrfd.arguments[1]
        if method == "LRFD":
            return sheet.add(self.lrfd, phi=self.phi, **{name: nominal})
        return sheet.add(self.asd, Omega=self.Omega, **{name: nominal})


FLEXURE = LimitState(0.90, 1.67, M_lrfd, M_asd)
SHEAR = LimitState(0.90, 1.67, V_lrfd, V_asd)
MEMBER = LimitState(0.90, 1.67)  # struts, ties, J10.1 and J10.5
LOCAL_YIELD = LimitState(1.00, 1.50)
ABRUPT = LimitState(0.75, 2.00)  # crippling, bearing and rupture
SWAY = LimitState(0.85, 1.76)
WELD = LimitState(0.75, 2.00, q_lrfd, q_asd)
