"""Blocks as a PDF, through Typst. They reach it as data, so a user's text cannot become markup."""

import json
from collections.abc import Sequence
from dataclasses import fields, is_dataclass
from functools import lru_cache
from importlib.resources import files
from typing import Any

import tylax
import typst

from girderlib.calc.blocks import Block, Line, Math, Outcome

_BUILT_IN = "×·°²³⁴⁶⁰¹⁵⁷⁸⁹⁻−–≤≥εγ"  # known to be in the fonts that Typst carries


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
    data = json.dumps(
        {"parts": _data(parts), "title": title, "footer": footer, "author": author}, ensure_ascii=False
    )
    template = (files("girderlib.report") / "assets" / "record.typ").read_bytes()
    # Listing the machine's fonts is slow, so it is done only for text that may need them.
    plain = all(letter < "\u0250" or letter in _BUILT_IN for letter in set(data))
    document: bytes = typst.compile(template, sys_inputs={"record": data}, ignore_system_fonts=plain)
    return document
