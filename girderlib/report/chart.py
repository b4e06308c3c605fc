"""A line and point chart, as SVG."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from girderlib.calc.figures import number_text
from girderlib.report.svg import ACCENT, INK, RULE, SOFT, Canvas, Point, ticks

# Told apart by colour-blind readers, and with the dashes, in grey.
COLOURS = (ACCENT, "#d55e00", "#009e73", "#a8458c", "#b58500", "#3a9bd5", "#555555", "#7a4a1e")
DASHES = ("none", "7 3", "2 2", "9 3 2 3", "4 4", "12 4", "1 3", "6 2 1 2")


@dataclass(frozen=True)
class Series:
    """A value that is not finite breaks the line. `labels` are written beside the points."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    line: bool = True
    points: bool = False
    bold: bool = False
    colour: str = ""
    labels: Sequence[str] = ()


def _extent(values: Iterable[float], given: Point | None) -> Point:
    if given:
        return given
    finite = [value for value in values if math.isfinite(value)] or [0.0]
    margin = 0.08 * (max(finite) - min(finite)) or 0.05 * abs(finite[0]) or 1.0
    return (0.0 if min(finite) == 0 else min(finite) - margin), max(finite) + margin


def _runs(series: Series, low: Point, high: Point) -> list[list[Point]]:
    """The stretches of a line that lie inside the frame."""
    runs: list[list[Point]] = [[]]
    last: Point | None = None
    for x, y in zip(series.x, series.y, strict=True):
        if not (math.isfinite(y) and low[0] <= x <= high[0]):
            runs, last = [*runs, []], None
            continue
        for edge in (low[1], high[1]) if last else ():
            if last and (last[1] - edge) * (y - edge) < 0:
                runs[-1].append((last[0] + (x - last[0]) * (edge - last[1]) / (y - last[1]), edge))
        if low[1] <= y <= high[1]:
            runs[-1].append((x, y))
        elif runs[-1]:
            runs.append([])
        last = x, y
    return [run for run in runs if run]


def _draw(canvas: Canvas, series: Series, number: int, runs: list[list[Point]], points: list[Point]) -> None:
    colour = series.colour or COLOURS[number % len(COLOURS)]
    for run in runs if series.line else ():
        dashes = "none" if series.bold else DASHES[number % len(DASHES)]
        canvas.line(*run, stroke=colour, stroke_width=2.8 if series.bold else 1.5, stroke_dasharray=dashes)
    for x, y in points if series.points else ():
        canvas.circle(
            x,
            y,
            5 if series.bold else 3.2,
            colour if series.bold else "#fff",
            stroke=colour,
            stroke_width=1.4,
        )


def chart(
    series: Sequence[Series], x_label: str, y_label: str, *,
    x_range: Point | None = None, y_range: Point | None = None, width: float = 405, height: float = 250,
) -> str:  # fmt: skip
    """Series with a name are listed below the axes."""
    low, high = zip(
        _extent((x for each in series for x in each.x), x_range),
        _extent((y for each in series for y in each.y), y_range),
        strict=True,
    )
    canvas, left, right, top, bottom = (
        Canvas(width, f"{y_label} against {x_label}"),
        52,
        width - 16,
        26,
        height - 38,
    )

    def at(x: float, y: float) -> Point:
        return left + (right - left) * (x - low[0]) / (high[0] - low[0]), bottom - (bottom - top) * (
            y - low[1]
        ) / (high[1] - low[1])

    canvas.text(left, 14, y_label, "start", font_weight="bold")
    canvas.text((left + right) / 2, bottom + 33, x_label)
    for tick in ticks(low[1], high[1]):
        canvas.line(at(low[0], tick), at(high[0], tick), stroke=RULE, stroke_width=0.7)
        canvas.text(left - 5, at(0, tick)[1] + 4, number_text(tick).replace("-", "−"), "end", SOFT)
    for tick in ticks(low[0], high[0], round(width / 60)):
        canvas.line((x := at(tick, 0)[0], bottom), (x, bottom + 4), stroke=SOFT)
        canvas.text(x, bottom + 17, number_text(tick).replace("-", "−"), fill=SOFT)
    canvas.line((left, top), (left, bottom), (right, bottom), stroke=SOFT)
    x, y = float(left), height + 14
    for number, each in enumerate(series):
        inside = [
            low[0] <= a <= high[0] and low[1] <= b <= high[1] for a, b in zip(each.x, each.y, strict=True)
        ]
        points = [at(a, b) for a, b, shown in zip(each.x, each.y, inside, strict=True) if shown]
        _draw(
            canvas,
            each,
            number,
            [[at(*point) for point in run] for run in _runs(each, low, high)] if each.line else [],
            points,
        )
        for a, b, label, shown in zip(each.x, each.y, each.labels, inside, strict=False):
            if shown:
                canvas.text(at(a, b)[0] + 6, at(a, b)[1] - 7, label, "start", INK)
        if each.name:
            room = 44 + canvas.length_of(each.name)
            x, y = (left, y + 17) if x + room > width + 12 and x > left else (x, y)
            _draw(canvas, each, number, [[(x, y - 4), (x + 24, y - 4)]], [(x + 12, y - 4)])
            canvas.text(x + 29, y, each.name, "start")
            x += room
    return canvas.svg(y + 6 if any(each.name for each in series) else height)
