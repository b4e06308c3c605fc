"""IS 800:2007 with Amendment 1: welded plate girders."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from girderlib.calc.sheet import Sheet
from girderlib.codes.face import Code
from girderlib.codes.is800 import materials
from girderlib.codes.is800.bending import check_bending
from girderlib.codes.is800.deflection import check_service
from girderlib.codes.is800.end_panels import check_anchorage
from girderlib.codes.is800.intermediate import check_intermediate_stiffeners
from girderlib.codes.is800.lateral import check_lateral_buckling
from girderlib.codes.is800.loaded import check_loaded_stations
from girderlib.codes.is800.longitudinal import check_longitudinal_stiffeners
from girderlib.codes.is800.options import IS800Options
from girderlib.codes.is800.shear import check_shear
from girderlib.codes.is800.shear_strength import nominal_strengths
from girderlib.codes.is800.web import check_web_thickness
from girderlib.codes.is800.welds import check_welds
from girderlib.codes.shared.specimen import section_of
from girderlib.codes.shared.uncovered import skip_uncovered
from girderlib.model.analysis import Analysis
from girderlib.model.loading import Factors
from girderlib.model.properties import section_properties
from girderlib.model.steel import Grade
from girderlib.theories.panel import Panel

if TYPE_CHECKING:
    from girderlib.codes.screen import Screen


class IS800(Code):
    edition = "IS 800:2007"
    standing = (
        "IS 800:2007 with Amendment 1. Its section 8 is taken from secondary sources, and girderlib is not "
        "certified: compare with a licensed copy before claiming compliance."
    )
    grades = materials.GRADES
    options = IS800Options
    assumptions = (
        "E = 200 000 MPa and G = 76 900 MPa. Partial factors (Table 5): 1.10 for yield and buckling, 1.25 for "
        "rupture, 1.25 for shop welds and 1.50 for site welds.",
        "The flanges have no holes. Loaded stiffeners are fitted or welded to both flanges.",
    )

    def grade(self, name: str, options: IS800Options) -> Grade:
        grade = self.grades[name]
        return grade if options.yield_by_thickness else Grade.uniform(name, *grade.bands[0][1:])

    def factors(self, options: IS800Options) -> tuple[Sequence[Factors], Sequence[Factors]]:
        return materials.STRENGTH, materials.SERVICE

    def nominal_shear(self, panel: Panel) -> Mapping[str, float]:
        simple, with_field = nominal_strengths(section_of(panel), panel.length)
        return {"IS 800, simple post-critical": simple, "IS 800, tension field": with_field}

    def screen(self, analysis: Analysis) -> "Screen":
        from girderlib.codes.is800.screen import IS800Screen

        return IS800Screen(analysis)

    def apply(self, sheet: Sheet, analysis: Analysis) -> None:
        properties = section_properties(sheet.topic("Section properties"), analysis.section)
        bending = check_bending(sheet, analysis, properties)
        check_lateral_buckling(sheet, analysis, properties, bending)
        counted = check_longitudinal_stiffeners(sheet, analysis, properties)
        check_web_thickness(sheet, analysis, counted)
        strengths = check_shear(sheet, analysis, properties)
        anchors = check_anchorage(sheet, analysis, strengths)
        struts = check_loaded_stations(sheet, analysis, properties, anchors)
        check_intermediate_stiffeners(sheet, analysis, strengths, struts)
        check_welds(sheet, analysis, properties, strengths, anchors)
        check_service(sheet, analysis, properties)
        skip_uncovered(sheet)


CODE = IS800()
