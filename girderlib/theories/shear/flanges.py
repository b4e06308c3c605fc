"""A flange bending about its own axis. Depths `y` are measured from its outer face."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Modulus, Moment, Stress
from girderlib.theories.panel import Panel


@equation("Plastic theory", symbol="Z_f")
def Z_plate(b_f: Length, t_f: Length) -> Modulus:
    """Plastic modulus of one flange."""
    return b_f * t_f**2 / 4


@equation("Plastic theory", symbol="Z_f")
def Z_covered(b_f: Length, t_f: Length, b_c: Length, t_c: Length) -> Modulus:
    """Plastic modulus of one flange and its cover plate, bending as one."""
    if b_f * t_f >= b_c * t_c:
        return b_f * t_f**2 / 4 + b_c * t_c * (t_f + t_c) / 2 - (b_c * t_c) ** 2 / (4 * b_f)
    return b_c * t_c**2 / 4 + b_f * t_f * (t_f + t_c) / 2 - (b_f * t_f) ** 2 / (4 * b_c)


@equation("Fujii table 2.1.2", symbol="Z_f")
def Z_box(b_f: Length, t_f: Length, C: Length, t_2: Length) -> Modulus:
    """Plastic modulus of a thin box."""
    return b_f * C * t_f + C**2 * t_2 / 2


@equation("Fujii table 2.1.2", symbol="Z_f")
def Z_tube(b_f: Length, t_f: Length) -> Modulus:
    """Plastic modulus of a thin round tube."""
    return b_f**2 * t_f


@equation("Geometry")
def s_2(b_f: Length, C: Length) -> Length:
    """Length of each sloping side of the triangle."""
    return sqrt(b_f**2 / 4 + C**2)


@equation("Plastic theory", symbol="y")
def y_triangle(b_f: Length, t_f: Length, C: Length, s_2: Length, t_2: Length) -> Length:
    """Distance from the apex to the axis that halves the area."""
    return min(C * (b_f * t_f + 2 * s_2 * t_2) / (4 * s_2 * t_2), C)


@equation("Plastic theory", symbol="Z_f")
def Z_triangle(b_f: Length, t_f: Length, C: Length, s_2: Length, t_2: Length, y: Length) -> Modulus:
    """Plastic modulus of a thin triangular tube."""
    return s_2 * t_2 * (y**2 + (C - y) ** 2) / C + b_f * t_f * (C - y)


@equation("Plastic theory")
def M_pf(Z_f: Modulus, f_yf: Stress) -> Moment:
    """Plastic moment of one flange."""
    return Z_f * f_yf


@equation("Plastic theory")
def V_f(M_pf: Moment, b: Length) -> Force:
    """Shear that sways the flanges as a frame, with a hinge at each corner."""
    return 4 * M_pf / b


@equation("Geometry", symbol="y")
def y_centroid(b_f: Length, t_f: Length, d_e: Length, t: Length) -> Length:
    """Depth to the centroid of the flange and strip."""
    return (b_f * t_f**2 / 2 + d_e * t * (t_f + d_e / 2)) / (b_f * t_f + d_e * t)


@equation("Plastic theory", symbol="y")
def y_plastic(b_f: Length, t_f: Length, d_e: Length, t: Length) -> Length:
    """Depth to the axis that halves the area of the flange and strip."""
    if b_f * t_f >= d_e * t:
        return (b_f * t_f + d_e * t) / (2 * b_f)
    return t_f + (d_e * t - b_f * t_f) / (2 * t)


@equation("Geometry")
def z_f(b_f: Length, t_f: Length, d_e: Length, t: Length, y: Length) -> Modulus:
    """Modulus of the flange and strip about that axis."""
    if y <= t_f:
        return b_f * (y**2 + (t_f - y) ** 2) / 2 + d_e * t * (t_f + d_e / 2 - y)
    return b_f * t_f * (y - t_f / 2) + t * ((y - t_f) ** 2 + (t_f + d_e - y) ** 2) / 2


@equation("Geometry", symbol="y")
def y_centroid_covered(b_c: Length, t_c: Length, b_f: Length, t_f: Length, d_e: Length, t: Length) -> Length:
    """Depth to the centroid of the cover plate, flange and strip."""
    return (b_c * t_c**2 / 2 + b_f * t_f * (t_c + t_f / 2) + d_e * t * (t_c + t_f + d_e / 2)) / (
        b_c * t_c + b_f * t_f + d_e * t
    )


@equation("Plastic theory", symbol="y")
def y_plastic_covered(b_c: Length, t_c: Length, b_f: Length, t_f: Length, d_e: Length, t: Length) -> Length:
    """Depth to the axis that halves the area of the cover plate, flange and strip."""
    if b_c * t_c >= b_f * t_f + d_e * t:
        return (b_c * t_c + b_f * t_f + d_e * t) / (2 * b_c)
    if b_c * t_c + b_f * t_f >= d_e * t:
        return t_c + (b_f * t_f + d_e * t - b_c * t_c) / (2 * b_f)
    return t_c + t_f + (d_e * t - b_c * t_c - b_f * t_f) / (2 * t)


@equation("Geometry", symbol="z_f")
def z_f_covered(
    b_c: Length, t_c: Length, b_f: Length, t_f: Length, d_e: Length, t: Length, y: Length
) -> Modulus:
    """Modulus of the cover plate, flange and strip about that axis."""
    if y <= t_c:
        return (
            b_c * (y**2 + (t_c - y) ** 2) / 2
            + b_f * t_f * (t_c + t_f / 2 - y)
            + d_e * t * (t_c + t_f + d_e / 2 - y)
        )
    if y <= t_c + t_f:
        return (
            b_c * t_c * (y - t_c / 2)
            + b_f * ((y - t_c) ** 2 + (t_c + t_f - y) ** 2) / 2
            + d_e * t * (t_c + t_f + d_e / 2 - y)
        )
    return (
        b_c * t_c * (y - t_c / 2)
        + b_f * t_f * (y - t_c - t_f / 2)
        + t * ((y - t_c - t_f) ** 2 + (t_c + t_f + d_e - y) ** 2) / 2
    )


AXES = {"centroid": (y_centroid, y_centroid_covered), "equal-area": (y_plastic, y_plastic_covered)}
SHAPES = ("flat", "box", "tube", "triangle")


def _plates(panel: Panel) -> dict[str, float]:
    cover = {"b_c": panel.cover_width, "t_c": panel.cover_thickness} if panel.cover_width else {}
    return {"b_f": panel.flange_width, "t_f": panel.flange_thickness, **cover}


def without_covers(sheet: Sheet, panel: Panel) -> None:
    if panel.cover_width:
        sheet.warn("This calculation cannot use cover plates, so they are left out.")


def plastic_moment(sheet: Sheet, panel: Panel) -> float:
    """Of a flat flange, with its cover plate if it has one."""
    modulus = sheet.add(Z_covered if panel.cover_width else Z_plate, **_plates(panel))
    return sheet.add(M_pf, Z_f=modulus, f_yf=panel.fy_flange)


def hollow_moment(sheet: Sheet, panel: Panel, shape: str, depth: float, wall: float) -> float:
    """Of a box, tube or triangle whose width and plate thickness are those of the panel's flange."""
    without_covers(sheet, panel)
    sizes = {"b_f": panel.flange_width, "t_f": panel.flange_thickness}
    if shape != "tube":
        sizes["C"] = sheet.given("C", depth, Length, "Depth of the hollow flange.")
        sizes["t_2"] = sheet.given("t_2", wall, Length, "Thickness of its sides.")
    if shape == "triangle":
        sizes["s_2"] = sheet.add(s_2, b_f=panel.flange_width, C=depth)
        sizes["y"] = sheet.add(y_triangle, **sizes)
    modulus = sheet.add({"box": Z_box, "tube": Z_tube, "triangle": Z_triangle}[shape], **sizes)
    return sheet.add(M_pf, Z_f=modulus, f_yf=panel.fy_flange)


def tee_modulus(sheet: Sheet, panel: Panel, strip: float, axis: str) -> float:
    """Of the flange with a strip of web."""
    covered = bool(panel.cover_width)
    sizes = _plates(panel) | {"d_e": strip, "t": panel.thickness}
    y = sheet.add(AXES[axis][covered], **sizes)
    return sheet.add(z_f_covered if covered else z_f, **sizes, y=y)
