"""A student's own copy of the course."""

import os
import subprocess
import sys
from pathlib import Path

from girderlib.apps.start import NOTEBOOKS
from girderlib.files import text


def copy_course(folder: Path) -> tuple[int, int]:
    """How many notebooks were added, and how many were there already. None is ever overwritten."""
    sources = sorted(NOTEBOOKS.glob("*/*.ipynb"))
    missing = {
        target: source
        for source in sources
        if not os.path.lexists(target := folder / source.relative_to(NOTEBOOKS))
    }
    for target, source in missing.items():
        text.make_folder(target.parent)
        text.write(target, source.read_bytes())
    return len(missing), len(sources) - len(missing)


def open_lab(folder: Path) -> int:
    """Runs JupyterLab on the first lesson, with its usual token, until it is stopped."""
    first = min(NOTEBOOKS.glob("lessons/*.ipynb")).name
    command = [
        *(sys.executable, "-m", "jupyterlab"),
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/lessons/{first}",
        "--VoilaConfiguration.template=girderlib",
    ]
    if os.name == "posix":
        os.execv(sys.executable, command)  # so that Ctrl+C reaches JupyterLab itself
    return subprocess.call(command)
