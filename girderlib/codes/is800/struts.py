"""Buckling curve c (7.1.2.1), and stiffeners as struts (8.7.1)."""

from math import pi, sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Area, Force, Length, Ratio, Stress
from girderlib.codes.is800.materials import E, epsilon_q, gamma_m0
from girderlib.codes.shared import flats
from girderlib.codes.shared.flats import Flats, Strut
from girderlib.model.girder import Section, Stiffener

alpha = Constant(0.49)
CUT_OUT = 15.0  # at each inner corner of a flat, to clear the flange weld

OUTSTAND = Rule(
    "stiffener_outstand", "Stiffener outstand", "8.7.1.2", Length, ("b_s", "b_max"),
    "Use a thicker or narrower flat.", "detailing",
)  # fmt: skip
FIT = Rule(
    "stiffener_fit", "Stiffener within the flange", "8.7.1.2", Length, ("b_s", "b_fit"),
    "Use a narrower, thicker flat, or widen the flange.", "detailing",
)  # fmt: skip


@equation("IS 800 7.1.2.1", symbol="KL/r")
def slenderness(K: Ratio, L: Length, r_x: Length) -> Ratio:
    """Its slenderness."""
    return K * L / r_x


@equation("IS 800 7.1.2.1", symbol="lambda")
def relative_slenderness(KL_r: Ratio, f_y: Stress) -> Ratio:
    """Relative slenderness."""
    return KL_r / pi * sqrt(f_y / E)


@equation("IS 800 7.1.2.1")
def Phi(lambda_: Ratio) -> Ratio:
    """Buckling curve c."""
    return 0.5 * (1 + alpha * (lambda_ - 0.2) + lambda_**2)


@equation("IS 800 7.1.2.1")
def f_cd(lambda_: Ratio, Phi: Ratio, f_y: Stress) -> Stress:
    """Design compressive stress."""
    if lambda_ <= 0.2:
        return f_y / gamma_m0
    return f_y / (gamma_m0 * (Phi + sqrt(Phi**2 - lambda_**2)))


@equation("IS 800 8.7.1.2")
def b_max(t_q: Length, epsilon_q: Ratio) -> Length:
    """Greatest outstand."""
    return 20 * t_q * epsilon_q


@equation("IS 800 8.7.1.2")
def b_e(b_s: Length, t_q: Length, epsilon_q: Ratio) -> Length:
    """Outstand that counts."""
    return min(b_s, 14 * t_q * epsilon_q)


@equation("IS 800 8.7.1.5")
def l_w(t_w: Length, a_1: Length, a_2: Length) -> Length:
    """Web in the strut, given room a on each side."""
    return min(20 * t_w, a_1) + min(20 * t_w, a_2)


@equation("IS 800 8.7.1.5")
def F_xd(A_x: Area, f_cd: Stress) -> Force:
    """Buckling resistance of the strut."""
    return A_x * f_cd


_slenderness = slenderness.named("KL/r", "", L="d")
_relative = relative_slenderness.named("lambda", "", KL_r="KL/r")


def compressive_stress(sheet: Sheet, KL_r: float, f_y: float) -> float:
    relative = sheet.add(_relative, KL_r=KL_r, f_y=f_y)
    return sheet.add(f_cd, lambda_=relative, Phi=sheet.add(Phi, lambda_=relative), f_y=f_y)


def core(sheet: Sheet, stiffener: Stiffener, section: Section, *, checked: bool = True) -> Flats:
    """The part of a stiffener that counts. Unless that is done elsewhere, its outstand is checked too."""
    plate, t_w = stiffener.plate, section.web.thickness
    epsilon = sheet.add(epsilon_q, f_y=plate.fy)
    if checked:
        sheet.check(OUTSTAND, plate.width, sheet.add(b_max, t_q=plate.thickness, epsilon_q=epsilon))
        sheet.check(
            FIT,
            plate.width,
            sheet.add(flats.b_fit, b_f=min(section.top.width, section.bottom.width), t_w=t_w),
        )
    counted = sheet.add(b_e, b_s=plate.width, t_q=plate.thickness, epsilon_q=epsilon)
    return flats.flats(sheet, counted, plate.thickness, stiffener.sides, t_w)


def strut(
    sheet: Sheet, counted: Flats, section: Section, room: tuple[float, float], K: float, f_y: float
) -> tuple[Strut, float]:
    """A stiffener with its strip of web, and their design compressive stress."""
    web = section.web
    strip = sheet.add(l_w, t_w=web.thickness, a_1=room[0], a_2=room[1])
    column = flats.strut(sheet, counted, strip, web.thickness)
    return column, compressive_stress(
        sheet, sheet.add(_slenderness, K=K, L=web.width, r_x=column.radius), f_y
    )


def described(stiffener: Stiffener, sheet: Sheet) -> str:
    """As in "a pair of flats 130 mm × 12 mm"."""
    size = " × ".join(sheet.show(each, Length) for each in (stiffener.plate.width, stiffener.plate.thickness))
    return f"a pair of flats {size}" if stiffener.sides == 2 else f"one flat {size}"
