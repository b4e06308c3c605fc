"""What several commands share."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from girderlib.calc.errors import Fault, InputError

AsJson = Annotated[bool, typer.Option("--json", help="Print only JSON, in N and mm.")]


def warn(*warnings: str) -> None:
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def keep_apart(source: Path | None, output: Path | None) -> None:
    if source and output and source.exists() and output.exists() and source.samefile(output):
        raise InputError(Fault(str(output), "is the file being read; choose another name"))
