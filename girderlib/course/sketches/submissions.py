"""Two designs sent for checking: what their sheets claim, and what a checker should find.

Each claim is the library's own working, fed with the designer's mistake.
"""

from collections.abc import Sequence

from girderlib.api import Result, check, record_of
from girderlib.calc.blocks import Block, Figures, Table, Text
from girderlib.calc.document import compared
from girderlib.calc.figures import show
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, LineLoad, Measure, Stress
from girderlib.codes.is800.intermediate import I_min
from girderlib.course.excerpts import some_ratios, value, worst
from girderlib.course.exercises.lesson_08 import k_v_by_branch, panel_shear
from girderlib.files import examples
from girderlib.files.jobs import load
from girderlib.model.analysis import SimpleSpan
from girderlib.model.steel import GRAVITY
from girderlib.report.cross_section import cross_section
from girderlib.report.elevation import Elevation

HINTS = {
    "A": "Every line has something wrong with it, but only two of the faults make it fail.",
    "B": "Four large forces enter or leave this girder through the edge of its web. What stands at each of them?",
}
_CARELESS = {"yield_by_thickness": False, "end_strut_web": "both sides"}


def example(name: str) -> Result:
    return check(load(examples.path(name)))


def as_drawn(result: Result) -> Figures:
    """With no mark on the parts that fail."""
    analysis = record_of(result).analysis
    assert isinstance(analysis, SimpleSpan)
    drawings = [(Elevation(analysis, ()).svg(), 640), (cross_section(analysis.girder, "SI", ()), 170)]
    return Figures(drawings, "Sizes in mm; loads are unfactored. The top flange is held throughout.")


def _text(number: float, measure: Measure) -> str:
    return show(number, measure, "SI")


def _demand(result: Result, id_: str) -> str:
    return compared(worst(result, id_), "SI")[0]


def _capacity(result: Result, id_: str) -> str:
    return compared(worst(result, id_), "SI")[1]


def _claim(result: Result, id_: str, place: str = "") -> str:
    demand, capacity = compared(worst(result, id_, place), "SI")
    return f"{capacity} > {demand}. OK"


def _weight(result: Result) -> str:
    return _text((result.mass_kg or 0.0) * GRAVITY / (result.job.span or 1.0), LineLoad)


def _sheet(caption: str, lines: Sequence[tuple[str, str, str]]) -> Table:
    rows = [[str(number), *line] for number, line in enumerate(lines, 1)]
    return Table(["Line", "Item", "Working", "Result"], rows, "llLl", caption)


def _report(result: Result, findings: dict[str, str], verdict: str) -> list[Block]:
    record = record_of(result)
    said = [Text(words, lead) for lead, words in findings.items()]
    return [*said, Text(verdict, "Verdict."), record.drawings(), some_ratios(result)]


def sheet_a(result: Result) -> Table:
    theirs = check(result.job.replace(self_weight="5.25 kN/m", options=_CARELESS))
    shear, moment = _demand(theirs, "shear"), _demand(theirs, "bending")
    stress = _text(value(theirs, "shear", "tau_b"), Stress)
    lines = [
        ("Forces", "Self-weight, say 5.25 kN/m; w = 1.5 × (105 + 5.25)", f"M = {moment}, V = {shear}"),
        ("Bending", "Flanges alone: 610 × 50 × 250 × 1870 / 1.1", _claim(theirs, "bending")),
        (
            "Shear",
            f"kv = 5.35, τb = {stress}; strength = 1820 × 16 × τb",
            f"{_text(value(theirs, 'shear', 'V_cr'), Force)} > {shear}. OK",
        ),
        ("Flange welds", "Two 8 mm fillets, made in the shop", _claim(theirs, "flange_weld")),
        (
            "End stiffeners",
            "Strut of two flats and 2 × 20 × 16 mm of web",
            _claim(theirs, "stiffener_buckling"),
        ),
        (
            "Twist at the ends",
            f"Stiffness needed = {_demand(theirs, 'torsional_stiffness')}. Flats 224 × 16 fall short",
            "Use 224 × 18. OK",
        ),
    ]
    return _sheet("Design A: the designer's sheet", lines)


def report_a(result: Result) -> list[Block]:
    findings = {
        "Line 1.": f"The guess was never put right. The girder weighs {_weight(result)}, so M is "
        f"{_demand(result, 'bending')}.",
        "Line 2.": f"A 50 mm plate yields at 230 MPa, so Md is {_capacity(result, 'bending')}. It still passes.",
        "Line 3.": f"γm0 is left out. The design strength is {_capacity(result, 'shear')}. It still passes.",
        "Line 4.": "The weld is strong enough, but a 50 mm plate needs a fillet of at least "
        f"{_demand(result, 'flange_weld_size')}. This fails.",
        "Line 5.": "Half of that web would lie beyond the end of the girder. The strut carries "
        f"{_capacity(result, 'stiffener_buckling')}. It still passes.",
        "Line 6.": "The flats were enlarged and never checked again. They give only "
        f"{_capacity(result, 'torsional_stiffness')}. This fails.",
        "Not on the sheet.": "Deflection, and the area of the flats that touches the flange. Both pass.",
    }
    verdict = "Return it. The cure is cheap: end flats 250 × 18, and 10 mm flange welds."
    return _report(result, findings, verdict)


def sheet_b(result: Result) -> Table:
    theirs = check(result.job.replace(self_weight=False, options=_CARELESS))
    shear, k = _demand(theirs, "shear"), k_v_by_branch(0, 2500, 2250)
    strength = _text(panel_shear(Sheet(), 2250, 16, 2500, k, design=False), Force)
    needed = _text(I_min(2500, 2250, 12), Inertia)
    moment = _demand(theirs, "bending")
    lines = [
        ("Forces", "w = 1.5 × (16 + 30); P = 1.5 × (150 + 360)", f"M = {moment}, V = {shear}"),
        ("Bending", "Flanges alone: 750 × 50 × 250 × 2300 / 1.1", _claim(theirs, "bending")),
        (
            "Shear",
            f"kv = 4 + 5.35/(2500/2250)² = {k:.2f}; strength = 2250 × 16 × τb",
            f"{strength} > {shear}. OK",
        ),
        (
            "Supports",
            "Web bearing: (500 + 2.5 × 50) × 16 × 250 / 1.1. No end stiffeners are needed",
            _claim(theirs, "web_bearing", "support"),
        ),
        (
            "Stiffeners",
            "Pairs 100 × 12. Stiffness needed = 1.5 × 2250³ × 12³ / 2500²",
            f"{_capacity(theirs, 'stiffener_stiffness')} > {needed}. OK",
        ),
        (
            "Flange welds",
            "Two 8 mm fillets, made in the shop",
            f"{_capacity(theirs, 'flange_weld')} each. Ample",
        ),
    ]
    return _sheet("Design B: the designer's sheet", lines)


def report_b(result: Result) -> list[Block]:
    support, load_point = worst(result, "web_buckling"), worst(result, "web_buckling", "at 7 m")
    findings = {
        "Line 1.": f"The self-weight, {_weight(result)}, is missing. M is {_demand(result, 'bending')}.",
        "Line 2.": f"Again fy is 230 MPa, so Md is {_capacity(result, 'bending')}. It still passes.",
        "Line 3.": f"c/d exceeds 1, so kv takes the other branch and is {value(result, 'shear', 'k_v'):.2f}; and γm0 "
        f"is left out. The strength, {_capacity(result, 'shear')}, would pass, but the method presumes stiffeners "
        "at the supports.",
        "Line 4.": "The arithmetic is right and the conclusion is wrong. The web must also be checked for buckling, "
        f"and it resists only {_capacity(result, 'web_buckling')}. The reaction is {support.ratio:.2f} times that.",
        "Line 5.": "The rule takes the web's thickness, 16 mm, not the flat's. It then asks for "
        f"{_demand(result, 'stiffener_stiffness')}, and the flats fall short. (The clause can be read as allowing "
        "the thinnest web that would do, and they would then pass.)",
        "Line 6.": "They are under the least size for a 50 mm plate, and overloaded where no stiffener carries a "
        "load or a reaction.",
        "Not on the sheet.": "The point loads stand at 7 m from each end, and the nearest stiffeners at 7.5 m. The "
        f"bare web under each carries {load_point.ratio:.2f} times its buckling resistance.",
    }
    verdict = "Unsafe. By the code, the web over the supports cannot carry even the dead load."
    return _report(result, findings, verdict)
