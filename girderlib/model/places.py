"""The places where a girder is checked, each with the factored forces on it. Hogging is negative."""

from dataclasses import dataclass

from girderlib.model.girder import End, Stiffener
from girderlib.model.steel import Plate


@dataclass(slots=True)
class Cut:
    """A cross-section."""

    place: str
    x: float | None
    moment: float
    shear: float


@dataclass(slots=True, eq=False)
class Panel:
    """The web between stiffeners. `spacing` is None in a girder with no intermediate stiffeners."""

    place: str
    x: float | None  # of its greatest shear
    extent: tuple[float, float] | None
    spacing: float | None
    shear: float
    sagging: float
    hogging: float
    ends: tuple[End, ...]  # the supports that it touches
    diagonal: Stiffener | None = None

    @property
    def moment(self) -> float:
        return max(self.sagging, -self.hogging)


@dataclass(slots=True)
class Segment:
    """A length of compressed flange between braces. With `effective`, the job gave its effective length."""

    place: str
    x: float | None  # of its greatest moment
    extent: tuple[float, float] | None
    length: float
    moment: float
    ends: tuple[End, ...]
    effective: bool = False


@dataclass(slots=True, eq=False)
class Station:
    """A support, a stiffener or a point load. A `push` presses the flange onto the web; a `pull` draws it off."""

    place: str
    x: float | None
    stiffener: Stiffener | None
    panels: tuple[Panel, ...]
    room: tuple[float, float]  # web on each side, to the girder's end or halfway to the next stiffener
    flange: Plate  # the one that is loaded
    push: float = 0.0
    pull: float = 0.0
    bearing: float = 0.0
    rotation_held: bool = False
    end: End | None = None
    braced: bool = True

    @property
    def load(self) -> float:
        return max(self.push, self.pull)
