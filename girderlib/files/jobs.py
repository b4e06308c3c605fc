"""The job, with the design codes it may name, and its TOML file."""

import re
import tomllib
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from girderlib.calc.errors import Fault, InputError
from girderlib.codes import CODES
from girderlib.files import text
from girderlib.model.fields import fold, printable, write_positions
from girderlib.model.girder import missing_plates, placed_stiffeners
from girderlib.model.job import FORMAT, Description
from girderlib.model.tables import Plates

LARGEST_FILE = 1_000_000
_INLINE = ("steel", "web_steel", "stiffener_steel", "end_post")


class Job(Description):
    """One girder, described with the keys of the job file. Its attributes are floats in N and mm."""

    codes: ClassVar = CODES

    if TYPE_CHECKING:  # or a type checker would ask for the attributes' types, not the file's

        def __init__(self, /, **keys: Any) -> None: ...

    def _as_saved(self) -> dict[str, Any]:
        keys = {"format": FORMAT, **self.to_dict(), "code": self.code}
        if self.stiffeners and not self.forces:
            placed, groups = placed_stiffeners(self), []
            for group, written in zip(self.stiffeners, keys["stiffeners"], strict=True):
                if positions := [x for x, owner in placed if owner is group]:
                    kept = {
                        key: value
                        for key, value in written.items()
                        if key not in ("at", "spacing", "from", "to")
                    }
                    groups.append({"size": kept["size"], "at": write_positions(positions, self.units)} | kept)
            keys["stiffeners"] = groups
        keys["loads"] = [
            dict(sorted(load.items(), key=lambda item: item[0] in ("from", "to")))  # those two read best last
            for load in keys.get("loads", [])
        ]
        return {key: keys[key] for key in self.names() if keys.get(key, []) != []}

    def to_toml(self) -> str:
        """The job file, with every unit spelled out and every stiffener at its position."""
        import tomlkit

        return tomlkit.dumps(as_toml(self._as_saved()))

    def save(self, path: str | PathLike[str]) -> None:
        if Path(path).suffix.lower() in (".pdf", ".html", ".ipynb"):
            problem = "names a record; end the name in .toml, or write the record with check(job).save"
            raise InputError(Fault(str(path), problem))
        text.write(Path(path), self.to_toml().encode())

    def __eq__(self, other: object) -> bool:
        """Jobs are equal when they say the same, however it was put."""

        def said(job: Job) -> tuple[Any, ...]:
            keys = job.model_dump(exclude=None if job.forces else {"stiffeners"})
            placed = [] if job.forces else placed_stiffeners(job)
            return keys, [(x, group.size, group.sides, group.weld) for x, group in placed]

        return isinstance(other, Job) and said(self) == said(other)

    def __hash__(self) -> int:
        return hash((self.title, self.span, self.code))

    def __repr__(self) -> str:
        return f"Job({', '.join(f'{key}={value!r}' for key, value in self.to_dict().items())})"

    __str__ = __repr__


def as_toml(value: Any, key: str = "") -> Any:
    """Keys laid out as a person would write them: small tables inline, and long lists over several lines."""
    import tomlkit

    if isinstance(value, Mapping):
        items = {name: as_toml(each, name) for name, each in value.items()}
        if key not in _INLINE:
            return items
        inline = tomlkit.inline_table()
        inline.update(items)
        return inline
    if isinstance(value, list | tuple) and not any(isinstance(each, Mapping) for each in value):
        positions = tomlkit.array()
        rows = [value[start : start + 6] for start in range(0, len(value), 6)]
        if len(rows) == 1:
            return list(value)
        for row in rows:
            positions.add_line(*row)
        positions.add_line(indent="")
        return positions
    return [as_toml(each) for each in value] if isinstance(value, list | tuple) else value


def _retyped(source: str) -> str:
    """Undo what a word processor does to the quotes round a value and to spaces, and drop a code fence."""
    plain = re.sub("[\u00a0\u2007\u2009\u202f\u3000]", " ", source).replace("\u200b", "")
    plain = re.sub(r"(?m)^```\w*[ \t]*$", "", plain)
    return re.sub(r"(?m)((?:[=,\[{]|^)[ \t]*)[“”„]([^\n“„]*?)[“”](?=[ \t]*(?:[,\]}#]|$))", r'\1"\2"', plain)


def _line_of(error: Exception, source: str) -> int:
    found = re.search(r"at line (\d+)", str(error))
    return int(found[1]) if found else source.rstrip("\n").count("\n") + 1


def _not_toml(error: Exception, source: str) -> str:
    if not isinstance(error, tomllib.TOMLDecodeError):
        return "holds a number too long or lists nested too deep to read; check that it is the right file"
    number, reason = _line_of(error, source), str(error).rpartition(" (at ")[0]
    line = source.split("\n")[number - 1].strip()
    if re.search("overwrite|twice|Duplicate|immutable|redefine", reason):
        remedy = "give each key and table once, and head each load with [[loads]], in double brackets"
    elif "\\" in line:
        remedy = "put text that holds a backslash in single quotes"
    elif re.search(r'\d""|\d" *[xX×]', line):
        remedy = 'write an inch mark as in, as in "1 1/2 in"'
    else:
        remedy = 'write key = value, with words and units in quotes, as in span = "20 m"'
    return (
        f"is not valid TOML at line {number}, `{printable(line[:60])}` ({printable(reason[:80])}); {remedy}"
    )


def parse_keys(data: bytes, name: str) -> dict[str, Any]:
    """The keys of a job file, not yet checked."""
    if len(data) > LARGEST_FILE:
        raise text.too_large(name, LARGEST_FILE)
    source = text.decode(data, name)
    errors = []
    for attempt in dict.fromkeys((source, _retyped(source))):
        try:
            keys = tomllib.loads(attempt)
        except (ValueError, RecursionError) as error:
            errors.append(error)
            continue
        if not keys:
            raise InputError(Fault(name, "is empty; `girderlib new` writes an example to start from"))
        return keys
    # The attempt that read furthest stopped at the real fault.
    furthest = max(errors, key=lambda error: _line_of(error, source))
    raise InputError(Fault(name, _not_toml(furthest, source)))


def job_to_check(keys: Mapping[str, Any]) -> Job:
    """As `Job(**keys)`, but a plate that is missing is reported along with any other fault."""
    try:
        return Job(**keys)
    except InputError as error:
        section = next((value for key, value in keys.items() if fold(key) == "section"), None) or {}
        spelled = {fold(name): name for name in Plates.names()}
        missing = (
            missing_plates([spelled.get(fold(key), "") for key in section])
            if isinstance(section, Mapping)
            else []
        )
        raise InputError(*error.faults, *missing) from None


def read_keys(path: str | PathLike[str]) -> dict[str, Any]:
    return parse_keys(text.read_bytes(Path(path), LARGEST_FILE), str(path))


def load(path: str | PathLike[str]) -> Job:
    """Read a job file. Raises InputError with every fault in it."""
    return Job(**read_keys(path))
