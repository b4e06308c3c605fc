"""Ultimate strength of a plate girder in pure bending, by each research theory."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from girderlib.calc.errors import Fault, InputError, suggestion
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length, Ratio, System
from girderlib.theories.bending import basler_thurlimann, buckling, fujii, fukumoto
from girderlib.theories.bending.section import read_number
from girderlib.theories.panel import Panel, chosen
from girderlib.theories.strength import Strength

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray

__all__ = ["bending_buckling", "bending_strength", "moment_curvature"]

_SYSTEMS: dict[str, System] = {"SI": "SI", "US": "US"}


@dataclass(frozen=True)
class Theory:
    title: str
    summary: str
    work: Callable[..., Strength]  # takes a sheet, a panel, the unbraced length and the options
    options: tuple[str, ...] = ()


THEORIES = {
    "basler-thurlimann": Theory(
        "Basler and Thürlimann",
        "The girder fails when its compression flange yields, sways or twists. "
        "A slender web buckles first and passes its load to that flange, which brings failure sooner.",
        basler_thurlimann.strength,
        ("longitudinal_stiffener", "moment_factor"),
    ),
    "fujii": Theory(
        "Fujii",
        "Once the web buckles, a strip of it takes no more load, and the rest works on until a flange yields. "
        "The girder is braced, and its web may be of a weaker steel.",
        fujii.strength,
    ),
    "fukumoto": Theory(
        "Fukumoto",
        "The compression flange, with a sixth of the web, buckles sideways as a column between the braces.",
        fukumoto.strength,
        ("effective_breadth",),
    ),
}


def _checked(panel: Panel) -> Panel:
    if not isinstance(panel, Panel):
        raise InputError(Fault("panel", "is not a Panel"))
    return panel


def bending_strength(
    panel: Panel, theory: str, *, unbraced_length: float | str = 0, units: str = "SI", **options: Any
) -> Strength:
    """The moment at failure, in N mm. `unbraced_length` is the compression flange's effective length."""
    found = chosen("theory", theory, THEORIES)
    for name in options:
        if name not in found.options:
            remedy = suggestion(name, found.options) if found.options else "it has none"
            raise InputError(Fault(name, f"is not an option of {found.title}; {remedy}"))
    length = read_number("unbraced_length", unbraced_length, Length, 0, 1e7)
    sheet = Sheet(f"Bending strength: {found.title}", chosen("units", units, _SYSTEMS))
    sheet.note(found.summary)
    return found.work(sheet, _checked(panel), length, **options)


def bending_buckling(panel: Panel, *, units: str = "SI") -> Strength:
    """The moment at which web and flange buckle together, in N mm. It is elastic, and not a strength."""
    sheet = Sheet("Elastic buckling in bending: Fukumoto", chosen("units", units, _SYSTEMS))
    return buckling.moments(sheet, _checked(panel))


def moment_curvature(
    panel: Panel, curvatures: "ArrayLike", *, residual: float = 0.0, tip_share: float = 0.25
) -> "NDArray[np.float64]":
    """The moment in N mm at each curvature in 1/mm, with no buckling and no cover plates.

    `residual` is the compression locked in at mid-web, over the web's yield stress. The flange tips have
    `tip_share` of that stress, and tension where the plates meet balances both.
    """
    from girderlib.theories.bending import fibres

    web = read_number("residual", residual, Ratio, 0, 1) * _checked(panel).fy_web
    return fibres.moments(panel, curvatures, web, read_number("tip_share", tip_share, Ratio, 0, 1) * web)
