"""A job: everything that describes one girder. A subclass says which design codes exist."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Annotated, Any, ClassVar, Literal, Protocol, Self

from pydantic import Field, ValidationError

from girderlib.calc.errors import InputError
from girderlib.calc.units import Distance, System
from girderlib.model import fields, layout, tables
from girderlib.model.fields import Context, Flag, Text, choose, field, fold, one_of, unquoted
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
    number = unquoted(value).removesuffix(".0")
    if number == str(FORMAT):
        return FORMAT
    if number.isdecimal() and int(number) > FORMAT:
        raise ValueError(f"is newer than this girderlib, which reads format {FORMAT}; upgrade girderlib")
    raise ValueError(f"is not a known format; write format = {FORMAT}")


def _read_steel(value: Any, context: Context) -> str | tables.Steel:
    if isinstance(value, Mapping | tables.Steel):
        return tables.Steel.model_validate(value, context=context)
    if code := context["code"]:
        return choose(value, code.grades)
    return unquoted(value)


def _read_options(value: Any, context: Context) -> Any:
    return context["code"].options.model_validate(value, context=context) if context["code"] else value


def _write_table(value: Any, system: System) -> Any:
    return (
        value.model_dump(context={"units": system}, exclude_defaults=True)
        if isinstance(value, Table)
        else value
    )


def _listed(value: Any) -> list[Any] | tuple[Any, ...]:
    return value if isinstance(value, list | tuple) else ()


def _any(entries: Any) -> bool:
    return len(entries) > 0 if isinstance(entries, list | tuple) else entries is not None


def _count_positions(groups: Any) -> int:
    """Without reading them, which for a file full of positions would take seconds."""
    typed = (group for group in _listed(groups) if isinstance(group, Mapping))
    return sum(len(_listed(at)) for group in typed for key, at in group.items() if fields.is_word(key, "at"))


_HEADINGS: dict[str, type[Table]] = {
    "[[loads]]": tables.Load,
    "[[forces]]": tables.Forces,
    "[section]": tables.Plates,
    "[supports]": tables.Supports,
    "[[stiffeners]]": tables.Stiffeners,
    "[[longitudinal_stiffeners]]": tables.LongitudinalStiffeners,
    "[welds]": tables.Welds,
    "[design]": tables.Design,
}


def _home(key: str, code: Vocabulary | None) -> str:
    """Where in a job file this key belongs, if anywhere."""
    if key in ("fy", "fu"):
        return 'in the steel, as in steel = { fy = "250 MPa", fu = "410 MPa" }'
    if key in Description.model_fields:
        return "at the top of the file, above the first [heading]"
    headings = _HEADINGS | ({"[options]": code.options} if code else {})
    homes = [heading for heading, table in headings.items() if key in table.names()]
    return "under " + " or ".join(homes) if homes else ""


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
        context: dict[str, Any] = {"units": "SI", "span": None, "code": None, "forces": False, "read": []}
        context["home"] = lambda key: _home(key.lower(), context["code"])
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
        return editions.get(fold(unquoted(value))) or choose(value, cls.codes)

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Any) -> Iterator[Problem]:
        # A fault in one of these is reported by its own field.
        with suppress(ValueError):
            context["units"] = choose(given.get("units", "SI"), ("SI", "US"))
        with suppress(ValueError):
            context["code"] = cls.codes[cls._read_code(given.get("code", "IS 800"))]
        with suppress(ValueError):
            context["span"] = fields.reader(Distance, 500, fields.LONGEST_SPAN)(given.get("span"), context)
        context["read code"], context["forces"] = cls._read_code, _any(given.get("forces"))
        given.setdefault("options", {})
        if fields.is_word(given.get("load_level"), "center"):
            given["load_level"] = "centre"
        if not context["forces"] and "span" not in given:
            yield "span", 'is missing; add it, as in span = "20 m"'
        if context["forces"] and _any(given.get("loads")):
            yield "forces", "cannot stand beside loads; give [[loads]] or [[forces]]"
        for key in ("stiffeners", "diagonal_stiffeners"):
            if _count_positions(given.get(key)) > fields.MOST_POSITIONS:
                del given[key]
                yield key, layout.TOO_MANY

    def problems(self, context: Context) -> Iterator[Problem]:
        if self.has("loads") and len({(load.kind, load.case.casefold()) for load in self.loads}) > MOST_CASES:
            remedy = "give the same case name to those that act together"
            yield "loads", f"make more than {MOST_CASES} load cases; {remedy}"
        if self.has("longitudinal_stiffeners"):
            web = self.section.web if self.has("section") and self.section else None
            depth = web.width if web else fields.WIDEST_PLATE
            yield from layout.longitudinal(self.longitudinal_stiffeners, depth)
        if context["forces"]:
            yield from self._problems_with_forces()
        elif context["span"] and self.has("stiffeners"):
            diagonals = self.diagonal_stiffeners if self.has("diagonal_stiffeners") else ()
            yield from layout.transverse(self.stiffeners, diagonals, context["span"], context["units"])

    def _problems_with_forces(self) -> Iterator[Problem]:
        moments = [each.moment for each in self.forces] if self.has("forces") else []
        spanless = self.has("span") and self.span is None
        for key, sign, flange in (("bracing", 1, "top"), ("bottom_bracing", -1, "bottom")):
            if not self.has(key):
                continue
            bracing = getattr(self, key)
            unknown = key not in self.model_fields_set or (bracing == "ends" and spanless)
            if isinstance(bracing, tuple) or (unknown and any(sign * moment > 0 for moment in moments)):
                remedy = f'give one length, as in {key} = "6 m", or "continuous"'
                yield key, f"must be the effective length of the {flange} flange with [[forces]]; {remedy}"
        if self.has("self_weight") and self.self_weight and self.self_weight is not True:
            yield "self_weight", "is never added to [[forces]]; include it in them, and remove this key"
        if self.has("stiffeners") and len(self.stiffeners) > 1:
            yield "stiffeners", "has more than one group, and [[forces]] have no positions; keep one"
        if self.has("diagonal_stiffeners") and self.diagonal_stiffeners:
            yield "diagonal_stiffeners", "need positions, which [[forces]] do not have; remove them"

    @property
    def shown_in(self) -> System:
        return self.display_units or self.units

    def to_dict(self) -> dict[str, Any]:
        """The keys of a job file, with every unit spelled out. Defaults that were not given are left out."""
        keys = self.model_dump(context={"units": self.units}, exclude_unset=True, exclude_none=True)
        listed = {key: list(value) if isinstance(value, tuple) else value for key, value in keys.items()}
        return {key: value for key, value in listed.items() if value not in ({}, [])}

    def replace(self, /, **keys: Any) -> Self:
        """A copy with these keys changed. A table is merged with the old one, and None removes a key."""

        def merged(old: Any, new: Any) -> Any:
            if not (isinstance(old, Mapping) and isinstance(new, Mapping)):
                return new
            before = {fold(key): value for key, value in old.items()}
            changed = {fold(unquoted(key)) for key in new}
            kept = {key: value for key, value in old.items() if fold(key) not in changed}
            return kept | {key: merged(before.get(fold(unquoted(key))), value) for key, value in new.items()}

        return type(self)(**merged(self.to_dict(), keys))
