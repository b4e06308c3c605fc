"""Equations that are awkward to print or to reach, kept apart from any design code."""

import math
from math import acos, atan, cos, log, pi, sin, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Angle, Area, Distance, Force, Length, LineLoad, Moment, Ratio, Stress

E = Constant(200_000, Stress)
gamma_m0 = Constant(1.1)
mu = 0.3


@equation("specimen")
def tau_b(lambda_w: Ratio, f_yw: Stress) -> Stress:
    """Shear stress at which
    the web buckles.

    Not part of the caption.
    """
    if lambda_w <= 0.8:
        return f_yw / sqrt(3)
    if lambda_w < 1.2:
        return (1 - 0.8 * (lambda_w - 0.8)) * f_yw / sqrt(3)
    return f_yw / (sqrt(3) * lambda_w**2)


@equation("specimen")
def tau_cr(k_v: Ratio, slenderness: Ratio) -> Stress:
    return k_v * pi**2 * E / (12 * (1 - mu**2) * slenderness**2)


@equation("specimen")
def M(w: LineLoad, L: Distance, gamma_f: Ratio = 1.5) -> Moment:
    return gamma_f * w * L**2 / 8


@equation("specimen")
def t_min(c: Length, d: Length) -> Length:
    if c / d > 3:
        return d / 90
    if 0.74 * d <= c < d:
        return c / 200
    if d <= c < 1.0001 * d:
        return d / 199
    return d / 270


@equation("specimen")
def k_sigma(psi: Ratio) -> Ratio:
    if psi == 1:
        return 4
    elif psi > 0:
        return 8.2 / (1.05 + psi)
    elif not psi < 0:
        return 7.81
    elif psi > -1 or psi < -3:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    return 5.98 * (1 - psi) ** 2 if psi != -1 else 23.9


@equation("specimen")
def nested(a: Length, b: Length) -> Length:
    if a < b:  # noqa: SIM102
        if 2 * a < b:
            return a
    if a > 3 * b:
        return a - b
    return 0


@equation("specimen")
def ordered(a: Length, b: Length, c: Length, d: Length, e: Length) -> Ratio:
    return sqrt(a - 9 * b) * sqrt(b - 9 * c) / (c - 9 * d) ** 0.5 / sqrt(d - e) * acos(a / b - 9) + log(d / e)


@equation("specimen")
def V_tf(A_v: Area, f_v: Stress, phi: Angle) -> Force:
    return min(0.9 * A_v * f_v * sin(2 * phi) * cos(phi) ** 2, A_v * f_v / math.sqrt(3)) / gamma_m0


@equation("specimen")
def phi(d: Length, c: Distance) -> Angle:
    return atan(d / c) / 1.5


@equation("specimen", units=["psi"])
def beta_max(F_y: Stress) -> Ratio:
    if F_y <= 36_000:
        return 320
    return 14_000_000 / sqrt(F_y * (F_y + 16_500))


@equation("specimen", units=["kgf/cm2", "cm"])
def sigma_a(L: Distance, b: Length) -> Stress:
    return 1300 - 0.6 * (L / b) ** 2 + E / 1e6


def scaled_by(factor):
    @equation("specimen")
    def enclosed(b: Length) -> Length:
        return factor * b

    return enclosed


enclosed = scaled_by(Constant(2.5))
tau_web = tau_cr.named("tau_cr_w", slenderness="d/t_w", k_v="k_tau")


@equation("specimen", units=["psi", "in"])
def chained(h: Length, t: Length, F_y: Stress) -> Stress:
    if 2000 < h / t * sqrt(F_y) <= 6000:
        return 0.6 * F_y
    return 0.4 * F_y
