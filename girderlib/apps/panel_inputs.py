"""A panel described by its proportions, and the published tests that can be loaded into it."""

from collections.abc import Callable, Sequence
from dataclasses import astuple
from math import isclose
from typing import Any

from girderlib.apps.explorer import Slider
from girderlib.apps.form import Choice, Entry, Group, Input
from girderlib.calc.units import Length, Measure, Stress, System, kind_of
from girderlib.theories.panel import Panel, read_values
from girderlib.theories.published import PublishedTest

START = {"depth": "1270 mm", "E": "200000 MPa", "fy_web": "250 MPa", "fy_flange": "250 MPa"}


def proportions() -> list[Input]:
    return [
        Slider("aspect", "Aspect ratio", 1.0, 0.3, 4, 0.05, "length ÷ depth"),
        Slider("slenderness", "Web slenderness", 250, 40, 400, 5, "depth ÷ thickness"),
        Slider("width", "Flange width", 0.25, 0.05, 0.6, 0.01, "÷ web depth"),
        Slider("heft", "Flange thickness", 4, 0.5, 30, 0.1, "÷ web thickness"),
    ]


def materials(*more: Input) -> Group:
    inputs = [
        Entry("depth", "Web depth", example="such as 1270 mm", needed=True),
        Entry("E", "Elastic modulus", example="such as 200000 MPa", needed=True),
        Entry("fy_web", "Web yield stress", example="such as 250 MPa", needed=True),
        Entry("fy_flange", "Flange yield stress", example="such as 250 MPa", needed=True),
    ]
    return Group("", "Size and steel", [*inputs, *more], folded=False)


def read_panel(keys: dict[str, Any]) -> Panel:
    depth = read_values(keys, {"depth": (Length, 10.0, 2e4)})["depth"]
    thickness = depth / keys["slenderness"]
    typed = {
        key: keys[key]
        for key in ("E", "fy_web", "fy_flange", "cover_width", "cover_thickness")
        if key in keys
    }
    flange = {"flange_width": keys["width"] * depth, "flange_thickness": keys["heft"] * thickness}
    return Panel(length=keys["aspect"] * depth, depth=depth, thickness=thickness, **flange, **typed)


def typed(value: float, measure: Measure, system: System) -> str:
    unit = kind_of(measure).unit(system)
    return f"{value / unit.size:.6g} {unit.name}"


def panel_keys(panel: Panel, system: System) -> dict[str, Any]:
    keys: dict[str, Any] = {"aspect": panel.aspect, "slenderness": panel.slenderness}
    keys |= {"width": panel.flange_width / panel.depth, "heft": panel.flange_thickness / panel.thickness}
    keys |= {key: typed(getattr(panel, key), Stress, system) for key in ("E", "fy_web", "fy_flange")}
    sizes = {key: getattr(panel, key) for key in ("depth", "cover_width", "cover_thickness")}
    return keys | {key: typed(size, Length, system) if size else None for key, size in sizes.items()}


class TestPicker(Choice):
    def __init__(self, tests: Sequence[PublishedTest]) -> None:
        self.tests = {test.name: test for test in tests if test.panel}
        names = {
            name: name + ", partly inferred" * (test.status != "measured")
            for name, test in self.tests.items()
        }
        super().__init__("test", "Published test", {None: "none: your own panel", **names}, size="whole")

    def on_pick(self, load: Callable[[PublishedTest], None]) -> None:
        self.changed = lambda: load(self.tests[self.value]) if self.value else None

    def matching(self, panel: Panel) -> PublishedTest | None:
        """The picked test, while the panel is still the one that was tested. After that, the pick is cleared."""
        test = self.tests.get(self.value)
        if (
            test
            and test.panel
            and all(
                isclose(*pair, rel_tol=1e-4) for pair in zip(astuple(test.panel), astuple(panel), strict=True)
            )
        ):
            return test
        self.set(None)
        return None
