"""The ultimate shear of a web panel, by each of the classical theories."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from girderlib.calc.units import System
from girderlib.theories.panel import Panel
from girderlib.theories.shear import (
    basler,
    buckling,
    cardiff,
    chern_ostapenko,
    fujii,
    hoglund,
    rockey_skaloud,
)
from girderlib.theories.shear.inputs import open_sheet, read_options, word
from girderlib.theories.shear.polygon import SLENDEREST, Interaction, interaction
from girderlib.theories.strength import Strength

__all__ = ["Interaction", "interaction", "shear_strength"]


@dataclass(frozen=True)
class Theory:
    title: str
    summary: str
    work: Callable[..., Strength]  # takes a sheet and a panel; its keywords are the options
    slenderest: float = 316  # the greatest d/t that it has been held against

    @property
    def options(self) -> Mapping[str, Any]:
        """Each option, with its default."""
        return dict(self.work.__kwdefaults__ or {})


THEORIES = {
    "basler": Theory(
        "Basler 1961",
        "After buckling, a band of tension between the stiffeners carries more shear, like the diagonal of a "
        "truss. The flanges are taken to be too flexible to help.",
        basler.published,
    ),
    "true-basler": Theory(
        "True Basler (Gaylord 1963)",
        "Basler's formula counts tension over the whole web, though he assumed only a band. Counting the band "
        "alone gives this lower strength.",
        basler.true,
    ),
    "rockey-skaloud": Theory(
        "Rockey and Škaloud 1971",
        "A band along the diagonal pulls on the flanges until they form plastic hinges. Stronger flanges hinge "
        "further from the corner, and so anchor a wider band.",
        rockey_skaloud.strength,
    ),
    "fujii": Theory(
        "Fujii 1971",
        "The flanges clamp the web and resist its pull as fixed-ended beams. Their strength decides which of "
        "three modes occurs; the steel yields by Tresca's rule.",
        fujii.strength,
        SLENDEREST,
    ),
    "chern-ostapenko": Theory(
        "Chern and Ostapenko 1969",
        "Three actions add up: buckling of a web clamped by its flanges, a yielded band with half as much "
        "tension beside it, and the flanges swaying as a frame.",
        chern_ostapenko.strength,
    ),
    "cardiff": Theory(
        "Cardiff (Porter, Rockey and Evans 1975)",
        "The panel sways once a band has yielded and each flange has two hinges. The band takes the slope at "
        "which it carries most.",
        cardiff.strength,
    ),
    "hoglund": Theory(
        "Höglund 1997",
        "After buckling the compression stays as it is while the tension grows, so the stresses rotate over the "
        "whole web. It is the basis of the Eurocode's rule.",
        hoglund.strength,
    ),
}
_ACCEPTED = THEORIES | {
    "buckling": Theory("buckling alone", "The shear at which the web buckles.", buckling.strength)
}
_name = word(_ACCEPTED)


def shear_strength(panel: Panel, theory: str, *, units: System = "SI", **options: Any) -> Strength:
    """The shear in N at which a theory says the panel fails. `units` are those of the hand calculation."""
    name = _name("theory", theory)
    chosen = _ACCEPTED[name]
    sheet = open_sheet(f"Shear strength by {chosen.title}", panel, units, chosen.slenderest)
    return chosen.work(sheet, panel, **read_options(name, options, chosen.options))
