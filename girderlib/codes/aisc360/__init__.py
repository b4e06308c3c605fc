"""ANSI/AISC 360-22: welded plate girders, by LRFD or ASD."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from girderlib.calc.sheet import Sheet
from girderlib.codes.aisc360 import materials
from girderlib.codes.aisc360.bending import check_bending
from girderlib.codes.aisc360.deflection import check_service
from girderlib.codes.aisc360.intermediate import check_intermediate_stiffeners
from girderlib.codes.aisc360.lateral import check_lateral_buckling
from girderlib.codes.aisc360.loaded import check_loaded_stations
from girderlib.codes.aisc360.options import AISC360Options
from girderlib.codes.aisc360.shear import check_shear, check_web_thickness
from girderlib.codes.aisc360.shear_strength import nominal_strengths
from girderlib.codes.aisc360.welds import check_welds
from girderlib.codes.face import Code
from girderlib.codes.shared.specimen import section_of
from girderlib.codes.shared.uncovered import skip_uncovered
from girderlib.model.analysis import Analysis
from girderlib.model.loading import Factors
from girderlib.model.properties import section_properties
from girderlib.theories.panel import Panel

if TYPE_CHECKING:
    from girderlib.codes.screen import Screen

_SYMBOLS = (
    "Here d is the clear depth of the web. The later topics use the Specification's symbols: h for d, and ho, Ix, "
    "Sx, Zx and J for hf, Iz, Ze, Zp and It. The overall depth stays D."
)


def _report_uncounted(sheet: Sheet, analysis: Analysis) -> None:
    girder = analysis.girder
    parts = {
        "longitudinal stiffeners": girder.longitudinals,
        "diagonal stiffeners": girder.diagonals,
        "twin end posts": [end for end in girder.ends if end.post],
    }
    for name, present in parts.items():
        if present:
            sheet.warn(f"AISC 360 has no rule for {name}: they add weight, but no strength.")
            sheet.skip(name)


class AISC360(Code):
    edition = "AISC 360-22"
    standing = (
        "ANSI/AISC 360-22, from a machine transcription; ASCE 7 load combinations as other programs give them. "
        "girderlib is not certified: compare with the published texts before claiming compliance."
    )
    grades = materials.GRADES
    options = AISC360Options
    assumptions = (
        "E = 29 000 ksi. A subscript r marks a required strength, n a nominal one and c an available one.",
        "Wind loads are at strength level, as in ASCE 7. Panels are measured between the centres of stiffeners.",
        "The flanges have no holes. Loaded stiffeners are fitted or welded to both flanges, with 1 in corner clips.",
        "The Specification has no rule for the height of the load, and rates site welds as shop welds. A flange held "
        "against rotation counts only in web sidesway.",
    )

    def factors(self, options: AISC360Options) -> tuple[Sequence[Factors], Sequence[Factors]]:
        return materials.STRENGTH[options.method], materials.SERVICE

    def nominal_shear(self, panel: Panel) -> Mapping[str, float]:
        plain, with_field = nominal_strengths(section_of(panel), panel.length)
        return {"AISC 360, G2.1": plain, "AISC 360, tension field": with_field}

    def screen(self, analysis: Analysis) -> "Screen":
        from girderlib.codes.aisc360.screen import AISC360Screen

        return AISC360Screen(analysis)

    def apply(self, sheet: Sheet, analysis: Analysis) -> None:
        properties = section_properties(sheet.topic("Section properties", _SYMBOLS), analysis.section)
        flexure = check_bending(sheet, analysis, properties)
        check_lateral_buckling(sheet, analysis, properties, flexure)
        check_web_thickness(sheet, analysis)
        strengths = check_shear(sheet, analysis, properties)
        check_loaded_stations(sheet, analysis, properties)
        check_intermediate_stiffeners(sheet, analysis, strengths)
        check_welds(sheet, analysis, properties)
        check_service(sheet, analysis, properties)
        _report_uncounted(sheet, analysis)
        skip_uncovered(sheet)


CODE = AISC360()
