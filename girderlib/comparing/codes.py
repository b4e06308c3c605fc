"""One girder carried to each current code."""

from collections.abc import Callable
from typing import Any, NamedTuple

from girderlib.calc.errors import InputError, NoDesign
from girderlib.codes import CODES
from girderlib.codes.face import Calculation
from girderlib.files.jobs import Job

STEELS = ("steel", "web_steel", "stiffener_steel")
SHARED_OPTIONS = ("tension_field", "deflection_limit", "moment_factor")
CARRYING = (
    "Each code takes its own grade with the nearest yield stress, unless the job gives the strengths. Unfactored "
    "loads are combined by each code's own factors; factored loads and given forces stay as they are. Of the "
    "options, only tension_field, deflection_limit and moment_factor are carried across."
)


class Entry(NamedTuple):
    """A girder under one code, or else the reason why there is none."""

    code: str
    job: Job | None
    calculation: Calculation | None
    refusal: str = ""


def current_codes() -> list[str]:
    return [name for name, code in CODES.items() if not code.historical]


def carried(job: Job, name: str) -> Job:
    if name == job.code:
        return job
    keys = job.to_dict()
    for key in (key for key in STEELS if isinstance(keys.get(key), str)):
        keys[key] = CODES[name].nearest_grade(CODES[job.code].grades[keys[key]].bands[0][1]).name
    options = {key: value for key, value in keys.get("options", {}).items() if key in SHARED_OPTIONS}
    changed: dict[str, Any] = {**keys, "code": name, "options": options}
    return Job(**changed)


def unsized(keys: dict[str, Any], keep: frozenset[str] = frozenset()) -> dict[str, Any]:
    """A job's keys, less what a design chooses. `keep` may hold "web", "flanges" and "stiffeners"."""

    def without(table: dict[str, Any], *dropped: str) -> dict[str, Any]:
        return {key: value for key, value in table.items() if key not in dropped}

    plates = ["web"] * ("web" not in keep) + ["flanges", "top_flange", "bottom_flange"] * (
        "flanges" not in keep
    )
    keys = keys | {"section": without(keys.get("section", {}), *plates) or None}
    keys["welds"] = without(keys.get("welds", {}), "flange", *["stiffener"] * ("stiffeners" not in keep))
    if "stiffeners" in keep:
        return keys
    supports = keys.get("supports", {})
    sides = {side: supports[side] for side in ("left", "right") if side in supports}
    if not any("end_post" in end for end in (supports, *sides.values())):  # a twin post is not designed
        bare = {side: without(end, "stiffener", "weld") or None for side, end in sides.items()}
        keys["supports"] = without(supports, "stiffener", "weld") | bare
    return without(keys, "stiffeners", "diagonal_stiffeners")


def checked(job: Job) -> list[Entry]:
    entries = []
    for name in current_codes():
        try:
            entries.append(Entry(name, moved := carried(job, name), CODES[name].check(moved)))
        except InputError as refusal:
            entries.append(Entry(name, None, None, str(refusal)))
    return entries


def designed(problem: Job, progress: Callable[[float], None] | None = None) -> list[Entry]:
    from girderlib.sizing.outcome import Outcome

    entries = []
    for name in current_codes():
        try:
            best = Outcome(carried(problem, name), CODES[name], progress).best
            entries.append(Entry(name, best.job, best.calculation))
        except (InputError, NoDesign) as refusal:
            entries.append(Entry(name, None, None, str(refusal)))
    return entries
