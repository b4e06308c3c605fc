"""Writes a design into the user's own job file, keeping its comments and layout."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import takewhile
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from girderlib.calc.errors import InputError
from girderlib.files import text
from girderlib.files.jobs import Job, as_toml, parse_keys
from girderlib.model.fields import fold


def _dotted(additions: Mapping[str, Any], path: str) -> Iterator[tuple[str, Any]]:
    for key, value in additions.items():
        yield from (
            _dotted(value, f"{path}.{key}") if isinstance(value, Mapping) else [(f"{path}.{key}", value)]
        )


def _merge(table: Any, additions: Mapping[str, Any]) -> None:
    for key, value in additions.items():
        typed = next((each for each in table if fold(each) == fold(key)), None)
        if typed is None:
            table[key] = as_toml(value, key)
        elif isinstance(value, Mapping):
            _merge(table[typed], value)
        else:
            table[typed].extend(as_toml(value))


def _merged(source: str, additions: Mapping[str, Any]) -> str:
    """A table written as dotted keys gets more of them: tomlkit would add a heading, which TOML forbids."""
    rest, lines = dict(additions), source.rstrip().split("\n")
    for key in additions:
        top = takewhile(lambda line: not line.lstrip().startswith("["), lines)
        found = [(i, m[1]) for i, line in enumerate(top) if (m := re.match(rf"(?i)\s*({key})\s*\.", line))]
        if found:
            last, typed = found[-1]
            added = (
                f"{path} = {tomlkit.item(value).as_string()}" for path, value in _dotted(rest.pop(key), typed)
            )
            lines[last + 1 : last + 1] = added
    _merge(document := tomlkit.parse("\n".join(lines) + "\n"), rest)
    return tomlkit.dumps(document)


def _completed(source: str, additions: Mapping[str, Any], job: Job) -> str:
    with suppress(TOMLKitError, InputError, ValueError):
        written = _merged(source, additions)
        if Job(**parse_keys(written.encode(), "the job")) == job:
            return written
    # A file that only our own reader accepts is written afresh, with the old text above it.
    kept = "".join(f"# {line}\n" for line in source.splitlines())
    return f"{kept}\n{job.to_toml()}"


def completed_file(original: bytes, additions: Mapping[str, Any], job: Job) -> bytes:
    """The original with these keys added, in UTF-8. It is read back, and must be the designed job."""
    written = _completed(text.decode(original, "the job"), additions, job)
    return written.replace("\n", "\r\n" if b"\r\n" in original else "\n").encode()
