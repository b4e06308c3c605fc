"""Least web thickness (8.6.1)."""

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length, Ratio
from girderlib.codes.is800.classification import web_slenderness
from girderlib.codes.is800.materials import epsilon_f, epsilon_w
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel

_ADVICE = "Thicken the web, or set stiffeners closer."
SERVICE = Rule(
    "web_thickness", "Web thickness, service", "8.6.1.1", Ratio, ("d/t_w", "beta_s"), _ADVICE, "detailing"
)
FLANGE = Rule(
    "flange_induced_buckling", "Web thickness, flange buckling", "8.6.1.2", Ratio, ("d/t_w", "beta_c"),
    _ADVICE, "detailing",
)  # fmt: skip


@equation("IS 800 8.6.1.1", symbol="beta_s")
def beta_s_unstiffened(epsilon_w: Ratio) -> Ratio:
    """Limit for service, without stiffeners."""
    return 200 * epsilon_w


@equation("IS 800 8.6.1.1")
def beta_s(c: Length, d: Length, epsilon_w: Ratio) -> Ratio:
    """Limit for service."""
    if c / d >= 1:
        return 200 * epsilon_w
    if c / d >= 0.74:
        return 200 * epsilon_w * d / c
    return 270 * epsilon_w


@equation("IS 800 8.6.1.1", symbol="beta_s")
def beta_s_one(c: Length, d: Length, epsilon_w: Ratio) -> Ratio:
    """Limit for service, with a longitudinal stiffener."""
    if c / d >= 1:
        return 250 * epsilon_w
    if c / d >= 0.74:
        return 250 * epsilon_w * d / c
    return 340 * epsilon_w


@equation("IS 800 8.6.1.1", symbol="beta_s")
def beta_s_two(epsilon_w: Ratio) -> Ratio:
    """Limit for service, with two longitudinal stiffeners."""
    return 400 * epsilon_w


@equation("IS 800 8.6.1.2", symbol="beta_c")
def beta_c_unstiffened(epsilon_f: Ratio) -> Ratio:
    """Limit against the flange buckling into the web."""
    return 345 * epsilon_f**2


@equation("IS 800 8.6.1.2")
def beta_c(c: Length, d: Length, epsilon_f: Ratio) -> Ratio:
    """Limit against the flange buckling into the web."""
    if c / d >= 1.5:
        return 345 * epsilon_f**2
    return 345 * epsilon_f


def limits(
    sheet: Sheet, c: float | None, d: float, web: float, flange: float, longitudinal: int
) -> tuple[float, float]:
    """Both limits on d/tw for one panel, from the ε of web and flange."""
    if c is None:
        return sheet.add(beta_s_unstiffened, epsilon_w=web), sheet.add(beta_c_unstiffened, epsilon_f=flange)
    if longitudinal == 2:
        service = sheet.add(beta_s_two, epsilon_w=web)
    else:
        service = sheet.add(beta_s_one if longitudinal else beta_s, c=c, d=d, epsilon_w=web)
    return service, sheet.add(beta_c, c=c, d=d, epsilon_f=flange)


def check_web_thickness(sheet: Sheet, analysis: Analysis, longitudinal: dict[Panel, int]) -> None:
    section, topic = analysis.section, sheet.topic("Web thickness", columns=("beta_s", "beta_c"))
    web = section.web
    ratio = topic.add(web_slenderness, d=web.width, t_w=web.thickness)
    compressed = max(section.flanges(cut.moment)[0].fy for cut in analysis.cuts)
    epsilons = topic.add(epsilon_w, f_y=web.fy), topic.add(epsilon_f, f_y=compressed)
    for panel in analysis.panels:
        here = topic.at(panel.place, panel.x)
        service, flange = limits(here, panel.spacing, web.width, *epsilons, longitudinal.get(panel, 0))
        here.check(SERVICE, ratio, service)
        here.check(FLANGE, ratio, flange)
