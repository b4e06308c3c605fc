"""Lateral-torsional buckling (F1, F2.2, F4.2, F5.2)."""

from dataclasses import replace
from math import pi, sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length, Modulus, Moment, Ratio, Stress
from girderlib.codes.aisc360.bending import Flexure, M_n_slender
from girderlib.codes.aisc360.materials import FLEXURE, E
from girderlib.model.analysis import Analysis
from girderlib.model.fields import COINCIDE
from girderlib.model.places import Segment
from girderlib.model.properties import Properties

BUCKLING = Rule(
    "lateral_buckling", "Lateral-torsional buckling", "F2.2", Moment, ("M_r", "M_c"),
    "Brace the compression flange more closely, or widen it.",
)  # fmt: skip
_BY_CLAUSE = {"F2": BUCKLING, "F3": BUCKLING} | {f: replace(BUCKLING, clause=f"{f}.2") for f in ("F4", "F5")}


@equation("AISC 360 F1-1")
def C_b(M_r: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Ratio:
    """Moment factor, from the moments at the quarter points."""
    return 12.5 * M_r / (2.5 * M_r + 3 * M_A + 4 * M_B + 3 * M_C)


@equation("AISC 360 F2-7")
def r_ts(I_y: Inertia, h_o: Length, S_x: Modulus) -> Length:
    """Effective radius of gyration."""
    return sqrt(I_y * h_o / (2 * S_x))


@equation("AISC 360 F4-11")
def r_t(b_fc: Length, a_w: Ratio) -> Length:
    """Effective radius of gyration."""
    return b_fc / sqrt(12 * (1 + a_w / 6))


@equation("AISC 360 F2.2, F4.2")
def j(J: Inertia, S_xc: Modulus, h_o: Length) -> Ratio:
    """Torsion term."""
    return J / (S_xc * h_o)


@equation("AISC 360 F2-5", symbol="L_p")
def L_p_compact(r_y: Length, F_y: Stress) -> Length:
    """Longest length that does not buckle."""
    return 1.76 * r_y * sqrt(E / F_y)


@equation("AISC 360 F4-7")
def L_p(r_t: Length, F_y: Stress) -> Length:
    """Longest length that does not buckle."""
    return 1.1 * r_t * sqrt(E / F_y)


@equation("AISC 360 F2-6, F4-8")
def L_r(r_t: Length, F_L: Stress, j: Ratio) -> Length:
    """Length beyond which buckling is elastic."""
    return 1.95 * r_t * E / F_L * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E) ** 2))


@equation("AISC 360 F5-5", symbol="L_r")
def L_r_slender(r_t: Length, F_y: Stress) -> Length:
    """Length beyond which buckling is elastic."""
    return pi * r_t * sqrt(E / (0.7 * F_y))


@equation("AISC 360 F2.2, F4.2")
def M_n(
    C_b: Ratio,
    M_0: Moment,
    F_L: Stress,
    S_xc: Modulus,
    L_b: Length,
    L_p: Length,
    L_r: Length,
    r_t: Length,
    j: Ratio,
) -> Moment:
    """Nominal strength."""
    if L_b <= L_p:
        return M_0
    if L_b <= L_r:
        return min(C_b * (M_0 - (M_0 - F_L * S_xc) * (L_b - L_p) / (L_r - L_p)), M_0)
    return min(C_b * pi**2 * E * S_xc / (L_b / r_t) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_t) ** 2), M_0)


@equation("AISC 360 F5.2")
def F_cr(C_b: Ratio, F_y: Stress, L_b: Length, L_p: Length, L_r: Length, r_t: Length) -> Stress:
    """Stress at which the flange buckles sideways."""
    if L_b <= L_p:
        return F_y
    if L_b <= L_r:
        return min(C_b * (F_y - 0.3 * F_y * (L_b - L_p) / (L_r - L_p)), F_y)
    return min(C_b * pi**2 * E / (L_b / r_t) ** 2, F_y)


_L_r_compact, _M_n_compact = L_r.named("L_r", r_t="r_ts"), M_n.named("M_n", r_t="r_ts", M_0="M_p")


def _quarter_moments(analysis: Analysis, segment: Segment) -> list[float] | str:
    """Their envelope, which covers every arrangement and pattern of load; or else why Cb is taken as 1."""
    if analysis.envelope is None or segment.extent is None:
        return "given forces have no moment diagram"
    (start, end), sign = segment.extent, 1 if segment.moment > 0 else -1
    if segment.length > end - start + COINCIDE:
        return "the spacing does not divide the span, so the braces' places are open"
    quarters, worst = [start + (end - start) * i / 4 for i in (1, 2, 3)], [0.0] * 3
    for loaded in analysis.envelope.arrangements[sign]:
        beam = loaded.beam
        if any(part.direction != sign for part, _ in loaded.factors):
            inside = (moment for x, moment in beam.turning_points if start < x < end)
            extremes = [sign * moment for moment in (beam.moment(start), beam.moment(end), *inside)]
            if min(extremes) < -1e-6 * abs(segment.moment) and max(extremes) > 0:
                return "the moment can reverse within this length"
        worst = [max(most, sign * beam.moment(x)) for most, x in zip(worst, quarters, strict=True)]
    return worst


def moment_factor(sheet: Sheet, analysis: Analysis, segment: Segment) -> float:
    if given := analysis.job.options.moment_factor:
        return sheet.given("C_b", given, Ratio, "Moment factor, as given.")
    if isinstance(found := _quarter_moments(analysis, segment), str):
        return sheet.given("C_b", 1.0, Ratio, f"Moment factor: {found}.")
    return sheet.add(C_b, M_r=abs(segment.moment), M_A=found[0], M_B=found[1], M_C=found[2])


def _nominal(sheet: Sheet, section: Flexure, properties: Properties, L_b: float, factor: float) -> float:
    F_y, S_xc, compact = section.F_y, section.S_xc, section.clause in ("F2", "F3")
    if compact:
        radius = sheet.add(r_ts, I_y=properties.I_y, h_o=properties.h_f, S_x=S_xc)
        short = sheet.add(L_p_compact, r_y=properties.r_y, F_y=F_y)
    else:
        radius = sheet.add(r_t, b_fc=section.flange.width, a_w=section.a_w)
        short = sheet.add(L_p, r_t=radius, F_y=F_y)
    common = {"C_b": factor, "L_b": L_b, "L_p": short, "r_t": radius}
    if section.clause == "F5":
        stress = sheet.add(F_cr, F_y=F_y, L_r=sheet.add(L_r_slender, r_t=radius, F_y=F_y), **common)
        return sheet.add(M_n_slender, R_pg=section.R_pg, F_cr=stress, S_xc=S_xc)
    if not section.twists:
        sheet.note("The compression flange's share is 0.23 or less, so J is taken as zero.")
    torsion = sheet.add(j, J=properties.I_t * section.twists, S_xc=S_xc, h_o=properties.h_f)
    long = sheet.add(_L_r_compact if compact else L_r, r_t=radius, F_L=section.F_L, j=torsion)
    return sheet.add(
        _M_n_compact if compact else M_n,
        M_0=section.M_0,
        F_L=section.F_L,
        S_xc=S_xc,
        L_r=long,
        j=torsion,
        **common,
    )


def check_lateral_buckling(
    sheet: Sheet, analysis: Analysis, properties: Properties, flexure: dict[bool, Flexure]
) -> None:
    topic = sheet.topic("Lateral-torsional buckling", columns=("L_b", "C_b", "M_r", "M_c"))
    if not analysis.segments:
        topic.note("No length of compressed flange is unbraced, so the girder cannot buckle sideways.")
    elif analysis.job.load_level != "centre":
        sheet.skip("the effect of load height on lateral buckling (AISC 360 has no rule for it)")
    for segment in analysis.segments:
        here, section = topic.at(segment.place, segment.x), flexure[segment.moment > 0]
        moment = here.given("M_r", abs(segment.moment), Moment, "Greatest moment in this length.")
        length = here.given("L_b", segment.length, Length, "Unbraced length.")
        nominal = _nominal(here, section, properties, length, moment_factor(here, analysis, segment))
        here.check(
            _BY_CLAUSE[section.clause], moment, FLEXURE.available(here, analysis.job.options.method, nominal)
        )
