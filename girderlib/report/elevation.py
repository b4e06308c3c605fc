"""The girder in elevation, to scale, with its loads and the parts that fail."""

from collections.abc import Collection
from itertools import groupby, pairwise

from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Distance, Force, Length, LineLoad, kind_of
from girderlib.model.analysis import SimpleSpan
from girderlib.model.beam import Point, Uniform
from girderlib.model.places import Cut, Segment
from girderlib.report.svg import ACCENT, ACCENT_WASH, FAIL, FAIL_WASH, INK, SOFT, STEEL, WEB, Canvas

WIDTH, MARGIN, DEEPEST = 640, 22, 150
ROW, MOST_ROWS = 25, 4


class Elevation:
    def __init__(self, analysis: SimpleSpan, failing: Collection[str]) -> None:
        self.analysis, self.girder, self.failing = analysis, analysis.girder, failing
        self.system, self.canvas = analysis.job.shown_in, Canvas(WIDTH, "Elevation of the girder")
        left, right = self.girder.ends
        length, depth = analysis.span + left.projection + right.projection, analysis.section.depth
        self.scale = min((WIDTH - 2 * MARGIN) / length, DEEPEST / depth)
        self.origin = (WIDTH - length * self.scale) / 2 + left.projection * self.scale
        self.top = self._loads() + 7
        self.bottom = self.top + depth * self.scale

    def x(self, along: float) -> float:
        return self.origin + along * self.scale

    def _uniform_rows(self) -> list[list[tuple[str, Uniform]]]:
        """Uniform loads, stacked where they overlap."""
        rows: list[list[tuple[str, Uniform]]] = []
        for case, loads in self.analysis.cases.items():
            for load in (each for each in loads if isinstance(each, Uniform) and each.value):
                free = (
                    row for row in rows if all(o.end <= load.start or o.start >= load.end for _, o in row)
                )
                if (row := next(free, None)) is None:
                    rows.append(row := [])
                row.append((case.kind, load))
        return rows

    def _point_labels(self) -> dict[float, list[tuple[str, float]]]:
        points: dict[float, list[tuple[str, float]]] = {}
        for case, loads in self.analysis.cases.items():
            for load in (each for each in loads if isinstance(each, Point) and each.value):
                points.setdefault(load.at, []).append((case.kind, load.value))
        return dict(sorted(points.items()))

    def _loads(self) -> float:
        """Draw the loads, and return the height that they take."""
        canvas, rows, points = self.canvas, self._uniform_rows(), self._point_labels()
        lines = min(max(map(len, points.values()), default=0), 3)
        above = 14 * lines + 22 * bool(points) + 14 * (len(rows) > MOST_ROWS)
        base = above + ROW * min(len(rows), MOST_ROWS) + 2
        if len(rows) > MOST_ROWS:
            canvas.text(MARGIN, above - 2, "More uniform loads are listed under Inputs.", "start", SOFT)
        for number, row in enumerate(rows[:MOST_ROWS]):
            for kind, load in row:
                self._uniform(load, kind, base - ROW * number, points)
        free = 0.0
        for at, loads in points.items():
            ends = [(self.x(at), 14 * lines + 3), (self.x(at), base + 6)]
            for downward in {value > 0 for _, value in loads}:
                canvas.arrow(ends[not downward], ends[downward], INK, head=8, width=1.5)
            labels = [f"{show(value, Force, self.system)} {kind}" for kind, value in loads]
            labels = labels if len(labels) <= 3 else [f"{len(labels)} loads"]
            half = max(map(canvas.length_of, labels)) / 2
            if max(self.x(at) - half, 0) >= free:
                free = max(self.x(at), half) + half + 4
                for line, label in enumerate(labels, 1 + lines - len(labels)):
                    canvas.text(self.x(at), 14 * line - 2, label)
        return base

    def _uniform(self, load: Uniform, kind: str, base: float, points: Collection[float]) -> None:
        canvas, start, end = self.canvas, self.x(load.start), self.x(load.end)
        canvas.box(start, base - 9, end - start, 9, ACCENT_WASH)
        count = max(1, round((end - start) / 22))
        for i in range(count + 1):
            ends = [(x := start + (end - start) * i / count, base - 9), (x, base)]
            canvas.arrow(ends[load.value < 0], ends[load.value > 0], ACCENT, head=4.5)
        # The label goes in the widest gap between point loads, clear of their arrows.
        cuts = [start, *(self.x(at) for at in points if load.start < at < load.end), end]
        low, high = max(pairwise(cuts), key=lambda gap: round(gap[1] - gap[0]))
        value = show(load.value, LineLoad, self.system)
        if label := next(
            (w for w in (f"{value} {kind}", value) if canvas.length_of(w) < end - start + 12), None
        ):
            canvas.text((low + high) / 2, base - 12, label, fill=ACCENT)

    def _steel(self) -> None:
        canvas, girder, section = self.canvas, self.girder, self.analysis.section
        left, right = girder.ends
        start, end = self.x(-left.projection), self.x(right.x + right.projection)
        canvas.box(start, self.top, end - start, self.bottom - self.top, WEB, stroke=STEEL, stroke_width=0.6)
        for panel in self.analysis.panels:
            if panel.place in self.failing and panel.extent:
                low, high = map(self.x, panel.extent)
                canvas.box(low, self.top, high - low, self.bottom - self.top, FAIL_WASH)
        upper, lower = (max(flange.thickness * self.scale, 1.8) for flange in (section.top, section.bottom))
        canvas.box(start, self.top, end - start, upper, STEEL)
        canvas.box(start, self.bottom - lower, end - start, lower, STEEL)
        at_ends = [each for end in girder.ends for each in (end.stiffener, end.post) if each]
        for stiffener in (*girder.stiffeners, *at_ends):
            width = max(stiffener.plate.thickness * self.scale, 2.2 if stiffener in at_ends else 1.3)
            canvas.box(self.x(stiffener.at) - width / 2, self.top, width, self.bottom - self.top, STEEL)
        for stiffener in girder.longitudinals:
            y = self.top + (section.top.thickness + stiffener.at * section.web.width) * self.scale
            canvas.line((self.x(0), y), (self.x(right.x), y), stroke=STEEL)
        for diagonal in girder.diagonals:
            low, high = girder.panel_round(diagonal.at)[:: 1 if diagonal.at < right.x / 2 else -1]
            canvas.line((self.x(low), self.bottom), (self.x(high), self.top), stroke=STEEL, stroke_width=1.3)

    def _supports_and_braces(self) -> None:
        canvas, y = self.canvas, self.bottom
        for x in (self.x(0), self.x(self.analysis.span)):
            canvas.shape([(x, y), (x - 7, y + 11), (x + 7, y + 11)], "#fff", stroke=INK)
        canvas.line((x - 9, y + 14), (x + 9, y + 14))
        for sign, level in ((1, self.top), (-1, self.bottom)):
            braces = self.analysis.braces(sign)[1:-1]
            if not self.analysis.braces(sign):
                y = level - 3 * sign
                canvas.line(
                    (self.x(0), y), (self.x(self.analysis.span), y), stroke=ACCENT, stroke_dasharray="5 3"
                )
            for at in braces:
                canvas.circle(self.x(at), level, 3, "#fff", stroke=ACCENT, stroke_width=1.4)

    def _failures(self) -> None:
        """A cross on each, so that they read without colour."""
        analysis, middle = self.analysis, (self.top + self.bottom) / 2
        marks = [
            (sum(each.extent) / 2, middle)
            for each in analysis.panels
            if each.extent and each.place in self.failing
        ]
        marks += [(each.x or 0.0, middle) for each in analysis.stations if each.place in self.failing]
        bent: list[Cut | Segment] = [*analysis.cuts, *analysis.segments]
        for each in bent:
            if each.place in self.failing:
                y, extent = self.top if each.moment >= 0 else self.bottom, getattr(each, "extent", None)
                marks.append((sum(extent) / 2 if extent else each.x or 0.0, y))  # clear of the braces
                if extent:
                    self.canvas.line(
                        (self.x(extent[0]), y), (self.x(extent[1]), y), stroke=FAIL, stroke_width=3
                    )
        for at, y in dict.fromkeys(marks):
            cross(self.canvas, self.x(at), y)

    def _dimensions(self) -> float:
        canvas, span, y = self.canvas, self.analysis.span, self.bottom + 32
        if self.girder.stiffeners:
            size = kind_of(Length).unit(self.system).size
            bays = pairwise([0.0, *(each.at for each in self.girder.stiffeners), span])
            for figure, alike in groupby(bays, key=lambda bay: number_text((bay[1] - bay[0]) / size)):
                run = list(alike)
                words = figure if len(run) == 1 else f"{len(run)} × {figure}"
                canvas.dimension((self.x(run[0][0]), y), (self.x(run[-1][1]), y), words)
            y += 19
        canvas.dimension((self.x(0), y), (self.x(span), y), show(span, Distance, self.system))
        return y + 6

    def svg(self) -> str:
        self._steel()
        self._supports_and_braces()
        self._failures()
        return self.canvas.svg(self._dimensions())


def cross(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle(x, y, 7, FAIL, stroke="#fff")
    for lean in (-3, 3):
        canvas.line((x - 3, y - lean), (x + 3, y + lean), stroke="#fff", stroke_width=1.7)
