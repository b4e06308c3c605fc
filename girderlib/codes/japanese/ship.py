"""Webs of the bottom transverses of ships: Nippon Kaiji Kyokai, 1970."""

from bisect import bisect_left
from dataclasses import dataclass

from girderlib.calc.check import at_most
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Distance, Length, Ratio, System
from girderlib.codes.japanese.base import standing
from girderlib.theories.panel import Limits, chosen, read_values

RATIOS = (0.2, 0.4, 0.6, 0.8, 1.0, 1.5, 2.0, 2.5)
POSITIONS = {
    "unstiffened": (2.6, 4.5, 5.6, 6.4, 7.1, 7.8, 8.2, 8.4),
    "beside the bottom": (2.1, 3.7, 4.9, 5.8, 6.6, 7.4, 7.8, 8.0),
    "between stiffeners": (3.7, 6.7, 8.6, 9.6, 10.3, 10.4, 10.4, 10.4),
}
# Ship length in m, and least thickness in mm.
LEAST = {105: 8.0, 120: 8.5, 135: 9.0, 150: 9.5, 165: 10.0, 180: 10.5, 195: 11.0, 225: 11.5, 275: 12.5}

_LIMITS: dict[str, Limits] = {
    "depth": (Length, 50.0, 30_000.0),
    "spacing": (Length, 50.0, 30_000.0),
    "ship_length": (Distance, 10_000.0, 1000.0 * max(LEAST)),  # the table ends there
}


@equation("NK 1970 eq. 10")
def r(S: Length, d_0: Length) -> Ratio:
    """Stiffener spacing over web height."""
    return S / d_0


@equation("NK 1970 eq. 10")
def C(r: Ratio, r_a: Ratio, r_b: Ratio, C_a: Ratio, C_b: Ratio) -> Ratio:
    """Coefficient, between two columns of the table."""
    return C_a + (C_b - C_a) * (r - r_a) / (r_b - r_a)


@equation("NK 1970 eq. 10", units=["mm"])
def t_w(C: Ratio, d_0: Length, t_min: Length) -> Length:
    """Web thickness. The rule takes the height in metres."""
    return max(C * d_0 / 1000 + 3.5, t_min)


@dataclass(frozen=True)
class ShipWeb:
    thickness: float  # mm
    sheet: Sheet

    def _repr_html_(self) -> str:
        return self.sheet._repr_html_()


def _coefficient(sheet: Sheet, ratio: float, row: tuple[float, ...]) -> float:
    above = bisect_left(RATIOS, ratio)
    if above in (0, len(RATIOS)):
        return sheet.given("C", row[-1 if above else 0], Ratio, "Coefficient, from the end of the table.")
    sheet.note("The source does not say how to read between columns; a straight line is used.")
    return sheet.add(C, r=ratio, r_a=RATIOS[above - 1], r_b=RATIOS[above], C_a=row[above - 1], C_b=row[above])


def ship_web(
    *,
    depth: float | str,
    spacing: float | str,
    ship_length: float | str,
    position: str = "unstiffened",
    units: System = "SI",
) -> ShipWeb:
    """The web thickness for a height and a spacing of vertical stiffeners. Give floats in mm, or text with a unit.

    `position` is the part of the web: with no horizontal stiffener, between one and the bottom plating, or
    between one and the next or the flange.
    """
    given = read_values({"depth": depth, "spacing": spacing, "ship_length": ship_length}, _LIMITS)
    name = chosen("position", position, {name: name for name in POSITIONS})
    systems: dict[str, System] = {"SI": "SI", "US": "US"}
    sheet = Sheet(f"Web of a bottom transverse, {name}", chosen("units", units, systems))
    sheet.note(standing("The Nippon Kaiji Kyokai rules of 1970 for ships", "3.4"))
    d_0 = sheet.given("d_0", given["depth"], Length, "Height of the web.")
    if name != "unstiffened":
        sheet.note(
            "The source may mean the height of the sub-panel. The whole height of the web is the safer."
        )
    S = sheet.given("S", given["spacing"], Length, "Spacing of the vertical stiffeners.")
    length = sheet.given("L", given["ship_length"], Distance, "Length of the ship.")
    coefficient = _coefficient(sheet, sheet.add(r, S=S, d_0=d_0), POSITIONS[name])
    band = next(each for each in LEAST if at_most(length, 1000 * each))
    sheet.note("The source does not say which end of a band each length is. The next length up is the safer.")
    least = sheet.given("t_min", LEAST[band], Length, f"Least thickness, for a ship of {band} m.")
    sheet.note(
        "Repaired (high confidence): the source prints ≤ before the least thickness, and runs C into d."
    )
    sheet.warn("The rule changes C for slots and holes, but the excerpt does not say how. This web has none.")
    sheet.skip("slots and holes in the web")
    return ShipWeb(sheet.add(t_w, C=coefficient, d_0=d_0, t_min=least), sheet)
