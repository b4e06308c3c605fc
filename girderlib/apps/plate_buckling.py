"""The plate buckling app: the mode of a stiffened panel, and its coefficient against the fitted formulas."""

import math
from typing import Any

from girderlib.apps.explorer import Explorer, Slider, View
from girderlib.apps.form import Choice, Group
from girderlib.apps.results import Topic
from girderlib.calc.blocks import Figures, Heading
from girderlib.report import plate_drawings as report
from girderlib.theories.plate import Rib
from girderlib.theories.plate.buckling import solve
from girderlib.theories.plate.problem import EDGES, read_problem

KINDS = {"none": "none", "flexible": "of the rigidity below", "rigid": "rigid"}


def _stiffener(direction: str, at: float, hint: str, *more: Slider) -> Group:
    name = direction.capitalize()
    inputs = [
        Choice(direction, "Stiffener", KINDS, size="whole", always=True),
        Slider(f"{direction}_at", "Place", at, 0.05, 0.95, 0.01, hint),
        Slider(f"{direction}_rigidity", "Rigidity γ", 10, 0, 100, 0.5, "EI / (depth × D)"),
    ]
    return Group("", f"{name} stiffener", [*inputs, *more], folded=False)


def _ribs(keys: dict[str, Any], direction: str) -> list[Rib]:
    rigidity = math.inf if keys[direction] == "rigid" else keys[f"{direction}_rigidity"]
    rib = Rib(keys[f"{direction}_at"], rigidity, keys.get(f"{direction}_area", 0.0))
    return [] if keys[direction] == "none" else [rib]


class PlateBucklingApp(Explorer):
    def __init__(self) -> None:
        edges = {name: name for name in EDGES}
        panel = [
            Slider("aspect", "Aspect ratio", 1.5, 0.3, 4, 0.05, "length / depth"),
            Choice("flanges", "Flanges", edges, always=True),
            Choice("ends", "Ends", edges, always=True),
        ]
        stresses = [
            Slider("direct", "Direct stress σ", 1, -1, 1, 0.05, "at the top; compression is +"),
            Slider("psi", "Stress ratio ψ", -1, -2, 1, 0.05, "bottom / top"),
            Slider("shear", "Shear stress τ", 0, 0, 1, 0.05),
        ]
        area = Slider("longitudinal_area", "Area δ", 0.05, 0, 0.3, 0.01, "share of the web's")
        groups = [
            Group("", "Panel", panel, folded=False),
            Group("", "Mix of stresses", stresses, folded=False),
            _stiffener("longitudinal", 0.2, "share of the depth, from the top", area),
            _stiffener("transverse", 0.5, "share of the length"),
        ]
        super().__init__(
            "Plate buckling", "how a web buckles, and what a stiffener does", Group("", "", groups), {}
        )

    def calculate(self, keys: dict[str, Any]) -> View:
        for path, _, field in self.form.fields("", ""):
            direction, _, part = path.partition("_")
            if part:
                field.editor.disabled = keys[direction] == "none" or (
                    keys[direction] == "rigid" and part != "at"
                )
        problem = read_problem(
            **{name: keys[name] for name in ("aspect", "direct", "shear", "psi", "flanges", "ends")},
            longitudinal=_ribs(keys, "longitudinal"),
            transverse=_ribs(keys, "transverse"),
        )
        result = solve(problem)
        # A curve takes dozens of solutions, so those that change with every slider wait to be opened.
        topics: dict[str, Topic] = {
            "Coefficients": lambda: [Heading("Coefficients"), *report.coefficients(problem, result)],
            "Aspect ratio": lambda: [Heading("Against aspect ratio"), *report.against_aspect(problem)],
            "Rigidity": lambda: [Heading("Against stiffener rigidity"), *report.against_rigidity(problem)],
            "Interaction": lambda: [Heading("Direct stress with shear"), *report.interaction(problem)],
        }
        figures = [Figures([(report.mode_shape(problem, result), 1.0)]), report.against_formulas(problem)]
        return View(report.headline(problem, result), figures, topics, [report.inputs_table(problem)])
