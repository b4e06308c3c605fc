"""Stiffeners and end posts."""

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia
from girderlib.codes.huang import forces
from girderlib.codes.is800 import intermediate, struts
from girderlib.codes.is800.materials import epsilon_q, gamma_m0
from girderlib.codes.shared import flats
from girderlib.course.questions import Exercise, Question


def stiffness(sheet: Sheet, spacing: float = 1200) -> float:
    return sheet.add(intermediate.I_min, c=spacing, d=1600, t_w=8)


def field_force(sheet: Sheet, buckling: float = 0.25, alpha: float = 1.25) -> float:
    return sheet.add(forces.F_s, C=buckling, g=sheet.add(forces.g, alpha=alpha), D=1600, t_w=8, f_y=250)


def end_strut(sheet: Sheet, beyond: float = 0, core_only: bool = True) -> float:
    core = sheet.add(struts.b_e, b_s=200, t_q=12, epsilon_q=sheet.add(epsilon_q, f_y=250))
    pair = flats.flats(sheet, core if core_only else 200, 12, 2, 10)
    column = flats.strut(sheet, pair, sheet.add(struts.l_w, t_w=10, a_1=beyond, a_2=800), 10)
    slenderness = sheet.add(struts.slenderness, K=1, L=1600, r_x=column.radius)
    return sheet.add(struts.F_xd, A_x=column.area, f_cd=struts.compressive_stress(sheet, slenderness, 250))


EXERCISES = [
    Exercise(
        "An intermediate stiffener on a web 1600 × 8 (mm) stands between panels 1200 mm and 2000 mm long. What "
        "second moment of area does IS 800 ask of it?",
        Inertia,
        stiffness,
        "It is 0.75 d tw³ if c/d is at least √2, and otherwise 1.5 d³ tw³/c². Which panel asks for more?",
        {
            "That serves the longer panel. The shorter one asks for more.": lambda s: stiffness(s, 2000),
            "That is the branch for c/d of √2 or more.": lambda s: stiffness(s, 3200),
            "Do not average the two panels: the stiffener must serve each.": lambda s: stiffness(s, 1600),
        },
    ),
    Exercise(
        "A web 1600 × 8 (mm) with fy = 250 MPa has stiffeners every 2000 mm, and buckles at a quarter of its "
        "yield stress in shear. By Huang's equation, what force does the full tension field put on a stiffener?",
        Force,
        field_force,
        "Find α, then g. The field has only the share 1 − C of the yield stress to work with.",
        {
            "Buckling has used the share C of the web's strength. Multiply by 1 − C.": lambda s: field_force(
                s, 0
            ),
            "You have multiplied by C. The field works with what is left, 1 − C.": lambda s: field_force(
                s, 0.75
            ),
            "α is the spacing over the depth, not the depth over the spacing.": lambda s: field_force(
                s, alpha=0.8
            ),
        },
    ),
    Exercise(
        "A girder with a web 1600 × 10 ends flush with a pair of flats 200 × 12 (mm) over its bearing. The next "
        "stiffener is 1600 mm away. With fy = 250 MPa and K = 1, find the design buckling resistance of the end "
        "stiffener to IS 800.",
        Force,
        end_strut,
        "Count 14 tq ε of each flat, and 20 tw of web on each side where there is web. Then use curve c (α = 0.49).",
        {
            "The girder ends here, so there is web on one side only.": lambda s: end_strut(s, beyond=800),
            "Only 14 tq ε of each flat counts.": lambda s: end_strut(s, core_only=False),
            "You have counted the whole of each flat, and web beyond the girder's end.": lambda s: end_strut(
                s, 800, False
            ),
            "That is the nominal resistance. Divide by γm0.": lambda s: end_strut(s) * gamma_m0,
        },
    ),
]

QUIZ = [
    Question(
        "A stiffener already keeps its line straight as the web buckles. What does doubling its stiffness do to "
        "the buckling stress?",
        "Almost nothing",
        ["It doubles it", "It raises it by a factor of √2", "It lowers it, by drawing load to the stiffener"],
        "The panels now buckle between the stiffeners, so only closer stiffeners or a thicker web will help.",
    ),
    Question(
        "When does an intermediate stiffener with no load on it begin to carry a large axial force?",
        "When the web has buckled and a tension field forms",
        [
            "As soon as any shear acts, in proportion to the shear",
            "Only when the compression flange has started to yield",
            "When the girder begins to buckle sideways",
        ],
        "Until then the web's own diagonal compression balances its diagonal tension.",
    ),
    Question(
        "Why does the last tension field in a girder need a special anchor, when the others do not?",
        "No panel lies beyond it to resist its horizontal pull",
        [
            "The bending moment in the flanges is least beside a support",
            "The bearing prevents the end panel from buckling",
            "Its band slopes the opposite way to all of the others",
        ],
        "An inner field pulls against the next panel. The last would bend a lone end stiffener inward.",
    ),
    Question(
        "Which way does a pair of load-carrying flats buckle as a strut?",
        "Sideways, at right angles to the plane of the web",
        ["Along the girder, about the flats' weak axis", "At 45 degrees, along the tension field"],
        "The web holds the flats along the girder for their whole height, so only the other direction is free.",
    ),
]
