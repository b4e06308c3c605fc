"""What a theory predicts."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from girderlib.calc.sheet import Sheet


@dataclass(frozen=True, repr=False)
class Strength:
    """An ultimate load in N or N mm, with no safety factor. It displays as its hand calculation."""

    theory: str
    value: float
    sheet: Sheet
    mode: str = ""  # how it fails, in a few words
    parts: Mapping[str, float] = field(default_factory=dict)  # these add up to the value
    details: Mapping[str, float] = field(default_factory=dict)  # other results, which are not in the value
    angle: float | None = None  # of the tension band to the flanges, in radians
    hinge: float | None = (
        None  # of the plastic hinge within each flange, from the corner that anchors the band
    )

    @property
    def warnings(self) -> list[str]:
        return list(self.sheet.warnings)

    def _repr_html_(self) -> str:
        return self.sheet._repr_html_()

    def __repr__(self) -> str:
        return f"<Strength by {self.theory}: {self.value:.6g}{self.mode and ', '}{self.mode}>"
