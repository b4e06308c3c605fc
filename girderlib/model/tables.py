"""The tables inside a job. Their values are floats in N and mm."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from girderlib.calc import units
from girderlib.calc.figures import show
from girderlib.calc.quantities import write_size
from girderlib.model import fields
from girderlib.model.fields import COINCIDE, Context, Flag, PlateSize, Position, Size, Text, one_of, quantity
from girderlib.model.table import Problem, Table, exactly_one, only_with

LoadKind = Literal["dead", "live", "wind", "factored"]


def equal_bays(start: float, end: float, spacing: float) -> list[float]:
    """The ends of the fewest equal bays that are no longer than the spacing."""
    count = max(1, math.ceil((end - start - COINCIDE) / spacing))
    return [start, *(round(start + (end - start) * i / count, 6) for i in range(1, count)), end]


def listing(positions: Iterable[float], system: units.System) -> str:
    """The first few positions, for a message."""
    shown = [show(x, units.Distance, system) for x in sorted(set(positions))]
    return ", ".join(shown[:5]) + (f" and {len(shown) - 5} more" if len(shown) > 5 else "")


class Stretch(Table):
    """A table that may cover only part of the span."""

    reserved: ClassVar = {
        "start": 'is not a key here; did you mean "from"?',
        "end": 'is not a key here; did you mean "to"?',
    }
    start: Position | None = Field(None, alias="from")
    end: Position | None = Field(None, alias="to")

    def extent(self, span: float) -> tuple[float, float]:
        return self.start or 0.0, span if self.end is None else self.end

    def problems(self, context: Context) -> Iterator[Problem]:
        if not self.has("start", "end"):
            return
        start, end = self.extent(context["span"] or math.inf)
        if end - start <= COINCIDE:
            first, last = (show(x, units.Distance, context["units"]) for x in (start, end))
            remedy = 'measure both from the left support, with "to" beyond "from"'
            yield "from" if self.end is None else "to", f"leaves no length from {first} to {last}; {remedy}"


class Steel(Table):
    examples: ClassVar = {"fy": '"250 MPa"', "fu": '"410 MPa"'}
    fy: fields.Strength
    fu: fields.Strength

    def problems(self, context: Context) -> Iterator[Problem]:
        if self.has("fy", "fu") and self.fu < self.fy:
            fu, fy = (show(stress, units.Stress, context["units"]) for stress in (self.fu, self.fy))
            yield "fu", f"{fu} is below fy, {fy}; give the tensile strength as fu and the yield stress as fy"


class Load(Stretch):
    """Unfactored, unless its kind is factored. Positive is downward."""

    examples: ClassVar = {"kind": '"dead" (or live, wind, factored)'}
    kind: Annotated[LoadKind, one_of("dead", "live", "wind", "factored")]
    case: Text = ""
    udl: fields.LineLoad | None = None
    point: fields.Force | None = None
    at: Position | None = None
    bearing: fields.Detail = 0.0
    rotation_held: Flag = False

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Context) -> Iterator[Problem]:
        yield from exactly_one(given, "udl", "point", '"30 kN/m"')
        yield from only_with(given, "point", "at", "bearing", "rotation_held")
        yield from only_with(given, "udl", "from", "to")
        if "point" in given and "at" not in given:
            yield "at", 'is missing; say where the point load stands, as in at = "7 m"'


class Forces(Table):
    """Factored forces at one position, from another program. Hogging is negative."""

    examples: ClassVar = {"moment": '"2500 kNm"', "shear": '"800 kN"'}
    name: Text = ""
    moment: fields.Moment
    shear: fields.Force
    reaction: fields.Force | None = None
    panel: Annotated[Literal["end", "inner"], one_of("end", "inner")] = "end"


class Plates(Table):
    """A job that is to be designed may leave out the web or the flanges."""

    web: PlateSize | None = None
    flanges: PlateSize | None = None
    top_flange: PlateSize | None = None
    bottom_flange: PlateSize | None = None

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Context) -> Iterator[Problem]:
        named = [key for key in ("top_flange", "bottom_flange") if key in given]
        if "flanges" in given:
            yield from (
                (key, "cannot stand beside flanges; give flanges, or both top and bottom") for key in named
            )
        elif len(named) == 1:
            missing = "bottom_flange" if named == ["top_flange"] else "top_flange"
            yield missing, f'is missing; add it, as in {missing} = "610 x 50"'

    def problems(self, context: Context) -> Iterator[Problem]:
        for key in ("flanges", "top_flange", "bottom_flange"):
            flange: Size | None = getattr(self, key) if self.has("web", key) else None
            if flange and self.web and flange.width <= self.web.thickness:
                width, web = (
                    show(x, units.Length, context["units"]) for x in (flange.width, self.web.thickness)
                )
                yield key, f"{width} wide is no wider than the web is thick, {web}; widen the flange"


class EndPost(Table):
    examples: ClassVar = {"size": '"200 x 16"', "distance": '"300 mm"'}
    size: PlateSize
    distance: Annotated[float, quantity(units.Length, 20, 5_000)]


def _read_stiffener(value: Any, context: Context) -> Size | str:
    return "none" if fields.is_word(value, "none") else fields.read_plate(value, context)


def _write_stiffener(size: Size | str, system: units.System) -> str:
    return size if isinstance(size, str) else write_size(size.width, size.thickness, system)


class Support(Table):
    stiffener: Annotated[Size | str | None, fields.field(_read_stiffener, _write_stiffener)] = None
    bearing: fields.Detail | None = None
    end_projection: fields.Detail | None = None
    rotation_held: Flag | None = None
    twist_held: Flag | None = None
    end_post: EndPost | None = None
    weld: fields.WeldLeg | None = None


class Supports(Support):
    left: Support | None = None
    right: Support | None = None

    def value(self, side: str, key: str) -> Any:
        """The key at one end, whose own table overrides the common one."""
        own = getattr(getattr(self, side), key, None)
        return getattr(self, key) if own is None else own

    def problems(self, context: Context) -> Iterator[Problem]:
        bare = [
            side
            for side in ("left", "right")
            if self.has(side, "stiffener", "end_post")
            and self.value(side, "end_post")
            and not isinstance(self.value(side, "stiffener"), Size)
        ]
        if bare:
            where = "both ends" if len(bare) == 2 else f"the {bare[0]} end"
            remedy = "give one, or put the post only under the end that has one"
            yield "stiffener", f"is missing at {where}, and an end post stands outside a stiffener; {remedy}"


class Stiffeners(Stretch):
    examples: ClassVar = {"size": '"130 x 12"'}
    size: PlateSize
    at: fields.Positions | None = None
    spacing: fields.Spacing | None = None
    sides: fields.Sides = 2
    weld: fields.WeldLeg | None = None

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Context) -> Iterator[Problem]:
        if not context["forces"]:
            yield from exactly_one(given, "at", "spacing", '["2.5 m", "5 m"]')
            yield from only_with(given, "spacing", "from", "to")
        elif stray := [key for key in ("at", "from", "to") if key in given]:
            yield from ((key, "has no meaning with [[forces]]; give only a spacing") for key in stray)
        elif "spacing" not in given:
            yield "spacing", 'is missing; add it, as in spacing = "2.5 m"'

    def problems(self, context: Context) -> Iterator[Problem]:
        yield from super().problems(context)
        if not (self.has("at") and self.at):
            return
        if self.at[0] == 0 or self.at[-1] == context["span"]:
            yield "at", "puts a stiffener on a support; give that one as stiffener under [supports]"
        thickness = self.size.thickness if self.has("size") else COINCIDE
        if crowded := [first for first, second in pairwise(self.at) if second - first < thickness]:
            yield "at", f"puts two stiffeners at {listing(crowded, context['units'])}; keep one"

    def positions(self, span: float) -> tuple[float, ...]:
        if self.spacing is None:
            return self.at or ()
        return tuple(x for x in equal_bays(*self.extent(span), self.spacing) if 0 < x < span)


def placed(groups: Iterable[Stiffeners], span: float) -> list[tuple[float, Stiffeners]]:
    """Each position with its group. Where two meet, a listed one stays, or else the larger."""

    def rank(group: Stiffeners) -> tuple[bool, float]:
        return group.at is not None, group.sides * group.size.width * group.size.thickness

    kept: list[tuple[float, Stiffeners]] = []
    every = [(x, group) for group in groups for x in group.positions(span)]
    for x, group in sorted(every, key=lambda pair: pair[0]):
        if not kept or x - kept[-1][0] > COINCIDE:
            kept.append((x, group))
        elif rank(group) > rank(kept[-1][1]):
            kept[-1] = x, group
    return kept


class LongitudinalStiffeners(Table):
    examples: ClassVar = {"size": '"120 x 10"', "level": "0.2"}
    size: PlateSize
    level: Annotated[float, quantity(units.Ratio, 0.02, 0.98)]  # share of the web depth below the top flange
    sides: fields.Sides = 1


class DiagonalStiffeners(Table):
    """A pair along the compression diagonal of each panel that holds one of the positions."""

    examples: ClassVar = {"size": '"120 x 12"', "at": '["1 m"]'}
    size: PlateSize
    at: fields.Positions


class Welds(Table):
    flange: fields.WeldLeg | None = None
    stiffener: fields.WeldLeg | None = None
    site: Flag = False
    fu: fields.Strength | None = None
    flange_run: Annotated[float, quantity(units.Length, 1, 5_000)] | None = None
    flange_gap: Annotated[float, quantity(units.Length, 1, 5_000)] | None = None
    stiffener_run: Annotated[float, quantity(units.Length, 1, 5_000)] | None = None
    stiffener_gap: Annotated[float, quantity(units.Length, 1, 5_000)] | None = None

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Context) -> Iterator[Problem]:
        for weld in ("flange", "stiffener"):
            yield from only_with(given, f"{weld}_run", f"{weld}_gap")
            yield from only_with(given, f"{weld}_gap", f"{weld}_run")


def _read_thicknesses(value: Any, context: Context) -> tuple[float, ...]:
    if not isinstance(value, list | tuple) or not 0 < len(value) <= 200:
        raise ValueError("is not a list of up to 200 thicknesses; write it like [8, 10, 12]")
    try:
        return tuple(
            sorted({fields.reader(units.Length, 1, 300, bare=True)(each, context) for each in value})
        )
    except ValueError as problem:
        raise ValueError(f"holds a thickness that {problem}") from None


def _write_thicknesses(thicknesses: tuple[float, ...], system: units.System) -> list[str]:
    return [fields.writer(units.Length)(each, system) for each in thicknesses]


Price = Annotated[float, quantity(units.Ratio, 0, 1e12)]


class Design(Table):
    """The stock, limits and objective of the search."""

    intermediate_stiffeners: Flag = True
    equal_spacing: Flag = False
    one_stiffener_size: Flag = False
    stiffener_sides: fields.Sides = 2
    max_depth: fields.Depth | None = None
    min_web_thickness: Annotated[float, quantity(units.Length, 1, 300, bare=True)] | None = None
    min_flange_width: fields.Depth | None = None
    max_flange_width: fields.Depth | None = None
    thicknesses: Annotated[tuple[float, ...], fields.field(_read_thicknesses, _write_thicknesses)] | None = (
        None
    )
    depth_step: Annotated[float, quantity(units.Length, 1, 2_000)] | None = None
    width_step: Annotated[float, quantity(units.Length, 1, 2_000)] | None = None
    outstand_step: Annotated[float, quantity(units.Length, 2, 200)] | None = None
    objective: Annotated[Literal["mass", "cost"], one_of("mass", "cost")] = "mass"
    price_per_kg: Price | None = None
    price_per_stiffener: Price = 0.0
    price_per_weld_metre: Price = 0.0

    def problems(self, context: Context) -> Iterator[Problem]:
        if self.has("min_flange_width", "max_flange_width") and (self.min_flange_width or 0) > (
            self.max_flange_width or math.inf
        ):
            yield "min_flange_width", "is above max_flange_width; swap them"
        if self.has("objective", "price_per_kg") and self.objective == "cost" and not self.price_per_kg:
            yield (
                "price_per_kg",
                "is needed for the least cost; give a price above zero, as in price_per_kg = 1.8",
            )
        priced = [key for key in self.model_fields_set if key.startswith("price")]
        if self.has("objective") and priced and "objective" not in self.model_fields_set:
            yield (
                "objective",
                'is missing beside the prices; write objective = "cost", or "mass" to ignore them',
            )
