"""The design codes. Each is a package that defines `CODE`, and a line in the table below."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from girderlib.codes.face import Code

_PACKAGES = {
    "IS 800": "is800",
    "EN 1993": "en1993",
    "AISC 360": "aisc360",
    "Huang 1968": "huang",
    "JNR 1970": "japanese.jnr",
    "JRA 1964": "japanese.jra",
    "AIJ 1970": "japanese.aij",
}


class _Codes(Mapping[str, Code]):
    """Imports a code when it is first used."""

    def __getitem__(self, name: str) -> Code:
        code: Code = import_module(f"{__name__}.{_PACKAGES[name]}").CODE
        return code

    def __iter__(self) -> Iterator[str]:
        return iter(_PACKAGES)

    def __len__(self) -> int:
        return len(_PACKAGES)


CODES: Mapping[str, Code] = _Codes()
