"""Commands and their exit codes: 0 if all passes, 1 if a check fails, 2 for bad input."""

import sys
from typing import Annotated

import typer

from girderlib.calc.errors import InputError
from girderlib.cli import assignments, girders, pages, tables
from girderlib.version import __version__

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
for command in (
    pages.app,
    girders.new,
    girders.check,
    girders.design,
    tables.schedule,
    tables.compare,
    pages.lessons,
    assignments.assignment,
    assignments.mark,
):
    app.command()(command)


@app.callback(invoke_without_command=True)
def _about(version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False) -> None:
    """Learn, check and design steel plate girders."""
    if version:
        print(f"girderlib {__version__}")
        raise typer.Exit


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
