"""Size and strength of a fillet weld (J2.2, J2.4)."""

from math import ceil, sqrt
from typing import Any, NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import Equation, equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Flow, Length, Stress
from girderlib.codes.aisc360.materials import INCH, WELD, E
from girderlib.codes.shared.welds import detail, note_leg, smallest_leg
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station
from girderlib.model.steel import Plate

SIXTEENTH = INCH / 16


@equation("AISC 360 Table J2.4", units=["in"])
def s_min(t_min: Length) -> Length:
    """Least leg for the thinner part."""
    if t_min <= 1 / 4:
        return 1 / 8
    if t_min <= 1 / 2:
        return 3 / 16
    if t_min <= 3 / 4:
        return 1 / 4
    return 5 / 16


@equation("AISC 360 Table J2.4", symbol="s_min", units=["mm"])
def s_min_metric(t_min: Length) -> Length:
    """Least leg for the thinner part."""
    if t_min <= 6:
        return 3
    if t_min <= 13:
        return 5
    if t_min <= 19:
        return 6
    return 8


def is_metric(t_w: Any) -> Any:
    """Whether webs are a whole number of mm thick. The plate decides, so the units of the job never do."""
    return abs((t_w + 0.5) % 1 - 0.5) < 1e-6


def least_leg(t_w: float) -> Equation:
    return s_min_metric if is_metric(t_w) else s_min


@equation("AISC 360 J2-4")
def q_n(F_EXX: Stress, s: Length, t_min: Length) -> Flow:
    """Strength of one fillet, whose leg counts up to the thinner part."""
    return 0.6 * F_EXX * min(s, t_min) / sqrt(2)


@equation("AISC 360 J4-4", symbol="q_n")
def q_n_base(F_u: Stress, t: Length) -> Flow:
    """Shear rupture of the plate, for each of two fillets."""
    return 0.6 * F_u * t / 2


@equation("AISC 360 J2.2b", symbol="q_n")
def q_n_intermittent(q_n0: Flow, l_run: Length, l_gap: Length) -> Flow:
    """Mean over the runs and gaps."""
    return q_n0 * l_run / (l_run + l_gap)


@equation("AISC 360 J2.2b", units=["in"])
def l_min(s: Length) -> Length:
    """Shortest run."""
    return max(4 * s, 1.5)


@equation("AISC 360 G2.4", symbol="l_max", units=["in"])
def l_max_stiffener(t_w: Length) -> Length:
    """Longest gap."""
    return min(16 * t_w, 10)


@equation("AISC 360 F13.3, E6.2", symbol="l_max", units=["in", "ksi"])
def l_max_flange(t_min: Length, F_y: Stress) -> Length:
    """Longest gap."""
    return min(0.75 * t_min * sqrt(E / F_y), 12)


_IN_A_RUN = {each: each.named("q_n0") for each in (q_n, q_n_base)}


class Rules(NamedTuple):
    strength: Rule
    base: Rule
    least: Rule
    run: Rule
    gap: Rule


def rules(name: str, gap_clause: str) -> Rules:
    key, title = f"{name}_weld", f"{name.title()} weld"
    advice = "Use a larger weld; if the web limits it, a thicker web or a longer bearing."
    symbols = "q_v" if name == "flange" else "q", "q_c"
    return Rules(
        Rule(key, title, "J2.4", Flow, ("q", "q_c"), advice),
        Rule(f"{key}_base", f"{title}, base metal", "J4.2", Flow, symbols, "Use a thicker plate."),
        detail(name, "size", "Table J2.4"),
        detail(name, "run", "J2.2b"),
        detail(name, "gap", gap_clause),
    )


class Fillet(NamedTuple):
    """A weld between the web and a flange, or the stiffener at a station."""

    analysis: Analysis
    plate: Plate
    leg: float | None
    run: float | None
    gap: float | None
    station: Station | None = None

    @property
    def thinner(self) -> float:
        return min(self.analysis.section.web.thickness, self.plate.thickness)

    def _available(self, sheet: Sheet, formula: Equation, **arguments: float) -> float:
        nominal = sheet.add(_IN_A_RUN[formula] if self.run else formula, **arguments)
        if self.run and self.gap:
            nominal = sheet.add(q_n_intermittent, q_n0=nominal, l_run=self.run, l_gap=self.gap)
        return WELD.available(sheet, self.analysis.job.options.method, nominal)

    def strength(self, sheet: Sheet, leg: float) -> float:
        if (metal := self.analysis.job.welds.fu) is None:
            metal = min(self.analysis.section.web.fu, self.plate.fu)
            sheet.given("F_EXX", metal, Stress, "Weld metal, as the plate: the job gives none.")
        return self._available(sheet, q_n, F_EXX=metal, s=leg, t_min=self.thinner)

    def base_strength(self, sheet: Sheet) -> float:
        weaker = min(self.analysis.section.web, self.plate, key=lambda plate: plate.fu * plate.thickness)
        return self._available(sheet, q_n_base, F_u=weaker.fu, t=weaker.thickness)

    def _sized(self, least: float, demand: float) -> float:
        def enough(leg: float) -> bool:
            return not demand or self.strength(Sheet(), leg) >= demand

        step = 1.0 if is_metric(self.analysis.section.web.thickness) else SIXTEENTH
        return round(smallest_leg(least, ceil(self.thinner / step - 1e-9) * step, step, enough), 9)

    def check_size(self, sheet: Sheet, rules: Rules, demand: float) -> float:
        """Check the leg and return it, choosing one for this demand if the job gives none."""
        web = self.analysis.section.web
        least = sheet.add(least_leg(web.thickness), t_min=self.thinner)
        leg = self.leg or self._sized(least, demand)
        note_leg(sheet, self.analysis, self.station, leg, given=bool(self.leg))
        sheet.check(rules.least, least, leg)
        if self.run and self.gap:
            sheet.check(rules.run, sheet.add(l_min, s=leg), self.run)
            if self.station:
                longest = sheet.add(l_max_stiffener, t_w=web.thickness)
            else:
                longest = sheet.add(l_max_flange, t_min=self.thinner, F_y=max(web.fy, self.plate.fy))
            sheet.check(rules.gap, self.gap, longest)
        return leg
