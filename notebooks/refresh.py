"""Runs lessons and stores their outputs: python notebooks/refresh.py [lesson.ipynb ...]

A stored widget cannot run, so only the text that stands for it is kept.
"""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, record_timing=False, store_widget_state=False).execute()
    notebook.metadata.language_info = {"name": "python"}
    for output in (each for cell in notebook.cells for each in cell.get("outputs", ())):
        output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for name in sys.argv[1:] or sorted((Path(__file__).parent / "lessons").glob("*.ipynb")):
        refresh(Path(name))
