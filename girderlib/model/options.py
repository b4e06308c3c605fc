"""Options of a design code. Each carries the words that the app and the record show for it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from girderlib.calc.units import Ratio
from girderlib.model import fields
from girderlib.model.table import Table


@dataclass(frozen=True)
class About:
    """`readings` says what each value means, where there is a choice. A disputed clause is always reported."""

    title: str
    clause: str = ""
    readings: Mapping[Any, str] | None = None
    hint: str = ""
    disputed: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        if self.readings is None:
            return handler(source)
        read = fields.field(fields.read_flag) if source is bool else fields.one_of(*self.readings)
        return handler.generate_schema(Annotated[source, read])

    def __hash__(self) -> int:
        return hash(self.title)


class Options(Table):
    """A code declares its own in a subclass."""

    @classmethod
    def described(cls) -> Iterator[tuple[str, About, Any]]:
        """Each key, its words and its default."""
        for key, spec in cls.model_fields.items():
            yield key, next(each for each in spec.metadata if isinstance(each, About)), spec.default


TensionField = Annotated[
    bool,
    About("Tension field", readings={False: "not used", True: "used in every panel that qualifies"}),
]
DeflectionLimit = Annotated[
    float,
    fields.quantity(Ratio, 50, 5_000),
    About("Deflection limit", hint="the span is divided by this"),
]
MomentFactor = Annotated[
    float | None,
    fields.quantity(Ratio, 0.5, 3.5),
    About("Moment factor", hint="for lateral buckling, in every unbraced length"),
]
