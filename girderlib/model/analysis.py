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
from girderlib.model.girder import Girder
from girderlib.model.job import Description
from girderlib.model.loading import Case, Envelope, Factors, with_self_weight
from girderlib.model.places import Cut, Panel, Segment, Station
from girderlib.model.steel import GRAVITY

FLANGES = {1: "Top", -1: "Bottom"}  # the one compressed by a moment of this sign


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

    def bracing(self, sign: int) -> str | float | tuple[float, ...]:
        return self.job.bracing if sign > 0 else self.job.bottom_bracing

    def worst_cut(self, sign: int, ratio: Callable[[float, float], float]) -> Cut | None:
        """Where `ratio(moment, shear)` is greatest along the span, if that can be known."""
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
        panel = Panel(place, None, None, girder.spacing, shear, max(moment, 0), min(moment, 0), touched)
        self.cuts.append(Cut(place, None, moment, shear))
        self.panels.append(panel)
        if moment and (bracing := self.bracing(1 if moment > 0 else -1)) != "continuous":
            length = bracing if isinstance(bracing, float) else girder.span or 0.0
            self.segments.append(Segment(place, None, None, length, moment, (), effective=True))
        room = (girder.spacing or girder.span or 2 * self.section.depth) / 2
        for stiffener in girder.stiffeners:
            self.stations.append(Station(place, None, stiffener, (panel,), (room, room), self.section.top))
        for end in ends if forces.reaction is not None else ():
            name = f"{place}, {end.side} support" if len(ends) > 1 else f"{place}, support"
            station = Station(
                name, None, end.stiffener, (panel,), (end.projection, room), self.section.bottom
            )
            station.push, station.pull = max(forces.reaction or 0.0, 0.0), max(-(forces.reaction or 0.0), 0.0)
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
        self.stations = [self._station(x) for x in sorted({*self._bounds, *self._points})]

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
        return Cut(
            f"{name} at {self._at(x)}", x, moment, shear if shear * self.span > 1e-9 * abs(moment) else 0.0
        )

    def _cuts(self) -> Iterator[Cut]:
        sagging, hogging = (self.envelope.greatest_moment(sign, 0.0, self.span) for sign in FLANGES)
        if sagging.moment or not hogging.moment:
            yield self._cut("Sagging", sagging.x, sagging.moment)
        if hogging.moment:
            yield self._cut("Hogging", hogging.x, hogging.moment)

    def worst_cut(self, sign: int, ratio: Callable[[float, float], float]) -> Cut:
        def moment(x: float) -> float:
            return sign * max(0.0, sign * self.envelope.moments(x)[sign < 0])

        def at(x: float) -> float:
            return ratio(moment(x), max(self.envelope.shear(x, side) for side in (1, -1)))

        candidates = []
        for start, end in pairwise(self.envelope.breaks):
            steps = max(2, math.ceil(48 * (end - start) / self.span))
            for _ in range(6):  # each round looks closer at the best of the last
                step = (end - start) / steps
                best = max((start + step * i for i in range(steps + 1)), key=at)
                start, end, steps = max(start, best - step), min(end, best + step), 8
            candidates.append(best)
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

    def _station(self, x: float) -> Station:
        bounds, (left, right) = self._bounds, self.girder.ends
        before, after = bisect_left(bounds, x) - 1, bisect_right(bounds, x)
        panels = tuple(self.panels[max(before, 0) : after])
        if end := left if x == 0 else right if x == self.span else None:
            inward = (bounds[1] if end is left else self.span - bounds[-2]) / 2
            name, room = f"{end.side.title()} support", (end.projection, inward)
            station = Station(name, x, end.stiffener, panels, room, self.section.bottom, end=end)
            station.bearing, station.rotation_held = end.bearing, end.rotation_held
            most, least = self.envelope.reactions(end is right)
            station.push, station.pull = max(most, 0.0), max(-least, 0.0)
            return station
        stiffener = self.girder.stiffeners[before] if len(panels) == 2 else None
        room = (x - bounds[before]) / 2, (bounds[after] - x) / 2
        side = -1 if self.job.load_level == "bottom" else 1
        name = f"{'Stiffener' if stiffener else 'Load'} at {self._at(x)}"
        station = Station(name, x, stiffener, panels, room, self.section.flanges(side)[0])
        if loads := self._points.get(x):
            most, least = self.envelope.point_loads(x)
            station.push, station.pull = (max(most, 0.0), max(-least, 0.0))[::side]
            station.bearing = min(load.bearing for load in loads)
            station.rotation_held = all(load.rotation_held for load in loads)
            braces = self.braces(side)
            station.braced = not braces or any(abs(brace - x) <= COINCIDE for brace in braces)
        return station
