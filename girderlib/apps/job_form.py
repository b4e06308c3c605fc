"""The form of a job, in the order that an engineer thinks. Its steels and options follow the code."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from girderlib.apps import job_inputs
from girderlib.apps.form import Changed, Choice, Entry, Field, Group, Positions
from girderlib.apps.page import set_class
from girderlib.calc.figures import number_text
from girderlib.codes import CODES
from girderlib.model.steel import Grade

_GIVEN = "other strengths"


class SteelInput(Group):
    """A grade of the code, or two strengths."""

    def __init__(self, key: str, label: str, optional: bool = False) -> None:
        self.first = {None: "as the flanges"} if optional else {}
        self.grade = Choice("", label, self.first or {"": ""}, always=True)
        strengths = [
            Entry("fy", "Yield stress", example="such as 250 MPa"),
            Entry("fu", "Tensile strength", example="such as 410 MPa"),
        ]
        self.strengths = Group("", label, strengths)
        super().__init__(key, label, [self.grade, self.strengths])
        for widget in (self.widget, self.strengths.widget):
            widget.add_class("gl-inline")
        self.grade.editor.observe(lambda _: self._reveal(), "value")
        self.grades: Mapping[str, Grade] = {}
        self._reveal()

    def _reveal(self) -> None:
        set_class(self.strengths.widget, "hidden", self.grade.editor.value != _GIVEN)

    def offer(self, grades: Mapping[str, Grade]) -> str:
        """Take another code's grades. A grade that it lacks gives way to the nearest, which is returned."""
        old, value = self.grades.get(self.grade.value), self.get()
        self.grades = grades
        self.grade.offer(
            {
                **self.first,
                **{name: name for name, grade in grades.items() if grade.name == name},
                _GIVEN: _GIVEN,
            }
        )
        if old is None or old.name in grades:
            self.set(value or None)
            return ""
        self.set(
            nearest := min(grades.values(), key=lambda grade: abs(grade.bands[0][1] - old.bands[0][1])).name
        )
        return f"{old.name} is not a grade of this code, so the nearest, {nearest}, is used."

    def get(self) -> Any:
        return (self.strengths.get() or {}) if self.grade.value == _GIVEN else self.grade.value

    def set(self, value: Any) -> None:
        self.grade.set(_GIVEN if isinstance(value, Mapping) else value and self.grades[value].name)
        self.strengths.set(value if isinstance(value, Mapping) else None)


class OptionsInput(Group):
    def __init__(self) -> None:
        super().__init__("options", "Options and disputed readings", [], folded=True)

    def offer(self, code: str) -> None:
        """Take another code's options, keeping those that both have."""
        old, self.inputs = self.get() or {}, []
        for key, about, default in CODES[code].options.described():
            if about.readings:
                readings = {default: about.readings[default], **about.readings}
                self.inputs.append(Choice(key, about.title, readings, about.clause, size="whole"))
            else:
                example = "" if default is None else number_text(default)
                self.inputs.append(Entry(key, about.title, about.hint, example, size="whole"))
        self.set(old)
        self.connect(self.changed)


class JobForm(Group):
    """`on_change` is called once for each edit, with a remark if the form changed something itself."""

    def __init__(self) -> None:
        self.code = Choice("code", "Code", {name: name for name in CODES}, always=True)
        self.units = Choice("units", "Units", {"SI": "SI", "US": "US"}, "of bare sizes, results")
        self.steels = [
            SteelInput("steel", "Steel"),
            SteelInput("web_steel", "Web steel", True),
            SteelInput("stiffener_steel", "Stiffener steel", True),
        ]
        self.options, self.remark, self._quiet = OptionsInput(), "", False
        how = "continuous, ends, a spacing, or at 7, 13 m"
        girder = [
            Entry("title", "Title", size="whole"),
            self.code,
            self.units,
            Entry("span", "Span", example="such as 20 m"),
            self.steels[0],
            Positions("bracing", "Top flange bracing", how, "ends", size="whole", alone=True),
            Positions(
                "bottom_bracing",
                "Bottom flange bracing",
                "counts under uplift",
                "ends",
                size="whole",
                alone=True,
            ),
            Group("", "Other steels", self.steels[1:], folded=True),
        ]
        ends = [
            Group(side, f"{side.title()} support differs", job_inputs.support(own=True), folded=True)
            for side in ("left", "right")
        ]
        shown = Choice("display_units", "Units of the results", {None: "as above", "SI": "SI", "US": "US"})
        people = [Entry("project", "Project"), Entry("author", "Author"), Entry("checker", "Checker"), shown]
        last = [self.options, Group("", "Title block", people, folded=True)]
        supports = Group("supports", "Supports", [*job_inputs.support(own=False), *ends], folded=False)
        groups = [
            Group("", "Girder", girder, folded=False),
            job_inputs.section(),
            job_inputs.loads(),
            supports,
            job_inputs.stiffeners(),
            job_inputs.welds(),
        ]
        super().__init__("", "", [job_inputs.design(), *groups, Group("", "More", last, folded=False)])
        self._code, self._units = "", "SI"
        self.on_change: Changed = lambda: None
        self.connect(self._edited)
        self.set({})

    @contextmanager
    def _silence(self) -> Iterator[None]:
        before, self._quiet = self._quiet, True
        try:
            yield
        finally:
            self._quiet = before

    def _follow_code(self) -> str:
        if self.code.value == self._code:
            return ""
        self._code = self.code.value
        self.options.offer(self._code)
        return " ".join(filter(None, [steel.offer(CODES[self._code].grades) for steel in self.steels]))

    def _edited(self) -> None:
        if self._quiet:
            return
        with self._silence():
            self.remark = self._follow_code()
            if self.units.value != self._units:
                for field in self.entries():
                    field.spell_out("mm" if self._units == "SI" else "in")
                self._units = self.units.value
        self.on_change()

    def entries(self) -> Iterator[Entry]:
        return (field for _, _, field in self.fields("", "") if isinstance(field, Entry))

    def field(self, path: str) -> Field:
        """The input of a key such as "section.web"."""
        return next(field for each, _, field in self.fields("", "") if each == path)

    def set(self, value: Any) -> None:
        """Show the keys of a job, as `Job.to_dict` or `get` gives them."""
        with self._silence():
            self.code.set(value.get("code"))
            self._follow_code()
            weight = (
                {True: None, False: "no"}.get(given)
                if isinstance(given := value.get("self_weight"), bool)
                else given
            )
            super().set({**value, "self_weight": weight})
            self._units, self.remark = self.units.value, ""
        self.on_change()
