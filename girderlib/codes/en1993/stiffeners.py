"""Bearing and intermediate stiffeners (1-5 section 9)."""

from dataclasses import replace
from math import pi, sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Inertia, Length, Ratio, Stress
from girderlib.codes.en1993 import shear
from girderlib.codes.en1993.materials import CURVE_C, E, Phi, chi, epsilon
from girderlib.codes.shared import flats
from girderlib.codes.shared.flats import Strut
from girderlib.codes.shared.spread import is_bare
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Section
from girderlib.model.places import Station
from girderlib.model.steel import Plate

CUT_OUT = 15.0  # at each inner corner of a flat, to clear the flange weld

_LARGER = "Use wider or thicker flats."
OUTSTAND = Rule(
    "stiffener_outstand",
    "Stiffener outstand",
    "1-5 9.2.1",
    Length,
    ("b_e", "b_max"),
    "Use a thicker or narrower flat.",
    "detailing",
)
FIT = Rule(
    "stiffener_fit",
    "Stiffener within the flange",
    "1-5 9.4",
    Length,
    ("b_e", "b_fit"),
    "Use a narrower, thicker flat, or widen the flange.",
    "detailing",
)
STIFFNESS = Rule(
    "stiffener_stiffness", "Stiffener stiffness", "1-5 9.3.3", Inertia, ("I_min", "I_x"), _LARGER, "detailing"
)
BUCKLING = Rule("stiffener_buckling", "Stiffener buckling", "1-5 9.4", Force, ("N_Ed", "N_b_Rd"), _LARGER)
_AT_SUPPORT = replace(BUCKLING, symbols=("F_Ed", "N_b_Rd"))
FIELD = Rule(
    "stiffener_field_force",
    "Stiffener under the web's shear",
    "1-5 9.3.3",
    Force,
    ("N_st", "N_b_Rd"),
    _LARGER,
)
CONTACT = Rule("stiffener_contact", "Stiffener contact area", "1-5 9.4", Force, ("F_Ed", "F_c_Rd"), _LARGER)
TENSION = Rule("stiffener_tension", "Stiffener in tension", "1-1 6.2.3", Force, ("F_t", "N_t_Rd"), _LARGER)


@equation("EN 1993 1-5 9.2.1")
def b_max(t_q: Length, f_yq: Stress) -> Length:
    """Widest flat that does not twist: (9.3), solved for the outstand."""
    return t_q * sqrt(E / (5.3 * f_yq) - 0.25)


@equation("EN 1993 1-5 9.1")
def l_w(epsilon_w: Ratio, t_w: Length, t_q: Length, a_1: Length, a_2: Length) -> Length:
    """Length of web in the strut, where a₁ and a₂ are available."""
    return min(15 * epsilon_w * t_w + t_q / 2, a_1) + min(15 * epsilon_w * t_w + t_q / 2, a_2)


@equation("EN 1993 1-5 9.3.3")
def I_min(a: Length, h_w: Length, t_w: Length) -> Inertia:
    """Least stiffness of a rigid support to the shorter panel."""
    if a / h_w < sqrt(2):
        return 1.5 * h_w**3 * t_w**3 / a**2
    return 0.75 * h_w * t_w**3


@equation("EN 1993 1-5 9.3.3")
def N_st(V_Ed: Force, lambda_w: Ratio, h_w: Length, t_w: Length, f_yw: Stress, gamma_M1: Ratio) -> Force:
    """Force from the buckled web."""
    return max(V_Ed - f_yw * h_w * t_w / (sqrt(3) * gamma_M1 * lambda_w**2), 0)


@equation("EN 1993 1-5 9.3.3")
def N_Ed(F_Ed: Force, N_st: Force) -> Force:
    """With the applied load."""
    return F_Ed + N_st


@equation("EN 1993 1-5 9.4", symbol="lambda")
def relative_slenderness(K: Ratio, h_w: Length, r_x: Length, f_y: Stress) -> Ratio:
    """Relative slenderness of the strut."""
    return K * h_w / (pi * r_x) * sqrt(f_y / E)


@equation("EN 1993 1-1 6.3.1.1")
def N_b_Rd(chi: Ratio, A_x: Area, f_y: Stress, gamma_M1: Ratio) -> Force:
    """Buckling resistance of the strut."""
    return chi * A_x * f_y / gamma_M1


@equation("")
def z_x(b_e: Length, t_w: Length, e_x: Length) -> Length:
    """Farthest fibre of the strut."""
    return max(b_e - e_x, e_x) + t_w / 2


@equation("EN 1993 1-1 6.3.3", symbol="N_b_Rd")
def N_eccentric(
    N_0: Force, lambda_: Ratio, e_x: Length, z_x: Length, I_x: Inertia, f_y: Stress, gamma_M1: Ratio
) -> Force:
    """Resistance to a force in the web's plane, with the greatest amplification of its moment."""
    return 1 / (1 / N_0 + (1 + 0.6 * min(lambda_, 1)) * e_x * z_x * gamma_M1 / (I_x * f_y))


@equation("EN 1993 1-5 9.4")
def F_c_Rd(A_q: Area, f_yq: Stress, gamma_M0: Ratio) -> Force:
    """Resistance of the contact area."""
    return A_q * f_yq / gamma_M0


@equation("EN 1993 1-1 6.2.3")
def N_t_Rd(A_q: Area, f_yq: Stress, f_uq: Stress, gamma_M0: Ratio, gamma_M2: Ratio) -> Force:
    """Tensile resistance of the flats."""
    return A_q * min(f_yq / gamma_M0, 0.9 * f_uq / gamma_M2)


_N_0 = N_b_Rd.named("N_0")


def length_factor(station: Station) -> float:
    """The standard's 0.75 is a least value, so a loaded flange that can rotate takes more."""
    return 0.75 if station.rotation_held else 1.0


def strut(sheet: Sheet, web: Plate, plate: Plate, sides: int, room: tuple[float, float]) -> Strut:
    sizes = {"t_w": web.thickness, "t_q": plate.thickness, "a_1": room[0], "a_2": room[1]}
    strip = sheet.add(l_w, epsilon_w=epsilon(web.fy), **sizes)
    return flats.strut(
        sheet, flats.flats(sheet, plate.width, plate.thickness, sides, web.thickness), strip, web.thickness
    )


def strut_resistance(
    sheet: Sheet, web: Plate, plate: Plate, sides: int, column: Strut, K: float, f_y: float, gamma: float
) -> float:
    relative = sheet.add(relative_slenderness, K=K, h_w=web.width, r_x=column.radius, f_y=f_y)
    reduction = sheet.add(chi, Phi=sheet.add(Phi, alpha=CURVE_C, lambda_=relative), lambda_=relative)
    axial = sheet.add(N_b_Rd if sides == 2 else _N_0, chi=reduction, A_x=column.area, f_y=f_y, gamma_M1=gamma)
    if sides == 2:
        return axial
    fibre = sheet.add(z_x, b_e=plate.width, t_w=web.thickness, e_x=column.eccentricity)
    return sheet.add(
        N_eccentric,
        N_0=axial,
        lambda_=relative,
        e_x=column.eccentricity,
        z_x=fibre,
        I_x=column.inertia,
        f_y=f_y,
        gamma_M1=gamma,
    )


def field_force(sheet: Sheet, web: Plate, a: float, V_Ed: float, gamma: float) -> float:
    """`a` is the length of the panel that would be left without the stiffener."""
    sizes = {"h_w": web.width, "t_w": web.thickness}
    k = sheet.add(shear.k_tau, a=a, h_w=web.width)
    relative = sheet.add(shear.lambda_w, epsilon_w=epsilon(web.fy), k_tau=k, **sizes)
    return sheet.add(N_st, V_Ed=V_Ed, lambda_w=relative, f_yw=web.fy, gamma_M1=gamma, **sizes)


def _check_size(sheet: Sheet, section: Section, plate: Plate, name: str) -> None:
    sheet.note(f"{name} {sheet.show(plate.width, Length)} × {sheet.show(plate.thickness, Length)}.")
    sheet.check(OUTSTAND, plate.width, sheet.add(b_max, t_q=plate.thickness, f_yq=plate.fy))
    narrower = min(section.top.width, section.bottom.width)
    sheet.check(FIT, plate.width, sheet.add(flats.b_fit, b_f=narrower, t_w=section.web.thickness))


def _check_stiffener(sheet: Sheet, analysis: Analysis, station: Station) -> float:
    assert station.stiffener
    web, options = analysis.section.web, analysis.job.options
    plate, sides = station.stiffener.plate, station.stiffener.sides
    if station.end and station.end.post:
        _check_size(sheet, analysis.section, station.end.post.plate, "The end post is a pair of flats")
    name = "The stiffener is a pair of flats" if sides == 2 else "The stiffener is one flat"
    _check_size(sheet, analysis.section, plate, name)
    column, force, loaded = strut(sheet, web, plate, sides, station.room), 0.0, _is_loaded(station)
    if not station.end:
        lengths = [station.panels[i].spacing or 0.0 for i in (0, -1)]
        sheet.check(
            STIFFNESS, sheet.add(I_min, a=min(lengths), h_w=web.width, t_w=web.thickness), column.inertia
        )
        joined = sheet.given("a", sum(lengths), Length, "Panel that is left without this stiffener.")
        greatest = max(each.shear for each in station.panels)
        sheet.given("V_Ed", greatest, Force, "Greatest shear in it.")
        force = field_force(sheet, web, joined, greatest, options.gamma_m1)
    K = length_factor(station) if loaded else 0.75
    capacity = strut_resistance(sheet, web, plate, sides, column, K, min(plate.fy, web.fy), options.gamma_m1)
    if not loaded:
        sheet.check(FIELD, force, capacity)
        return force
    load = sheet.given("F_Ed", station.push, Force, "Design reaction." if station.end else "Design load.")
    total = load if station.end else sheet.add(N_Ed, F_Ed=load, N_st=force)
    sheet.check(_AT_SUPPORT if station.end else BUCKLING, total, capacity)
    contact = sheet.add(flats.A_q, b_e=plate.width, c_o=CUT_OUT, t_q=plate.thickness)
    sheet.check(CONTACT, load, sheet.add(F_c_Rd, A_q=contact, f_yq=plate.fy, gamma_M0=options.gamma_m0))
    if station.pull:
        tensile = sheet.add(
            N_t_Rd,
            A_q=contact,
            f_yq=plate.fy,
            f_uq=plate.fu,
            gamma_M0=options.gamma_m0,
            gamma_M2=options.gamma_m2,
        )
        sheet.check(TENSION, sheet.given("F_t", station.pull, Force, "Design pull on the flange."), tensile)
        sheet.skip("the welds between stiffeners in tension and the pulled flange")
    return max(total, station.pull)


def _is_loaded(station: Station) -> bool:
    return bool(station.end or (station.load and not is_bare(station)))


def check_stiffeners(sheet: Sheet, analysis: Analysis) -> dict[Station, float]:
    """Check every stiffener, and return the force that its welds pass to the web."""
    stiffened = [each for each in analysis.stations if each.stiffener]
    forces: dict[Station, float] = {}
    introduction = (
        "Each is a strut with a strip of web, on buckling curve c. Its length factor K is 0.75, or 1 under a "
        "loaded flange that can rotate."
    )
    for title, at_end in (("Stiffeners at the supports", True), ("Stiffeners in the span", False)):
        if stations := [each for each in stiffened if bool(each.end) == at_end]:
            topic = sheet.topic(title, introduction, columns=("I_x", "F_Ed", "N_st", "N_b_Rd"))
            for each in stations:
                forces[each] = _check_stiffener(topic.at(each.place, each.x), analysis, each)
    if analysis.girder.stiffeners:
        sheet.skip("the second-order stress and deflection of transverse stiffeners (1-5 9.2.1)")
    return forces
