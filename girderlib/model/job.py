"""A job: everything that describes one girder. A subclass says which design codes exist."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal, Protocol, Self

from pydantic import Field, ValidationError

from girderlib.calc.errors import InputError
from girderlib.calc.figures import show
from girderlib.calc.units import Distance, System
from girderlib.model import fields, tables
from girderlib.model.fields import Context, Flag, Text, choose, field, fold, one_of
from girderlib.model.options import Options
from girderlib.model.steel import Grade
from girderlib.model.table import Problem, Table, faults

FORMAT = 1
MOST_LOADS = 1000
MOST_CASES = 8


class Vocabulary(Protocol):
    """What a design code adds to the words of a job."""

    edition: str
    grades: Mapping[str, Grade]
    options: type[Options]


def _read_format(value: Any, context: Context) -> int:
    if str(value).strip() == str(FORMAT):
        return FORMAT
    if type(value) is int and value > FORMAT:
        raise ValueError(f"is newer than this girderlib, which reads format {FORMAT}; upgrade girderlib")
    raise ValueError(f"is not a known format; write format = {FORMAT}")


def _read_steel(value: Any, context: Context) -> str | tables.Steel:
    if isinstance(value, Mapping | tables.Steel):
        return tables.Steel.model_validate(value, context=context)
    if code := context["code"]:
        return choose(value, code.grades)
    return str(value)


def _read_options(value: Any, context: Context) -> Any:
    return context["code"].options.model_validate(value, context=context) if context["code"] else value


def _write_table(value: Any, system: System) -> Any:
    return (
        value.model_dump(context={"units": system}, exclude_defaults=True)
        if isinstance(value, Table)
        else value
    )


SteelChoice = Annotated[str | tables.Steel, field(_read_steel, _write_table)]
Units = Annotated[System, one_of("SI", "US")]


class Description(Table):
    reserved: ClassVar = dict.fromkeys(
        ("spans", "overhang", "segments"),
        "is not covered: the girder is one simply supported span of one section; for others, give [[forces]]",
    )
    examples: ClassVar = {"steel": '"E250"'}
    codes: ClassVar[Mapping[str, Vocabulary]]

    format: Annotated[int, field(_read_format)] = FORMAT
    title: Text = ""
    project: Text = ""
    author: Text = ""
    checker: Text = ""
    code: Annotated[str, field(lambda value, context: context["read code"](value))] = "IS 800"
    units: Units = "SI"
    display_units: Units | None = None
    span: fields.Span | None = None
    steel: SteelChoice
    web_steel: SteelChoice | None = None
    stiffener_steel: SteelChoice | None = None
    bracing: fields.Bracing = "ends"
    bottom_bracing: fields.Bracing = "ends"
    load_level: Annotated[Literal["top", "centre", "bottom"], one_of("top", "centre", "bottom")] = "top"
    self_weight: fields.SelfWeight = True
    pattern_live: Flag = True
    loads: tuple[tables.Load, ...] = Field((), max_length=MOST_LOADS)
    forces: tuple[tables.Forces, ...] = Field((), max_length=MOST_LOADS)
    section: tables.Plates | None = None
    supports: tables.Supports = tables.Supports.model_construct()
    stiffeners: tuple[tables.Stiffeners, ...] = Field((), max_length=fields.MOST_POSITIONS)
    longitudinal_stiffeners: tuple[tables.LongitudinalStiffeners, ...] = Field((), max_length=8)
    diagonal_stiffeners: tuple[tables.DiagonalStiffeners, ...] = Field((), max_length=fields.MOST_POSITIONS)
    welds: tables.Welds = tables.Welds.model_construct()
    options: Annotated[Any, field(_read_options, _write_table)]
    design: tables.Design = tables.Design.model_construct()

    def __init__(self, /, **keys: Any) -> None:
        context = {"units": "SI", "span": None, "code": None, "forces": False}
        try:
            self.__pydantic_validator__.validate_python(keys, self_instance=self, context=context)
        except ValidationError as error:
            raise InputError(*faults(error)) from None

    __init__.__pydantic_base_init__ = True  # type: ignore[attr-defined]  # or validation would call it again

    @classmethod
    def _read_code(cls, value: Any) -> str:
        with suppress(ValueError):
            return choose(value, cls.codes)
        # "IS 800:2007", as a record prints it, names the code too.
        editions = {fold(code.edition): name for name, code in cls.codes.items()}
        return editions.get(fold(str(value))) or choose(value, cls.codes)

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Any) -> Iterator[Problem]:
        # A fault in one of these is reported by its own field.
        with suppress(ValueError):
            context["units"] = choose(given.get("units", "SI"), ("SI", "US"))
        with suppress(ValueError):
            context["code"] = cls.codes[cls._read_code(given.get("code", "IS 800"))]
        with suppress(ValueError):
            context["span"] = fields.reader(Distance, 500, fields.LONGEST_SPAN)(given.get("span"), context)
        context["read code"], context["forces"] = cls._read_code, bool(given.get("forces"))
        given.setdefault("options", {})
        if fields.is_word(given.get("load_level"), "center"):
            given["load_level"] = "centre"
        if not context["forces"] and "span" not in given:
            yield "span", 'is missing; add it, as in span = "20 m"'
        if context["forces"] and given.get("loads"):
            yield "forces", "cannot stand beside loads; give [[loads]] or [[forces]]"

    def problems(self, context: Context) -> Iterator[Problem]:
        if len({(load.kind, load.case.casefold()) for load in self.loads}) > MOST_CASES:
            yield (
                "loads",
                f"make more than {MOST_CASES} load cases; give the same case name to those that act together",
            )
        yield from self._problems_with_forces() if self.forces else self._problems_with_stiffeners()

    def _problems_with_forces(self) -> Iterator[Problem]:
        for key, sign, flange in (("bracing", 1, "top"), ("bottom_bracing", -1, "bottom")):
            bracing = getattr(self, key)
            unknown = key not in self.model_fields_set or (bracing == "ends" and self.span is None)
            if isinstance(bracing, tuple) or (
                unknown and any(sign * each.moment > 0 for each in self.forces)
            ):
                yield (
                    key,
                    f'must give the effective length of the {flange} flange, such as "6 m", or "continuous"',
                )
        if len(self.stiffeners) > 1:
            yield "stiffeners", "has more than one group, and [[forces]] have no positions; keep one"
        if self.diagonal_stiffeners:
            yield "diagonal_stiffeners", "need positions, which [[forces]] do not have; remove them"

    def _problems_with_stiffeners(self) -> Iterator[Problem]:
        placed: list[tuple[float, float, bool]] = []
        for group in self.stiffeners:
            placed += [
                (x, group.size.thickness, group.at is not None) for x in group.positions(self.span or 0)
            ]
            if len(placed) > fields.MOST_POSITIONS:
                yield "stiffeners", f"number more than {fields.MOST_POSITIONS}; use fewer"
                return
        for (x, thickness, listed), (next_x, next_thickness, next_listed) in pairwise(sorted(placed)):
            # Where a spacing meets another stiffener, the two are one.
            shared = next_x - x <= fields.COINCIDE and not (listed and next_listed)
            if not shared and next_x - x < (thickness + next_thickness) / 2:
                yield "stiffeners", f"overlap at {show(x, Distance, self.units)}; move one or remove it"

    @property
    def shown_in(self) -> System:
        return self.display_units or self.units

    def to_dict(self) -> dict[str, Any]:
        """The keys of a job file, with every unit spelled out. Defaults that were not given are left out."""
        keys = self.model_dump(context={"units": self.units}, exclude_unset=True, exclude_none=True)
        listed = {key: list(value) if isinstance(value, tuple) else value for key, value in keys.items()}
        return {key: value for key, value in listed.items() if value not in ({}, [])}

    def replace(self, **keys: Any) -> Self:
        """A copy with these keys changed. A table is merged with the old one, and None removes a key."""

        def merged(old: Any, new: Any) -> Any:
            if not (isinstance(old, Mapping) and isinstance(new, Mapping)):
                return new
            spelled = {fold(key): key for key in old}
            renamed = {spelled.get(fold(key), key): value for key, value in new.items()}
            return {**old, **{key: merged(old.get(key), value) for key, value in renamed.items()}}

        return type(self)(**merged(self.to_dict(), keys))
