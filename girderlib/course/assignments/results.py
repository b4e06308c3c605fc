"""Marks as a table, for the terminal and for a file."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from girderlib.calc.blocks import Block, Cell, Table, Text
from girderlib.calc.figures import ratio_text
from girderlib.course.assignments.marking import Mark
from girderlib.files.tables import write_table

HEADER = ("Id", "Name", "Result", "Governing check", "Ratio", "Mass (kg)", "Mass / optimum")


def _row(mark: Mark) -> list[Cell]:
    worst, status = mark.worst, "FAIL" if mark.status == "fail" else mark.status
    figures = [""] * 4
    if worst:
        figures = [
            worst.title,
            ratio_text(worst.ratio, worst.ok),
            f"{mark.mass_kg:.0f}",
            f"{mark.over_optimum:.3f}",
        ]
    return [*(mark.entry.student if mark.entry else ("", "")), status, *figures]


def summary(marks: Sequence[Mark]) -> Iterator[Block]:
    yield Table(HEADER, [_row(mark) for mark in marks if mark.entry], "LLlLrrr")
    for mark in marks:
        if mark.remarks:
            yield Text(
                " ".join(mark.remarks), f"{mark.entry.id}:" if mark.entry else f"Unknown, {mark.files[0]}:"
            )
    counts = Counter(mark.status for mark in marks)
    yield Text(", ".join(f"{count} {status}" for status, count in counts.most_common()) + ".", "In all:")


def _saved(mark: Mark) -> list[object]:
    entry, worst = mark.entry, mark.worst
    found = [
        worst and worst.title,
        worst and worst.ratio,
        mark.mass_kg and round(mark.mass_kg, 1),
        mark.over_optimum,
    ]
    notes = [entry and round(entry.optimum_kg, 1), "; ".join(mark.files), " ".join(mark.remarks)]
    return [entry and entry.id, entry and entry.name, mark.status, *found, *notes]


def write_marks(path: Path, marks: Sequence[Mark]) -> None:
    failing = [number for number, mark in enumerate(marks) if mark.status != "pass"]
    write_table(path, [*HEADER, "Optimum (kg)", "File", "Remarks"], map(_saved, marks), failing=failing)
