"""The bundled example jobs."""

import tomllib
from pathlib import Path
from typing import Any

from girderlib.calc.errors import Fault, InputError, suggestion

FOLDER = Path(__file__).parents[1] / "examples"
FIRST = "unstiffened-web-repaired"


def names() -> list[str]:
    return sorted((path.stem for path in FOLDER.glob("*.toml")), key=lambda name: (name != FIRST, name))


def path(name: str) -> Path:
    if name not in names():
        raise InputError(Fault("example", f'"{name}" is not known; {suggestion(name, names())}'))
    return FOLDER / f"{name}.toml"


def keys(name: str) -> dict[str, Any]:
    return tomllib.loads(path(name).read_text("utf-8"))
