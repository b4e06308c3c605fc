"""The commands that set and mark an assignment."""

import json
from pathlib import Path
from typing import Annotated

import typer

from girderlib import api
from girderlib.calc.blocks import Text
from girderlib.cli.options import AsJson, warn


def assignment(
    roster: Annotated[Path, typer.Argument(metavar="ROSTER", help="Ids and names: .csv or .xlsx.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where the files go.")],
    seed: Annotated[
        int | None,
        typer.Option(metavar="N", help="Another seed sets other problems. By default 0, or DIR's own."),
    ] = None,
    code: Annotated[
        str | None, typer.Option(metavar="NAME", help="The design code. By default IS 800, or DIR's own.")
    ] = None,
) -> None:
    """Set each student a girder to design, with a teacher's key."""
    from girderlib.course.assignments.roster import read_roster
    from girderlib.course.assignments.setting import set_assignment
    from girderlib.report.terminal import progress_bar

    students, remarks = read_roster(roster)
    with progress_bar("Setting problems") as progress:
        done, added, warnings = set_assignment(students, output, seed, code, progress)
    warn(*remarks, *warnings)
    print(f"Problems to {done.code} with seed {done.seed}: {added} new, {len(done.entries)} in all.")
    print(f"Give each student their own folder in {output / 'students'}. Keep {done.teacher} to yourself.")


def mark(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that `assignment` wrote.")],
    submissions: Annotated[
        Path, typer.Argument(metavar="SUBMISSIONS", help="A folder of students' job files.")
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="TABLE", help="Write the marks: .csv or .xlsx.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Mark students' girders against the problems that were set."""
    from girderlib.course.assignments import marking, results, store
    from girderlib.report.terminal import print_blocks, progress_bar

    with progress_bar("Marking") as progress:
        marks = marking.mark_all(store.open_assignment(folder), submissions, progress)
    ok = all(each.status == "pass" for each in marks if each.entry)
    if output:
        results.write_marks(output, marks)
    if as_json:
        print(
            json.dumps({"format": api.JSON_FORMAT, "ok": ok, "marks": [m.to_dict() for m in marks]}, indent=1)
        )
    else:
        print_blocks([*results.summary(marks), *([Text(f"Wrote {output}.")] if output else [])])
    raise typer.Exit(0 if ok else 1)
