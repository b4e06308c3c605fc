"""The frame of an app that explores one panel: sliders on the left, pictures and working on the right."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import ipywidgets as widgets

from girderlib.apps.form import Choice, Field, Group, control, mark_faults, typing_faults
from girderlib.apps.page import Page, Pane, button
from girderlib.apps.results import Stale, Topic, Topics
from girderlib.calc.blocks import Block, Heading, Text
from girderlib.calc.errors import InputError
from girderlib.files.text import safe_name
from girderlib.report import formats
from girderlib.version import __version__


class Slider(Field):
    def __init__(
        self, key: str, label: str, value: float, low: float, high: float, step: float, hint: str = ""
    ) -> None:
        digits = ".0f" if step >= 1 else ".1f" if step >= 0.1 else ".2f"
        editor = control(
            widgets.FloatSlider, label, hint, value=value, min=low, max=high, step=step, readout_format=digits
        )
        super().__init__(key, label, editor, "whole")
        self._exact = value

    def get(self) -> float:
        # The browser moves the handle to the nearest step, which must not change a value that was set.
        if abs(self.editor.value - self._exact) > 0.501 * self.editor.step:
            self._exact = self.editor.value
        return float(self._exact)

    def set(self, value: Any) -> None:
        if value is not None:
            self.editor.min, self.editor.max = min(self.editor.min, value), max(self.editor.max, value)
            self.editor.value = self._exact = value


def units_choice() -> Choice:
    return Choice("units", "Units of the results", {"SI": "SI", "US": "US"}, always=True)


class View(NamedTuple):
    """`topics` are worked out only when opened, or for a record."""

    headline: Block
    figures: Sequence[Block]
    topics: Mapping[str, Topic]
    inputs: Sequence[Block] = ()  # for the record; on the page they stand on the left


class Explorer(Page):
    """A subclass gives its form, and says in `calculate` what to show for the form's keys."""

    def __init__(self, title: str, subtitle: str, form: Group, start: Mapping[str, Any]) -> None:
        super().__init__(title, subtitle)
        self.title, self.form, self._quiet = title, form, False
        self.shown: View | None = None
        self._figures, self.topics = Pane(), Topics(self.guarded)
        self.view = Stale(self._figures.widget, self.topics.widget)
        self.tools = [
            button(f"Download {name}", self.guarded(lambda name=name: self._save(name)))
            for name in ("PDF", "HTML")
        ]
        form.connect(self.guarded(self._recalculate))
        self.set(**start)

    def calculate(self, keys: dict[str, Any]) -> View:
        raise NotImplementedError

    @contextmanager
    def one_change(self) -> Iterator[None]:
        self._quiet = True
        try:
            yield
        finally:
            self._quiet = False
        self.form.changed()

    def set(self, **keys: Any) -> None:
        """Change some inputs."""
        with self.one_change():
            for path, _, field in self.form.fields("", ""):
                if path in keys:
                    field.set(keys[path])

    def _set_shown(self, view: View | None) -> None:
        self.shown = view
        for tool in self.tools:
            tool.disabled = view is None

    def failed(self) -> None:
        self._set_shown(None)
        self.view.mark([])

    def _recalculate(self) -> None:
        if self._quiet:
            return
        self.tell()
        faults, view = typing_faults(self.form), None
        try:
            view = None if faults else self.calculate(self.form.get())
        except InputError as error:
            faults += error.faults
        named = mark_faults(self.form, faults)
        self._set_shown(view)
        if view:
            self.view.fresh(view.headline)
            self._figures.show(view.figures)
            self.topics.offer(dict(view.topics))
        else:
            self.view.mark(named)

    def record(self, name: str) -> bytes:
        """As "PDF" or "HTML"."""
        assert self.shown
        footer = f"girderlib {__version__}"
        blocks = [
            Heading(self.title, 0),
            Text(footer, style="small"),
            self.shown.headline,
            *self.shown.inputs,
            *self.shown.figures,
        ]
        blocks += [block for topic in self.shown.topics.values() for block in topic()]
        return (
            formats.page(blocks, self.title)
            if name == "HTML"
            else formats.printed([blocks], self.title, footer)
        )

    def _save(self, name: str) -> None:
        self.download(f"{safe_name(self.title)}.{name.lower()}", self.record(name))
