"""A table of a job: immutable, blind to letter case, and refused with all its faults at once."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError, ValidationInfo, model_validator
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from girderlib.calc.errors import Fault, suggestion
from girderlib.model.fields import Context, fold

Problem = tuple[str, str]  # a key of this table, and what is wrong with it


def _error(location: tuple[str | int, ...], message: str) -> InitErrorDetails:
    return {"type": PydanticCustomError("job", "{text}", {"text": message}), "loc": location, "input": None}


def quoted(value: Any) -> str:
    """A value as the user typed it, cut short if it is long."""
    text = (
        str(value).lower()
        if isinstance(value, bool)
        else f'"{value}"'
        if isinstance(value, str)
        else str(value)
    )
    text = "".join(letter if letter.isprintable() else " " for letter in text[:200])
    return text if len(text) <= 60 else text[:56] + " ..."


def _message(error: ErrorDetails) -> str:
    match error["type"]:
        case "job":
            return error["msg"]
        case "value_error":
            return f"{quoted(error['input'])} {error['ctx']['error']}"
        case "missing":
            return "is missing; add it"
        case "tuple_type":
            return f"is not a list of tables; head each one with [[{error['loc'][-1]}]]"
        case "too_long":
            return f"has too many entries; keep within {error['ctx']['max_length']}"
    return f"{quoted(error['input'])} cannot be used: {error['msg']}"


def faults(error: ValidationError) -> list[Fault]:
    def path(location: tuple[str | int, ...]) -> str:
        return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(
            "."
        )

    return [Fault(path(each["loc"]), _message(each)) for each in error.errors()]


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
        """What is wrong with values that are each right on their own."""
        return ()

    @classmethod
    def _sorted_keys(cls, data: Mapping[Any, Any], given: dict[str, Any]) -> Iterator[Problem]:
        known = {fold(name): name for name in (*cls.model_fields, *cls.reserved, *cls.names())}
        for typed, value in data.items():
            key = known.get(fold(str(typed)))
            if key is None:
                yield quoted(typed).strip('"'), f"is not a key here; {suggestion(str(typed), cls.names())}"
            elif key in cls.reserved:
                yield key, cls.reserved[key]
            elif key in given:
                yield key, "is given twice; keep one"
            elif value is not None:
                given[key] = value

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, read_values: Any, info: ValidationInfo) -> Self:
        if isinstance(data, Table):
            data = data.model_dump(exclude_unset=True, exclude_none=True)
        if not isinstance(data, Mapping):
            raise ValueError(f"is not a table; give keys such as {', '.join(cls.names()[:3])}")
        context: Context = info.context or {}
        given: dict[str, Any] = {}
        errors = [_error((key,), problem) for key, problem in cls._sorted_keys(data, given)]
        errors += [_error((key,), problem) for key, problem in cls.prepare(given, context)]
        try:
            table: Self = read_values(given)
            errors += [] if errors else [_error((key,), problem) for key, problem in table.problems(context)]
        except ValidationError as refused:
            for each in refused.errors():
                example = each["type"] == "missing" and cls.examples.get(str(each["loc"][-1]))
                remedy = f", as in {each['loc'][-1]} = {example}" if example else ""
                errors.append(_error(each["loc"], _message(each) + remedy))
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
