"""The parts of a document, with no format of their own. A plain `str` is always text, never markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Bar:
    """A ratio, drawn against the limit of 1."""

    ratio: float | None
    ok: bool
    text: str


FAILURES = ("FAIL", "NO DESIGN", "BAD ROW")  # cells that stand out
Cell = str | Math | Bar | tuple[Math, str]  # the last is a symbol over its unit


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Text:
    text: str
    lead: str = ""  # in bold, before the text
    style: Literal["plain", "small", "warning"] = "plain"


@dataclass(frozen=True)
class Line:
    """One step. It may break between `pieces`, which are LaTeX, as are the `reasons` for its branch."""

    caption: str
    clause: str
    symbol: str
    pieces: Sequence[str]
    reasons: Sequence[str] = ()
    note: str = ""

    @property
    def stages(self) -> list[list[str]]:
        """The pieces between equals signs. A line breaks there before it breaks inside a formula."""
        stages = [[f"{self.symbol} {self.pieces[0]}"]]
        for piece in self.pieces[1:]:
            if piece.startswith("="):
                stages.append([])
            stages[-1].append(piece)
        return stages


@dataclass(frozen=True)
class Outcome:
    """One check, after its working."""

    caption: str
    clause: str
    pieces: Sequence[str]
    ok: bool
    verdict: str
    advice: str


@dataclass(frozen=True)
class Table:
    """`columns` has a letter for each: l or r to align it, L to align left and take the spare width."""

    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    columns: str
    caption: str = ""
    total: bool = False  # the last row sums the others


@dataclass(frozen=True)
class Figures:
    """SVG drawings side by side, each with its share of the width."""

    drawings: Sequence[tuple[str, float]]
    caption: str = ""


@dataclass(frozen=True)
class Verdict:
    ok: bool | None  # None for a result that neither passes nor fails
    word: str
    text: str
    detail: str


@dataclass(frozen=True)
class Listing:
    text: str


Block = Heading | Text | Line | Outcome | Table | Figures | Verdict | Listing
