"""When nothing fits: the rule that binds, and the limit whose easing would help."""

from collections.abc import Iterator
from typing import Any

from girderlib.calc.errors import InputError, NoDesign
from girderlib.calc.figures import ratio_text, show
from girderlib.calc.quantities import write_quantity
from girderlib.calc.units import Length, Mass
from girderlib.model.job import Description
from girderlib.sizing.search import Found, Search

_NO_LIMIT = ("objective", "price_per_kg", "price_per_stiffener", "price_per_weld_metre")


def _binding(search: Search) -> str:
    if (check := search.nearest) is not None:
        ratio = "" if check.ratio is None else f" at {ratio_text(check.ratio, False)}"
        return f"The nearest fails {check.title.lower()} ({check.clause}){ratio}. {check.rule.advice}"
    if (rule := search.obstacle) is not None:
        return f"Every section fails {rule.title.lower()} ({rule.clause}). {rule.advice}"
    return "No web carries the shear and the reactions with the plates and stiffeners allowed."


def _easings(job: Description) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each limit that the job sets, and the change that removes it."""
    keys = job.to_dict()
    for table in ("design", "section", "welds"):
        for key, value in keys.get(table, {}).items():
            if key not in (*_NO_LIMIT, "site", "top_flange", "bottom_flange"):
                shown = (
                    str(value).lower()
                    if isinstance(value, bool)
                    else "list"
                    if isinstance(value, list)
                    else value
                )
                yield f"{table}.{key} ({shown})", {table: {key: None}}
    if "top_flange" in keys.get("section", {}):
        yield "the given flanges", {"section": {"top_flange": None, "bottom_flange": None}}
    if "stiffener" in keys.get("supports", {}) and "end_post" not in keys["supports"]:
        yield "supports.stiffener", {"supports": {"stiffener": None}}
    if job.stiffeners:
        yield "the given stiffeners", {"stiffeners": None, "diagonal_stiffeners": None}


def _again(search: Search, changes: dict[str, Any]) -> Found | None:
    try:
        return Search(search.job.replace(**changes), search.code, search.progress).best()
    except InputError:  # a key that cannot go alone, or a grid that has grown too large
        return None


def _least_depth(search: Search, enough: float) -> float:
    """Nearly the least overall depth at which a girder passes."""
    low, step = search.stock.max_depth, search.stock.position_step
    while enough - low > max(step, 0.03 * enough):
        middle = round((low + enough) / 2 / step) * step
        if found := _again(search, {"design": {"max_depth": write_quantity(round(middle, 6), Length, "SI")}}):
            enough = found.calculation.analysis.section.depth
        else:
            low = middle
    return enough


def explained(search: Search) -> NoDesign:
    system, remedies = search.job.shown_in, []
    for limit, changes in _easings(search.job):
        if found := _again(search, changes):
            girder = found.calculation.analysis.girder
            remedies.append(
                f"Without {limit}, a girder{f' of {show(girder.mass, Mass, system)}' if girder.mass else ''} passes."
            )
            if "max_depth" in limit:
                remedies.append(
                    f"A depth of {show(_least_depth(search, girder.section.depth), Length, system)} is enough."
                )
    if not remedies:
        remedies = [
            "Easing any one limit of the job is not enough: "
            "try a stronger steel, closer bracing, or larger plates in [design]."
        ]
    unsure = search.skipped or search.stock.unequal
    opening = "No girder was found that passes." if unsure else "No girder in the stock passes."
    return NoDesign(" ".join([opening, _binding(search), *remedies]))
