"""The teacher's table of every problem and its lightest girder."""

from collections.abc import Iterator
from itertools import count

from girderlib.calc.figures import show
from girderlib.calc.units import Distance, Length
from girderlib.course.assignments import statement
from girderlib.course.assignments.store import Assignment, Entry, stored_job
from girderlib.files import text
from girderlib.files.jobs import Job
from girderlib.files.table_sheets import MAX_BYTES
from girderlib.files.tables import table_bytes
from girderlib.model.girder import placed_stiffeners

NAME = "key.csv"


def _row(entry: Entry, solution: Job) -> dict[str, object]:
    keys, system = solution.to_dict(), solution.units
    (_, dead, live), *points = statement.loads(solution)
    return {
        "Id": entry.id,
        "Name": entry.name,
        "Folder": entry.stem,
        "Span": show(solution.span or 0.0, Distance, system),
        "Steel": solution.steel,
        "Braced": statement.bracing(solution),
        "Max depth": show(solution.design.max_depth or 0.0, Length, system),
        "Dead": dead,
        "Live": live,
        "Point loads": "; ".join("{}: {} dead, {} live".format(*row) for row in points),
        "Optimum mass (kg)": round(entry.optimum_kg, 1),
        "Web": keys["section"]["web"],
        "Flanges": keys["section"]["flanges"],
        "End stiffener": keys["supports"].get("stiffener", "none"),
        "Stiffeners": len(placed_stiffeners(solution)),
    }


def write_key(assignment: Assignment) -> Iterator[str]:
    """Yields warnings: of two students with one problem, and of an edited key that was set aside."""
    rows, first_with = [], dict[Job, Entry]()
    for entry in assignment.entries:
        rows.append(_row(entry, stored_job(assignment.solution(entry.stem))))
        twin = first_with.setdefault(stored_job(assignment.problem(entry.stem)).replace(project=None), entry)
        if twin is not entry:
            yield f"{twin.student} and {entry.student} have the same problem; use another seed in a new folder."
    path, content = (
        assignment.teacher / NAME,
        table_bytes(".csv", list(rows[0]), [list(row.values()) for row in rows]),
    )
    old = text.read_bytes(path, MAX_BYTES) if path.exists() else b""
    if set(old.splitlines()) - set(content.splitlines()):
        kept = next(each for n in count(1) if not (each := path.with_stem(f"key-old-{n}")).exists())
        text.write(kept, old)
        yield f"{path} differed from the new key, so it is kept as {kept.name}."
    if old != content:
        text.write(path, content)
