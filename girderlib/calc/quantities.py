"""Quantities as engineers type them: read strictly, and written so that they read back the same."""

import numbers
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import Any

from girderlib.calc.units import Kind, Length, Measure, System, Unit, kind_of, unit

_MIXED = r"(?:\d+[ -])?\d+/\d+"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d{1,3})?"
_NUMBER = rf"(?:{_MIXED}|{_DECIMAL})"
_QUANTITY = re.compile(rf"([+-]?) ?({_NUMBER}) ?([^\d.,/ ].*)?", re.ASCII)
_FEET_INCHES = re.compile(rf"([+-]?)(\d+) ?(?:'|ft|feet) ?-? ?({_NUMBER}) ?(?:\"|''|in|inch|inches)", re.I)
_MARKS = str.maketrans("−–‐‑′’‘″”“⁄", "----'''\"\"\"/")
_TONS = 'could be a metric tonne-force ("tf", 9.807 kN) or a US ton ("2 kip", 8.896 kN); write one of those'
_REFUSED = {
    r"(?i:tons?)": _TONS,
    r"(?i:t|tonnes?)": 'is a mass; write "tf" for tonne-force, or use kN',
    r"(?i:kgs?)": 'is a mass; write "kgf" for kilogram-force, or use kN',
    r"mNm*": 'could be millinewtons or meganewtons; write "MN" or "kN"',
}
_LONGEST = 80


def _tidy(text: str) -> str:
    # A space keeps 1½ from becoming 11/2, and a mark keeps 10³ from becoming 103.
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text.translate(_MARKS))
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹₀-₉])|(?<=[⁰¹²³⁴-⁹₀-₉])(?=\d)", "^", text)
    return " ".join(unicodedata.normalize("NFKC", text).translate(_MARKS).split())


def _number(text: str) -> Fraction:
    if "/" in text:
        *whole, top, bottom = map(int, re.split(r"[ /-]", text))
        if not bottom or (whole and top >= bottom):
            raise ValueError("holds a fraction that cannot be read; write it like 5/16 or 1 1/2")
        return sum(whole) + Fraction(top, bottom)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}([eE].*)?", text):
        raise ValueError(f"could be {text.replace(',', '')} or {text.replace(',', '.')}; write one of those")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", text):
        text = text.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", text):
        text = text.replace(".", "")
    try:
        return Fraction(text.replace(" ", "").replace(",", "."))
    except ValueError:
        raise ValueError("is not a number that can be read; write it like 1250.5") from None


def _finite(value: Any) -> float:
    if not abs(value) < 1e30 or (value and not float(value)):
        raise ValueError("is not a finite number of usable size; give a real value")
    return float(value)


def _is_not(kind: Kind) -> str:
    return f"is not {'an' if kind.name[0] == 'a' else 'a'} {kind.name}"


def _unit(spelling: str, kind: Kind) -> Unit:
    for pattern, problem in _REFUSED.items():
        if found := re.match(pattern + r"(?![a-zA-Z])", spelling):
            raise ValueError(f'has the unit "{found[0]}", which {problem}')
    remedy = f"use {kind.si.name} or {kind.us.name}" if kind.si.name else "give a plain number"
    try:
        read = unit(spelling)
    except KeyError:
        raise ValueError(f'has the unknown unit "{spelling}"; {remedy}') from None
    if read.dimension != kind.dimension:
        raise ValueError(f"{_is_not(kind)}; {remedy}")
    return read


@lru_cache(maxsize=4096)  # a schedule repeats itself
def _split(text: str, kind: Kind) -> tuple[Fraction, Unit | None]:
    text = _tidy(text)
    if len(text) <= _LONGEST:
        if found := _FEET_INCHES.fullmatch(text):
            inches = 12 * int(found[2]) + _number(found[3])
            return -inches if found[1] == "-" else inches, _unit("in", kind)
        if found := _QUANTITY.fullmatch(text):
            number = _number(found[2])
            return -number if found[1] == "-" else number, _unit(found[3], kind) if found[3] else None
    wanted = f'a number and a unit, such as "12.5 {kind.si.name}"' if kind.si.name else "a number"
    raise ValueError(f"cannot be read; write {wanted}")


def _foreign(value: Any, kind: Kind) -> float | None:
    """A pint or forallpeople quantity, converted without importing either."""
    force, length = kind.dimension
    wrong = ValueError(f"{_is_not(kind)}; use {kind.si.name} or {kind.us.name}")
    if hasattr(value, "m_as"):
        try:
            return float(value.m_as(f"N**{force} * mm**{length}"))
        except TypeError:
            raise wrong from None
    if hasattr(value, "dimensions") and hasattr(value, "value"):
        if tuple(value.dimensions) != (force, force + length, -2 * force, 0, 0, 0, 0):
            raise wrong
        return float(value.value * 1000.0**length)
    return None


def read_quantity(value: Any, measure: Measure, bare: Unit | None = None) -> float:
    """The value in N and mm. A number without a unit is refused, unless it is zero or `bare` gives its unit.

    The ValueError's text completes a sentence that starts with the value.
    """
    kind = kind_of(measure)
    if isinstance(value, str):
        number, typed = _split(value, kind)
    elif (converted := _foreign(value, kind)) is not None:
        return _finite(converted)
    elif isinstance(value, numbers.Real) and not isinstance(value, bool):
        number, typed = Fraction(repr(_finite(value))), None
    else:
        raise ValueError(f'{_is_not(kind)}; write it like "12.5{kind.si.name and " "}{kind.si.name}"')
    if chosen := typed or bare:
        return _finite(number * chosen.exact)
    if number and kind.si.name:
        other = "mm" if kind.si.name == "m" else "m" if kind.si.name == "mm" else kind.us.name
        shown = f"{_finite(number):g}"
        raise ValueError(f'has no unit; write "{shown} {kind.si.name}" or "{shown} {other}", as you mean it')
    return _finite(number)


def read_size(value: Any, bare: Unit) -> tuple[float, float]:
    """A plate's two dimensions, from "1820 x 16" or a pair. A unit at the end serves for both."""
    parts = re.split(r"[xX×*]", value) if isinstance(value, str) else value
    if not isinstance(parts, list | tuple) or len(parts) != 2:
        raise ValueError('is not a plate size; write width x thickness, such as "610 x 50"')
    first, second = (_split(part, kind_of(Length))[1] if isinstance(part, str) else None for part in parts)
    if first and not second and isinstance(parts[1], str) and first is not bare:
        raise ValueError(f"could have its thickness in {first.name} or {bare.name}; give that a unit too")
    if second and not first and isinstance(parts[0], numbers.Real) and second is not bare:
        raise ValueError(f"could have its width in {second.name} or {bare.name}; give that a unit too")
    return read_quantity(parts[0], Length, second or bare), read_quantity(parts[1], Length, bare)


@lru_cache(maxsize=4096)
def _digits(value: float, shown: Unit) -> str | None:
    """The short number that reads back as exactly this value in this unit, if there is one."""
    text = f"{value / shown.size:.12g}"
    if float(Fraction(text) * shown.exact) != value:
        return None
    whole, part = divmod(Fraction(text), 1)
    if shown.name == "in" and value > 0 and part.denominator in (2, 4, 8, 16, 32):
        return f"{whole} {part}" if whole else str(part)
    return text


def write_quantity(value: float, measure: Measure, system: System) -> str:
    """Text that `read_quantity` turns back into exactly this value."""
    kind = kind_of(measure)
    inches = [unit("in")] if kind.dimension == (0, 1) else []
    for shown in (kind.unit(system), *inches * (system == "US"), kind.si, kind.us, *inches):
        if digits := _digits(value, shown):
            return f"{digits} {shown.name}".strip()
    return f"{float(value)!r} {kind.inner_unit}".strip()


def write_size(width: float, thickness: float, system: System) -> str:
    first, second = (write_quantity(each, Length, system) for each in (width, thickness))
    return f"{first.removesuffix(second[-3:])} x {second}"
