"""Shear strength of one web panel (8.4)."""

from math import atan, cos, pi, sin, sqrt

from girderlib.calc.check import at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Angle, Force, Length, Moment, Ratio, Stress
from girderlib.codes.is800.materials import E, epsilon_w, gamma_m0, mu
from girderlib.model.girder import Section
from girderlib.model.steel import Plate


@equation("IS 800 8.4.1")
def V_p(d: Length, t_w: Length, f_yw: Stress) -> Force:
    """Plastic shear strength."""
    return d * t_w * f_yw / sqrt(3)


@equation("IS 800 8.2.1.1")
def beta_v(epsilon_w: Ratio) -> Ratio:
    """Slenderness above which a web is thin."""
    return 67 * epsilon_w


@equation("IS 800 8.4.2.2(a)")
def k_v(c: Length, d: Length) -> Ratio:
    """Shear buckling coefficient."""
    if c / d < 1:
        return 4 + 5.35 / (c / d) ** 2
    if c / d <= 3:
        return 5.35 + 4 / (c / d) ** 2
    return 5.35


@equation("IS 800 8.4.2.1")
def beta_cr(epsilon_w: Ratio, k_v: Ratio) -> Ratio:
    """Slenderness above which the panel buckles."""
    return 67 * epsilon_w * sqrt(k_v / 5.35)


@equation("IS 800 8.4.2.2(a)")
def tau_cr(k_v: Ratio, d: Length, t_w: Length) -> Stress:
    """Elastic critical shear stress."""
    return k_v * pi**2 * E / (12 * (1 - mu**2) * (d / t_w) ** 2)


@equation("IS 800 8.4.2.2(a)")
def lambda_w(f_yw: Stress, tau_cr: Stress) -> Ratio:
    """Relative slenderness of the web."""
    return sqrt(f_yw / (sqrt(3) * tau_cr))


@equation("IS 800 8.4.2.2(a)")
def tau_b(lambda_w: Ratio, f_yw: Stress) -> Stress:
    """Shear stress at which the web buckles."""
    if lambda_w <= 0.8:
        return f_yw / sqrt(3)
    if lambda_w < 1.2:
        return (1 - 0.8 * (lambda_w - 0.8)) * f_yw / sqrt(3)
    return f_yw / (sqrt(3) * lambda_w**2)


@equation("IS 800 8.4.2.2(a)")
def V_cr(d: Length, t_w: Length, tau_b: Stress) -> Force:
    """Shear force at buckling."""
    return d * t_w * tau_b


@equation("IS 800 8.4")
def V_d(V_n: Force) -> Force:
    """Design shear strength."""
    return V_n / gamma_m0


@equation("IS 800 8.4.2.2(b)")
def phi(d: Length, c: Length) -> Angle:
    """Slope of the tension field."""
    return atan(d / c) / 1.5


@equation("IS 800 8.4.2.2(b)")
def psi(tau_b: Stress, phi: Angle) -> Stress:
    """Buckling stress along the field."""
    return 1.5 * tau_b * sin(2 * phi)


@equation("IS 800 8.4.2.2(b)")
def f_v(f_yw: Stress, tau_b: Stress, psi: Stress) -> Stress:
    """Yield strength of the field."""
    return sqrt(f_yw**2 - 3 * tau_b**2 + psi**2) - psi


@equation("IS 800 8.4.2.2(b)")
def N_f(M: Moment, h_f: Length) -> Force:
    """Axial force in each flange."""
    return M / h_f


@equation("IS 800 8.4.2.2(b)")
def N_d(b_f: Length, t_f: Length, f_yf: Stress) -> Force:
    """Axial strength of the flange."""
    return b_f * t_f * f_yf / gamma_m0


@equation("IS 800 8.4.2.2(b)")
def M_fr(b_f: Length, t_f: Length, f_yf: Stress, N_f: Force, N_d: Force) -> Moment:
    """Plastic moment left in the flange."""
    if N_f >= N_d:
        return 0
    return 0.25 * b_f * t_f**2 * f_yf * (1 - (N_f / N_d) ** 2)


@equation("IS 800 8.4.2.2(b)")
def s(phi: Angle, M_fr: Moment, f_yw: Stress, t_w: Length, c: Length) -> Length:
    """Length of flange that anchors the field."""
    return min(2 / sin(phi) * sqrt(M_fr / (f_yw * t_w)), c)


@equation("IS 800 8.4.2.2(b)")
def w_tf(d: Length, c: Length, s_t: Length, s_b: Length, phi: Angle) -> Length:
    """Width of the field."""
    return d * cos(phi) - (c - s_t - s_b) * sin(phi)


@equation("IS 800 8.4.2.2(b)")
def V_tf(V_cr: Force, w_tf: Length, t_w: Length, f_v: Stress, phi: Angle, V_p: Force) -> Force:
    """Shear strength with the tension field."""
    return min(V_cr + 0.9 * w_tf * t_w * f_v * sin(phi), V_p)


@equation("IS 800 8.4.2.2(b)", symbol="phi")
def phi_2007(d: Length, c: Length) -> Angle:
    """Slope of the field, as printed in 2007."""
    return atan(d / c)


@equation("IS 800 8.4.2.2(b)", symbol="w_tf")
def w_tf_2007(d: Length, c: Length, s_t: Length, s_b: Length, phi: Angle) -> Length:
    """Width of the field, as printed in 2007."""
    return d * cos(phi) + (c - s_t - s_b) * sin(phi)


V_d_plastic, V_d_buckling, V_d_field = (V_d.named("V_d", V_n=name) for name in ("V_p", "V_cr", "V_tf"))
V_tf_2007 = V_tf.named("V_2007", "Unsafe strength by the 2007 print; not used.")
_s_top = s.named("s_t", "Length of top flange that anchors the field.")
_s_bottom = s.named("s_b", "Length of bottom flange that anchors it.")
_w_tf_equal, _w_tf_2007_equal = (each.named("w_tf", s_t="s", s_b="s") for each in (w_tf, w_tf_2007))


def buckling_stress(sheet: Sheet, web: Plate, spacing: float | None) -> float | None:
    """The shear stress at which a panel buckles, or None if it yields first."""
    if spacing is None:
        k = sheet.given(
            "k_v", 5.35, Ratio, "Buckling coefficient without intermediate stiffeners.", "8.4.2.2(a)"
        )
    else:
        k = sheet.add(k_v, c=spacing, d=web.width)
    if at_most(web.width / web.thickness, sheet.add(beta_cr, epsilon_w=epsilon_w.floats(web.fy), k_v=k)):
        return None
    elastic = sheet.add(tau_cr, k_v=k, d=web.width, t_w=web.thickness)
    return sheet.add(tau_b, lambda_w=sheet.add(lambda_w, f_yw=web.fy, tau_cr=elastic), f_yw=web.fy)


def tension_field(
    sheet: Sheet, section: Section, c: float, stress: float, flange_force: float, *, as_printed: bool = False
) -> float:
    """Nominal strength of a panel that buckles at this stress."""
    d, t_w, f_yw = section.web.width, section.web.thickness, section.web.fy
    slope = sheet.add(phi_2007 if as_printed else phi, d=d, c=c)
    field = sheet.add(f_v, f_yw=f_yw, tau_b=stress, psi=sheet.add(psi, tau_b=stress, phi=slope))
    anchored = []
    for flange, length in (
        [(section.top, s)] if section.symmetric else [(section.top, _s_top), (section.bottom, _s_bottom)]
    ):
        plate = {"b_f": flange.width, "t_f": flange.thickness, "f_yf": flange.fy}
        left = sheet.add(M_fr, N_f=flange_force, N_d=sheet.add(N_d, **plate), **plate)
        anchored.append(sheet.add(length, phi=slope, M_fr=left, f_yw=f_yw, t_w=t_w, c=c))
    widths = (_w_tf_equal, _w_tf_2007_equal) if section.symmetric else (w_tf, w_tf_2007)
    width = sheet.add(widths[as_printed], d=d, c=c, s_t=anchored[0], s_b=anchored[-1], phi=slope)
    limits = {"V_cr": V_cr.floats(d, t_w, stress), "V_p": V_p.floats(d, t_w, f_yw)}
    return sheet.add(V_tf_2007 if as_printed else V_tf, w_tf=width, t_w=t_w, f_v=field, phi=slope, **limits)


def nominal_strengths(section: Section, c: float) -> tuple[float, float]:
    """Of an inner panel in pure shear: by the simple method, and with a tension field where one is allowed."""
    web = section.web
    if (stress := buckling_stress(Sheet(), web, c)) is None:
        return (plastic := V_p(web.width, web.thickness, web.fy)), plastic
    simple = V_cr(web.width, web.thickness, stress)
    allowed = at_most(web.width, c) and at_most(c, 3 * web.width)
    return simple, tension_field(Sheet(), section, c, stress, 0.0) if allowed else simple
