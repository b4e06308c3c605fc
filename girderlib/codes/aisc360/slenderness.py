"""Slenderness of the flange and the web (Table B4.1b), and the limits on proportions (F13.2)."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.units import Area, Inertia, Length, Modulus, Ratio, Stress
from girderlib.codes.aisc360.materials import E


@equation("AISC 360 F4")
def S_xc(I_x: Inertia, y_c: Length, t_fc: Length) -> Modulus:
    """Elastic modulus, to the compression face."""
    return I_x / (y_c + t_fc / 2)


S_xt = S_xc.named("S_xt", "Elastic modulus, to the tension face.", y_c="y_ten", t_fc="t_ten")


@equation("AISC 360 B4.1b")
def h_c(y_c: Length, t_fc: Length) -> Length:
    """Twice the depth of web in elastic compression."""
    return max(2 * y_c - t_fc, 0)


@equation("AISC 360 B4.1b")
def h_p(h: Length, t_w: Length, A_fc: Area, A_ten: Area, b_ten: Length) -> Length:
    """Twice the depth from the compression flange to the plastic axis."""
    if A_ten - A_fc <= h * t_w:
        return max(h + (A_ten - A_fc) / t_w, 0)
    return 2 * h + (A_ten - A_fc - h * t_w) / b_ten


@equation("AISC 360 Table B4.1b")
def lambda_w(h_c: Length, t_w: Length) -> Ratio:
    """Slenderness of the web."""
    return h_c / t_w


lambda_w_equal = lambda_w.named("lambda_w", h_c="h")


@equation("AISC 360 Table B4.1b")
def lambda_rw(F_y: Stress) -> Ratio:
    """Limit for a noncompact web."""
    return 5.70 * sqrt(E / F_y)


@equation("AISC 360 Table B4.1b")
def lambda_pw(F_y: Stress) -> Ratio:
    """Limit for a compact web."""
    return 3.76 * sqrt(E / F_y)


@equation("AISC 360 Table B4.1b", symbol="lambda_pw")
def lambda_pw_unequal(
    h_c: Length, h_p: Length, Z_x: Modulus, S_x: Modulus, F_y: Stress, lambda_rw: Ratio
) -> Ratio:
    """Limit for a compact web."""
    return min(h_c / h_p * sqrt(E / F_y) / (0.54 * Z_x / S_x - 0.09) ** 2, lambda_rw)


@equation("AISC 360 Table B4.1b")
def lambda_f(b_fc: Length, t_fc: Length) -> Ratio:
    """Slenderness of the compression flange."""
    return b_fc / (2 * t_fc)


@equation("AISC 360 Table B4.1b")
def lambda_pf(F_y: Stress) -> Ratio:
    """Limit for a compact flange."""
    return 0.38 * sqrt(E / F_y)


@equation("AISC 360 Table B4.1b")
def k_c(h: Length, t_w: Length) -> Ratio:
    """Restraint of the flange by the web."""
    return min(max(4 * sqrt(t_w / h), 0.35), 0.76)


@equation("AISC 360 Table B4.1b")
def F_L(F_y: Stress) -> Stress:
    """Stress at which yielding starts."""
    return 0.7 * F_y


@equation("AISC 360 F4-6", symbol="F_L")
def F_L_unequal(F_y: Stress, S_xt: Modulus, S_xc: Modulus) -> Stress:
    """Stress at which yielding starts."""
    if S_xt / S_xc >= 0.7:
        return 0.7 * F_y
    return max(F_y * S_xt / S_xc, 0.5 * F_y)


@equation("AISC 360 Table B4.1b")
def lambda_rf(k_c: Ratio, F_L: Stress) -> Ratio:
    """Limit for a noncompact flange."""
    return 0.95 * sqrt(k_c * E / F_L)


@equation("AISC 360 F4-12")
def a_w(h_c: Length, t_w: Length, b_fc: Length, t_fc: Length) -> Ratio:
    """Area of the web over that of the compression flange."""
    return h_c * t_w / (b_fc * t_fc)


a_w_equal = a_w.named("a_w", h_c="h")


@equation("AISC 360 F13-2")
def rho_y(b_fc: Length, t_fc: Length, I_y: Inertia) -> Ratio:
    """The compression flange's share of the lateral stiffness."""
    return t_fc * b_fc**3 / (12 * I_y)


@equation("AISC 360 F13-3", symbol="lambda_max")
def lambda_close(F_y: Stress) -> Ratio:
    """Limit, with a/h up to 1.5."""
    return 12 * sqrt(E / F_y)


@equation("AISC 360 F13-4", symbol="lambda_max")
def lambda_wide(F_y: Stress) -> Ratio:
    """Limit, with a/h above 1.5."""
    return 0.40 * E / F_y


@equation("AISC 360 F13.2", symbol="lambda_max")
def lambda_unstiffened(F_y: Stress) -> Ratio:
    """Limit for an unstiffened web."""
    return min(0.40 * E / F_y, 260)
