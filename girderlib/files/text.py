"""Reads a text file however it was saved, and writes a file whole or not at all."""

import codecs
import os
import re
import secrets
import shutil
import unicodedata
from pathlib import Path

from girderlib.calc.errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_RESERVED = re.compile(r"(?i)con|prn|aux|nul|com\d|lpt\d")


def too_large(name: str, limit: int) -> InputError:
    return InputError(
        Fault(name, f"is larger than {limit / 1e6:g} MB, the limit; check that it is the right file")
    )


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(Fault(str(path), f"cannot be read ({error.strerror}); check the name")) from None
    if len(data) > limit:
        raise too_large(str(path), limit)
    return data


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    if b"\0" in data:
        return ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with any line ending."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return unicodedata.normalize("NFC", re.sub(r"\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a")))
    raise InputError(Fault(name, "is not a text file; save it as plain text in UTF-8"))


def write(path: Path, content: bytes) -> None:
    """The old file stays as it was unless the new one is complete."""
    target = path.resolve()
    partial = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with partial.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as error:
        problem = f"cannot be written ({error.strerror}); check the folder, and close the file if it is open"
        raise InputError(Fault(str(path), problem)) from None
    finally:
        if partial.exists():
            partial.unlink()


def safe_name(title: str, fallback: str = "girder") -> str:
    """A file name from a user's text, in any script, that stays in its folder on every system."""
    kept = "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in title)
    name = "-".join(kept.split()).encode()[:100].decode(errors="ignore").rstrip("-")
    return f"{name}-{fallback}" if _RESERVED.fullmatch(name) else name or fallback
