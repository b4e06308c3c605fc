"""Fujii 1971: a braced girder, which may be a hybrid."""

from math import pi, sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Length, Modulus, Moment, Ratio, Stress
from girderlib.model import properties
from girderlib.theories.bending.section import nu, warn_if_untested, whole_section
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength

Z = properties.Z_p_equal.named("Z", d="h")


@equation("Fujii 2.1")
def s(beta: Ratio, f_yf: Stress, E: Stress) -> Ratio:
    """Slenderness of the web, scaled by the flange's yield strain."""
    return beta * sqrt(f_yf / E)


@equation("Fujii 2.1.5")
def K_m(a: Length, h: Length) -> Ratio:
    """Buckling coefficient of the web in bending."""
    if a / h <= 2 / 3:
        return 15.87 + 1.87 / (a / h) ** 2 + 8.6 * (a / h) ** 2
    return 23.9


@equation("Fujii 2.1.5")
def m_cr(K_m: Ratio, s: Ratio) -> Ratio:
    """Moment at which the web buckles, over the yield moment."""
    return K_m * pi**2 / (12 * (1 - nu**2) * s**2)


@equation("Fujii 2.1")
def xi(s: Ratio) -> Ratio:
    """Share of the compressed web that still works after buckling."""
    return 2.42 / s


@equation("Fujii 2.1.6")
def B(xi: Ratio, A_f: Area, A_w: Area) -> Ratio:
    """Modulus of the buckled section, over that of the whole."""
    return 1 - (1 - xi) ** 2 / (4 * (1 + 2 * A_f / A_w)) - (1 - xi) ** 3 / (2 * (1 + 6 * A_f / A_w))


@equation("Fujii 2.1.4")
def m_u(m_cr: Ratio, B: Ratio) -> Ratio:
    """Ultimate moment over the yield moment, when the web buckles first."""
    return m_cr + B * (1 - m_cr)


@equation("")
def f_s(Z: Modulus, S: Modulus) -> Ratio:
    """Shape factor."""
    return Z / S


@equation("Fujii 2.1.4", symbol="m_u")
def m_u_stocky(m_cr: Ratio, xi: Ratio, f_s: Ratio) -> Ratio:
    """Ultimate moment over the yield moment, when the flanges yield first."""
    if xi >= 1:
        return f_s
    return (f_s * (m_cr - 1) + (1 - xi)) / (m_cr - xi)


@equation("Fujii 2.1.7")
def C_m(t_f: Length, h: Length, f_yw: Stress, f_yf: Stress, A_w: Area, A_f: Area) -> Ratio:
    """Factor for a web of another steel."""
    return (1 + t_f / h + f_yw / f_yf * A_w / (4 * A_f)) / (1 + t_f / h + A_w / (4 * A_f))


@equation("Fujii 2.1.7")
def M_u(C_m: Ratio, m_u: Ratio, M_y: Moment) -> Moment:
    """Ultimate moment."""
    return C_m * m_u * M_y


def strength(sheet: Sheet, panel: Panel, length: float) -> Strength:
    if length:
        sheet.warn("The theory takes the flange as braced throughout, and ignores the unbraced length.")
    section, h = whole_section(sheet, panel), panel.depth
    areas = {"A_f": section.A_f, "A_w": section.A_w}

    web = sheet.topic("Buckling of the web")
    coefficient = web.add(K_m, a=web.given("a", panel.length, Length, "Length of the panel."), h=h)
    slenderness = web.add(s, beta=section.beta, f_yf=panel.fy_flange, E=panel.E)
    critical, share = web.add(m_cr, K_m=coefficient, s=slenderness), web.add(xi, s=slenderness)
    warn_if_untested(sheet, "The scaled slenderness s", slenderness, 5.5, 13.9)
    warn_if_untested(sheet, "The web's area over one flange's", section.A_w / section.A_f, 0.68, 2.5)
    if panel.aspect < 2 / 3:
        sheet.warn("No test had a panel short enough to raise the web's buckling stress, as this one does.")
    if panel.fy_web > 1.1 * panel.fy_flange:
        sheet.warn("The web is stronger than the flanges, so the factor for a hybrid adds untested strength.")

    last, kept = sheet.topic("Ultimate moment"), None
    if critical <= 1:
        ratio = last.add(m_u, m_cr=critical, B=last.add(B, xi=share, **areas))
        mode, kept = "flange yielding, after the web buckles", share * h / 2
    else:
        plastic = last.add(Z, A_f=section.A_f, h_f=section.h_f, d=h, t_w=panel.thickness)
        ratio = last.add(m_u_stocky, m_cr=critical, xi=share, f_s=last.add(f_s, Z=plastic, S=section.S))
        mode = "plastic hinge" if share >= 1 else "web buckling, after the flanges yield"
    hybrid = last.add(C_m, t_f=panel.flange_thickness, h=h, f_yw=panel.fy_web, f_yf=panel.fy_flange, **areas)
    moment = last.add(M_u, C_m=hybrid, m_u=ratio, M_y=section.M_y)
    details = section.details(kept) | {"web buckling": critical * section.M_y}
    return Strength("fujii", moment, sheet, mode, details=details)
