"""The commands for one girder."""

import json
from pathlib import Path
from typing import Annotated

import typer

from girderlib import api
from girderlib.calc.blocks import Block, Text
from girderlib.calc.errors import Fault, InputError, NoDesign
from girderlib.cli.options import AsJson
from girderlib.files import examples, text
from girderlib.files.jobs import LARGEST_FILE, Job, job_to_check, parse_keys, read_keys

JobFile = Annotated[Path, typer.Argument(metavar="FILE", help="A job file.")]
RecordFile = Annotated[
    Path | None, typer.Option(metavar="OUT", help="Write the record: .pdf, .html or .ipynb.")
]


def new(
    file: JobFile,
    example: Annotated[str, typer.Option(help=f"One of: {', '.join(examples.names())}.")] = examples.FIRST,
) -> None:
    """Write a commented example job."""
    if file.exists():
        raise InputError(Fault(str(file), "exists already; choose another name, or remove it first"))
    text.write(file, examples.path(example).read_bytes())
    print(f"Wrote {file}. Edit it, then run: girderlib check {file}")


def check(file: JobFile, as_json: AsJson = False, record: RecordFile = None) -> None:
    """Check a girder."""
    if record:
        api.record_format(record)
    _report(api.check(job_to_check(read_keys(file))), as_json, record)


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
