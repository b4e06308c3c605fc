"""Which column a heading names, and the unit that it gives."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from girderlib.calc.quantities import read_quantity
from girderlib.calc.units import Measure, unit

_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_MARKED = re.compile(r"(.+?) ?(?:\(([^()]*)\)|\[([^]]*)\]|\{([^}]*)\})[ *:]*")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # as East Asian keyboards type
_LONGEST = 100


@dataclass(frozen=True)
class Column:
    """A column that the caller knows. `measure` is a kind such as `Length`, or None for text."""

    key: str
    aliases: Sequence[str] = ()
    measure: Measure | None = None
    needed: bool = False


def tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def narrow(text: str) -> str:
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def _plain(name: str) -> str:
    return re.sub(r"[\s_.,:*\-]", "", unicodedata.normalize("NFKC", name).casefold())


def unit_text(text: str) -> str:
    """The unit in "[kN]", "in kN" or "mm x mm"; nothing for a dash."""
    text = re.sub(r"(?i)^in (?=[a-z])(?!x |kip|lb|k$)", "", narrow(tidy(text)).strip("()[]{} "))
    return "" if text in ("-", "–", "—") else re.sub(r"(?i)^(\S+?) ?[x×] ?\1$", r"\1", text)


@lru_cache(maxsize=1024)
def is_unit(text: str) -> bool:
    """Masses count, so that they are refused by name and not passed over."""
    try:
        return bool(re.match(r"(?i)(t|tons?|tonnes?|kg)($|[/.· -]?m$)", text) or unit(text))
    except KeyError:
        return False


def unit_problem(spelling: str, measure: Measure) -> str | None:
    try:
        read_quantity(f"1 {spelling}", measure)
    except ValueError as error:
        return str(error) if is_unit(spelling) or spelling[0].isalpha() else _unknown(spelling)
    return None if is_unit(spelling) else _unknown(spelling)


def _unknown(spelling: str) -> str:
    return f'has the unknown unit "{spelling}"; give a plain unit, with no factor'


def _readings(heading: str) -> list[tuple[str, str]]:
    """Each way to part a heading into a name and a unit."""
    heading = narrow(tidy(heading))
    if len(heading) > _LONGEST:
        return []
    readings = [(heading, "")]
    if found := _MARKED.fullmatch(heading):
        readings.append((found[1], unit_text(found[2] or found[3] or found[4] or "")))
    for gap in re.finditer(r"[,/_ ]", heading):
        name, rest = heading[: gap.start()], unit_text(heading[gap.end() :])
        # V_n and "shear k" are symbols, not newtons and kips.
        if (len(rest) > 1 or rest.lower() == "m" or re.match(", | ?/", heading[gap.start() :])) and is_unit(
            rest
        ):
            readings.append((name, rest))
    return readings


class Headings:
    """The names that the known columns go by."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self._names = {_plain(alias): column for column in columns for alias in column.aliases}
        self._names |= {_plain(column.key): column for column in columns}
        self._starts = tuple(self._names)

    def match(self, heading: str) -> tuple[Column, str] | None:
        for name, spelling in _readings(heading):
            if column := self._names.get(_plain(name)):
                return column, spelling if column.measure else ""
        return None

    def found(self, cells: Sequence[str]) -> set[str]:
        return {match[0].key for cell in cells if cell and (match := self.match(cell))}

    def heads(self, cells: Sequence[str], count: int) -> bool:
        """Whether a row further down a table of `count` known columns is another row of headings."""
        worded = [cell for cell in cells if _plain(cell[:_LONGEST]).startswith(self._starts)]
        return len(self.found(worded)) >= min(count, 2)

    def near(self, heading: str) -> Column | None:
        """The column that an unknown heading may have been meant for."""
        names = [_plain(name) for name, _ in _readings(heading)]
        for name in names:
            if close := get_close_matches(name, self._names, n=1, cutoff=0.74):
                return self._names[close[0]]
        words = (_plain(word) for word in re.findall(r"[^\W_]{3,}", heading[:_LONGEST]))
        return next((self._names[word] for word in words if word in self._names), None)
