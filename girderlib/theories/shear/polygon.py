"""Fujii's polygon of the moments and shears that a panel can carry together."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import cos, pi, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Moment, Ratio, Stress, System
from girderlib.theories.panel import Panel, read_values
from girderlib.theories.shear import fujii
from girderlib.theories.shear.flanges import without_covers
from girderlib.theories.shear.inputs import open_sheet

Point = tuple[float, float]

SLENDEREST = 382  # girder G9 of Fujii's table 2.1.4
_STEPS = 24


@equation("Fujii 2.1")
def M_fp(d: Length, b_f: Length, t_f: Length, f_yf: Stress) -> Moment:
    """Moment that yields the flanges, with no help from the web."""
    return (d + t_f) * b_f * t_f * f_yf


@equation("Fujii 2.1")
def V_uo(V_p: Force, v: Ratio, alpha: Ratio, R: Ratio) -> Force:
    """Ultimate shear when the flanges anchor nothing."""
    if alpha > (1 - v**2) / (v * (1 + v**2)):
        return V_p * 2 * v / (1 + v**2)
    return V_p * (R - alpha)


@equation("Fujii 2.1")
def g(v: Ratio, alpha: Ratio, p: Ratio, R: Ratio) -> Ratio:
    """Thrust of that field on each flange, as a share of the web's yield force."""
    if alpha > (1 - v**2) / (v * (1 + v**2)):
        return (1 - v**2) / (2 * (1 + v**2))
    return p * (1 - v / R) / 4


@equation("Fujii 2.1")
def M_C(
    M_fp: Moment, g: Ratio, d: Length, t: Length, f_yw: Stress, b_f: Length, t_f: Length, f_yf: Stress
) -> Moment:
    """Moment that the flanges can carry as well as that thrust."""
    return max(M_fp * (1 - g * d * t * f_yw / (b_f * t_f * f_yf)), 0)


@equation("Fujii eq. 2.1.8", symbol="M")
def M_unbuckled(M_fp: Moment, d: Length, t: Length, f_yw: Stress, V: Force, V_p: Force) -> Moment:
    """Moment that goes with a shear V, if the web does not buckle."""
    return M_fp + d**2 * t * f_yw / 4 * sqrt(1 - (V / V_p) ** 2)


@dataclass(frozen=True, repr=False)
class Interaction:
    """Pairs of moment at mid-panel and shear, in N mm and N. It displays as its hand calculation."""

    points: tuple[Point, Point, Point, Point]  # A, pure bending, to D, pure shear
    unbuckled: list[Point]  # in the same direction
    sheet: Sheet

    def ratio(self, moment: float, shear: float) -> float:
        """Load over strength, as both grow in proportion. Their signs do not matter."""
        limits = {"moment": (Moment, -1e24, 1e24), "shear": (Force, -1e18, 1e18)}
        M, V = map(abs, read_values({"moment": moment, "shear": shear}, limits).values())
        if M:
            for (M_1, V_1), (M_2, V_2) in pairwise(self.points):
                if V * M_2 <= M * V_2:  # the ray passes below this side's far end
                    return (M * (V_2 - V_1) + V * (M_1 - M_2)) / (M_1 * V_2 - M_2 * V_1)
        return V / self.points[-1][1]

    @property
    def warnings(self) -> list[str]:
        return list(self.sheet.warnings)

    def _repr_html_(self) -> str:
        return self.sheet._repr_html_()

    def __repr__(self) -> str:
        return f"<Interaction through {', '.join(f'({M:.4g}, {V:.4g})' for M, V in self.points)}>"


def interaction(panel: Panel, *, bending_strength: float, units: System = "SI") -> Interaction:
    """Fujii's polygon, for a girder that fails under `bending_strength` when there is no shear."""
    sheet = open_sheet("Moment and shear by Fujii 1971", panel, units, SLENDEREST)
    (M_u,) = read_values(
        {"bending_strength": bending_strength}, {"bending_strength": (Moment, 1e-6, 1e24)}
    ).values()
    without_covers(sheet, panel)
    shear = fujii.strength(sheet, replace(panel, cover_width=0.0, cover_thickness=0.0))
    V_p, v, alpha = shear.details["plastic shear"], shear.details["buckling ratio"], panel.aspect
    p = fujii.p.floats(alpha, v)
    R = fujii.R.floats(alpha, p)
    flange = {"b_f": panel.flange_width, "t_f": panel.flange_thickness, "f_yf": panel.fy_flange}
    d, t, f_yw = panel.depth, panel.thickness, panel.fy_web

    part = sheet.topic("Polygon", "Straight lines join A, B, C and D. The moment is that at mid-panel.")
    part.given("M_u", M_u, Moment, "Strength in pure bending.")
    in_flanges = part.add(M_fp, d=d, **flange)
    unanchored = part.add(V_uo, V_p=V_p, v=v, alpha=alpha, R=R)
    thrust = part.add(g, v=v, alpha=alpha, p=p, R=R)
    left = part.add(M_C, M_fp=in_flanges, g=thrust, d=d, t=t, f_yw=f_yw, **flange)
    if not left:
        sheet.warn("The flanges are too light for the thrust of the field, so C is put at zero moment.")
    if M_u < in_flanges:
        sheet.warn("The girder fails in bending before its flanges yield, so no corner is put beyond A.")
    points = (
        (M_u, 0.0),
        (min(in_flanges, M_u), shear.parts["buckling"]),
        (min(left, M_u), unanchored),
        (0.0, shear.value),
    )
    for name, (M, V) in zip("ABCD", points, strict=True):
        part.note(f"{name}: {sheet.show(M, Moment)} with {sheet.show(V, Force)}.")

    shears = [0.0, *(V_p * cos(pi / 2 * step / _STEPS) for step in reversed(range(_STEPS)))]
    curve = [(M_unbuckled.floats(in_flanges, d, t, f_yw, V, V_p), V) for V in shears]
    return Interaction(points, [*curve, (0.0, V_p)], sheet)
