"""A panel at failure, to scale: its tension band and hinges, or its effective section."""

import math
from itertools import pairwise

from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Length, System
from girderlib.report.svg import ACCENT, ACCENT_WASH, FAIL, SOFT, STEEL, WEB, Canvas, Point
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength


def _cut(outline: list[Point], normal: Point, reach: float) -> list[Point]:
    """The part of a convex outline within `reach` of the origin, measured along the normal."""
    kept = []
    for first, second in pairwise([*outline, *outline[:1]]):
        a, b = (x * normal[0] + y * normal[1] - reach for x, y in (first, second))
        if a <= 0:
            kept.append(first)
        if a * b < 0:
            kept.append(
                (
                    first[0] + (second[0] - first[0]) * a / (a - b),
                    first[1] + (second[1] - first[1]) * a / (a - b),
                )
            )
    return kept


def _between(outline: list[Point], angle: float, low: float, high: float) -> list[Point]:
    """The part of an outline between two lines at this slope."""
    normal = -math.sin(angle), math.cos(angle)
    return _cut(_cut(outline, normal, high), (-normal[0], -normal[1]), -low)


def tension_band(panel: Panel, strength: Strength, system: System) -> str:
    canvas, b, d = Canvas(405, "The panel with its tension band and hinges"), panel.length, panel.depth
    flange = panel.flange_thickness + panel.cover_thickness
    scale = min(300 / b, 215 / (d + 2 * flange))

    def at(x: float, y: float) -> Point:
        return 212 + x * scale, 135 - y * scale

    outline = [(-b / 2, -d / 2), (b / 2, -d / 2), (b / 2, d / 2), (-b / 2, d / 2)]
    canvas.shape([at(*each) for each in outline], WEB)
    if strength.angle is not None and strength.parts.get("tension field"):
        half = strength.details.get("band width", 2 * (b + d)) / 2
        canvas.shape(
            [at(*each) for each in _between(outline, strength.angle, -half, half)], ACCENT_WASH, stroke=ACCENT
        )
        gap = 11 / scale
        for offset in (gap * i for i in range(-int(min(half, b + d) / gap), int(min(half, b + d) / gap) + 1)):
            canvas.line(
                *(at(*each) for each in _between(outline, strength.angle, offset - 1e-6, offset + 1e-6)),
                stroke=ACCENT,
                stroke_width=0.5,
            )
    (left, top), (right, bottom), thick = at(-b / 2, d / 2), at(b / 2, -d / 2), max(flange * scale, 2.5)
    for y in (top - thick, bottom):
        canvas.box(left - 12, y, right - left + 24, thick, STEEL)
    for x in (left, right):
        canvas.box(x - 1.2, top, 2.4, bottom - top, STEEL)
    for side in (1, -1) if strength.hinge else ():
        for x in (b / 2, b / 2 - (strength.hinge or 0.0)):
            canvas.circle(
                at(side * x, 0)[0],
                top - thick / 2 if side > 0 else bottom + thick / 2,
                4.5,
                "#fff",
                stroke=FAIL,
                stroke_width=2,
            )
    canvas.arrow((left - 9, 115), (left - 9, 155), head=7, width=1.5)
    canvas.arrow((right + 9, 155), (right + 9, 115), head=7, width=1.5)
    canvas.text(right + 15, 139, "V", "start", font_style="italic")
    canvas.dimension((left, bottom + thick + 21), (right, bottom + thick + 21), show(b, Length, system))
    canvas.dimension((left - 26, top), (left - 26, bottom), show(d, Length, system))
    facts = [f"band at {number_text(math.degrees(strength.angle), 3)}°"] if strength.angle is not None else []
    facts += [f"hinges (○) {show(strength.hinge, Length, system)} from the corners"] if strength.hinge else []
    canvas.text(212, top - thick - 11, "; ".join(facts), fill=SOFT)
    return canvas.svg(275)


def effective_section(panel: Panel, strength: Strength, system: System) -> str:
    canvas, d, t_f = Canvas(200, "The effective section"), panel.depth, panel.flange_thickness
    scale = min(185 / (d + 2 * t_f), 130 / panel.flange_width)
    top, width, web = 34 + t_f * scale, panel.flange_width * scale, max(panel.thickness * scale, 2.5)
    start, end = (strength.details[key] for key in ("lost from", "lost to"))
    canvas.text(85, 14, "Effective section", font_weight="bold")
    for y in (top - max(t_f * scale, 2.5), top + d * scale):
        canvas.box(85 - width / 2, y, width, max(t_f * scale, 2.5), STEEL)
    canvas.box(85 - web / 2, top, web, d * scale, STEEL)
    if end > start:
        canvas.box(
            85 - web / 2 - 0.5,
            top + start * scale,
            web + 1,
            (end - start) * scale,
            "#fff",
            stroke=FAIL,
            stroke_dasharray="3 2",
        )
        middle = top + (start + end) / 2 * scale
        canvas.text(95, middle - 2, "buckled:", "start", FAIL)
        canvas.text(95, middle + 12, show(end - start, Length, system), "start", FAIL)
    canvas.text(85, top + (d + t_f) * scale + 18, "top in compression", fill=SOFT)
    return canvas.svg(250)
