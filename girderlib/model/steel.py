"""Steel grades and the plates cut from them."""

import math
from dataclasses import dataclass

from girderlib.calc.errors import Fault, InputError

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
        for thickest, fy, fu in self.bands:
            if thickness <= thickest:
                return Plate(width, thickness, fy, fu)
        remedy = (
            'use a thinner plate, or give the strengths, as in steel = { fy = "250 MPa", fu = "410 MPa" }'
        )
        raise InputError(
            Fault("steel", f"{self.name} has no strength for a plate {thickness:g} mm thick; {remedy}")
        )
