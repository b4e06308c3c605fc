"""What was public stays: names, arguments, equations, commands and pages. The lists here only grow."""

import importlib
import re
import runpy
from pathlib import Path

import pytest
import typer

import girderlib as gl
from girderlib import cli
from girderlib.apps.start import NOTEBOOKS
from girderlib.theories import bending, plate, shear

HERE = Path(__file__).parent
COMMANDS = {
    "app": "--host --port --base-url --no-browser",
    "new": "--example",
    "check": "--json --record",
    "design": "-o --output --json --record",
    "schedule": "-o --output --json --records",
    "compare": "-o --output --plot --json",
    "lessons": "--no-launch",
    "assignment": "-o --output --seed --code",
    "mark": "-o --output --json",
}
APPS = {"start", "girder", "schedule", "shear-panel", "bending", "plate-buckling", "stiffeners"}


def test_the_program_runs_and_uses_every_public_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(HERE / "program.py"))
    words = set(re.findall(r"\w+", (HERE / "program.py").read_text("utf-8")))
    assert {name for module in (gl, shear, bending, plate) for name in module.__all__} - words == set()


def test_every_equation_keeps_its_module_and_its_arguments():
    for line in (HERE / "equations.txt").read_text("utf-8").splitlines():
        module, *equations = line.split()
        for name, *arguments in (re.findall(r"\w+", each) for each in equations):
            now = getattr(importlib.import_module(module), name).arguments
            assert list(now[: len(arguments)]) == arguments, f"{module}.{name}"


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_flags(name):
    parameters = typer.main.get_command(cli.app).commands[name].params
    assert set(COMMANDS[name].split()) <= {
        flag for each in parameters for flag in each.opts + each.secondary_opts
    }


def test_an_app_keeps_its_address():
    assert {path.stem for path in (NOTEBOOKS / "apps").iterdir()} >= APPS
