"""Finds the files that were handed in, and whose each one is."""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from girderlib.calc.errors import Fault, InputError
from girderlib.course.assignments.problems import ID_PREFIX
from girderlib.course.assignments.roster import same_id
from girderlib.course.assignments.store import Assignment, Entry
from girderlib.files import text
from girderlib.files.jobs import LARGEST_FILE, parse_keys
from girderlib.model.fields import fold, printable

MOST_FILES = 50_000
_PROJECT = re.compile(r"""(?im)^[ \t]*project[ \t]*=[ \t]*["'“](.{1,300})["'”]""")
_COPY = re.compile(r"\(\d+\)")  # as a browser numbers a second download


class Submission(NamedTuple):
    path: Path
    name: str  # from the top of the folder, fit to print
    is_job: bool
    owner: Entry | None
    remark: str


def _words(words: str) -> str:
    """Between spaces, so that 007 is not found in 10078."""
    kept = "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in same_id(words))
    return f" {' '.join(kept.split())} "


def _spellings(name: str) -> set[str]:
    """As platforms write a name: either end first, with or without its spaces."""
    words = _words(name).split()
    orders = (words, words[-1:] + words[:-1], words[1:] + words[:1])
    return {f" {gap.join(order)} " for order in orders for gap in (" ", "") if order}


class _Owners:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self.by_id = {same_id(entry.id): entry for entry in entries}
        self.by_stem = {same_id(entry.stem): entry for entry in entries}
        self.ids = {entry: words for entry in entries if (words := _words(entry.id)).strip()}
        self.names = {entry: _spellings(entry.name) for entry in entries}

    def carried(self, project: str) -> Entry | None:
        id_ = same_id(" ".join(project.split()))
        return self.by_id.get(id_.removeprefix(same_id(ID_PREFIX))) or self.by_id.get(id_)

    def named(self, path: Path) -> list[Entry]:
        """Everyone whom a path may name. Platforms add their own numbers, so an id and a name must agree."""
        parts = [
            _COPY.sub("", part).strip()
            for part in (*path.parts[:-1], re.sub(r"(\.[A-Za-z]+)+$", "", path.name))
        ]
        exact = {self.by_stem.get(same_id(part).removesuffix("-girder")) for part in parts}
        words = _words(" ".join(parts))
        found = {entry: id_ for entry, id_ in self.ids.items() if id_ in words}
        longest = [e for e, id_ in found.items() if not any(id_ != o and id_ in o for o in found.values())]
        by_id = [entry for entry in self.by_id.values() if entry in exact] or longest
        by_name = [
            entry for entry, spellings in self.names.items() if any(each in words for each in spellings)
        ]
        return [entry for entry in by_id if entry in by_name] or [*by_id, *by_name]


def _project(path: Path) -> str:
    """Even from a file with a fault in it, so that the fault is put to the right student."""
    with suppress(InputError):
        data = text.read_bytes(path, LARGEST_FILE)
        with suppress(InputError):
            return next(
                (str(v)[:300] for key, v in parse_keys(data, "").items() if fold(key) == "project"), ""
            )
        if found := _PROJECT.search(text.decode(data, "")):
            return found[1]
    return ""


def _files(folder: Path, teacher: Path) -> list[Path]:
    """Not hidden ones, such as Jupyter's checkpoints, and not the teacher's own solutions by accident."""

    def refuse(error: OSError) -> None:
        raise InputError(
            Fault(str(error.filename), f"cannot be read as a folder ({error.strerror}); check the name")
        )

    found: list[Path] = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [
            name
            for name in folders
            if not name.startswith((".", "__MACOSX")) and Path(parent, name).resolve() != teacher.resolve()
        ]
        found += [path for name in names if name[0] != "." and (path := Path(parent, name)).is_file()]
        if len(found) > MOST_FILES:
            raise InputError(
                Fault(str(folder), f"holds over {MOST_FILES:,} files; check that it is the right folder")
            )
    return sorted(found)


def find_submissions(folder: Path, assignment: Assignment) -> Iterator[Submission]:
    owners = _Owners(assignment.entries)
    for path in _files(folder, assignment.teacher):
        relative, is_toml = path.relative_to(folder), ".toml" in path.name.lower()
        project = _project(path) if is_toml or path.suffix.lower() not in (".pdf", ".ipynb", ".html") else ""
        owner, named = owners.carried(project), owners.named(relative)
        is_job, remark = is_toml or project.startswith(ID_PREFIX), ""
        if owner and len(named) == 1 and named != [owner]:
            remark = f"The file carries this id, but its name suggests {named[0].student}."
        elif not owner and len(named) == 1:
            owner, remark = named[0], "Matched by file name."
        elif not owner:
            remark = (
                f"Its name fits {', '.join(e.id for e in named[:5])}."
                if named
                else "It names nobody on the roster."
            )
            remark += f' Its project is "{printable(project[:60])}".' if project else ""
        yield Submission(path, printable(relative.as_posix()), is_job, owner, remark)
