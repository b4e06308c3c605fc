"""The commands for one girder."""

import json
from pathlib import Path
from typing import Annotated

import typer

from girderlib import api
from girderlib.calc.blocks import Block, Text
from girderlib.calc.errors import Fault, InputError, NoDesign
from girderlib.cli.options import AsJson, warn
from girderlib.files import examples, text
from girderlib.files.jobs import LARGEST_FILE, Job, job_to_check, parse_keys, read_keys
from girderlib.files.table_writing import TABLES


def _not_a_table(file: Path) -> Path:
    if file.suffix.lower() in TABLES:
        raise InputError(Fault(str(file), "is a table, not a job file; use girderlib schedule"))
    return file


JobFile = Annotated[Path, typer.Argument(metavar="FILE", help="A job file.", callback=_not_a_table)]
RecordFile = Annotated[
    Path | None, typer.Option(metavar="OUT", help="Write the record: .pdf, .html or .ipynb.")
]


def new(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A job (.toml), or a schedule (.xlsx, .csv).")],
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help=f"For a job, one of: {', '.join(examples.names())}.")
    ] = None,
) -> None:
    """Write an example job or schedule to start from."""
    from girderlib.schedules.columns import template

    if file.exists():
        raise InputError(Fault(str(file), "exists already; choose another name, or remove it first"))
    if (ending := file.suffix.lower()) in (".xls", ".xlsm", ".ods"):
        raise InputError(Fault(str(file), "is not a kind of table that is written; end it in .xlsx or .csv"))
    if ending in TABLES and example:
        raise InputError(Fault("--example", "is for a job; leave it out, or end the name in .toml"))
    text.write(
        file, template(ending) if ending in TABLES else examples.path(example or examples.FIRST).read_bytes()
    )
    print(f"Wrote {file}. Edit it, then run: girderlib {'schedule' if ending in TABLES else 'check'} {file}")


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
        print(json.dumps(api.no_design(job.title, reason), indent=1) if as_json else reason)
        raise typer.Exit(1) from None
    if record:
        _write_record(best, record)
    if output:  # last, since it may be the job file itself
        text.write(output, completed_file(original, outcome.best.additions, best.job))
    if as_json:
        print(json.dumps(best.to_dict(), indent=1))
    else:
        written = [Text(f"Wrote {path}.") for path in (output, record) if path]
        print_blocks([*api.record_of(best).first_page(), *shown, *written])


def _write_record(result: api.Result, path: Path) -> None:
    ending = api.record_format(path)
    text.write(path, api.record_bytes(result, ending))
    warn(*api.record_warnings(result, ending))


def _report(result: api.Result, as_json: bool, record: Path | None) -> None:
    if record:
        _write_record(result, record)
    if as_json:
        print(json.dumps(result.to_dict(), indent=1))
    else:
        from girderlib.report.terminal import print_blocks

        print_blocks(api.record_of(result).first_page())
        if record:
            print(f"Wrote {record}.")
    raise typer.Exit(0 if result.ok else 1)
