"""Section classes (Table 2)."""

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.figures import figures_apart, number_text
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Distance, Length, Ratio
from girderlib.codes.is800.materials import epsilon_f
from girderlib.model.analysis import Analysis
from girderlib.model.properties import Properties
from girderlib.model.steel import Plate

PLASTIC, COMPACT, SEMI_COMPACT, SLENDER = range(4)
CLASSES = ("plastic", "compact", "semi-compact", "slender")
FLANGE_LIMITS = (8.4, 9.4, 13.6)
WEB_LIMITS = (84, 105, 126)

FLANGE = Rule(
    "flange_slenderness", "Flange outstand", "Table 2", Ratio, ("b/t_f", "beta_3"),
    "Use a thicker or narrower flange: a slender one is not allowed.", "detailing",
)  # fmt: skip
SHEAR_LAG = Rule(
    "shear_lag", "Flange free of shear lag", "8.2.1.5", Length, ("b", "b_lag"),
    "Use a narrower flange: on this span it is not fully effective.", "detailing",
)  # fmt: skip


@equation("IS 800 Table 2", symbol="b")
def outstand(b_f: Length, t_w: Length) -> Length:
    """Flange outstand."""
    return (b_f - t_w) / 2


@equation("IS 800 Table 2", symbol="b/t_f")
def outstand_ratio(b: Length, t_f: Length) -> Ratio:
    """Its slenderness."""
    return b / t_f


@equation("IS 800 Table 2")
def beta_3(epsilon_f: Ratio) -> Ratio:
    """Limit for a semi-compact flange."""
    return 13.6 * epsilon_f


@equation("IS 800 8.2.1.5")
def b_lag(L: Distance) -> Length:
    """Greatest outstand without shear lag."""
    return L / 20


@equation("IS 800 Table 2", symbol="d/t_w")
def web_slenderness(d: Length, t_w: Length) -> Ratio:
    """Slenderness of the web."""
    return d / t_w


@equation("IS 800 Table 2")
def d_c(y: Length, t_f: Length, d_p: Length, d: Length) -> Length:
    """Depth of web in compression, elastic or plastic."""
    return min(max(y - t_f / 2, d_p), d)


@equation("IS 800 Table 2")
def beta_w(d: Length, d_c: Length, t_w: Length) -> Ratio:
    """Slenderness that classifies the web."""
    return max(d, 2 * d_c) / t_w


def classify(sheet: Sheet, element: str, ratio: float, limits: tuple[float, ...], epsilon: float) -> int:
    found = next((rank for rank, limit in enumerate(limits) if at_most(ratio, limit * epsilon)), SLENDER)
    limit = limits[min(found, SEMI_COMPACT)]
    figures = figures_apart(ratio, limit * epsilon)
    value, bound = number_text(ratio, figures), number_text(limit * epsilon, figures)
    relation = "exceeds" if found == SLENDER else "is within"
    sheet.note(f"The {element} is {CLASSES[found]}: {value} {relation} {limit} ε = {bound}.")
    return found


def _flange_class(sheet: Sheet, flange: Plate, t_w: float, span: float | None) -> int:
    width = sheet.add(outstand, b_f=flange.width, t_w=t_w)
    ratio = sheet.add(outstand_ratio, b=width, t_f=flange.thickness)
    epsilon = sheet.add(epsilon_f, f_y=flange.fy)
    sheet.check(FLANGE, ratio, sheet.add(beta_3, epsilon_f=epsilon))
    if span:
        sheet.check(SHEAR_LAG, width, sheet.add(b_lag, L=span))
    else:
        sheet.skip("shear lag (no span is given)")
    return classify(sheet, "flange", ratio, FLANGE_LIMITS, epsilon)


def flange_class(sheet: Sheet, analysis: Analysis) -> int:
    """The class of the worse flange."""
    section, topic = analysis.section, sheet.topic("Flanges")
    named = {"Both flanges": section.top}
    if not section.symmetric:
        named = {"Top flange": section.top, "Bottom flange": section.bottom}
    t_w, span = section.web.thickness, analysis.girder.span
    if span and any(forces.moment < 0 for forces in analysis.job.forces):
        sheet.skip("shear lag where zero moments are closer together than the span")
    return max(_flange_class(topic.at(name), flange, t_w, span) for name, flange in named.items())


def web_class(sheet: Sheet, analysis: Analysis, properties: Properties, sign: int, epsilon: float) -> int:
    section = analysis.section
    d, t_w = section.web.width, section.web.thickness
    if section.symmetric:
        return classify(sheet, "web", d / t_w, WEB_LIMITS, epsilon)
    y, plastic = (properties.y_t, properties.d_p) if sign > 0 else (properties.y_b, d - properties.d_p)
    compressed = sheet.add(d_c, y=y, t_f=section.flanges(sign)[0].thickness, d_p=plastic, d=d)
    return classify(sheet, "web", sheet.add(beta_w, d=d, d_c=compressed, t_w=t_w), WEB_LIMITS, epsilon)
