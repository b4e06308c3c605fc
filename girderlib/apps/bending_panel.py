"""The bending app: strength, the effective section, moment with shear, and moment against curvature."""

from collections.abc import Sequence
from typing import Any

from girderlib.apps import panel_inputs
from girderlib.apps.explorer import Explorer, Slider, View, units_choice
from girderlib.apps.form import Choice, Entry, Group, Tick
from girderlib.apps.results import Topic
from girderlib.calc.blocks import Block, Figures, Heading, Text
from girderlib.calc.document import Writer
from girderlib.calc.figures import show
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Distance, Force, Moment
from girderlib.report import theories as report
from girderlib.report.panel_drawings import effective_section
from girderlib.theories.bending import THEORIES, bending_buckling, bending_strength
from girderlib.theories.panel import read_values
from girderlib.theories.shear import interaction

_POINT = {"moment": (Moment, 0.0, 1e14), "shear": (Force, 0.0, 1e10)}


class BendingApp(Explorer):
    def __init__(self) -> None:
        theory = Choice(
            "theory",
            "Theory",
            {name: each.title for name, each in THEORIES.items()},
            size="whole",
            always=True,
        )
        bracing = Slider("unbraced", "Unbraced length", 10, 0, 60, 0.5, "÷ flange width")
        stiffened = Tick(
            "longitudinal_stiffener", "A longitudinal stiffener holds the web (Basler-Thürlimann)"
        )
        point = [
            Entry("moment", "Moment", example="such as 1200 kNm", needed=True),
            Entry("shear", "Shear", example="such as 300 kN", needed=True),
        ]
        residual = Slider("residual", "Residual stress", 0.6, 0, 0.9, 0.05, "÷ yield stress")
        groups = [
            Group("", "Girder", [theory, *panel_inputs.proportions(), bracing, stiffened], folded=False),
            Group("", "Your point, and moment against curvature", [*point, residual], folded=False),
            panel_inputs.materials(units_choice()),
        ]
        start = {**panel_inputs.START, "moment": "1400 kNm", "shear": "350 kN"}
        super().__init__(
            "Bending and interaction", "how a slender girder fails in bending", Group("", "", groups), start
        )

    def calculate(self, keys: dict[str, Any]) -> View:
        panel, name, system = panel_inputs.read_panel(keys), keys["theory"], keys["units"]
        moment, shear = read_values(keys, _POINT).values()
        length, theory = keys["unbraced"] * panel.flange_width, THEORIES[name]
        stiffened = keys.get("longitudinal_stiffener", False)
        options = {"longitudinal_stiffener": True} if stiffened and name == "basler-thurlimann" else {}
        strength = bending_strength(panel, name, unbraced_length=length, units=system, **options)
        polygon = interaction(panel, bending_strength=max(strength.value, 1.0), units=system)
        warnings = [
            *strength.warnings,
            *polygon.sheet.warnings,
            *["This theory does not count the stiffener."] * (stiffened and not options),
        ]
        by_web, by_length = report.bending_curves(panel, length, name, options)
        ratio = polygon.ratio(moment, shear)
        where = f"Your point is {'inside' if ratio <= 1 else 'outside'} the polygon, at {ratio:.2f} of the way to it."
        figures: list[Block] = [
            Text(theory.summary),
            *(Text(warning, "Warning.", "warning") for warning in dict.fromkeys(warnings)),
            Figures(
                [(effective_section(panel, strength, system), 200), (by_web, 305), (by_length, 305)],
                "The red point is this girder.",
            ),
            Figures(
                [
                    (report.interaction_chart(polygon, (moment, shear), system), 1),
                    (report.curvature_chart(panel, keys["residual"]), 1),
                ],
                where,
            ),
        ]

        def worked(title: str, sheet: Sheet) -> Sequence[Block]:
            return [Heading(title), *Writer(system).blocks(sheet, 2)]

        topics: dict[str, Topic] = {
            "All theories": lambda: [
                Heading("All theories"),
                report.strengths_table(report.bending_strengths(panel, length), Moment, system),
            ],
            "Working": lambda: worked(theory.title, strength.sheet),
            "Moment with shear": lambda: worked("Moment with shear", polygon.sheet),
            "Elastic buckling": lambda: worked(
                "Elastic buckling", bending_buckling(panel, units=system).sheet
            ),
        }
        given = f"Unbraced over {show(length, Distance, system)}. "
        given += f"The point is {show(moment, Moment, system)} with {show(shear, Force, system)}."
        inputs: list[Block] = [
            report.panel_table(panel, system),
            Text(f"{given} Residual stress is {keys['residual']:g} of yield."),
        ]
        return View(report.headline(strength, theory.title, Moment, system), figures, topics, inputs)
