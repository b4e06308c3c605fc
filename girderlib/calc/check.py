"""A check: one rule applied at one place. Every verdict is derived from these."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from girderlib.calc.units import Measure, kind_of

LIMIT = 1 + 1e-9


def at_most(value: float, limit: float) -> bool:
    """A comparison that round-off does not decide."""
    return value <= limit * LIMIT


@dataclass(frozen=True, eq=False)
class Rule:
    """What a code requires: `symbols` name the demand and the capacity, and `advice` the cure."""

    id: str
    title: str
    clause: str
    measure: Measure
    symbols: tuple[str, str]
    advice: str
    kind: Literal["strength", "service", "detailing"] = "strength"


@dataclass(slots=True)
class Check:
    """Demand against capacity, in N and mm. A part that is missing has neither."""

    rule: Rule
    demand: float | None
    capacity: float | None
    place: str = ""
    x: float | None = None

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def kind(self) -> str:
        return self.rule.kind

    @property
    def title(self) -> str:
        return self.rule.title

    @property
    def clause(self) -> str:
        return self.rule.clause

    @property
    def unit(self) -> str:
        return kind_of(self.rule.measure).inner_unit

    @property
    def ratio(self) -> float | None:
        """None where no ratio can be formed, which never passes."""
        demand, capacity = self.demand, self.capacity
        if demand is None or capacity is None or not (0 <= demand < math.inf and 0 <= capacity < math.inf):
            return None
        if not capacity:
            return None if demand else 0.0
        return demand / capacity

    @property
    def ok(self) -> bool:
        return (ratio := self.ratio) is not None and ratio <= LIMIT

    @property
    def severity(self) -> tuple[bool, bool, float]:
        """Sorts failures above passes, and passing detailing rules below everything."""
        ok = self.ok
        # Rounded, so that of two mirrored places the first governs and round-off does not choose.
        return not ok, not ok or self.kind != "detailing", round(self.ratio or 0.0, 8)

    def to_dict(self) -> dict[str, Any]:
        names = ("id", "kind", "title", "clause", "demand", "capacity", "unit", "ratio", "ok", "x", "place")
        values = {name: getattr(self, name) for name in names}
        return {n: None if isinstance(v, float) and not math.isfinite(v) else v for n, v in values.items()}

    def __repr__(self) -> str:
        ratio = "none" if self.ratio is None else f"{self.ratio:.4f}"
        return f"<Check {self.id}, {self.place or 'girder'}: ratio {ratio}, {'pass' if self.ok else 'FAIL'}>"


def governing(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.severity)


def worst_of_each(checks: Iterable[Check]) -> list[Check]:
    """For each id, in order of first appearance, the check at its worst place."""
    by_id: dict[str, list[Check]] = {}
    for check in checks:
        by_id.setdefault(check.id, []).append(check)
    return [governing(alike) for alike in by_id.values()]
