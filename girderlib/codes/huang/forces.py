"""The force that a tension field puts on a stiffener, and the measurements of Huang's tables 1 and 2."""

import csv
from importlib.resources import files
from math import sqrt
from typing import NamedTuple

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Flow, Force, Length, Ratio, Stress, unit
from girderlib.codes.huang.materials import INCH, KSI

DEPTH, MODULUS = 50 * INCH, 30_000 * KSI  # of the test girders; the thesis gives neither


@equation("Huang 3.12", symbol="k")
def k_pinned(alpha: Ratio) -> Ratio:
    """Shear buckling coefficient, with every edge pinned."""
    if alpha <= 1:
        return 4 + 5.34 / alpha**2
    return 5.34 + 4 / alpha**2


@equation("Huang 3.13", symbol="k")
def k_clamped(alpha: Ratio) -> Ratio:
    """Shear buckling coefficient, clamped at the flanges."""
    if alpha <= 1:
        return 5.34 / alpha**2 + 6.55 / alpha - 13.71 + 14.10 * alpha
    return 8.98 + 6.18 / alpha**2 - 2.88 / alpha**3


@equation("Huang 3.11")
def C_e(k: Ratio, E: Stress, t_w: Length, D: Length, f_y: Stress) -> Ratio:
    """Elastic buckling stress over yield stress in shear."""
    return k * 0.90381 * E * sqrt(3) * (t_w / D) ** 2 / f_y


@equation("Basler")
def C(C_e: Ratio) -> Ratio:
    """The same, allowing for yield."""
    if C_e <= 0.8:
        return C_e
    return min(sqrt(0.8 * C_e), 1)


@equation("Huang 3.9")
def g(alpha: Ratio) -> Ratio:
    """Shape factor of the panel."""
    return alpha - alpha**2 / sqrt(1 + alpha**2)


@equation("Huang 3.9")
def F_s(C: Ratio, g: Ratio, D: Length, t_w: Length, f_y: Stress) -> Force:
    """Force on the stiffener."""
    return (1 - C) * g * D * t_w * f_y / 2


@equation("Huang 3.21", symbol="F_s")
def F_s_average(C: Ratio, D: Length, t_w: Length, f_y: Stress) -> Force:
    """Force on the stiffener, with an average shape factor of 0.26."""
    return 0.13 * (1 - C) * D * t_w * f_y


@equation("Huang 6.6")
def F_max(D: Length, f_y: Stress, E: Stress) -> Force:
    """Greatest force, for any web thickness and spacing."""
    return 0.015 * D**2 * sqrt(f_y**3 / E)


@equation("Huang 6.7")
def q_u(F_max: Force, D: Length) -> Flow:
    """Shear flow that builds it up over a third of the depth."""
    return 3 * F_max / D


def stiffener_force(sheet: Sheet, D: float, t_w: float, alpha: float, f_y: float, E: float) -> float:
    sheet.note(
        "Eq. 3.9 is repaired: the copy has γ for τ. Huang's C is elastic, and Basler's rule is added above 0.8."
    )
    elastic = sheet.add(C_e, k=sheet.add(k_pinned, alpha=alpha), E=E, t_w=t_w, D=D, f_y=f_y)
    return sheet.add(F_s, C=sheet.add(C, C_e=elastic), g=sheet.add(g, alpha=alpha), D=D, t_w=t_w, f_y=f_y)


class Reading(NamedTuple):
    """One gauged stiffener, in N and mm, with compression positive."""

    girder: str
    printed: float  # Huang's force
    computed: float | None  # None where the web's yield stress is not known
    stress: float  # measured
    area: float
    web_area: float  # 12 tw², which table 2 adds

    def ratio(self, *, with_web: bool) -> float:
        """Measured stress over that from the printed force: table 1, or with the web table 2."""
        return self.stress * (self.area + with_web * self.web_area) / self.printed


def printed_rows() -> list[dict[str, str]]:
    """The tables as transcribed by a model, in kip and inches."""
    text = (files(__package__) / "data" / "stiffener-forces.csv").read_text("utf-8")
    return list(csv.DictReader(text.splitlines()))


def _reading(row: dict[str, str]) -> Reading:
    def size(column: str, spelling: str) -> float:
        return abs(float(row[column])) * unit(spelling).size

    computed = None
    if row["fy_web_other_source"]:
        t_w, f_y = DEPTH / float(row["web_slenderness"]), size("fy_web_other_source", "ksi")
        computed = stiffener_force(Sheet(), DEPTH, t_w, float(row["aspect_ratio"]), f_y, MODULUS)
    return Reading(
        row["girder"],
        size("F_s_theory_printed", "kip"),
        computed,
        size("sigma_s_measured", "ksi"),
        size("A_s", "in2"),
        size("web_area_12tw2_printed", "in2"),
    )


def readings() -> list[Reading]:
    return [_reading(row) for row in printed_rows()]
