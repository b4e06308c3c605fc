"""The commands that work through a table."""

import json
from pathlib import Path
from typing import Annotated

import typer

from girderlib import api
from girderlib.calc.blocks import Text
from girderlib.cli.options import AsJson, keep_apart
from girderlib.files import text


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
