"""Anatomy, load path and section properties."""

from functools import partial

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Flow, Inertia, Moment, Stress
from girderlib.codes.is800.bending import M_d_flanges
from girderlib.codes.is800.materials import GRADES, gamma_m0
from girderlib.codes.shared.welds import q_v
from girderlib.course.questions import Exercise, Question
from girderlib.model.properties import A_f, I_z_equal, h_f

_h_f = h_f.named("h_f", t_ft="t_f", t_fb="t_f")


def _inertia(sheet: Sheet, t_w: float = 8, b_f: float = 350, lever: float = 0) -> float:
    area = sheet.add(A_f, b_f=b_f, t_f=20)
    lever = lever or sheet.add(_h_f, d=1200, t_ft=20, t_fb=20)
    return sheet.add(I_z_equal, A_f=area, t_f=20, h_f=lever, d=1200, t_w=t_w)


def _flow(sheet: Sheet, area: float = 0) -> float:
    inertia = _inertia(sheet)
    return sheet.add(q_v, V=480e3, A_f=area or A_f(350, 20), y=h_f(1200, 20, 20) / 2, I_z=inertia)


def _moment(sheet: Sheet, f_y: float = GRADES["E250"].plate(450, 32).fy, lever: float = 0) -> float:
    sheet.given("f_yf", f_y, Stress, "Yield stress of a 32 mm plate.", "IS 800 Table 1")
    area = sheet.add(A_f, b_f=450, t_f=32)
    lever = lever or sheet.add(_h_f, d=1600, t_ft=32, t_fb=32)
    return sheet.add(M_d_flanges, A_f=area, f_yf=f_y, h_f=lever)


EXERCISES = [
    Exercise(
        "A girder has a web of 1200 × 8 mm and two flanges of 350 × 20 mm. "
        "What is its second moment of area about the major axis?",
        Inertia,
        _inertia,
        "Add the web's own second moment to each flange's area times the square of its distance from mid-depth. "
        "Type a large number like this: 1.23e9 mm4.",
        {
            "That is the flanges alone. Add the web.": partial(_inertia, t_w=0),
            "You have counted one flange. There are two.": partial(_inertia, b_f=175),
            "Measure to the middle of each flange, not to its inner face.": partial(_inertia, lever=1200),
        },
    ),
    Exercise(
        "The same girder (web 1200 × 8 mm, flanges 350 × 20 mm) carries a shear of 480 kN. "
        "What force per length acts in each of the two fillet welds that join a flange to the web?",
        Flow,
        _flow,
        "The flow into a flange is the shear, times the flange's first moment of area, over I. Two welds share it.",
        {
            "That is the flow into the whole flange. Two welds share it.": lambda sheet: 2 * _flow(sheet),
            "Use the area that the welds hold on: the flange's, not the web's.": partial(
                _flow, area=1200 * 8
            ),
        },
    ),
    Exercise(
        "A braced girder of grade E250 has a web of 1600 × 10 mm and stocky flanges of 450 × 32 mm. "
        "The web is thin, so the flanges alone carry the moment. What is the design moment to IS 800?",
        Moment,
        _moment,
        "One flange's force at yield, times the distance between the flanges' centroids, over γm0 = 1.1. "
        "Look up the yield stress for this thickness.",
        {
            "A plate 32 mm thick yields below 250 MPa. See the table of yield stresses.": partial(
                _moment, f_y=250
            ),
            "That is the nominal strength. Divide by γm0.": lambda sheet: gamma_m0 * _moment(sheet),
            "The lever arm runs between the flanges' centroids.": partial(_moment, lever=1600),
        },
    ),
]

QUIZ = [
    Question(
        "Along a simply supported girder under uniform load, where do the flange-to-web welds work hardest?",
        "Near the supports",
        ["At midspan, where the flange force is greatest", "At the quarter points", "Equally everywhere"],
        "The welds carry the change in the flange's force, and that follows the shear.",
    ),
    Question(
        "The web's depth is doubled and the flanges are kept. What happens to the flanges' part of I?",
        "It grows about four times",
        ["It doubles", "It grows about eight times", "It stays the same, as their area does"],
        "It goes with the square of the lever arm. Their moment of resistance only doubles.",
    ),
    Question(
        "What is an intermediate stiffener for?",
        "To keep the web from buckling in shear",
        [
            "To add to the second moment of area",
            "To carry a share of the bending moment",
            "To pass the reaction from the web to the bearing",
        ],
        "It holds a line of the web straight, which divides the web into shorter panels.",
    ),
    Question(
        "Why is the tension flange of a riveted girder often larger than its compression flange?",
        "Holes take away some of its area",
        ["Its cover plates may buckle", "Steel yields earlier in tension", "The load is applied to it"],
        "A rivet fills its hole and can pass compression across it, but not tension.",
    ),
]
