"""Be the checker. Each question quotes a wrong figure, which is one of its slips."""

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Moment
from girderlib.codes.is800 import bare_web, bending, struts
from girderlib.codes.is800.materials import gamma_m0
from girderlib.course.exercises.lesson_08 import k_v_by_branch, panel_shear
from girderlib.course.questions import Exercise, Question


def moment(sheet: Sheet, f_y: float = 230, lever: float = 1845) -> float:
    return sheet.add(bending.M_d_flanges, A_f=500 * 45, f_yf=f_y, h_f=lever)


def shear(sheet: Sheet, branch: int | None = None, design: bool = True) -> float:
    k = 0.0 if branch is None else k_v_by_branch(branch, 3600, 1800)
    return panel_shear(sheet, 1800, 14, 3600, k, design)


def web_buckling(sheet: Sheet, at_end: bool = True, K: float = 0.7) -> float:
    spread = sheet.add(bare_web.n_1_end, D=1890) if at_end else sheet.add(bare_web.n_1, D=1890, a=1e9)
    slenderness = sheet.add(bare_web.web_strut_slenderness, K=K, d=1800, t_w=14)
    stress = struts.compressive_stress(sheet, slenderness, 250)
    return sheet.add(bare_web.F_cdw, b_1=300, n_1=spread, t_w=14, f_cd=stress)


def web_bearing(sheet: Sheet) -> float:
    return sheet.add(bare_web.F_w, b_1=300, n_2=sheet.add(bare_web.n_2_end, t_f=45), t_w=14, f_yw=250)


EXERCISES = [
    Exercise(
        "Design C has a web 1800 × 14 and flanges 500 × 45 (mm). Its steel yields at 250 MPa under 20 mm thick, "
        "240 MPa from 20 to 40 mm, and 230 MPa above. The sheet gives the flanges a design moment of "
        f"{moment(Sheet(), 250, 1890) / 1e6:.0f} kN·m. What should it be?",
        Moment,
        moment,
        "Work it from the plates before you look for the error. There are two.",
        {
            "That is the designer's figure. Check the yield stress and the lever arm.": lambda s: moment(
                s, 250, 1890
            ),
            "The lever arm is now right. What is fy for a 45 mm plate?": lambda s: moment(s, 250),
            "The yield stress is now right. The lever arm joins the flanges' centroids.": lambda s: moment(
                s, lever=1890
            ),
            "You have left out γm0.": lambda s: moment(s) * gamma_m0,
        },
    ),
    Exercise(
        "The same web, 1800 × 14 (mm) with fy = 250 MPa, has stiffeners every 3600 mm. The sheet gives a design "
        f"shear strength of {shear(Sheet(), design=False) / 1e3:.0f} kN by the simple post-critical method. What "
        "should it be? Take E = 200 000 MPa and Poisson's ratio as 0.3.",
        Force,
        shear,
        "Work through kv, τcr, λw, τb and Vcr. Is that the end?",
        {
            "That is the designer's figure, and it is only the nominal strength.": lambda s: shear(
                s, design=False
            ),
            "c/d is above 1, so kv takes its other branch.": lambda s: shear(s, 0),
        },
    ),
    Exercise(
        "That girder, 1890 mm deep overall, ends on a stiff bearing 300 mm long with no stiffener. The sheet says "
        f"that the web (1800 × 14, fy = 250 MPa) can take a reaction of {web_bearing(Sheet()) / 1e3:.0f} kN. With "
        "K = 0.7 and buckling curve c, what can it really take?",
        Force,
        web_buckling,
        "Treat the web as a strut with r = tw/√12. Its width is the bearing plus a 45° spread to mid-depth.",
        {
            "That is the bearing strength, as on the sheet. The web buckles first.": web_bearing,
            "At the girder's end the load spreads to one side only.": lambda s: web_buckling(s, at_end=False),
            "The effective length is 0.7 d.": lambda s: web_buckling(s, K=1),
            "You have left γm0 out of fcd.": lambda s: web_buckling(s) * gamma_m0,
        },
    ),
]

QUIZ = [
    Question(
        "Which fault are you least likely to find by following the designer's sheet line by line?",
        "A check that the designer never thought to make",
        ["A slip in the arithmetic", "A partial factor that was left out", "A wrong branch of a formula"],
        "There is no line to follow. Only your own list of checks, or tracing the load path, will show it.",
    ),
    Question(
        "A sheet leaves out γm0 = 1.1, and shows a shear ratio of 0.95. What do you report?",
        "It fails, at about 1.05",
        ["It passes, at about 0.86", "It passes at 0.95, since the load factors cover the slip"],
        "The strength falls by the factor 1.1, so the ratio rises by it.",
    ),
    Question(
        "A deep, thin web passes its bearing check over a support. What does that tell you about buckling there?",
        "Nothing: the two checks are separate",
        [
            "It is safe, since buckling spreads the load more widely",
            "It is safe if the web also passes in shear",
            "It is safe if the bearing is longer than the flange is wide",
        ],
        "Bearing does not depend on the web's depth at all, while buckling depends on it strongly.",
    ),
    Question(
        "A program reports that every check passes. What is left for the checker?",
        "The input, and whatever the program does not check",
        [
            "Nothing, provided that the program has been validated",
            "Only the rounding of the plates to stock sizes",
            "Repeating all of its arithmetic by hand",
        ],
        "A program cannot know that a brace is missing on site. Read its list of what was not checked.",
    ),
]
