"""The schedule app: a table of girders in, their verdicts out, and any one of them in the girder app."""

import re
import threading
import time
from collections.abc import Callable
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets

from girderlib.apps.form import control
from girderlib.apps.page import SEND, Page, Pane, box, button, markup, plain, set_class
from girderlib.apps.results import Stale
from girderlib.calc import html
from girderlib.calc.blocks import Text
from girderlib.calc.errors import InputError
from girderlib.files.jobs import Job
from girderlib.files.text import safe_name
from girderlib.schedules import results
from girderlib.schedules.columns import template
from girderlib.schedules.reading import Schedule, read_schedule
from girderlib.schedules.running import Line, Run

if TYPE_CHECKING:
    from girderlib.apps.girder import GirderApp

LARGEST_UPLOAD = 5_000_000  # as text it must fit one message of 10 MB
PAGE = 100
ORDERS: dict[str, Callable[[Line], Any]] = {
    "Ratio, worst first": lambda line: [-part for part in line.severity],
    "Row": lambda line: line.row,
    "Title": lambda line: re.sub(r"\d+", lambda digits: digits[0].zfill(12), line.title.casefold()),
    "Mass, heaviest first": lambda line: -(line.mass or 0),
}
_HELP = """<h2>Columns</h2><p>One girder to a row, with each unit in its heading or its cell.</p>
<p><b>Girder:</b> title, code, span, steel, bracing</p>
<p><b>Loads:</b> dead and live, unfactored; or moment and shear, factored</p>
<p><b>Plates:</b> web, flanges, end_stiffener, stiffener, spacing. A row with no section is designed.</p>
<p>Your other columns are kept in the results.</p>"""


class ScheduleApp(Page):
    """`inputs` stand on the left, `outputs` on the right, and `tools` above."""

    def __init__(self) -> None:
        super().__init__("Schedule", "check or design every girder in a spreadsheet")
        self.schedule: Schedule | None = None
        self.lines: list[Line] = []
        self.thread: threading.Thread | None = None
        self.girder: GirderApp | None = None
        self._name, self._stop = "", threading.Event()
        self._file, self._notes = Pane("file"), Pane()
        self._table = markup()
        self._view = Stale(self.relay(self._table, lambda row: self.open_row(int(row))), self._notes.widget)
        self._bar = widgets.FloatProgress(max=1, **plain())
        self._running = box("bar hidden", self._bar, button("Stop", self._stop.set))
        self._order, self._page = (
            control(widgets.Dropdown, "Sort by", options=ORDERS.keys()),
            control(widgets.Dropdown, "Show"),
        )
        self._paging = box("field hidden", self._page)
        for menu in (self._order, self._page):
            menu.observe(self.guarded(lambda _: self._list()), "index")
        opener = self.upload("Open schedule", ".csv,.tsv,.txt,.xlsx", LARGEST_UPLOAD, self.open)
        blank = button("Template", lambda: self.download("schedule.xlsx", template(".xlsx")))
        self.inputs = [
            *(markup("<h2>File</h2>"), box("bar", opener, blank), self._file.widget, self._running),
            *(box("field", self._order), self._paging, markup(_HELP, "help")),
        ]
        self.outputs = self._view.widgets
        self.tools = [
            button(f"Download {name}", self.guarded(lambda name=name: self._save(f".{name.lower()}")))
            for name in ("XLSX", "CSV")
        ]

    def open_example(self) -> None:
        self.open("example.csv", template(".csv"))
        if self.thread:
            self.thread.join()

    def open(self, name: str, content: bytes) -> None:
        """Starts on a table. Any that is still running is stopped."""
        self._stop.set()
        if self.thread:
            self.thread.join()
        self.tell()
        try:
            schedule = read_schedule((name, content))
        except InputError as error:
            self._outdate([(fault.field, fault.message) for fault in error.faults])
            return
        self._outdate([(name, "is being worked through.")])
        self._stop.clear()
        self.thread = threading.Thread(target=self.guarded(self._run), args=[name, schedule], daemon=True)
        self.thread.start()

    def failed(self) -> None:
        self._outdate([])

    def _outdate(self, reasons: list[tuple[str, str]]) -> None:
        self.schedule = None
        self._file.show([])
        self._view.mark(reasons)
        for tool in self.tools:
            tool.disabled = True

    def _run(self, name: str, schedule: Schedule) -> None:
        lines, shown, run = list[Line](), 0.0, Run(schedule.labels, schedule.cautions)
        set_class(self._running, "hidden", False)
        try:
            for entry in schedule.entries:
                if self._stop.is_set():
                    self._outdate([(name, f"was stopped after {len(lines):,} rows.")])
                    return
                if time.monotonic() > shown + 0.2:
                    shown, self._bar.value = time.monotonic(), len(lines) / len(schedule.entries)
                lines.append(run(entry))
        finally:
            set_class(self._running, "hidden", True)
        self._show(name, schedule, lines)

    def _show(self, name: str, schedule: Schedule, lines: list[Line]) -> None:
        self._name, self.schedule, self.lines = name, schedule, lines
        self._file.show([Text(name, "Showing", "small")])
        self._page.options = [f"{n + 1} to {min(n + PAGE, len(lines))}" for n in range(0, len(lines), PAGE)]
        self._page.index = 0
        set_class(self._paging, "hidden", len(lines) <= PAGE)
        self.tell("Warning.", *schedule.warnings)
        self._list()
        self._view.fresh(results.verdict(lines))
        for tool in self.tools:
            tool.disabled = False

    def _list(self) -> None:
        if not self.schedule:
            return
        shown = sorted(self.lines, key=ORDERS[self._order.value])[(self._page.index or 0) * PAGE :][:PAGE]
        good = {str(line.row) for line in shown if line.verdict != "BAD ROW"}

        def opener(found: re.Match[str]) -> str:
            pressed = f'<button aria-label="Open row {found[2]}" onclick="{SEND}send({found[2]})">{found[2]}</button>'
            return found[1] + pressed if found[2] in good else found[0]

        self._table.value = re.sub(
            r"(<tr><td[^>]*>)(\d+)",
            opener,
            html.body([results.listing(shown, "Press a row's number to open it in the girder app")]),
        )
        bad = [
            Text(fault, "✕", "warning")
            for line in shown
            if line.verdict == "BAD ROW"
            for fault in line.remarks
        ]
        self._notes.show(
            [*bad, *results.reservations(self.schedule.table, self.lines, self.schedule.cautions)]
        )

    def open_row(self, row: int) -> None:
        """The girder app takes this page's place until its Back button is pressed."""
        from girderlib.apps.girder import GirderApp

        if not self.schedule:
            return
        if not self.girder:
            self.girder = app = GirderApp()
            back = button(
                "← Schedule",
                lambda: set_class(self.widget, "covered", False),
                tooltip="What you change here is not copied to the schedule",
            )
            app.lay_out([app.designer.widget, app.form.widget], app.view.widgets, [back, *app.tools[2:]])
            self.widget.children += (app.widget,)
        entry, line = next(
            pair for pair in zip(self.schedule.entries, self.lines, strict=True) if pair[0].row == row
        )
        self.girder.open(Job(**line.designed or entry.keys()))
        set_class(self.widget, "covered", True)

    def _save(self, ending: str) -> None:
        if self.schedule:
            name = f"{safe_name(PurePath(self._name).stem, 'schedule')}-results{ending}"
            self.download(name, results.results_file(ending, self.schedule.table, self.lines))
