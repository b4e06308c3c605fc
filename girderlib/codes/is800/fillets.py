"""Size and strength of a fillet weld (10.5)."""

from math import sqrt
from typing import NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Flow, Length, Ratio, Stress
from girderlib.codes.is800.options import IS800Options
from girderlib.codes.shared.welds import detail, note_leg, smallest_leg
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station
from girderlib.model.steel import Plate


@equation("IS 800 Table 21", units=["mm"])
def s_t(t_max: Length, s_thick: Length) -> Length:
    """Least size for the thicker part."""
    if t_max <= 10:
        return 3
    if t_max <= 20:
        return 5
    if t_max <= 32:
        return 6
    return s_thick


@equation("IS 800 10.5.2, 10.5.3", units=["mm"])
def s_min(s_t: Length, t_min: Length) -> Length:
    """Least size: no more than the thinner part, but a 3 mm throat."""
    return max(min(s_t, t_min), 3 / 0.7)


@equation("IS 800 10.5.7.1")
def q_d(s: Length, f_u: Stress, gamma_mw: Ratio) -> Flow:
    """Strength of one fillet."""
    return 0.7 * s * f_u / (sqrt(3) * gamma_mw)


@equation("IS 800 10.5.7.3")
def beta_lw(l_j: Length, s: Length) -> Ratio:
    """Factor for a long joint."""
    return min(max(1.2 - 0.2 * l_j / (150 * 0.7 * s), 0.6), 1)


@equation("IS 800 10.5.7.3", symbol="q_d")
def q_d_long(beta_lw: Ratio, q_d: Flow) -> Flow:
    """Strength over this length."""
    return beta_lw * q_d


@equation("IS 800 10.5.5", symbol="q_d")
def q_d_intermittent(q_d: Flow, l_run: Length, l_gap: Length) -> Flow:
    """Mean strength of the intermittent weld."""
    return q_d * l_run / (l_run + l_gap)


@equation("IS 800 10.5.5", units=["mm"])
def l_min(s: Length) -> Length:
    """Shortest run."""
    return max(4 * s, 40)


@equation("IS 800 10.5.5", units=["mm"])
def l_max(t_min: Length) -> Length:
    """Longest gap."""
    return min(12 * t_min, 200)


_q_d_long = q_d_long.named("q_d", q_d="q_d0")
_q_d_intermittent = q_d_intermittent.named("q_d", q_d="q_d1")
_q_d_full = {name: q_d.named(name) for name in ("q_d", "q_d0", "q_d1")}
_q_d_long_before_gaps = q_d_long.named("q_d1", q_d="q_d0")


def thick_plate_leg(options: IS800Options) -> float:
    return 10.0 if options.thick_plate_weld == "full" else 8.0


class Rules(NamedTuple):
    strength: Rule
    least: Rule
    most: Rule
    run: Rule
    gap: Rule


def rules(name: str, clause: str) -> Rules:
    key, title = f"{name}_weld", f"{name.title()} weld"
    return Rules(
        Rule(
            key, title, clause, Flow, ("q", "q_d"), "Use a larger weld; if the web limits it, a thicker web."
        ),
        detail(name, "size", "Table 21"),
        detail(name, "limit", "10.5.3.1"),
        detail(name, "run", "10.5.5"),
        detail(name, "gap", "10.5.5"),
    )


class Fillet(NamedTuple):
    """A weld between the web and another plate. `length` is given where it counts as a long joint."""

    analysis: Analysis
    plate: Plate
    leg: float | None
    run: float | None
    gap: float | None
    length: float | None = None
    station: Station | None = None

    def strength(self, sheet: Sheet, leg: float) -> float:
        welds, web = self.analysis.job.welds, self.analysis.section.web
        f_u = min(web.fu, self.plate.fu, welds.fu or web.fu)
        first = _q_d_full["q_d0" if self.length else "q_d1" if self.run else "q_d"]
        strength = sheet.add(first, s=leg, f_u=f_u, gamma_mw=1.5 if welds.site else 1.25)
        if self.length:
            factor = sheet.add(beta_lw, l_j=self.length, s=leg)
            strength = sheet.add(
                _q_d_long_before_gaps if self.run else _q_d_long, beta_lw=factor, q_d=strength
            )
        if self.run and self.gap:
            strength = sheet.add(_q_d_intermittent, q_d=strength, l_run=self.run, l_gap=self.gap)
        return strength

    def check_size(self, sheet: Sheet, rules: Rules, demand: float) -> float:
        """Check the leg, choosing one for this demand if the job gives none, and return the weld's strength."""
        thinner, thicker = sorted((self.analysis.section.web.thickness, self.plate.thickness))
        tabled = sheet.add(s_t, t_max=thicker, s_thick=thick_plate_leg(self.analysis.job.options))
        least = sheet.add(s_min, s_t=tabled, t_min=thinner)
        leg = self.leg or smallest_leg(least, thinner, 1.0, lambda leg: self.strength(Sheet(), leg) >= demand)
        note_leg(sheet, self.analysis, self.station, leg, given=bool(self.leg))
        sheet.check(rules.least, least, leg)
        sheet.check(rules.most, leg, thinner)
        if thicker > 50 or thinner < tabled:
            sheet.warn(f"Welds on the {sheet.show(thicker, Length)} plate need preheat.")
        if self.run and self.gap:
            sheet.check(rules.run, sheet.add(l_min, s=leg), self.run)
            sheet.check(rules.gap, self.gap, sheet.add(l_max, t_min=thinner))
        return self.strength(sheet, leg)
