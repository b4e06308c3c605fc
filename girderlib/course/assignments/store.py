"""An assignment's folder, and the index of what was set. Every later release must read format 1."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from girderlib.calc.errors import Fault, InputError
from girderlib.course.assignments.roster import Student
from girderlib.files import text
from girderlib.files.jobs import Job, read_keys

FORMAT = 1
LARGEST_INDEX = 20_000_000
INDEX = Path("teacher", "index.json")
_RESTORE = "restore it from a copy"


class Entry(NamedTuple):
    """`stem` names the student's folder and each of their files."""

    id: str
    name: str
    stem: str
    optimum_kg: float

    @property
    def student(self) -> Student:
        return Student(self.id, self.name)


@dataclass
class Assignment:
    folder: Path
    seed: int
    code: str
    entries: list[Entry] = field(default_factory=list)

    @property
    def teacher(self) -> Path:
        return self.folder / INDEX.parent

    def problem(self, stem: str) -> Path:
        return self.teacher / "problems" / f"{stem}.toml"

    def solution(self, stem: str, ending: str = ".toml") -> Path:
        return self.teacher / "solutions" / f"{stem}{ending}"

    def handout(self, stem: str, ending: str) -> Path:
        return self.folder / "students" / stem / f"{stem}{ending}"

    def save(self) -> None:
        students = [entry._asdict() for entry in self.entries]
        index = {"format": FORMAT, "seed": self.seed, "code": self.code, "students": students}
        text.make_folder(self.teacher)
        text.write(self.folder / INDEX, json.dumps(index, indent=1, ensure_ascii=False).encode())


def stored_job(path: Path) -> Job:
    try:
        return Job(**read_keys(path))
    except InputError as error:
        state = f"is damaged ({error.faults[0]})" if path.exists() else "is missing"
        raise InputError(Fault(str(path), f"{state}; {_RESTORE}")) from None


def _entry(keys: dict[str, Any]) -> Entry:
    entry = Entry(str(keys["id"]), str(keys["name"]), keys["stem"], float(keys["optimum_kg"]))
    if not re.fullmatch(r"[^./\\:\0]+", entry.stem) or not 0 < entry.optimum_kg < 1e9:
        raise ValueError(entry)
    return entry


def open_assignment(folder: Path) -> Assignment:
    path = folder / INDEX
    if not path.exists():
        raise InputError(
            Fault(str(folder), f"has no {INDEX}; give the folder that `girderlib assignment` wrote")
        )
    source = text.decode(text.read_bytes(path, LARGEST_INDEX), str(path))
    try:
        index = json.loads(source)
        if index["format"] <= FORMAT:
            return Assignment(
                folder, int(index["seed"]), str(index["code"]), list(map(_entry, index["students"]))
            )
        problem = f"is newer than this girderlib, which reads format {FORMAT}; upgrade girderlib"
    except (ValueError, KeyError, TypeError):
        problem = f"is damaged; {_RESTORE}"
    raise InputError(Fault(str(path), problem))
