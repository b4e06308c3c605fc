"""The tension field."""

from functools import partial
from math import radians, sin

from girderlib.calc.equation import Equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length, Stress
from girderlib.codes.is800.materials import gamma_m0
from girderlib.course.questions import Exercise, Question
from girderlib.theories.panel import Panel
from girderlib.theories.shear import basler, buckling, cardiff, field
from girderlib.theories.shear.flanges import plastic_moment

_PANEL = Panel(
    length=2400, depth=1600, thickness=8, flange_width=450, flange_thickness=30, fy_web=250, fy_flange=240
)
_SLOPE = radians(25)


def _basler(sheet: Sheet, tension: Equation = basler.V_t) -> float:
    web = buckling.buckle(sheet, _PANEL, "pinned", "B")
    part = sheet.topic("Tension field")
    return part.add(field.V_u, V_cr=web.V_cr, V_t=part.add(tension, V_p=web.V_p, v=web.v, alpha=web.alpha))


def _band_stress(sheet: Sheet, critical: float = 60, slope: float = _SLOPE) -> float:
    return sheet.add(buckling.sigma_t, f_yw=250, tau_cr=critical, phi=slope)


def _hinge(sheet: Sheet, share: float = 1) -> float:
    moment = share * plastic_moment(sheet, _PANEL)
    pull = sheet.add(cardiff.w, sigma_t=210, t=_PANEL.thickness, phi=_SLOPE)
    return sheet.add(cardiff.c, M_pf=moment, w=pull, b=_PANEL.length)


EXERCISES = [
    Exercise(
        "A panel is 2400 mm long, and its web of 1600 × 8 mm yields at 250 MPa. With E = 200 000 MPa, μ = 0.3 "
        "and pinned edges, what is its ultimate shear by Basler's published formula?",
        Force,
        _basler,
        "Find the shear at buckling as in lesson 3, and v, its share of the plastic shear. Then add the field.",
        {
            "That is where the web buckles. Add the tension field.": lambda sheet: (
                buckling.buckle(sheet, _PANEL, "pinned", "B").V_cr
            ),
            "That is the tension field alone. Add the shear at buckling.": lambda sheet: (
                _basler(sheet) - buckling.buckle(sheet, _PANEL, "pinned", "B").V_cr
            ),
            "That is the true Basler strength, of the band alone.": partial(_basler, tension=basler.V_t_true),
            "A theory predicts failure, so it takes no γm0.": lambda sheet: _basler(sheet) / gamma_m0,
        },
    ),
    Exercise(
        "A web that yields at 250 MPa has buckled at a shear stress of 60 MPa. A band forms at 25° to the "
        "flanges. What further tension σt in the band makes it yield?",
        Stress,
        _band_stress,
        "Use the von Mises expression for σt in the Cardiff working. The angle in it is 2φ.",
        {
            "The buckling stress is still there, and uses up some of the strength.": partial(
                _band_stress, critical=0
            ),
            "The expression has sin 2φ, not sin φ.": partial(_band_stress, slope=_SLOPE / 2),
        },
    ),
    Exercise(
        "In a panel 2400 mm long, a band at 25° carries σt = 210 MPa in a web 8 mm thick. The flanges are "
        "450 × 30 mm, yield at 240 MPa and carry no axial force. By the Cardiff model, how far apart are the "
        "two hinges in a flange?",
        Length,
        _hinge,
        "Find the flange's plastic moment about its own axis, and the band's pull across it per unit length.",
        {
            "That uses the flange's elastic modulus. A hinge needs the plastic one.": partial(
                _hinge, share=2 / 3
            ),
            "The pull across the flange has sin φ twice: once for the width, once for the direction.": (
                lambda sheet: cardiff.c(
                    plastic_moment(sheet, _PANEL), cardiff.w(210, 8, _SLOPE) / sin(_SLOPE), _PANEL.length
                )
            ),
        },
    ),
]

QUIZ = [
    Question(
        "Once a tension field has formed, what does an intermediate stiffener carry?",
        "Compression, as the post of a truss",
        ["Nothing: it only keeps the web straight", "Part of the girder's moment", "Tension, as a hanger"],
        "The bands pull the flanges together, and the stiffeners prop them apart.",
    ),
    Question(
        "Which web gains most from a tension field, as a share of its buckling load?",
        "A slender web in a square panel",
        [
            "A slender web in a very long panel",
            "A stocky web in a square panel",
            "A stocky web in a long panel",
        ],
        "It buckles early, so most of its yield strength is left, and its band is steep enough to carry shear.",
    ),
    Question(
        "The flanges are made thicker. Which theory predicts no change in the shear strength?",
        "Basler",
        ["Cardiff", "Fujii", "Rockey and Škaloud"],
        "His band is anchored on the stiffeners, and the flanges appear nowhere in his formula.",
    ),
    Question(
        "Why does an end panel need special care?",
        "No panel beyond it balances the band's pull",
        [
            "Its flanges carry the greatest axial force in the girder",
            "Its web buckles at a lower stress",
            "The band there is in compression",
        ],
        "An end post must resist that pull, or else the end panel must do without a field.",
    ),
]
