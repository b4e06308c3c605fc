"""Fukumoto 1971: elastic buckling in bending, of the web alone and of the web with its flange."""

from math import pi

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length, Moment, Ratio, Stress
from girderlib.theories.bending.section import nu, whole_section
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength


@equation("")
def sigma_e(E: Stress, beta: Ratio) -> Stress:
    """Euler stress of a strip of the web."""
    return pi**2 * E / (12 * (1 - nu**2) * beta**2)


@equation("Fukumoto 2.2")
def M_wcr(k_w: Ratio, sigma_e: Stress, I_z: Inertia, h: Length) -> Moment:
    """Moment at which the web buckles, with its edges pinned."""
    return k_w * sigma_e * I_z / (h / 2)


_M_wcr = M_wcr.named("M_wcr", I_z="I")
M_ocr = M_wcr.named("M_ocr", "Moment at which web and flange buckle together.", k_w="k_o", I_z="I")


def moments(sheet: Sheet, panel: Panel) -> Strength:
    from girderlib.theories.bending import ritz

    sheet.note("These moments start elastic buckling. A slender girder carries more before it fails.")
    section = whole_section(sheet, panel)
    web = sheet.topic(
        "Web alone", "U is the strain energy of a buckle w, and W the work of a unit edge stress."
    )
    web.given("a", panel.length, Length, "Length of the panel.")
    euler = web.add(sigma_e, E=panel.E, beta=section.beta)
    shared = {"sigma_e": euler, "I_z": section.I_z, "h": panel.depth}
    least = r"\min_{w} \frac{U}{\sigma_{e} W}"
    pinned = web.solved(
        "k_w",
        ritz.pinned_web(panel.aspect),
        Ratio,
        "Buckling coefficient, by a sine series.",
        f"k_{{w}} = {least}",
    )
    alone = web.add(_M_wcr, k_w=pinned, **shared)

    both = sheet.topic(
        "Web and flange together",
        "The tension flange clamps the web. The compression flange sways and twists with it, adding to U and W.",
    )
    wave = ritz.critical_wave(panel)
    if wave is None:
        sheet.warn(
            "The flange is too light to hold the web's edge, so the buckle is taken as one panel long."
        )
    if wave is None or wave > panel.length:
        wave = both.given("l", panel.length, Length, "Half wavelength, set by the stiffeners.")
    else:
        both.solved("l", wave, Length, "Half wavelength.", r"\frac{d k_{o}}{d l} = 0")
    coefficient = float(ritz.web_and_flange(panel, [wave])[0])
    both.solved("k_o", coefficient, Ratio, "Buckling coefficient, by a polynomial.", f"k_{{o}} = {least}")
    moment = both.add(M_ocr, k_w=coefficient, **shared)
    if coefficient * euler > min(panel.fy_web, panel.fy_flange):
        sheet.warn("The steel yields before this elastic buckling moment is reached.")
    details = section.details() | {"web buckling": alone, "half wavelength": wave}
    return Strength("fukumoto", moment, sheet, "elastic buckling of web and flange", details=details)
