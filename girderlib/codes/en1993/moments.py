"""Moments of resistance. Subscripts: c compression flange, t tension flange; z runs from the web's compressed edge."""

from girderlib.calc.equation import equation
from girderlib.calc.units import Area, Force, Inertia, Length, Moment, Ratio, Stress

_SECTION, _EFFECTIVE = "EN 1993 1-1 6.2.5", "EN 1993 1-5 4.3"


@equation(_SECTION)
def N_c(A_c: Area, f_yc: Stress) -> Force:
    """Yield force of the compression flange."""
    return A_c * f_yc


@equation(_SECTION)
def d_c(h_w: Length, t_w: Length, f_yw: Stress, N_c: Force, N_t: Force) -> Length:
    """Depth of web in compression when plastic."""
    return min(max(h_w / 2 + (N_t - N_c) / (2 * t_w * f_yw), 0), h_w)


@equation(_SECTION)
def M_pl(
    N_c: Force, t_c: Length, N_t: Force, t_t: Length, h_w: Length, t_w: Length, f_yw: Stress, d_c: Length
) -> Moment:
    """Plastic moment of the effective flanges and the whole web."""
    return N_c * (d_c + t_c / 2) + N_t * (h_w - d_c + t_t / 2) + f_yw * t_w * (d_c**2 + (h_w - d_c) ** 2) / 2


@equation(_SECTION, symbol="M_pl")
def M_pl_in_flange(
    N_1: Force, t_1: Length, N_2: Force, t_2: Length, h_w: Length, t_w: Length, f_yw: Stress
) -> Moment:
    """Plastic moment, with its axis in the stronger flange (1)."""
    return (
        N_1 * t_1 / 2
        + N_2 * (h_w + t_2 / 2)
        + f_yw * t_w * h_w**2 / 2
        - t_1 * (N_1 - N_2 - f_yw * t_w * h_w) ** 2 / (4 * N_1)
    )


@equation("EN 1993 1-5 5.4")
def M_f_Rd(N_c: Force, N_t: Force, h_f: Length, gamma_M0: Ratio) -> Moment:
    """Resistance of the flanges alone."""
    return min(N_c, N_t) * h_f / gamma_M0


@equation(_EFFECTIVE)
def A_1(A_c: Area, A_t: Area, h_w: Length, t_w: Length) -> Area:
    """Area of the effective flanges and the whole web."""
    return A_c + A_t + h_w * t_w


@equation(_EFFECTIVE)
def z_c(A_c: Area, t_c: Length, A_t: Area, t_t: Length, h_w: Length, t_w: Length, A_1: Area) -> Length:
    """Their neutral axis, from the web's compressed edge."""
    return (A_t * (h_w + t_t / 2) + t_w * h_w**2 / 2 - A_c * t_c / 2) / A_1


@equation(_EFFECTIVE)
def I_1(A_c: Area, t_c: Length, A_t: Area, t_t: Length, h_w: Length, t_w: Length, z_c: Length) -> Inertia:
    """Their second moment of area."""
    return (
        A_c * (t_c**2 / 12 + (z_c + t_c / 2) ** 2)
        + A_t * (t_t**2 / 12 + (h_w - z_c + t_t / 2) ** 2)
        + h_w * t_w * (h_w**2 / 12 + (h_w / 2 - z_c) ** 2)
    )


@equation(_EFFECTIVE)
def z_eff(z_c: Length, A_1: Area, b_h: Length, z_h: Length, t_w: Length) -> Length:
    """Neutral axis of the effective section."""
    return (A_1 * z_c - b_h * t_w * z_h) / (A_1 - b_h * t_w)


@equation(_EFFECTIVE)
def I_eff(
    I_1: Inertia, A_1: Area, z_c: Length, z_eff: Length, b_h: Length, z_h: Length, t_w: Length
) -> Inertia:
    """Its second moment of area."""
    return I_1 + A_1 * (z_eff - z_c) ** 2 - b_h * t_w * (b_h**2 / 12 + (z_eff - z_h) ** 2)


@equation(_SECTION)
def M_el(
    I_1: Inertia, z_c: Length, h_w: Length, t_c: Length, f_yc: Stress, t_t: Length, f_yt: Stress
) -> Moment:
    """Moment at which the face of a flange yields."""
    return I_1 * min(f_yc / (z_c + t_c), f_yt / (h_w - z_c + t_t))


@equation(_EFFECTIVE)
def sigma_w(M_el: Moment, I_1: Inertia, z_c: Length, h_w: Length) -> Stress:
    """Elastic stress at the farther edge of the web."""
    return M_el * max(z_c, h_w - z_c) / I_1


@equation(_EFFECTIVE)
def M_hy(
    M_el: Moment, sigma_w: Stress, f_yw: Stress, z_c: Length, h_w: Length, t_w: Length, h_f: Length
) -> Moment:
    """Less the force that the weaker web cannot carry, taken at the flanges."""
    return max(M_el - h_f * t_w * max(z_c, h_w - z_c) * max(sigma_w - f_yw, 0) ** 2 / (2 * sigma_w), 0)


@equation(_SECTION)
def M_c_Rd(M_Rk: Moment, gamma_M0: Ratio) -> Moment:
    """Bending resistance of the section."""
    return M_Rk / gamma_M0


N_t = N_c.named("N_t", "Yield force of the tension flange.", A_c="A_t", f_yc="f_yt")
