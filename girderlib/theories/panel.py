"""The web panel that a theory is applied to."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.quantities import read_quantity
from girderlib.calc.units import Length, Measure, Stress, kind_of, unit
from girderlib.model.fields import choose, quoted, within

T = TypeVar("T")
Limits = tuple[Measure, float, float]

_SIZE, _YIELD = (Length, 0.01, 1e6), (Stress, 1.0, 1e4)
_LIMITS: dict[str, Limits] = {
    **dict.fromkeys(("length", "depth", "thickness", "flange_width", "flange_thickness"), _SIZE),
    **dict.fromkeys(("fy_web", "fy_flange"), _YIELD),
    "E": (Stress, 1e3, 1e7),
    **dict.fromkeys(("cover_width", "cover_thickness"), (Length, 0.0, 1e6)),
}


def read_values(given: Mapping[str, Any], limits: Mapping[str, Limits]) -> dict[str, float]:
    """Floats in N and mm, from those or from text with a unit. Raises InputError with every fault."""
    values, faults = {}, []
    for name, (measure, low, high) in limits.items():
        try:
            value, inner = given[name], kind_of(measure).inner_unit
            bare = unit(inner) if inner and not isinstance(value, str) else None
            values[name] = within(read_quantity(value, measure, bare), low, high, measure, {"units": "SI"})
        except ValueError as problem:
            faults.append(Fault(name, f"{quoted(value)} {problem}"))
    if faults:
        raise InputError(*faults)
    return values


def chosen(field: str, value: str, choices: Mapping[str, T]) -> T:
    """One of several named things, in any letter case."""
    try:
        return choices[choose(value, choices)]
    except ValueError as problem:
        raise InputError(Fault(field, f"{quoted(value)} {problem}")) from None


@dataclass(frozen=True, kw_only=True)
class Panel:
    """A web between two transverse stiffeners and two equal flanges, each of which may have a cover plate.

    Give floats in N and mm, or text such as "50 in". `depth` is the web's, clear of the flanges.
    """

    length: float
    depth: float
    thickness: float
    flange_width: float
    flange_thickness: float
    fy_web: float
    fy_flange: float
    E: float = 200_000.0
    cover_width: float = 0.0
    cover_thickness: float = 0.0

    def __post_init__(self) -> None:
        values = vars(self)
        if not all(
            type(values[name]) is float and low <= values[name] <= high
            for name, (_, low, high) in _LIMITS.items()
        ):
            values.update(read_values(values, _LIMITS))
        faults = []
        if self.thickness >= self.depth:
            faults.append(Fault("thickness", "is not less than the depth; check both, and their units"))
        if bool(self.cover_width) != bool(self.cover_thickness):
            faults.append(Fault("cover_width", "and cover_thickness go together; give both or neither"))
        if faults:
            raise InputError(*faults)

    @property
    def aspect(self) -> float:
        return self.length / self.depth

    @property
    def slenderness(self) -> float:
        return self.depth / self.thickness
