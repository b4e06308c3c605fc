"""The section of a stiffener, and the limits on its outstand."""

from math import sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length, Modulus, Ratio, Stress
from girderlib.codes.shared import flats
from girderlib.codes.shared.flats import Flats, Strut
from girderlib.model.girder import Section, Stiffener

STRIP = 18  # web thicknesses that act with a stiffener

FIT = Rule(
    "stiffener_fit", "Stiffener within the flange", "ch. 7, 8", Length, ("b_s", "b_fit"),
    "Use a narrower, thicker flat, or widen the flange.", "detailing",
)  # fmt: skip


@equation("Huang 3.18", symbol="b/t", units=["psi"])
def outstand_ratio(k: Ratio, f_y: Stress) -> Ratio:
    """Greatest width over thickness, for a plate slenderness of 0.6."""
    return 3070 * sqrt(k / f_y)


@equation("Huang 3.19", units=["psi", "in"])
def b_max(t_q: Length, f_yq: Stress) -> Length:
    """Greatest outstand."""
    return 2600 * t_q / sqrt(f_yq)


@equation("Huang 3.20", symbol="b_max", units=["psi", "in"])
def b_max_codes(t_q: Length, f_yq: Stress) -> Length:
    """Greatest outstand by AISC and AASHO, for comparison."""
    return 3000 * t_q / sqrt(f_yq)


@equation("")
def l_w(n_w: Ratio, t_w: Length, a_1: Length, a_2: Length) -> Length:
    """Web that acts with it, given room a on each side."""
    return min(n_w * t_w / 2, a_1) + min(n_w * t_w / 2, a_2)


@equation("")
def S_x(I_x: Inertia, b_e: Length, t_w: Length, e_x: Length) -> Modulus:
    """Section modulus, to the farther fibre."""
    return I_x / max(b_e + t_w / 2 - e_x, e_x + t_w / 2)


S_L = S_x.named("S_L")
S_T = S_x.named("S_T")


class Bar(NamedTuple):
    """A stiffener as a beam that bends out of the web's plane."""

    outstand: float
    inertia: float
    eccentricity: float

    def sizes(self, t_w: float) -> dict[str, float]:
        return {"I_x": self.inertia, "b_e": self.outstand, "t_w": t_w, "e_x": self.eccentricity}


def describe(sheet: Sheet, stiffener: Stiffener) -> None:
    size = " × ".join(sheet.show(each, Length) for each in (stiffener.plate.width, stiffener.plate.thickness))
    sheet.note(f"It is {'a pair of flats' if stiffener.sides == 2 else 'one flat'} {size}.")


def check_outstand(sheet: Sheet, rule: Rule, stiffener: Stiffener) -> None:
    plate = stiffener.plate
    sheet.check(rule, plate.width, sheet.add(b_max, t_q=plate.thickness, f_yq=plate.fy))


def check_fit(sheet: Sheet, stiffener: Stiffener, section: Section) -> None:
    narrower = min(section.top.width, section.bottom.width)
    sheet.check(FIT, stiffener.plate.width, sheet.add(flats.b_fit, b_f=narrower, t_w=section.web.thickness))


def with_web(
    sheet: Sheet, stiffener: Stiffener, t_w: float, room: tuple[float, float], thicknesses: float = STRIP
) -> Strut:
    """The flats and a strip of web, about their common centroid."""
    b, t = stiffener.plate.width, stiffener.plate.thickness
    # Huang's one-sided stiffener is never taken about the face of the web, so that figure is not printed.
    core = flats.flats(sheet, b, t, 2, t_w) if stiffener.sides == 2 else Flats(b, t, 1, 0.0)
    strip = sheet.add(l_w, n_w=thicknesses, t_w=t_w, a_1=room[0], a_2=room[1])
    return flats.strut(sheet, core, strip, t_w)


def transverse_bar(sheet: Sheet, stiffener: Stiffener, t_w: float, room: tuple[float, float]) -> Bar:
    """A pair counts alone, about the centre of the web; one flat counts with a strip of web."""
    b, t = stiffener.plate.width, stiffener.plate.thickness
    if stiffener.sides == 2:
        return Bar(b, flats.flats(sheet, b, t, 2, t_w).stiffness, 0.0)
    strut = with_web(sheet, stiffener, t_w, room)
    return Bar(b, strut.inertia, strut.eccentricity)
