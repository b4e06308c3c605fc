"""The stiffener requirements that Huang recommended in his thesis of 1968."""

from collections.abc import Sequence

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.sheet import Sheet
from girderlib.codes.face import Code
from girderlib.codes.huang import materials
from girderlib.codes.huang.bearing import check_bearing_stiffeners
from girderlib.codes.huang.longitudinal import check_longitudinal_stiffeners
from girderlib.codes.huang.options import WITHOUT_RULE, HuangOptions
from girderlib.codes.huang.transverse import check_transverse_stiffeners
from girderlib.codes.shared.uncovered import skip_uncovered
from girderlib.model.analysis import Analysis
from girderlib.model.loading import Factors


def _remark_on_keys(sheet: Sheet, analysis: Analysis) -> None:
    job, girder = analysis.job, analysis.girder
    given = {key: key in job.options.model_fields_set for key in WITHOUT_RULE} | {
        "load_level": "load_level" in job.model_fields_set,
        "diagonal_stiffeners": bool(girder.diagonals),
        "end_post": any(end.post for end in girder.ends),
        "welds": bool(job.welds.model_fields_set)
        or any(each and each.weld for each in (*girder.stiffeners, *(end.stiffener for end in girder.ends))),
    }
    if keys := [key for key in given if given[key]]:
        sheet.warn(f"Huang 1968 has no rule for these, which the job sets: {', '.join(keys)}.")


class Huang(Code):
    edition = "Huang 1968"
    standing = (
        "Huang's recommendations are a 1968 thesis, not a code, and were read from an OCR copy without its "
        "figures. They size stiffeners only: a pass does not say that the girder carries its load."
    )
    grades = materials.GRADES
    options = HuangOptions
    historical = True
    assumptions = (
        "Working loads, with every factor 1. Constants in psi presume E = 29 000 ksi. The strengths of named "
        "steels are the ASTM minima as recalled, and are not from the thesis.",
        "The options for the tension field, the deflection limit and the moment factor change nothing here: "
        "the area rule always provides for a tension field.",
    )

    def factors(self, options: HuangOptions) -> tuple[Sequence[Factors], Sequence[Factors]]:
        return materials.WORKING, materials.WORKING

    def apply(self, sheet: Sheet, analysis: Analysis) -> None:
        sheet.skip("bending, shear, lateral buckling and deflection (these rules size only stiffeners)")
        sheet.skip("the slenderness of the web and flanges, stiffener spacing, end panels and flange welds")
        _remark_on_keys(sheet, analysis)
        division = check_longitudinal_stiffeners(sheet, analysis)
        check_transverse_stiffeners(sheet, analysis, division)
        check_bearing_stiffeners(sheet, analysis, division)
        if not sheet.checks:
            why = (
                "are all that Huang 1968 checks, and this job has none to check; add [[stiffeners]], or a "
                "stiffener under [supports] (with [[forces]], a reaction too), or choose another code"
            )
            raise InputError(Fault("stiffeners", why))
        skip_uncovered(sheet)


CODE = Huang()
