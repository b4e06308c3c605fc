"""Resistance of a web to a transverse force (1-5 section 6)."""

from math import sqrt

from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Ratio, Stress
from girderlib.codes.en1993.materials import E
from girderlib.codes.en1993.shear import flange_width
from girderlib.model.steel import Plate


@equation("EN 1993 1-5 Figure 6.1")
def k_F(k_0: Ratio, h_w: Length, a: Length) -> Ratio:
    """Buckling factor: k₀ is 6 for type (a), and 3.5 for type (b)."""
    return k_0 + 2 * (h_w / a) ** 2


@equation("EN 1993 1-5 Figure 6.1", symbol="k_F")
def k_F_end(s_s: Length, c: Length, h_w: Length) -> Ratio:
    """Buckling factor near an unstiffened end, type (c)."""
    return min(2 + 6 * (s_s + c) / h_w, 6)


@equation("EN 1993 1-5 6.4")
def F_cr(k_F: Ratio, t_w: Length, h_w: Length) -> Force:
    """Critical force."""
    return 0.9 * k_F * E * t_w**3 / h_w


@equation("EN 1993 1-5 6.5")
def m_1(f_yf: Stress, b_fe: Length, f_yw: Stress, t_w: Length) -> Ratio:
    """Spread by the flange."""
    return f_yf * b_fe / (f_yw * t_w)


@equation("EN 1993 1-5 6.5")
def m_2(lambda_F0: Ratio, h_w: Length, t_f: Length) -> Ratio:
    """Spread by the web, judged by the slenderness that is found without it."""
    if lambda_F0 > 0.5:
        return 0.02 * (h_w / t_f) ** 2
    return 0


@equation("EN 1993 1-5 6.5")
def l_y(s_s: Length, t_f: Length, m_1: Ratio, m_2: Ratio, a: Length) -> Length:
    """Loaded length."""
    return min(s_s + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)


@equation("EN 1993 1-5 6.5")
def l_e(k_F: Ratio, t_w: Length, f_yw: Stress, h_w: Length, s_s: Length, c: Length) -> Length:
    """Bearing that counts at the end."""
    return min(k_F * E * t_w**2 / (2 * f_yw * h_w), s_s + c)


@equation("EN 1993 1-5 6.5")
def l_yc(l_y: Length, l_e: Length, t_f: Length, m_1: Ratio, m_2: Ratio) -> Length:
    """Loaded length at the end."""
    return min(l_y, l_e + t_f * sqrt(m_1 / 2 + (l_e / t_f) ** 2 + m_2), l_e + t_f * sqrt(m_1 + m_2))


@equation("EN 1993 1-5 6.4")
def lambda_F(l_y: Length, t_w: Length, f_yw: Stress, F_cr: Force) -> Ratio:
    """Relative slenderness."""
    return sqrt(l_y * t_w * f_yw / F_cr)


@equation("EN 1993 1-5 6.2")
def F_Rd(lambda_F: Ratio, l_y: Length, t_w: Length, f_yw: Stress, gamma_M1: Ratio) -> Force:
    """Resistance of the web."""
    return min(0.5 / lambda_F, 1) * l_y * t_w * f_yw / gamma_M1


def _lengths(mark: str, words: str, ends: str) -> tuple[Equation, Equation, Equation]:
    """The loaded lengths and the slenderness, under the symbols of one pass."""
    names = {"m_2": f"m_2{mark}", "l_y": f"l_y{mark}"}
    return (
        l_y.named(f"l_y{mark}", f"Loaded length{words}.", m_2=names["m_2"]),
        l_yc.named(f"l_yc{mark}", f"Loaded length at the end{words}.", **names),
        lambda_F.named(f"lambda_F{mark}", f"Relative slenderness{words}.", l_y=f"l_y{ends}{mark}"),
    )


_FIRST, _FINAL = (
    {kind: _lengths(mark, words, "c" * (kind == "c")) for kind in "abc"}
    for mark, words in (("0", ", with no spread by the web"), ("", ""))
)
_F_Rd_end = F_Rd.named("F_Rd", l_y="l_yc")


def resistance(
    sheet: Sheet, web: Plate, flange: Plate, s_s: float, a: float, kind: str, c: float, gamma: float
) -> float:
    """To a force of type "a", "b" or "c"; only the last uses the distance c to the girder's end."""
    h_w, t_f, steel = web.width, flange.thickness, {"t_w": web.thickness, "f_yw": web.fy}
    if kind == "c":
        k = sheet.add(k_F_end, s_s=s_s, c=c, h_w=h_w)
        bearing = sheet.add(l_e, k_F=k, h_w=h_w, s_s=s_s, c=c, **steel)
    else:
        k = sheet.add(k_F, k_0=6.0 if kind == "a" else 3.5, h_w=h_w, a=a)
    critical = sheet.add(F_cr, k_F=k, t_w=web.thickness, h_w=h_w)
    width = flange_width(sheet, web, flange)
    first = sheet.add(m_1, f_yf=flange.fy, b_fe=width, **steel)

    def loaded(shown: tuple[Equation, Equation, Equation], second: float) -> tuple[float, float]:
        plain, at_end, slenderness = shown
        length = sheet.add(plain, s_s=s_s, t_f=t_f, m_1=first, m_2=second, a=a)
        if kind == "c":
            length = sheet.add(at_end, l_y=length, l_e=bearing, t_f=t_f, m_1=first, m_2=second)
        return length, sheet.add(slenderness, l_y=length, F_cr=critical, **steel)

    # Where both values of m2 are consistent, starting from zero finds the one that gives less.
    second = sheet.add(m_2, lambda_F0=loaded(_FIRST[kind], 0.0)[1], h_w=h_w, t_f=t_f)
    length, relative = loaded(_FINAL[kind], second)
    return sheet.add(
        _F_Rd_end if kind == "c" else F_Rd, lambda_F=relative, l_y=length, gamma_M1=gamma, **steel
    )
