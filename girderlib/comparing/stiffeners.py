"""The stiffeners that each rule set demands for one web panel, found by asking its own check."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from girderlib.calc.check import Check, governing
from girderlib.calc.errors import InputError
from girderlib.calc.units import System
from girderlib.codes import CODES
from girderlib.codes.face import Calculation, Code
from girderlib.files.jobs import Job
from girderlib.model.fields import Size

LEVEL = 0.2  # of the longitudinal stiffener
# Rules that a larger flat of the same shape does not cure.
_NOT_OF_SIZE = ("outstand", "fit", "weld", "twist", "spacing", "position")


class Web(NamedTuple):
    """The forces are working loads. `proportion` is each flat's outstand over its thickness."""

    depth: float
    thickness: float
    spacing: float
    flange: Size
    fy: float
    shear: float
    moment: float
    sides: int
    proportion: float
    longitudinal: bool


class Demand(NamedTuple):
    """`size` is None, and `remark` says why, where the rule set gives none."""

    size: Size | None
    check: Check | None = None
    remark: str = ""


class Answer(NamedTuple):
    code: Code
    steel: str
    transverse: Demand
    longitudinal: Demand
    calculation: Calculation | None


def _job(name: str, web: Web, units: System) -> Job:
    code = CODES[name]
    factor = max(row.live for row in code.factors(code.options.model_construct())[0])
    keys: dict[str, Any] = {
        "section": {"web": (web.depth, web.thickness), "flanges": tuple(web.flange)},
        "forces": [
            {
                "name": "Panel",
                "panel": "inner",
                "moment": f"{factor * web.moment} Nmm",
                "shear": f"{factor * web.shear} N",
            }
        ],
        "stiffeners": [{"size": "100 x 10", "spacing": f"{web.spacing} mm", "sides": web.sides}],
        "longitudinal_stiffeners": [{"size": "100 x 10", "level": LEVEL}] * web.longitudinal,
    }
    return Job(
        code=name, steel=code.nearest_grade(web.fy).name, bracing="continuous", display_units=units, **keys
    )


def _resized(job: Job, key: str, outstand: float, proportion: float) -> Job:
    group = getattr(job, key)[0].model_copy(update={"size": Size(outstand, outstand / proportion)})
    return job.model_copy(update={key: (group,)})


def _least(job: Job, key: str, prefix: str, web: Web) -> Demand:
    """The narrowest flat, to a millimetre, that meets the rules whose ids start with the prefix."""

    def rules(outstand: float) -> list[Check]:
        with suppress(InputError):  # a flat too thick for the grade
            checks = CODES[job.code].check(_resized(job, key, outstand, web.proportion)).sheet.checks
            return [
                c
                for c in checks
                if c.id.startswith(prefix) and not any(word in c.id for word in _NOT_OF_SIZE)
            ]
        return []

    low, high = 9, round(min(web.depth / 3, 40 * web.proportion))
    if not (found := rules(high)):
        return Demand(None, remark="no rule applies")
    if not all(check.ok for check in found):
        return Demand(None, governing(found), "no flat of this shape will do")
    while high - low > 1:
        tried = rules(middle := (low + high) // 2)
        low, high, found = (
            (low, middle, tried) if tried and all(check.ok for check in tried) else (middle, high, found)
        )
    return Demand(Size(high, high / web.proportion), max(found, key=lambda check: check.ratio or 0.0))


def _answer(name: str, web: Web, units: System) -> Answer:
    code, job, demands = CODES[name], _job(name, web, units), {}
    code.check(job)  # so that a combination which it does not cover is refused in its own words
    # The longitudinal one comes first, because it loads the transverse ones.
    for key, prefix in (("longitudinal_stiffeners", "longitudinal_"), ("stiffeners", "stiffener_"))[
        not web.longitudinal :
    ]:
        demands[key] = demand = _least(job, key, prefix, web)
        job = _resized(job, key, demand.size.width, web.proportion) if demand.size else job
    return Answer(
        code,
        str(job.steel),
        demands["stiffeners"],
        demands.get("longitudinal_stiffeners", Demand(None)),
        code.check(job),
    )


def answers(web: Web, units: System = "SI") -> Iterator[Answer]:
    """A code that factors its loads takes these forces as live load."""
    for name, code in CODES.items():
        try:
            yield _answer(name, web, units)
        except InputError as refusal:
            yield Answer(
                code,
                code.nearest_grade(web.fy).name,
                Demand(None, remark=refusal.faults[0].message),
                Demand(None),
                None,
            )
