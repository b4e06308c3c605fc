"""Transverse stiffeners (G2.4)."""

from math import sqrt

from girderlib.calc.check import Rule, at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, Length, Ratio, Stress
from girderlib.codes.aisc360 import shear_strength as strength
from girderlib.codes.aisc360.materials import SHEAR, E
from girderlib.codes.aisc360.shear import Strength
from girderlib.codes.shared import flats as geometry
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Section, Stiffener
from girderlib.model.places import Panel
from girderlib.model.steel import Plate

OUTSTAND = Rule(
    "stiffener_outstand", "Stiffener outstand", "G2-16, J10.8", Length, ("b_st", "b_max"),
    "Use thicker or narrower flats.", "detailing",
)  # fmt: skip
FIT = Rule(
    "stiffener_fit", "Stiffener within the flange", "J10.8", Length, ("b_st", "b_fit"),
    "Use narrower flats, or wider flanges.", "detailing",
)  # fmt: skip
STIFFNESS = Rule(
    "stiffener_stiffness", "Intermediate stiffener stiffness", "G2-17", Inertia, ("I_min", "I_st"),
    "Use wider flats.", "detailing",
)  # fmt: skip


@equation("AISC 360 G2-16, J10.8")
def b_max(t_st: Length, F_yst: Stress) -> Length:
    """Greatest outstand."""
    return t_st * min(0.56 * sqrt(E / F_yst), 16)


@equation("AISC 360 G2.4")
def lambda_st(F_yw: Stress) -> Ratio:
    """Greatest h/tw of a web that needs no stiffeners."""
    return 2.54 * sqrt(E / F_yw)


@equation("AISC 360 G2-18")
def I_st1(h: Length, F_yw: Stress, F_yst: Stress) -> Inertia:
    """Stiffness for the full strength after buckling."""
    return h**4 * max(F_yw / F_yst, 1) ** 1.3 / 40 * (F_yw / E) ** 1.5


@equation("AISC 360 G2-19")
def I_st2(a: Length, h: Length, t_w: Length) -> Inertia:
    """Stiffness for the buckling strength."""
    return max(2.5 / (a / h) ** 2 - 2, 0.5) * min(a, h) * t_w**3


@equation("AISC 360 G2.4")
def rho_w(V_r: Force, V_c1: Force, V_c2: Force) -> Ratio:
    """Share of the strength after buckling that is used."""
    if V_r <= V_c2:
        return 0
    if V_r < V_c1:
        return (V_r - V_c2) / (V_c1 - V_c2)
    return 1


@equation("AISC 360 G2-17")
def I_min(I_st1: Inertia, I_st2: Inertia, rho_w: Ratio) -> Inertia:
    """Least stiffness."""
    return I_st2 + max(I_st1 - I_st2, 0) * rho_w


_I_pair = geometry.I_s_pair.named("I_st", b_e="b_st", t_q="t_st")
_I_single = geometry.I_s_single.named("I_st", b_e="b_st", t_q="t_st")
_V_n0 = strength.V_n.named("V_n0", "Strength without stiffeners.")
_V_n2 = strength.V_n.named("V_n2", "Its strength when it buckles.", C_v1="C_v2")
_UNSTIFFENED, _BUCKLED = (
    SHEAR._replace(
        lrfd=SHEAR.lrfd.named(f"V_c{i}", R_n=f"V_n{i}"), asd=SHEAR.asd.named(f"V_c{i}", R_n=f"V_n{i}")
    )
    for i in (0, 2)
)


def stiffness(sheet: Sheet, stiffener: Stiffener, t_w: float) -> float:
    sizes = {"b_e": stiffener.plate.width, "t_q": stiffener.plate.thickness}
    return sheet.add(_I_pair, t_w=t_w, **sizes) if stiffener.sides == 2 else sheet.add(_I_single, **sizes)


def check_outstand(sheet: Sheet, section: Section, stiffener: Stiffener) -> None:
    flat, narrower = stiffener.plate, min(section.top.width, section.bottom.width)
    sheet.check(OUTSTAND, flat.width, sheet.add(b_max, t_st=flat.thickness, F_yst=flat.fy))
    sheet.check(FIT, flat.width, sheet.add(geometry.b_fit, b_f=narrower, t_w=section.web.thickness))


def _unstiffened_strength(sheet: Sheet, web: Plate, area: float, method: str) -> float:
    k_v = sheet.given("k_v", strength.K_UNSTIFFENED, Ratio, "For the web without stiffeners.", "G2.1")
    reference = sheet.add(strength.lambda_v, k_v=k_v, F_yw=web.fy)
    coefficient = sheet.add(strength.C_v1, h=web.width, t_w=web.thickness, lambda_v=reference)
    return _UNSTIFFENED.available(sheet, method, sheet.add(_V_n0, F_yw=web.fy, A_w=area, C_v1=coefficient))


class _Shares:
    """How far each panel relies on its strength after buckling."""

    def __init__(self, topic: Sheet, analysis: Analysis, strengths: dict[Panel, Strength]) -> None:
        self.web, self.method, self.strengths = analysis.section.web, analysis.job.options.method, strengths
        self.area = strength.A_w.floats(analysis.section.depth, self.web.thickness)
        self.unstiffened = _unstiffened_strength(topic, self.web, self.area, self.method)
        self._worked = {panel: Sheet() for panel in strengths}
        self._values = {panel: self._work(sheet, panel) for panel, sheet in self._worked.items()}

    def _work(self, sheet: Sheet, panel: Panel) -> float:
        sheet.given("V_r", panel.shear, Force, f"Greatest shear ({panel.place}).")
        if at_most(panel.shear, self.unstiffened):
            return sheet.given("rho_w", 0.0, Ratio, "The web would carry that unstiffened.", "G2.4")
        V_c1, C_v2 = self.strengths[panel]
        sheet.given("V_c1", V_c1, Force, "That panel's available strength.")
        nominal = sheet.add(_V_n2, F_yw=self.web.fy, A_w=self.area, C_v1=C_v2)
        V_c2 = _BUCKLED.available(sheet, self.method, nominal)
        return sheet.add(rho_w, V_r=panel.shear, V_c1=V_c1, V_c2=V_c2)

    def greater(self, sheet: Sheet, panels: tuple[Panel, ...]) -> float:
        """Write the working of the panel with the greater share, and return that share."""
        panel = max(panels, key=self._values.__getitem__)
        sheet.entries += self._worked[panel].entries
        return self._values[panel]


def check_intermediate_stiffeners(sheet: Sheet, analysis: Analysis, strengths: dict[Panel, Strength]) -> None:
    if not (stations := [each for each in analysis.stations if each.stiffener and not each.end]):
        return
    topic = sheet.topic(
        "Intermediate stiffeners",
        "Each is sized for the shorter panel beside it, and for the one that is used further beyond buckling.",
        columns=("rho_w", "I_min", "I_st"),
    )
    web = analysis.section.web
    slenderness = topic.given("h/t_w", web.width / web.thickness, Ratio, "Slenderness of the web.")
    if stocky := slenderness <= topic.add(lambda_st, F_yw=web.fy):
        topic.note("The web yields before it buckles, so the stiffeners need no particular stiffness.")
    shares = None if stocky else _Shares(topic, analysis, strengths)
    for station in stations:
        assert station.stiffener
        here = topic.at(station.place, station.x)
        check_outstand(here, analysis.section, station.stiffener)
        if shares is None:
            continue
        full = here.add(I_st1, h=web.width, F_yw=web.fy, F_yst=station.stiffener.plate.fy)
        shorter = min(each.spacing or 0.0 for each in station.panels)
        buckling = here.add(I_st2, a=shorter, h=web.width, t_w=web.thickness)
        least = here.add(I_min, I_st1=full, I_st2=buckling, rho_w=shares.greater(here, station.panels))
        here.check(STIFFNESS, least, stiffness(here, station.stiffener, web.thickness))
