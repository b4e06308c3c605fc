"""Best first: every step in the queue has a lower bound, so the first girder that passes the check is the best.

A band of sections is screened, then each web is stiffened, then each section's ends are sized, and then a
proposal is checked. Each of these can only raise the bound.
"""

import heapq
import itertools
import math
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from girderlib.calc.check import Check, Rule, governing
from girderlib.codes.face import Calculation, Code
from girderlib.codes.screen import Array, Sections
from girderlib.model.fields import Size
from girderlib.model.job import Description
from girderlib.sizing.demands import LENIENCY, Demands, LeastForces, weight_of
from girderlib.sizing.proposal import Group, Proposal, completed
from girderlib.sizing.stiffening import Stiffening
from girderlib.sizing.stock import Stock

BAND = 1.06  # the greatest area in a band of sections, over the least
PATIENCE = 150  # failed checks, after which the search takes longer strides
RETRIES = 8  # of one proposal with the next flats, before it takes longer strides

Progress = Callable[[float], None]
Step = Callable[[], "Iterator[tuple[float, Step]] | Found"]


class Found(NamedTuple):
    proposal: Proposal
    additions: dict[str, Any]
    job: Any
    calculation: Calculation


class Wish(NamedTuple):
    """Narrows a search, to trace a trade-off."""

    depth: float | None = None
    most_intermediates: float = np.inf


class Search:
    def __init__(self, job: Description, code: Code, progress: Progress | None = None) -> None:
        self.job, self.code, self.progress = job, code, progress or (lambda share: None)
        self.stock = Stock(job, code)
        self.demands = Demands(job, code, self.stock.length)
        self.screen = code.screen(self.demands.at_rung(0))
        self.stiffening = Stiffening(job, self.screen, self.stock, self.demands)
        self.checks, self.skipped = 0, False  # skipped: it has passed over a girder that it did not rule out
        self.obstacle: Rule | None = None  # the last rule that no section of a band could meet
        self.nearest: Check | None = None  # the least failure among the girders that were checked
        self._passed = -math.inf  # the most conditions that any section has met
        self._web_bounds: dict[int, list[tuple[int, float]]] = {}
        self._possible = self.stiffening.possible_webs()
        self._band, self._ends = cache(self._screen_band), cache(self._size_ends)
        self._proposals, self._check = cache(self._propose), cache(self._run_check)
        webs, flanges = self.stock.web_areas, self.stock.flange_areas
        self._areas = (
            [webs[0] + flanges[0], webs[-1] + flanges[-1]] if len(webs) and len(flanges) else [1.0, 0.0]
        )

    def _sections(self, webs: Any, flanges: Any) -> tuple[Sections, Array]:
        stock = self.stock
        areas = stock.web_areas[webs] + stock.flange_areas[flanges]
        return Sections(stock.webs[webs], stock.flanges[flanges]), areas

    def _least_area(self, band: int) -> float:
        return float(self._areas[0] * BAND**band * (1 - 1e-9))

    def _screen_band(self, band: int) -> dict[int, Array]:
        """The flanges that may suit each web, lightest first."""
        stock = self.stock
        first, last = (
            np.searchsorted(stock.flange_areas, self._least_area(band + i) - stock.web_areas) for i in (0, 1)
        )
        last = np.where(self._possible, last, first)
        webs = np.repeat(np.arange(len(first)), last - first)
        if not len(webs):
            return {}
        flanges = np.arange(len(webs)) + np.repeat(last - np.cumsum(last - first), last - first)
        sections, areas = self._sections(webs, flanges)
        kept = stock.allows(webs, flanges)
        for number, (rule, condition) in enumerate(() if stock.unequal else self.screen.conditions()):
            if not kept.any():
                break
            if not kept.all():
                sections, areas = self._sections(webs := webs[kept], flanges := flanges[kept])
            kept = np.broadcast_to(condition(sections, LeastForces(self.demands, areas)), areas.shape)
            if not kept.any() and number >= self._passed:
                self._passed, self.obstacle = number, rule
        if kept.any():
            self._passed, self.obstacle = math.inf, None
            kept = kept & self.stiffening.suit_given_ends(sections, areas)
        distinct, starts = np.unique(webs[kept], return_index=True)
        return dict(zip(distinct.tolist(), np.split(flanges[kept], starts[1:]), strict=False))

    def _open_band(self, wish: Wish, band: int) -> Iterator[tuple[float, Step]]:
        stock = self.stock
        for web, flanges in self._band(band).items():
            if wish.depth in (None, stock.webs.width[web]):
                bound = stock.plates_cost(stock.web_areas[web] + stock.flange_areas[flanges[0]])
                yield bound, partial(self._open_web, wish, band, web, bound)
        if (area := self._least_area(band + 1)) <= self._areas[1]:
            yield stock.plates_cost(area), partial(self._open_band, wish, band + 1)

    def _web_bound(self, wish: Wish, web: int, flange: int) -> float:
        """The least cost of a web's stiffeners, found with the lightest flanges that may suit it."""
        if web not in self._web_bounds:
            section, area = self._sections(web, flange)
            profile = self.demands.profile(weight_of(area), LENIENCY)
            ways = (
                self.stiffening.groups(section, area, profile, each, False)
                for each in self.stiffening.layouts(section, area, profile)
            )
            proposals = [
                Proposal(Size(0, 0), Size(0, 0), 0.0, groups) for groups in ways if groups is not None
            ]
            self._web_bounds[web] = [(each.intermediates, each.cost) for each in proposals]
        return min(
            (cost for count, cost in self._web_bounds[web] if count <= wish.most_intermediates),
            default=np.inf,
        )

    def _open_web(self, wish: Wish, band: int, web: int, plates: float) -> Iterator[tuple[float, Step]]:
        stiffeners = self._web_bound(wish, web, self._band(band)[web][0])
        yield plates + stiffeners, partial(self._open_flanges, wish, band, web, stiffeners)

    def _size_ends(self, band: int, web: int) -> tuple[Array, Array, Array]:
        sections, areas = self._sections(web, self._band(band)[web][:, None])
        bare, serving = self.stiffening.ends(sections, areas)
        return (
            self.stock.plates_cost(areas[:, 0]) + self.stiffening.ends_cost(sections.d, bare, serving),
            bare,
            serving,
        )

    def _open_flanges(
        self, wish: Wish, band: int, web: int, stiffeners: float
    ) -> Iterator[tuple[float, Step]]:
        for row, cost in enumerate(self._ends(band, web)[0].tolist()):
            yield cost + stiffeners, partial(self._open_section, wish, (band, web, row), 1.0)

    def _propose(self, where: tuple[int, int, int], margin: float) -> list[Proposal]:
        (band, web, row), stiffening = where, self.stiffening
        section, area = self._sections(web, self._band(band)[web][row])
        _, bare, serving = self._ends(band, web)
        ends = stiffening.end_groups(float(section.d), bool(bare[row]), serving[row])
        profile, cost = self.demands.profile(weight_of(area), margin), float(self.stock.plates_cost(area))
        ways = (
            stiffening.groups(section, area, profile, each, True)
            for each in stiffening.layouts(section, area, profile)
        )
        plates = Size(float(section.d), float(section.t_w)), Size(float(section.b_f), float(section.t_f))
        return [Proposal(*plates, cost, ends + groups) for groups in ways if groups is not None]

    def _open_section(
        self, wish: Wish, where: tuple[int, int, int], margin: float
    ) -> Iterator[tuple[float, Step]]:
        for proposal in self._proposals(where, margin):
            if proposal.intermediates <= wish.most_intermediates:
                yield proposal.cost, partial(self._try, wish, where, margin, proposal)

    def _run_check(self, proposal: Proposal) -> Calculation:
        self.checks += 1
        return self.code.check(completed(self.job, proposal.additions(self.job)))

    def _try(
        self, wish: Wish, where: tuple[int, int, int], margin: float, proposal: Proposal
    ) -> Iterator[tuple[float, Step]] | Found:
        calculation = self._check(proposal)
        if not (failed := [check for check in calculation.sheet.checks if not check.ok]):
            additions = proposal.additions(self.job, calculation.analysis)
            job = completed(self.job, additions)
            calculation = self.code.check(job)  # again, now that the welds are written
            if not (failed := [check for check in calculation.sheet.checks if not check.ok]):
                return Found(proposal, additions, job, calculation)
        worst = governing(failed)
        if self.nearest is None or (worst.ratio or np.inf) < (self.nearest.ratio or np.inf):
            self.nearest = worst
        return self._mend(wish, where, margin, proposal, calculation, failed)

    def _mend(
        self,
        wish: Wish,
        where: tuple[int, int, int],
        margin: float,
        proposal: Proposal,
        calculation: Calculation,
        failed: list[Check],
    ) -> Iterator[tuple[float, Step]]:
        """What to try after a failed check: closer stiffeners, larger flats, or nothing more on this section."""
        stations = {each.place: each for each in calculation.analysis.stations}
        bare_ends = next(
            (group for group in proposal.groups if group.role == "ends" and not group.size), None
        )
        at_fault: list[Group | None] = []
        for check in failed:
            if check.id == "shear":
                # The stiffeners' own weight was not yet known when they were placed.
                if margin < 1.05 and check.ratio:
                    yield (
                        proposal.cost,
                        partial(self._open_section, wish, where, max(margin * 1.001, check.ratio + 2e-4)),
                    )
                return
            station = stations.get(check.place)
            at_fault.append((station and proposal.group_at(station, self.job)) or bare_ends)
        choices = {group: self._next_flats(group, proposal) for group in at_fault if group}
        if None not in at_fault and all(choices.values()):
            mended = proposal.with_choices(choices)
            yield mended.cost, partial(self._try, wish, where, margin, mended)

    def _next_flats(self, group: Group, proposal: Proposal) -> Any:
        if proposal.attempts < RETRIES or not (size := group.size):
            return group.choices[1:]
        self.skipped = True
        return tuple(
            each
            for each in group.choices
            if each[0] and each[0].thickness > size.thickness and each[0].width >= size.width
        )

    def best(self, wish: Wish = Wish()) -> Found | None:  # noqa: B008 (a Wish cannot change)
        order, before, floor = itertools.count(), self.checks, 0.0
        queue: list[tuple[float, int, Step]] = [(0.0, next(order), partial(self._open_band, wish, 0))]
        least, most = (self.stock.plates_cost(max(area, 1.0)) for area in self._areas)
        while queue and self._areas[1]:
            bound, _, step = heapq.heappop(queue)
            self.progress(
                min(max(math.log(max(bound, 1e-9) / least) / math.log(1.01 * most / least), 0.0), 1.0)
            )
            if (
                getattr(step, "func", None) == self._open_section
                and (excess := self.checks - before - PATIENCE) > 0
            ):
                if bound < floor:
                    self.skipped = True
                    continue
                floor = bound * (1 + 2e-5 * excess)
            if isinstance(outcome := step(), Found):
                return outcome
            for cost, following in outcome:
                if cost < np.inf:
                    heapq.heappush(queue, (round(float(cost), 6), next(order), following))
        return None
