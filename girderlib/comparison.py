"""The public comparison of codes."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from girderlib.api import Result
from girderlib.calc.blocks import Block, Heading, Text
from girderlib.calc.errors import Fault, InputError
from girderlib.files import text
from girderlib.files.jobs import Job
from girderlib.model.girder import is_sized
from girderlib.version import __version__


class Comparison:
    """`checks` and `designs` map each code's name to its result. `refusals` says why one is absent."""

    def __init__(self, job: Job, design: bool) -> None:
        from girderlib.comparing import codes

        whole = is_sized(job)
        self._job, self._checked = job, codes.checked(job) if whole or not design else []
        self._designed = (
            codes.designed(Job(**codes.unsized(job.to_dict())) if whole else job) if design else []
        )
        self.checks, self.designs = (
            {
                each.code: Result(each.job, each.calculation)
                for each in entries
                if each.job and each.calculation
            }
            for entries in (self._checked, self._designed)
        )
        self.refusals = {
            each.code: each.refusal for each in (*self._designed, *self._checked) if each.refusal
        }

    def _blocks(self) -> Sequence[Block]:
        from girderlib.comparing.codes import CARRYING
        from girderlib.report.codes import checked_blocks, designed_blocks

        system = self._job.shown_in
        checked = checked_blocks(self._checked, system) if self._checked else [Text(CARRYING, style="small")]
        designed = designed_blocks(self._designed, system) if self._designed else []
        return [Heading(self._job.title or "Plate girder", 0), *checked, *designed]

    def save(self, path: str | PathLike[str]) -> None:
        """Write the tables and plots as .pdf or .html."""
        from girderlib.report import formats

        title, ending = self._job.title or "Plate girder", Path(path).suffix.lower()
        if ending not in (".pdf", ".html"):
            raise InputError(Fault(str(path), "is not a kind of comparison; end the name in .pdf or .html"))
        blocks = self._blocks()
        text.write(
            Path(path),
            formats.page(blocks, title)
            if ending == ".html"
            else formats.printed([blocks], title, f"girderlib {__version__}"),
        )

    def _repr_html_(self) -> str:
        from girderlib.calc.html import fragment

        return fragment(self._blocks())


def compare_codes(job: Job, *, design: bool = True) -> Comparison:
    """The job's girder, if it has one, checked to each current code; and with `design`, each code's best girder."""
    return Comparison(job, design)
