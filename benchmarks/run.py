"""Measures girderlib against its targets: python benchmarks/run.py [name ...]

It needs the test extra, and Chromium for the pages. The figures go in docs/performance.md.
"""

import sys
from importlib import import_module
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tests"))

GROUPS = ("checking", "designing", "schedules", "buckling", "pages", "classroom", "assignments")

if __name__ == "__main__":
    print("| Measure | Result | Target |\n|---|---|---|")
    for group in sys.argv[1:] or GROUPS:
        for row in import_module(group).measures():
            print("| " + " | ".join(row) + " |", flush=True)
