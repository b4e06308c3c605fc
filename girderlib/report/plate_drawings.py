"""A buckled panel, and charts of its coefficient."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from girderlib.calc.blocks import Block, Figures, Table, Text, Verdict
from girderlib.calc.figures import number_text
from girderlib.report.chart import Series, chart
from girderlib.report.svg import ACCENT, INK, SOFT, STEEL, Canvas, Point
from girderlib.theories.bending.fujii import K_m
from girderlib.theories.plate import Buckling, curves
from girderlib.theories.plate.fitted import gamma_star, v_circle
from girderlib.theories.plate.problem import Problem
from girderlib.theories.shear.buckling import k_clamped, k_pinned

# Blue towards the reader and orange away, which colour-blind readers can tell apart.
BANDS = ["#b35806", "#d9801f", "#f1a850", "#fbcf94", "#fde9cf", "#f7f7f5"]
BANDS += ["#dceaf4", "#b0d0e6", "#7bb0d5", "#4688bf", "#22609f"]
ASPECT = "Aspect ratio, length / depth"


def _contours(canvas: Canvas, result: Buckling, aspect: float, at: Callable[[float, float], Point]) -> None:
    from contourpy import contour_generator

    nx, ny = max(41, round(45 * aspect)), 61
    (left, top), (right, bottom) = at(0, 0), at(1, 1)
    grid = np.linspace(left, right, nx), np.linspace(top, bottom, ny), result.shape(nx, ny)
    contours = contour_generator(*grid, fill_type="OuterOffset")
    levels = np.linspace(-1.001, 1.001, len(BANDS) + 1)
    for colour, (low, high) in zip(BANDS, pairwise(levels), strict=True):
        for points, offsets in zip(*contours.filled(low, high), strict=True):
            rings = [np.asarray(points)[start:end].tolist() for start, end in pairwise(np.asarray(offsets))]
            # One outline: each hole is reached from the first point, and left by the same line.
            outline = [point for ring in rings for point in (*ring, rings[0][0])]
            canvas.shape(outline, colour, fill_rule="evenodd")


def _stresses(canvas: Canvas, problem: Problem, at: Callable[[float, float], Point]) -> None:
    (left, top), (right, bottom) = at(0, 0), at(1, 1)
    peak = max(abs(problem.direct), abs(problem.direct * problem.psi), abs(problem.shear))
    for n in range(9):
        length, y = 42 * problem.direct * (1 - (1 - problem.psi) * n / 8) / peak, at(0, n / 8)[1]
        for edge, out in ((left - 20, -1), (right + 20, 1)) if abs(length) > 4 else ():
            near, far = (edge, y), (edge + out * abs(length), y)
            canvas.arrow(*((far, near) if length > 0 else (near, far)), ACCENT, 6, 1.2)
    if problem.shear:
        x, y = at(0.5, 0.5)
        half = min(14 + 30 * abs(problem.shear) / peak, 0.45 * (right - left), 0.45 * (bottom - top))
        half = math.copysign(half, problem.shear)
        for edge, way in ((top - 13, 1), (bottom + 13, -1)):
            canvas.arrow((x - way * half, edge), (x + way * half, edge), INK, 7, 1.3)
        for edge, way in ((left - 11, 1), (right + 11, -1)):
            canvas.arrow((edge, y - way * half), (edge, y + way * half), INK, 7, 1.3)


def mode_shape(problem: Problem, result: Buckling) -> str:
    """The panel to scale, with its stresses. Clamped edges are heavy, and flexible stiffeners dashed."""
    canvas = Canvas(810, "The buckled shape of the panel")
    depth = min(220, 670 / problem.aspect)
    length = depth * problem.aspect

    def at(x: float, y: float) -> Point:
        return 405 + (x - 0.5) * length, 22 + (220 - depth) / 2 + y * depth

    _contours(canvas, result, problem.aspect, at)
    for side in (0, 1):
        for edges, ends in (
            (problem.flanges, (at(0, side), at(1, side))),
            (problem.ends, (at(side, 0), at(side, 1))),
        ):
            canvas.line(
                *ends, stroke=STEEL, stroke_width=6 if edges == "clamped" else 1.6, stroke_linecap="square"
            )
    lines = [(rib, at(0, rib.at), at(1, rib.at)) for rib in problem.longitudinal]
    lines += [(rib, at(rib.at, 0), at(rib.at, 1)) for rib in problem.transverse]
    for rib, start, end in lines:
        canvas.line(
            start, end, stroke_width=2.4, stroke_dasharray="none" if rib.rigidity == math.inf else "9 4"
        )
    _stresses(canvas, problem, at)
    for n, colour in enumerate(BANDS):
        canvas.box(317 + 16 * n, 270, 16, 9, colour)
    canvas.text(310, 279, "away from you", "end", SOFT)
    canvas.text(500, 279, "towards you", "start", SOFT)
    return canvas.svg(286)


def headline(problem: Problem, result: Buckling) -> Verdict:
    if not result.converged:
        return Verdict(False, "NOT CONVERGED", "No safe coefficient was found", result.warnings[0])
    if not result.buckles:
        return Verdict(None, "No buckling", "The panel does not buckle", "It is in tension throughout.")
    stresses = (("σ", problem.direct), ("τ", problem.shear))
    critical = " and ".join(f"{name} = {number_text(result.k * size)} σₑ" for name, size in stresses if size)
    note = "σₑ is the Euler stress. This is elastic buckling of a flat plate, not its strength."
    return Verdict(None, f"k = {number_text(result.k)}", f"It buckles at {critical}", note)


def coefficients(problem: Problem, result: Buckling) -> list[Block]:
    def row(name: str, panel: Problem) -> list[str]:
        values = curves.coefficient(panel), *curves.alone(panel)
        return [
            name,
            *(
                number_text(k) if k < math.inf else "does not buckle" if k > 0 else "not converged"
                for k in values
            ),
        ]

    bare = problem._replace(longitudinal=(), transverse=())
    rows = [row("This panel", problem)] + ([row("Without stiffeners", bare)] if bare != problem else [])
    return [
        Table(["Coefficient k", "These stresses", "Direct stress alone", "Shear alone"], rows, "Lrrr"),
        Text(
            "Ritz solution with {} terms along the panel and {} across.".format(*result.terms), style="small"
        ),
    ]


def inputs_table(problem: Problem) -> Table:
    rows = [
        [ASPECT, f"{problem.aspect:g}"],
        ["Stresses", f"direct {problem.direct:g} with ψ = {problem.psi:g}, shear {problem.shear:g}"],
        ["Edges", f"flanges {problem.flanges}, ends {problem.ends}"],
    ]
    for name, ribs in (("Longitudinal", problem.longitudinal), ("Transverse", problem.transverse)):
        for rib in ribs:
            size = "rigid" if rib.rigidity == math.inf else f"γ = {rib.rigidity:g}, δ = {rib.area:g}"
            rows.append([f"{name} stiffener", f"at {rib.at:g}, {size}"])
    return Table(["Panel", ""], rows, "lL")


def _here(x: float, y: float) -> Series:
    return Series("", [x], [y], line=False, points=True, bold=True, colour=INK)


def against_formulas(problem: Problem) -> Figures:
    """Pure shear and pure bending of the panel without its stiffeners, which is what the formulas are for."""
    bare = problem._replace(psi=-1.0, longitudinal=(), transverse=())
    shear = {"Codes": k_pinned, "Fujii, clamped": k_clamped}
    bending = {"Fujii, and the codes' 23.9": lambda aspect: K_m(aspect, 1.0)}

    def drawn(title: str, panel: Problem, formulas: dict[str, Callable[[float], float]], top: float) -> str:
        series = [Series("Exact", curves.ASPECTS, curves.against_aspect(panel), bold=True)]
        series += [Series(name, curves.ASPECTS, [*map(k, curves.ASPECTS)]) for name, k in formulas.items()]
        series.append(_here(panel.aspect, curves.coefficient(panel)))
        return chart(series, ASPECT, title, x_range=(0, 4), y_range=(0, top), height=200)

    drawings = [
        (drawn("k in pure shear, unstiffened", bare._replace(direct=0.0, shear=1.0), {**shear}, 20), 1.0),
        (drawn("k in pure bending, unstiffened", bare._replace(direct=1.0, shear=0.0), {**bending}, 50), 1.0),
    ]
    return Figures(
        drawings, "The exact curves are for the edges chosen. The codes take every edge as pinned."
    )


def _top(values: list[float]) -> float:
    return 1.1 * max((value for value in values if math.isfinite(value)), default=1.0)


def against_aspect(problem: Problem) -> list[Block]:
    values, here = curves.against_aspect(problem), curves.coefficient(problem)
    series = [Series("", curves.ASPECTS, values, bold=True), _here(problem.aspect, here)]
    top = _top([*values[4:], here])
    drawing = chart(series, ASPECT, "k of this panel", x_range=(0, 4), y_range=(0, top), width=810)
    return [Figures([(drawing, 1.0)], "At each cusp the panel changes to another mode.")]


def against_rigidity(problem: Problem) -> list[Block]:
    drawings = []
    for direction in ("longitudinal", "transverse"):
        for rib in getattr(problem, direction)[:1]:
            rigidities = [100 * (n / 20) ** 2 for n in range(21)]
            *values, rigid = curves.against_rigidity(problem, direction, [*rigidities, math.inf])
            series = [Series("Exact", rigidities, values, bold=True), Series("Rigid", [0, 100], [rigid] * 2)]
            fitted = (direction, round(rib.at, 6), round(problem.psi, 6), problem.shear, problem.transverse)
            pinned = problem.flanges == problem.ends == "pinned" and problem.direct > 0
            if fitted == ("longitudinal", 0.2, -1, 0, ()) and pinned and 0.5 <= problem.aspect <= 1.5:
                series.append(
                    Series("Massonnet's γ*", [gamma_star(problem.aspect, rib.area)] * 2, [0, rigid])
                )
            series.append(_here(rib.rigidity, curves.coefficient(problem)))
            label = f"Rigidity γ of the {direction} stiffener"
            width = 405 if problem.longitudinal and problem.transverse else 810
            drawings.append(
                (chart(series, label, "k", x_range=(0, 100), y_range=(0, _top([rigid])), width=width), 1.0)
            )
    if not drawings:
        return [Text("Add a stiffener to see what its rigidity does.")]
    return [Figures(drawings, "Once the stiffener stays straight, more rigidity gains little.")]


def _interaction(problem: Problem, name: str) -> str:
    points, (direct, shear), k = (
        curves.interaction(problem),
        curves.alone(problem),
        curves.coefficient(problem),
    )
    shares = [math.sin(math.pi / 80 * n) for n in range(41)]
    series = [
        Series(name, [x for x, _ in points], [y for _, y in points], bold=True),
        Series("Huang's circle", shares, [v_circle(share) for share in shares]),
        _here(k * abs(problem.direct) / direct, k * abs(problem.shear) / shear),
    ]
    labels = "Direct stress / its critical value alone", "Shear / its critical value alone"
    top = max(1.2, _top([value for point in points for value in point]))
    return chart(series, *labels, x_range=(0, top), y_range=(0, top), height=340)


def interaction(problem: Problem) -> list[Block]:
    if not curves.interaction(problem):
        return [Text("This direct stress alone gives no buckle, so there is no curve.")]
    bare = problem._replace(longitudinal=(), transverse=())
    other = bare._replace(direct=abs(bare.direct), psi=1.0 if bare.psi != 1 else -1.0)
    second = (bare, "Without stiffeners") if bare != problem else (other, f"With ψ = {other.psi:g}")
    drawings = [(_interaction(problem, "This panel"), 1.0), (_interaction(*second), 1.0)]
    return [Figures(drawings, "The circle is meant for pure bending. It is unsafe where it lies outside.")]
