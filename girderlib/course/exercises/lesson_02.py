"""Proportioning."""

from functools import partial

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Length, Stress
from girderlib.codes.is800.materials import GRADES, epsilon_w, gamma_m0
from girderlib.codes.is800.web import beta_s_unstiffened
from girderlib.course.questions import Exercise, Question
from girderlib.sizing.trial import economical_depth, flange_area, web_thickness

_flange_area = flange_area.named("A_f", gamma="gamma_m0")
_least_thickness = web_thickness.named("t_w", "Least thickness of the web.", k="beta_s")


def _depth(sheet: Sheet, moment: float = 4200e6) -> float:
    return sheet.add(economical_depth, M=moment, k=150, f_y=250)


def _flange(sheet: Sheet, gamma: float = gamma_m0, f_y: float = GRADES["E250"].plate(450, 30).fy) -> float:
    sheet.given("f_y", f_y, Stress, "Yield stress of a plate 20 to 40 mm thick.", "IS 800 Table 1")
    return sheet.add(_flange_area, M=4200e6, gamma=gamma, f_y=f_y, d=1350)


def _web(sheet: Sheet, f_y: float = 350) -> float:
    limit = sheet.add(beta_s_unstiffened, epsilon_w=sheet.add(epsilon_w, f_y=f_y))
    return sheet.add(_least_thickness, d=1800, k=limit)


EXERCISES = [
    Exercise(
        "A girder must carry a factored moment of 4200 kN·m. With a web slenderness k = 150 and "
        "fy = 250 MPa, what is the economical depth? Do not round it to a stock size.",
        Length,
        _depth,
        "Put the moment in N·mm before you take the cube root.",
        {
            "The moment is still in kN·m. Put it in N·mm.": partial(_depth, moment=4200),
            "A kN·m is a million N·mm, not a thousand.": partial(_depth, moment=4200e3),
            "The rule for the depth has no γm0. It enters with the flanges.": partial(
                _depth, moment=gamma_m0 * 4200e6
            ),
        },
    ),
    Exercise(
        "For that moment of 4200 kN·m you choose a web 1350 mm deep, and take its depth as the lever arm. "
        "The flanges will be of grade E250 and between 20 and 40 mm thick. What area does each need to IS 800?",
        Area,
        _flange,
        "The flange's force is M / d. It may work at fy / γm0, with fy for its own thickness (lesson 1).",
        {
            "You have left out γm0 = 1.1.": partial(_flange, gamma=1),
            "A plate of this thickness yields below 250 MPa.": partial(_flange, f_y=250),
            "Reduce fy for the thickness, and include γm0.": partial(_flange, gamma=1, f_y=250),
            "That is both flanges together.": lambda sheet: 2 * _flange(sheet),
        },
    ),
    Exercise(
        "A web with no intermediate stiffeners is 1800 mm deep and yields at 350 MPa. IS 800 limits its "
        "slenderness to 200 ε in service. What is its least thickness, before rounding to a stock plate?",
        Length,
        _web,
        "ε is the square root of 250 MPa over the yield stress.",
        {
            "You have taken ε = 1, which holds only for 250 MPa.": partial(_web, f_y=250),
            "Your ε is upside down: a stronger steel has a lower limit.": partial(_web, f_y=250**2 / 350),
        },
    ),
]

QUIZ = [
    Question(
        "At the economical depth for a given slenderness, how much of the steel is in the web?",
        "A third",
        ["A half", "A quarter", "Two thirds"],
        "The web and each flange then have the same area.",
    ),
    Question(
        "The moment doubles, and k and fy stay as they are. By how much does the economical depth grow?",
        "26%",
        ["41%", "59%", "100%"],
        "The depth goes with the cube root of the moment.",
    ),
    Question(
        "Headroom forces you 10% below the economical depth, at the same k. What happens to the area?",
        "It rises by about 1%",
        ["It falls, because the web is smaller", "It rises by about 10%", "It rises by about 20%"],
        "The flanges gain nearly what the web loses, because a curve is flat at its minimum.",
    ),
    Question(
        "Why might a fabricator's cheapest girder be heavier than the lightest one?",
        "Stiffeners cost labour",
        [
            "A heavier girder is allowed a smaller load factor",
            "Thick plates have a higher yield stress",
            "The lightest girder does not pass all of the code's checks",
        ],
        "Each stiffener is cut, fitted and welded, and that costs far more than its weight in steel.",
    ),
]
