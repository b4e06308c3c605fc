"""Properties of a welded I section, as a hand calculation. Subscripts: t top flange, b bottom flange."""

from dataclasses import dataclass
from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Inertia, Length, Modulus
from girderlib.model.girder import Section


@equation("")
def D(d: Length, t_ft: Length, t_fb: Length) -> Length:
    """Overall depth."""
    return d + t_ft + t_fb


@equation("")
def h_f(d: Length, t_ft: Length, t_fb: Length) -> Length:
    """Distance between flange centroids."""
    return d + (t_ft + t_fb) / 2


@equation("")
def A_f(b_f: Length, t_f: Length) -> Area:
    """Area of one flange."""
    return b_f * t_f


@equation("")
def A(A_ft: Area, A_fb: Area, d: Length, t_w: Length) -> Area:
    """Area of the section."""
    return A_ft + A_fb + d * t_w


@equation("")
def y_t(A_fb: Area, h_f: Length, d: Length, t_w: Length, t_ft: Length, A: Area) -> Length:
    """Neutral axis, below the centroid of the top flange."""
    return (A_fb * h_f + d * t_w * (d + t_ft) / 2) / A


@equation("")
def y_b(h_f: Length, y_t: Length) -> Length:
    """Neutral axis, above the centroid of the bottom flange."""
    return h_f - y_t


@equation("", symbol="I_z")
def I_z_equal(A_f: Area, t_f: Length, h_f: Length, d: Length, t_w: Length) -> Inertia:
    """Second moment of area, major axis."""
    return t_w * d**3 / 12 + 2 * A_f * (t_f**2 / 12 + h_f**2 / 4)


@equation("")
def I_z(
    A_ft: Area, t_ft: Length, y_t: Length, A_fb: Area, t_fb: Length, y_b: Length, d: Length, t_w: Length
) -> Inertia:
    """Second moment of area, major axis."""
    return (
        A_ft * (t_ft**2 / 12 + y_t**2)
        + A_fb * (t_fb**2 / 12 + y_b**2)
        + d * t_w * (d**2 / 12 + ((d + t_ft) / 2 - y_t) ** 2)
    )


@equation("", symbol="Z_e")
def Z_e_equal(I_z: Inertia, D: Length) -> Modulus:
    """Elastic modulus."""
    return 2 * I_z / D


@equation("")
def Z_e(I_z: Inertia, y_t: Length, t_ft: Length, y_b: Length, t_fb: Length) -> Modulus:
    """Elastic modulus, to the farther face."""
    return I_z / max(y_t + t_ft / 2, y_b + t_fb / 2)


@equation("", symbol="Z_p")
def Z_p_equal(A_f: Area, h_f: Length, d: Length, t_w: Length) -> Modulus:
    """Plastic modulus."""
    return A_f * h_f + t_w * d**2 / 4


@equation("")
def d_p(A_ft: Area, A_fb: Area, d: Length, t_w: Length) -> Length:
    """Depth of web above the plastic neutral axis."""
    return min(max(d / 2 + (A_fb - A_ft) / (2 * t_w), 0), d)


@equation("")
def Z_p(A_ft: Area, t_ft: Length, A_fb: Area, t_fb: Length, d: Length, t_w: Length, d_p: Length) -> Modulus:
    """Plastic modulus."""
    return A_ft * (d_p + t_ft / 2) + A_fb * (d - d_p + t_fb / 2) + t_w * (d_p**2 + (d - d_p) ** 2) / 2


@equation("", symbol="Z_p")
def Z_p_in_flange(
    A: Area, b_1: Length, t_1: Length, A_2: Area, t_2: Length, d: Length, t_w: Length
) -> Modulus:
    """Plastic modulus, with its axis in the larger flange (1)."""
    return b_1 * t_1**2 / 2 + d * t_w * (t_1 + d / 2) + A_2 * (t_1 + d + t_2 / 2) - A**2 / (4 * b_1)


@equation("")
def I_y(b_ft: Length, t_ft: Length, b_fb: Length, t_fb: Length, d: Length, t_w: Length) -> Inertia:
    """Second moment of area, minor axis."""
    return (t_ft * b_ft**3 + t_fb * b_fb**3 + d * t_w**3) / 12


@equation("")
def r_y(I_y: Inertia, A: Area) -> Length:
    """Radius of gyration, minor axis."""
    return sqrt(I_y / A)


@equation("")
def I_t(b_ft: Length, t_ft: Length, b_fb: Length, t_fb: Length, d: Length, t_w: Length) -> Inertia:
    """Torsion constant."""
    return (b_ft * t_ft**3 + b_fb * t_fb**3 + d * t_w**3) / 3


_EQUAL = {"b_ft": "b_f", "b_fb": "b_f", "t_ft": "t_f", "t_fb": "t_f", "A_ft": "A_f", "A_fb": "A_f"}
_WITH_EQUAL_FLANGES = {each: each.named(each.symbol, "", **_EQUAL) for each in (D, h_f, A, I_y, I_t)}
A_ft = A_f.named("A_ft", "Area of the top flange.", b_f="b_ft", t_f="t_ft")
A_fb = A_f.named("A_fb", "Area of the bottom flange.", b_f="b_fb", t_f="t_fb")


@dataclass(frozen=True, slots=True)
class Properties:
    D: float
    h_f: float
    A: float
    y_t: float
    y_b: float
    d_p: float
    I_z: float
    Z_e: float
    Z_p: float
    I_y: float
    r_y: float
    I_t: float


def section_properties(sheet: Sheet, section: Section) -> Properties:
    top, bottom = section.top, section.bottom
    d, t_w = section.web.width, section.web.thickness
    thicknesses = {"t_ft": top.thickness, "t_fb": bottom.thickness}
    plates = {"b_ft": top.width, "b_fb": bottom.width, "d": d, "t_w": t_w, **thicknesses}
    shown = _WITH_EQUAL_FLANGES if section.symmetric else {}

    depth = sheet.add(shown.get(D, D), d=d, **thicknesses)
    lever = sheet.add(shown.get(h_f, h_f), d=d, **thicknesses)
    upper = sheet.add(A_f if section.symmetric else A_ft, b_f=top.width, t_f=top.thickness)
    lower = upper if section.symmetric else sheet.add(A_fb, b_f=bottom.width, t_f=bottom.thickness)
    areas = {"A_ft": upper, "A_fb": lower, "d": d, "t_w": t_w}
    area = sheet.add(shown.get(A, A), **areas)
    if section.symmetric:
        above, below, compressed = lever / 2, lever / 2, d / 2
        major = sheet.add(I_z_equal, A_f=upper, t_f=top.thickness, h_f=lever, d=d, t_w=t_w)
        elastic = sheet.add(Z_e_equal, I_z=major, D=depth)
        plastic = sheet.add(Z_p_equal, A_f=upper, h_f=lever, d=d, t_w=t_w)
    else:
        above = sheet.add(y_t, A_fb=lower, h_f=lever, d=d, t_w=t_w, t_ft=top.thickness, A=area)
        below = sheet.add(y_b, h_f=lever, y_t=above)
        major = sheet.add(I_z, y_t=above, y_b=below, **areas, **thicknesses)
        elastic = sheet.add(Z_e, I_z=major, y_t=above, y_b=below, **thicknesses)
        compressed = sheet.add(d_p, **areas)
        if 0 < compressed < d:
            plastic = sheet.add(Z_p, d_p=compressed, **areas, **thicknesses)
        else:
            large, small = section.flanges(upper - lower)
            flanges = {"b_1": large.width, "t_1": large.thickness, "A_2": small.area, "t_2": small.thickness}
            plastic = sheet.add(Z_p_in_flange, A=area, d=d, t_w=t_w, **flanges)
    minor = sheet.add(shown.get(I_y, I_y), **plates)
    radius, torsion = sheet.add(r_y, I_y=minor, A=area), sheet.add(shown.get(I_t, I_t), **plates)
    return Properties(
        depth, lever, area, above, below, compressed, major, elastic, plastic, minor, radius, torsion
    )
