"""Reads a text file however it was saved, and writes a file whole or not at all."""

import codecs
import os
import re
import secrets
import shutil
import unicodedata
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from girderlib.calc.errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Bytes that Western text in Windows-1252 does not hold: a word of another script, rare signs, or UTF-8.
_NOT_WESTERN = re.compile(
    rb"[\xa1-\xff]{3}|[\x81-\x83\x86-\x89\x8b\x8d\x8f\x90\x98\x9b\x9d]|[\xc2\xc3][\x80-\xbf]|\xe2\x80"
)
_RESERVED = re.compile(r"(?i)con|prn|aux|nul|(com|lpt)[\d¹²³]")


def too_large(name: str, limit: int) -> InputError:
    return InputError(
        Fault(name, f"is larger than {limit / 1e6:g} MB, the limit; check that it is the right file")
    )


def _reason(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(Fault(str(path), f"cannot be read ({_reason(error)}); check the name")) from None
    if len(data) > limit:
        raise too_large(str(path), limit)
    return data


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    if b"\0" in data:
        return ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    return ["utf-8"] if _NOT_WESTERN.search(data) else ["utf-8", "cp1252"]


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Western Windows-1252, with any line ending. Other code pages are not guessed."""
    problem = "is not a text file; save it as plain text in UTF-8"
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8"):
                line = error.object.count(b"\n", 0, error.start) + 1
                problem = f"is not UTF-8 text at line {line}; save it again with the encoding UTF-8"
            continue
        if "\0" not in text:
            return unicodedata.normalize("NFC", re.sub(r"\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a")))
    raise InputError(Fault(name, problem))


def _replace(target: Path, content: bytes) -> None:
    # Renaming would otherwise replace a device, or a file that its owner has locked.
    if target.exists() and not target.is_file():
        raise OSError("it is a folder or a device")
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError("it is read-only")
    partial = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with partial.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there is no old file, or its disk keeps no modes
            shutil.copymode(target, partial)
        partial.replace(target)
    finally:
        with suppress(OSError):
            partial.unlink()


def write(path: Path, content: bytes) -> None:
    """The old file stays as it was unless the new one is complete."""
    try:
        _replace(Path(os.path.realpath(path)), content)
    except (OSError, ValueError) as error:
        problem = f"cannot be written ({_reason(error)}); check the name, and close the file if it is open"
        raise InputError(Fault(str(path), problem)) from None


def try_writing(path: Path) -> None:
    """Refuses at once a name that `write` would surely refuse."""
    if path.is_dir() or not path.parent.is_dir():
        problem = "is a folder" if path.is_dir() else "is in a folder that does not exist"
        raise InputError(Fault(str(path), f"{problem}; check the name"))


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise InputError(
            Fault(str(path), f"cannot be made a folder ({_reason(error)}); choose another name")
        ) from None


def safe_name(title: str, fallback: str = "girder") -> str:
    """A file name from a user's text, in any script, that stays in its folder on every system."""
    kept = "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in title)
    name = "-".join(kept.split()).encode()[:100].decode(errors="ignore").rstrip("-")
    return f"{name}-{fallback}" if _RESERVED.fullmatch(name) else name or fallback


def distinct_names(titles: Iterable[str], fallback: str = "girder") -> list[str]:
    """Safe names that differ even on a disk that ignores case and how an accent is encoded."""
    names, seen = [], Counter[str]()
    for title in titles:
        name = safe_name(title, fallback)
        seen[key := unicodedata.normalize("NFKD", name.upper()).casefold()] += 1
        names.append(name if seen[key] == 1 else f"{name}_{seen[key]}")  # no safe name holds an underscore
    return names
