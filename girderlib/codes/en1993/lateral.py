"""Lateral-torsional buckling, by the general case (1-1 6.3.2.2). The standard itself gives no Mcr."""

from math import pi, sqrt

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Distance, Force, Inertia, Length, Moment, Ratio, Warping
from girderlib.codes.en1993.bending import Resistance
from girderlib.codes.en1993.materials import CURVE_C, CURVE_D, E, G, Phi, chi
from girderlib.model.analysis import FLANGES, Analysis
from girderlib.model.girder import End
from girderlib.model.job import Description
from girderlib.model.places import Segment
from girderlib.model.properties import Properties

BUCKLING = Rule(
    "lateral_buckling",
    "Lateral buckling",
    "1-1 6.3.2.2",
    Moment,
    ("M_Ed", "M_b_Rd"),
    "Brace the compression flange more closely, or widen it.",
)
TWIST = Rule(
    "support_twist",
    "Twist held at the support",
    "1-1 6.3.2.2",
    Force,
    ("", ""),
    "Add a stiffener or twist_held under [supports]: the critical moment presumes one.",
    "detailing",
)


@equation("")
def I_fc(b_fc: Length, t_c: Length) -> Inertia:
    """Lateral stiffness of the compression flange."""
    return t_c * b_fc**3 / 12


@equation("")
def z_s(I_fc: Inertia, I_ft: Inertia, h_f: Length) -> Length:
    """Shear centre, from the centroid of the compression flange."""
    return h_f * I_ft / (I_fc + I_ft)


@equation("")
def I_w(I_fc: Inertia, z_s: Length, h_f: Length) -> Warping:
    """Warping constant."""
    return I_fc * z_s * h_f


@equation("")
def r_c(y_c: Length, I_fc: Inertia, A_fc: Area, t_c: Length, I_z: Inertia) -> Length:
    """Part of the compression flange, y from the neutral axis, in the Wagner term."""
    return y_c * (I_fc + A_fc * (y_c**2 + t_c**2 / 4)) / (2 * I_z)


@equation("")
def r_w(y_c: Length, t_c: Length, y_t: Length, t_t: Length, t_w: Length, I_z: Inertia) -> Length:
    """Part of the web."""
    return t_w * ((y_c - t_c / 2) ** 4 - (y_t - t_t / 2) ** 4) / (8 * I_z)


@equation("")
def z_j(y_c: Length, z_s: Length, r_c: Length, r_t: Length, r_w: Length) -> Length:
    """Wagner term, positive if the compression flange is the larger."""
    return y_c - z_s - r_c + r_t - r_w


@equation("")
def z_g(z_s: Length, z_a: Length) -> Length:
    """Destabilising height of the load, from the shear centre."""
    return abs(z_s - z_a)


@equation("")
def N_cr(I_y: Inertia, L: Distance) -> Force:
    """Euler load about the minor axis."""
    return pi**2 * E * I_y / L**2


@equation("")
def z_0(C_2: Ratio, z_g: Length, C_3: Ratio, z_j: Length) -> Length:
    """Effect of load height and unequal flanges."""
    return C_2 * z_g - C_3 * z_j


@equation("")
def M_cr(C_1: Ratio, N_cr: Force, I_w: Warping, I_y: Inertia, I_t: Inertia, z_0: Length) -> Moment:
    """Elastic critical moment."""
    return C_1 * N_cr * (sqrt(I_w / I_y + G * I_t / N_cr + z_0**2) - z_0)


@equation("EN 1993 1-1 6.3.2.2")
def lambda_LT(M_Rk: Moment, M_cr: Moment) -> Ratio:
    """Relative slenderness."""
    return sqrt(M_Rk / M_cr)


@equation("EN 1993 1-1 6.3.2.1")
def M_b_Rd(chi_LT: Ratio, M_Rk: Moment, gamma_M1: Ratio) -> Moment:
    """Buckling resistance."""
    return chi_LT * M_Rk / gamma_M1


_I_ft = I_fc.named("I_ft", "Lateral stiffness of the tension flange.", b_fc="b_ft", t_c="t_t")
_r_t = r_c.named("r_t", "Part of the tension flange.", y_c="y_t", I_fc="I_ft", A_fc="A_ft", t_c="t_t")
_Phi = Phi.named("Phi_LT", alpha="alpha_LT", lambda_="lambda_LT")
_chi = chi.named("chi_LT", Phi="Phi_LT", lambda_="lambda_LT")
_Phi.clause = _chi.clause = "EN 1993 1-1 6.3.2.2"


def twists(end: End) -> bool:
    return not (end.stiffener or end.twist_held)


def _may_reverse(analysis: Analysis) -> bool:
    """Whether one set of loads can both sag and hog the girder. Given forces do not say."""
    if analysis.envelope is None:
        return True
    return len(analysis.cuts) > 1 and any(
        min(moments := [0.0, *(moment for _, moment in loaded.beam.turning_points)]) < 0 < max(moments)
        for loads in analysis.envelope.arrangements.values()
        for loaded in loads
    )


def height_factor(job: Description, reverses: bool) -> float:
    """C2. Each value covers every tabulated load that may go with the job's C1."""
    if (job.options.moment_factor or 1.0) > 1:
        return 1.65 if reverses else 0.63
    return 1.0 if reverses else 0.5


def _wagner_factor(job: Description, segment: Segment, helps: bool) -> float:
    """C3. A larger compression flange helps less under a varying moment than under a uniform one."""
    if (job.options.moment_factor or 1.0) > 1:
        return 0.0 if helps else 1.73
    return 0.41 if helps and not segment.effective else 1.0


def loaded_flange(job: Description, segment: Segment, reverses: bool) -> int:
    """1 for a load on the compression flange, -1 for one that destabilises the other, and otherwise 0."""
    if segment.effective:
        return 0
    if job.load_level == ("top" if segment.moment > 0 else "bottom"):
        return 1
    # Where the moment reverses, some load acts the other way. Given forces are taken to come from gravity.
    return (
        -1 if reverses and (job.load_level == "top" or (job.load_level == "bottom" and not job.forces)) else 0
    )


def buckling_moment(sheet: Sheet, M_Rk: float, critical: float, alpha: float, gamma: float) -> float:
    relative = sheet.add(lambda_LT, M_Rk=M_Rk, M_cr=critical)
    reduction = sheet.add(_chi, Phi=sheet.add(_Phi, alpha=alpha, lambda_=relative), lambda_=relative)
    return sheet.add(M_b_Rd, chi_LT=reduction, M_Rk=M_Rk, gamma_M1=gamma)


def _constants(
    sheet: Sheet, analysis: Analysis, properties: Properties, sign: int
) -> tuple[float, float, float]:
    """The shear centre, the warping constant and the Wagner term."""
    (pressed, pulled), I_z = analysis.section.flanges(sign), properties.I_z
    t_c, t_t = pressed.thickness, pulled.thickness
    first, second = sheet.add(I_fc, b_fc=pressed.width, t_c=t_c), sheet.add(_I_ft, b_fc=pulled.width, t_c=t_t)
    centre = sheet.add(z_s, I_fc=first, I_ft=second, h_f=properties.h_f)
    warping = sheet.add(I_w, I_fc=first, z_s=centre, h_f=properties.h_f)
    if analysis.section.symmetric:
        return centre, warping, sheet.given("z_j", 0.0, Length, "Wagner term, as the flanges are equal.")
    y_c, y_t = (properties.y_t, properties.y_b)[::sign]
    parts = {
        "r_c": sheet.add(r_c, y_c=y_c, I_fc=first, A_fc=pressed.area, t_c=t_c, I_z=I_z),
        "r_t": sheet.add(_r_t, y_c=y_t, I_fc=second, A_fc=pulled.area, t_c=t_t, I_z=I_z),
        "r_w": sheet.add(
            r_w, y_c=y_c, t_c=t_c, y_t=y_t, t_t=t_t, t_w=analysis.section.web.thickness, I_z=I_z
        ),
    }
    return centre, warping, sheet.add(z_j, y_c=y_c, z_s=centre, **parts)


def _load_height(
    sheet: Sheet, analysis: Analysis, segment: Segment, centre: float, h_f: float, reverses: bool
) -> float:
    pressed, pulled = analysis.section.flanges(segment.moment)
    if segment.effective:
        return sheet.given("z_g", 0.0, Length, "The given effective length allows for the load's height.")
    if side := loaded_flange(analysis.job, segment, reverses):
        level = -pressed.thickness / 2 if side > 0 else h_f + pulled.thickness / 2
    elif analysis.job.load_level == "centre" and not at_most(centre, h_f / 2):
        level = h_f / 2
    else:
        return sheet.given("z_g", 0.0, Length, "The load does not destabilise; any help from it is ignored.")
    sheet.given("z_a", level, Length, "Level of the load, from the same centroid.")
    return sheet.add(z_g, z_s=centre, z_a=level)


def _check_flange(sheet: Sheet, analysis: Analysis, properties: Properties, sign: int, M_Rk: float) -> None:
    job, section, reverses = analysis.job, analysis.section, _may_reverse(analysis)
    source = "as given" if job.options.moment_factor else "as for uniform moment"
    C_1 = sheet.given("C_1", job.options.moment_factor or 1.0, Ratio, f"Moment factor, {source}.")
    C_2 = sheet.given("C_2", height_factor(job, reverses), Ratio, "Factor on the height of the load.")
    stocky = at_most(properties.D, 2 * min(section.top.width, section.bottom.width))
    curve = "Curve c: welded, h/b up to 2." if stocky else "Curve d: welded, h/b over 2."
    alpha = sheet.given("alpha_LT", CURVE_C if stocky else CURVE_D, Ratio, curve, "1-1 Table 6.4")
    # The lengths of one flange differ only in length and moment.
    segments = [each for each in analysis.segments if sign * each.moment > 0]
    centre, warping, wagner = _constants(sheet, analysis, properties, sign)
    height = _load_height(sheet, analysis, segments[0], centre, properties.h_f, reverses)
    arm = sheet.add(z_0, C_2=C_2, z_g=height, C_3=_wagner_factor(job, segments[0], wagner > 0), z_j=wagner)
    constants = {"C_1": C_1, "I_w": warping, "I_y": properties.I_y, "I_t": properties.I_t, "z_0": arm}
    for segment in segments:
        here = sheet.at(segment.place, segment.x)
        length = here.given("L", segment.length, Distance, "Unbraced length.")
        critical = here.add(M_cr, N_cr=here.add(N_cr, I_y=properties.I_y, L=length), **constants)
        resistance = buckling_moment(here, M_Rk, critical, alpha, job.options.gamma_m1)
        moment = here.given("M_Ed", abs(segment.moment), Moment, "Greatest moment in the length.")
        here.check(BUCKLING, moment, resistance)
        if any(map(twists, segment.ends)):
            here.missing(TWIST)


def check_lateral_buckling(
    sheet: Sheet, analysis: Analysis, properties: Properties, resistances: dict[int, Resistance]
) -> None:
    if not analysis.segments:
        sheet.topic("Lateral buckling", "No length of flange in compression is free to move sideways.")
    introduction = (
        "Each unbraced length is checked for its greatest moment, with its ends free to warp. Axis y is the "
        "minor one here. The standard gives no critical moment; this is the usual three-factor formula, with "
        "C₂ and C₃ chosen on the safe side."
    )
    for sign in sorted({1 if each.moment > 0 else -1 for each in analysis.segments}, reverse=True):
        title = f"Lateral buckling of the {FLANGES[sign].lower()} flange"
        topic = sheet.topic(title, introduction, columns=("L", "M_cr", "M_Ed", "M_b_Rd"))
        _check_flange(topic, analysis, properties, sign, resistances[sign].M_Rk)
