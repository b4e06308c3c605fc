"""The formulas of the 1970 building rules, numbered as they are quoted."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.units import Area, Inertia, Length, Ratio, Stress

TF = ["tf/cm2", "cm"]


@equation("")
def f_t(F: Stress, nu: Ratio) -> Stress:
    """Allowable tension."""
    return F / nu


@equation("AIJ 1970 eq. 4")
def f_s(f_t: Stress) -> Stress:
    """Allowable shear of a web that does not buckle."""
    return f_t / sqrt(3)


@equation("AIJ 1970 eq. 1", units=TF)
def lambda_1(F: Stress) -> Ratio:
    """A web no more slender than this needs no buckling check."""
    return 110 / sqrt(F)


@equation("AIJ 1970 eq. 2")
def u(sigma: Stress, sigma_0: Stress, tau: Stress, tau_0: Stress) -> Ratio:
    """Bending and shear together."""
    return (sigma / sigma_0) ** 2 + (tau / tau_0) ** 2


@equation("AIJ 1970 eq. 3", units=TF)
def lambda_3(F: Stress) -> Ratio:
    """A web no more slender than this takes the full stress in bending."""
    return 210 / sqrt(F)


@equation("", symbol="sigma")
def sigma_part(sigma_e: Stress, d_c: Length, z: Length) -> Stress:
    """Compression at the edge of the sub-panel, z into the web."""
    return sigma_e * (d_c - z) / d_c


@equation("", symbol="sigma_min")
def sigma_min(sigma_e: Stress, d_c: Length, z: Length, d_1: Length) -> Stress:
    """Stress at its other edge; compression is positive."""
    return sigma_e * (d_c - z - d_1) / d_c


@equation("AIJ 1970 eq. 3")
def p(sigma_min: Stress, sigma: Stress) -> Ratio:
    """Stress gradient, not taken beyond pure bending."""
    return min(1 - sigma_min / sigma, 2)


@equation("AIJ 1970 eq. 3")
def k_1(p: Ratio) -> Ratio:
    """Buckling coefficient in bending."""
    return (1 + p / 6) * (p**3 + 3 * p**2 + 4)


@equation("AIJ 1970 eq. 3", units=TF)
def x_1(F: Stress, k_1: Ratio, d_1: Length, t: Length) -> Ratio:
    """Slenderness in bending."""
    return sqrt(F / k_1) * d_1 / t


@equation("AIJ 1970 eq. 3")
def sigma_0(x_1: Ratio, f_t: Stress) -> Stress:
    """Allowable buckling stress in bending."""
    if x_1 >= 56:
        return 1900 / x_1**2 * f_t
    return min(1.78 - 0.021 * x_1, 1) * f_t


@equation("AIJ 1970 eq. 4", units=TF)
def x_2(F: Stress, k_2: Ratio, D: Length, t: Length) -> Ratio:
    """Slenderness in shear."""
    return sqrt(F / k_2) * D / t


@equation("AIJ 1970 eq. 4")
def tau_0(x_2: Ratio, f_s: Stress) -> Stress:
    """Allowable buckling stress in shear."""
    if x_2 >= 74:
        return 3300 / x_2**2 * f_s
    return min(1.74 - 0.0154 * x_2, 1) * f_s


@equation("")
def beta(a: Length, D: Length) -> Ratio:
    """Aspect ratio of the panel."""
    return a / D


@equation("AIJ 1970 eq. 5")
def k_2(beta: Ratio) -> Ratio:
    """Buckling coefficient in shear."""
    if beta < 1:
        return 4 + 5.34 / beta**2
    return 5.34 + 4 / beta**2


@equation("AIJ 1970 eq. 6")
def mu(I_L: Inertia, D: Length, t: Length) -> Ratio:
    """Rigidity ratio of the weakest longitudinal stiffener."""
    return 10.9 * I_L / (D * t**3)


@equation("AIJ 1970 eq. 6", symbol="k_2")
def k_2_stiffened(k_0: Ratio, n: Ratio, eta: Ratio, beta: Ratio, mu: Ratio) -> Ratio:
    """Buckling coefficient in shear, with longitudinal stiffeners."""
    return k_0 + (n + 1) ** 2 * (eta / beta) * sqrt(8 * mu / (3 * beta))


@equation("AIJ 1970 eq. 7", symbol="I_min")
def I_0(D: Length, t: Length, beta: Ratio) -> Inertia:
    """Stiffness needed."""
    if beta < 1:
        return 1.1 * D * t**3 * (1 / beta**2 - 0.5)
    return 0.55 * D * t**3


@equation("AIJ 1970 eq. 8")
def beta_e(k_2: Ratio) -> Ratio:
    """Aspect ratio of a plain panel with the same coefficient."""
    if k_2 > 9.34:
        return sqrt(5.34 / (k_2 - 4))
    return sqrt(4 / (k_2 - 5.34))


@equation("AIJ 1970 eq. 9")
def Q(eta: Ratio, beta: Ratio, e: Ratio) -> Ratio:
    """The demand of the panel that asks most."""
    return (135 * (0.5 - eta) ** e + 3) * beta ** (2 / 3)


@equation("AIJ 1970 eq. 9")
def delta(A_s: Area, D: Length, t: Length) -> Ratio:
    """Area ratio of the stiffener."""
    return A_s / (D * t)


@equation("")
def i(I_L: Inertia, A_s: Area) -> Length:
    """Its radius of gyration."""
    return sqrt(I_L / A_s)


@equation("AIJ 1970 eq. 9")
def C_m(i: Length, t: Length, n: Ratio, delta: Ratio) -> Ratio:
    """Factor for the stiffener's own area."""
    return 0.7 + (i / t) / (200 * (n + 1) * delta)


@equation("AIJ 1970 eq. 9")
def i_min(C_m: Ratio, Q: Ratio, t: Length) -> Length:
    """Radius of gyration needed by this stiffener."""
    return C_m * Q * t


@equation("AIJ 1970 eq. 9")
def i_0(Q: Ratio, t: Length, n: Ratio, delta: Ratio) -> Length:
    """Solved for i: the least radius that would do with this area."""
    return 0.7 * Q * t / (1 - Q / (200 * (n + 1) * delta))


k_0 = k_2.named("k_0", "Buckling coefficient in shear, without longitudinal stiffeners.")
I_0_stiffened = I_0.named("I_min", beta="beta_e")
