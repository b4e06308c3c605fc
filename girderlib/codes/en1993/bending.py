"""Bending of the cross-section (1-1 6.2.5), and the web's support of the flange (1-5 section 8)."""

from math import sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Distance, Length, Moment, Ratio, Stress
from girderlib.codes.en1993 import classification as classes
from girderlib.codes.en1993 import moments
from girderlib.codes.en1993.materials import E, epsilon, snapped
from girderlib.model.analysis import FLANGES, Analysis
from girderlib.model.properties import A_f
from girderlib.model.steel import Plate

BENDING = Rule(
    "bending", "Bending", "1-1 6.2.5", Moment, ("M_Ed", "M_c_Rd"), "Enlarge the flanges, or deepen the web."
)
INDUCED = Rule(
    "flange_induced_buckling",
    "Flange-induced buckling",
    "1-5 8",
    Ratio,
    ("h_w/t_w", "limit"),
    "Thicken the web.",
    "detailing",
)
HYBRID = Rule(
    "hybrid_limit",
    "Flange steel against the web's",
    "1-5 4.3",
    Ratio,
    ("f_yf/f_yw", "phi_h"),
    "Use a stronger web steel.",
    "detailing",
)


@equation("EN 1993 1-5 8", symbol="h_w/t_w")
def web_slenderness(h_w: Length, t_w: Length) -> Ratio:
    """Slenderness of the web."""
    return h_w / t_w


@equation("EN 1993 1-5 8", symbol="limit")
def induced_limit(k: Ratio, f_yc: Stress, h_w: Length, t_w: Length, A_c: Area) -> Ratio:
    """Most that holds the flange; k is 0.4 if plastic, else 0.55."""
    return k * E / f_yc * sqrt(h_w * t_w / A_c)


_NAMES = {"c": "compression", "t": "tension"}
_AREAS = {
    key: A_f.named(f"A_{key}", f"Area of the {name} flange.", b_f=f"b_f{key}", t_f=f"t_{key}")
    for key, name in _NAMES.items()
}
_LAGGING = {
    key: classes.A_eff.named(
        f"A_{key}", f"Area of the {name} flange, with shear lag.", b=f"b_f{key}", t=f"t_{key}"
    )
    for key, name in _NAMES.items()
}
_ELASTIC = moments.M_el, moments.sigma_w, moments.M_hy
_EFFECTIVE = tuple(each.named(each.symbol, I_1="I_eff", z_c="z_eff") for each in _ELASTIC)
_epsilon = epsilon.named("epsilon", "Yield stress ratio, of the web or a stronger flange.")


class Resistance(NamedTuple):
    """To one sign of moment. The elastic axis is `z_c` from the compression flange."""

    M_Rk: float
    M_c_Rd: float
    M_pl: float
    M_f_Rd: float
    z_c: float
    inertia: float


def _flange_area(sheet: Sheet, analysis: Analysis, sign: int, key: str, flange: Plate, width: float) -> float:
    length = classes.lag_length(analysis.job, sign)
    if not length or classes.kappa.floats(flange.width, length) <= 0.02:
        return sheet.add(_AREAS[key], b_f=width, t_f=flange.thickness)
    ratio = sheet.add(classes.kappa, b_f=flange.width, L_e=length)
    factor = sheet.add(
        classes.beta_support if analysis.job.forces and sign < 0 else classes.beta_span, kappa=ratio
    )
    return sheet.add(_LAGGING[key], b=width, t=flange.thickness, beta=factor, kappa=ratio)


def _plastic(
    sheet: Sheet, web: Plate, pressed: tuple[float, float], pulled: tuple[float, float]
) -> tuple[float, float]:
    """The depth of web in compression and the moment, from the yield force and thickness of each flange."""
    sizes = {"h_w": web.width, "t_w": web.thickness, "f_yw": web.fy}
    depth = sheet.add(moments.d_c, N_c=pressed[0], N_t=pulled[0], **sizes)
    if 0 < depth < web.width:
        return depth, sheet.add(
            moments.M_pl, N_c=pressed[0], t_c=pressed[1], N_t=pulled[0], t_t=pulled[1], d_c=depth, **sizes
        )
    (N_2, t_2), (N_1, t_1) = sorted((pressed, pulled))
    return depth, sheet.add(moments.M_pl_in_flange, N_1=N_1, t_1=t_1, N_2=N_2, t_2=t_2, **sizes)


def _elastic(
    sheet: Sheet,
    analysis: Analysis,
    sign: int,
    shown: tuple[Equation, ...],
    axis: float,
    inertia: float,
    h_f: float,
) -> float:
    web, (pressed, pulled) = analysis.section.web, analysis.section.flanges(sign)
    first_yield, edge_stress, hybrid = shown
    about = {"z_c": axis, "h_w": web.width}
    moment = sheet.add(
        first_yield,
        I_1=inertia,
        t_c=pressed.thickness,
        f_yc=pressed.fy,
        t_t=pulled.thickness,
        f_yt=pulled.fy,
        **about,
    )
    if web.fy >= max(pressed.fy, pulled.fy):
        return moment
    stress = sheet.add(edge_stress, M_el=moment, I_1=inertia, **about)
    return sheet.add(hybrid, M_el=moment, sigma_w=stress, f_yw=web.fy, t_w=web.thickness, h_f=h_f, **about)


def _resistance(sheet: Sheet, analysis: Analysis, sign: int, h_f: float) -> Resistance:
    web, (pressed, pulled) = analysis.section.web, analysis.section.flanges(sign)
    h_w, t_w, gamma = web.width, web.thickness, analysis.job.options.gamma_m0
    s = min(classes.weld_leg(analysis.job), h_w / 4)

    widest, length = max(pressed.width, pulled.width), classes.lag_length(analysis.job, sign)
    if length and classes.kappa.floats(widest, length) <= 0.02:
        sheet.note(
            f"Shear lag is negligible: no outstand exceeds a fiftieth of {sheet.show(length, Distance)}."
        )
    of_flange, *outstand = classes.flange_class(sheet, pressed, t_w, s)
    width = classes.effective_width(sheet, pressed, *outstand) if of_flange == 4 else pressed.width
    A_c = _flange_area(sheet, analysis, sign, "c", pressed, width)
    A_t = _flange_area(sheet, analysis, sign, "t", pulled, pulled.width)
    N_c, N_t = (
        sheet.add(moments.N_c, A_c=A_c, f_yc=pressed.fy),
        sheet.add(moments.N_t, A_c=A_t, f_yc=pulled.fy),
    )
    flanges = sheet.add(moments.M_f_Rd, N_c=N_c, N_t=N_t, h_f=h_f, gamma_M0=gamma)
    d_c, plastic = _plastic(sheet, web, (N_c, pressed.thickness), (N_t, pulled.thickness))

    area = sheet.add(moments.A_1, A_c=A_c, A_t=A_t, h_w=h_w, t_w=t_w)
    plates = {
        "A_c": A_c,
        "t_c": pressed.thickness,
        "A_t": A_t,
        "t_t": pulled.thickness,
        "h_w": h_w,
        "t_w": t_w,
    }
    axis = sheet.add(moments.z_c, A_1=area, **plates)
    inertia, clear = sheet.add(moments.I_1, z_c=axis, **plates), sheet.add(classes.c_w, h_w=h_w, s=s)
    alpha = snapped(sheet.add(classes.alpha, d_c=d_c, s=s, c_w=clear))
    psi = snapped(sheet.add(classes.psi, z_c=axis, s=s, c_w=clear))
    ratio = sheet.add(_epsilon, f_y=max(web.fy, pressed.fy))
    of_web, slenderness = classes.web_class(sheet, clear, t_w, ratio, alpha, psi)

    worst = max(of_flange, of_web)
    sheet.note(f"The section is in class {worst:g}.")
    if of_web == 4:
        lost, centre = classes.web_hole(sheet, clear, slenderness, psi, s)
        hole = {"A_1": area, "z_c": axis, "b_h": lost, "z_h": centre, "t_w": t_w}
        axis = sheet.add(moments.z_eff, **hole)
        inertia = sheet.add(moments.I_eff, I_1=inertia, z_eff=axis, **hole)
        shortest = h_w * sqrt(2 / classes.k_sigma.floats(psi))
        if any(panel.spacing and panel.spacing < shortest for panel in analysis.panels):
            sheet.skip("column-like buckling of very short web panels (1-5 4.4)")
    moment = (
        plastic
        if worst <= 2
        else _elastic(sheet, analysis, sign, _EFFECTIVE if of_web == 4 else _ELASTIC, axis, inertia, h_f)
    )
    sheet.given("M_Rk", moment, Moment, f"Characteristic resistance in class {worst:g}.")
    design = sheet.add(moments.M_c_Rd, M_Rk=moment, gamma_M0=gamma)
    limit = sheet.add(
        induced_limit, k=0.4 if worst <= 2 else 0.55, f_yc=pressed.fy, h_w=h_w, t_w=t_w, A_c=A_c
    )
    sheet.check(INDUCED, sheet.add(web_slenderness, h_w=h_w, t_w=t_w), limit)
    return Resistance(moment, design, plastic, flanges, axis, inertia)


def check_bending(sheet: Sheet, analysis: Analysis, h_f: float) -> dict[int, Resistance]:
    """Check each cut, and return the resistance to each sign of moment that occurs."""
    job, section, found = analysis.job, analysis.section, {}
    for sign in sorted({-1 if cut.moment < 0 else 1 for cut in analysis.cuts}, reverse=True):
        topic = sheet.topic(
            f"Section in {'sagging' if sign > 0 else 'hogging'}",
            f"The {FLANGES[sign].lower()} flange (c) is in compression, and the other (t) in tension. The weld's leg s "
            "counts only if the job gives it.",
        )
        found[sign] = _resistance(topic, analysis, sign, h_f)
    if not job.span:
        sheet.skip("shear lag (no span is given)")
    topic = sheet.topic("Bending", columns=("M_Ed",))
    if (ratio := max(section.top.fy, section.bottom.fy) / section.web.fy) > 1:
        topic.check(HYBRID, ratio, job.options.hybrid_limit)
    for cut in analysis.cuts:
        here = topic.at(cut.place, cut.x)
        moment = here.given("M_Ed", abs(cut.moment), Moment, "Design moment.")
        here.check(BENDING, moment, found[-1 if cut.moment < 0 else 1].M_c_Rd)
    return found
