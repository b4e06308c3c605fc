"""The result of a check: verdict, drawings and ratios, then the working one topic at a time."""

from collections.abc import Callable, Mapping, Sequence

import ipywidgets as widgets

from girderlib.api import Result, record_of
from girderlib.apps.page import Pane, Widget, box, markup, plain, set_class
from girderlib.calc import html
from girderlib.calc.blocks import Block, Heading, Text
from girderlib.calc.sheet import Sheet
from girderlib.report.inputs import input_blocks
from girderlib.report.theories import predictions

Topic = Callable[[], Sequence[Block]]


class Topics:
    """Buttons that open one topic at a time. The choice outlasts a recalculation."""

    def __init__(self, guarded: Callable[[Callable[..., object]], Callable[..., None]]) -> None:
        self._topics: dict[str, Topic] = {}
        self.chosen, self._pane, self._busy = "", Pane(), False
        self._buttons = widgets.ToggleButtons(_dom_classes=["gl-topics"], **plain())
        self._buttons.observe(guarded(self._clicked), "value")
        self.widget = box("stack", self._buttons, self._pane.widget)

    def _clicked(self, change: dict[str, str]) -> None:
        if not self._busy:
            self.chosen = change["new"]
            self._pane.show(self._topics[self.chosen]())

    def offer(self, topics: dict[str, Topic], failing: Sequence[str] = ()) -> None:
        self._topics, self._busy = topics, True
        try:
            with self._buttons.hold_sync():
                options = tuple((f"✕ {name}" if name in failing else name, name) for name in topics)
                if options != self._buttons.options:
                    self._buttons.options = options
                self._buttons.value = self.chosen if self.chosen in topics else next(iter(topics))
        finally:
            self._busy = False
        self._pane.show(topics[self._buttons.value]())


class Stale:
    """Results under a headline. While the inputs are wrong, the faults replace it and the rest is greyed."""

    def __init__(self, *contents: Widget) -> None:
        self.headline, self._body = Pane("headline"), box("stack", *contents)
        self.widgets = [self.headline.widget, self._body]

    def fresh(self, *blocks: Block) -> None:
        self.headline.show(blocks)
        set_class(self._body, "stale", False)

    def mark(self, faults: Sequence[tuple[str, str]]) -> None:
        lines = [f"<b>{html.text(name)}</b> {html.text(message)}" for name, message in faults[:4]]
        lines += [f"and {len(faults) - 4} more."] * (len(faults) > 4)
        note = "<small>What is shown below is out of date.</small>"
        body = f"<strong>NO RESULT</strong><div>{'<br>'.join([*lines, note])}</div>"
        self.headline.widget.value = html.wrapped(f'<div class="verdict none" role="status">{body}</div>')
        set_class(self._body, "stale", True)


class ResultView(Stale):
    def __init__(self, guarded: Callable[[Callable[..., object]], Callable[..., None]]) -> None:
        self._drawings, self.topics = Pane(), Topics(guarded)
        super().__init__(
            self._drawings.widget, markup('<h2 class="gl-unseen">Checks and working</h2>'), self.topics.widget
        )

    def show(self, result: Result, first: Mapping[str, Topic], last: Mapping[str, Topic]) -> None:
        record = record_of(result)
        unchecked, basis = record.reservations()

        def working(topic: Sheet) -> Topic:
            return lambda: [Heading(topic.title), *record.writer().blocks(topic, 2)]

        topics: dict[str, Topic] = {
            "All checks": lambda: [record.ratios(), basis],
            **first,
            "Inputs": lambda: [Heading("Inputs and assumptions"), *input_blocks(record.calculation)],
            **({"Forces": lambda: [Heading("Forces"), *record.actions()]} if not result.job.forces else {}),
            **{topic.title: working(topic) for topic in record.topics},
            "Theories": lambda: predictions(record.calculation),
            **last,
        }
        remedies = [Text(each.text, each.lead, "small") for each in record.remedies()]
        self.fresh(record.verdict())
        self._drawings.show(
            [unchecked, *record.warnings(), record.drawings(), *record.envelopes(), *remedies]
        )
        self.topics.offer(
            topics, [topic.title for topic in record.topics if not all(c.ok for c in topic.checks)]
        )
