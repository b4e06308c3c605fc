"""`girderlib schedule` from a cold start, XLSX in and out, on girders that all differ."""

import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from timing import shown

from girderlib.files.tables import write_table

HEADER = (
    "title,span (m),steel,bracing (m),dead (kN/m),live (kN/m),web,flanges,end_stiffener,stiffener,spacing (m)"
)


def rows(count):
    rng = random.Random(count)
    for number in range(count):
        span = rng.randrange(120, 300) / 10
        loads = rng.randrange(10, 40), rng.randrange(20, 60)
        plates = f"{round(span * 9) * 10} x {rng.choice([12, 14, 16])}", f"{rng.randrange(450, 700, 10)} x 40"
        stiffeners = ("130 x 10", 3) if number % 2 else (None, None)
        yield (
            f"G{number}",
            span,
            "E250",
            rng.choice(["continuous", 4]),
            *loads,
            *plates,
            "200 x 20",
            *stiffeners,
        )


def run(folder, *arguments, codes=(0, 1)):
    """Seconds, and the most memory that all its processes held together."""
    command = [sys.executable, "-m", "girderlib", *arguments]
    start, most = time.perf_counter(), 0
    process = psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            most = max(most, sum(each.memory_info().rss for each in (process, *process.children())))
        time.sleep(0.05)
    assert process.returncode in codes
    return time.perf_counter() - start, most


def oversized():
    """Files just past a limit: the command, the name and the text."""
    job = 'span = "20 m"\nsteel = "E250"\n'
    flats = '[[stiffeners]]\nsize = "100 x 10"\nspacing = "{} mm"\n'
    yield "check", "fine.toml", job + flats.format(0.001)
    yield "check", "groups.toml", job + flats.format(10) * 2000
    yield "check", "keys.toml", job + "".join(f"k{n}=1\n" for n in range(80_000))
    yield "schedule", "rows.csv", "span,steel,live\n" + "20 m,E250,9 kN/m\n" * 100_001
    yield "schedule", "cells.csv", "span\n" + "," * 5_000_000


def measures():
    with tempfile.TemporaryDirectory() as folder:
        refusals = []
        for command, name, text in oversized():
            Path(folder, name).write_text(text)
            refusals.append(run(folder, command, name, codes=[2]))
    seconds, memory = map(max, zip(*refusals, strict=True))
    yield "Refusal of a file past a limit, at worst", f"{shown(seconds)}; {memory / 1e6:.0f} MB", "none"
    for count, target in ((1000, "3 s"), (10_000, "20 s; 500 MB")):
        with tempfile.TemporaryDirectory() as folder:
            write_table(Path(folder, "in.xlsx"), HEADER.split(","), rows(count))
            seconds, memory = sorted(run(folder, "schedule", "in.xlsx", "-o", "out.xlsx") for _ in range(3))[
                1
            ]
        yield (
            f"Schedule of {count:,} rows, half with stiffeners",
            f"{shown(seconds)}; {memory / 1e6:.0f} MB",
            target,
        )
