"""A schedule's results: as a table that keeps the user's columns, and as a summary."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from girderlib.calc import blocks
from girderlib.calc.blocks import Bar, Block, Cell, Text, Verdict
from girderlib.calc.figures import ratio_text
from girderlib.files.table_headings import tidy
from girderlib.files.table_sheets import Stored
from girderlib.files.tables import Table, table_bytes
from girderlib.model.fields import printable
from girderlib.schedules import running
from girderlib.schedules.columns import RESULTS
from girderlib.schedules.reading import own_columns, unread_columns
from girderlib.schedules.running import Line

MOST_LISTED = 200
# Not 007, which is a name, nor 1.500, whose point may part thousands.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,8})(\.\d?[1-9])?")
_STORED_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+)?")  # not one shown as 007, or with its unit


def _kept(cell: str) -> str | float:
    if (_STORED_NUMBER if isinstance(cell, Stored) else _PLAIN_NUMBER).fullmatch(cell):
        return int(cell) if cell.lstrip("-").isdigit() else float(cell)
    return cell


def _results(line: Line, record: str) -> list[object]:
    rounded = round if line.verdict == "pass" else math.ceil  # a failing ratio never reads 1
    return [
        line.verdict,
        line.governing,
        line.ratio and rounded(line.ratio * 1000) / 1000,
        line.mass and round(line.mass, 1),
        line.section,
        line.fittings,
        "yes" if line.designed else "",
        " ".join(each.removesuffix(".") + "." for each in line.remarks),
        "; ".join(line.not_checked),
        record,
    ]


def results_file(ending: str, table: Table, lines: Sequence[Line], records: Sequence[str] = ()) -> bytes:
    """`records` names each row's PDF."""
    own = own_columns(table)
    units: list[list[object]] = [[table.units[index] for index in own]] if table.units else []
    rows = [
        [*(_kept(row.cells[index]) for index in own), *_results(line, record)]
        for row, line, record in zip(table.rows, lines, records or [""] * len(lines), strict=True)
    ]
    failing = [index for index, line in enumerate(lines, len(units)) if line.verdict != "pass"]
    return table_bytes(
        ending, [*(table.header[index] for index in own), *RESULTS], units + rows, failing=failing
    )


def verdict(lines: Sequence[Line]) -> Verdict:
    counts, total = Counter(line.verdict for line in lines), len(lines)
    words: dict[running.Verdict, str] = {
        "FAIL": "failing",
        "NO DESIGN": "with no design",
        "BAD ROW": "unreadable",
    }
    told = [f"{counts[key]:,} {word}" for key, word in words.items() if counts[key]]
    masses = [line.mass for line in lines if line.mass]
    which = "" if len(masses) == total else f" of the {len(masses):,} that have one"
    return Verdict(
        not told,
        "FAIL" if counts["FAIL"] or counts["NO DESIGN"] else "INCOMPLETE" if told else "PASS",
        ", ".join([f"{counts['pass']:,} of {total:,} passing", *told]),
        f"Total mass{which}: {sum(masses):.0f} kg." if masses else "",
    )


def _cells(line: Line) -> list[Cell]:
    ok = line.verdict == "pass"
    unbroken = re.sub("(?<!,) ", "\u00a0", line.section)
    return [
        str(line.row),
        printable(line.title[:60]),
        line.verdict,
        Bar(line.ratio, ok, ratio_text(line.ratio, ok)) if line.governing else "",
        line.governing,
        f"{line.mass:.0f}" if line.mass else "",
        unbroken + " (designed)" * bool(line.designed),
    ]


def listing(lines: Sequence[Line], caption: str = "") -> blocks.Table:
    header = ["Row", "Title", "Verdict", "Ratio", "Governing check", "Mass (kg)", "Section"]
    return blocks.Table(header, [_cells(line) for line in lines], "rLllLrL", caption)


def _by_rows(said: Iterator[tuple[str, int]]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for words, row in said:
        rows.setdefault(words, []).append(row)
    return rows


def _rows(numbers: Sequence[int]) -> str:
    more = f" and {len(numbers) - 6:,} more" if len(numbers) > 6 else ""
    return f"Row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:6]))}{more}"


def reservations(table: Table, lines: Sequence[Line], told: Sequence[str]) -> Iterator[Block]:
    """The rows' warnings, less those `told` already, then what was not checked and not read."""
    read = [line for line in lines if line.verdict != "BAD ROW"]
    remarks = list(
        _by_rows((each, line.row) for line in read for each in line.remarks if each not in told).items()
    )
    yield from (Text(words, f"{_rows(rows)}:", "warning") for words, rows in remarks[:20])
    if len(remarks) > 20:
        yield Text(f"The table of results has {len(remarks) - 20:,} more remarks.", style="warning")

    gaps: dict[str, list[str]] = {}
    checked = sum(bool(line.governing) for line in lines)
    for words, rows in _by_rows((each, line.row) for line in lines for each in line.not_checked).items():
        gaps.setdefault("any row" if len(rows) == checked else _rows(rows).lower(), []).append(words)
    yield from (
        Text("; ".join(words) + ".", f"Not checked in {rows}:", "small") for rows, words in gaps.items()
    )
    if unread := [tidy(table.header[i])[:40] for i in unread_columns(table)]:
        yield Text(
            printable(", ".join(filter(None, unread))) + ".", "Columns with no part in the checks:", "small"
        )


def summary(table: Table, lines: Sequence[Line], told: Sequence[str]) -> list[Block]:
    if len(lines) > MOST_LISTED:
        worst = sorted(lines, key=lambda line: line.severity, reverse=True)[:50]
        listed = listing(worst, f"The worst {len(worst)} rows; -o writes them all")
    else:
        listed = listing(lines)
    return [listed, *reservations(table, lines, told), verdict(lines)]
