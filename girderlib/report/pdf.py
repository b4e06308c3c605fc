"""Blocks as a PDF, through Typst. They reach it as data, so a user's text cannot become markup."""

import json
import unicodedata
from collections.abc import Sequence
from dataclasses import fields, is_dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import tylax
import typst

from girderlib.calc.blocks import Block, Line, Math, Outcome, Text

_BUILT_IN = "×·°²³⁴⁶⁰¹⁵⁷⁸⁹⁻−–≤≥εγ"  # known to be in the fonts that Typst carries

_TRIAL = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.letter"


def _unusual(text: str) -> set[str]:
    return {letter for letter in set(text) if letter >= "\u0250" and letter not in _BUILT_IN}


@cache
def _fonts(system: bool) -> typst.Fonts:
    """Listing the machine's fonts is slow, so it is done only for text that may need them."""
    return typst.Fonts(include_system_fonts=system)


@cache
def _prints(letter: str) -> bool:
    # A plain PDF draws an empty box for a letter that no font has. PDF/A refuses it.
    try:
        typst.compile(_TRIAL, sys_inputs={"letter": letter}, font_paths=_fonts(True), pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True


def unprintable(text: str) -> str:
    """The letters that no font on this machine has."""
    return "".join(sorted(letter for letter in _unusual(text) if not _prints(letter)))


def font_warning(text: str) -> str:
    """Names those letters, if there are any."""
    names = [f"U+{ord(each):04X} {unicodedata.name(each, '')}".strip() for each in unprintable(text)]
    listed = ", ".join(names[:3]) + (f" and {len(names) - 3} more" if len(names) > 3 else "")
    return listed and (
        f"No font here has {listed}, which the PDF shows as boxes. "
        "Install a font for that script, such as Noto, or write the record as HTML."
    )


@lru_cache(maxsize=4096)
def typst_math(latex: str) -> str:
    converted: str = tylax.latex_to_typst(latex, options=tylax.L2TOptions(frac_to_slash=False))
    return converted.replace(" slash ", r"\/")  # Typst would keep the spaces round a word


def _data(value: Any) -> Any:
    if isinstance(value, Math):
        return {"kind": "Math", "source": typst_math(value.latex)}
    if is_dataclass(value):
        data = {"kind": type(value).__name__} | {
            each.name: _data(getattr(value, each.name)) for each in fields(value)
        }
        if isinstance(value, Line):
            data["stages"] = [[typst_math(piece) for piece in stage] for stage in value.stages]
            data["reasons"] = [typst_math(reason) for reason in value.reasons]
        if isinstance(value, Outcome):
            data["stages"] = [[typst_math(piece)] for piece in value.pieces]
        return data
    return [_data(each) for each in value] if isinstance(value, list | tuple) else value


def typeset(parts: Sequence[Sequence[Block]], title: str, footer: str, author: str = "") -> bytes:
    """The first part has page one to itself."""
    record: dict[str, Any] = {"parts": _data(parts), "title": title, "footer": footer, "author": author}
    data = json.dumps(record, ensure_ascii=False)
    if warning := font_warning(data):
        record["parts"][0].insert(1, _data(Text(warning, "Warning.", "warning")))
        data = json.dumps(record, ensure_ascii=False)
    template = (files("girderlib.report") / "assets" / "record.typ").read_bytes()
    fonts = _fonts(bool(_unusual(data)))
    document: bytes = typst.compile(template, sys_inputs={"record": data}, font_paths=fonts)
    return document
