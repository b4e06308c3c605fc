"""The students of a class, from a table."""

import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from girderlib.calc.errors import Fault, InputError
from girderlib.files.tables import Column, Row, Table, read_table

LONGEST = 100  # an id and a name must fit in a job's title together
MOST_STUDENTS = 5000
MOST_FAULTS = 20

_ROUNDED = re.compile(r"(?i)\d([.,]\d+)?e\+\d+")
_NUMBERED = (
    "student",
    "roll",
    "id",
    "registration",
    "reg",
    "enrolment",
    "enrollment",
    "matriculation",
    "candidate",
)
_IDS = [f"{word} {ending}" for word in _NUMBERED for ending in ("id", "no", "number", "#")]
COLUMNS = (
    Column("id", (*_IDS, "roll", "user id"), needed=True),
    Column("name", ("student", "student name", "student's name", "name of student", "full name")),
    Column("first name", ("first", "given name", "given names", "forename")),
    Column("last name", ("last", "surname", "family name")),
)


class Student(NamedTuple):
    id: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


def same_id(text: str) -> str:
    """Ids that differ only in letter case or width are one id."""
    return unicodedata.normalize("NFKC", text).casefold()


def _text(table: Table, row: Row, key: str) -> str:
    text, place = row.get(key) or "", f"row {row.number}, {table.label(key)}"
    if len(text) > LONGEST:
        raise InputError(Fault(place, f"is too long; keep it within {LONGEST} characters"))
    if any(unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff" for letter in text):
        raise InputError(Fault(place, "holds a control character; type it again"))
    return text


def _student(table: Table, row: Row, rows_of: dict[str, int]) -> Student:
    id_, name, first, last = (_text(table, row, column.key) for column in COLUMNS)
    place = f"row {row.number}, {table.label('id')}"
    if not any(map(str.isalnum, id_)):
        fault = "has no letter or digit" if id_ else "is empty"
        raise InputError(Fault(place, f"{fault}; give the student an id, or delete the row"))
    if _ROUNDED.fullmatch(id_):
        raise InputError(Fault(place, f'"{id_}" was rounded by a spreadsheet; format the ids as text'))
    if (earlier := rows_of.setdefault(same_id(id_), row.number)) != row.number:
        raise InputError(Fault(place, f'"{id_}" is in row {earlier} too; give each student their own id'))
    # Beside a lone "Surname" or "First name", the column "Name" holds the other half.
    parts = [name] if name and first in name and last in name else [first or name, last or name * bool(first)]
    return Student(id_, " ".join(filter(None, parts)))


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students, and the reader's warnings. Every bad row is refused at once."""
    table = read_table(path, COLUMNS)
    if not 0 < len(table.rows) <= MOST_STUDENTS:
        raise InputError(
            Fault(str(path), f"lists {len(table.rows)} students; give from 1 to {MOST_STUDENTS}")
        )
    students, faults, rows_of = [], list[Fault](), dict[str, int]()
    for row in table.rows:
        try:
            students.append(_student(table, row, rows_of))
        except InputError as error:
            faults += error.faults
    if more := faults[MOST_FAULTS:]:
        faults[MOST_FAULTS:] = [Fault(str(path), f"has {len(more)} more bad rows")]
    if faults:
        raise InputError(*faults)
    return students, list(table.warnings)
