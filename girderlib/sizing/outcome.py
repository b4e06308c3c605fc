"""The best girder, how sure that is, and the girders near it that may be better to build."""

from contextlib import suppress
from functools import cached_property

from girderlib.calc.errors import InputError
from girderlib.calc.quantities import write_size
from girderlib.codes.face import Calculation, Code
from girderlib.model.job import Description
from girderlib.sizing.relief import explained
from girderlib.sizing.search import Found, Progress, Search, Wish
from girderlib.sizing.trial import Trial, trial_section

DEPTHS = (0.6, 0.75, 0.9, 1.1, 1.25)  # of the best web's depth
COUNTS = (0.75, 0.5, 0.25, 0)  # of its intermediate stiffeners


class Outcome:
    def __init__(self, job: Description, code: Code, progress: Progress | None = None) -> None:
        self.search = search = Search(job, code, progress)
        if (best := search.best()) is None:
            raise explained(search)
        self.best, self.checks = best, search.checks
        doubts = {
            "stiffener positions are placed by a rule, not tried in every way": (
                job.design.intermediate_stiffeners and not (job.design.equal_spacing or job.stiffeners)
            ),
            "not every choice of stiffeners under the point loads is tried": search.stiffening.loads,
            "a panel's strength depends on its flanges and neighbours": (
                (search.screen.uses_field or search.screen.flanges_help)
                and (job.design.intermediate_stiffeners or job.stiffeners)
            ),
            "unequal flanges are screened as equal ones": search.stock.unequal,
            "given forces do not say where stiffeners stand": job.forces,
            "the search passed over some girders to end in good time": search.skipped,
        }
        self.doubts = [reason for reason, holds in doubts.items() if holds]  # why it is not proven the best

    def _distinct(self, wishes: list[Wish]) -> list[Found]:
        found = [self.best, *filter(None, map(self.search.best, dict.fromkeys(wishes)))]
        return list({each.proposal: each for each in found}.values())

    @cached_property
    def by_count(self) -> list[Found]:
        """The best girders with fewer stiffeners, fewest first."""
        most = self.best.proposal.intermediates
        wishes = [Wish(most_intermediates=int(share * most)) for share in COUNTS] if most else []
        return sorted(self._distinct(wishes), key=lambda each: each.proposal.intermediates)

    @cached_property
    def by_depth(self) -> list[Found]:
        """The best girders of other depths, shallowest first."""
        stocked, best = sorted(set(self.search.stock.webs.width.tolist())), self.best.proposal.web.width
        depths = [min(stocked, key=lambda depth: abs(depth - share * best)) for share in DEPTHS]
        return sorted(
            self._distinct([Wish(depth) for depth in depths if depth != best]),
            key=lambda each: each.proposal.web,
        )

    @property
    def alternatives(self) -> list[Found]:
        """The best girder, then those with fewer stiffeners, then those of other depths."""
        every = [self.best, *reversed(self.by_count), *self.by_depth]
        return list({each.proposal: each for each in every}.values())

    @cached_property
    def trial(self) -> tuple[Trial, Calculation | None] | None:
        """The trial section, checked with the best stiffeners if any make it pass, or else with none."""
        job, code = self.search.job, self.search.code
        if (trial := trial_section(self.search)) is None:
            return None
        plates = {"web": write_size(*trial.web, job.units), "flanges": write_size(*trial.flange, job.units)}
        with suppress(InputError):  # a trial that is no girder, for a load too small or too large
            tried = job.replace(section={**plates, "top_flange": None, "bottom_flange": None})
            found = Search(tried, code).best()
            return trial, found.calculation if found else code.check(tried)
        return trial, None
