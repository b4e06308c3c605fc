"""The job, with the design codes it may name, and its TOML file."""

import re
import tomllib
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, ClassVar

from girderlib.calc.errors import Fault, InputError
from girderlib.codes import CODES
from girderlib.files import text
from girderlib.model.fields import write_positions
from girderlib.model.girder import placed_stiffeners
from girderlib.model.job import FORMAT, Description

LARGEST_FILE = 1_000_000
_INLINE = ("steel", "web_steel", "stiffener_steel", "end_post")


class Job(Description):
    """One girder, described with the keys of the job file. Its attributes are floats in N and mm."""

    codes: ClassVar = CODES

    def _as_saved(self) -> dict[str, Any]:
        keys = {"format": FORMAT, **self.to_dict(), "code": self.code}
        if self.stiffeners and not self.forces:
            placed, groups = placed_stiffeners(self), []
            for group, written in zip(self.stiffeners, keys["stiffeners"], strict=True):
                if positions := [x for x, owner in placed if owner is group]:
                    kept = {
                        key: value for key, value in written.items() if key not in ("spacing", "from", "to")
                    }
                    groups.append(kept | {"at": write_positions(positions, self.units)})
            keys["stiffeners"] = groups
        return {key: keys[key] for key in self.names() if keys.get(key, []) != []}

    def to_toml(self) -> str:
        """The job file, with every unit spelled out and every stiffener at its position."""
        import tomlkit

        return tomlkit.dumps(as_toml(self._as_saved()))

    def save(self, path: str | PathLike[str]) -> None:
        text.write(Path(path), self.to_toml().encode())

    def __eq__(self, other: object) -> bool:
        """Jobs are equal when they say the same, however it was put."""

        def said(job: Job) -> tuple[Any, ...]:
            placed = [(x, group.size, group.sides, group.weld) for x, group in placed_stiffeners(job)]
            keys = job.model_dump(exclude_defaults=True, exclude=None if job.forces else {"stiffeners"})
            return keys, None if job.forces else placed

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
    """Undo what a word processor does to the quotes round a value, and to spaces."""
    plain = re.sub("[\u00a0\u2007\u2009\u202f\u3000]", " ", source).replace("\u200b", "")
    return re.sub(r"(?m)([=,\[{]\s*|^\s*)[“”„]([^\n]*?)[“”](?=\s*(?:[,\]}#]|$))", r'\1"\2"', plain)


def parse_keys(data: bytes, name: str) -> dict[str, Any]:
    """The keys of a job file, not yet checked."""
    if len(data) > LARGEST_FILE:
        raise text.too_large(name, LARGEST_FILE)
    source = text.decode(data, name)
    for attempt in (source, _retyped(source)):
        try:
            if keys := tomllib.loads(attempt):
                return keys
            problem = "is empty; `girderlib new` writes an example to start from"
        except (ValueError, RecursionError) as error:
            problem = f'is not valid TOML: {error}; a value with a unit needs quotes, as in span = "20 m"'
            if "overwrite" in str(error) or "twice" in str(error):
                problem = f"gives a key or table twice: {error}; keep one, and head each load with [[loads]]"
    raise InputError(Fault(name, problem))


def load(path: str | PathLike[str]) -> Job:
    """Read a job file. Raises InputError with every fault in it."""
    return Job(**parse_keys(text.read_bytes(Path(path), LARGEST_FILE), str(path)))
