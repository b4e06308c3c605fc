"""A complete design."""

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Flow, Force
from girderlib.codes.is800 import shear_strength
from girderlib.codes.is800.materials import gamma_m0
from girderlib.codes.shared.welds import q_v
from girderlib.course.questions import Exercise, Question
from girderlib.sizing.trial import flange_area


def area(sheet: Sheet, f_y: float = 240, gamma: float = gamma_m0) -> float:
    return sheet.add(flange_area, M=4200e6, gamma=gamma, f_y=f_y, d=1500)


def k_v_by_branch(branch: int, c: float, d: float) -> float:
    """One branch of the rule, whether or not it applies: 0 is for short panels and 1 for long."""
    from sympy import Symbol

    sizes = {Symbol("c", real=True): c, Symbol("d", real=True): d}
    return float(shear_strength.k_v.sympy().args[branch].expr.subs(sizes))


def panel_shear(sheet: Sheet, d: float, t_w: float, c: float, k: float = 0, design: bool = True) -> float:
    """By the simple post-critical method, with fy = 250 MPa."""
    elastic = sheet.add(shear_strength.tau_cr, k_v=k or sheet.add(shear_strength.k_v, c=c, d=d), d=d, t_w=t_w)
    slenderness = sheet.add(shear_strength.lambda_w, f_yw=250, tau_cr=elastic)
    stress = sheet.add(shear_strength.tau_b, lambda_w=slenderness, f_yw=250)
    nominal = sheet.add(shear_strength.V_cr, d=d, t_w=t_w, tau_b=stress)
    return sheet.add(shear_strength.V_d_buckling, V_n=nominal) if design else nominal


def weld_flow(sheet: Sheet, plate: float = 440 * 30, lever: float = 765) -> float:
    return sheet.add(q_v, V=840e3, A_f=plate, y=lever, I_z=17.7e9)


EXERCISES = [
    Exercise(
        "The exercises follow one girder. It carries a factored moment of 4200 kN·m on a web 1500 mm deep, and its "
        "flanges will be about 30 mm thick. Taking the web's depth as the lever arm, what area does each flange "
        "need? Its steel yields at 250 MPa under 20 mm thick, 240 MPa from 20 to 40 mm, and 230 MPa above.",
        Area,
        area,
        "Each flange carries the force M/d at its design stress.",
        {
            "A plate 30 mm thick does not yield at 250 MPa.": lambda s: area(s, f_y=250),
            "The design stress is fy/γm0.": lambda s: area(s, gamma=1),
            "Two things: γm0, and the yield stress of a 30 mm plate.": lambda s: area(s, 250, 1),
            "That is both flanges together.": lambda s: 2 * area(s),
        },
    ),
    Exercise(
        "Its web is 1500 × 8 (mm), with fy = 250 MPa, and its end panel is 1000 mm long. Find that panel's design "
        "shear strength by the simple post-critical method. Take E = 200 000 MPa and Poisson's ratio as 0.3.",
        Force,
        lambda s: panel_shear(s, 1500, 8, 1000),
        "Work through kv, τcr, λw, τb, Vcr and Vd. The panel is shorter than it is deep.",
        {
            "That is Vcr, a nominal strength. Divide by γm0.": lambda s: panel_shear(
                s, 1500, 8, 1000, design=False
            ),
            "c/d is below 1, so kv takes its other branch.": lambda s: panel_shear(
                s, 1500, 8, 1000, k_v_by_branch(1, 1000, 1500)
            ),
            "That is the web with no intermediate stiffeners.": lambda s: panel_shear(s, 1500, 8, 1e9),
        },
    ),
    Exercise(
        "Its web 1500 × 8 and flanges 440 × 30 (mm) give Iz = 17.7×10⁹ mm⁴. Under a factored shear of 840 kN, what "
        "shear flow runs along each of the two fillet welds that join a flange to the web?",
        Flow,
        weld_flow,
        "The shear flow is V A y/I, for the plate that the welds hold on. Two welds share it.",
        {
            "That is both welds together.": lambda s: 2 * weld_flow(s),
            "The area is that of the flange, not the web.": lambda s: weld_flow(s, plate=1500 * 8),
            "y runs from the neutral axis to the centroid of the flange, not its face.": lambda s: weld_flow(
                s, lever=750
            ),
        },
    ),
]

QUIZ = [
    Question(
        "Why must the forces be worked out again once the plates are chosen?",
        "The self-weight in the first estimate was only a guess",
        [
            "The load factors depend on the class of the section",
            "A stiffer girder draws more moment to its midspan",
            "The stiffeners change the shape of the shear diagram",
        ],
        "A simply supported girder is statically determinate, so only its own weight changes the forces.",
    ),
    Question(
        "Under a uniform load, where do the intermediate stiffeners stand closest together?",
        "Near the supports",
        ["At midspan", "At the quarter points", "Wherever the top flange has no brace"],
        "The shear is greatest there, and a shorter panel buckles at a higher stress.",
    ),
    Question(
        "A flange weld is stressed to a third of its strength. Why might you still be unable to make it smaller?",
        "A small weld on a thick plate cools too fast and may crack",
        [
            "A weld must always be as strong as the flange that it joins",
            "Its leg must equal the thickness of the web",
            "A smaller weld would let the flange slip, and increase the deflection",
        ],
        "That is why Table 21 sets a least size by the thicker part.",
    ),
    Question(
        "Two designs pass every check. One is 3 % lighter and has twice as many stiffeners. Which is cheaper?",
        "Probably the heavier one, since it needs less labour",
        ["The lighter one, since steel is sold by mass", "They cost the same, to within 3 %"],
        "Each stiffener must be cut, fitted and welded, and that labour costs far more than its steel.",
    ),
]
