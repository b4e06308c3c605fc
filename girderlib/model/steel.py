"""Steel grades and the plates cut from them."""

import math
from dataclasses import dataclass

DENSITY = 7850e-9  # kg/mm³
GRAVITY = 9.81


@dataclass(frozen=True, slots=True)
class Plate:
    """`width` is the clear depth of a web and the outstand of a stiffener."""

    width: float
    thickness: float
    fy: float
    fu: float

    @property
    def area(self) -> float:
        return self.width * self.thickness


@dataclass(frozen=True)
class Grade:
    """`bands` are (greatest thickness, fy, fu), thinnest first."""

    name: str
    bands: tuple[tuple[float, float, float], ...]

    @classmethod
    def uniform(cls, name: str, fy: float, fu: float) -> "Grade":
        return cls(name, ((math.inf, fy, fu),))

    def plate(self, width: float, thickness: float) -> Plate:
        _, fy, fu = next(band for band in self.bands if thickness <= band[0])
        return Plate(width, thickness, fy, fu)
