"""Lateral buckling, and moment with shear."""

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Moment
from girderlib.codes.is800 import bending, lateral, shear_strength
from girderlib.codes.is800.materials import gamma_m0
from girderlib.course.questions import Exercise, Question


def critical_moment(sheet: Sheet, length: float = 9000, warps: bool = True, twists: bool = True) -> float:
    minor = 625e6
    warping = sheet.add(lateral.I_w_equal, I_y=minor, h_f=1530) * warps
    euler = sheet.add(lateral.P_y, I_y=minor, L_LT=length)
    return sheet.add(lateral.M_cr_equal, c_1=1, P_y=euler, I_t=9.5e6 * twists, I_w=warping, L_LT=length)


def buckling_moment(sheet: Sheet, f_y: float = 240, critical: float = 4000e6, nominal: bool = True) -> float:
    section = sheet.add(bending.M_d_flanges, A_f=450 * 28, f_yf=f_y, h_f=1428)
    for_slenderness = section if nominal else section / gamma_m0
    relative = sheet.add(lateral.lambda_LT_flanges, M_d=for_slenderness, M_cr=critical)
    reduction = sheet.add(
        lateral.chi_LT, lambda_LT=relative, Phi_LT=sheet.add(lateral.Phi_LT, lambda_=relative)
    )
    return sheet.add(lateral.M_b_flanges, chi_LT=reduction, M_d=section)


def moment_with_shear(sheet: Sheet, shear: float = 1000e3, factored: bool = True) -> float:
    plastic = sheet.add(shear_strength.V_p, d=700, t_w=12, f_yw=250)
    design = sheet.add(shear_strength.V_d_plastic, V_n=plastic) if factored else plastic
    flanges = sheet.add(bending.M_fd, A_f=280 * 18, f_yf=250, h_f=718)
    return sheet.add(
        bending.M_dv, M_d=1156e6, beta=sheet.add(bending.beta, V=shear, V_d=design), M_fd=flanges
    )


EXERCISES = [
    Exercise(
        "A girder with equal flanges has Iy = 625×10⁶ mm⁴ and It = 9.5×10⁶ mm⁴, and the centroids of its flanges "
        "are 1530 mm apart. Find its elastic critical moment under uniform bending, for an effective length of "
        "9 m. Take E = 200 000 MPa and G = 76 900 MPa.",
        Moment,
        critical_moment,
        "Find Iw and the Euler load about the minor axis first. Two stiffnesses resist the twist.",
        {
            "You have left out warping, which is most of a plate girder's resistance to twist.": lambda s: (
                critical_moment(s, warps=False)
            ),
            "You have left out G It. It is the smaller term, but it counts.": lambda s: critical_moment(
                s, twists=False
            ),
        },
    ),
    Exercise(
        "A girder in E250 has a web 1400 × 10 and flanges 450 × 28 (mm), which alone carry the moment. Between "
        "braces its elastic critical moment is 4000 kN·m. Find its design buckling moment to IS 800. E250 yields "
        "at 250 MPa under 20 mm thick, 240 MPa from 20 to 40 mm, and 230 MPa above.",
        Moment,
        buckling_moment,
        "Find Md of the flanges; then λLT from the strength without γm0; then ΦLT with α = 0.49, and χLT.",
        {
            "The flanges are 28 mm thick, so they do not yield at 250 MPa.": lambda s: buckling_moment(
                s, 250
            ),
            "That is the strength of the section. Now reduce it for buckling.": lambda s: buckling_moment(
                s, critical=1e15
            ),
            "The slenderness compares Mcr with the strength before γm0 is applied.": lambda s: (
                buckling_moment(s, nominal=False)
            ),
        },
    ),
    Exercise(
        "A plastic section with a stocky web 700 × 12 and flanges 280 × 18 (mm) has fy = 250 MPa and "
        "Md = 1156 kN·m. What design moment can it carry together with a factored shear of 1000 kN?",
        Moment,
        moment_with_shear,
        "Compare V with 0.6 Vd. Above that, β moves the strength from Md toward that of the flanges alone.",
        {
            "The shear is above 0.6 Vd, so the full Md is not available.": lambda s: moment_with_shear(s, 0),
            "β compares V with the design shear strength: divide Vp by γm0.": lambda s: moment_with_shear(
                s, factored=False
            ),
            "That is the flanges alone. The shear has not used up the whole web.": lambda s: (
                moment_with_shear(s, 1e9)
            ),
        },
    ),
]

QUIZ = [
    Question(
        "A simply supported girder fails its lateral buckling check. Which change helps most, for no more steel?",
        "Wider and thinner flanges, of the same area",
        [
            "A thicker web and smaller flanges",
            "Narrower, thicker flanges",
            "Moving steel to the bottom flange",
        ],
        "The sideways stiffness of a flange of given area grows with the square of its width.",
    ),
    Question(
        "Why is a load that rests on the top flange worse than the same load hung from the bottom flange?",
        "It moves sideways with the twist, and so adds to it",
        [
            "It gives a greater bending moment at midspan",
            "It lowers the warping constant of the section",
            "It squeezes the web, which then cannot hold the flanges apart",
        ],
        "Above the shear centre the load gains a lever arm that increases the twist. Below, it rights the girder.",
    ),
    Question(
        "A slab holds the top flange of a roof girder throughout. When can the girder still buckle sideways?",
        "Under wind uplift, or before the slab is in place",
        [
            "Never, since its top flange cannot move sideways at any point",
            "Only if its web is slender enough to buckle in shear",
            "Whenever the live load covers half of the span",
        ],
        "Uplift compresses the unbraced bottom flange, and during erection nothing holds either flange.",
    ),
    Question(
        "Why does IS 800 ask for no moment and shear interaction check when the flanges alone carry the moment?",
        "The web was given no moment, so no plate is counted twice",
        [
            "A thin web carries no shear after it buckles",
            "The greatest moment and shear never occur together",
            "The partial factor on the steel already allows for it",
        ],
        "The flanges take all the moment and the web all the shear, so neither uses up the other's strength.",
    ),
]
