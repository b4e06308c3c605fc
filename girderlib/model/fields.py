"""The kinds of value in a job: how each is read, what range is believable, and how it is written."""

import numbers
import re
import reprlib
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Any, NamedTuple

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from girderlib.calc import units
from girderlib.calc.errors import suggestion
from girderlib.calc.figures import show
from girderlib.calc.quantities import read_quantity, read_size, write_quantity, write_size
from girderlib.calc.units import Measure, System, kind_of

COINCIDE = 1.0  # mm: positions this close are one position
LONGEST_SPAN = 500e3
WIDEST_PLATE = 12e3
MOST_POSITIONS = 2000
LONGEST_TEXT = 300

Context = Mapping[str, Any]  # what the rest of the job says: its units, span and code
Reader = Callable[[Any, Context], Any]
Writer = Callable[[Any, System], Any]


class Size(NamedTuple):
    width: float
    thickness: float


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def quoted(value: Any) -> str:
    """A value as the user typed it, cut short if it is long."""
    try:
        text = reprlib.repr(value) if isinstance(value, dict | list | tuple) else str(value)
    except ValueError:  # Python prints no integer of thousands of digits
        return "a huge number"
    text = printable(text if len(text) <= 60 else text[:56] + " ...")
    return f'"{text}"' if isinstance(value, str) else text.lower() if isinstance(value, bool) else text


def unquoted(value: Any) -> str:
    return quoted(value).strip('"').strip()


def _plain(value: Any) -> Any:
    """Python's own value for one of numpy's, and a list for a pint array."""
    if type(value).__module__ == "numpy" and hasattr(value, "tolist"):
        return value.tolist()
    return list(value) if getattr(value, "ndim", 0) == 1 else value


def field(read: Reader, write: Writer = lambda value, system: value) -> GetPydanticSchema:
    """An annotation. `read` raises a ValueError whose text completes a sentence that starts with the value."""

    def validate(value: Any, info: Any) -> Any:
        try:
            return read(_plain(value), info.context)
        except ValueError as problem:
            if type(problem) is not ValueError:  # the faults of a table inside this value
                raise
            raise ValueError(printable(str(problem))) from None  # pydantic cannot carry a broken character

    written = core_schema.plain_serializer_function_ser_schema(
        lambda value, info: None if value is None else write(value, (info.context or {}).get("units", "SI")),
        info_arg=True,
    )
    schema = core_schema.with_info_plain_validator_function(validate, serialization=written)
    return GetPydanticSchema(lambda source, handler: schema)


def fold(word: str) -> str:
    """A name without the case, spaces and hyphens that do not matter in it."""
    return re.sub(r"[\s_\-]", "", unicodedata.normalize("NFKC", word)).casefold()


def choose(value: Any, choices: Iterable[str]) -> str:
    spellings = {fold(choice): choice for choice in choices}
    if isinstance(value, str) and fold(value) in spellings:
        return spellings[fold(value)]
    raise ValueError(f"is not known; {suggestion(unquoted(value), spellings.values())}")


def one_of(*choices: str) -> GetPydanticSchema:
    return field(lambda value, context: choose(value, choices))


def is_word(value: Any, *words: str) -> bool:
    return isinstance(value, str) and fold(value) in words


def within(value: float, low: float, high: float, measure: Measure, context: Context) -> float:
    if low <= value <= high:
        return value
    least, most = (show(limit, measure, context["units"]) for limit in (low, high))
    problem = "is negative" if value < 0 <= low else "is out of range"
    raise ValueError(f"{problem}; give a value from {least} to {most}")


def reader(measure: Measure, low: float, high: float, *, bare: bool = False) -> Reader:
    """Reads a quantity in a range. With `bare`, a plain number is in the job's mm or inches."""

    def read(value: Any, context: Context) -> float:
        plain = kind_of(measure).unit(context["units"]) if bare else None
        return within(read_quantity(value, measure, plain), low, high, measure, context)

    return read


def writer(measure: Measure) -> Writer:
    if not kind_of(measure).si.name:
        return lambda value, system: int(value) if value == int(value) else value
    return lambda value, system: write_quantity(value, measure, system)


def quantity(measure: Measure, low: float, high: float, *, bare: bool = False) -> GetPydanticSchema:
    return field(reader(measure, low, high, bare=bare), writer(measure))


def read_flag(value: Any, context: Context) -> bool:
    if isinstance(value, bool):
        return value
    if is_word(value, "true", "false", "yes", "no"):
        return is_word(value, "true", "yes")
    raise ValueError("is neither true nor false; write one of those")


def read_text(value: Any, context: Context) -> str:
    if isinstance(value, bool) or not isinstance(value, str | numbers.Integral):
        raise ValueError("is not text; put it in quotes")
    # Files are read in this normal form, so a saved title must be in it to come back the same.
    text = unicodedata.normalize("NFC", " ".join(value.split())) if isinstance(value, str) else quoted(value)
    if len(text) > LONGEST_TEXT:
        raise ValueError(f"is too long; keep it within {LONGEST_TEXT} characters")
    if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
        raise ValueError("holds a control character; type it again")
    return text


def read_plate(value: Any, context: Context) -> Size:
    system = context["units"]
    # A size taken from another job is in mm, whatever this job's units are.
    size = Size(*read_size(value, kind_of(units.Length).unit("SI" if isinstance(value, Size) else system)))
    width, thickness = (show(each, units.Length, system) for each in size)
    if min(size) <= 0:
        raise ValueError("has a size that is not above zero; give a positive width and thickness")
    if size.width < size.thickness:
        raise ValueError("is thicker than it is wide; give the width or depth first, then the thickness")
    if size.thickness < 1 or size.thickness > 300 or size.width > WIDEST_PLATE:
        limits = "plates run from 1 to 300 mm thick and up to 12 m wide"
        raise ValueError(f"reads as {width} by {thickness}, and {limits}; check its unit")
    return size


def read_position(value: Any, context: Context) -> float:
    x, span = read_quantity(value, units.Distance), context["span"] or LONGEST_SPAN
    if not -COINCIDE <= x <= span + COINCIDE:
        end = show(span, units.Distance, context["units"])
        raise ValueError(f"is off the span; give a distance from the left support, from 0 to {end}")
    return 0.0 if x <= COINCIDE else span if x >= span - COINCIDE else x


def read_positions(value: Any, context: Context) -> tuple[float, ...]:
    listed = value if isinstance(value, list | tuple) else [value]
    if not 0 < len(listed) <= MOST_POSITIONS:
        raise ValueError(f"holds {len(listed)} positions; give from 1 to {MOST_POSITIONS}")
    positions, problems = [], []
    for each in listed:
        try:
            positions.append(read_position(each, context))
        except ValueError as problem:
            problems.append(f"holds {quoted(each)}, which {problem}" if listed is value else str(problem))
    if problems:
        raise ValueError(". It ".join(problems[:5]))
    return tuple(sorted(positions))


def write_positions(positions: Iterable[float], system: System) -> list[str]:
    return [write_quantity(x, units.Distance, system) for x in positions]


def read_spacing(value: Any, context: Context) -> float:
    spacing: float = reader(units.Distance, 10, LONGEST_SPAN)(value, context)
    if (context["span"] or 0) > spacing * MOST_POSITIONS:
        raise ValueError(f"gives more than {MOST_POSITIONS} positions; use a wider spacing")
    return spacing


def read_bracing(value: Any, context: Context) -> str | float | tuple[float, ...]:
    if is_word(value, "continuous", "ends"):
        return fold(value)
    if isinstance(value, list | tuple) and value:
        return read_positions(value, context)
    if isinstance(value, bool | list | tuple) or (isinstance(value, str) and not re.search(r"\d", value)):
        raise ValueError(
            'is not known; use "continuous", "ends", a spacing such as "5 m", or a list of positions'
        )
    return read_spacing(value, context)


def write_bracing(bracing: str | float | tuple[float, ...], system: System) -> Any:
    if isinstance(bracing, tuple):
        return write_positions(bracing, system)
    return bracing if isinstance(bracing, str) else write_quantity(bracing, units.Distance, system)


def read_self_weight(value: Any, context: Context) -> Any:
    if isinstance(value, bool) or is_word(value, "true", "false", "yes", "no"):
        return read_flag(value, context)
    if isinstance(value, str) and not re.search(r"\d", value):
        raise ValueError('is not known; use true, false, or a weight such as "5.25 kN/m"')
    return reader(units.LineLoad, 0, 1e3)(value, context)


def write_self_weight(weight: bool | float, system: System) -> Any:
    return weight if isinstance(weight, bool) else write_quantity(weight, units.LineLoad, system)


def read_sides(value: Any, context: Context) -> int:
    if unquoted(value) not in ("1", "2", "1.0", "2.0"):
        raise ValueError("is not known; use 2 for a pair, or 1 for one side of the web")
    return int(float(unquoted(value)))


Flag = Annotated[bool, field(read_flag)]
Text = Annotated[str, field(read_text)]
Sides = Annotated[int, field(read_sides)]
PlateSize = Annotated[Size, field(read_plate, lambda size, system: write_size(size[0], size[1], system))]
Position = Annotated[float, field(read_position, writer(units.Distance))]
Positions = Annotated[tuple[float, ...], field(read_positions, write_positions)]
Spacing = Annotated[float, field(read_spacing, writer(units.Distance))]
Bracing = Annotated[str | float | tuple[float, ...], field(read_bracing, write_bracing)]
SelfWeight = Annotated[bool | float, field(read_self_weight, write_self_weight)]
Span = Annotated[float, quantity(units.Distance, 500, LONGEST_SPAN)]
Depth = Annotated[float, quantity(units.Length, 50, 12_000)]
Detail = Annotated[float, quantity(units.Length, 0, 5_000)]
WeldLeg = Annotated[float, quantity(units.Length, 1, 50, bare=True)]
Strength = Annotated[float, quantity(units.Stress, 100, 2_000)]
Force = Annotated[float, quantity(units.Force, -1e10, 1e10)]
Moment = Annotated[float, quantity(units.Moment, -1e14, 1e14)]
LineLoad = Annotated[float, quantity(units.LineLoad, -1e6, 1e6)]
