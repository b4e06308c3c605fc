"""A check, and its record."""

import ast
import subprocess
import sys
import tempfile
from pathlib import Path

from handcalcs.global_config import _config
from handcalcs.handcalcs import latex
from timing import median_seconds, shown

import girderlib as gl
from girderlib.api import record_of
from girderlib.calc import html
from girderlib.calc.sheet import Step
from girderlib.calc.working import branch_taken
from girderlib.files import examples


def plain_handcalcs(steps):
    """The same formulas, each given whole to handcalcs."""
    for step in steps:
        values = {**step.arguments, **step.equation.constants}
        formula = ast.unparse(branch_taken(step.equation.tree, values)[0])
        latex(f"result = {formula}", {**values, "result": step.value}, "", _config)


def measures():
    path = examples.path(examples.FIRST)
    job = gl.load(path)
    yield "Check of example 8.1", shown(median_seconds(lambda: gl.check(job), 500)), "1 ms"

    for name in ("eurocode-girder", "aisc-girder"):
        other = gl.load(examples.path(name))
        yield f"Check of `{name}`", shown(median_seconds(lambda other=other: gl.check(other), 300)), "2 ms"

    result = gl.check(job)
    record = record_of(result)
    lines = {
        (step.equation, *step.arguments.values()): step
        for step in result.sheet.walk()
        if isinstance(step, Step)
    }
    steps = list(lines.values())
    spans = iter(range(19_000, 20_000))  # new numbers each time, as when someone types

    def typeset():
        changed = record_of(gl.check(job.model_copy(update={"span": float(next(spans))})))
        return lambda: html.body(changed.writer().blocks(changed.sheet))

    html.body(record.blocks())
    ours = sorted(median_seconds(typeset(), 1) for _ in range(21))[10]
    theirs = median_seconds(lambda: plain_handcalcs(steps), 3)
    yield (
        f"Its {len(steps)} lines as a warm record; through plain handcalcs",
        f"{shown(ours)}; {shown(theirs)}: {theirs / ours:.0f} times",
        "100 times",
    )

    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "girderlib", "check", path, "--record", Path(folder, "out.pdf")]
        cold = median_seconds(lambda: subprocess.run(command, check=True, capture_output=True), 5)
    yield "`check --record out.pdf` from a cold start", shown(cold), "3 s"
