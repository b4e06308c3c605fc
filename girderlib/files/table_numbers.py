"""Turns a cell into the text of a quantity: its decimal mark settled, and its column's unit added."""

import re
from collections.abc import Iterable

from girderlib.calc.units import unit
from girderlib.files.table_headings import is_unit, narrow
from girderlib.files.table_sheets import Stored

_DIGITS = re.compile(r"[\d.,]*\d")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN_WITH = {
    ".": re.compile(r"\d*\.\d+|[1-9]\d{0,2}(,\d{3})+(\.\d+)?"),
    ",": re.compile(r"\d*,\d+|[1-9]\d{0,2}(\.\d{3})+(,\d+)?"),
}
_BARE = re.compile(r"[-+−–]?[ .,]*[\d¼-¾⅐-⅞][\d¼-¾⅐-⅞ .,/⁄-]*([eE][-+−]?\d+)?")
_US = re.compile(r"(?i)(?<![a-z])(in|inch|inches|ft|feet|kips?|lbf?|[kp]si|[kp]lf)\b|\"")
_DATE = re.compile(
    r"(?i)\d{4}-\d\d-\d\d.*|\d\d?([/.-])\d\d?\1(\d\d|\d{4})( .*)?|.*\(a time\)"
    r"|(\d\d?[-. ]+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)([-. ]+\d+)?"
)


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells use beyond doubt."""
    typed = " ".join(narrow(cell) for cell in cells if not isinstance(cell, Stored))
    words = {word for word in re.findall(r"[\d.,]+", typed) if not _EITHER.fullmatch(word)}
    return {mark for mark, pattern in _WRITTEN_WITH.items() if any(map(pattern.fullmatch, words))}


def _settled(digits: str, marks: set[str], point_usual: bool) -> str:
    if not _EITHER.fullmatch(digits):
        return digits.replace(".", "").replace(",", ".") if _WRITTEN_WITH[","].fullmatch(digits) else digits
    whole, decimal = digits[:-4] + digits[-3:], digits.replace(",", ".")
    if point_usual and "." in digits:
        marks = marks | {"."}
    if len(marks) == 1:
        return decimal if digits[-4] in marks else whole
    decimal = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else decimal + "0"
    raise ValueError(f"could be {whole} or {decimal}, and the file does not show which; write one of those")


def _with_unit(text: str, spelling: str) -> str:
    parts = [part.strip() for part in re.split(r"[xX×*]", text)]
    own = [part for part in parts if not _BARE.fullmatch(part)]
    if not own:
        return f"{text} {spelling}"
    if len(parts) == 2 and len(own) == 1 and _BARE.match(own[0]):
        typed = _BARE.sub("", own[0], count=1).strip()
        if not is_unit(typed) or re.match("(?i)t|kg", typed):
            return text
        if unit(typed) is not unit(spelling):
            raise ValueError(f"has {typed} on one number, in a column of {spelling}; give both their unit")
        return text if own[0] == parts[1] else f"{text} {spelling}"
    return text


def quantity_text(text: str, spelling: str, marks: set[str], *, stored: bool, commas: bool) -> str:
    """`commas` says that commas part the cells. The ValueError completes a sentence about the cell."""
    if len(text) > 200:
        raise ValueError("is too long to be a quantity")
    text = narrow(text)
    if _DATE.fullmatch(text):
        raise ValueError(
            "is a date or time where a number belongs; format the cell as text and type it again"
        )
    if not stored and ("." in text or "," in text):
        point_usual = commas or bool(_US.search(f"{text} {spelling}"))
        text = _DIGITS.sub(lambda found: _settled(found[0], marks, point_usual), text)
    return _with_unit(text, spelling) if spelling else text
