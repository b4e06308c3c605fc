"""What the bending theories share: the whole section, its compression flange as a column, and the result."""

from dataclasses import dataclass
from math import pi, sqrt
from typing import Any

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import Area, Distance, Length, Measure, Modulus, Moment, Ratio, Stress
from girderlib.model import properties
from girderlib.theories.panel import Panel, read_values

nu = Constant(0.3)

# The papers call the web's depth h.
D = properties.D.named("D", d="h", t_ft="t_f", t_fb="t_f")
h_f = properties.h_f.named("h_f", d="h", t_ft="t_f", t_fb="t_f")
I_z = properties.I_z_equal.named("I", d="h")
S = properties.Z_e_equal.named("S", I_z="I")


@equation("")
def A_w(h: Length, t_w: Length) -> Area:
    """Area of the web."""
    return h * t_w


@equation("")
def beta(h: Length, t_w: Length) -> Ratio:
    """Slenderness of the web."""
    return h / t_w


@equation("")
def M_y(f_yf: Stress, S: Modulus) -> Moment:
    """Moment at which the flanges start to yield."""
    return f_yf * S


@equation("")
def M_p(f_yf: Stress, A_f: Area, h_f: Length, f_yw: Stress, A_w: Area, h: Length) -> Moment:
    """Plastic moment."""
    return f_yf * A_f * h_f + f_yw * A_w * h / 4


@equation("Fukumoto 2.2.5")
def r(b_f: Length, t_f: Length, A_f: Area, A_w: Area) -> Length:
    """Radius of gyration of the flange with a sixth of the web."""
    return sqrt(t_f * b_f**3 / 12 / (A_f + A_w / 6))


@equation("Fukumoto 2.2.5")
def alpha(L_e: Distance, r: Length, f_yf: Stress, E: Stress) -> Ratio:
    """Relative slenderness of the flange as a column."""
    return L_e / (pi * r) * sqrt(f_yf / E)


@equation("", symbol="M_u")
def M_u_hybrid(M_u: Moment, M_p: Moment) -> Moment:
    """Ultimate moment, held to what the weaker web allows."""
    return min(M_u, M_p)


@dataclass(frozen=True, slots=True)
class Whole:
    """The section before any of it buckles."""

    panel: Panel
    A_f: float
    A_w: float
    h_f: float
    beta: float
    I_z: float
    S: float
    M_y: float
    M_p: float

    def details(self, kept: float | None = None) -> dict[str, float]:
        """`kept` is the depth of web that still works below the compression flange; None is all of it."""
        middle = self.panel.depth / 2
        return {
            "yield moment": self.M_y,
            "plastic moment": self.M_p,
            "lost from": middle if kept is None else min(kept, middle),
            "lost to": middle,
        }


def whole_section(sheet: Sheet, panel: Panel) -> Whole:
    if panel.cover_width:
        sheet.warn("The theory has no cover plates, so they are left out.")
    sheet = sheet.topic("Section")
    h = sheet.given("h", panel.depth, Length, "Depth of the web.")
    t_w = sheet.given("t_w", panel.thickness, Length, "Thickness of the web.")
    b_f = sheet.given("b_f", panel.flange_width, Length, "Width of each flange.")
    t_f = sheet.given("t_f", panel.flange_thickness, Length, "Thickness of each flange.")
    f_yf = sheet.given("f_yf", panel.fy_flange, Stress, "Yield stress of the flanges.")
    f_yw = sheet.given("f_yw", panel.fy_web, Stress, "Yield stress of the web.")
    sheet.given("E", panel.E, Stress, "Young's modulus.")
    slenderness = sheet.add(beta, h=h, t_w=t_w)
    flange, web = sheet.add(properties.A_f, b_f=b_f, t_f=t_f), sheet.add(A_w, h=h, t_w=t_w)
    depth, lever = sheet.add(D, d=h, t_ft=t_f, t_fb=t_f), sheet.add(h_f, d=h, t_ft=t_f, t_fb=t_f)
    inertia = sheet.add(I_z, A_f=flange, t_f=t_f, h_f=lever, d=h, t_w=t_w)
    modulus = sheet.add(S, I_z=inertia, D=depth)
    first_yield = sheet.add(M_y, f_yf=f_yf, S=modulus)
    plastic = sheet.add(M_p, f_yf=f_yf, A_f=flange, h_f=lever, f_yw=f_yw, A_w=web, h=h)
    return Whole(panel, flange, web, lever, slenderness, inertia, modulus, first_yield, plastic)


def column_slenderness(sheet: Sheet, section: Whole, length: float) -> float:
    panel = section.panel
    sheet.given("L_e", length, Distance, "Effective length of the compression flange.")
    radius = sheet.add(
        r, b_f=panel.flange_width, t_f=panel.flange_thickness, A_f=section.A_f, A_w=section.A_w
    )
    return sheet.add(alpha, L_e=length, r=radius, f_yf=panel.fy_flange, E=panel.E)


def as_one_steel(sheet: Sheet, section: Whole, moment: float) -> float:
    """The result of a theory that knows only the flange's steel."""
    # Plates of one grade differ by a few per cent, which does not make a hybrid.
    if section.panel.fy_web < 0.9 * section.panel.fy_flange:
        sheet.warn("The girder is a hybrid, but the theory takes the web to be as strong as the flanges.")
    return sheet.add(M_u_hybrid, M_u=moment, M_p=section.M_p) if moment > section.M_p else moment


def warn_if_untested(sheet: Sheet, what: str, value: float, low: float, high: float) -> None:
    if not low <= value <= high:
        sheet.warn(f"{what} is {value:.3g}, outside the tested range of {low:g} to {high:g}.")


def read_number(name: str, value: Any, measure: Measure, low: float, high: float) -> float:
    if type(value) in (float, int) and low <= value <= high:  # quick, since a curve makes hundreds of calls
        return float(value)
    return read_values({name: value}, {name: (measure, low, high)})[name]
