"""A table of a job: immutable, blind to letter case, and refused with all its faults at once."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from functools import cache
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError, ValidationInfo, field_validator, model_validator
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from girderlib.calc.errors import Fault, suggestion
from girderlib.model.fields import Context, fold, printable, quoted, unquoted

Problem = tuple[str, str]  # a key of this table, and what is wrong with it
MOST_UNKNOWN = 30  # a table with more unknown keys is from some other kind of file


def _error(location: tuple[str | int, ...], message: str) -> InitErrorDetails:
    kind = PydanticCustomError("job", "{text}", {"text": printable(message)})
    return {"type": kind, "loc": location, "input": None}


def _message(error: ErrorDetails, examples: Mapping[str, str]) -> str:
    key = str(error["loc"][-1]) if error["loc"] else ""
    match error["type"]:
        case "job":
            return error["msg"]
        case "value_error":
            return f"{quoted(error['input'])} {error['ctx']['error']}"
        case "missing":
            return "is missing; add it" + (f", as in {key} = {examples[key]}" if key in examples else "")
        case "tuple_type":
            return f"is not a list of tables; head each one with [[{key}]], in double brackets"
        case "too_long":
            return f"has more than {error['ctx']['max_length']} entries, the limit; use fewer"
    return f"{quoted(error['input'])} cannot be used: {error['msg']}"


def faults(error: ValidationError) -> list[Fault]:
    def path(location: tuple[str | int, ...]) -> str:
        parts = (f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location)
        return "".join(parts).removeprefix(".")

    return [Fault(path(each["loc"]), _message(each, {})) for each in error.errors()]


@cache
def _spellings(table: type["Table"]) -> dict[str, str]:
    return {fold(name): name for name in (*table.reserved, *table.names())}


class Table(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, serialize_by_alias=True)
    reserved: ClassVar[Mapping[str, str]] = {}  # keys that are refused, and why
    examples: ClassVar[Mapping[str, str]] = {}  # of keys that must be given

    @classmethod
    def names(cls) -> list[str]:
        return [spec.alias or name for name, spec in cls.model_fields.items()]

    @classmethod
    def prepare(cls, given: dict[str, Any], context: Context) -> Iterable[Problem]:
        """Look at the keys before their values are read."""
        return ()

    def problems(self, context: Context) -> Iterable[Problem]:
        """What is wrong with values that are each right on their own.

        A table with refused values is asked too, and lacks those attributes, so each rule starts with `has`.
        """
        return ()

    def has(self, *names: str) -> bool:
        """Whether none of these values was refused."""
        return all(name in self.__dict__ for name in names)

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError(f"a job cannot be changed; job.replace(...) gives a copy with another {name}")

    @classmethod
    def _unknown(cls, key: str, context: Context) -> Problem:
        # In TOML a key belongs to the heading above it, so a right key is often in the wrong place.
        misspelt = get_close_matches(key.lower(), cls.names(), cutoff=0.9)
        home = "" if misspelt else context["home"](key)
        remedy = f"it belongs {home}" if home else suggestion(key, cls.names())
        return key or '""', f"is not a key here; {remedy}"

    @classmethod
    def _sort_keys(
        cls, data: Mapping[Any, Any], given: dict[str, Any], unknown: list[Any]
    ) -> Iterator[Problem]:
        for typed, value in data.items():
            key = _spellings(cls).get(fold(typed)) if isinstance(typed, str) else None
            if key is None:
                unknown.append(typed)
            elif key in cls.reserved:
                yield key, cls.reserved[key]
            elif key in given:
                yield key, "is given twice; keep one"
            elif value is not None:
                given[key] = value

    @field_validator("*")
    @classmethod
    def _keep(cls, value: Any, info: ValidationInfo) -> Any:
        # When one value is refused pydantic drops the rest, which the rules between values still need.
        if info.context:
            info.context["read"][-1][info.field_name] = value
        return value

    @classmethod
    def _partial(cls, read: dict[str, Any], given: Mapping[str, Any]) -> Self:
        table = cls.model_construct(**read)
        for name, key in zip(cls.model_fields, cls.names(), strict=True):
            if key in given and name not in read:
                table.__dict__.pop(name, None)
        return table

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, read_values: Any, info: ValidationInfo) -> Self:
        if isinstance(data, Table):
            data = data.model_dump(exclude_unset=True, exclude_none=True)
        if isinstance(data, list) and data and isinstance(data[0], Mapping):
            raise ValueError("is a list of tables; give one, with its heading in single brackets")
        if not isinstance(data, Mapping):
            keys = list(dict.fromkeys([*cls.examples, *cls.names()]))
            raise ValueError(f"is not a table; give keys such as {', '.join(keys[:4])}")
        context: Context = info.context or {}
        given: dict[str, Any] = {}
        unknown: list[Any] = []
        found = [*cls._sort_keys(data, given, unknown), *cls.prepare(given, context)]
        found += [cls._unknown(unquoted(key), context) for key in unknown[:MOST_UNKNOWN]]
        errors = []
        context["read"].append(read := dict[str, Any]())
        try:
            table: Self = read_values(given)
        except ValidationError as refused:
            errors = [_error(each["loc"], _message(each, cls.examples)) for each in refused.errors()]
            table = cls._partial(read, given)
        context["read"].pop()
        errors += [_error((key,), problem) for key, problem in (*found, *table.problems(context))]
        if errors:
            raise ValidationError.from_exception_data(cls.__name__, errors)
        return table


def exactly_one(given: Mapping[str, Any], first: str, second: str, example: str) -> Iterator[Problem]:
    if first in given and second in given:
        yield second, f"cannot stand beside {first}; keep one, or make two entries"
    elif first not in given and second not in given:
        yield first, f"is missing; give {first} or {second}, as in {first} = {example}"


def only_with(given: Mapping[str, Any], needed: str, *keys: str) -> Iterator[Problem]:
    for key in keys:
        if key in given and needed not in given:
            yield key, f"goes only with {needed}; remove it, or give {needed}"
