"""Writes a design into the user's own job file, keeping its comments and layout."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from girderlib.calc.errors import InputError
from girderlib.files import text
from girderlib.files.jobs import Job, as_toml, parse_keys
from girderlib.model.fields import fold


def _merge(table: Any, additions: Mapping[str, Any]) -> None:
    for key, value in additions.items():
        typed = next((each for each in table if fold(each) == fold(key)), None)
        if typed is None:
            table[key] = as_toml(value, key)
        elif isinstance(value, Mapping):
            _merge(table[typed], value)
        else:
            table[typed].extend(as_toml(value))


def completed_file(original: bytes, additions: Mapping[str, Any], job: Job) -> bytes:
    """The original with these keys added. It is read back, and must be the designed job."""
    source = text.decode(original, "the job")
    with suppress(TOMLKitError, InputError, ValueError):
        _merge(document := tomlkit.parse(source.rstrip() + "\n"), additions)
        if Job(**parse_keys(written := tomlkit.dumps(document).encode(), "the job")) == job:
            return written
    # A file that only our own reader accepts is written afresh, with the old text above it.
    kept = "".join(f"# {line}\n" for line in source.splitlines())
    return f"{kept}\n{job.to_toml()}".encode()
