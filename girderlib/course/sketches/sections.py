"""Sections with equal flanges, and the stresses over their depth."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from girderlib.calc.blocks import Figures
from girderlib.calc.sheet import Sheet
from girderlib.codes.shared.welds import q_v
from girderlib.course.sketches.arranging import beside
from girderlib.model.girder import Section
from girderlib.model.properties import section_properties
from girderlib.report.chart import Series, chart
from girderlib.report.panel_drawings import effective_section
from girderlib.report.svg import ACCENT, ACCENT_WASH, FAIL, INK, SOFT, STEEL, Canvas, Point
from girderlib.theories.bending import bending_strength
from girderlib.theories.bending.fibres import upper_half
from girderlib.theories.panel import Panel

MIDDLE, HALF = 135, 90  # the level of mid-depth on the canvas, and half the depth


def _outline(canvas: Canvas, x: float, y: float, section: Section, scale: float) -> None:
    web, flange = section.web, section.top
    half, thin, thick = (
        web.width * scale / 2,
        max(web.thickness * scale, 1.4),
        max(flange.thickness * scale, 1.4),
    )
    canvas.box(x - thin / 2, y - half, thin, 2 * half, STEEL)
    for level in (y - half - thick, y + half):
        canvas.box(x - flange.width * scale / 2, level, flange.width * scale, thick, STEEL)


def _diagram(canvas: Canvas, x: float, title: str, points: Sequence[Point], note: str) -> None:
    """`points` are a breadth on the canvas and a height from 1 at the top to -1."""
    drawn = [(x + breadth, MIDDLE - HALF * height) for breadth, height in [(0, 1), *points, (0, -1)]]
    canvas.shape(drawn, ACCENT_WASH, stroke=ACCENT, stroke_width=1.3)
    canvas.line(drawn[0], drawn[-1], stroke=STEEL)
    canvas.text(x, 18, title, font_weight="bold")
    canvas.text(x, MIDDLE + HALF + 28, note, fill=SOFT)


def to_scale(sections: Mapping[str, Section], deepest: float) -> str:
    """Named sections in a row, to the scale at which `deepest` fills the drawing."""
    canvas = Canvas(810, "Sections to one scale")
    for number, (name, section) in enumerate(sections.items()):
        x = 810 * (number + 1) / (len(sections) + 1)
        _outline(canvas, x, 175, section, 280 / deepest)
        canvas.text(x, 18, name, font_weight="bold")
        for y, part, plate in ((340, "web", section.web), (356, "flanges", section.top)):
            canvas.text(x, y, f"{part} {plate.width:.0f} × {plate.thickness:.3g}", fill=SOFT)
    return canvas.svg(364)


def elastic_stresses(section: Section, moment: float, shear: float) -> str:
    canvas, whole = (
        Canvas(810, "Bending and shear stress over the depth"),
        section_properties(Sheet(), section),
    )
    web, flange, edge = section.web, section.top, section.web.width / section.depth
    _outline(canvas, 110, MIDDLE, section, 2 * HALF / section.depth)
    canvas.text(110, 18, "Section", font_weight="bold")
    canvas.line((60, MIDDLE), (760, MIDDLE), stroke=SOFT, stroke_width=0.6, stroke_dasharray="9 3 2 3")
    _diagram(canvas, 340, "Bending stress at midspan", [(-80, 1), (80, -1)], "greatest where the flanges are")
    canvas.text(348, MIDDLE - HALF + 10, f"{moment / whole.Z_e:.0f} MPa compression", "start")
    canvas.text(332, MIDDLE + HALF - 2, f"{moment / whole.Z_e:.0f} MPa tension", "end")

    def stress(level: float) -> float:
        """The flow from the flange and from the web above this level, over the web's thickness."""
        strip = web.width / 2 - level
        above = ((flange.area, whole.y_t), (strip * web.thickness, level + strip / 2))
        return sum(2 * q_v(shear, area, arm, whole.I_z) for area, arm in above) / web.thickness

    curve = [(100 * stress(web.width * n / 20) / stress(0), edge * n / 10) for n in range(10, -11, -1)]
    _diagram(
        canvas,
        610,
        "Shear stress at the support",
        [(0, edge), *curve, (0, -edge)],
        "nearly even over the web",
    )
    canvas.text(716, MIDDLE - 5, f"{stress(0):.0f} MPa", "start")
    canvas.text(618 + curve[0][0], MIDDLE - HALF + 10, f"{stress(web.width / 2):.0f} MPa", "start")
    return canvas.svg(262)


def shedding() -> str:
    """Not to scale."""
    canvas = Canvas(810, "Bending stress in a flat web, a buckled web and a hybrid girder")
    buckled = [(-75, 1), (-56, 0.78), (-24, 0.62), (-12, 0.45), (-10, 0.15), (0, -0.06), (66, -1)]
    hybrid = [
        (-95, 1),
        (-95, 0.94),
        (-54, 0.94),
        (-54, 0.56),
        (54, -0.56),
        (54, -0.94),
        (95, -0.94),
        (95, -1),
    ]
    for x, title, points, peak, note in (
        (140, "Flat web", [(-62, 1), (62, -1)], 0, "stress grows with height"),
        (400, "Buckled web", buckled, 62, "the flange takes what the web sheds"),
        (665, "Hybrid girder", hybrid, 95, "the weaker web yields first"),
    ):
        _diagram(canvas, x, title, points, note)
        if peak:
            canvas.line(
                (x - peak, MIDDLE - HALF), (x + peak, MIDDLE + HALF), stroke=SOFT, stroke_dasharray="4 3"
            )
    canvas.text(148, MIDDLE - HALF + 12, "compression", "start")
    canvas.text(132, MIDDLE + HALF - 4, "tension", "end")
    for x, y, words in (
        (408, 60, "strip that still works"),
        (408, 102, "buckled part"),
        (673, 70, "web at yield"),
    ):
        canvas.text(x, y, words, "start", FAIL)
    return canvas.svg(262)


def flange_modes() -> str:
    canvas = Canvas(810, "Three ways in which the compression flange buckles")
    modes = (
        (140, "Lateral", "it sways between the braces", (34, 0), 0, 0),
        (405, "Torsional", "it twists about the web", (0, 0), 15, -12),
        (670, "Vertical", "it sinks into the web", (0, 17), 0, 40),
    )
    for x, title, note, (sway, drop), tilt, bulge in modes:
        for line in (((x - 45, 50), (x + 45, 50)), ((x, 50), (x, 160))):
            canvas.line(*line, stroke=SOFT, stroke_dasharray="4 3")
        web = [
            (x + sway * t**2 + bulge * 4 * t**3 * (1 - t), 160 - (110 - drop) * t)
            for t in (n / 16 for n in range(17))
        ]
        canvas.line(*web, stroke=STEEL, stroke_width=2.5)
        canvas.line((x - 45, 160), (x + 45, 160), stroke=STEEL, stroke_width=7)
        ends = [(x + sway + 45 * side, 50 + drop + tilt * side) for side in (-1, 1)]
        canvas.line(*ends, stroke=FAIL, stroke_width=7)
        canvas.text(x, 18, title, font_weight="bold")
        canvas.text(x, 186, note, fill=SOFT)
    return canvas.svg(196)


def residual_stresses(panel: Panel, residual: float) -> str:
    """In the web, as `moment_curvature` takes them."""
    canvas, locked = Canvas(405, "Residual stress in the web"), residual * panel.fy_web
    heights, _, _, stresses = upper_half(panel, locked, locked / 4)
    upper = [(90 * s / panel.fy_web, 2 * y / panel.depth) for y, s in zip(heights, stresses, strict=True)]
    upper = [(breadth, height) for breadth, height in upper if height < 1]
    points = [*reversed(upper), *((breadth, -height) for breadth, height in upper)]
    _diagram(canvas, 200, "Residual stress in the web", points, "tension in the flanges balances it")
    canvas.text(208, MIDDLE + 4, f"{locked:.0f} MPa compression", "start")
    canvas.text(192, MIDDLE - HALF + 10, "tension at the flanges", "end")
    return canvas.svg(262)


def against_slenderness(panel: Panel) -> Figures:
    """Fujii's strength as the web is thinned, beside what is left of this panel's section."""

    def shares(each: Panel) -> tuple[float, float]:
        strength = bending_strength(each, "fujii")
        first_yield = strength.details["yield moment"]
        return strength.value / first_yield, strength.details["web buckling"] / first_yield

    ratios, here = range(50, 401, 5), bending_strength(panel, "fujii")
    fails, buckles = zip(*(shares(replace(panel, thickness=panel.depth / x)) for x in ratios), strict=True)
    series = [
        Series("Girder fails (Fujii)", ratios, fails, bold=True),
        Series("Web buckles", ratios, buckles),
        Series("Yours", [panel.slenderness], shares(panel)[:1], False, True, True, INK),
    ]
    curves = chart(series, "Web slenderness", "Moment over yield moment", y_range=(0, 1.3), width=610)
    caption = (
        f"Your girder fails at {here.value / 1e6:.0f} kN·m, or {shares(panel)[0]:.2f} of its yield moment."
    )
    return beside(curves, effective_section(panel, here, "SI"), caption=caption)
