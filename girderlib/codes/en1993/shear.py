"""Shear, panel by panel (1-5 section 5)."""

from dataclasses import replace
from math import sqrt

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Length, Moment, Ratio, Stress
from girderlib.codes.en1993.bending import Resistance, web_slenderness
from girderlib.codes.en1993.materials import epsilon, epsilon_f, epsilon_w, snapped
from girderlib.model.analysis import Analysis
from girderlib.model.girder import End, Section
from girderlib.model.places import Panel
from girderlib.model.steel import Plate

YIELD = Rule("shear", "Shear", "1-1 6.2.6", Force, ("V_Ed", "V_pl_Rd"), "Thicken or deepen the web.")
BUCKLING = replace(
    YIELD, clause="1-5 5.2", symbols=("V_Ed", "V_b_Rd"), advice="Thicken the web, or set stiffeners closer."
)
SUPPORT_STIFFENER = Rule(
    "support_stiffener",
    "Stiffener at the support",
    "1-5 5.1",
    Force,
    ("", ""),
    "Add a stiffener under [supports]: the shear resistance of a thin web presumes one.",
    "detailing",
)
LONG_PANEL = 5.34  # k_tau with stiffeners at the supports only


@equation("EN 1993 1-5 5.1", units=["MPa"])
def eta(eta_0: Ratio, f_yw: Stress) -> Ratio:
    """Allowance for strain hardening."""
    if f_yw <= 460:
        return eta_0
    return 1


@equation("EN 1993 1-1 6.2.6")
def V_pl_Rd(eta: Ratio, h_w: Length, t_w: Length, f_yw: Stress, gamma_M0: Ratio) -> Force:
    """Plastic resistance."""
    return eta * h_w * t_w * f_yw / (sqrt(3) * gamma_M0)


@equation("EN 1993 1-5 A.3")
def k_tau(a: Length, h_w: Length) -> Ratio:
    """Buckling factor."""
    if a >= h_w:
        return 5.34 + 4 * (h_w / a) ** 2
    return 4 + 5.34 * (h_w / a) ** 2


@equation("EN 1993 1-5 5.1", symbol="limit")
def unstiffened_limit(epsilon_w: Ratio, eta: Ratio) -> Ratio:
    """Slenderness up to which an unstiffened web yields first."""
    return 72 * epsilon_w / eta


@equation("EN 1993 1-5 5.1", symbol="limit")
def stiffened_limit(epsilon_w: Ratio, k_tau: Ratio, eta: Ratio) -> Ratio:
    """Slenderness up to which the panel yields first."""
    return 31 * epsilon_w * sqrt(k_tau) / eta


@equation("EN 1993 1-5 5.3")
def lambda_w(h_w: Length, t_w: Length, epsilon_w: Ratio, k_tau: Ratio) -> Ratio:
    """Relative slenderness."""
    return h_w / (37.4 * t_w * epsilon_w * sqrt(k_tau))


@equation("EN 1993 1-5 Table 5.1")
def chi_w(lambda_w: Ratio, eta: Ratio) -> Ratio:
    """Factor for the web, with a non-rigid end post."""
    return min(0.83 / lambda_w, eta)


@equation("EN 1993 1-5 Table 5.1", symbol="chi_w")
def chi_w_rigid(lambda_w: Ratio, eta: Ratio) -> Ratio:
    """Factor for the web, anchored by its neighbours or a rigid end post."""
    if lambda_w < 1.08:
        return min(0.83 / lambda_w, eta)
    return 1.37 / (0.7 + lambda_w)


@equation("EN 1993 1-5 5.2")
def V_bw_Rd(chi_w: Ratio, h_w: Length, t_w: Length, f_yw: Stress, gamma_M1: Ratio) -> Force:
    """Contribution of the web."""
    return chi_w * f_yw * h_w * t_w / (sqrt(3) * gamma_M1)


@equation("EN 1993 1-5 5.4")
def b_fe(b_f: Length, t_f: Length, t_w: Length, epsilon_f: Ratio) -> Length:
    """Width of the flange that counts."""
    return min(b_f, t_w + 30 * epsilon_f * t_f)


@equation("EN 1993 1-5 5.4")
def c(a: Length, b_fe: Length, t_f: Length, f_yf: Stress, h_w: Length, t_w: Length, f_yw: Stress) -> Length:
    """Distance between the hinges in the weaker flange."""
    return a * (0.25 + 1.6 * b_fe * t_f**2 * f_yf / (t_w * h_w**2 * f_yw))


@equation("EN 1993 1-5 5.4")
def V_bf_Rd(
    b_fe: Length, t_f: Length, f_yf: Stress, c: Length, M_Ed: Moment, M_f_Rd: Moment, gamma_M1: Ratio
) -> Force:
    """Contribution of the flanges."""
    if M_Ed >= M_f_Rd:
        return 0
    return b_fe * t_f**2 * f_yf / (c * gamma_M1) * (1 - (M_Ed / M_f_Rd) ** 2)


@equation("EN 1993 1-5 5.2")
def V_b_Rd(V_bw_Rd: Force, V_bf_Rd: Force, V_max: Force) -> Force:
    """Buckling resistance."""
    return min(V_bw_Rd + V_bf_Rd, V_max)


@equation("EN 1993 1-5 9.3.1")
def A_post(h_w: Length, t_w: Length, e: Length) -> Area:
    """Least area of each pair in a rigid end post."""
    return 4 * h_w * t_w**2 / e


_V_max = V_pl_Rd.named(
    "V_max", "Most that a buckling web may carry, with the greater of γM0 and γM1.", gamma_M0="gamma_M"
)
_V_max.clause = "EN 1993 1-5 5.2"


def web_part(sheet: Sheet, web: Plate, k: float, hardening: float, gamma: float, rigid: bool) -> float:
    sizes = {"h_w": web.width, "t_w": web.thickness}
    relative = snapped(sheet.add(lambda_w, epsilon_w=epsilon(web.fy), k_tau=k, **sizes))
    factor = sheet.add(chi_w_rigid if rigid else chi_w, lambda_w=relative, eta=hardening)
    return sheet.add(V_bw_Rd, chi_w=factor, f_yw=web.fy, gamma_M1=gamma, **sizes)


def flange_width(sheet: Sheet, web: Plate, flange: Plate) -> float:
    ratio = sheet.add(epsilon_f, f_y=flange.fy)
    return sheet.add(b_fe, b_f=flange.width, t_f=flange.thickness, t_w=web.thickness, epsilon_f=ratio)


def flange_part(
    sheet: Sheet, web: Plate, flange: Plate, width: float, a: float, M_Ed: float, M_f_Rd: float, gamma: float
) -> float:
    sizes = {"b_fe": width, "t_f": flange.thickness, "f_yf": flange.fy}
    hinges = sheet.add(c, a=a, h_w=web.width, t_w=web.thickness, f_yw=web.fy, **sizes)
    return sheet.add(V_bf_Rd, c=hinges, M_Ed=M_Ed, M_f_Rd=M_f_Rd, gamma_M1=gamma, **sizes)


def nominal_strength(section: Section, a: float) -> float:
    """Of an inner panel under no moment, with no partial factor."""
    web, sheet = section.web, Sheet()
    hardening = eta(1.2, web.fy)
    of_web = web_part(sheet, web, k_tau(a, web.width), hardening, 1.0, True)
    of_flanges = flange_part(sheet, web, section.top, flange_width(sheet, web, section.top), a, 0.0, 1.0, 1.0)
    return V_b_Rd(of_web, of_flanges, V_pl_Rd(hardening, web.width, web.thickness, web.fy, 1.0))


def _is_rigid(sheet: Sheet, web: Plate, end: End) -> bool:
    if not (end.post and end.stiffener):
        return False
    distance = abs(end.post.at - end.x)
    least = sheet.add(A_post, h_w=web.width, t_w=web.thickness, e=distance)
    area = sheet.given(
        "A_s", min(end.post.area, end.stiffener.area), Area, f"The smaller pair at the {end.side} end."
    )
    if at_most(least, area) and not at_most(distance, web.width / 10):
        sheet.note(
            f"The {end.side} end post is rigid: its pairs are large enough, and over a tenth of the depth apart."
        )
        return True
    sheet.warn(
        f"The {end.side} end post counts as non-rigid. A rigid one has its pairs over "
        f"{sheet.show(web.width / 10, Length)} apart, and at this distance each of {sheet.show(least, Area)}."
    )
    return False


def _weaker_flange(section: Section) -> Plate:
    return min(section.top, section.bottom, key=lambda each: (round(each.area * each.fy), each.thickness))


def _flanges(
    sheet: Sheet,
    analysis: Analysis,
    panel: Panel,
    resistances: dict[int, Resistance],
    weaker: Plate,
    width: float,
) -> float:
    if not (length := panel.spacing or (panel.extent and analysis.job.span)):
        return sheet.given("V_bf_Rd", 0.0, Force, "The flanges add nothing to a panel of unknown length.")
    pairs = [
        (panel.sagging if sign > 0 else abs(panel.hogging), each.M_f_Rd) for sign, each in resistances.items()
    ]
    moment, flanges = max(pairs, key=lambda pair: pair[0] / pair[1])
    if not panel.spacing:
        sheet.given("a", length, Length, "Length between the supports.")
    sheet.given("M_Ed", moment, Moment, "Greatest moment in the panel.")
    return flange_part(
        sheet, analysis.section.web, weaker, width, length, moment, flanges, analysis.job.options.gamma_m1
    )


def check_shear(sheet: Sheet, analysis: Analysis, resistances: dict[int, Resistance]) -> dict[Panel, float]:
    """Check each panel, and return the resistance of its web alone."""
    web, options, ends = analysis.section.web, analysis.job.options, analysis.girder.ends
    introduction = "This rule always counts the web's strength after buckling, whatever tension_field says."
    topic = sheet.topic(
        "Shear", introduction, columns=("a", "lambda_w", "V_bw_Rd", "V_bf_Rd", "V_Ed", "V_b_Rd")
    )
    sizes = {"h_w": web.width, "t_w": web.thickness}
    slenderness, ratio = topic.add(web_slenderness, **sizes), topic.add(epsilon_w, f_y=web.fy)
    hardening = topic.add(eta, eta_0=options.eta, f_yw=snapped(web.fy))
    stocky = at_most(slenderness, topic.add(unstiffened_limit, epsilon_w=ratio, eta=hardening))
    sizes |= {"eta": hardening, "f_yw": web.fy}
    most = 0.0 if stocky else topic.add(_V_max, gamma_M0=max(options.gamma_m0, options.gamma_m1), **sizes)
    weaker = _weaker_flange(analysis.section)
    width = 0.0 if stocky else flange_width(topic, web, weaker)
    rigid = {end.side: not stocky and _is_rigid(topic, web, end) for end in ends}
    # Given forces may all stand away from the supports.
    named = [end for panel in analysis.panels for end in panel.ends]
    named += [each.end for each in analysis.stations if each.end]
    for end in ends:
        if not (stocky or end.stiffener) and end in named:
            here = topic.at(f"{end.side.title()} support", end.x if analysis.envelope else None)
            here.missing(SUPPORT_STIFFENER)
    found = {}
    for panel in analysis.panels:
        here, k, yields = topic.at(panel.place, panel.x), LONG_PANEL, stocky
        shear = here.given("V_Ed", panel.shear, Force, "Greatest shear in the panel.")
        if panel.spacing and not stocky:
            here.given("a", panel.spacing, Length, "Length of the panel.")
            k = here.add(k_tau, a=panel.spacing, h_w=web.width)
            yields = at_most(slenderness, here.add(stiffened_limit, epsilon_w=ratio, k_tau=k, eta=hardening))
        if yields:
            here.note("The web is within that slenderness, so it yields before it buckles.")
            found[panel] = here.add(V_pl_Rd, gamma_M0=options.gamma_m0, **sizes)
            here.check(YIELD, shear, found[panel])
            continue
        if not panel.spacing:
            here.given("k_tau", k, Ratio, "Buckling factor with no stiffeners in the span.", "1-5 A.3")
        anchored = all(rigid[end.side] for end in (panel.ends if panel.spacing else ends))
        found[panel] = web_part(here, web, k, hardening, options.gamma_m1, anchored)
        of_flanges = _flanges(here, analysis, panel, resistances, weaker, width)
        here.check(BUCKLING, shear, here.add(V_b_Rd, V_bw_Rd=found[panel], V_bf_Rd=of_flanges, V_max=most))
    return found
