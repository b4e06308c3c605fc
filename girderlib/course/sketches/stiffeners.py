"""What stiffeners do, and the forces on them."""

from itertools import pairwise

from girderlib.report.svg import ACCENT, ACCENT_WASH, FAIL, INK, SOFT, STEEL, WEB, Canvas, Point


def _girder(canvas: Canvas, left: float, right: float, top: float, bottom: float) -> None:
    canvas.box(left, top, right - left, bottom - top, WEB)
    for y in (top - 5, bottom):
        canvas.box(left, y, right - left, 5, STEEL)


def _band(canvas: Canvas, left: float, right: float, top: float, bottom: float) -> None:
    """A tension field, falling from the upper left corner."""
    across, down = 0.18 * (right - left), 0.3 * (bottom - top)
    upper = [(left, top + down), (left, top), (left + across, top)]
    lower = [(right, bottom - down), (right, bottom), (right - across, bottom)]
    canvas.shape([*upper, *lower], "#b4cde6", stroke=ACCENT, stroke_width=0.7)
    middle = (left + right) / 2, (top + bottom) / 2
    for sign in (1, -1):
        tip = middle[0] + sign * 0.27 * (right - left), middle[1] + sign * 0.24 * (bottom - top)
        canvas.arrow(middle, tip, ACCENT, 8, 1.6)


def _squeezed(canvas: Canvas, x: float, top: float, bottom: float) -> None:
    canvas.arrow((x, top + 8), (x, top + 44), FAIL, 9, 2)
    canvas.arrow((x, bottom - 8), (x, bottom - 44), FAIL, 9, 2)


def truss() -> str:
    canvas = Canvas(810, "Half a girder, with tension fields as ties and stiffeners as struts", 13.5)
    top, bottom, places = 62, 202, (70, 175, 385, 595)
    _girder(canvas, 70, 660, top, bottom)
    for left, right in pairwise(places[1:]):
        _band(canvas, left, right, top, bottom)
    for x, width in zip(places, (8, 4, 4, 8), strict=True):
        canvas.box(x - width / 2, top, width, bottom - top, STEEL)
    _squeezed(canvas, 385, top, bottom)
    canvas.line((660, top - 14), (660, bottom + 14), stroke=SOFT, stroke_dasharray="8 3 2 3")
    canvas.arrow((595, 12), (595, top - 6), INK, 10, 2.5)
    canvas.text(605, 26, "load", "start")
    canvas.arrow((70, bottom + 48), (70, bottom + 6), INK, 10, 2.5)
    canvas.text(80, bottom + 44, "reaction", "start")
    canvas.text(70, top - 14, "end stiffener")
    canvas.text(385, top - 14, "intermediate stiffener: a strut", fill=FAIL)
    canvas.text(595, bottom + 24, "load-carrying stiffener")
    canvas.text(280, bottom + 24, "tension field: a tie", fill=ACCENT)
    for line, words in enumerate(("end panel:", "the anchor")):
        canvas.text(123, 128 + 17 * line, words)

    canvas.text(745, top - 14, "A strut in plan", font_weight="bold")
    canvas.box(685, 128, 120, 8, WEB, stroke=SOFT, stroke_width=0.6)
    canvas.box(705, 128, 80, 8, STEEL)
    canvas.box(741, 88, 8, 88, STEEL)
    canvas.text(755, 98, "flat", "start")
    for line, words in enumerate(("two flats and", "a strip of web")):
        canvas.text(745, 196 + 17 * line, words, fill=SOFT)
    return canvas.svg(258)


def free_body() -> str:
    canvas = Canvas(810, "Basler's band in a panel, and the free body round a stiffener", 13.5)
    top, bottom, length = 50.0, 200.0, 220.0
    canvas.text(60, 18, "The band that one panel can anchor", "start", font_weight="bold")
    _girder(canvas, 60, 60 + length, top, bottom)
    fall, right = 70, 60 + length
    band: list[Point] = [(60, top), (right, top + fall), (right, bottom), (60, bottom - fall)]
    canvas.shape(band, "#b4cde6", stroke=ACCENT, stroke_width=0.7)
    for x in (60.0, right):
        canvas.box(x - 2, top, 4, bottom - top, STEEL)
    canvas.dimension((42, top), (42, bottom), "D")
    canvas.dimension((60, bottom + 26), (right, bottom + 26), "αD")
    canvas.text(150, top + 18, "φ", font_style="italic")
    for tip in ((181.5, 88.7), (158.5, 161.3)):
        canvas.arrow((170, 125), tip, ACCENT, 7)
    canvas.text(180, 131, "s", fill=ACCENT, font_style="italic")

    left, middle = 470, (top + bottom) / 2
    canvas.text(left - 30, 18, "Cut at mid-depth, and midway along two panels", "start", font_weight="bold")
    canvas.box(left, top, length, middle - top, "none", stroke=SOFT, stroke_dasharray="4 3")
    canvas.box(left, middle, length, bottom - middle, ACCENT_WASH, stroke=ACCENT, stroke_width=0.7)
    canvas.box(left, bottom, length, 5, STEEL)
    canvas.box(left + length / 2 - 2, middle, 4, bottom - middle, STEEL)
    for step in range(1, 9):
        x = left + length * step / 8 - 8
        canvas.arrow((x, middle), (x - 50, middle - 16), ACCENT, 7, 1.2)
    canvas.arrow((left + length / 2, top + 12), (left + length / 2, middle), FAIL, 10, 2.5)
    canvas.text(left + length / 2 + 8, top + 28, "stiffener force", "start", FAIL)
    canvas.text(left + length + 8, middle - 8, "field stress", "start", ACCENT)
    canvas.dimension((left, bottom + 26), (left + length, bottom + 26), "αD")
    return canvas.svg(238)


def anchors() -> str:
    canvas = Canvas(810, "Two ways to anchor a tension field at the end of a girder", 13.5)
    top, bottom = 40, 160
    ways = (("A short end panel with no field", 40, 0), ("A twin end post beyond the bearing", 450, 80))
    for title, left, bearing in ways:
        canvas.text(left, 18, title, "start", font_weight="bold")
        _girder(canvas, left, left + 300, top, bottom)
        _band(canvas, left + 80, left + 260, top, bottom)
        for x in (0, 80, 260):
            width = 8 if x == bearing else 4
            canvas.box(left + x - width / 2, top, width, bottom - top, STEEL)
        canvas.arrow((left + 50, top + 20), (left + 125, top + 20), FAIL, 10, 2.5)
        canvas.text(left + 44, top + 25, "pull", "end", FAIL)
        for line, words in enumerate(("upright", "beam")):
            canvas.text(left + 40, 108 + 17 * line, words)
        canvas.arrow((left + bearing, bottom + 42), (left + bearing, bottom + 6), INK, 10, 2.5)
        canvas.text(left + bearing + 10, bottom + 38, "reaction", "start")
    return canvas.svg(210)
