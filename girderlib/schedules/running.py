"""Checks or designs one row. What comes back is small, since a schedule may be long."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from girderlib import api
from girderlib.calc.errors import Fault, InputError, NoDesign
from girderlib.calc.quantities import write_quantity, write_size
from girderlib.calc.units import Distance, Length
from girderlib.files.jobs import Job
from girderlib.model.fields import Size
from girderlib.model.girder import is_sized
from girderlib.schedules.reading import Entry

Verdict = Literal["pass", "FAIL", "NO DESIGN", "BAD ROW"]
EXIT_CODES: Mapping[Verdict, int] = {"pass": 0, "FAIL": 1, "NO DESIGN": 1, "BAD ROW": 2}


@dataclass(slots=True)
class Line:
    """A row's result. `remarks` are its warnings, or why it has no girder."""

    row: int
    title: str
    verdict: Verdict
    remarks: Sequence[str]
    governing: str = ""
    ratio: float | None = None
    mass: float | None = None
    section: str = ""
    fittings: str = ""
    not_checked: Sequence[str] = ()
    designed: dict[str, Any] | None = None  # the keys of the completed job
    json: str = ""
    record: bytes = b""
    record_warnings: Sequence[str] = ()

    @property
    def severity(self) -> tuple[int, bool, float]:
        return EXIT_CODES[self.verdict], self.ratio is None, self.ratio or 0.0


def _plates(job: Job) -> Iterator[str]:
    for key, size in job.section or ():
        if size:
            yield f"{key.replace('_', ' ')} {write_size(size.width, size.thickness, job.shown_in)}"


def _fittings(job: Job) -> Iterator[str]:
    system = job.shown_in
    if isinstance(end := job.supports.value("left", "stiffener"), Size):
        yield f"ends {write_size(*end, system)}"
    for group in job.stiffeners:
        at = ", ".join(write_quantity(x, Distance, system) for x in group.at or ())
        where = (
            f"at most {write_quantity(group.spacing, Distance, system)} apart"
            if group.spacing
            else f"at {at}"
        )
        yield f"{write_size(*group.size, system)} {where}" + " on one side" * (group.sides == 1)
    for name, leg in (("flange", job.welds.flange), ("stiffener", job.welds.stiffener)):
        if leg:
            yield f"{name} welds {write_quantity(leg, Length, system)}"


def _result(entry: Entry) -> api.Result:
    job = Job(**entry.keys())
    return api.check(job) if is_sized(job) else api.design(job)


@dataclass(frozen=True)
class Run:
    """Called with an entry, perhaps in another process."""

    labels: Mapping[str, str]
    cautions: Sequence[str] = ()
    json: bool = False
    record: bool = False

    def __call__(self, entry: Entry) -> Line:
        if entry.faults:
            return self._bad(entry, entry.faults)
        try:
            return self._line(entry, _result(entry))
        except InputError as error:
            return self._bad(entry, [entry.placed(fault, self.labels) for fault in error.faults])
        except NoDesign as reason:
            refusal = json.dumps(api.no_design(entry.title, reason))
            return Line(entry.row, entry.title, "NO DESIGN", [str(reason)], json=refusal)
        except Exception as error:  # a fault of girderlib's own must not cost the other rows
            return self._bad(entry, [Fault(f"row {entry.row}", f"girderlib failed: {error!r}")])

    def _bad(self, entry: Entry, faults: Sequence[Fault]) -> Line:
        remarks = [str(fault) for fault in faults]
        refusal = json.dumps({"title": entry.title, "error": "\n".join(remarks)})
        return Line(entry.row, entry.title, "BAD ROW", remarks, json=refusal)

    def _line(self, entry: Entry, result: api.Result) -> Line:
        for caution in self.cautions:
            result.sheet.warn(caution)
        worst, job = result.governing, result.job
        return Line(
            entry.row,
            entry.title,
            "pass" if worst.ok else "FAIL",
            result.warnings,
            governing=worst.title + " is missing" * (worst.demand is None),
            ratio=worst.ratio,
            mass=result.mass_kg,
            section=", ".join(_plates(job)),
            fittings="; ".join(_fittings(job)),
            not_checked=result.not_checked,
            designed=job.to_dict() if isinstance(result, api.Design) else None,
            json=json.dumps(result.to_dict()) if self.json else "",
            record=api.record_bytes(result, ".pdf") if self.record else b"",
            record_warnings=api.record_warnings(result, ".pdf") if self.record else (),
        )
