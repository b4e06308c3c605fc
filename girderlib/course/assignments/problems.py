"""A student's problem, drawn from the seed and their id alone."""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations
from typing import Any, NamedTuple, TypeVar

from girderlib import api
from girderlib.calc.errors import Fault, InputError, NoDesign
from girderlib.codes import CODES
from girderlib.codes.face import Code
from girderlib.course.assignments.roster import same_id
from girderlib.files.jobs import Job

Choice = TypeVar("Choice")

ID_PREFIX = "Student "  # a job's `project` is this and the id
ATTEMPTS = 20
YIELD_STRESSES = (250, 290, 350)  # each code's nearest grades are set


class Ranges(NamedTuple):
    """Round numbers in one system of units. Each scale is (step, its unit), and each range counts steps."""

    along: tuple[float, str]
    spans: range
    udl: tuple[float, str]
    force: tuple[float, str]
    depth: tuple[float, str]
    depth_steps_in_one_along: float
    details: tuple[str, str, str, str]  # bearing of a load, of a support, end projection, least web


RANGES = {
    "SI": Ranges(
        (0.5, "m"),
        range(32, 65),
        (1, "kN/m"),
        (10, "kN"),
        (100, "mm"),
        5,
        ("200 mm", "300 mm", "200 mm", "8 mm"),
    ),
    "US": Ranges(
        (1, "ft"),
        range(52, 105),
        (0.05, "kip/ft"),
        (2, "kip"),
        (4, "in"),
        3,
        ("8 in", "12 in", "8 in", "5/16 in"),
    ),
}
UDLS = {"dead": range(15, 41), "live": range(20, 51)}
POINTS = {"dead": range(6, 21), "live": range(10, 31)}
SPAN_OVER_DEPTH = range(11, 17)


def designing_code(name: str) -> str:
    """The code's own spelling of its name, if it can design."""
    try:
        code = Job(code=name, span="1 m", steel={"fy": "250 MPa", "fu": "410 MPa"}).code
    except InputError as error:
        raise InputError(Fault("--code", error.faults[0].message)) from None
    able = [each for each, rules in CODES.items() if type(rules).screen is not Code.screen]
    if code not in able:
        raise InputError(Fault("--code", f"{code} cannot design a girder; use one of {', '.join(able)}"))
    return code


def drawn(seed: int, id_: str, code: str, attempt: int = 0) -> Job:
    """Every problem has two cross-beams, so that each student has the same amount of work."""

    def pick(what: str, choices: Sequence[Choice]) -> Choice:
        # A hash, because `random` may change between versions of Python.
        digest = hashlib.sha256(json.dumps([seed, same_id(id_), attempt, what]).encode()).digest()
        return choices[int.from_bytes(digest, "big") % len(choices)]

    def amount(steps: int, scale: tuple[float, str]) -> str:
        return f"{steps * scale[0]:g} {scale[1]}"

    units = "US" if code.startswith("AISC") else "SI"
    ranges = RANGES[units]
    span, bays = pick("span", ranges.spans), pick("bays", (3, 4, 5))
    frames = [amount(span * n // bays + pick(f"frame {n}", (-1, 0, 1)), ranges.along) for n in range(1, bays)]
    under_load, at_support, projection, least_web = ranges.details
    loads: list[dict[str, Any]] = [
        {"kind": kind, "udl": amount(pick(f"{kind} udl", steps), ranges.udl)} for kind, steps in UDLS.items()
    ]
    for number, at in enumerate(pick("beams", list(combinations(frames, 2)))):
        for kind, steps in POINTS.items():
            force = amount(pick(f"{kind} point {number}", steps), ranges.force)
            loads.append({"kind": kind, "point": force, "at": at, "bearing": under_load})
    depth = round(span * ranges.depth_steps_in_one_along / pick("depth", SPAN_OVER_DEPTH))
    return Job(
        format=1,
        title="Plate girder assignment",
        project=ID_PREFIX + id_,
        code=code,
        units=units,
        span=amount(span, ranges.along),
        steel=CODES[code].nearest_grade(pick("steel", YIELD_STRESSES)).name,
        bracing=pick("bracing", ("continuous", frames, frames)),
        loads=loads,
        supports={"bearing": at_support, "end_projection": projection, "twist_held": True},
        design={"max_depth": amount(depth, ranges.depth), "min_web_thickness": least_web},
    )


def solvable(seed: int, id_: str, code: str) -> tuple[Job, Job]:
    """The first of the student's problems that has a design, and that design."""
    for attempt in range(ATTEMPTS):
        problem = drawn(seed, id_, code, attempt)
        with suppress(NoDesign):
            return problem, api.design(problem).job
    raise InputError(Fault("--seed", f'gives "{id_}" no problem that {code} can solve; use another'))
