"""Setting and marking an assignment for a class, as whole commands."""

import subprocess
import sys
import tempfile
from pathlib import Path

from timing import median_seconds, shown

STUDENTS = 60


def measures():
    with tempfile.TemporaryDirectory() as folder:

        def seconds(*arguments):
            command = [sys.executable, "-m", "girderlib", *arguments]
            return median_seconds(
                lambda: subprocess.run(command, cwd=folder, check=True, capture_output=True), 1
            )

        rows = (f"{number:03},Student {number}\n" for number in range(1, STUDENTS + 1))
        Path(folder, "roster.csv").write_text("id,name\n" + "".join(rows))
        setting = seconds("assignment", "roster.csv", "-o", "set")
        yield f"Assignments for {STUDENTS} students, with a record for each", shown(setting), "120 s"
        yield "Marking their girders", shown(seconds("mark", "set", "set/teacher/solutions")), "10 s"
