"""Commands and their exit codes: 0 if all passes, 1 if a check fails, 2 for bad input."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from girderlib import api
from girderlib.calc.blocks import Block, Text
from girderlib.calc.errors import Fault, InputError, NoDesign
from girderlib.files import examples, text
from girderlib.files.jobs import LARGEST_FILE, Job, job_to_check, parse_keys, read_keys
from girderlib.version import __version__

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)

JobFile = Annotated[Path, typer.Argument(metavar="FILE", help="A job file.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print only JSON, in N and mm.")]
RecordFile = Annotated[
    Path | None, typer.Option(metavar="OUT", help="Write the record: .pdf, .html or .ipynb.")
]


@app.callback(invoke_without_command=True)
def _about(version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False) -> None:
    """Learn, check and design steel plate girders."""
    if version:
        print(f"girderlib {__version__}")
        raise typer.Exit


@app.command("app")
def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "localhost",
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="By default, 8866 or the next free one.")
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page.")] = True,
) -> None:
    """Serve the apps in your browser."""
    from girderlib.apps.server import serve

    serve(host, port, browser)


@app.command()
def new(
    file: JobFile,
    example: Annotated[str, typer.Option(help=f"One of: {', '.join(examples.names())}.")] = examples.FIRST,
) -> None:
    """Write a commented example job."""
    if file.exists():
        raise InputError(Fault(str(file), "exists already; choose another name, or remove it first"))
    text.write(file, examples.path(example).read_bytes())
    print(f"Wrote {file}. Edit it, then run: girderlib check {file}")


@app.command()
def check(file: JobFile, as_json: AsJson = False, record: RecordFile = None) -> None:
    """Check a girder."""
    if record:
        api.record_format(record)
    _report(api.check(job_to_check(read_keys(file))), as_json, record)


@app.command()
def design(
    file: JobFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT", help="Write the complete job.")
    ] = None,
    as_json: AsJson = False,
    record: RecordFile = None,
) -> None:
    """Find the best girder for a job that leaves parts out."""
    from girderlib.files.completing import completed_file
    from girderlib.report import design as report
    from girderlib.report.terminal import print_blocks, progress_bar

    if record:
        api.record_format(record)
    if output and output.suffix.lower() in api.RECORDS:
        raise InputError(
            Fault(str(output), "names a record; use --record for that, and end this name in .toml")
        )
    original = text.read_bytes(file, LARGEST_FILE)
    job = Job(**parse_keys(original, str(file)))
    try:
        with progress_bar("Searching") as progress:
            best = api.design(job, progress=progress)
            outcome = api.outcome_of(best)
            shown: list[Block] = (
                []
                if as_json
                else [report.proof(outcome), report.summary(outcome.best), report.trade_off_table(outcome)]
            )
    except NoDesign as reason:
        refusal = {"format": api.JSON_FORMAT, "title": job.title, "ok": False, "error": str(reason)}
        print(json.dumps(refusal, indent=1) if as_json else reason)
        raise typer.Exit(1) from None
    files = {record: api.record_bytes(best, api.record_format(record))} if record else {}
    files |= {output: completed_file(original, outcome.best.additions, best.job)} if output else {}
    for path, content in files.items():
        text.write(path, content)
    if as_json:
        print(json.dumps(best.to_dict(), indent=1))
    else:
        print_blocks([*api.record_of(best).first_page(), *shown, *(Text(f"Wrote {path}.") for path in files)])


@app.command()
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
    if tests and output and tests.exists() and output.exists() and tests.samefile(output):
        raise InputError(Fault(str(output), "is the file of tests; choose another name"))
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


def _report(result: api.Result, as_json: bool, record: Path | None) -> None:
    if record:
        result.save(record)
    if as_json:
        print(json.dumps(result.to_dict(), indent=1))
    else:
        from girderlib.report.terminal import print_blocks

        print_blocks(api.record_of(result).first_page())
        if record:
            print(f"Wrote {record}.")
    raise typer.Exit(0 if result.ok else 1)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")  # a console that lacks a letter must not stop the run
    try:
        app(prog_name="girderlib")
    except InputError as error:
        for fault in error.faults:
            print(f"Error: {fault}", file=sys.stderr)
        sys.exit(2)
