"""What a student may choose, and their girder under the problem as it was set."""

from collections.abc import Iterator, Mapping
from typing import Any

from girderlib import api
from girderlib.calc.check import Check, Rule, governing
from girderlib.calc.figures import ratio_text, show
from girderlib.calc.units import Length, Mass
from girderlib.files.jobs import Job
from girderlib.model.fields import unquoted

_AT_AN_END = {"stiffener": True, "weld": True}
_WELDS = ("flange", "stiffener", "flange_run", "flange_gap", "stiffener_run", "stiffener_gap")
# A list of what is taken, not of what is barred, so that a key added to the format later is no loophole.
CHOICES: Mapping[str, Any] = {
    **dict.fromkeys(("section", "stiffeners", "longitudinal_stiffeners", "diagonal_stiffeners"), True),
    "supports": {**_AT_AN_END, "left": _AT_AN_END, "right": _AT_AN_END},
    "welds": dict.fromkeys(_WELDS, True),
}
_HARMLESS = ("format", "title", "project", "author", "checker", "units", "display_units", "design")

DEPTH = Rule("max_depth", "Depth limit", "", Length, ("D", "D_max"), "", "detailing")
WEB = Rule("min_web_thickness", "Least web thickness", "", Length, ("t_min", "t_w"), "", "detailing")
LIMITS = (DEPTH, WEB)  # their ids are keys of [design]


def _taken(keys: Mapping[str, Any], allowed: Mapping[str, Any]) -> dict[str, Any]:
    taken = {
        key: value if allowed[key] is True else _taken(value, allowed[key])
        for key, value in keys.items()
        if key in allowed
    }
    return {key: value for key, value in taken.items() if value != {}}


def choices(job: Job) -> dict[str, Any]:
    """The keys of a job that are the student's to choose, with their units spelled out."""
    return _taken(job.to_dict(), CHOICES)


def _conditions(job: Job, units: str) -> dict[str, Any]:
    """Every value that bears on a check, defaults included, however the file puts it."""
    keys = job.model_dump(context={"units": units})
    keys["options"] = job.options.model_dump()
    keys["loads"] = sorted(map(repr, keys["loads"]))
    ends = [keys["supports"].pop(side) or {} for side in ("left", "right")]
    for key, common in keys["supports"].items():
        left, right = (common if end.get(key) is None else end[key] for end in ends)
        keys["supports"][key] = (left or None) if (left or None) == (right or None) else [left, right]
    for table in ("supports", "welds", "options"):
        chosen = CHOICES.get(table, ())
        keys |= {f"{table}.{key}": value for key, value in keys.pop(table).items() if key not in chosen}
    keys |= {f"design.{rule.id}": keys["design"][rule.id] for rule in LIMITS}
    return {key: value for key, value in keys.items() if key not in (*_HARMLESS, *CHOICES)}


def changes(problem: Job, handed_in: Job) -> Iterator[str]:
    """Each condition of the problem that the student's file gives otherwise."""
    set_, given = (_conditions(job, problem.units) for job in (problem, handed_in))
    for key, value in given.items():
        left_out = key.startswith("design.") and value is None  # a check does not need the limits
        follows = key.startswith("options.") and handed_in.code != problem.code
        if value == set_.get(key) or left_out or follows:
            continue
        simple = all(isinstance(each, str | int | float) for each in (value, set_.get(key)))
        yield f"{key} ({unquoted(value)}, not {unquoted(set_[key])})" if simple else key


def checks_of(result: api.Result) -> list[Check]:
    """The code's checks, and the problem's own limits, which an ordinary check does not apply."""
    section, limits = api.record_of(result).analysis.section, result.job.design
    checks = list(result.checks)
    if limits.max_depth:
        checks.append(Check(DEPTH, section.depth, limits.max_depth))
    if limits.min_web_thickness:
        checks.append(Check(WEB, limits.min_web_thickness, section.web.thickness))
    return checks


def verdict(girder: Job) -> str:
    """For the student's notebook: what marking will find."""
    result = api.check(girder)
    worst, mass = governing(checks_of(result)), show(result.mass_kg or 0.0, Mass, girder.shown_in)
    word = "PASS" if worst.ok else "FAIL"
    return f"{word}. {worst.title} governs at {ratio_text(worst.ratio, worst.ok)}. Mass {mass}."
