"""Bearing stiffeners (chapter 7)."""

from math import sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Length, Ratio, Stress
from girderlib.codes.huang import sections
from girderlib.codes.huang.longitudinal import Division, check_modulus
from girderlib.codes.huang.materials import SF
from girderlib.codes.shared.spread import is_bare
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station

END_STRIP = 12  # web thicknesses

THICKNESS = Rule(
    "stiffener_thickness", "Bearing stiffener thickness", "7.1", Length, ("t_min", "t_q"),
    "Use a thicker or narrower flat.", "detailing",
)  # fmt: skip
YIELD = Rule(
    "stiffener_yield", "Bearing stiffener, yield only", "ch. 7", Force, ("F_x", "F_max"),
    "Use wider or thicker flats.",
)  # fmt: skip


@equation("Huang 7.1", units=["psi", "in"])
def t_min(b_s: Length, f_yq: Stress) -> Length:
    """Least thickness."""
    return b_s / 12 * sqrt(f_yq / 33000)


@equation("Huang ch. 7", symbol="KL/r")
def slenderness(D: Length, r_x: Length) -> Ratio:
    """Slenderness at the least effective length allowed, for a column curve of your choice."""
    return 0.75 * D / r_x


@equation("")
def F_max(A_x: Area, f_y: Stress) -> Force:
    """Working load of a column too short to buckle."""
    return A_x * f_y / SF


def _check(sheet: Sheet, analysis: Analysis, station: Station, division: Division) -> None:
    assert station.stiffener
    stiffener, plate, web = station.stiffener, station.stiffener.plate, analysis.section.web
    sections.describe(sheet, stiffener)
    sheet.check(THICKNESS, sheet.add(t_min, b_s=plate.width, f_yq=plate.fy), plate.thickness)
    strip = END_STRIP if station.end else sections.STRIP
    column = sections.with_web(sheet, stiffener, web.thickness, station.room, strip)
    sheet.add(slenderness, D=web.width, r_x=column.radius)
    load = sheet.given("F_x", station.load, Force, "The load or reaction, all of which its welds must carry.")
    sheet.check(YIELD, load, sheet.add(F_max, A_x=column.area, f_y=min(plate.fy, web.fy)))
    if station.end:  # the others meet these rules as intermediate stiffeners
        sections.check_fit(sheet, stiffener, analysis.section)
        if division.modulus:
            bar = sections.transverse_bar(sheet, stiffener, web.thickness, station.room)
            check_modulus(sheet, analysis, station, bar, division.modulus)


def check_bearing_stiffeners(sheet: Sheet, analysis: Analysis, division: Division) -> None:
    loaded = [station for station in analysis.stations if station.end or station.load]
    if bare := [station.place for station in loaded if is_bare(station) and station.load]:
        sheet.skip("the web wherever no pair of stiffeners carries a load or reaction")
        sheet.warn(f"No pair of stiffeners carries the force, and Huang has no rule, at: {'; '.join(bare)}.")
    if not (paired := [station for station in loaded if not is_bare(station)]):
        return
    sheet.skip("buckling of bearing stiffeners (Huang gives no column curve)")
    sheet.skip("the contact area and welds of bearing stiffeners, and their reach toward the flange edges")
    introduction = (
        "Huang treats each as a column but gives no curve, so buckling is not checked. The yield check is "
        "derived, with the safety factor of his eq. 6.8: it is necessary, and not enough. The strip of web is the "
        "lesser of AISC's and AASHO's: 12 thicknesses at a support and 18 elsewhere."
    )
    topic = sheet.topic("Bearing stiffeners", introduction, columns=("t_min", "KL/r", "F_x", "F_max"))
    for station in paired:
        _check(topic.at(station.place, station.x), analysis, station, division)
