"""A small SVG canvas. Drawings made with it repaint in a millisecond, and print as vectors."""

import math
from collections.abc import Iterable
from html import escape

INK, SOFT, RULE, STEEL, WEB = "#1c2430", "#566173", "#d8dde5", "#3d4b5f", "#e3e9f1"
ACCENT, ACCENT_WASH, FAIL, FAIL_WASH, PASS = "#1f4e79", "#d5e3f1", "#b3261e", "#f6d3d0", "#1d6b43"
LETTER = 0.53  # the mean width of a letter, in font sizes

Point = tuple[float, float]


def _attributes(style: dict[str, object]) -> str:
    return "".join(f' {name.replace("_", "-")}="{value}"' for name, value in style.items())


class Canvas:
    def __init__(self, width: float, label: str, font_size: float = 12.5) -> None:
        self.width, self.label, self.font_size = width, label, font_size
        self._parts: list[str] = []

    def _add(self, tag: str, geometry: str, style: dict[str, object]) -> None:
        self._parts.append(f"<{tag} {geometry}{_attributes(style)}/>")

    def line(self, *points: Point, stroke: str = INK, fill: str = "none", **style: object) -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self._add("polyline", f'points="{path}" stroke="{stroke}" fill="{fill}"', style)

    def shape(self, points: Iterable[Point], fill: str, **style: object) -> None:
        self._add(
            "polygon", f'points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in points)}" fill="{fill}"', style
        )

    def box(self, x: float, y: float, width: float, height: float, fill: str, **style: object) -> None:
        self._add(
            "rect", f'x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}" fill="{fill}"', style
        )

    def circle(self, x: float, y: float, radius: float, fill: str = "none", **style: object) -> None:
        self._add("circle", f'cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}"', style)

    def length_of(self, words: str) -> float:
        return len(words) * LETTER * self.font_size

    def text(
        self, x: float, y: float, words: str, anchor: str = "middle", fill: str = INK, **style: object
    ) -> None:
        """Centred text is moved inward if it would leave the canvas."""
        if anchor == "middle" and "transform" not in style:
            half = self.length_of(words) / 2
            x = min(max(x, half), self.width - half)
        place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}"'
        self._parts.append(f"<text {place}{_attributes(style)}>{escape(words)}</text>")

    def upright_text(self, x: float, y: float, words: str, fill: str = INK) -> None:
        self.text(x, y, words, fill=fill, transform=f"rotate(-90 {x:.1f} {y:.1f})")

    def arrow(self, tail: Point, tip: Point, colour: str = INK, head: float = 5, width: float = 1) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + head * math.cos(angle + turn), tip[1] + head * math.sin(angle + turn))
            for turn in (-0.42, 0.42)
        ]
        self.line(
            tail,
            (tip[0] + head / 2 * math.cos(angle), tip[1] + head / 2 * math.sin(angle)),
            stroke=colour,
            stroke_width=width,
        )
        self.shape([tip, *barbs], colour)

    def dimension(self, start: Point, end: Point, words: str) -> None:
        """A level or upright dimension line, with its figure if that fits."""
        self.line(start, end, stroke=SOFT, stroke_width=0.7)
        for x, y in (start, end):
            self.line((x - 3, y + 3), (x + 3, y - 3), stroke=SOFT)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[0] == end[0]:
            self.upright_text(x - 4, y, words)
        elif self.length_of(words) <= abs(end[0] - start[0]) - 7:
            self.text(x, y - 4, words)

    def svg(self, height: float) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:.0f} {height:.0f}" role="img" '
            f'aria-label="{escape(self.label)}" font-family="Libertinus Serif" font-size="{self.font_size}">'
            f"{''.join(self._parts)}</svg>"
        )


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values between the two."""
    rough = (high - low) / most
    if rough <= 0:
        return [low]
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)
    return [step * i for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
