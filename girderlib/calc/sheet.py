"""The sheet of a calculation. It stores steps as numbers; nothing is typeset until someone looks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from girderlib.calc.blocks import Table
from girderlib.calc.check import Check, Rule
from girderlib.calc.equation import Equation
from girderlib.calc.figures import show
from girderlib.calc.units import Kind, Measure, System, kind_of


@dataclass(slots=True)
class Step:
    equation: Equation
    arguments: dict[str, float]
    value: float

    @property
    def symbol(self) -> str:
        return self.equation.symbol

    @property
    def kind(self) -> Kind:
        return self.equation.result


@dataclass(slots=True)
class Given:
    """A value that comes from the input, a table or statics. `defined_by` is the LaTeX it solves, if any."""

    symbol: str
    value: float
    measure: Measure
    caption: str
    clause: str = ""
    defined_by: str = ""

    @property
    def kind(self) -> Kind:
        return kind_of(self.measure)


Entry = Step | Given | Check | str | Callable[[], Table]


class Sheet:
    """Steps, notes and checks in order. It nests: a sheet holds topics, and a topic may hold places."""

    __slots__ = ("columns", "entries", "not_checked", "place", "title", "units", "warnings", "x")

    def __init__(self, title: str = "", units: System = "SI") -> None:
        if units not in ("SI", "US"):
            raise ValueError(f'units: {units!r} is not known; use "SI" or "US"')
        self.title, self.units = title, units
        self.entries: list[Entry | Sheet] = []
        self.warnings: list[str] = []
        self.not_checked: list[str] = []
        self.columns: tuple[str, ...] = ()
        self.place = ""
        self.x: float | None = None

    def add(self, equation: Equation, /, **arguments: float) -> float:
        """Evaluate an equation, keep the step, and return its value."""
        value = equation.floats(**arguments)
        if type(value) is not float:
            value = float(equation(**arguments))
        self.entries.append(Step(equation, arguments, value))
        return value

    def given(
        self, symbol: str, value: float, measure: Measure, caption: str = "", clause: str = ""
    ) -> float:
        """Keep a value that no equation on the sheet gives, and return it."""
        self.entries.append(Given(symbol, value, measure, caption, clause))
        return value

    def note(self, text: str) -> None:
        self.entries.append(text)

    def solved(self, symbol: str, value: float, measure: Measure, caption: str, defined_by: str) -> float:
        """Keep a value found numerically, with the LaTeX of the condition that defines it."""
        self.entries.append(Given(symbol, value, measure, caption, defined_by=defined_by))
        return value

    def table(self, make: Callable[[], Table]) -> None:
        """A table that is made only if someone looks."""
        self.entries.append(make)

    def check(
        self, rule: Rule, demand: float | None, capacity: float | None, x: float | None = None
    ) -> Check:
        check = Check(rule, demand, capacity, self.place, self.x if x is None else x)
        self.entries.append(check)
        return check

    def missing(self, rule: Rule) -> Check:
        """Fail a rule because the part that it needs is not there."""
        return self.check(rule, None, None)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def skip(self, what: str) -> None:
        """Say that something was not checked."""
        if what not in self.not_checked:
            self.not_checked.append(what)

    def topic(self, title: str, introduction: str = "", columns: tuple[str, ...] = ()) -> "Sheet":
        """A titled part. `columns` are the symbols to tabulate for its places that are not worked in full."""
        part = Sheet(title, self.units)
        part.warnings, part.not_checked, part.columns = self.warnings, self.not_checked, columns
        if introduction:
            part.note(introduction)
        self.entries.append(part)
        return part

    def at(self, place: str, x: float | None = None) -> "Sheet":
        """One of the like places in a topic: a panel, a stiffener, an unbraced length."""
        part = self.topic(place)
        part.place, part.x = place, x
        return part

    def show(self, value: float, measure: Measure) -> str:
        return show(value, measure, self.units)

    def walk(self) -> Iterator[Entry]:
        for entry in self.entries:
            if isinstance(entry, Sheet):
                yield from entry.walk()
            else:
                yield entry

    @property
    def checks(self) -> list[Check]:
        found = []
        for entry in self.entries:
            if type(entry) is Check:
                found.append(entry)
            elif type(entry) is Sheet:
                found += entry.checks
        return found

    def _repr_html_(self) -> str:
        from girderlib.calc.document import sheet_blocks
        from girderlib.calc.html import fragment

        return fragment(sheet_blocks(self))
