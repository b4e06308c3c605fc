"""Bending strength."""

from functools import partial

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Moment, Ratio
from girderlib.codes.is800.materials import gamma_m0
from girderlib.course.questions import Exercise, Question
from girderlib.model.properties import A_f
from girderlib.theories.bending import basler_thurlimann as basler
from girderlib.theories.bending import fujii, section


def _limit(sheet: Sheet, f_y: float = 350) -> float:
    stress = sheet.given("c", 1, Ratio, "The flange reaches its yield stress.")
    return sheet.add(basler.beta_0, c=stress, f_yf=f_y, E=200_000)


def _ultimate(sheet: Sheet, flanges: int = 1, sheds: bool = True) -> float:
    web, flange = sheet.add(section.A_w, h=2100, t_w=7), sheet.add(A_f, b_f=380, t_f=30)
    lever = sheet.add(section.h_f, d=2100, t_ft=30, t_fb=30)
    inertia = sheet.add(section.I_z, A_f=flange, t_f=30, h_f=lever, d=2100, t_w=7)
    modulus = sheet.add(section.S, I_z=inertia, D=sheet.add(section.D, d=2100, t_ft=30, t_fb=30))
    first_yield = sheet.add(section.M_y, f_yf=350, S=modulus)
    areas = sheet.add(basler.rho, A_w=web, A_f=flanges * flange)
    left = sheet.add(basler.R, rho=areas, beta=sheet.add(section.beta, h=2100, t_w=7), beta_0=_limit(sheet))
    return sheet.add(basler.M_u, c=1, R=left if sheds else 1, M_y=first_yield)


def _hybrid(sheet: Sheet, f_yw: float = 250, f_yf: float = 450, flanges: int = 1) -> float:
    web, flange = sheet.add(section.A_w, h=1400, t_w=10), sheet.add(A_f, b_f=320, t_f=25)
    return sheet.add(fujii.C_m, t_f=25, h=1400, f_yw=f_yw, f_yf=f_yf, A_w=web, A_f=flanges * flange)


EXERCISES = [
    Exercise(
        "A girder's braced, stocky flanges yield at 350 MPa, and E = 200 000 MPa. By Basler and Thürlimann, "
        "above what slenderness h / tw does its web shed load before the flange yields?",
        Ratio,
        _limit,
        "This is β0, with c = 1.",
        {
            "That is for 250 MPa. A stronger flange strains further before it yields.": partial(
                _limit, f_y=250
            )
        },
    ),
    Exercise(
        "A braced girder has a web of 2100 × 7 mm and flanges of 380 × 30 mm, which are stocky enough to yield. "
        "With fy = 350 MPa and E = 200 000 MPa, what is its ultimate moment by Basler and Thürlimann?",
        Moment,
        _ultimate,
        "Find the yield moment of the whole section. Then reduce it by R, with β0 from the last exercise.",
        {
            "That is the yield moment. This web buckles first, so reduce it.": partial(
                _ultimate, sheds=False
            ),
            "ρ is the web's area over that of one flange, not both.": partial(_ultimate, flanges=2),
            "A theory predicts failure, so it takes no γm0.": lambda sheet: _ultimate(sheet) / gamma_m0,
        },
    ),
    Exercise(
        "A hybrid girder has flanges of 320 × 25 mm that yield at 450 MPa, and a web of 1400 × 10 mm that "
        "yields at 250 MPa. What is Fujii's factor Cm for the weaker web?",
        Ratio,
        _hybrid,
        "Cm is the hybrid's plastic moment over that of the same section made wholly of the flange's steel.",
        {
            "The yield stresses are upside down: a weaker web cannot add strength.": partial(
                _hybrid, f_yw=450, f_yf=250
            ),
            "Af is the area of one flange.": partial(_hybrid, flanges=2),
        },
    ),
]

QUIZ = [
    Question(
        "A slender web buckles in bending. What happens next?",
        "The compression flange takes more stress",
        [
            "A diagonal tension field carries the extra moment",
            "The girder collapses at once",
            "The neutral axis moves towards the compression flange",
        ],
        "The buckled part sheds its load to that flange, and the neutral axis moves away from it.",
    ),
    Question(
        "Why is the stronger steel of a hybrid girder put in the flanges?",
        "They have the greatest strain and lever arm",
        [
            "It has a higher E, so the girder deflects less",
            "It keeps the web from yielding",
            "They carry most of the shear",
        ],
        "Near the neutral axis a strong steel would never be stressed enough to repay its price.",
    ),
    Question(
        "In a stocky, braced girder, which of these does residual stress leave unchanged?",
        "The plastic moment",
        [
            "The deflection near the yield moment",
            "The moment at which yielding starts",
            "The stiffness near failure",
        ],
        "At full plasticity every fibre is at yield, whatever stress it started from.",
    ),
    Question(
        "What stress does welding leave in the steel next to a flange-to-web weld?",
        "Tension along the weld, near yield",
        ["Compression along the weld, near yield", "None, once the girder has cooled", "Shear only"],
        "That steel cools last, and the cold plate round it stops it from shrinking.",
    ),
]
