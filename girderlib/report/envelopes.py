"""Shear and moment along the span, with the capacity drawn over them."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from girderlib.calc.check import Check
from girderlib.calc.figures import number_text
from girderlib.calc.units import Distance, Force, Measure, Moment, kind_of
from girderlib.model.analysis import SimpleSpan
from girderlib.report.svg import ACCENT, ACCENT_WASH, INK, RULE, SOFT, Canvas, ticks

WIDTH, LEFT, RIGHT, TOP, BOTTOM = 405, 52, 386, 26, 156
Range = Callable[[float, int], tuple[float, float]]  # the most and least, on one side of a position
Capacity = list[tuple[float, float, float]]  # from, to, value


def _diagram(
    analysis: SimpleSpan, title: str, measure: Measure, effect: Range, limits: Sequence[Capacity]
) -> str:
    span, system = analysis.span, analysis.job.shown_in
    unit, along = kind_of(measure).unit(system), kind_of(Distance).unit(system)
    samples = []
    for start, end in pairwise(analysis.envelope.breaks):
        count = max(1, round(32 * (end - start) / span))
        places = (start + (end - start) * i / count for i in range(count))
        samples += [*((x, *effect(x, 1)) for x in places), (end, *effect(end, -1))]
    values = [0.0, *(v for _, *pair in samples for v in pair), *(v for limit in limits for _, _, v in limit)]
    low, high = min(values) * 1.08, max(values) * 1.08 or unit.size

    def at(x: float, value: float) -> tuple[float, float]:
        return LEFT + (RIGHT - LEFT) * x / span, BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low)

    canvas = Canvas(WIDTH, f"{title} against capacity")
    canvas.text(LEFT, 14, f"{title}, {unit.name}", "start", font_weight="bold")
    if any(limits):
        canvas.line((RIGHT - 76, 10), (RIGHT - 54, 10), stroke_dasharray="5 3", stroke_width=1.4)
        canvas.text(RIGHT, 14, "capacity", "end", SOFT)
    for tick in ticks(low / unit.size, high / unit.size, 5):
        canvas.line(at(0, tick * unit.size), at(span, tick * unit.size), stroke=RULE, stroke_width=0.7)
        canvas.text(
            LEFT - 5, at(0, tick * unit.size)[1] + 4, number_text(tick).replace("-", "−"), "end", SOFT
        )
    marks = ticks(0, span / along.size)
    for tick in marks:
        label = number_text(tick) + (f" {along.name}" if tick == marks[-1] else "")
        canvas.text(at(tick * along.size, 0)[0], BOTTOM + 16, label, fill=SOFT)
    upper, lower = (
        [at(x, max(most, 0)) for x, most, _ in samples],
        [at(x, min(least, 0)) for x, _, least in samples],
    )
    canvas.shape([*upper, *reversed(lower)], ACCENT_WASH, stroke=ACCENT, stroke_width=1.2, fill_opacity=0.8)
    canvas.line(at(0, 0), at(span, 0), stroke=INK, stroke_width=0.8)
    for limit in filter(None, limits):
        steps = [at(x, value) for start, end, value in limit for x in (start, end)]
        canvas.line(*steps, stroke_dasharray="5 3", stroke_width=1.4)
    return canvas.svg(BOTTOM + 22)


def _capacities(checks: Sequence[Check], id_: str, forces: Mapping[str, float]) -> dict[str, float]:
    """The force that each place could take. A rule that compares stresses is scaled to the force."""
    found = {}
    for check in checks:
        if check.id == id_ and check.place in forces and check.capacity is not None:
            if check.rule.measure in (Force, Moment):
                found[check.place] = check.capacity
            elif check.demand:
                scaled = abs(forces[check.place]) * check.capacity / check.demand
                found[check.place] = min(scaled, found.get(check.place, scaled))
    return found


def _moment_capacity(analysis: SimpleSpan, checks: Sequence[Check], sign: int) -> Capacity:
    """The section's strength at the peak moment, or a lower one between braces."""
    cuts = {cut.place: cut.moment for cut in analysis.cuts if (cut.moment >= 0) == (sign > 0)}
    if not (section := list(_capacities(checks, "bending", cuts).values())):
        return []
    segments = [each for each in analysis.segments if each.moment * sign > 0]
    buckling = _capacities(checks, "lateral_buckling", {each.place: each.moment for each in segments})
    between = {each.extent: buckling[each.place] for each in segments if each.place in buckling}
    bays = pairwise(analysis.braces(sign) or [0.0, analysis.span])
    return [(*bay, sign * min(section[0], between.get(bay, section[0]))) for bay in bays]


def envelopes(analysis: SimpleSpan, checks: Sequence[Check]) -> tuple[str, str]:
    strengths = _capacities(checks, "shear", {panel.place: panel.shear for panel in analysis.panels})
    panels = [
        (*panel.extent, strengths[panel.place])
        for panel in analysis.panels
        if panel.extent and panel.place in strengths
    ]
    both_ways = [panels, [(start, end, -value) for start, end, value in panels]]
    moments = [_moment_capacity(analysis, checks, sign) for sign in (1, -1)]
    return (
        _diagram(analysis, "Shear", Force, analysis.envelope.shears, both_ways),
        _diagram(analysis, "Moment (sagging +)", Moment, lambda x, _: analysis.envelope.moments(x), moments),
    )
