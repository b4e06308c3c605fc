"""The parts of a plate girder, and how they are joined."""

from girderlib.model.beam import Beam
from girderlib.report.chart import Series, chart
from girderlib.report.svg import ACCENT, FAIL, INK, SOFT, STEEL, WEB, Canvas, Point


def _label(canvas: Canvas, words: str, at: Point, target: Point) -> None:
    """Words above or below their part, or to its right if they are nearly level with it."""
    x, y = at
    if abs(y - target[1]) < 30:
        canvas.text(x + 4, y + 4, words, "start")
    else:
        canvas.text(x, y + (-5 if y < target[1] else 14), words)
    canvas.line(at, target, stroke=SOFT, stroke_width=0.8)
    canvas.circle(*target, 2, FAIL)


def _welded(canvas: Canvas, x: float, top: float, bottom: float, half: float) -> None:
    canvas.box(x - 2.5, top, 5, bottom - top, STEEL)
    for y, inward in ((top, 1), (bottom, -1)):
        canvas.box(x - half, y - 8 * (inward > 0), 2 * half, 8, STEEL)
        for side in (1, -1):
            canvas.shape([(x + 2.5 * side, y), (x + 10 * side, y), (x + 2.5 * side, y + 7.5 * inward)], FAIL)


def parts() -> str:
    canvas, top, bottom = (
        Canvas(810, "Elevation and section of a plate girder, with its parts named"),
        84,
        194,
    )
    canvas.box(30, top, 540, bottom - top, WEB)
    for y in (top - 8, bottom):
        canvas.box(30, y, 540, 8, STEEL)
    for x in (110, 200, 400, 490):
        canvas.box(x - 1, top, 2, bottom - top - 5, STEEL)
    for x in (42, 300, 558):
        canvas.box(x - 2.5, top, 5, bottom - top, STEEL)
    for x in (42, 558):
        canvas.shape([(x, bottom + 8), (x - 10, bottom + 24), (x + 10, bottom + 24)], "#fff", stroke=INK)
        canvas.arrow((x, bottom + 56), (x, bottom + 27), ACCENT, 8, 2)
    canvas.line((30, 52), (570, 52), stroke=ACCENT)
    for x in range(30, 571, 30):
        canvas.arrow((x, 52), (x, top - 9), ACCENT)
    canvas.arrow((300, 20), (300, top - 9), ACCENT, 10, 3)
    canvas.text(76, 143, "end panel", fill=SOFT)
    canvas.text(155, 143, "web panel", fill=SOFT)
    canvas.dimension((400, 172), (490, 172), "spacing c")
    canvas.dimension((528, top), (528, bottom), "depth d")
    _label(canvas, "top flange, in compression", (165, 34), (165, top - 4))
    _label(canvas, "web", (435, 34), (435, 110))
    _label(canvas, "end bearing stiffener", (120, 232), (42, 175))
    _label(canvas, "intermediate stiffener", (220, 256), (200, 170))
    _label(canvas, "load-carrying stiffener", (335, 232), (300, 170))
    _label(canvas, "bottom flange, in tension", (465, 256), (445, bottom + 4))
    canvas.box(622, top, 76, bottom - top, WEB, stroke=SOFT, stroke_width=0.6)
    _welded(canvas, 660, top, bottom, 45)
    canvas.text(660, 60, "Section", font_weight="bold")
    for words, x, y in (("flange", 700, top - 4), ("web", 660, 120), ("stiffener", 685, 155)):
        _label(canvas, words, (722, y), (x, y))
    _label(canvas, "fillet welds", (700, 232), (665, bottom - 3))
    return canvas.svg(280)


def welded_and_riveted() -> str:
    canvas, top, bottom, x = Canvas(810, "A welded section and a riveted one"), 52, 202, 500
    canvas.text(170, 16, "Welded: three plates", font_weight="bold")
    _welded(canvas, 170, top, bottom, 60)
    _label(canvas, "flange plate", (255, top - 4), (222, top - 4))
    _label(canvas, "web plate", (255, 127), (170, 127))
    _label(canvas, "fillet weld", (255, bottom - 28), (175, bottom - 3))
    canvas.text(x, 16, "Riveted: plates and four angles", font_weight="bold")
    canvas.box(x - 2.5, top, 5, bottom - top, STEEL)
    for y, inward in ((top, 1), (bottom, -1)):
        for layer in (0, 1):
            canvas.box(
                x - 60, y - inward * (3 + 6 * layer) - 3, 120, 6, STEEL, stroke="#fff", stroke_width=0.7
            )
        rivets = [((x - 11, y + 26 * inward), (x + 11, y + 26 * inward))]
        for side in (1, -1):
            outline = [(3, 0), (48, 0), (48, 6), (9, 6), (9, 42), (3, 42)]
            canvas.shape([(x + a * side, y + b * inward) for a, b in outline], "#9db4cf", stroke=SOFT)
            rivets.append(((x + 31 * side, y - 14 * inward), (x + 31 * side, y + 8 * inward)))
        for ends in rivets:
            canvas.line(*ends, stroke=FAIL, stroke_width=3)
            for end in ends:
                canvas.circle(*end, 3.6, FAIL)
    for words, a, y in (("cover plates", 54, top - 6), ("flange angle", 6, top + 38), ("web plate", 0, 127)):
        _label(canvas, words, (x + 85, y), (x + a, y))
    _label(canvas, "rivet, in double shear", (x + 85, bottom - 26), (x + 11, bottom - 26))
    return canvas.svg(226)


def curtailment(beam: Beam, span: float, cut: float, weak: float, strong: float) -> str:
    """The moment under the strength of a girder whose flanges change at `cut` from each end."""
    places = [span * n / 60 for n in range(61)]
    steps = [x / 1e3 for x in (0, cut, cut, span - cut, span - cut, span)]
    strengths = [each / 1e6 for each in (weak, weak, strong, strong, weak, weak)]
    series = [
        Series("Strength of the flanges", steps, strengths, bold=True),
        Series("Factored moment", [x / 1e3 for x in places], [beam.moment(x) / 1e6 for x in places]),
        Series("Theoretical cut-off", steps[1::3], [weak / 1e6] * 2, False, True, True, INK),
    ]
    return chart(series, "Along the span, m", "Moment, kN·m", x_range=(0, span / 1e3), width=810, height=230)
