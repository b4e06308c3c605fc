"""The Design button: a search that can be stopped, its trade-off, and the way back."""

import threading
import time
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from girderlib.api import Design, Result, design, outcome_of
from girderlib.apps.form import Tick, control, mark_faults, typing_faults
from girderlib.apps.job_form import JobForm
from girderlib.apps.page import Page, box, button, plain, set_class
from girderlib.calc.blocks import Block, Heading, Text
from girderlib.calc.errors import InputError, NoDesign
from girderlib.comparing import codes
from girderlib.files.jobs import Job
from girderlib.report.codes import checked_blocks, designed_blocks

COMPARE = "Compare codes"


class _Stopped(Exception):
    pass


class Designer:
    """`open_` is called with the topic to show, and with a job if that is to replace the inputs."""

    def __init__(self, page: Page, form: JobForm, open_: Callable[[str, Job | None], None]) -> None:
        self._page, self._form, self._open = page, form, open_
        self._design: Design | None = None
        self._blocks: list[Block] = []
        self._before: list[Any] = []
        self._stop = threading.Event()
        self.thread: threading.Thread | None = None
        self._keep = {key: Tick(key, key, size="keep") for key in ("web", "flanges", "stiffeners")}
        self._start = button(
            "Design", page.guarded(self.start), "primary", "Choose the plates, stiffeners and welds"
        )
        self._undo = button(
            "Undo", page.guarded(self.undo), tooltip="Put back the inputs from before the design"
        )
        self._each = button(
            "Design to each code", page.guarded(lambda: self.start(every_code=True)), "remove"
        )
        self._compared: tuple[Job, list[Block]] | None = None
        self._reported = 0.0
        self._bar = widgets.FloatProgress(max=1, **plain())
        self._running = box("bar hidden", self._bar, button("Stop", self._stop.set))
        self._picker = control(widgets.Dropdown, "Use girder")
        self._picker.observe(page.guarded(self._picked), "index")
        self._picking = box("field hidden", self._picker)
        self._undo.disabled = True
        keeps = [widgets.Label("Keep:", **plain()), *(each.widget for each in self._keep.values())]
        self.widget = box(
            "designer", box("bar", self._start, *keeps, self._undo), self._each, self._running, self._picking
        )

    def _problem(self) -> Job:
        """The job on the page, less what the design is to choose."""
        if faults := typing_faults(self._form):
            raise InputError(*faults)
        return Job(
            **codes.unsized(
                self._form.get(), frozenset(key for key, tick in self._keep.items() if tick.get())
            )
        )

    def start(self, every_code: bool = False) -> None:
        try:
            job = self._problem()
        except InputError as error:
            self._page.tell(
                "Not designed.",
                *(f"{name} {message}" for name, message in mark_faults(self._form, error.faults)),
            )
            return
        self._stop.clear()
        self._set_running(True)
        work = self._compare if every_code else self._search
        self.thread = threading.Thread(
            target=self._page.guarded(self._run, "Not designed."), args=[work, job], daemon=True
        )
        self.thread.start()

    def _set_running(self, running: bool) -> None:
        self._start.disabled = self._each.disabled = running
        self._bar.value = 0
        set_class(self._running, "hidden", not running)

    def _progress(self, share: float) -> None:
        if self._stop.is_set():
            raise _Stopped
        if time.monotonic() > self._reported + 0.2:
            self._reported, self._bar.value = time.monotonic(), share

    def _run(self, work: Callable[[Job], None], job: Job) -> None:
        try:
            work(job)
        except NoDesign as reason:
            self._page.tell("No design.", str(reason))
        except _Stopped:
            self._page.tell("Stopped.", "The inputs are as they were.")
        finally:
            self._set_running(False)

    def _search(self, job: Job) -> None:
        from girderlib.report.design import design_blocks, letter

        inputs = self._form.get()
        found = design(job, progress=self._progress)
        blocks = design_blocks(outcome := outcome_of(found))
        if self._form.get() != inputs:
            self._page.tell("Not designed.", "The inputs changed during the search. Press Design again.")
            return
        first = blocks.index(Heading("The design"))
        self._design, self._blocks = found, blocks[first:] + blocks[:first]
        self._before.append(inputs)
        self._undo.disabled = False
        self._picker.options = []
        self._picker.options = [
            f"{letter(outcome, each)}: {each.job.to_dict()['section']['web']} web, "
            f"{each.proposal.intermediates} stiffeners"
            for each in outcome.alternatives
        ]
        self._picker.index = 0

    def _compare(self, job: Job) -> None:
        self._compared = job, designed_blocks(codes.designed(job, self._progress), job.shown_in)
        self._open(COMPARE, None)

    def comparison(self, job: Job) -> list[Block]:
        """The girder under each code, and each code's design while it is still for this problem."""
        designs: list[Block] = [
            Text('For each code\'s lightest girder, press "Design to each code".', style="small")
        ]
        if self._compared and self._compared[0] == self._problem():
            designs = self._compared[1]
        return [*checked_blocks(codes.checked(job), job.shown_in), *designs]

    def _picked(self, change: dict[str, int | None]) -> None:
        if self._design and change["new"] is not None:
            self._open("Design", self._design.alternatives[change["new"]].job)

    def undo(self) -> None:
        self._design = None
        self._form.set(self._before.pop())
        self._undo.disabled = not self._before

    def follow(self, result: Result | None) -> tuple[Result | None, list[Block]]:
        """For the result on the page: the design itself if it is that, and the blocks that describe the design."""
        ours = bool(
            result and self._design and any(result.job == each.job for each in self._design.alternatives)
        )
        set_class(self._picking, "hidden", not ours)
        if not (ours and result and self._design):
            return result, []
        return self._design if result.job == self._design.job else result, self._blocks
