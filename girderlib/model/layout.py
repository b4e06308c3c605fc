"""Stiffeners that are each right on their own, but cannot stand together."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from girderlib.calc.units import System
from girderlib.model.fields import COINCIDE, MOST_POSITIONS
from girderlib.model.table import Problem
from girderlib.model.tables import DiagonalStiffeners, LongitudinalStiffeners, Stiffeners, listing, placed

TOO_MANY = f"number more than {MOST_POSITIONS}, the limit; use fewer"


def _overlaps(flats: list[tuple[float, float]]) -> list[float]:
    """Where flats, each a position and a thickness, run into the next."""
    return [
        x
        for (x, thickness), (next_x, next_thickness) in pairwise(sorted(flats))
        if next_x - x <= COINCIDE or next_x - x < (thickness + next_thickness) / 2
    ]


def transverse(
    groups: Sequence[Stiffeners], diagonals: Sequence[DiagonalStiffeners], span: float, system: System
) -> Iterator[Problem]:
    if any(count > MOST_POSITIONS for count in accumulate(len(group.positions(span)) for group in groups)):
        yield "stiffeners", TOO_MANY
        return
    # Where a spacing meets another stiffener the two are one, but two that are listed are a mistake.
    listed = [(x, group.size.thickness) for group in groups for x in group.at or ()]
    kept = [(x, group.size.thickness) for x, group in placed(groups, span)]
    if crowded := _overlaps(listed) + _overlaps(kept):
        yield "stiffeners", f"overlap at {listing(crowded, system)}; move one or remove it"
    if outermost := [x for x, thickness in kept if min(x, span - x) < thickness]:
        remedy = "give a support's own as stiffener under [supports]"
        yield "stiffeners", f"stand on a support at {listing(outermost, system)}; {remedy}"
    yield from _diagonal(diagonals, [0.0, *(x for x, _ in kept), span], system)


def _diagonal(groups: Sequence[DiagonalStiffeners], bounds: list[float], system: System) -> Iterator[Problem]:
    panels: dict[int, list[float]] = {}
    between = []
    for x in (x for group in groups for x in group.at):
        after = bisect_left(bounds, x - COINCIDE)
        if bounds[after] - x <= COINCIDE:
            between.append(x)
        else:
            panels.setdefault(after, []).append(x)
    if between:
        where = listing(between, system)
        yield (
            "diagonal_stiffeners",
            f"stand on a stiffener or support at {where}; give a position inside the panel",
        )
    if shared := [x for positions in panels.values() if len(positions) > 1 for x in positions]:
        yield "diagonal_stiffeners", f"share a panel at {listing(shared, system)}; keep one in each"


def longitudinal(groups: Sequence[LongitudinalStiffeners], depth: float) -> Iterator[Problem]:
    for y in _overlaps([(group.level * depth, group.size.thickness) for group in groups]):
        yield (
            "longitudinal_stiffeners",
            f"overlap at level {y / depth:g}; keep one, with sides = 2 for a pair",
        )
