"""One girder under several codes."""

from collections.abc import Mapping

from girderlib.api import Result
from girderlib.calc.blocks import Cell, Table
from girderlib.calc.check import governing
from girderlib.calc.document import bar, verdict
from girderlib.codes import CODES
from girderlib.codes.is800.shear_strength import V_p
from girderlib.report.chart import Series, chart
from girderlib.theories.panel import Panel


def side_by_side(results: Mapping[str, Result]) -> Table:
    """A limit on the spacing of stiffeners is how the bridge rules check shear buckling."""

    def worst(result: Result, *ids: str) -> Cell:
        alike = [check for check in result.checks if check.id in ids]
        return bar(governing(alike)) if alike else "no rule"

    rows = [
        [
            name,
            worst(result, "bending"),
            worst(result, "lateral_buckling"),
            worst(result, "shear", "stiffener_spacing"),
            result.governing.title,
            verdict(result.governing),
        ]
        for name, result in results.items()
    ]
    return Table(["Code", "Bending", "Lateral buckling", "Shear", "Governing check", ""], rows, "llllLl")


def shear_chart(depth: float, length: float, flange: tuple[float, float], f_y: float) -> str:
    """The nominal strength of an inner panel by each current rule, as its web is thinned."""
    slenderness = range(50, 301, 5)
    curves: dict[str, list[float]] = {}
    for each in slenderness:
        sizes = {"length": length, "depth": depth, "flange_width": flange[0], "flange_thickness": flange[1]}
        panel = Panel(thickness=depth / each, fy_web=f_y, fy_flange=f_y, **sizes)
        for code in (code for code in CODES.values() if not code.historical):
            for name, strength in code.nominal_shear(panel).items():
                curves.setdefault(name, []).append(strength / V_p(depth, depth / each, f_y))
    series = [Series(name, slenderness, values) for name, values in curves.items()]
    axes = "Depth of the web over its thickness", "Nominal shear strength over the web's yield strength"
    return chart(series, *axes, x_range=(50, 300), y_range=(0, 1.3), width=810, height=320)
