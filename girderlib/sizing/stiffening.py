"""The ways to stiffen a section that the code's screen allows, with the lightest flats for each."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from girderlib.codes.screen import Array, Plates, Screen, Sections, push, shear, within
from girderlib.codes.shared.flats import b_fit
from girderlib.model.fields import Size
from girderlib.model.girder import placed_stiffeners
from girderlib.model.job import Description
from girderlib.model.places import Station
from girderlib.sizing.demands import LENIENCY, Demands, LeastForces, Profile
from girderlib.sizing.layouts import SHORTEST, Panels
from girderlib.sizing.proposal import Group, open_ends
from girderlib.sizing.stock import Stock

STEP = 1.03  # by which a panel may be stronger than a shorter one, since the rules have steps
Layout = tuple[tuple[float, ...], tuple[float, ...]]  # stiffeners under loads, and intermediate ones


def _supports(forces: LeastForces) -> Iterator[tuple[Station, Array]]:
    """Each support with its reaction. Where given forces have none, it is taken to be the shear."""
    analysis = forces.analysis
    stations = [each for each in analysis.stations if each.end]
    yield from ((each, push(forces, each)) for each in stations)
    for end in () if stations else analysis.girder.ends:
        room, flange = (end.projection, math.inf), analysis.section.bottom
        yield (
            Station("", None, None, (), room, flange, 0.0, 0.0, end.bearing, end.rotation_held, end),
            shear(forces),
        )


class Stiffening:
    def __init__(self, job: Description, screen: Screen, stock: Stock, demands: Demands) -> None:
        self.job, self.screen, self.stock, self.demands = job, screen, stock, demands
        self.sides, self._open = job.design.stiffener_sides, open_ends(job)
        self._areas = stock.flats.width * stock.flats.thickness
        self._sizes = [
            Size(*each)
            for each in zip(stock.flats.width.tolist(), stock.flats.thickness.tolist(), strict=True)
        ]
        stations = demands.at_rung(0).stations if not job.forces else []
        self._given = [each.x or 0.0 for each in stations if each.stiffener and not each.end]
        self.loads = [
            each
            for each in stations
            if each.load and not (each.stiffener or each.end) and 0 < (each.x or 0) < stock.length
        ]

    def _fit(self, sections: Sections, flats: Plates) -> Array:
        return within(flats.width, b_fit(sections.b_f, sections.t_w))

    def suit_given_ends(self, sections: Sections, areas: Array) -> Array:
        """Which sections may do with the end stiffeners, or the bare ends, that the job gives."""
        forces, met = LeastForces(self.demands, areas), np.ones(len(areas), bool)
        for station, load in _supports(forces):
            assert station.end
            given = self.job.supports.value(station.end.side, "stiffener")
            if given is None or not station.place:
                continue
            if isinstance(given, Size):
                flats = self.stock.as_flats([given])
                met &= self.screen.loaded(sections, flats, station, load, forces)
                met &= self.stock.unequal | self._fit(sections, flats)
            else:
                met &= self.screen.bare(sections, station, load)
        return met

    def ends(self, sections: Sections, areas: Array) -> tuple[Array, Array]:
        """For a column of sections: which may have their open ends bare, and which flats may serve there."""
        forces, flats = LeastForces(self.demands, areas), self.stock.flats
        bare, serving, seen = np.ones((len(areas), 1), bool), self._fit(sections, flats), []
        for station, load in _supports(forces):
            assert station.end
            held = station.rotation_held, station.end.twist_held
            alike = station.bearing, station.room[0], held, np.round(load).tolist()
            if station.end.side in self._open and (alike not in seen or forces.analysis.segments):
                seen.append(alike)
                bare &= self.screen.bare(sections, station, load)
                serving &= self.screen.loaded(sections, flats, station, load, forces)
        return bare[:, 0], serving

    def ends_cost(self, depth: float, bare: Array, serving: Array) -> Array:
        lightest = np.where(serving.any(axis=1), self._areas[serving.argmax(axis=1)], np.inf)
        return len(self._open) * np.where(bare, 0.0, self.stock.stiffener_cost(lightest, depth, 2))

    def _choices(
        self, serving: Array, depth: float, count: int, sides: int, every: bool = True
    ) -> tuple[tuple[Size | None, float], ...]:
        indices = np.flatnonzero(serving)[: None if every else 1]
        costs = count * self.stock.stiffener_cost(self._areas[indices], depth, sides)
        return tuple(zip([self._sizes[i] for i in indices], costs.tolist(), strict=True))

    def end_groups(self, depth: float, bare: bool, serving: Array) -> tuple[Group, ...]:
        choices = ((None, 0.0),) * bare + self._choices(serving, depth, len(self._open), 2)
        return (Group("ends", (), 2, choices),) if self._open else ()

    def _arrangements(
        self, section: Sections, profile: Profile, loaded: tuple[float, ...]
    ) -> Iterator[tuple[float, ...]]:
        job, screen, length = self.job, self.screen, self.stock.length
        bounds = sorted({0.0, *self._given, *loaded, length})
        if job.stiffeners and (job.forces or job.diagonal_stiffeners):
            yield ()  # all is given, and only the check can judge it
            return
        if len(bounds) == 2 and within(profile.shear.max(), screen.panel(section, None, 0.0, True, False)):
            yield ()
            return
        free = job.design.intermediate_stiffeners and not job.stiffeners
        for field in (True, False) if screen.uses_field else (False,):
            if not free and len(bounds) == 2:
                return
            panels = Panels(screen, section, profile, bounds, self.stock.position_step, field)
            if len(bounds) > 2 and panels.hold(bounds):
                yield ()
            elif free:
                ways = (True,) if job.design.equal_spacing or job.forces else (True, False)
                yield from filter(None, map(panels.divided, ways))

    def layouts(self, section: Sections, area: float, profile: Profile) -> list[Layout]:
        forces = LeastForces(self.demands, area)
        needed = tuple(
            each.x or 0.0 for each in self.loads if not self.screen.bare(section, each, push(forces, each))
        )
        sets = dict.fromkeys([needed, tuple(each.x or 0.0 for each in self.loads)])
        return list(
            dict.fromkeys(
                (loaded, plain) for loaded in sets for plain in self._arrangements(section, profile, loaded)
            )
        )

    def groups(
        self, section: Sections, area: float, profile: Profile, layout: Layout, exact: bool
    ) -> tuple[Group, ...] | None:
        """The sizes for a layout, or None if a stiffener has none. Unless `exact`, the flanges set no limit."""
        (loaded, plain), flats, depth = layout, self.stock.flats, float(section.d)
        if not (loaded or plain):
            return ()
        bounds = sorted({0.0, *self._given, *loaded, *plain, self.stock.length})
        lengths = np.round(np.diff(bounds), 6)
        shears = np.array(
            [profile.greatest(profile.shear, start, np.array(end)) for start, end in pairwise(bounds)]
        )

        def beside(positions: tuple[float, ...], sides: int) -> Array:
            """A row for each position: the flats that suit the shorter panel beside it, or both."""
            after = np.searchsorted(bounds, positions)
            shorter = (after - (lengths[after - 1] <= lengths[after]))[:, None]
            panels = np.array([after - 1, after])[..., None] if self.screen.both_panels else shorter[None]
            serving = self.screen.intermediate(
                section, flats, sides, lengths[panels], shears[panels] * LENIENCY
            ).all(axis=0)
            return serving & self._fit(section, flats) if exact else serving

        groups, forces = [], LeastForces(self.demands, area)
        if plain:
            serving, one_size = (
                beside(plain, self.sides),
                self.job.design.one_stiffener_size or self.job.forces,
            )
            lightest = np.zeros(len(plain)) if one_size else serving.argmax(axis=1)
            for alike in (lightest == each for each in np.unique(lightest)):
                choices = self._choices(
                    serving[alike].all(axis=0), depth, int(alike.sum()), self.sides, exact
                )
                groups.append(
                    Group("intermediate", tuple(np.array(plain)[alike].tolist()), self.sides, choices)
                )
        for station in self.loads:
            if (x := station.x or 0.0) in loaded:
                serving = beside((x,), 2)[0] & self.screen.loaded(
                    section, flats, station, push(forces, station), forces
                )
                groups.append(Group("load", (x,), 2, self._choices(serving, depth, 1, 2, exact)))
        return tuple(groups) if all(group.choices for group in groups) else None

    def _suit_given_stiffeners(self, sections: Sections) -> Array:
        """Which of a column of webs may do with the job's own stiffeners. More would only ask more of them."""
        job, screen, met = self.job, self.screen, np.ones(len(sections.d), bool)
        if job.forces:
            if not (spacing := self.demands.at_rung(0).girder.spacing):
                return met
            strength = screen.panel(sections, spacing, 0.0, False, screen.uses_field)[:, 0] * STEP
            met &= within(shear(LeastForces(self.demands, self.stock.web_areas)), strength)
            beside = [(job.stiffeners[0], spacing)]
        else:
            placed = placed_stiffeners(job)
            panels = np.diff([0.0, *(x for x, _ in placed), self.stock.length])
            beside = [(group, min(panels[i : i + 2])) for i, (_, group) in enumerate(placed)]
        # The screen knows only the job's common weld.
        for size, sides, length in {(g.size, g.sides, round(c, 6)) for g, c in beside if not g.weld}:
            met &= screen.intermediate(sections, self.stock.as_flats([size]), sides, length, 0.0)[:, 0]
        return met

    def possible_webs(self) -> Array:
        """Which webs might carry the shear, with the most helpful flanges and spacing."""
        stock, job = self.stock, self.job
        if not (len(stock.web_areas) and len(stock.flange_areas)):
            return np.ones(len(stock.web_areas), bool)
        sections = Sections(stock.webs[:, None], stock.flanges[-1])
        if job.stiffeners:
            # A given web is left to the check, which says what is wrong with it.
            return self._suit_given_stiffeners(sections) | (len(stock.web_areas) == 1)
        strength = self.screen.panel(sections, None, 0.0, True, False)[:, 0]
        if job.design.intermediate_stiffeners or self.loads:
            lengths = sections.d * np.array([SHORTEST, 0.5, 0.73, 1.0, 1.5])
            strength = np.maximum(
                strength,
                self.screen.panel(sections, lengths, 0.0, False, self.screen.uses_field).max(axis=1) * STEP,
            )
        return within(shear(LeastForces(self.demands, stock.web_areas)), strength)
