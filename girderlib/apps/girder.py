"""The girder app: a job on the left, its check on the right."""

import ipywidgets as widgets

from girderlib.api import Result, check, record_bytes, record_warnings
from girderlib.apps.designing import COMPARE, Designer
from girderlib.apps.form import control, mark_faults, typing_faults
from girderlib.apps.job_form import JobForm
from girderlib.apps.page import Page, Widget, button
from girderlib.apps.results import ResultView
from girderlib.calc.errors import InputError
from girderlib.files import examples
from girderlib.files.jobs import LARGEST_FILE, Job, job_to_check, load, parse_keys
from girderlib.files.text import safe_name


class GirderApp(Page):
    """`form` holds the inputs, `designer` fills them in, `view` shows the result, and `tools` stand above."""

    def __init__(self) -> None:
        super().__init__("Plate girder", "check it as you type, or have it designed")
        self.form, self.view = JobForm(), ResultView(self.guarded)
        self.designer = Designer(self, self.form, self._open_topic)
        self.result: Result | None = None
        self.form.on_change = self.guarded(self._recalculate)
        self._savers = [
            button("Save job", self.guarded(self._save_job), tooltip="Download the inputs as a job file"),
            button("Download PDF", self.guarded(lambda: self._save_record(".pdf"))),
            button("Download HTML", self.guarded(lambda: self._save_record(".html"))),
        ]
        opener = self.upload("Open job", ".toml,.txt", LARGEST_FILE, self._open_file)
        self.tools = [self._examples(), opener, *self._savers]

    def _examples(self) -> Widget:
        titles = [(str(examples.keys(name)["title"]), name) for name in examples.names()]
        menu = control(widgets.Dropdown, "Example", options=[("Start from an example…", ""), *titles])

        def chosen(change: dict[str, str]) -> None:
            if change["new"]:
                menu.value = ""
                self.open_example(change["new"])

        menu.observe(self.guarded(chosen), "value")
        return menu

    def open(self, job: Job) -> None:
        self.form.set(job.to_dict())

    def open_example(self, name: str) -> None:
        self.open(load(examples.path(name)))

    def _open_topic(self, topic: str, job: Job | None) -> None:
        self.view.topics.chosen = topic
        if job:
            self.open(job)
        else:
            self.form.on_change()

    def _open_file(self, name: str, content: bytes) -> None:
        self.open(Job(**parse_keys(content, name)))

    def _set_result(self, result: Result | None) -> None:
        self.result = result
        for saver in self._savers:
            saver.disabled = result is None

    def failed(self) -> None:
        self._set_result(None)
        self.view.mark([])

    def _recalculate(self) -> None:
        self.tell("Note.", *filter(None, [self.form.remark]))
        faults, result = typing_faults(self.form), None
        try:
            result = check(job_to_check(self.form.get()))
        except InputError as error:
            faults += error.faults
        named = mark_faults(self.form, faults)
        result, design = self.designer.follow(None if faults else result)
        self._set_result(result)
        if result:
            first = {"Design": lambda: design} if design else {}
            self.view.show(result, first, {COMPARE: lambda: self.designer.comparison(result.job)})
        else:
            self.view.mark(named)

    def _save_job(self) -> None:
        if self.result:
            self.download(f"{safe_name(self.result.job.title)}.toml", self.result.job.to_toml().encode())

    def _save_record(self, ending: str) -> None:
        if self.result:
            self.download(safe_name(self.result.job.title) + ending, record_bytes(self.result, ending))
            if warnings := record_warnings(self.result, ending):
                self.tell("Warning.", *warnings)
