"""A girder that the search puts to the check, and its keys in a job."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from girderlib.calc.quantities import write_quantity, write_size
from girderlib.calc.units import Distance, Length
from girderlib.model.analysis import Analysis
from girderlib.model.fields import Size, write_positions
from girderlib.model.job import Description
from girderlib.model.places import Station

SIDES = ("left", "right")


def open_ends(job: Description) -> list[str]:
    """The supports whose stiffener the job leaves to the design."""
    return [side for side in SIDES if job.supports.value(side, "stiffener") is None]


class Group(NamedTuple):
    """Stiffeners that share a size. `choices` are the sizes not yet ruled out, each with its cost."""

    role: Literal["ends", "load", "intermediate"]
    positions: tuple[float, ...]
    sides: int
    choices: tuple[tuple[Size | None, float], ...]

    @property
    def size(self) -> Size | None:
        return self.choices[0][0]


@dataclass(frozen=True)
class Proposal:
    web: Size
    flange: Size
    plates_cost: float
    groups: tuple[Group, ...]
    attempts: int = 0

    @property
    def cost(self) -> float:
        return self.plates_cost + sum(group.choices[0][1] for group in self.groups)

    @property
    def intermediates(self) -> int:
        return sum(len(group.positions) for group in self.groups if group.role == "intermediate")

    def group_at(self, station: Station, job: Description) -> Group | None:
        """The group whose size decides what happens at a station."""
        if station.end:
            roles = ("ends",) if station.end.side in open_ends(job) else ()
            return next((group for group in self.groups if group.role in roles), None)
        inner = (group for group in self.groups if group.role != "ends")
        return next(
            (g for g in inner if station.x is None or any(abs(station.x - x) <= 1 for x in g.positions)), None
        )

    def with_choices(self, changed: Mapping[Group, tuple[tuple[Size | None, float], ...]]) -> "Proposal":
        groups = tuple(group._replace(choices=changed.get(group, group.choices)) for group in self.groups)
        return replace(self, groups=groups, attempts=self.attempts + 1)

    def additions(self, job: Description, checked: Analysis | None = None) -> dict[str, Any]:
        """The keys to add to the job. The welds are among them once a check has sized them."""
        system, given, keys = job.units, job.section, dict[str, Any]()
        plates = {"web": self.web} if not (given and given.web) else {}
        plates |= {"flanges": self.flange} if not (given and (given.flanges or given.top_flange)) else {}
        keys["section"] = {key: write_size(*size, system) for key, size in plates.items()}

        legs: dict[Group | None, float] = {}  # None: the stiffeners that the job gives
        for station, leg in checked.legs.items() if checked else ():
            if station and station.stiffener and not station.stiffener.weld:
                group = self.group_at(station, job)
                legs[group] = max(legs.get(group, 0.0), leg)
        common = legs.get(None) or min(legs.values(), default=0.0)
        welds = {
            "flange": 0.0 if job.welds.flange or not checked else checked.legs.get(None, 0.0),
            "stiffener": common,
        }
        keys["welds"] = {key: write_quantity(leg, Length, system) for key, leg in welds.items() if leg}

        alike: dict[tuple[Any, ...], list[float]] = {}
        for group in self.groups:
            entry: dict[str, Any] = (
                {"weld": write_quantity(legs[group], Length, system)}
                if legs.get(group, common) != common
                else {}
            )
            if group.size and group.role == "ends":
                entry = {"stiffener": write_size(*group.size, system), **entry}
                keys["supports"] = entry if len(open_ends(job)) == 2 else {open_ends(job)[0]: entry}
            elif group.size:
                entry |= {"sides": 1} if group.sides == 1 else {}
                alike.setdefault((write_size(*group.size, system), *entry.items()), []).extend(
                    group.positions
                )
        keys["stiffeners"] = [
            {"size": size, **_where(job, sorted(at)), **dict(more)} for (size, *more), at in alike.items()
        ]
        return {key: value for key, value in keys.items() if value}


def _where(job: Description, positions: list[float]) -> dict[str, Any]:
    if job.forces:
        return {"spacing": write_quantity(positions[0], Distance, job.units)}
    return {"at": write_positions(positions, job.units)}


def completed(job: Description, additions: Mapping[str, Any]) -> Any:
    """The job with a proposal's keys, read as any other job is."""
    stiffeners = (
        [*job.to_dict().get("stiffeners", []), *additions.get("stiffeners", [])] if job.stiffeners else None
    )
    return job.replace(**{**additions, **({"stiffeners": stiffeners} if stiffeners else {})})
