"""One panel under several codes."""

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length
from girderlib.codes.aisc360 import shear_strength as aisc
from girderlib.codes.aisc360.materials import SHEAR
from girderlib.codes.en1993 import shear as en
from girderlib.codes.en1993.materials import epsilon_w
from girderlib.codes.japanese import jra
from girderlib.codes.japanese.steel import KGF_CM2
from girderlib.course.questions import Exercise, Question


def eurocode(sheet: Sheet, rigid: bool = False, gamma: float = 1.0, f_0: float = 235) -> float:
    web = {"h_w": 1600.0, "t_w": 10.0}
    epsilon = sheet.add(epsilon_w, f_y=355 * 235 / f_0)
    relative = sheet.add(en.lambda_w, epsilon_w=epsilon, k_tau=sheet.add(en.k_tau, a=2400, h_w=1600), **web)
    factor = sheet.add(en.chi_w_rigid if rigid else en.chi_w, lambda_w=relative, eta=1.2)
    return sheet.add(en.V_bw_Rd, chi_w=factor, f_yw=355, gamma_M1=gamma, **web)


def american(sheet: Sheet, depth: float = 1660, design: bool = True) -> float:
    reference = sheet.add(aisc.lambda_v, k_v=sheet.add(aisc.k_v, a=2400, h=1600), F_yw=355)
    share = sheet.add(aisc.C_v1, h=1600, t_w=10, lambda_v=reference)
    nominal = sheet.add(aisc.V_n, F_yw=355, A_w=sheet.add(aisc.A_w, D=depth, t_w=10), C_v1=share)
    return SHEAR.available(sheet, "LRFD", nominal) if design else nominal


def spacing(sheet: Sheet, stress: float = 45) -> float:
    return sheet.add(jra.d, t=10, tau=stress)


EXERCISES = [
    Exercise(
        "A web 1600 × 10 (mm) with fy = 355 MPa has stiffeners every 2400 mm and a non-rigid end post. Find the "
        "web's design shear resistance to EN 1993, with γM1 = 1.",
        Force,
        eurocode,
        "Work from the last formula back to the first.",
        {
            "That is with a rigid end post.": lambda s: eurocode(s, rigid=True),
            "The factor 1.1 belongs to IS 800. Here γM1 is 1.": lambda s: eurocode(s, gamma=1.1),
            "The Eurocode's ε has 235 in it, where IS 800 has 250.": lambda s: eurocode(s, f_0=250),
        },
    ),
    Exercise(
        "The same panel (web h × tw = 1600 × 10 mm, a = 2400 mm, Fy = 355 MPa) has flanges 30 mm thick. Find its "
        "design shear strength to AISC 360 without a tension field. Take E = 200 000 MPa.",
        Force,
        american,
        "The slenderness takes the clear depth, but the area takes the overall depth.",
        {
            "That is the nominal strength. Multiply by φ = 0.9.": lambda s: american(s, design=False),
            "AISC counts the web over the whole depth, flanges included.": lambda s: american(s, depth=1600),
        },
    ),
    Exercise(
        "A 10 mm web carries a mean shear stress of 45 MPa at working load. What stiffener spacing did the highway "
        "rule of 1964, d = 2800 t/√τ, call for? Its τ is in kgf/cm², and 1 kgf = 9.807 N.",
        Length,
        spacing,
        "The constant 2800 hides a unit. Convert the stress before you take its root.",
        {
            "You have put MPa into a formula that expects kgf/cm².": lambda s: spacing(s, 45 * KGF_CM2),
            "That takes the stress in kgf/mm². A square centimetre is 100 mm².": lambda s: spacing(s, 0.45),
            "The rule is for working load, so the stress takes no load factor.": lambda s: spacing(
                s, 45 * 1.5
            ),
        },
    ),
]

QUIZ = [
    Question(
        "Why does IS 800 give a thin-webbed girder less bending strength here than the other two current codes?",
        "Its usual method gives a thin web no share of the moment at all",
        [
            "It takes a lower elastic modulus for the steel",
            "It reduces the flanges for shear lag at every span",
            "It forbids any yielding of the flanges under factored load",
        ],
        "The others count most of the web. IS 800 also has the largest factor on dead load.",
    ),
    Question(
        "May you take the load factors of one code and the resistances of another?",
        "No: each code's factors were calibrated together",
        [
            "Yes, if both codes are limit state codes",
            "Yes, provided that the steel has the same yield stress in both",
            "Yes, but for bending only",
        ],
        "One code puts more of its margin on the loads, and another on the steel. A mixture has an unknown margin.",
    ),
    Question(
        "What can separate load factors do that one allowable stress cannot?",
        "Put a larger margin on the less certain load",
        [
            "Allow for buckling of the web",
            "Allow for the grade of the steel",
            "Remove the need to check deflection",
        ],
        "Dead load is known far better than live load. An allowable stress treats the two alike.",
    ),
    Question(
        "For which web do the current codes disagree most about shear strength, in proportion?",
        "A very thin one",
        ["A stocky one", "One on the border between yielding and buckling"],
        "They agree on when a web yields or buckles. They differ on how much to trust it afterwards.",
    ),
]
