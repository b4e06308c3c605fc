"""Moment and shear together (1-5 7.1; for a web that does not buckle, 1-1 6.2.8 has the same form)."""

from collections.abc import Callable
from itertools import pairwise

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Moment, Ratio
from girderlib.codes.en1993.bending import Resistance
from girderlib.model.analysis import Analysis
from girderlib.model.places import Panel

INTERACTION = Rule(
    "bending_shear",
    "Bending with shear",
    "1-5 7.1",
    Moment,
    ("M_Ed", "M_V_Rd"),
    "Enlarge the flanges, thicken the web, or set stiffeners closer.",
)
Found = tuple[float, float, float | None]  # moment, shear and position


@equation("EN 1993 1-5 7.1")
def eta_3(V_Ed: Force, V_w_Rd: Force) -> Ratio:
    """Share of the web's own resistance in use, within the range of the rule."""
    return min(max(V_Ed / V_w_Rd, 0.5), 1)


@equation("EN 1993 1-5 7.1")
def M_V_Rd(M_pl: Moment, M_f_Rd: Moment, eta_3: Ratio, gamma_M0: Ratio) -> Moment:
    """Expression (7.1), solved for the moment."""
    return M_pl / gamma_M0 - (M_pl / gamma_M0 - M_f_Rd) * (2 * eta_3 - 1) ** 2


def _worst(analysis: Analysis, panel: Panel, sign: int, capacity: Callable[[float], float]) -> Found:
    if (envelope := analysis.envelope) is None or panel.extent is None:
        return panel.moment, panel.shear, None

    def peak(start: float, end: float) -> tuple[float, Found]:
        """Between two breaks in the loading, where the ratio is continuous."""

        def at(x: float) -> tuple[float, Found]:
            moment = max(0.0, sign * envelope.moments(x)[sign < 0])
            shear = envelope.shear(x, -1 if x == end else 1)
            return moment / capacity(shear), (moment, shear, x)

        step = (end - start) / 12
        best = max(map(at, (*(start + step * i for i in range(12)), end)))
        x, nudge = best[1][2] or 0.0, step * 1e-4
        if x in (start, end) and at(x + nudge if x == start else x - nudge) < best:
            return best
        for _ in range(20):  # each round looks closer
            x, step = best[1][2] or 0.0, step / 2
            best = max([best, *(at(near) for near in (x - step, x + step) if start < near < end)])
        return best

    first, last = panel.extent
    bounds = [first, *(x for x in envelope.breaks if first < x < last), last]
    return max(peak(*pair) for pair in pairwise(bounds))[1]


def check_interaction(
    sheet: Sheet, analysis: Analysis, resistances: dict[int, Resistance], webs: dict[Panel, float]
) -> None:
    gamma = analysis.job.options.gamma_m0
    introduction = (
        "This matters only in a panel whose shear exceeds half the resistance of its web, and whose moment "
        "exceeds the resistance of the flanges."
    )
    topic = sheet.topic("Bending with shear", introduction, columns=("V_Ed", "M_Ed", "M_V_Rd"))
    for panel, web in webs.items():
        for sign, section in resistances.items():
            if panel.shear <= web / 2 or (panel.sagging if sign > 0 else -panel.hogging) <= section.M_f_Rd:
                continue

            def capacity(shear: float, section: Resistance = section, web: float = web) -> float:
                return M_V_Rd.floats(section.M_pl, section.M_f_Rd, eta_3.floats(shear, web), gamma)

            moment, shear, x = _worst(analysis, panel, sign, capacity)
            here = topic.at(panel.place if sign > 0 else f"{panel.place}, hogging", x)
            here.given("M_Ed", moment, Moment, "Moment at the worst section.")
            share = here.add(
                eta_3, V_Ed=here.given("V_Ed", shear, Force, "Greatest shear there."), V_w_Rd=web
            )
            here.check(
                INTERACTION,
                moment,
                here.add(M_V_Rd, M_pl=section.M_pl, M_f_Rd=section.M_f_Rd, eta_3=share, gamma_M0=gamma),
            )
    if len(topic.entries) == 1:
        topic.note("No panel does both.")
