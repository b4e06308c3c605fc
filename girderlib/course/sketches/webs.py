"""A web panel before it buckles, as it buckles, and afterwards."""

from collections.abc import Sequence

from girderlib.calc.blocks import Figures
from girderlib.report.panel_drawings import tension_band
from girderlib.report.plate_drawings import mode_shape
from girderlib.report.svg import ACCENT, FAIL, INK, SOFT, STEEL, WEB, Canvas
from girderlib.theories.panel import Panel
from girderlib.theories.plate.buckling import solve
from girderlib.theories.plate.problem import read_problem
from girderlib.theories.shear import THEORIES, shear_strength


def pure_shear() -> str:
    canvas, y = Canvas(810, "Pure shear is tension on one diagonal and compression on the other"), 115
    canvas.box(185, y - 45, 90, 90, WEB, stroke=STEEL)
    for side in (1, -1):
        canvas.arrow((230 - 32 * side, y - 55 * side), (230 + 32 * side, y - 55 * side), INK, 8, 1.5)
        canvas.arrow((230 + 55 * side, y + 32 * side), (230 + 55 * side, y - 32 * side), INK, 8, 1.5)
        canvas.arrow((550 + 34 * side, y - 34 * side), (550 + 66 * side, y - 66 * side), ACCENT, 9, 2)
        canvas.arrow((550 + 66 * side, y + 66 * side), (550 + 34 * side, y + 34 * side), FAIL, 9, 2)
    canvas.shape([(550, y - 60), (610, y), (550, y + 60), (490, y)], WEB, stroke=STEEL)
    canvas.text(230, 18, "A square of web in shear", font_weight="bold")
    canvas.text(550, 18, "The same steel, cut at 45°", font_weight="bold")
    canvas.text(296, y + 4, "τ", "start")
    canvas.text(390, y + 8, "=", font_size=26)
    canvas.text(624, y - 62, "tension τ", "start", ACCENT)
    canvas.text(624, y + 70, "compression τ", "start", FAIL)
    return canvas.svg(200)


def buckled(aspect: float, direct: float = 0, shear: float = 0, psi: float = -1) -> Figures:
    """Contours of the buckle of a panel with pinned edges, and its coefficient."""
    problem = read_problem(aspect, direct, shear, psi, "pinned", "pinned", (), ())
    result = solve(problem)
    stresses = [f"{name} = {result.k * size:.2f} σₑ" for name, size in (("σ", direct), ("τ", shear)) if size]
    caption = f"With an aspect ratio of {aspect:g}, the panel buckles at {' with '.join(stresses)}."
    return Figures([(mode_shape(problem, result), 1)], caption)


def truss_analogy() -> str:
    canvas, top, bottom = Canvas(810, "A buckled girder works as a truss"), 62, 142
    for left, title in ((30, "The girder after its web has buckled"), (440, "The truss that it has become")):
        posts, girder = [left + 85 * n for n in range(5)], left < 400
        canvas.text(posts[2], 16, title, font_weight="bold")
        if girder:
            canvas.box(left, top, 340, bottom - top, WEB)
        for high, low in ((0, 1), (1, 2), (3, 2), (4, 3)):
            a, b = posts[high], posts[low]
            if girder:
                reach = 0.25 * (b - a)
                band = [
                    (a, top),
                    (a + reach, top),
                    (b, bottom - 20),
                    (b, bottom),
                    (b - reach, bottom),
                    (a, top + 20),
                ]
                canvas.shape(band, "#a9c6e4", stroke=ACCENT)
            canvas.line((a, top), (b, bottom), stroke=ACCENT, stroke_width=0.7 if girder else 2.5)
        for x in posts:
            canvas.line((x, top), (x, bottom), stroke=FAIL, stroke_width=3)
        for y in (top, bottom):
            canvas.line((left - 4, y), (left + 344, y), stroke=STEEL, stroke_width=5)
        canvas.arrow((posts[2], 26), (posts[2], top - 3), INK, 9, 2)
        for x in posts[::4]:
            canvas.arrow((x, bottom + 28), (x, bottom + 3), INK, 8, 1.5)
        names = "bands of web, stiffeners and flanges" if girder else "are its ties, struts and chords"
        canvas.text(posts[2], bottom + 28, names, fill=SOFT)
    return canvas.svg(182)


def mechanisms(panel: Panel, theories: Sequence[str]) -> Figures:
    """The panel at failure by each theory, under the theory's name and strength."""
    drawings = []
    for name in theories:
        strength, heading = shear_strength(panel, name), Canvas(405, f"Failure by {THEORIES[name].title}")
        title = THEORIES[name].title.partition(" (")[0]
        heading.text(212, 16, f"{title}: {strength.value / 1e3:.0f} kN", font_weight="bold")
        band = tension_band(panel, strength, "SI").replace(
            "<svg ", '<svg y="20" width="405" height="275" ', 1
        )
        drawings.append((heading.svg(297).replace("</svg>", f"{band}</svg>"), 1.0))
    return Figures(drawings)
