"""Inputs that mirror the keys of a file. They hold text as typed; reading it is the library's job."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import ipywidgets as widgets

from girderlib.apps.page import Widget, box, button, markup, plain, set_class
from girderlib.calc import html
from girderlib.calc.errors import Fault

Changed = Callable[[], None]


@cache
def _style(kind: Any) -> Any:
    return kind.style.klass()


def control(kind: Any, label: str, hint: str = "", **traits: Any) -> Widget:
    description = html.text(label) + (f" <i>{html.text(hint)}</i>" if hint else "")
    return kind(description=description, description_allow_html=True, style=_style(kind), **plain(), **traits)


class Input:
    """One key. Its value is None where the key is left out."""

    key = label = ""
    widget: Widget
    changed: Changed = staticmethod(lambda: None)

    def get(self) -> Any:
        raise NotImplementedError

    def set(self, value: Any) -> None:
        raise NotImplementedError

    def connect(self, changed: Changed) -> None:
        self.changed = changed

    def fields(self, path: str, name: str) -> Iterator[tuple[str, str, "Field"]]:
        """Each field inside, with its path in a fault and its name for people."""
        return iter(())


class Field(Input):
    def __init__(self, key: str, label: str, editor: Widget, size: str = "half") -> None:
        self.key, self.label, self.editor = key, label, editor
        self.widget, self._error = box(f"field {size}", editor), None
        editor.observe(lambda _: self.changed(), "value")

    def fields(self, path: str, name: str) -> Iterator[tuple[str, str, "Field"]]:
        yield path, f"{name}: {self.label}" if name else self.label, self

    def problem(self) -> str:
        """What is wrong with the text before the library has seen it."""
        return ""

    def mark(self, message: str) -> None:
        if message and not self._error:
            self._error = markup(kind="error")
            self.widget.children = [self.editor, self._error]
        if self._error:
            self._error.value = f'<span role="alert">{html.text(message)}</span>' if message else ""
            set_class(self.widget, "invalid", bool(message))


class Entry(Field):
    """Typed text. `example` is shown while it is empty, and `bare` says that it may go without a unit."""

    def __init__(
        self,
        key: str,
        label: str,
        hint: str = "",
        example: str = "",
        *,
        size: str = "half",
        needed: bool = False,
        bare: bool = False,
    ) -> None:
        super().__init__(key, label, control(widgets.Text, label, hint, placeholder=example), size)
        self.needed, self.bare = needed, bare

    def get(self) -> Any:
        return self.editor.value.strip() or None

    def set(self, value: Any) -> None:
        self.editor.value = (
            "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
        )

    def problem(self) -> str:
        return f"is empty; enter a value, {self.editor.placeholder}" if self.needed and not self.get() else ""

    def spell_out(self, unit: str) -> None:
        """Give bare numbers the unit that they were typed in."""
        if self.bare and re.search(r"[\d¼-¾⅐-⅞.]$", text := self.editor.value.strip()):
            self.editor.value = f"{text} {unit}"


class Positions(Entry):
    """A list such as "2.5, 5, 7.5 m". With `alone`, one value is not a list unless it starts with "at"."""

    def __init__(self, *arguments: Any, alone: bool = False, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.alone = alone

    def get(self) -> Any:
        text, listed = re.subn(r"(?i)^at\b\s*", "", self.editor.value.strip())
        parts = [part.strip() for part in re.split(r";|,(?!\d)|(?<!\d),", text) if part.strip()]
        if not parts or (self.alone and len(parts) == 1 and not listed):
            return parts[0] if parts else None
        bare = [bool(re.fullmatch(r"[\d.]+", part)) for part in parts]
        last = re.fullmatch(r"[\d.]+ ?([a-zA-Z]+)", parts[-1])
        return [
            f"{part} {last[1]}" if last and alone else part for part, alone in zip(parts, bare, strict=True)
        ]

    def set(self, value: Any) -> None:
        super().set(("at " * self.alone + ", ".join(value)) if isinstance(value, list | tuple) else value)

    def problem(self) -> str:
        if found := re.search(r"([\d.]+),([\d.]+)", self.editor.value):
            return f'"{found[0]}" could be one position or two; write {found[1]}.{found[2]} or {found[1]}, {found[2]}'
        return super().problem()


class Choice(Field):
    """The first choice is the default. Unless `always`, it is left out of the keys."""

    def __init__(
        self,
        key: str,
        label: str,
        choices: Mapping[Any, str],
        hint: str = "",
        *,
        size: str = "half",
        always: bool = False,
    ) -> None:
        super().__init__(
            key, label, control(widgets.Dropdown, label, hint, options=list(choices.values())), size
        )
        self.values, self.always = list(choices), always

    def offer(self, choices: Mapping[Any, str]) -> None:
        self.values, self.editor.options = list(choices), list(choices.values())

    @property
    def value(self) -> Any:
        return self.values[self.editor.index or 0]

    def get(self) -> Any:
        return self.value if self.editor.index or self.always else None

    def set(self, value: Any) -> None:
        self.editor.index = 0 if value is None else self.values.index(value)


class Tick(Field):
    def __init__(self, key: str, label: str, default: bool = False, size: str = "whole") -> None:
        super().__init__(key, label, control(widgets.Checkbox, label, value=default, indent=False), size)
        self.default = default

    def get(self) -> Any:
        return None if self.editor.value == self.default else self.editor.value

    def set(self, value: Any) -> None:
        self.editor.value = self.default if value is None else value


class Group(Input):
    """A table. With no key, its inputs belong to the table that holds it."""

    def __init__(
        self, key: str, label: str, inputs: Sequence[Input], *, hint: str = "", folded: bool | None = None
    ) -> None:
        """It has a heading if `folded` is False, and a button that opens it if that is True."""
        self.key, self.label, self.inputs = key, label, list(inputs)
        self._hint = [markup(html.text(hint), "hint")] if hint else []
        self.body = box("fields")
        self.widget, self._toggle, self.open = self.body, None, not folded
        if folded:
            self._toggle = button(label, lambda: self.unfold(not self.open), "fold")
            self.widget = box("group folding", self._toggle, self.body)
        elif folded is not None:
            self.widget = box("group", markup(f"<h2>{html.text(label)}</h2>"), self.body)
        self.unfold(self.open)

    def unfold(self, open_: bool) -> None:
        self.open = open_
        self.body.children = [*self._hint, *(each.widget for each in self.inputs)] if open_ else []
        if self._toggle:
            set_class(self._toggle, "open", open_)

    def connect(self, changed: Changed) -> None:
        super().connect(changed)
        for each in self.inputs:
            each.connect(changed)

    def get(self) -> Any:
        keys: dict[str, Any] = {}
        for each in self.inputs:
            if (value := each.get()) is not None:
                keys |= {each.key: value} if each.key else value
        return keys or None

    def set(self, value: Any) -> None:
        for each in self.inputs:
            each.set((value or {}).get(each.key) if each.key else value)
        if self._toggle:
            self.unfold(self.get() is not None)

    def fields(self, path: str, name: str) -> Iterator[tuple[str, str, Field]]:
        for each in self.inputs:
            yield from each.fields(".".join(filter(None, (path, each.key))), self.label if self.key else name)


class Rows(Input):
    """A list of tables. Each kind of row has its name, the key that tells it from the others, and its inputs."""

    def __init__(
        self, key: str, label: str, kinds: Sequence[tuple[str, str, Callable[[], list[Input]]]]
    ) -> None:
        self.key, self.label, self.kinds = key, label, kinds
        self.rows: list[Group] = []
        self._list = box("rows")
        adders = [button(f"+ {kind[0]}", lambda kind=kind: self._add(kind), "add") for kind in kinds]  # type: ignore[misc]
        self.widget = box("whole list", self._list, box("adders", *adders))

    def _row(self, kind: tuple[str, str, Callable[[], list[Input]]]) -> Group:
        row = Group("", kind[0], kind[2]())
        remove = button(
            "Remove", lambda: self._show([each for each in self.rows if each is not row]), "remove"
        )
        row.widget = box("row", markup(f"<h3>{html.text(kind[0])}</h3>"), remove, row.body)
        row.connect(lambda: self.changed())
        return row

    def _add(self, kind: tuple[str, str, Callable[[], list[Input]]]) -> None:
        self._show([*self.rows, self._row(kind)])

    def _show(self, rows: list[Group]) -> None:
        gone = [row for row in self.rows if row not in rows]
        self.rows, self._list.children = rows, [row.widget for row in rows]
        for row in gone:
            _close(row.widget)
        self.changed()

    def get(self) -> Any:
        return [row.get() or {} for row in self.rows] or None

    def set(self, value: Any) -> None:
        kinds = [
            next((kind for kind in self.kinds if kind[1] in keys), self.kinds[0]) for keys in value or ()
        ]
        kept = [row if row.label == kind[0] else None for row, kind in zip(self.rows, kinds, strict=False)]
        rows = [(kept[n] if n < len(kept) else None) or self._row(kind) for n, kind in enumerate(kinds)]
        for row, keys in zip(rows, value or (), strict=True):
            row.set(keys)
        self._show(rows)

    def fields(self, path: str, name: str) -> Iterator[tuple[str, str, Field]]:
        for number, row in enumerate(self.rows, 1):
            yield from row.fields(f"{path}[{number}]", f"{self.label}, row {number}")


def _close(widget: Widget) -> None:
    for child in getattr(widget, "children", ()):
        _close(child)
    widget.close()


def typing_faults(form: Input) -> list[Fault]:
    return [Fault(path, problem) for path, _, field in form.fields("", "") if (problem := field.problem())]


def mark_faults(form: Input, faults: Sequence[Fault]) -> list[tuple[str, str]]:
    """Put each fault beside its field, and return each with the field's name."""
    fields = list(form.fields("", ""))
    marked: dict[Field | Fault, tuple[str, str]] = {}
    for fault in faults:
        exact = (each for each in fields if each[0] == fault.field)
        inside = (each for each in fields if re.match(re.escape(fault.field) + r"[.\[]", each[0]))
        _, name, field = next(exact, None) or next(inside, (fault.field, fault.field, None))
        marked.setdefault(field or fault, (name, fault.message))
    for _, _, field in fields:
        name, message = marked.get(field, ("", ""))
        field.mark(f"{field.label} {message}" if message[:1].islower() else message)
    return list(marked.values())
