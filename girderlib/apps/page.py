"""What every app shares: its look, its banner, and a place where any failure reaches the page."""

import base64
import json
import secrets
import traceback
from collections.abc import Callable, Iterable
from functools import cache, wraps
from importlib.resources import files
from typing import Any

import ipywidgets as widgets

from girderlib.calc import html
from girderlib.calc.blocks import Block, Text
from girderlib.calc.errors import InputError
from girderlib.files.text import too_large

Widget = Any  # ipywidgets has no type annotations

_DOWNLOAD = """if (window.girderlibSaved !== {token}) {{
  window.girderlibSaved = {token};
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob({data}), c => c.charCodeAt(0))]));
  link.download = {name};
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}}"""
# Lets markup inside a `relay` hand a value to Python.
SEND = """const send = value => {
  const box = this.closest('.gl-relay').querySelector('textarea');
  box.value = JSON.stringify([value, Date.now()]);
  box.dispatchEvent(new Event('change', {bubbles: true}));
};"""
# The size is checked in the browser, because too large a message would close the kernel's connection.
_UPLOAD = """const file = this.files[0], reader = new FileReader();
const done = data => {{ send([file.name, data]); this.value = ''; }};
reader.onload = () => done(reader.result.split(',')[1] || '');
if (file) file.size > {limit} ? done(null) : reader.readAsDataURL(file);"""


@cache
def plain() -> dict[str, Any]:
    """One layout for all widgets, since each of their own would slow the page's start."""
    return {"layout": widgets.Layout()}


def stylesheet() -> str:
    return (
        html.stylesheet()
        + f"<style>{(files('girderlib.apps') / 'assets' / 'app.css').read_text('utf-8')}</style>"
    )


def box(kind: str, *children: Widget) -> Widget:
    return widgets.Box(children, _dom_classes=[f"gl-{each}" for each in kind.split()], **plain())


def markup(value: str = "", kind: str = "markup") -> Widget:
    return widgets.HTML(value, _dom_classes=[f"gl-{kind}"], **plain())


def set_class(widget: Widget, name: str, on: bool) -> None:
    (widget.add_class if on else widget.remove_class)(f"gl-{name}")


def button(label: str, action: Callable[[], object], kind: str = "button", tooltip: str = "") -> Widget:
    made = widgets.Button(description=label, tooltip=tooltip or None, _dom_classes=[f"gl-{kind}"], **plain())
    made.on_click(lambda _: action())
    return made


class Pane:
    """Shows blocks."""

    def __init__(self, kind: str = "markup") -> None:
        self.widget = markup(kind=kind)

    def show(self, blocks: Iterable[Block]) -> None:
        self.widget.value = html.body(blocks)


class Page:
    """An app's frame. It displays in a notebook once `lay_out` has filled it."""

    def __init__(self, title: str, subtitle: str) -> None:
        self._banner = markup(
            f'{stylesheet()}<a href="start.ipynb">girderlib</a><h1>{html.text(title)}</h1>'
            f"<span>{html.text(subtitle)}</span>",
            "banner",
        )
        self._notice, self._downloads = Pane("notice"), widgets.Output(_dom_classes=["gl-hidden"], **plain())
        self.widget = box("app")

    def lay_out(
        self, inputs: Iterable[Widget], outputs: Iterable[Widget], tools: Iterable[Widget] = ()
    ) -> None:
        results = box("outputs", self._notice.widget, *outputs)
        top = box("top", self._banner, box("tools", *tools))
        self.widget.children = [top, box("columns", box("inputs", *inputs), results), self._downloads]

    def tell(self, lead: str = "", *lines: str) -> None:
        """Show a notice above the results, or with no words, clear it."""
        self._notice.show(Text(line, lead if not n else "", "warning") for n, line in enumerate(lines))

    def failed(self) -> None:
        """Called after an unexpected error, so that an app can mark its results as stale."""

    def guarded(self, action: Callable[..., object], lead: str = "Not done.") -> Callable[..., None]:
        """An error in a callback would otherwise vanish."""

        @wraps(action)
        def run(*arguments: Any) -> None:
            try:
                action(*arguments)
            except InputError as error:
                self.tell(lead, *map(str, error.faults[:10]))
            except Exception as error:
                self.failed()
                self.tell("girderlib failed.", "".join(traceback.format_exception_only(error)))

        return run

    def download(self, name: str, content: bytes) -> None:
        values = {"token": secrets.token_hex(8), "data": base64.b64encode(content).decode(), "name": name}
        script = _DOWNLOAD.format(**{key: json.dumps(value) for key, value in values.items()})
        self._downloads.outputs = [
            {"output_type": "display_data", "data": {"application/javascript": script}, "metadata": {}}
        ]

    def relay(self, source: Widget, take: Callable[[Any], object]) -> Widget:
        """`source` with a way for its markup to call `take`."""

        def received(change: dict[str, str]) -> None:
            if change["new"]:
                carrier.value = ""
                take(json.loads(change["new"])[0])

        carrier = widgets.Textarea(_dom_classes=["gl-hidden"], **plain())
        carrier.observe(self.guarded(received, "Not opened."), "value")
        return box("relay", source, carrier)

    def upload(self, label: str, accept: str, limit: int, take: Callable[[str, bytes], object]) -> Widget:
        """A button that opens a file and hands over its name and bytes."""

        def received(file: list[str]) -> None:
            name, data = file
            if data is None:
                raise too_large(name, limit)
            take(name, base64.b64decode(data))

        chooser = f'<input type="file" accept="{accept}" onchange="{SEND}{_UPLOAD.format(limit=limit)}">'
        return self.relay(
            markup(f'<label class="gl-button">{html.text(label)}{chooser}</label>', "upload"), received
        )

    def _repr_mimebundle_(self, **options: Any) -> Any:
        return self.widget._repr_mimebundle_(**options) | {"text/plain": f"<{type(self).__name__}>"}
