"""The plates that a design may use, and what they cost."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from girderlib.calc.errors import Fault, InputError
from girderlib.codes.face import Code
from girderlib.codes.screen import Array, Plates
from girderlib.model.girder import steel_of
from girderlib.model.job import Description
from girderlib.model.steel import DENSITY, Grade

MOST_SECTIONS = 20_000_000
INCH = 25.4
_THICKNESSES = {
    "SI": (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63),
    "US": tuple(
        round(n * INCH / 16, 9) for n in (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40)
    ),
}
# Steps of web depth, flange width and stiffener outstand, and of a stiffener's position.
_STEPS = {"SI": (50.0, 10.0, 10.0, 10.0), "US": (2 * INCH, INCH, INCH / 2, INCH / 2)}
SHALLOWEST, DEEPEST, NARROWEST, WIDEST, SHORTEST_FLAT = 200.0, 5000.0, 100.0, 1500.0, 40.0
NOMINAL_LENGTH = 12_000.0  # over which girders are compared, if given forces come without a span


def _count(low: float, high: float, step: float) -> range:
    return range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)


def _plates(sizes: Iterable[tuple[float, float]], grade: Grade) -> Plates:
    """Lightest first; of equal ones, the thicker."""
    width, thickness = np.array(list(sizes), dtype=float).reshape(-1, 2).T
    order = np.lexsort((-thickness, np.round(width * thickness, 6)))
    bands = np.array(grade.bands)[np.searchsorted([band[0] for band in grade.bands], thickness[order])]
    return Plates(width[order], thickness[order], bands[:, 1], bands[:, 2])


def _grid(counts: range, step: float, thicknesses: Sequence[float]) -> Iterable[tuple[float, float]]:
    widths = [round(count * step, 9) for count in counts]
    return ((width, thickness) for thickness in thicknesses for width in widths if width >= 2 * thickness)


class Stock:
    def __init__(self, job: Description, code: Code) -> None:
        limits, given = job.design, job.section
        self.length = job.span or NOMINAL_LENGTH
        depth_step, width_step, flat_step, self.position_step = _STEPS[job.units]
        self.depth_step = depth_step = limits.depth_step or depth_step
        self.width_step = width_step = limits.width_step or width_step
        self.flat_step = limits.outstand_step or flat_step
        choices = job.web_steel, job.steel, job.stiffener_steel
        web_steel, flange_steel, self._flat_steel = (
            steel_of(job, each, lambda name: code.grade(name, job.options)) for each in choices
        )
        thickest = min(steel.bands[-1][0] for steel in (web_steel, flange_steel, self._flat_steel))
        self.thicknesses = [
            each for each in limits.thicknesses or _THICKNESSES[job.units] if each <= thickest
        ]

        self.max_depth = limits.max_depth or math.inf
        deepest = limits.max_depth or min(DEEPEST, max(2 * SHALLOWEST, (job.span or math.inf) / 3))
        depths = _count(min(SHALLOWEST, deepest / 2), deepest, depth_step)
        widest = limits.max_flange_width or max(WIDEST, limits.min_flange_width or 0.0)
        widths = _count(limits.min_flange_width or min(NARROWEST, widest / 2), widest, width_step)
        web = given and given.web
        flanges = (
            [
                each
                for each in (given.flanges or given.top_flange, given.flanges or given.bottom_flange)
                if each
            ]
            if given
            else []
        )
        count = len(self.thicknesses)
        self.size = (1 if web else len(depths) * count) * (1 if flanges else len(widths) * count)
        if self.size > MOST_SECTIONS:
            problem = f"gives {self.size:,} sections to search, and the limit is {MOST_SECTIONS:,}"
            raise InputError(
                Fault("design", f"{problem}; use fewer thicknesses, larger steps or tighter limits")
            )

        for_webs = [each for each in self.thicknesses if each >= (limits.min_web_thickness or 0.0)]
        self.webs = _plates([web] if web else _grid(depths, depth_step, for_webs), web_steel)
        # Of unequal flanges, the narrower stands for both until the check.
        self.flanges = _plates(
            [min(flanges)] if flanges else _grid(widths, width_step, self.thicknesses), flange_steel
        )
        self.unequal, self._all_given = len(set(flanges)) > 1, bool(web and flanges)
        self._flange_depths = (
            np.array([sum(each.thickness for each in flanges)]) if flanges else 2 * self.flanges.thickness
        )
        self.web_areas = self.webs.width * self.webs.thickness
        both = sum(each.width * each.thickness for each in flanges)
        self.flange_areas = np.array([both]) if flanges else 2 * self.flanges.width * self.flanges.thickness
        outstands = _count(
            min(SHORTEST_FLAT, widest / 4),
            max([widest, *(each.width for each in flanges)]) / 2,
            self.flat_step,
        )
        # No code allows a flat more slender than this.
        self.flats = self.as_flats(
            size for size in _grid(outstands, self.flat_step, self.thicknesses) if size[0] <= 25 * size[1]
        )

        by_cost = limits.objective == "cost"
        self._per_kg = (limits.price_per_kg or 0.0) if by_cost else 1.0
        self._per_stiffener = limits.price_per_stiffener * by_cost
        self._per_mm_of_weld = limits.price_per_weld_metre / 1000 * by_cost

    def allows(self, webs: Array, flanges: Array) -> Array:
        """Which pairs are within the limits. Those are for what the search chooses."""
        shallow = self.webs.width[webs] + self._flange_depths[flanges] <= self.max_depth + 1e-6
        return shallow & (self.flanges.width[flanges] >= 3 * self.webs.thickness[webs]) | self._all_given

    def as_flats(self, sizes: Iterable[tuple[float, float]]) -> Plates:
        return _plates(sizes, self._flat_steel)

    def plates_cost(self, area: Array) -> Array:
        """In kg, or in money. Four fillets join the plates."""
        return self.length * (self._per_kg * DENSITY * area + 4 * self._per_mm_of_weld)

    def stiffener_cost(self, flat_area: Array, depth: Array, sides: int) -> Array:
        return self._per_stiffener + sides * depth * (
            self._per_kg * DENSITY * flat_area + 2 * self._per_mm_of_weld
        )
