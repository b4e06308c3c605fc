"""Marks what was handed in against the problems that were stored."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from girderlib import api
from girderlib.calc.check import Check, governing
from girderlib.calc.errors import Fault, InputError
from girderlib.calc.figures import ratio_text
from girderlib.codes import CODES
from girderlib.course.assignments import rules
from girderlib.course.assignments.handouts import placeholders
from girderlib.course.assignments.store import Assignment, Entry, stored_job
from girderlib.course.assignments.submissions import Submission, find_submissions
from girderlib.files import text
from girderlib.files.jobs import LARGEST_FILE, Job, job_to_check, parse_keys
from girderlib.model.fields import printable
from girderlib.sizing.stock import Stock

Status = Literal["pass", "fail", "unreadable", "missing", "duplicate", "unknown"]
UNTOUCHED = "This is the starter, with its sizes unchanged."


@dataclass
class Mark:
    """A student's result, or with no `entry`, a file that is nobody's."""

    entry: Entry | None
    status: Status
    files: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    worst: Check | None = None
    mass_kg: float | None = None
    job: Job | None = None

    @property
    def over_optimum(self) -> float | None:
        return round(self.mass_kg / self.entry.optimum_kg, 6) if self.entry and self.mass_kg else None

    def to_dict(self) -> dict[str, Any]:
        entry, worst = self.entry, self.worst
        return {
            "id": entry and entry.id,
            "name": entry and entry.name,
            "status": self.status,
            "ok": self.status == "pass",
            "governing": worst and worst.id,
            "ratio": worst and worst.ratio,
            "mass_kg": self.mass_kg and round(self.mass_kg, 6),
            "optimum_kg": entry and entry.optimum_kg,
            "mass_over_optimum": self.over_optimum,
            "files": self.files,
            "remarks": self.remarks,
        }


def _faults(error: InputError) -> str:
    more = f" And {len(error.faults) - 3} more." if len(error.faults) > 3 else ""
    return " ".join(f"{printable(str(fault))}." for fault in error.faults[:3]) + more


def _in_stock(problem: Job, result: api.Result) -> bool:
    stock, girder = Stock(problem, CODES[problem.code]), api.record_of(result).analysis.girder
    section, flats = girder.section, (*girder.stiffeners, *(end.stiffener for end in girder.ends))
    steps = [
        (section.web, stock.depth_step),
        *((flange, stock.width_step) for flange in (section.top, section.bottom)),
        *((flat.plate, stock.flat_step) for flat in flats if flat),
    ]
    return all(
        abs(plate.width - step * round(plate.width / step)) < 0.01
        and any(abs(plate.thickness - each) < 0.01 for each in stock.thicknesses)
        for plate, step in steps
    )


def _remarks(mark: Mark, problem: Job, result: api.Result) -> Iterator[str]:
    girder = api.record_of(result).analysis.girder
    if rules.choices(result.job) == rules.choices(problem.replace(**placeholders(problem))):
        yield UNTOUCHED
    if broken := [
        each.title.lower() for each in rules.checks_of(result) if each.rule in rules.LIMITS and not each.ok
    ]:
        yield f"Breaks the {' and the '.join(broken)}."
    flats = (*girder.stiffeners, *(end.stiffener for end in girder.ends))
    if not result.job.welds.flange or any(flat and not flat.weld for flat in flats):
        yield "Leaves welds for girderlib to size."
    if mark.status == "pass" and (mark.over_optimum or 1) < 1:
        how = "within the stock" if _in_stock(problem, result) else "by leaving the stock"
        yield f"Beats the optimum, {how}."


def _marked(entry: Entry, problem: Job, file: Submission) -> Mark:
    mark = Mark(entry, "unreadable", [file.name], [file.remark] if file.remark else [])
    try:
        handed_in = job_to_check(parse_keys(text.read_bytes(file.path, LARGEST_FILE), file.name))
    except InputError as error:
        mark.remarks.append(_faults(error))
        return mark
    if changed := list(rules.changes(problem, handed_in)):
        mark.remarks.append(f"Marked as set, though the file changes {', '.join(changed)}.")
    try:
        result = api.check(problem.replace(**rules.choices(handed_in)))
    except InputError as error:
        mark.status = "fail"
        mark.remarks.append(f"The girder cannot be checked as set. {_faults(error)}")
        return mark
    mark.job, mark.worst, mark.mass_kg = result.job, governing(rules.checks_of(result)), result.mass_kg
    mark.status = "pass" if mark.worst.ok else "fail"
    mark.remarks += _remarks(mark, problem, result)
    return mark


def _in_brief(mark: Mark) -> str:
    worst = mark.worst
    found = (
        f", {worst.title.lower()} {ratio_text(worst.ratio, worst.ok)}, {mark.mass_kg:.0f} kg" if worst else ""
    )
    return " ".join([f"{mark.files[0]}: {mark.status}{found}.", *mark.remarks])


def _one_mark(entry: Entry, problem: Job, files: Sequence[Submission]) -> Mark:
    marks = [_marked(entry, problem, file) for file in files if file.is_job]
    if not marks:
        return Mark(entry, "missing", remarks=[f"{file.name} is not a job file." for file in files[:3]])
    # A student who hands in their whole folder has not handed in twice.
    first, *others = marks = [each for each in marks if UNTOUCHED not in each.remarks] or marks
    names = [name for each in marks for name in each.files]
    if any(not each.job or each.job != first.job for each in others):
        # An export's dates say nothing of which came last, and the better of two would be a second try.
        return Mark(entry, "duplicate", names, ["These differ; delete all but one.", *map(_in_brief, marks)])
    if others:
        said = dict.fromkeys(remark for each in marks for remark in each.remarks)
        first.files, first.remarks = names, [f"The same girder is in {', '.join(names)}.", *said]
    return first


def mark_all(
    assignment: Assignment, folder: Path, progress: Callable[[float], None] = lambda share: None
) -> list[Mark]:
    """A mark for each student in the order set, then one for each file that is nobody's."""
    if not assignment.entries:
        raise InputError(
            Fault(str(assignment.folder), "has no problems yet; run `girderlib assignment` again")
        )
    files = defaultdict[Entry | None, list[Submission]](list)
    for file in find_submissions(folder, assignment):
        files[file.owner].append(file)
    marks = []
    for entry in assignment.entries:
        marks.append(_one_mark(entry, stored_job(assignment.problem(entry.stem)), files[entry]))
        progress(len(marks) / len(assignment.entries))
    for file in files[None]:
        if file.is_job or file.path.suffix.lower() == ".zip":
            marks.append(
                Mark(None, "unknown", [file.name], [file.remark if file.is_job else "Unpack it first."])
            )
    return marks
