"""Nominal shear strength of a web panel (G2.1 to G2.3)."""

from math import sqrt

from girderlib.calc.check import at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Length, Modulus, Moment, Ratio, Stress
from girderlib.codes.aisc360.materials import E
from girderlib.model.girder import End, Section
from girderlib.model.steel import Plate

K_UNSTIFFENED, LONGEST = 5.34, 3.0  # LONGEST: the a/h beyond which a panel counts as unstiffened


@equation("AISC 360 G2.1")
def A_w(D: Length, t_w: Length) -> Area:
    """Shear area, over the whole depth."""
    return D * t_w


@equation("AISC 360 G2-5")
def k_v(a: Length, h: Length) -> Ratio:
    """Buckling coefficient."""
    return 5 + 5 / (a / h) ** 2


@equation("AISC 360 G2.1")
def lambda_v(k_v: Ratio, F_yw: Stress) -> Ratio:
    """Reference slenderness."""
    return sqrt(k_v * E / F_yw)


@equation("AISC 360 G2-3, G2-4")
def C_v1(h: Length, t_w: Length, lambda_v: Ratio) -> Ratio:
    """Strength coefficient."""
    if h / t_w <= 1.10 * lambda_v:
        return 1
    return 1.10 * lambda_v / (h / t_w)


@equation("AISC 360 G2-9 to G2-11")
def C_v2(h: Length, t_w: Length, lambda_v: Ratio) -> Ratio:
    """Buckling stress over yield stress."""
    if h / t_w <= 1.10 * lambda_v:
        return 1
    if h / t_w <= 1.37 * lambda_v:
        return 1.10 * lambda_v / (h / t_w)
    return 1.51 * lambda_v**2 / (h / t_w) ** 2


@equation("AISC 360 G2-1")
def V_n(F_yw: Stress, A_w: Area, C_v1: Ratio) -> Force:
    """Strength without a tension field."""
    return 0.6 * F_yw * A_w * C_v1


@equation("AISC 360 G2-7", symbol="V_tf")
def V_full(F_yw: Stress, A_w: Area, C_v2: Ratio, a: Length, h: Length) -> Force:
    """Strength with the full tension field."""
    return 0.6 * F_yw * A_w * (C_v2 + (1 - C_v2) / (1.15 * sqrt(1 + (a / h) ** 2)))


@equation("AISC 360 G2-8", symbol="V_tf")
def V_narrow(F_yw: Stress, A_w: Area, C_v2: Ratio, a: Length, h: Length) -> Force:
    """Strength with the lesser field that small flanges allow."""
    return 0.6 * F_yw * A_w * (C_v2 + (1 - C_v2) / (1.15 * (a / h + sqrt(1 + (a / h) ** 2))))


@equation("AISC 360 G2.2")
def u_f(A_w: Area, A_ft: Area, A_fb: Area, h: Length, b_f: Length) -> Ratio:
    """The flanges anchor a full field if this is at most 1."""
    return max(2 * A_w / (2.5 * (A_ft + A_fb)), h / (6 * b_f))


@equation("AISC 360 G2-14, G2-15")
def d_e(t_w: Length, C_v2: Ratio) -> Length:
    """Web that acts with each hinge."""
    if C_v2 <= 0.8:
        return 35 * t_w * (0.8 - C_v2) ** 2
    return 0


@equation("AISC 360 G2.3")
def l_e(l_p: Length, t_st: Length, t_w: Length, F_yw: Stress) -> Length:
    """Web that counts outside the end stiffener."""
    return max(min(l_p + t_st / 2, 0.84 * t_w * sqrt(E / F_yw)) - t_st, 0)


@equation("AISC 360 G2.3")
def M_pf(F_y: Stress, b_f: Length, t_f: Length, d_e: Length, t_w: Length) -> Moment:
    """Plastic moment of the flange with its web."""
    if d_e * t_w <= b_f * t_f:
        return F_y * (b_f * t_f**2 / 4 + d_e * t_w * (d_e + t_f) / 2 - (d_e * t_w) ** 2 / (4 * b_f))
    return F_y * (t_w * d_e**2 / 4 + b_f * t_f * (d_e + t_f) / 2 - (b_f * t_f) ** 2 / (4 * t_w))


@equation("AISC 360 G2.3")
def b_p(b_st: Length, t_w: Length) -> Length:
    """Width over the pair of flats."""
    return 2 * b_st + t_w


@equation("AISC 360 G2.3")
def Z_st(b_p: Length, t_st: Length, d_e: Length, l_e: Length, t_w: Length) -> Modulus:
    """Plastic modulus of the end stiffener with its web, in the web's plane."""
    if abs(d_e - l_e) * t_w <= b_p * t_st:
        return (
            b_p * t_st**2 / 4
            + t_w * (d_e * (d_e + t_st) + l_e * (l_e + t_st)) / 2
            - (t_w * (d_e - l_e)) ** 2 / (4 * b_p)
        )
    return (
        t_w * (d_e + t_st + l_e) ** 2 / 4
        + (b_p - t_w) * t_st * abs(d_e - l_e) / 2
        - ((b_p - t_w) * t_st) ** 2 / (4 * t_w)
    )


@equation("AISC 360 G2.3")
def M_pst(F_y: Stress, Z_st: Modulus) -> Moment:
    """Plastic moment of the stiffener with its web."""
    return F_y * Z_st


@equation("AISC 360 G2.3")
def M_pm(M_pf: Moment, M_pst: Moment) -> Moment:
    """Plastic moment at the corner where they meet."""
    return min(M_pf, M_pst)


@equation("AISC 360 G2-13")
def beta_v(
    M_pf: Moment, M_pst: Moment, M_pm: Moment, h: Length, t_w: Length, F_yw: Stress, C_v2: Ratio
) -> Ratio:
    """Share of the field that the hinges anchor."""
    return min(2.8 * (sqrt(M_pf + M_pm) + sqrt(M_pst + M_pm)) / (h * sqrt(F_yw * t_w * (1 - C_v2))), 1)


@equation("AISC 360 G2-12", symbol="V_tf")
def V_end(F_yw: Stress, A_w: Area, C_v2: Ratio, beta_v: Ratio, a: Length, h: Length) -> Force:
    """Strength with the end panel's tension field."""
    return 0.6 * F_yw * A_w * (C_v2 + beta_v * (1 - C_v2) / (1.15 * sqrt(1 + (a / h) ** 2)))


@equation("AISC 360 G2", symbol="V_n")
def V_greater(V_n1: Force, V_tf: Force) -> Force:
    """Nominal strength."""
    return max(V_n1, V_tf)


V_n1 = V_n.named("V_n1")


def reference_slenderness(sheet: Sheet, web: Plate, a: float | None) -> float:
    """`a` is None in a panel that counts as unstiffened."""
    if a is None:
        k = sheet.given("k_v", K_UNSTIFFENED, Ratio, "The panel counts as unstiffened.", "G2.1")
    else:
        k = sheet.add(k_v, a=a, h=web.width)
    return sheet.add(lambda_v, k_v=k, F_yw=web.fy)


def inner_field(sheet: Sheet, section: Section, area: float, a: float, buckling: float) -> float:
    web, top, bottom = section.web, section.top, section.bottom
    usage = sheet.add(
        u_f, A_w=area, A_ft=top.area, A_fb=bottom.area, h=web.width, b_f=min(top.width, bottom.width)
    )
    return sheet.add(
        V_full if at_most(usage, 1) else V_narrow, F_yw=web.fy, A_w=area, C_v2=buckling, a=a, h=web.width
    )


def end_field(sheet: Sheet, section: Section, end: End, area: float, a: float, buckling: float) -> float:
    """Each hinge is taken to be all of its weaker steel."""
    assert end.stiffener
    web, flange, flat, t_w = section.web, section.top, end.stiffener.plate, section.web.thickness
    inside = sheet.add(d_e, t_w=t_w, C_v2=buckling)
    tee = sheet.add(
        M_pf, F_y=min(web.fy, flange.fy), b_f=flange.width, t_f=flange.thickness, d_e=inside, t_w=t_w
    )
    projection = sheet.given("l_p", end.projection, Length, "Girder beyond the support.")
    outside = sheet.add(l_e, l_p=projection, t_st=flat.thickness, t_w=t_w, F_yw=web.fy)
    width = sheet.add(b_p, b_st=flat.width, t_w=t_w)
    modulus = sheet.add(Z_st, b_p=width, t_st=flat.thickness, d_e=inside, l_e=outside, t_w=t_w)
    hinges = {"M_pf": tee, "M_pst": sheet.add(M_pst, F_y=min(web.fy, flat.fy), Z_st=modulus)}
    panel = {"h": web.width, "F_yw": web.fy, "C_v2": buckling}
    share = sheet.add(beta_v, M_pm=sheet.add(M_pm, **hinges), t_w=t_w, **hinges, **panel)
    return sheet.add(V_end, A_w=area, beta_v=share, a=a, **panel)


def nominal_strengths(section: Section, a: float) -> tuple[float, float]:
    """Of an inner panel: without the tension field, and with it where that helps."""
    sheet, web = Sheet(), section.web
    area, stiffened = A_w(section.depth, web.thickness), at_most(a, LONGEST * web.width)
    sizes = web.width, web.thickness, reference_slenderness(sheet, web, a if stiffened else None)
    plain = V_n(web.fy, area, C_v1(*sizes))
    return plain, V_greater(plain, inner_field(sheet, section, area, a, C_v2(*sizes))) if stiffened else plain
