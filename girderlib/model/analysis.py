"""From a job to the places that a code checks, whether it gives loads or forces."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Distance, kind_of
from girderlib.model import tables
from girderlib.model.beam import Load, Point, Uniform
from girderlib.model.fields import COINCIDE
from girderlib.model.girder import End, Girder
from girderlib.model.job import Description
from girderlib.model.loading import Case, Envelope, Factors, with_self_weight
from girderlib.model.places import Cut, Panel, Segment, Station
from girderlib.model.steel import GRAVITY

FLANGES = {1: "Top", -1: "Bottom"}  # the one compressed by a moment of this sign


def _outward(end: End) -> float:
    """The web outside a support that is its own: to the girder's end, or halfway to an end post."""
    return abs(end.post.at - end.x) / 2 if end.post else end.projection


def _push_and_pull(most: float, least: float) -> tuple[float, float]:
    return max(0.0, most), max(0.0, -least)


def _greatest(value: Callable[[float], float], start: float, end: float, steps: int) -> float:
    """Where a smooth function peaks."""
    for _ in range(8):  # each round looks closer at the best of the last
        step = (end - start) / steps
        best = max((*(start + step * i for i in range(steps)), end), key=value)
        start, end, steps = max(start, best - step), min(end, best + step), 8
    return best


class Analysis:
    """What a code may know of the forces. `envelope` and `service` are None where the job gives forces."""

    cuts: list[Cut]
    panels: list[Panel]
    segments: list[Segment]
    stations: list[Station]
    envelope: Envelope | None = None
    service: Envelope | None = None
    self_weight = 0.0
    flange_load = 0.0  # the largest factored uniform load that reaches the web through a flange

    def __init__(self, job: Description, girder: Girder) -> None:
        self.job, self.girder, self.section = job, girder, girder.section
        self.legs: dict[
            Station | None, float
        ] = {}  # the code notes each weld's size here; None is the flanges'

    def bracing(self, sign: int) -> str | float | tuple[float, ...]:
        return self.job.bracing if sign > 0 else self.job.bottom_bracing

    def worst_cut(
        self, sign: int, ratio: Callable[[float, float], float], kinks: Sequence[float] = ()
    ) -> Cut | None:
        """Where `ratio(moment, shear)` is greatest along the span, if that can be known.

        `kinks` are the shears at which the ratio steps or bends: a peak there is too sharp for a search to find.
        """
        return None


class GivenForces(Analysis):
    def __init__(self, job: Description, girder: Girder) -> None:
        super().__init__(job, girder)
        self.cuts, self.panels, self.segments, self.stations = [], [], [], []
        names = [forces.name for forces in job.forces]
        for number, forces in enumerate(job.forces, 1):
            distinct = forces.name and names.count(forces.name) == 1
            self._add(forces.name if distinct else f"{forces.name or 'Forces'} ({number})", forces)

    def _add(self, place: str, forces: tables.Forces) -> None:
        girder, moment, shear = self.girder, forces.moment, abs(forces.shear)
        ends = girder.ends if self.job.supports.left or self.job.supports.right else girder.ends[:1]
        touched = ends if forces.panel == "end" else ()
        panel = Panel(place, None, None, girder.spacing, shear, max(0.0, moment), min(0.0, moment), touched)
        self.cuts.append(Cut(place, None, moment, shear))
        self.panels.append(panel)
        if moment and (bracing := self.bracing(1 if moment > 0 else -1)) != "continuous":
            if isinstance(bracing, float):
                self.segments.append(Segment(place, None, None, bracing, moment, (), effective=True))
            else:  # a span is not an effective length: its ends and the load's level still count
                self.segments.append(Segment(place, None, None, girder.span or 0.0, moment, girder.ends))
        room = (girder.spacing or girder.span or 2 * self.section.depth) / 2
        for stiffener in girder.stiffeners:
            self.stations.append(Station(place, None, stiffener, (panel,), (room, room), self.section.top))
        for end in ends if forces.reaction is not None else ():
            name = f"{place}, {end.side} support" if len(ends) > 1 else f"{place}, support"
            station = Station(name, None, end.stiffener, (panel,), (_outward(end), room), self.section.bottom)
            station.push, station.pull = _push_and_pull(forces.reaction or 0.0, forces.reaction or 0.0)
            station.bearing, station.rotation_held, station.end = end.bearing, end.rotation_held, end
            self.stations.append(station)


class SimpleSpan(Analysis):
    envelope: Envelope

    def __init__(
        self, job: Description, girder: Girder, strength: Sequence[Factors], service: Sequence[Factors]
    ) -> None:
        super().__init__(job, girder)
        self.span = span = girder.span or 0.0
        self._bounds = [0.0, *(each.at for each in girder.stiffeners), span]
        self._points: dict[float, list[tables.Load]] = {}
        self.cases = self._cases()
        real = (girder.mass or 0.0) * GRAVITY / span
        self.self_weight = real if job.self_weight is True else float(job.self_weight)
        weighed = with_self_weight(self.cases, self.self_weight, span)
        self.envelope = Envelope(span, weighed, strength, job.pattern_live)
        if all(case.kind != "factored" for case in self.cases):
            self.service = Envelope(span, self.cases, service, job.pattern_live)
        self.flange_load = self.envelope.greatest_intensity(without=self.self_weight)
        self.cuts = list(self._cuts())
        self.panels = [self._panel(number, *pair) for number, pair in enumerate(pairwise(self._bounds), 1)]
        self.segments = [each for sign in FLANGES for each in self._segments(sign)]
        self.stations = [each for x in sorted({*self._bounds, *self._points}) for each in self._stations(x)]

    def _cases(self) -> dict[Case, list[Load]]:
        cases: dict[Case, list[Load]] = {}
        spellings: dict[str, str] = {}
        for load in self.job.loads:
            loads = cases.setdefault(
                Case(load.kind, spellings.setdefault(load.case.casefold(), load.case)), []
            )
            if load.udl is not None:
                loads.append(Uniform(load.udl, *load.extent(self.span)))
            elif load.point is not None and load.at is not None:
                x = next((x for x in (*self._bounds, *self._points) if abs(x - load.at) <= COINCIDE), load.at)
                self._points.setdefault(x, []).append(load)
                loads.append(Point(load.point, x))
        return cases

    def _at(self, x: float) -> str:
        return show(x, Distance, self.job.shown_in)

    def _between(self, start: float, end: float) -> str:
        return f"{number_text(start / kind_of(Distance).unit(self.job.shown_in).size)} to {self._at(end)}"

    def _cut(self, name: str, x: float, moment: float) -> Cut:
        shear = max(self.envelope.shear(x, side) for side in (1, -1))
        return Cut(f"{name} at {self._at(x)}", x, moment, shear)

    def _cuts(self) -> Iterator[Cut]:
        sagging, hogging = (self.envelope.greatest_moment(sign, 0.0, self.span) for sign in FLANGES)
        if sagging.moment or not hogging.moment:
            yield self._cut("Sagging", sagging.x, sagging.moment)
        if hogging.moment:
            yield self._cut("Hogging", hogging.x, hogging.moment)

    def _crossings(self, start: float, end: float, levels: Sequence[float]) -> Iterator[float]:
        """Just where the shear exceeds each level. Between breaks it is convex, so it rises from one low point."""

        def shear(x: float) -> float:
            return self.envelope.shear(x, -1 if x == end else 1)

        if passed := [(x, level) for x in (start, end) for level in levels if shear(x) > level]:
            lowest = _greatest(lambda x: -shear(x), start, end, 4)
        for above, level in passed:
            if shear(below := lowest) < level:
                for _ in range(40):
                    middle = (above + below) / 2
                    above, below = (middle, below) if shear(middle) > level * (1 + 1e-7) else (above, middle)
                yield above

    def worst_cut(
        self, sign: int, ratio: Callable[[float, float], float], kinks: Sequence[float] = ()
    ) -> Cut:
        def moment(x: float) -> float:
            return sign * max(0.0, sign * self.envelope.moments(x)[sign < 0])

        def at(x: float) -> float:
            return ratio(moment(x), max(self.envelope.shear(x, side) for side in (1, -1)))

        breaks = self.envelope.breaks
        bounds = sorted({*breaks, *(x for pair in pairwise(breaks) for x in self._crossings(*pair, kinks))})
        candidates = [
            _greatest(at, start, end, max(4, math.ceil(48 * (end - start) / self.span)))
            for start, end in pairwise(bounds)
        ]
        x = max(candidates, key=lambda x: round(at(x), 9))
        return self._cut("Sagging with shear" if sign > 0 else "Hogging with shear", x, moment(x))

    def _panel(self, number: int, start: float, end: float) -> Panel:
        girder = self.girder
        shear, x = self.envelope.greatest_shear(start, end)
        sagging, hogging = (self.envelope.greatest_moment(sign, start, end).moment for sign in FLANGES)
        name = f"Panel {number}, {self._between(start, end)}" if girder.stiffeners else "Whole web"
        spacing = round(end - start, 6) if girder.stiffeners else None
        ends = tuple(each for each in girder.ends if each.x in (start, end))
        diagonal = next((each for each in girder.diagonals if start < each.at < end), None)
        return Panel(name, x, (start, end), spacing, shear, sagging, hogging, ends, diagonal)

    def braces(self, sign: int) -> list[float]:
        """Where a flange is held sideways, supports included. Empty if it is held throughout."""
        match self.bracing(sign):
            case "continuous":
                return []
            case float(spacing):
                return tables.equal_bays(0.0, self.span, spacing)
            case tuple(positions):
                return sorted({0.0, *positions, self.span})
        return [0.0, self.span]

    def _segments(self, sign: int) -> Iterator[Segment]:
        bracing = self.bracing(sign)
        for start, end in pairwise(self.braces(sign)):
            if (peak := self.envelope.greatest_moment(sign, start, end)).moment:
                # A spacing that does not divide the span leaves the braces' places open: any bay may be that long.
                length = min(bracing, self.span) if isinstance(bracing, float) else 0.0
                name = f"{FLANGES[sign]} flange, {self._between(start, end)}"
                ends = tuple(each for each in self.girder.ends if each.x in (start, end))
                yield Segment(name, peak.x, (start, end), max(length, end - start), peak.moment, ends)

    def _support(self, end: End, panels: tuple[Panel, ...]) -> Station:
        inward = (self.span - self._bounds[-2] if end.x else self._bounds[1]) / 2
        name, room = f"{end.side.title()} support", (_outward(end), inward)
        station = Station(name, end.x, end.stiffener, panels, room, self.section.bottom, end=end)
        station.push, station.pull = _push_and_pull(*self.envelope.reactions(end.x > 0))
        station.bearing, station.rotation_held = end.bearing, end.rotation_held
        return station

    def _stations(self, x: float) -> Iterator[Station]:
        bounds, (left, right), loads = self._bounds, self.girder.ends, self._points.get(x, [])
        before, after = bisect_left(bounds, x) - 1, bisect_right(bounds, x)
        panels = tuple(self.panels[max(before, 0) : after])
        side = -1 if self.job.load_level == "bottom" else 1
        if end := left if x == 0 else right if x == self.span else None:
            support = self._support(end, panels)
            # A load over a support enters through the top flange, with a bearing and a restraint of its own.
            over = loads if side > 0 else []
            if over and end.stiffener:
                support.bearing = min(end.bearing, *(load.bearing for load in over))
                support.rotation_held &= all(load.rotation_held for load in over)
            yield support
            if end.stiffener or not over:
                return
            stiffener, room = None, support.room
        else:
            stiffener = self.girder.stiffeners[before] if len(panels) == 2 else None
            room = (x - bounds[before]) / 2, (bounds[after] - x) / 2
        name = f"{'Stiffener' if stiffener else 'Load'} at {self._at(x)}"
        station = Station(name, x, stiffener, panels, room, self.section.flanges(side)[0])
        if loads:
            station.push, station.pull = _push_and_pull(*self.envelope.point_loads(x))[::side]
            station.bearing = min(load.bearing for load in loads)
            station.rotation_held = all(load.rotation_held for load in loads)
            braces = self.braces(side)
            station.braced = not braces or any(abs(brace - x) <= COINCIDE for brace in braces)
        yield station
