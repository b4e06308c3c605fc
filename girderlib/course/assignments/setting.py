"""Sets an assignment. A file that a student or the teacher may have worked in is never replaced."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from girderlib import api
from girderlib.calc.errors import Fault, InputError
from girderlib.course.assignments import problems
from girderlib.course.assignments.handouts import handouts
from girderlib.course.assignments.key import write_key
from girderlib.course.assignments.roster import Student, same_id
from girderlib.course.assignments.store import INDEX, Assignment, Entry, open_assignment, stored_job
from girderlib.files import text
from girderlib.parallel import each
from girderlib.report.pdf import unprintable

DEFAULT_SEED, DEFAULT_CODE = 0, "IS 800"


class Order(NamedTuple):
    """One student's files, to be made in any process."""

    assignment: Assignment
    student: Student
    stem: str
    is_new: bool


class Outcome(NamedTuple):
    assignment: Assignment
    added: int
    warnings: list[str]


def _opened(folder: Path, seed: int | None, code: str | None) -> Assignment:
    code = None if code is None else problems.designing_code(code)
    if not (folder / INDEX).exists():
        if any(any((folder / part).glob("[!.]*")) for part in ("teacher", "students")):
            raise InputError(
                Fault(str(folder), f"holds an assignment's files but no {INDEX}; use a new folder")
            )
        return Assignment(folder, DEFAULT_SEED if seed is None else seed, code or DEFAULT_CODE)
    assignment = open_assignment(folder)
    for option, given, stored in (("--seed", seed, assignment.seed), ("--code", code, assignment.code)):
        if given not in (None, stored):
            raise InputError(Fault(option, f"{folder} was set with {stored}, not {given}; use a new folder"))
    for entry in assignment.entries:
        stored_job(assignment.problem(entry.stem))  # it is never drawn again, so refuse now if it is lost
    return assignment


def _made(order: Order) -> tuple[float, dict[Path, bytes], dict[Path, bytes]]:
    """The optimum mass, the teacher's files and the student's."""
    assignment, student, stem, is_new = order
    if is_new:
        problem, solution = problems.solvable(assignment.seed, student.id, assignment.code)
    else:
        problem, path = stored_job(assignment.problem(stem)), assignment.solution(stem)
        solution = stored_job(path) if path.exists() else api.design(problem).job
    result = api.check(solution.replace(title=f"Solution for {student.name or student.id}"))
    kept = {
        assignment.problem(stem): problem.to_toml().encode(),
        assignment.solution(stem): result.job.to_toml().encode(),
        assignment.solution(stem, ".pdf"): api.record_bytes(result, ".pdf"),
    }
    given = {
        assignment.handout(stem, ending): data for ending, data in handouts(problem, student, stem).items()
    }
    return round(result.mass_kg or 0.0, 6), kept, given


def _write(files: dict[Path, bytes], replace: bool = False) -> None:
    for path, content in files.items():
        if replace or not os.path.lexists(path):
            text.make_folder(path.parent)
            text.write(path, content)


def _is_complete(assignment: Assignment, stem: str) -> bool:
    solutions = (assignment.solution(stem, ending) for ending in (".toml", ".pdf"))
    given = (assignment.handout(stem, ending) for ending in (".toml", ".pdf", ".ipynb"))
    return all(path.exists() for path in (*solutions, *given))


def _rename(assignment: Assignment, students: Sequence[Student]) -> Iterator[str]:
    """Takes corrected names from the roster."""
    names = {same_id(student.id): student.name for student in students}
    for number, entry in enumerate(assignment.entries):
        if (name := names.get(same_id(entry.id))) and name != entry.name:
            assignment.entries[number] = entry._replace(name=name)
            yield (
                f"{entry.student} is now {name}. To have that in their files, delete students/{entry.stem} "
                "and run this again."
            )


def _orders(assignment: Assignment, students: Sequence[Student]) -> list[Order]:
    entries = assignment.entries
    known = {same_id(entry.id) for entry in entries}
    new = [student for student in students if same_id(student.id) not in known]
    stems = text.distinct_names([each.id for each in (*(e.student for e in entries), *new)], "student")[
        len(entries) :
    ]
    bare = Assignment(assignment.folder, assignment.seed, assignment.code)
    return [
        *(Order(bare, e.student, e.stem, False) for e in entries if not _is_complete(assignment, e.stem)),
        *(Order(bare, student, stem, True) for student, stem in zip(new, stems, strict=True)),
    ]


def set_assignment(
    students: Sequence[Student],
    folder: Path,
    seed: int | None = None,
    code: str | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Outcome:
    """Adds the students who are not in the folder yet. Left out, the seed and code are the folder's own."""
    assignment = _opened(folder, seed, code)
    warnings = list(_rename(assignment, students))
    orders = _orders(assignment, students)
    assignment.save()
    for done, (mass, kept, given) in enumerate(each(_made, orders), 1):
        _, student, stem, is_new = orders[done - 1]
        # In this order, so that whenever it is stopped, whatever a student has been given can be marked.
        _write(kept, replace=is_new)
        if is_new:
            assignment.entries.append(Entry(*student, stem, mass))
            assignment.save()
        _write(given)
        if letters := unprintable(student.id + student.name):
            codes = ", ".join(f"U+{ord(letter):04X}" for letter in letters[:3])
            warnings.append(
                f"{student} has letters that no font here prints, such as {codes}, so the PDFs show boxes. "
                f"Install a font for that script, delete both {stem}.pdf, and run this again."
            )
        progress(done / len(orders))
    return Outcome(assignment, sum(order.is_new for order in orders), [*warnings, *write_key(assignment)])
