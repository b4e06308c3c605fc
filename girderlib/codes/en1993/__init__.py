"""EN 1993-1-1:2005, EN 1993-1-5:2006 and EN 1993-1-8:2005: welded plate girders."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from girderlib.calc.check import at_most
from girderlib.calc.sheet import Sheet
from girderlib.codes.en1993.bending import check_bending
from girderlib.codes.en1993.interaction import check_interaction
from girderlib.codes.en1993.lateral import check_lateral_buckling
from girderlib.codes.en1993.materials import GRADES, E, combinations
from girderlib.codes.en1993.options import EN1993Options
from girderlib.codes.en1993.patch import check_patch_loads
from girderlib.codes.en1993.shear import check_shear, nominal_strength
from girderlib.codes.en1993.stiffeners import check_stiffeners
from girderlib.codes.en1993.welds import check_welds
from girderlib.codes.face import Code
from girderlib.codes.shared.deflection import check_deflection, deflection_rule
from girderlib.codes.shared.specimen import section_of
from girderlib.codes.shared.uncovered import skip_uncovered
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Girder
from girderlib.model.loading import Factors
from girderlib.model.properties import section_properties
from girderlib.theories.panel import Panel

if TYPE_CHECKING:
    from girderlib.codes.screen import Screen

DEFLECTION = deflection_rule("1-1 7.2.1")


class EN1993(Code):
    edition = "EN 1993:2005"
    standing = (
        "EN 1993-1-1:2005, 1-5:2006 and 1-8:2005, with no national annex. The rules are taken from secondary "
        "sources, some unconfirmed, and girderlib is not certified: compare with a licensed copy before "
        "claiming compliance."
    )
    grades = GRADES
    options = EN1993Options
    assumptions = (
        "E = 210 000 MPa and G = 81 000 MPa. Loads are combined by EN 1990 (6.10).",
        "The flanges have no holes. Loaded stiffeners are fitted or welded to both flanges.",
        "A clause such as 1-5 4.4 is clause 4.4 of EN 1993-1-5.",
        "The section properties call the web depth d and the major axis z; the standard calls them hw and y.",
    )

    def factors(self, options: EN1993Options) -> tuple[Sequence[Factors], Sequence[Factors]]:
        return combinations(options, options.gamma_g, options.gamma_q), combinations(options, 1.0, 1.0)

    def nominal_shear(self, panel: Panel) -> Mapping[str, float]:
        return {"EN 1993": nominal_strength(section_of(panel), panel.length)}

    def screen(self, analysis: Analysis) -> "Screen":
        from girderlib.codes.en1993.screen import EN1993Screen

        return EN1993Screen(analysis)

    def apply(self, sheet: Sheet, analysis: Analysis) -> None:
        properties = section_properties(sheet.topic("Section properties"), analysis.section)
        resistances = check_bending(sheet, analysis, properties.h_f)
        check_lateral_buckling(sheet, analysis, properties, resistances)
        webs = check_shear(sheet, analysis, resistances)
        check_interaction(sheet, analysis, resistances, webs)
        check_patch_loads(sheet, analysis, resistances)
        check_welds(sheet, analysis, properties, webs, check_stiffeners(sheet, analysis))
        check_deflection(
            sheet,
            analysis,
            DEFLECTION,
            E * properties.I_z,
            "the characteristic combination, without self-weight",
        )
        if analysis.service and analysis.self_weight:
            sheet.skip("deflection under self-weight (camber is taken to offset it)")
        _remark_on_scope(sheet, analysis.girder)
        skip_uncovered(sheet)


def _remark_on_scope(sheet: Sheet, girder: Girder) -> None:
    for kind, given in (("longitudinal", girder.longitudinals), ("diagonal", girder.diagonals)):
        if given:
            sheet.skip(f"{kind} stiffeners")
            sheet.warn(f"No rule is applied to the {kind} stiffeners: they add weight, and no strength.")
    if any(end.post for end in girder.ends):
        sheet.skip("the welds of the end posts")
    flats = (*girder.stiffeners, *(each for end in girder.ends for each in (end.stiffener, end.post) if each))
    plates = girder.section.web, girder.section.top, girder.section.bottom, *(each.plate for each in flats)
    if not at_most(max(each.fy for each in plates), 460):
        sheet.warn("These rules stop at S460. What EN 1993-1-12 adds for stronger steel is not applied.")
    if not at_most(4, min(each.thickness for each in plates)):
        sheet.warn("A plate is thinner than 4 mm, the least that the weld rules of EN 1993-1-8 cover.")


CODE = EN1993()
