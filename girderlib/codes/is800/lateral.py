"""Lateral-torsional buckling (8.2.2 and Annex E)."""

from math import pi, sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Distance, Force, Inertia, Length, Modulus, Moment, Ratio, Stress, Warping
from girderlib.codes.is800.bending import Bending
from girderlib.codes.is800.materials import E, G, gamma_m0
from girderlib.codes.is800.options import WARPING
from girderlib.codes.is800.struts import Phi
from girderlib.model.analysis import Analysis
from girderlib.model.places import Segment
from girderlib.model.properties import Properties

MOST_SLENDER = 300.0
BUCKLING = Rule(
    "lateral_buckling", "Lateral buckling", "8.2.2", Moment, ("M", "M_b"),
    "Brace the compression flange more closely, or widen it.",
)  # fmt: skip
SLENDERNESS = Rule(
    "lateral_slenderness", "Slenderness between braces", "Table 3", Ratio, ("L_LT/r_y", "limit"),
    "Brace the compression flange more closely, or widen the flanges.", "detailing",
)  # fmt: skip


@equation("IS 800 Table 15")
def L_LT(k: Ratio, L: Distance) -> Distance:
    """Effective length."""
    return k * L


@equation("IS 800 Table 15", symbol="L_LT")
def L_LT_twisting(k: Ratio, L: Distance, D: Length) -> Distance:
    """Effective length, with the twist only partly held."""
    return k * L + 2 * D


@equation("IS 800 Table 3", symbol="L_LT/r_y")
def lateral_slenderness(L_LT: Distance, r_y: Length) -> Ratio:
    """Slenderness."""
    return L_LT / r_y


@equation("IS 800 8.2.2.1")
def P_y(I_y: Inertia, L_LT: Distance) -> Force:
    """Euler load, minor axis."""
    return pi**2 * E * I_y / L_LT**2


@equation("IS 800 8.2.2.1", symbol="I_w")
def I_w_equal(I_y: Inertia, h_f: Length) -> Warping:
    """Warping constant."""
    return I_y * h_f**2 / 4


@equation("IS 800 Annex E")
def beta_f(b_fc: Length, t_fc: Length, b_fn: Length, t_fn: Length) -> Ratio:
    """Share of the compression flange (c) against the other (n)."""
    return t_fc * b_fc**3 / (t_fc * b_fc**3 + t_fn * b_fn**3)


@equation("IS 800 Annex E")
def I_w(beta_f: Ratio, I_y: Inertia, h_f: Length) -> Warping:
    """Warping constant."""
    return (1 - beta_f) * beta_f * I_y * h_f**2


@equation("IS 800 Annex E")
def y_j(beta_f: Ratio, h_f: Length) -> Length:
    """Monosymmetry."""
    if beta_f > 0.5:
        return 0.8 * (2 * beta_f - 1) * h_f / 2
    return (2 * beta_f - 1) * h_f / 2


@equation("IS 800 8.2.2.1", symbol="M_cr")
def M_cr_equal(c_1: Ratio, P_y: Force, I_t: Inertia, I_w: Warping, L_LT: Distance) -> Moment:
    """Elastic critical moment."""
    return c_1 * sqrt(P_y * (G * I_t + pi**2 * E * I_w / L_LT**2))


@equation("IS 800 Annex E")
def y_0(I_w: Warping, I_y: Inertia, I_t: Inertia, P_y: Force) -> Length:
    """Lever arm of warping and torsion."""
    return sqrt(I_w / I_y + G * I_t / P_y)


@equation("IS 800 Annex E")
def M_cr(c_1: Ratio, P_y: Force, y_0: Length, c_3: Ratio, y_j: Length) -> Moment:
    """Elastic critical moment."""
    return c_1 * P_y * (sqrt(y_0**2 + (c_3 * y_j) ** 2) + c_3 * y_j)


@equation("IS 800 8.2.2", symbol="lambda_LT")
def lambda_LT_flanges(M_d: Moment, M_cr: Moment) -> Ratio:
    """Relative slenderness."""
    return sqrt(gamma_m0 * M_d / M_cr)


@equation("IS 800 8.2.2")
def lambda_LT(Z: Modulus, Z_e: Modulus, f_y: Stress, M_cr: Moment) -> Ratio:
    """Relative slenderness; Z is the modulus for the section's class."""
    return sqrt(min(Z, 1.2 * Z_e) * f_y / M_cr)


@equation("IS 800 8.2.2")
def chi_LT(lambda_LT: Ratio, Phi_LT: Ratio) -> Ratio:
    """Reduction factor."""
    if lambda_LT < 0.4:
        return 1
    return 1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_LT**2))


@equation("IS 800 8.2.2", symbol="M_b")
def M_b_flanges(chi_LT: Ratio, M_d: Moment) -> Moment:
    """Design buckling moment."""
    return chi_LT * M_d


@equation("IS 800 8.2.2")
def M_b(chi_LT: Ratio, Z: Modulus, f_y: Stress, M_d: Moment) -> Moment:
    """Design buckling moment."""
    return min(chi_LT * Z * f_y / gamma_m0, M_d)


Phi_LT = Phi.named("Phi_LT", "Buckling curve for welded sections.", lambda_="lambda_LT")
Phi_LT.clause = "IS 800 8.2.2"


def _is_destabilising(analysis: Analysis, segment: Segment) -> bool:
    """A load destabilises when it acts on the flange that it compresses."""
    return analysis.job.load_level == ("top" if segment.moment > 0 else "bottom")


def _twists(segment: Segment) -> bool:
    return any(not (end.stiffener or end.twist_held) for end in segment.ends)


def _warping(analysis: Analysis, segment: Segment) -> str:
    return analysis.job.options.warping if len(segment.ends) == 2 else "free"


def length_factor(analysis: Analysis, segment: Segment) -> float:
    """The factor of Table 15."""
    destabilising = _is_destabilising(analysis, segment)
    if _twists(segment):
        return ((1.0, 1.2) if analysis.job.options.bottom_flange_bolted else (1.2, 1.4))[destabilising]
    return 1.0 if segment.effective else WARPING[_warping(analysis, segment)][destabilising]


def _effective_length(sheet: Sheet, analysis: Analysis, segment: Segment, D: float) -> float:
    if segment.effective:
        return sheet.given("L_LT", segment.length, Distance, "Effective length, as given.")
    k, destabilising = length_factor(analysis, segment), _is_destabilising(analysis, segment)
    level = "The load is destabilising" if destabilising else "The load is not destabilising"
    if _twists(segment):
        sheet.note(f"{level}, and neither a stiffener nor a cross-frame holds the twist at the support.")
        return sheet.add(L_LT_twisting, k=k, L=segment.length, D=D)
    sheet.note(f"{level}. Twist is held at both ends of the length; warping: {_warping(analysis, segment)}.")
    return sheet.add(L_LT, k=k, L=segment.length)


def _critical_moment(
    sheet: Sheet, analysis: Analysis, properties: Properties, sign: int, length: float
) -> float:
    c_1, minor, h_f = analysis.job.options.moment_factor or 1.0, properties.I_y, properties.h_f
    euler = sheet.add(P_y, I_y=minor, L_LT=length)
    if analysis.section.symmetric:
        warping = sheet.add(I_w_equal, I_y=minor, h_f=h_f)
        return sheet.add(M_cr_equal, c_1=c_1, P_y=euler, I_t=properties.I_t, I_w=warping, L_LT=length)
    pressed, other = analysis.section.flanges(sign)
    share = sheet.add(
        beta_f, b_fc=pressed.width, t_fc=pressed.thickness, b_fn=other.width, t_fn=other.thickness
    )
    warping, offset = sheet.add(I_w, beta_f=share, I_y=minor, h_f=h_f), sheet.add(y_j, beta_f=share, h_f=h_f)
    arm = sheet.add(y_0, I_w=warping, I_y=minor, I_t=properties.I_t, P_y=euler)
    c_3 = 1.0
    if c_1 != 1:  # c1 alone does not say which row of the table is meant
        c_3 = sheet.given("c_3", 0.525 if offset > 0 else 1.73, Ratio, "The least favourable.", "Table 42")
    return sheet.add(M_cr, c_1=c_1, P_y=euler, y_0=arm, c_3=c_3, y_j=offset)


def _buckling_moment(sheet: Sheet, bending: Bending, Z_e: float, critical: float) -> float:
    if bending.modulus is None:
        relative = sheet.add(lambda_LT_flanges, M_d=bending.M_d, M_cr=critical)
    else:
        relative = sheet.add(lambda_LT, Z=bending.modulus, Z_e=Z_e, f_y=bending.f_y, M_cr=critical)
    reduction = sheet.add(chi_LT, lambda_LT=relative, Phi_LT=sheet.add(Phi_LT, lambda_=relative))
    if bending.modulus is None:
        return sheet.add(M_b_flanges, chi_LT=reduction, M_d=bending.M_d)
    return sheet.add(M_b, chi_LT=reduction, Z=bending.modulus, f_y=bending.f_y, M_d=bending.M_d)


def check_lateral_buckling(
    sheet: Sheet, analysis: Analysis, properties: Properties, strengths: dict[int, Bending]
) -> None:
    if not analysis.segments:
        sheet.topic(
            "Lateral buckling", "No flange is in compression between braces, so none can buckle sideways."
        )
        return
    moment = "the job's moment factor" if analysis.job.options.moment_factor else "uniform moment"
    introduction = (
        f"Each unbraced length of a compressed flange is checked for its greatest moment, with {moment}."
    )
    topic = sheet.topic("Lateral buckling", introduction, columns=("L_LT", "M_cr", "M", "M_b"))
    for segment in analysis.segments:
        here, sign = topic.at(segment.place, segment.x), 1 if segment.moment > 0 else -1
        length = _effective_length(here, analysis, segment, properties.D)
        here.check(SLENDERNESS, here.add(lateral_slenderness, L_LT=length, r_y=properties.r_y), MOST_SLENDER)
        critical = _critical_moment(here, analysis, properties, sign, length)
        resistance = _buckling_moment(here, strengths[sign], properties.Z_e, critical)
        here.check(
            BUCKLING,
            here.given("M", abs(segment.moment), Moment, "Greatest moment in the length."),
            resistance,
        )
