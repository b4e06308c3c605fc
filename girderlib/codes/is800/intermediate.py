"""Intermediate transverse stiffeners (8.7.2)."""

from dataclasses import replace
from math import sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, Length, Moment, Ratio, Stress
from girderlib.codes.is800 import shear_strength, struts, web
from girderlib.codes.is800.materials import epsilon, gamma_m0
from girderlib.codes.is800.shear import Strength
from girderlib.codes.shared.flats import Flats
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel, Station

STIFFNESS = Rule(
    "stiffener_stiffness", "Intermediate stiffener stiffness", "8.7.2.4", Inertia, ("I_min", "I_s"),
    "Use wider flats.", "detailing",
)  # fmt: skip
FIELD = Rule(
    "stiffener_field_force", "Stiffener under the tension field", "8.7.2.5", Force, ("F_q", "F_qd"),
    "Use wider or thicker flats, in pairs.",
)  # fmt: skip
FIELD_AND_MORE = replace(FIELD, measure=Ratio, symbols=("u", "limit"))


@equation("IS 800 8.7.2.4")
def I_min(c: Length, d: Length, t_w: Length) -> Inertia:
    """Stiffness needed, for the shorter panel beside it."""
    if c / d >= sqrt(2):
        return 0.75 * d * t_w**3
    return 1.5 * d**3 * t_w**3 / c**2


@equation("IS 800 8.7.2.5")
def F_q(V: Force, V_cr: Force) -> Force:
    """Force from the tension field."""
    return max(V - V_cr / gamma_m0, 0)


@equation("IS 800 8.7.2.5", symbol="F_q")
def F_q_reduced(V: Force, V_cr: Force) -> Force:
    """Force from the tension field."""
    return max(V - V_cr, 0) / gamma_m0


@equation("IS 800 8.7.2.5", symbol="u")
def usage_loaded(F_q: Force, F_qd: Force, F_x: Force, F_xd: Force) -> Ratio:
    """The field and the external load together."""
    return max(F_q - F_x, 0) / F_qd + F_x / F_xd


@equation("IS 800 8.7.2.5", symbol="M_yq")
def M_yq_single(I_x: Inertia, b_e: Length, t_w: Length, e_x: Length, f_y: Stress) -> Moment:
    """Elastic moment of the one-sided strut."""
    return I_x / max(b_e + t_w / 2 - e_x, e_x + t_w / 2) * f_y / gamma_m0


@equation("IS 800 8.7.2.5", symbol="u")
def usage_eccentric(F_q: Force, F_qd: Force, e_x: Length, M_yq: Moment) -> Ratio:
    """The force acts in the web's plane, off the strut's centroid."""
    return F_q / F_qd + F_q * e_x / M_yq


F_qd = struts.F_xd.named("F_qd")
_I_min_least = I_min.named("I_min", t_w="t_min")
_SUFFICES = r"V \leq V_{\text{cr}} / \gamma_{\text{m0}}"


def least_thickness(analysis: Analysis, panels: tuple[Panel, ...]) -> float:
    """The thinnest web that these panels could have without a tension field; at most the actual one."""
    actual, section = analysis.section.web, analysis.section
    epsilons = epsilon.floats(actual.fy), epsilon.floats(max(section.top.fy, section.bottom.fy))

    def suffices(thickness: float, panel: Panel) -> bool:
        stress = shear_strength.buckling_stress(Sheet(), replace(actual, thickness=thickness), panel.spacing)
        nominal = shear_strength.V_cr.floats(actual.width, thickness, stress or actual.fy / sqrt(3))
        limit = min(web.limits(Sheet(), panel.spacing, actual.width, *epsilons, 0))
        return panel.shear <= shear_strength.V_d.floats(nominal) and actual.width / thickness <= limit

    thin, thick = 0.0, actual.thickness
    while thick - thin > 1e-4:
        middle = (thin + thick) / 2
        thin, thick = (thin, middle) if all(suffices(middle, panel) for panel in panels) else (middle, thick)
    return thick


def _check_field(
    sheet: Sheet,
    analysis: Analysis,
    station: Station,
    core: Flats,
    beside: dict[Panel, Strength],
    loaded: float,
) -> None:
    assert station.stiffener
    rule = F_q if analysis.job.options.stiffener_force == "full" else F_q_reduced
    panel = max(beside, key=lambda panel: rule.floats(panel.shear, beside[panel].V_cr))
    force = sheet.add(rule, V=panel.shear, V_cr=beside[panel].V_cr)
    section = analysis.section
    f_y = min(station.stiffener.plate.fy, section.web.fy)
    column, stress = struts.strut(sheet, core, section, station.room, 0.7, f_y)
    resistance = sheet.add(F_qd, A_x=column.area, f_cd=stress)
    if loaded:
        usage = sheet.add(usage_loaded, F_q=force, F_qd=resistance, F_x=station.push, F_xd=loaded)
    elif offset := column.eccentricity:
        sizes = {"b_e": core.outstand, "t_w": section.web.thickness, "e_x": offset}
        elastic = sheet.add(M_yq_single, I_x=column.inertia, f_y=f_y, **sizes)
        usage = sheet.add(usage_eccentric, F_q=force, F_qd=resistance, e_x=offset, M_yq=elastic)
    else:
        sheet.check(FIELD, force, resistance)
        return
    sheet.check(FIELD_AND_MORE, usage, 1.0)


def check_intermediate_stiffeners(
    sheet: Sheet, analysis: Analysis, strengths: dict[Panel, Strength], loaded: dict[Station, float]
) -> None:
    if not analysis.girder.stiffeners:
        return
    introduction = "Each must be stiff enough to keep its line straight as the web buckles."
    topic = sheet.topic("Intermediate stiffeners", introduction, columns=("b_e", "I_min", "I_s", "F_q"))
    d, t_w = analysis.section.web.width, analysis.section.web.thickness
    for station in analysis.stations:
        if station.end or not station.stiffener:
            continue
        here = topic.at(station.place, station.x)
        here.note(f"It is {struts.described(station.stiffener, sheet)}.")
        core = struts.core(here, station.stiffener, analysis.section)
        shorter = min(panel.spacing or 0.0 for panel in station.panels)
        if analysis.job.options.stiffener_web_thickness == "actual":
            needed = here.add(I_min, c=shorter, d=d, t_w=t_w)
        else:
            least = least_thickness(analysis, station.panels)
            here.solved(
                "t_min", least, Length, "Least web for the panels beside it, within 8.6.1.", _SUFFICES
            )
            needed = here.add(_I_min_least, c=shorter, d=d, t_w=least)
        here.check(STIFFNESS, needed, core.stiffness)
        if beside := {panel: strengths[panel] for panel in station.panels if strengths[panel].relies}:
            _check_field(here, analysis, station, core, beside, loaded.get(station, 0.0))
