"""Every key of a job as an input, in the order that an engineer thinks."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from girderlib.apps.form import Changed, Choice, Entry, Field, Group, Input, Positions, Rows, Tick
from girderlib.apps.page import set_class
from girderlib.calc.figures import number_text
from girderlib.codes import CODES
from girderlib.model.steel import Grade

_GIVEN = "other strengths"
_KINDS = {"dead": "dead", "live": "live", "wind": "wind", "factored": "factored"}
_FLATS = "outstand × thickness"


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


def _uniform() -> list[Input]:
    return [
        Entry("udl", "Load", "down +", "such as 30 kN/m", needed=True),
        Choice("kind", "Kind", _KINDS, always=True),
        Entry("from", "From", example="left end", size="third"),
        Entry("to", "To", example="right end", size="third"),
        Entry("case", "Case name", size="third"),
    ]


def _point() -> list[Input]:
    return [
        Entry("point", "Load", "down +", "such as 150 kN", needed=True),
        Choice("kind", "Kind", _KINDS, always=True),
        Entry("at", "At", example="such as 7 m", size="third", needed=True),
        Entry("bearing", "Stiff bearing", example="0 mm", size="third"),
        Entry("case", "Case name", size="third"),
        Tick("rotation_held", "The loaded flange cannot rotate"),
    ]


def _forces() -> list[Input]:
    return [
        Entry("moment", "Moment", "hogging −", "such as 2500 kNm", needed=True),
        Entry("shear", "Shear", example="such as 800 kN", needed=True),
        Entry("reaction", "Reaction", size="third"),
        Choice("panel", "Panel", {"end": "end", "inner": "inner"}, size="third"),
        Entry("name", "Name", size="third"),
    ]


def _flats(*where: Input) -> list[Input]:
    return [
        Entry("size", "Flats", example="such as 130 x 12", size="third", needed=True, bare=True),
        Choice("sides", "Sides", {2: "a pair", 1: "one side"}, size="third"),
        Entry("weld", "Weld", example="as others", size="third", bare=True),
        *where,
    ]


def _spaced() -> list[Input]:
    return _flats(
        Entry("spacing", "Spacing", example="such as 2.5 m", size="third", needed=True),
        Entry("from", "From", example="left end", size="third"),
        Entry("to", "To", example="right end", size="third"),
    )


def _placed() -> list[Input]:
    return _flats(
        Positions("at", "Positions", "from the left", "such as 2.5, 5, 7.5 m", size="whole", needed=True)
    )


def _longitudinal() -> list[Input]:
    return [
        Entry("size", "Flat", example="such as 120 x 10", size="third", needed=True, bare=True),
        Entry("level", "Level", "÷ d", "such as 0.2", size="third", needed=True),
        Choice("sides", "Sides", {1: "one side", 2: "a pair"}, size="third"),
    ]


def _diagonal() -> list[Input]:
    return [
        Entry("size", "Flats", example="such as 120 x 12", needed=True, bare=True),
        Positions("at", "In the panels at", example="such as 1, 19 m", needed=True),
    ]


def _support(own: bool) -> list[Input]:
    """The keys of both supports, or of one that differs from them."""

    def flag(key: str, label: str) -> Input:
        return (
            Choice(key, label, {None: "as both", True: "yes", False: "no"}, size="whole")
            if own
            else Tick(key, label)
        )

    def empty(example: str) -> str:
        return "as both" if own else example

    post = [
        Entry("size", "Outer flats", example=empty("none"), bare=True),
        Entry("distance", "Distance outside"),
    ]
    return [
        Entry("stiffener", "Stiffener", "flats of the pair", empty("none"), bare=True),
        Entry("weld", "Its weld", example=empty("as other stiffeners"), bare=True),
        Entry("bearing", "Stiff bearing", "length", empty("0 mm")),
        Entry("end_projection", "Girder beyond it", example=empty("0 mm")),
        flag("rotation_held", "The flange cannot rotate on its bearing"),
        flag("twist_held", "A cross-frame stops the end twisting"),
        Group("end_post", "Twin end post", post, folded=True),
    ]


def _section() -> Group:
    unequal = [
        Entry("top_flange", "Top flange", bare=True),
        Entry("bottom_flange", "Bottom flange", bare=True),
    ]
    plates = [
        Entry("web", "Web", "depth × thickness", "such as 1820 x 16", bare=True),
        Entry("flanges", "Flanges", "width × thickness", "such as 610 x 50", bare=True),
        Group("", "Unequal flanges", unequal, hint="Clear Flanges above, and give both here.", folded=True),
    ]
    return Group("section", "Section", plates, folded=False)


def _loads() -> Group:
    levels = {"top": "top flange", "centre": "shear centre", "bottom": "bottom flange"}
    inputs = [
        Rows("loads", "Loads", [("Uniform load", "udl", _uniform), ("Point load", "point", _point)]),
        Entry("self_weight", "Self-weight", "a load, or no", "from the plates"),
        Choice("load_level", "Loads act at", levels),
        Tick("pattern_live", "Live load may be absent from any part", default=True),
        Group(
            "", "Forces from another program", [Rows("forces", "Forces", [("Factored forces", "moment", _forces)])],
            hint="These replace the loads. Bracing is then the effective length.", folded=True,
        ),
    ]  # fmt: skip
    return Group("", "Loads, unfactored", inputs, folded=False)


def _stiffeners() -> Group:
    others = [
        Rows("longitudinal_stiffeners", "Longitudinal stiffeners", [("Longitudinal", "size", _longitudinal)]),
        Rows("diagonal_stiffeners", "Diagonal stiffeners", [("Diagonal", "size", _diagonal)]),
    ]
    inputs = [
        Rows(
            "stiffeners",
            "Stiffeners",
            [("At a spacing", "spacing", _spaced), ("At positions", "at", _placed)],
        ),
        Group("", "Longitudinal and diagonal", others, folded=True),
    ]
    return Group("", "Stiffeners", inputs, hint=f"Flats are {_FLATS}.", folded=False)


def _welds() -> Group:
    runs = [
        Entry(f"{weld}_{part}", f"{weld.title()} {part}")
        for weld in ("flange", "stiffener")
        for part in ("run", "gap")
    ]
    inputs = [
        Entry("flange", "Flange weld", "leg", "sized for you", bare=True),
        Entry("stiffener", "Stiffener weld", "leg", "sized for you", bare=True),
        Tick("site", "Welded on site"),
        Group(
            "",
            "Weld metal and intermittent welds",
            [Entry("fu", "Tensile strength", example="as the plates", size="whole"), *runs],
            folded=True,
        ),
    ]
    return Group("welds", "Welds", inputs, folded=False)


def _design() -> Group:
    inputs = [
        Entry("max_depth", "Greatest depth", "overall"),
        Entry("min_web_thickness", "Least web thickness", bare=True),
        Entry("min_flange_width", "Least flange width"),
        Entry("max_flange_width", "Greatest flange width"),
        Tick("intermediate_stiffeners", "Intermediate stiffeners are allowed", True),
        Tick("equal_spacing", "They are equally spaced"),
        Tick("one_stiffener_size", "They are all one size"),
        Choice("stiffener_sides", "They are", {2: "in pairs", 1: "on one side"}),
        Choice("objective", "Seek the least", {None: "mass", "cost": "cost", "mass": "mass, despite prices"}),
        Entry("price_per_kg", "Price per kg", size="third"),
        Entry("price_per_stiffener", "Per stiffener", size="third"),
        Entry("price_per_weld_metre", "Per m of weld", size="third"),
        Positions(
            "thicknesses", "Thicknesses in stock", example="such as 8, 10, 12, 16 mm", size="whole", bare=True
        ),
        Entry("depth_step", "Depth step", size="third"),
        Entry("width_step", "Width step", size="third"),
        Entry("outstand_step", "Outstand step", size="third"),
    ]
    return Group("design", "Limits, stock and prices for design", inputs, folded=True)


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
            Group(side, f"{side.title()} support differs", _support(own=True), folded=True)
            for side in ("left", "right")
        ]
        shown = Choice("display_units", "Units of the results", {None: "as above", "SI": "SI", "US": "US"})
        people = [Entry("project", "Project"), Entry("author", "Author"), Entry("checker", "Checker"), shown]
        last = [self.options, Group("", "Title block", people, folded=True)]
        supports = Group("supports", "Supports", [*_support(own=False), *ends], folded=False)
        groups = [
            Group("", "Girder", girder, folded=False),
            _section(),
            _loads(),
            supports,
            _stiffeners(),
            _welds(),
        ]
        super().__init__("", "", [_design(), *groups, Group("", "More", last, folded=False)])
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
