"""The calculation record of one girder, in parts that the app shows too."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from girderlib.calc.blocks import Block, Cell, Figures, Heading, Listing, Table, Text, Verdict
from girderlib.calc.check import governing, worst_of_each
from girderlib.calc.document import Writer, bar, compared, verdict
from girderlib.calc.figures import ratio_text, show
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Mass
from girderlib.codes.face import Calculation
from girderlib.files.jobs import Job
from girderlib.model.analysis import SimpleSpan
from girderlib.report.actions import action_blocks
from girderlib.report.cross_section import cross_section
from girderlib.report.elevation import Elevation
from girderlib.report.envelopes import envelopes
from girderlib.report.inputs import input_blocks
from girderlib.version import __version__

if TYPE_CHECKING:
    from girderlib.sizing.outcome import Outcome


class Record:
    def __init__(self, job: Job, calculation: Calculation, design: "Outcome | None" = None) -> None:
        self.job, self.calculation, self.design = job, calculation, design
        self.code, self.analysis, self.sheet = calculation
        self.system, self.checks = job.shown_in, self.sheet.checks
        self.title = job.title or "Plate girder"
        self.footer = f"{self.code.edition} · girderlib {__version__}"

    def title_block(self) -> Iterator[Block]:
        job = self.job
        yield Heading(self.title, 0)
        named = {"Project": job.project, "By": job.author, "Checked by": job.checker}
        people = [f"{name}: {value}" for name, value in named.items() if value]
        yield Text(" · ".join([*people, f"Welded plate girder to {self.footer}"]), style="small")

    def verdict(self) -> Verdict:
        worst, mass = governing(self.checks), self.analysis.girder.mass
        ratio = "is missing" if worst.demand is None else f"governs at {ratio_text(worst.ratio, worst.ok)}"
        failing = len({check.id for check in self.checks if not check.ok})
        details = [f"By the historical rules of {self.code.edition}."] * self.code.historical
        details += [f"{worst.place}." if worst.place else ""]
        details.append(f"{failing} checks fail." if failing > 1 else "")
        details.append(f"Mass {show(mass, Mass, self.system)}." if mass else "")
        return Verdict(
            worst.ok, verdict(worst).upper(), f"{worst.title} {ratio}", " ".join(filter(None, details))
        )

    def drawings(self) -> Figures:
        analysis, failing = self.analysis, {check.place for check in self.checks if not check.ok}
        section = cross_section(analysis.girder, self.system, failing)
        notes = [f"To scale; sizes in {'inches' if self.system == 'US' else 'mm'}."]
        if not isinstance(analysis, SimpleSpan):
            return Figures([("", 320), (section, 170), ("", 320)], notes[0])
        braces = [analysis.braces(sign) for sign in (1, -1)]
        notes += ["A dashed line is continuous bracing."] * (not all(braces))
        notes += ["A ring is a brace."] * any(len(each) > 2 for each in braces)
        notes += ["A cross marks a part that fails."] * bool(failing)
        return Figures([(Elevation(analysis, failing).svg(), 640), (section, 170)], " ".join(notes))

    def ratios(self) -> Table:
        """Each rule at its worst place: failures, then strength and service, then detailing."""
        worst = sorted(
            worst_of_each(self.checks), key=lambda check: (check.ok, check.ok and check.kind == "detailing")
        )
        rows: list[list[Cell]] = [
            [check.title, check.place, *compared(check, self.system), bar(check), verdict(check)]
            for check in worst
        ]
        return Table(["Check", "Worst place", "Demand", "Capacity", "Ratio", ""], rows, "LLrrll")

    def remedies(self) -> Iterator[Text]:
        for check in worst_of_each(self.checks):
            if not check.ok:
                yield Text(check.rule.advice, f"{check.title}.")

    def warnings(self) -> Iterator[Block]:
        yield from (Text(warning, "Warning.", "warning") for warning in self.sheet.warnings[:4])
        if more := self.sheet.warnings[4:]:
            yield Text(" ".join(more), "More warnings.", "warning")

    def reservations(self) -> Iterator[Block]:
        yield Text("; ".join(self.sheet.not_checked) + ".", "Not checked:", "small")
        yield Text(self.code.standing, "Basis:", "small")

    def envelopes(self) -> list[Block]:
        if not isinstance(self.analysis, SimpleSpan):
            return []
        loads = "factored" if self.code.factored(self.job.options) else "working"
        drawn = [(each, 1.0) for each in envelopes(self.analysis, self.checks)]
        return [Figures(drawn, f"Envelopes under {loads} loads.")]

    def actions(self) -> list[Block]:
        return list(action_blocks(self.analysis)) if isinstance(self.analysis, SimpleSpan) else []

    @cached_property
    def topics(self) -> Sequence[Sheet]:
        return [entry for entry in self.sheet.entries if isinstance(entry, Sheet)]

    def writer(self) -> Writer:
        return Writer(self.system, self.job.code)

    def first_page(self) -> list[Block]:
        remedies = list(self.remedies())
        advice: list[Block] = [Heading("What to change", 2), *remedies] if remedies else []
        answer: list[Block] = [self.verdict(), *self.reservations(), *self.warnings()]
        return [*self.title_block(), *answer, self.drawings(), self.ratios(), *advice]

    def later_pages(self) -> list[Block]:
        blocks: list[Block] = []
        if self.design:
            from girderlib.report.design import design_blocks

            blocks += design_blocks(self.design)
        blocks += [Heading("Inputs and assumptions"), *input_blocks(self.calculation)]
        if actions := self.actions():
            blocks += [Heading("Forces"), *actions, *self.envelopes()]
        blocks += self.writer().blocks(self.sheet)
        closing = Text(
            "Save this as a .toml file, and girderlib check repeats the calculation.", style="small"
        )
        return [*blocks, Heading("Job file"), closing, Listing(self.job.to_toml())]

    def blocks(self) -> list[Block]:
        return self.first_page() + self.later_pages()
