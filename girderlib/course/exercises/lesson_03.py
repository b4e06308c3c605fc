"""Plate buckling."""

from functools import partial

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Ratio, Stress
from girderlib.codes.is800.materials import gamma_m0
from girderlib.codes.is800.shear_strength import V_cr, V_d_buckling, V_p, k_v, lambda_w, tau_b, tau_cr
from girderlib.course.exercises.lesson_08 import k_v_by_branch
from girderlib.course.questions import Exercise, Question

_sigma_cr = tau_cr.named("sigma_cr", "Elastic critical stress.", k_v="k")
_sigma_cr.clause = ""  # the code gives the formula for shear only


def _critical(sheet: Sheet, k: float = 0) -> float:
    return sheet.add(tau_cr, k_v=k or sheet.add(k_v, c=1080, d=1800), d=1800, t_w=8)


def _design_shear(sheet: Sheet, c: float = 1500, elastic: bool = False) -> float:
    critical = sheet.add(tau_cr, k_v=sheet.add(k_v, c=c, d=1000), d=1000, t_w=12)
    stress = sheet.add(tau_b, lambda_w=sheet.add(lambda_w, f_yw=250, tau_cr=critical), f_yw=250)
    nominal = sheet.add(V_cr, d=1000, t_w=12, tau_b=critical if elastic else stress)
    return sheet.add(V_d_buckling, V_n=nominal)


def _in_bending(sheet: Sheet, k: float = 23.9) -> float:
    return sheet.add(_sigma_cr, k_v=sheet.given("k", k, Ratio, "Pure bending, edges pinned."), d=1800, t_w=8)


EXERCISES = [
    Exercise(
        "A web of 1800 × 8 mm has stiffeners every 1080 mm. With E = 200 000 MPa and μ = 0.3, "
        "what is its elastic critical shear stress to IS 800?",
        Stress,
        _critical,
        "The panel is shorter than it is deep. Choose the formula for kv to suit.",
        {
            "You took the branch of kv for a long panel. Here c / d is below 1.": partial(
                _critical, k=k_v_by_branch(1, 1080, 1800)
            ),
            "The aspect ratio is c / d, not d / c.": partial(_critical, k=k_v(1800, 1080)),
            "That is the web without its stiffeners.": partial(_critical, k=k_v(4, 1)),
        },
    ),
    Exercise(
        "A long web of 1800 × 8 mm is in pure bending, with its edges pinned. With E = 200 000 MPa and "
        "μ = 0.3, at what compressive stress at its edge does it buckle?",
        Stress,
        _in_bending,
        "The formula is the same as for shear. Only k changes: take the least value for bending.",
        {
            "k = 4 is for uniform compression. In bending, half the web is in tension.": partial(
                _in_bending, k=4
            ),
            "That k is for shear.": partial(_in_bending, k=k_v(4, 1)),
            "That k is for a web clamped by its flanges.": partial(_in_bending, k=39.6),
        },
    ),
    Exercise(
        "A web of 1000 × 12 mm yields at 250 MPa and has stiffeners every 1500 mm. With E = 200 000 MPa and "
        "μ = 0.3, what is its design shear strength by the simple post-critical method of IS 800?",
        Force,
        _design_shear,
        "Find kv, τcr and λw in turn. Then see which of the three ranges λw is in, and end with γm0 = 1.1.",
        {
            "That is the nominal strength. Divide by γm0.": lambda sheet: gamma_m0 * _design_shear(sheet),
            "You used the elastic stress, but this web starts to yield first.": partial(
                _design_shear, elastic=True
            ),
            "That is the web without its stiffeners.": partial(_design_shear, c=4000),
            "That is the shear at yield, but λw is above 0.8.": lambda _: V_d_buckling(V_p(1000, 12, 250)),
        },
    ),
]

QUIZ = [
    Question(
        "A slender web is made of a steel with twice the yield stress. Its elastic buckling stress is then:",
        "The same",
        ["Doubled", "Halved", "Higher by the square root of two"],
        "Elastic buckling depends on stiffness, and all structural steels have the same E.",
    ),
    Question(
        "A web that buckles elastically is made 25% thicker. The shear force at which it buckles grows by about:",
        "95%",
        ["12%", "25%", "56%"],
        "The stress goes with the square of the thickness, so the force goes with its cube.",
    ),
    Question(
        "Why does shear buckle a web?",
        "It is compression along one diagonal",
        [
            "It bends the web about its weak axis",
            "It is tension along one diagonal",
            "It pulls the two flanges towards each other",
        ],
        "The compressed diagonal bows out, and the wrinkles run along the stretched one.",
    ),
    Question(
        "Which does most against buckling of a long web in pure bending?",
        "A longitudinal stiffener near the compression flange",
        [
            "A longitudinal stiffener near the tension flange",
            "A stronger steel for the web and the compression flange",
            "Transverse stiffeners, as far apart as the web is deep",
        ],
        "It crosses every buckle near its crest. Transverse stiffeners stand between the buckles.",
    ),
]
