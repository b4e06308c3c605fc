"""The commands that work through a table."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from girderlib import api
from girderlib.calc.blocks import Text
from girderlib.calc.errors import Fault, InputError
from girderlib.cli.options import AsJson, keep_apart, warn
from girderlib.files import text


def schedule(
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="One girder to a row: .csv or .xlsx.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT", help="Write the results: .csv or .xlsx.")
    ] = None,
    as_json: AsJson = False,
    records: Annotated[Path | None, typer.Option(metavar="DIR", help="Write a PDF for each row.")] = None,
) -> None:
    """Check or design each girder in a table."""
    from girderlib import parallel
    from girderlib.files.table_writing import table_format
    from girderlib.report.terminal import print_blocks, progress_bar
    from girderlib.schedules import results
    from girderlib.schedules.reading import read_schedule
    from girderlib.schedules.running import EXIT_CODES, Run

    if table.suffix.lower() == ".toml":
        raise InputError(
            Fault(str(table), "is a job file, not a table; use girderlib check or girderlib design")
        )
    if output:  # before a long run, not after it
        table_format(output.suffix or output.name)
        keep_apart(table, output)
        text.try_writing(output)
    girders = read_schedule(table)
    warn(*girders.warnings)
    if records:
        text.make_folder(records)
    names = text.distinct_names(entry.title for entry in girders.entries) if records else []
    lines, written = [], []
    with progress_bar("Girders") as progress:
        for done, line in enumerate(
            parallel.each(Run(girders.labels, girders.cautions, as_json, bool(records)), girders.entries)
        ):
            written.append(f"{names[done]}.pdf" if line.record else "")
            if records and line.record:
                text.write(records / written[-1], line.record)
            if as_json:
                print(",\n" if done else "[\n", line.json, sep="", end="")
            line.json, line.record = "", b""
            lines.append(line)
            progress(len(lines) / len(girders.entries))
    if as_json:
        print("\n]")
    if output:
        text.write(output, results.results_file(output.suffix, girders.table, lines, written))
    if not as_json:
        wrote = [Text(f"Wrote {path}.") for path in (output, records) if path]
        print_blocks([*results.summary(girders.table, lines, girders.cautions), *wrote])
    for line in lines:
        warn(*line.record_warnings)
        for fault in line.remarks if line.verdict == "BAD ROW" else ():
            print(f"Error: {fault}", file=sys.stderr)
    raise typer.Exit(max(EXIT_CODES[line.verdict] for line in lines))


def compare(
    tests: Annotated[
        Path | None,
        typer.Argument(
            metavar="[TESTS]", help="Your own tests, .csv or .xlsx. By default, the published ones."
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="TABLE", help="Write a row for each test: .csv or .xlsx."),
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Write a plot: .png, .svg or .pdf.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Hold the theories and the codes against laboratory tests."""
    from girderlib.comparing import scores, table
    from girderlib.report import comparison as report
    from girderlib.report.terminal import print_blocks

    ending = report.plot_format(plot) if plot else ""
    keep_apart(tests, output)
    found, remarks = table.read_tests(tests)
    comparison = scores.compare(found)
    if output:
        table.write_tests(output, found, comparison)
    if plot:
        text.write(plot, report.plot(comparison, ending))
    if as_json:
        print(json.dumps({"format": api.JSON_FORMAT, **comparison.to_dict(), "warnings": remarks}, indent=1))
    else:
        written = [f"Wrote {path}." for path in (output, plot) if path]
        print_blocks([*report.summary(comparison), *map(Text, [*remarks, *written])])
