"""The shear panel app: each theory's tension band, and all their curves against the tests."""

from typing import Any

from girderlib.apps import panel_inputs
from girderlib.apps.explorer import Explorer, View, units_choice
from girderlib.apps.form import Choice, Entry, Group
from girderlib.apps.results import Topic
from girderlib.calc.blocks import Block, Figures, Heading, Text
from girderlib.calc.document import Writer
from girderlib.calc.figures import show
from girderlib.calc.units import Force
from girderlib.report import theories as report
from girderlib.report.panel_drawings import tension_band
from girderlib.theories.published import PublishedTest, shear_tests
from girderlib.theories.shear import THEORIES, shear_strength


class ShearPanelApp(Explorer):
    def __init__(self) -> None:
        self.picker = panel_inputs.TestPicker([test for test in shear_tests() if test.shear])
        theory = Choice(
            "theory",
            "Theory",
            {name: each.title for name, each in THEORIES.items()},
            size="whole",
            always=True,
        )
        axis = Choice(
            "axis",
            "Curves against",
            {"slenderness": "web slenderness", "aspect": "aspect ratio", "flange": "flange thickness"},
            always=True,
        )
        covers = (
            Entry("cover_width", "Cover plate width", example="none"),
            Entry("cover_thickness", "Cover plate thickness", example="none"),
        )
        groups = [
            Group("", "Panel", [theory, self.picker, *panel_inputs.proportions()], folded=False),
            panel_inputs.materials(*covers),
            Group("", "Display", [axis, units_choice()], folded=False),
        ]
        super().__init__(
            "Shear panel",
            "how a web fails after it buckles",
            Group("", "", groups),
            {**panel_inputs.START, "theory": "rockey-skaloud"},
        )
        self.picker.on_pick(self.guarded(self.load))

    def load(self, test: PublishedTest) -> None:
        assert test.panel
        self.set(**panel_inputs.panel_keys(test.panel, self.form.get()["units"]))

    def calculate(self, keys: dict[str, Any]) -> View:
        panel, name, system = panel_inputs.read_panel(keys), keys["theory"], keys["units"]
        strength, theory, test = (
            shear_strength(panel, name, units=system),
            THEORIES[name],
            self.picker.matching(panel),
        )
        pictures = [
            (tension_band(panel, strength, system), 1.0),
            (report.shear_curves(panel, name, keys["axis"]), 1.0),
        ]
        figures: list[Block] = [
            Text(theory.summary),
            *(Text(warning, "Warning.", "warning") for warning in strength.warnings),
            Figures(
                pictures,
                "The curves are for this panel's other proportions. Each test had its own, so it need not lie on them.",
            ),
        ]
        if test and test.shear:
            more = " The panel carried a moment too, which the theory leaves out." * test.combined
            outcome = (
                f"{show(test.shear, Force, system)}, {test.shear / strength.value:.2f} of this prediction."
            )
            figures.insert(
                1,
                Text(
                    f"{outcome}{more} Tested by {test.credit}; model-transcribed. {test.reason}",
                    f"{test.name} failed at",
                ),
            )
        against = ("Test", test.shear) if test and test.shear else None
        topics: dict[str, Topic] = {
            "All theories": lambda: [
                Heading("All theories"),
                report.strengths_table(report.shear_strengths(panel), Force, system, against),
            ],
            "Working": lambda: [Heading(theory.title), *Writer(system).blocks(strength.sheet, 2)],
        }
        return View(
            report.headline(strength, theory.title, Force, system),
            figures,
            topics,
            [report.panel_table(panel, system)],
        )
