"""Flexural strength without lateral buckling (F2 to F5)."""

from dataclasses import replace
from math import sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Modulus, Moment, Ratio, Stress
from girderlib.codes.aisc360 import slenderness as limits
from girderlib.codes.aisc360.materials import FLEXURE, E
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Section
from girderlib.model.properties import Properties
from girderlib.model.steel import Plate

BENDING = Rule("bending", "Bending", "F2", Moment, ("M_r", "M_c"), "Enlarge the flanges, or deepen the web.")
_BY_CLAUSE = {clause: replace(BENDING, clause=clause) for clause in ("F2", "F3", "F4", "F5")}
WEB_AREA = Rule(
    "web_area", "Web area over flange area", "F13.2", Ratio, ("a_w", "limit"),
    "Enlarge the compression flange.", "detailing",
)  # fmt: skip
LEAST_SHARE = Rule(
    "flange_proportion", "Proportion of the flanges", "F13-2", Ratio, ("limit", "rho_y"),
    "Make the flanges more alike.", "detailing",
)  # fmt: skip
MOST_SHARE = replace(LEAST_SHARE, symbols=("rho_y", "limit"))
MOST_WEB_AREA, SMALL_FLANGE = 10.0, 0.23


@equation("AISC 360 F2-1")
def M_p(F_y: Stress, Z_x: Modulus) -> Moment:
    """Plastic moment."""
    return F_y * Z_x


@equation("AISC 360 F4.2", symbol="M_p")
def M_p_limited(F_y: Stress, Z_x: Modulus, S_x: Modulus) -> Moment:
    """Plastic moment."""
    return min(F_y * Z_x, 1.6 * F_y * S_x)


@equation("AISC 360 F4-4")
def M_yc(F_y: Stress, S_xc: Modulus) -> Moment:
    """Moment that yields the compression flange."""
    return F_y * S_xc


@equation("AISC 360 F4.4, F5-10")
def M_yt(F_y: Stress, S_xt: Modulus) -> Moment:
    """Moment that yields the tension flange."""
    return F_y * S_xt


@equation("AISC 360 F4-9, F4-16")
def R_pc(M_p: Moment, M_yc: Moment, lambda_w: Ratio, lambda_pw: Ratio, lambda_rw: Ratio) -> Ratio:
    """Web plastification factor."""
    if lambda_w <= lambda_pw:
        return M_p / M_yc
    return min(M_p / M_yc - (M_p / M_yc - 1) * (lambda_w - lambda_pw) / (lambda_rw - lambda_pw), M_p / M_yc)


@equation("AISC 360 F4-1")
def M_0(R_pc: Ratio, M_yc: Moment) -> Moment:
    """Strength by yielding of the compression flange."""
    return R_pc * M_yc


@equation("AISC 360 F4-15")
def M_nt(R_pt: Ratio, M_yt: Moment) -> Moment:
    """Strength by yielding of the tension flange."""
    return R_pt * M_yt


@equation("AISC 360 F3.2, F4.3")
def M_nc(
    M_0: Moment, F_L: Stress, S_xc: Modulus, k_c: Ratio, lambda_f: Ratio, lambda_pf: Ratio, lambda_rf: Ratio
) -> Moment:
    """Strength with local buckling of the flange."""
    if lambda_f <= lambda_pf:
        return M_0
    if lambda_f <= lambda_rf:
        return min(M_0 - (M_0 - F_L * S_xc) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf), M_0)
    return min(0.9 * E * k_c * S_xc / lambda_f**2, M_0)


@equation("AISC 360 F5-6")
def R_pg(a_w: Ratio, lambda_w: Ratio, F_y: Stress) -> Ratio:
    """Reduction for buckling of the web in bending."""
    return min(max(1 - a_w / (1200 + 300 * a_w) * (lambda_w - 5.7 * sqrt(E / F_y)), 0), 1)


@equation("AISC 360 F5.3", symbol="F_cr")
def F_cr_local(F_y: Stress, k_c: Ratio, lambda_f: Ratio, lambda_pf: Ratio, lambda_rf: Ratio) -> Stress:
    """Stress that the compression flange can reach."""
    if lambda_f <= lambda_pf:
        return F_y
    if lambda_f <= lambda_rf:
        return F_y - 0.3 * F_y * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
    return 0.9 * E * k_c / lambda_f**2


@equation("AISC 360 F5", symbol="M_n")
def M_n_slender(R_pg: Ratio, F_cr: Stress, S_xc: Modulus) -> Moment:
    """Nominal strength."""
    return R_pg * F_cr * S_xc


@equation("AISC 360 F4, F5", symbol="M_n")
def M_n_least(M_nc: Moment, M_nt: Moment) -> Moment:
    """Nominal strength."""
    return min(M_nc, M_nt)


R_pt = R_pc.named("R_pt", "The same factor for the tension flange.", M_yc="M_yt")
_M_n_plastic = M_nc.named("M_n", M_0="M_p")
_M_n_compression = M_nc.named("M_n")
_M_nc_slender = M_n_slender.named("M_nc", "Strength of the compression flange.")
_M_n_least_slender = M_n_least.named("M_n", M_nt="M_yt")


class Flexure(NamedTuple):
    """What lateral buckling needs of the section, under one sign of moment."""

    clause: str
    flange: Plate
    F_y: float
    F_L: float
    S_xc: float
    a_w: float
    twists: bool  # whether its torsion constant counts
    M_0: float = 0.0  # the plateau of F2 to F4
    R_pg: float = 1.0


def yield_stress(section: Section) -> float:
    """Chapter F has no rule for a hybrid girder, so all of it is taken to be of its weakest steel."""
    return min(section.web.fy, section.top.fy, section.bottom.fy)


def _flange(sheet: Sheet, flange: Plate, web: Plate, F_y: float, F_L: float) -> dict[str, float]:
    restraint = sheet.add(limits.k_c, h=web.width, t_w=web.thickness)
    return {
        "k_c": restraint,
        "lambda_f": sheet.add(limits.lambda_f, b_fc=flange.width, t_fc=flange.thickness),
        "lambda_pf": sheet.add(limits.lambda_pf, F_y=F_y),
        "lambda_rf": sheet.add(limits.lambda_rf, k_c=restraint, F_L=F_L),
    }


def _slender_web(
    sheet: Sheet, found: Flexure, web: Plate, lambda_w: float, S_xt: float
) -> tuple[Flexure, float]:
    sheet.note("The web is slender, so F5 applies.")
    F_y, S_xc = found.F_y, found.S_xc
    reduction = sheet.add(R_pg, a_w=min(found.a_w, MOST_WEB_AREA), lambda_w=lambda_w, F_y=F_y)
    flange = _flange(sheet, found.flange, web, F_y, sheet.add(limits.F_L, F_y=F_y))
    stress = sheet.add(F_cr_local, F_y=F_y, **flange)
    nominal = sheet.add(_M_nc_slender if S_xt < S_xc else M_n_slender, R_pg=reduction, F_cr=stress, S_xc=S_xc)
    if S_xt < S_xc:
        nominal = sheet.add(_M_n_least_slender, M_nc=nominal, M_nt=sheet.add(M_yt, F_y=F_y, S_xt=S_xt))
    return found._replace(clause="F5", R_pg=reduction), nominal


def _compact_web(sheet: Sheet, found: Flexure, web: Plate, Z_x: float) -> tuple[Flexure, float]:
    sheet.note("The web is compact and the flanges are equal, so F2 and F3 apply.")
    plastic, onset = sheet.add(M_p, F_y=found.F_y, Z_x=Z_x), sheet.add(limits.F_L, F_y=found.F_y)
    flange = _flange(sheet, found.flange, web, found.F_y, onset)
    nominal = sheet.add(_M_n_plastic, M_0=plastic, F_L=onset, S_xc=found.S_xc, **flange)
    clause = "F2" if flange["lambda_f"] <= flange["lambda_pf"] else "F3"
    return found._replace(clause=clause, M_0=plastic), nominal


def _other_web(
    sheet: Sheet, found: Flexure, web: Plate, Z_x: float, S_xt: float, ratios: dict[str, float]
) -> tuple[Flexure, float]:
    sheet.note("The web is not slender, and is noncompact or has unequal flanges, so F4 applies.")
    F_y, S_xc = found.F_y, found.S_xc
    plastic = sheet.add(M_p_limited, F_y=F_y, Z_x=Z_x, S_x=min(S_xc, S_xt))

    def plastification(factor: Equation, first_yield: float) -> float:
        if found.twists:
            return sheet.add(factor, M_p=plastic, M_yc=first_yield, **ratios)
        return sheet.given(factor.symbol, 1.0, Ratio, "The compression flange's share is 0.23 or less.", "F4")

    first = sheet.add(M_yc, F_y=F_y, S_xc=S_xc)
    plateau = sheet.add(M_0, R_pc=plastification(R_pc, first), M_yc=first)
    onset = sheet.add(limits.F_L_unequal, F_y=F_y, S_xt=S_xt, S_xc=S_xc)
    flange = _flange(sheet, found.flange, web, F_y, onset)
    nominal = sheet.add(
        M_nc if S_xt < S_xc else _M_n_compression, M_0=plateau, F_L=onset, S_xc=S_xc, **flange
    )
    if S_xt < S_xc:
        first = sheet.add(M_yt, F_y=F_y, S_xt=S_xt)
        tension = sheet.add(M_nt, R_pt=plastification(R_pt, first), M_yt=first)
        nominal = sheet.add(M_n_least, M_nc=nominal, M_nt=tension)
    return found._replace(F_L=onset, M_0=plateau), nominal


def _strength(sheet: Sheet, section: Section, properties: Properties, moment: float) -> tuple[Flexure, float]:
    web, (flange, other), F_y = section.web, section.flanges(moment), yield_stress(section)
    sizes, equal = {"b_fc": flange.width, "t_fc": flange.thickness}, section.symmetric
    if equal:
        S_xc = S_xt = sheet.given("S_xc", properties.Z_e, Modulus, "Elastic modulus, to either face.")
        h_c, twists = web.width, True
    else:
        y_c, y_ten = (properties.y_t, properties.y_b)[:: 1 if moment >= 0 else -1]
        S_xc = sheet.add(limits.S_xc, I_x=properties.I_z, y_c=y_c, t_fc=flange.thickness)
        S_xt = sheet.add(limits.S_xt, I_x=properties.I_z, y_c=y_ten, t_fc=other.thickness)
        h_c = sheet.add(limits.h_c, y_c=y_c, t_fc=flange.thickness)
        share = sheet.add(limits.rho_y, I_y=properties.I_y, **sizes)
        sheet.check(*((LEAST_SHARE, 0.1, share) if share < 0.5 else (MOST_SHARE, share, 0.9)))
        twists = not at_most(share, SMALL_FLANGE)
    a_w = sheet.add(limits.a_w_equal if equal else limits.a_w, h_c=h_c, t_w=web.thickness, **sizes)
    sheet.check(WEB_AREA, a_w, MOST_WEB_AREA)
    found = Flexure("F4", flange, F_y, limits.F_L.floats(F_y), S_xc, a_w, twists)

    ratio = sheet.add(limits.lambda_w_equal if equal else limits.lambda_w, h_c=h_c, t_w=web.thickness)
    if ratio > (noncompact := sheet.add(limits.lambda_rw, F_y=F_y)):
        return _slender_web(sheet, found, web, ratio, S_xt)
    if equal:
        if ratio <= (compact := sheet.add(limits.lambda_pw, F_y=F_y)):
            return _compact_web(sheet, found, web, properties.Z_p)
    elif h_p := sheet.add(
        limits.h_p, h=web.width, t_w=web.thickness, A_fc=flange.area, A_ten=other.area, b_ten=other.width
    ):
        moduli = {"Z_x": properties.Z_p, "S_x": properties.Z_e}
        compact = sheet.add(
            limits.lambda_pw_unequal, h_c=h_c, h_p=h_p, F_y=F_y, lambda_rw=noncompact, **moduli
        )
    else:
        compact = sheet.given("lambda_pw", noncompact, Ratio, "At the plastic moment no web is compressed.")
    ratios = {"lambda_w": ratio, "lambda_pw": compact, "lambda_rw": noncompact}
    return _other_web(sheet, found, web, properties.Z_p, S_xt, ratios)


def check_bending(sheet: Sheet, analysis: Analysis, properties: Properties) -> dict[bool, Flexure]:
    """Check each cut, and return the section's flexure by whether the moment sags."""
    section, found = analysis.section, {}
    topic = sheet.topic("Bending", "Yielding and local buckling of the section.", columns=("M_r", "M_c"))
    if len({section.web.fy, section.top.fy, section.bottom.fy}) > 1:
        weakest = sheet.show(yield_stress(section), Stress)
        sheet.warn(
            f"Chapter F has no rule for a hybrid girder, so in flexure every plate is taken at {weakest}."
        )
    for cut in analysis.cuts:
        here = topic.at(cut.place, cut.x)
        moment = here.given("M_r", abs(cut.moment), Moment, "Required strength.")
        flexure, nominal = _strength(here, section, properties, cut.moment)
        here.check(
            _BY_CLAUSE[flexure.clause], moment, FLEXURE.available(here, analysis.job.options.method, nominal)
        )
        found[cut.moment >= 0] = flexure
    return found
