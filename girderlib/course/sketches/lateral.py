"""Lateral buckling, and moment with shear."""

import math

import numpy as np

from girderlib.api import Result, record_of
from girderlib.calc.sheet import Sheet
from girderlib.codes.is800 import lateral
from girderlib.course.excerpts import value, worst
from girderlib.model.properties import section_properties
from girderlib.report.chart import Series, chart
from girderlib.report.svg import ACCENT, FAIL, SOFT, STEEL, Canvas, Point

_LONGEST = 16  # m


def _i_section(canvas: Canvas, centre: Point, turn: float, **style: object) -> None:
    half = [(38, -78), (38, -70), (2, -70), (2, 70), (38, 70), (38, 78)]
    cos, sin = math.cos(turn), math.sin(turn)
    outline = [*half, *((-x, -y) for x, y in half)]
    points = [(centre[0] + x * cos - y * sin, centre[1] + x * sin + y * cos) for x, y in outline]
    canvas.shape(points, str(style.pop("fill")), **style)


def buckled_girder() -> str:
    canvas = Canvas(810, "A girder buckling sideways, in plan and in section", 13.5)
    left, bay, axis = 30, 230, 125
    canvas.text(left, 18, "The top flange, seen from above", "start", font_weight="bold")
    along = [(left + bay * n / 24, axis - 34 * math.sin(math.pi * n / 24)) for n in range(49)]
    canvas.box(left, axis - 9, 2 * bay, 18, "none", stroke=SOFT, stroke_dasharray="4 3")
    canvas.shape([*((x, y - 9) for x, y in along), *((x, y + 9) for x, y in reversed(along))], STEEL)
    for number, name in enumerate(("support", "brace", "support")):
        x = left + bay * number
        canvas.line((x, axis - 60), (x, axis + 50), stroke=ACCENT, stroke_width=2.5)
        canvas.circle(x, axis, 5, "#fff", stroke=ACCENT, stroke_width=2)
        canvas.text(x, axis - 67, name, fill=ACCENT)
    for start in (left, left + bay):
        canvas.dimension((start, 205), (start + bay, 205), "L")

    canvas.text(570, 18, "A section between braces", "start", font_weight="bold")
    _i_section(canvas, (620, axis), 0, fill="none", stroke=SOFT, stroke_dasharray="4 3")
    _i_section(canvas, (700, axis + 6), 0.3, fill=STEEL)
    canvas.arrow((624, axis + 6), (695, axis + 6), FAIL, 8, 1.5)
    canvas.text(658, axis, "u", fill=FAIL, font_style="italic")
    canvas.line((700, axis + 6), (700, axis - 60), stroke=FAIL, stroke_dasharray="3 2")
    canvas.text(708, axis - 46, "φ", fill=FAIL, font_style="italic")
    canvas.text(728, 40, "compression", "start", SOFT)
    canvas.text(722, 212, "tension", "start", SOFT)
    return canvas.svg(228)


def length_chart(result: Result) -> str:
    """The strengths of a checked girder at other effective lengths. Its web is thin and its flanges equal."""
    here, section = worst(result, "lateral_buckling"), value(result, "bending", "M_d")
    plates = section_properties(Sheet(), record_of(result).analysis.section)
    lengths = np.linspace(50, 1e3 * _LONGEST, 320)
    warping = lateral.I_w_equal(plates.I_y, plates.h_f)
    elastic = lateral.M_cr_equal(1, lateral.P_y(plates.I_y, lengths), plates.I_t, warping, lengths)
    relative = lateral.lambda_LT_flanges(section, elastic)
    design = lateral.M_b_flanges(lateral.chi_LT(relative, lateral.Phi_LT(relative)), section)
    point = [value(result, "lateral_buckling", "L_LT") / 1e3], [(here.capacity or 0.0) / 1e6]
    series = [
        Series("Design buckling moment", list(lengths / 1e3), design / 1e6, bold=True),
        Series("Elastic critical moment", list(lengths / 1e3), elastic / 1e6),
        Series("Applied moment", (0, _LONGEST), [(here.demand or 0.0) / 1e6] * 2),
        Series("This girder", *point, line=False, points=True, bold=True, colour=FAIL),
    ]
    axes = "Effective length, m", "Moment, kN·m"
    return chart(
        series, *axes, x_range=(0, _LONGEST), y_range=(0, 2.2 * section / 1e6), width=810, height=310
    )
