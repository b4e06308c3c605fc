"""The stiffeners app: what each rule set demands for one web panel."""

from functools import partial
from typing import Any

from girderlib.apps.explorer import Explorer, Slider, View, units_choice
from girderlib.apps.form import Choice, Entry, Group, Tick
from girderlib.apps.results import Topic
from girderlib.calc.blocks import Block, Figures, Heading, Table, Verdict
from girderlib.calc.document import Writer
from girderlib.calc.errors import Fault, InputError
from girderlib.calc.figures import show
from girderlib.calc.units import Force, Length, Moment, Stress
from girderlib.codes.japanese.ship import ship_web
from girderlib.comparing.stiffeners import Web, answers
from girderlib.model.fields import Size, read_plate
from girderlib.report import stiffeners as report
from girderlib.theories.panel import read_values

_LIMITS = {
    "depth": (Length, 300.0, 6e3),
    "fy": (Stress, 100.0, 800.0),
    "shear": (Force, 1.0, 1e9),
    "moment": (Moment, 1.0, 1e13),
}
_POSITIONS = ("unstiffened", "beside the bottom", "between stiffeners")
START = {
    "depth": "1800 mm",
    "fy": "240 MPa",
    "shear": "600 kN",
    "moment": "3000 kNm",
    "flange": "500 x 30 mm",
}
SHIP = {"ship.depth": "2 m", "ship.spacing": "0.8 m", "ship.ship_length": "150 m"}


def _entry(key: str, label: str, hint: str = "") -> Entry:
    return Entry(key, label, hint, f"such as {(START | SHIP).get(key) or SHIP['ship.' + key]}", needed=True)


class StiffenersApp(Explorer):
    def __init__(self) -> None:
        panel = [
            Slider("aspect", "Stiffener spacing", 1.0, 0.3, 2, 0.05, "÷ web depth"),
            Slider("slenderness", "Web slenderness", 150, 60, 300, 5, "depth ÷ thickness"),
            _entry("depth", "Web depth"),
            _entry("flange", "Flanges"),
            _entry("shear", "Shear", "working load"),
            _entry("moment", "Moment", "working load"),
            _entry("fy", "Yield stress"),
            units_choice(),
        ]
        flats = [
            Slider("proportion", "Shape of a flat", 10, 6, 16, 0.5, "outstand ÷ thickness"),
            Choice(
                "sides", "Transverse stiffeners", {2: "in pairs", 1: "on one side"}, size="whole", always=True
            ),
            Tick("longitudinal", "A longitudinal stiffener at a fifth of the depth"),
        ]
        ship = [
            _entry("depth", "Web height"),
            _entry("spacing", "Stiffener spacing"),
            _entry("ship_length", "Length of the ship"),
            Choice("position", "The web is", {each: each for each in _POSITIONS}, always=True),
        ]
        groups = [
            Group("", "Panel", panel, folded=False),
            Group("", "Stiffeners", flats, folded=False),
            Group("ship", "Ship rule", ship, folded=False),
        ]
        super().__init__("Stiffeners", "what each rule set demands", Group("", "", groups), START | SHIP)

    def _web(self, keys: dict[str, Any]) -> Web:
        depth, fy, shear, moment = read_values(keys, _LIMITS).values()
        try:
            flange: Size = read_plate(keys["flange"], {"units": keys["units"]})
        except ValueError as problem:
            raise InputError(Fault("flange", f'"{keys["flange"]}" {problem}')) from None
        shape = keys["sides"], keys["proportion"], keys.get("longitudinal", False)
        return Web(
            depth, depth / keys["slenderness"], depth * keys["aspect"], flange, fy, shear, moment, *shape
        )

    def calculate(self, keys: dict[str, Any]) -> View:
        web, system = self._web(keys), keys["units"]
        try:
            ship = ship_web(**keys["ship"], units=system)
        except InputError as error:
            raise InputError(*(Fault(f"ship.{each.field}", each.message) for each in error.faults)) from None
        found = list(answers(web, system))
        widths = sorted(each.transverse.size.width for each in found if each.transverse.size)
        spread = " to ".join(show(width, Length, system) for width in (*widths[:1], *widths[-1:])) or "None"
        topics: dict[str, Topic] = {
            "Side by side": partial(report.table, web, found, system),
            "Solver": partial(report.solver, web, found, system),
            **{each.code.edition: partial(report.working, each, system) for each in found},
            "Ship rule": lambda: [Heading("Nippon Kaiji Kyokai 1970"), *Writer(system).blocks(ship.sheet, 2)],
        }
        rows = [
            ["Web", " × ".join(show(each, Length, system) for each in (web.depth, web.thickness))],
            ["Flanges", " × ".join(show(each, Length, system) for each in web.flange)],
            ["Stiffener spacing", show(web.spacing, Length, system)],
            ["Working loads", f"{show(web.shear, Force, system)} and {show(web.moment, Moment, system)}"],
        ]
        figures: list[Block] = [
            Figures([(report.drawing(web, found, system), 1)], "Transverse stiffeners in plan, to one scale.")
        ]
        headline = Verdict(
            None,
            spread,
            "Least outstand of a transverse stiffener",
            "For one panel. This is no check of a whole girder.",
        )
        return View(headline, figures, topics, [Table([], rows, "lL")])
