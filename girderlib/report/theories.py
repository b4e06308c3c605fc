"""The theories side by side: tables, and curves with the published tests over them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from girderlib.calc.blocks import Block, Cell, Heading, Table, Text, Verdict
from girderlib.calc.check import governing
from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Distance, Force, Length, Measure, Moment, Stress, System, kind_of
from girderlib.codes.face import Calculation
from girderlib.report.chart import Series, chart
from girderlib.report.svg import INK
from girderlib.theories import bending, published, shear
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength

STEPS = 32
CAUTION = "A prediction of failure, with no safety factor. It is not a code check."
# What a curve may run along: its label, range, value in a panel, and the change that sets it.
AXES: dict[str, tuple[str, tuple[float, float], Callable[[Panel], float], Callable[[Panel, float], dict[str, Any]]]] = {
    "slenderness": (
        "Web slenderness, d/t", (40, 400), lambda p: p.slenderness, lambda p, x: {"thickness": p.depth / x},
    ),
    "aspect": ("Aspect ratio, b/d", (0.3, 4), lambda p: p.aspect, lambda p, x: {"length": p.depth * x}),
    "flange": (
        "Flange thickness over web thickness", (0.5, 30), lambda p: p.flange_thickness / p.thickness,
        lambda p, x: {"flange_thickness": p.thickness * x},
    ),
}  # fmt: skip


def _spread(low: float, high: float) -> list[float]:
    return [low * (high / low) ** (step / STEPS) for step in range(STEPS + 1)]


def headline(strength: Strength, title: str, measure: Measure, system: System) -> Verdict:
    return Verdict(
        None, show(strength.value, measure, system), f"{title}: {strength.mode}".rstrip(": "), CAUTION
    )


def panel_table(panel: Panel, system: System) -> Table:
    def size(width: float, thickness: float) -> str:
        return f"{show(width, Length, system)} × {show(thickness, Length, system)}"

    rows = [
        ["Web", f"{size(panel.depth, panel.thickness)}, yielding at {show(panel.fy_web, Stress, system)}"],
        [
            "Flanges",
            f"{size(panel.flange_width, panel.flange_thickness)}, yielding at {show(panel.fy_flange, Stress, system)}",
        ],
        *[["Cover plates", size(panel.cover_width, panel.cover_thickness)]] * bool(panel.cover_width),
        ["Panel", f"{show(panel.length, Length, system)} long; E = {show(panel.E, Stress, system)}"],
    ]
    return Table([], rows, "lL")


def strengths_table(
    strengths: Mapping[str, Strength],
    measure: Measure,
    system: System,
    against: tuple[str, float] | None = None,
) -> Table:
    """`against` is a load to divide by each prediction, with its name."""
    unit, parts = (
        kind_of(measure).unit(system),
        list(dict.fromkeys(part for each in strengths.values() for part in each.parts)),
    )
    parts = parts if len(parts) > 1 and measure is Force else []
    rows: list[list[Cell]] = []
    for title, each in strengths.items():
        figures = [number_text(each.parts[part] / unit.size) if part in each.parts else "" for part in parts]
        ratio = [f"{against[1] / each.value:.2f}" if each.value else "–"] if against else []
        rows.append([title, *figures, number_text(each.value / unit.size), *ratio, each.mode])
    header = [
        "Theory",
        *(part.capitalize() for part in parts),
        f"Strength, {unit.name}",
        *([f"{against[0]} / theory"] if against else []),
        "Failure",
    ]
    return Table(header, rows, "l" + "r" * (len(header) - 2) + "L")


def shear_strengths(panel: Panel) -> dict[str, Strength]:
    return {theory.title: shear.shear_strength(panel, name) for name, theory in shear.THEORIES.items()}


def bending_strengths(panel: Panel, unbraced_length: float) -> dict[str, Strength]:
    return {
        theory.title: bending.bending_strength(panel, name, unbraced_length=unbraced_length)
        for name, theory in bending.THEORIES.items()
    }


def _plastic_shear(panel: Panel) -> float:
    return shear.shear_strength(panel, "basler").details["plastic shear"]


@cache
def _shear_points(axis: str) -> Series:
    tests = [
        (each.panel, each.shear)
        for each in published.shear_tests()
        if each.panel and each.shear and not each.combined
    ]
    return Series(
        "Tests",
        [AXES[axis][2](p) for p, _ in tests],
        [V / _plastic_shear(p) for p, V in tests],
        False,
        True,
        colour=INK,
    )


def shear_curves(panel: Panel, chosen: str, axis: str) -> str:
    label, extent, value_of, change = AXES[axis]
    panels = [replace(panel, **change(panel, x)) for x in _spread(*extent)]
    plastic, x = [_plastic_shear(each) for each in panels], _spread(*extent)
    series = [
        Series(
            _short(theory.title),
            x,
            [shear.shear_strength(p, name).value / V_p for p, V_p in zip(panels, plastic, strict=True)],
            bold=name == chosen,
        )
        for name, theory in shear.THEORIES.items()
    ]
    own = Series(
        "This panel",
        [value_of(panel)],
        [shear.shear_strength(panel, chosen).value / _plastic_shear(panel)],
        False,
        True,
        True,
        "#b3261e",
    )
    return chart(
        [*series, _shear_points(axis), own],
        label,
        "Shear strength over yield shear",
        x_range=(0, extent[1]),
        y_range=(0, 1.5),
        height=260,
    )


def _short(title: str) -> str:
    return (
        "".join(letter for letter in title.partition("(")[0] if not letter.isdigit())
        .strip(" ,")
        .replace(" and ", "-")
    )


def _bending_series(
    cases: Sequence[tuple[float, Panel, float]], chosen: str, options: Mapping[str, Any]
) -> Iterator[Series]:
    for name, theory in bending.THEORIES.items():
        own = options if name == chosen else {}
        strengths = [
            bending.bending_strength(panel, name, unbraced_length=length, **own) for _, panel, length in cases
        ]
        yield Series(
            _short(theory.title),
            [case[0] for case in cases],
            [s.value / s.details["yield moment"] for s in strengths],
            bold=name == chosen,
        )


def bending_curves(panel: Panel, length: float, chosen: str, options: Mapping[str, Any]) -> tuple[str, str]:
    """Against the web's slenderness, and against the unbraced length."""
    here = bending.bending_strength(panel, chosen, unbraced_length=length, **options)
    share, charts = here.value / here.details["yield moment"], []
    by_web = [(x, replace(panel, thickness=panel.depth / x), length) for x in _spread(40, 400)]
    by_length = [(x, panel, x * panel.flange_width) for x in range(0, 62, 2)]
    for cases, label, x in (
        (by_web, "Web slenderness, d/t", panel.slenderness),
        (by_length, "Unbraced length over flange width", length / panel.flange_width),
    ):
        series = [
            *_bending_series(cases, chosen, options),
            Series("", [x], [share], False, True, True, "#b3261e"),
        ]
        charts.append(
            chart(
                series,
                label,
                "Strength over yield moment",
                x_range=(0, cases[-1][0]),
                y_range=(0, 1.3),
                width=305,
                height=215,
            )
        )
    return charts[0], charts[1]


def interaction_chart(polygon: Any, point: tuple[float, float], system: System) -> str:
    moment, force = (kind_of(each).unit(system) for each in (Moment, Force))

    def series(name: str, pairs: Sequence[tuple[float, float]], **style: Any) -> Series:
        return Series(name, [M / moment.size for M, _ in pairs], [V / force.size for _, V in pairs], **style)

    shown = [
        series("Fujii's polygon", polygon.points, points=True, labels="ABCD"),
        series("Unbuckled web", polygon.unbuckled),
        series("Your point", [point], line=False, points=True, bold=True, colour="#b3261e"),
    ]
    return chart(shown, f"Moment, {moment.name}", f"Shear, {force.name}", height=215)


def curvature_chart(panel: Panel, residual: float) -> str:
    first_yield = bending.bending_strength(panel, "fujii").details["yield moment"]
    unit = (
        panel.fy_flange / panel.E / (panel.depth / 2 + panel.flange_thickness)
    )  # the curvature at first yield
    x = [step / 10 for step in range(41)]
    series = [
        Series(
            name,
            x,
            (
                bending.moment_curvature(panel, [each * unit for each in x], residual=share) / first_yield
            ).tolist(),
        )
        for name, share in (("With residual stress", residual), ("Without", 0.0))
    ]
    return chart(
        series,
        "Curvature over that at first yield",
        "Moment over yield moment, unbuckled",
        x_range=(0, 4),
        height=215,
    )


def predictions(calculation: Calculation) -> list[Block]:
    """What each theory predicts for a checked girder's governing panel."""
    analysis, checks = calculation.analysis, calculation.sheet.checks
    section, system = analysis.section, analysis.job.shown_in
    worst = governing([check for check in checks if check.id == "shear"] or checks)
    place = next(
        (each for each in analysis.panels if each.place == worst.place),
        max(analysis.panels, key=lambda each: each.shear),
    )
    flange, web = min(section.top, section.bottom, key=lambda plate: plate.area), section.web
    panel = Panel(
        length=place.spacing or analysis.girder.span or 10 * web.width,
        depth=web.width, thickness=min(web.thickness, web.width / 2),
        flange_width=flange.width, flange_thickness=flange.thickness, fy_web=web.fy, fy_flange=flange.fy,
    )  # fmt: skip
    length = max((segment.length for segment in analysis.segments), default=0.0)
    moment = max(abs(cut.moment) for cut in analysis.cuts)
    in_shear, in_bending = shear_strengths(panel), bending_strengths(panel, length)
    notes = ["The smaller flange stands for both."] * (not section.symmetric)
    notes += ["Longitudinal and diagonal stiffeners are left out."] * bool(
        analysis.girder.longitudinals or analysis.girder.diagonals
    )
    warnings = dict.fromkeys(
        warning for each in (*in_shear.values(), *in_bending.values()) for warning in each.warnings
    )
    return [
        Heading("What the theories predict"),
        Text(
            " ".join(
                ["These are loads at failure, with no safety factor. The verdict does not use them.", *notes]
            ),
            "Predictions, not a code check.",
            "warning",
        ),
        Heading(f"Shear alone: {place.place}, under {show(place.shear, Force, system)}", 2),
        strengths_table(in_shear, Force, system, ("Load", place.shear)),
        Heading(
            f"Bending alone: {show(moment, Moment, system)}, unbraced over {show(length, Distance, system)}",
            2,
        ),
        strengths_table(in_bending, Moment, system, ("Load", moment)),
        *(Text(warning, style="small") for warning in warnings),
    ]
