"""Section properties of flat stiffeners, alone and with a strip of web."""

from math import sqrt
from typing import NamedTuple

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Inertia, Length, Ratio


@equation("", symbol="I_s")
def I_s_pair(b_e: Length, t_q: Length, t_w: Length) -> Inertia:
    """Stiffness of the pair, about the centre of the web."""
    return t_q * ((2 * b_e + t_w) ** 3 - t_w**3) / 12


@equation("", symbol="I_s")
def I_s_single(b_e: Length, t_q: Length) -> Inertia:
    """Stiffness of one flat, about the face of the web."""
    return t_q * b_e**3 / 3


@equation("")
def A_x(n: Ratio, b_e: Length, t_q: Length, l_w: Length, t_w: Length) -> Area:
    """Area of the strut: n flats and the web."""
    return n * b_e * t_q + l_w * t_w


@equation("", symbol="I_x")
def I_x_pair(I_s: Inertia, l_w: Length, t_w: Length) -> Inertia:
    """Its second moment of area."""
    return I_s + l_w * t_w**3 / 12


@equation("")
def e_x(b_e: Length, t_q: Length, t_w: Length, A_x: Area) -> Length:
    """Its centroid, from the centre of the web."""
    return b_e * t_q * (b_e + t_w) / (2 * A_x)


@equation("", symbol="I_x")
def I_x_single(b_e: Length, t_q: Length, l_w: Length, t_w: Length, A_x: Area, e_x: Length) -> Inertia:
    """Its second moment of area."""
    return t_q * b_e**3 / 12 + b_e * t_q * (b_e + t_w) ** 2 / 4 + l_w * t_w**3 / 12 - A_x * e_x**2


@equation("")
def r_x(I_x: Inertia, A_x: Area) -> Length:
    """Its radius of gyration."""
    return sqrt(I_x / A_x)


@equation("")
def b_fit(b_f: Length, t_w: Length) -> Length:
    """Outstand of the narrower flange."""
    return (b_f - t_w) / 2


@equation("")
def A_q(b_e: Length, c_o: Length, t_q: Length) -> Area:
    """Area of the pair that touches the flange, less corner cut-outs."""
    return 2 * max(b_e - c_o, 0) * t_q


class Flats(NamedTuple):
    """The part of a stiffener that counts."""

    outstand: float
    thickness: float
    sides: int
    stiffness: float


class Strut(NamedTuple):
    area: float
    inertia: float
    radius: float
    eccentricity: float


def flats(sheet: Sheet, outstand: float, thickness: float, sides: int, t_w: float) -> Flats:
    if sides == 2:
        return Flats(outstand, thickness, 2, sheet.add(I_s_pair, b_e=outstand, t_q=thickness, t_w=t_w))
    return Flats(outstand, thickness, 1, sheet.add(I_s_single, b_e=outstand, t_q=thickness))


def strut(sheet: Sheet, core: Flats, strip: float, t_w: float) -> Strut:
    """Flats with a strip of web, buckling out of the web's plane."""
    sizes = {"b_e": core.outstand, "t_q": core.thickness, "t_w": t_w}
    area, offset = sheet.add(A_x, n=core.sides, l_w=strip, **sizes), 0.0
    if core.sides == 2:
        inertia = sheet.add(I_x_pair, I_s=core.stiffness, l_w=strip, t_w=t_w)
    else:
        offset = sheet.add(e_x, A_x=area, **sizes)
        inertia = sheet.add(I_x_single, l_w=strip, A_x=area, e_x=offset, **sizes)
    return Strut(area, inertia, sheet.add(r_x, I_x=inertia, A_x=area), offset)
