"""Units, and the kinds of quantity that equations are annotated with. Inside, all is N and mm."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Any, Literal

System = Literal["SI", "US"]
Dimension = tuple[Fraction | int, Fraction | int]  # powers of force and of length


@dataclass(frozen=True, eq=False)
class Unit:
    name: str
    exact: Fraction  # in N and mm
    dimension: Dimension

    @cached_property
    def size(self) -> float:
        return float(self.exact)


_KGF, _LBF, _INCH = Fraction("9.80665"), Fraction("4.4482216152605"), Fraction("25.4")
_METRIC = (
    {"N": Fraction(1), "kN": Fraction(1000), "MN": Fraction(10**6), "kgf": _KGF, "tf": 1000 * _KGF},
    {"mm": Fraction(1), "cm": Fraction(10), "m": Fraction(1000)},
)
_IMPERIAL = (
    {"lb": _LBF, "lbf": _LBF, "kip": 1000 * _LBF, "k": 1000 * _LBF},
    {"in": _INCH, "ft": 12 * _INCH},
)
_NAMED = {"MPa": "N/mm²", "GPa": "kN/mm²", "kPa": "kN/m²", "Pa": "N/m²", "psi": "lb/in²", "ksi": "kip/in²"}
_NAMED |= {"plf": "lb/ft", "klf": "kip/ft"}
_WORDS = {
    r"inch(es)?|\"|''": "in",
    r"feet|foot|'": "ft",
    r"millimet(re|er)s?": "mm",
    r"centimet(re|er)s?": "cm",
    r"met(re|er)s?": "m",
    r"(?<=kip)s|(?<=lb)s|\^|\*\*|\s|[·⋅*.\-](?!\s*\d)": "",  # mm-2 and mm*2 are not mm2
}


def _key(spelling: str) -> str:
    key = unicodedata.normalize("NFKC", spelling).casefold()
    for pattern, short in _WORDS.items():
        key = re.sub(pattern, short, key)
    return key


def _table() -> dict[str, Unit]:
    units = []
    for forces, lengths in (_METRIC, _IMPERIAL):
        units += [Unit(force, newtons, (1, 0)) for force, newtons in forces.items()]
        for length, mm in lengths.items():
            powers = {1: "", 2: "²", 3: "³", 4: "⁴", 6: "⁶"}
            units += [Unit(length + raised, mm**power, (0, power)) for power, raised in powers.items()]
            for force, newtons in forces.items():
                units.append(Unit(f"{force}·{length}", newtons * mm, (1, 1)))
                units.append(Unit(f"{force}·{length}³", newtons * mm**3, (1, 3)))
                units.append(Unit(f"{force}/{length}", newtons / mm, (1, -1)))
                units.append(Unit(f"{force}/{length}²", newtons / mm**2, (1, -2)))
                if length in _IMPERIAL[1]:
                    units.append(Unit(f"{length}·{force}", newtons * mm, (1, 1)))
    table = {_key(each.name): each for each in units}
    for name, spelled in _NAMED.items():
        same = table[_key(spelled)]
        table[_key(name)] = Unit(name, same.exact, same.dimension)
    return table


_UNITS = _table()


def unit(spelling: str) -> Unit:
    """The unit with this spelling, in any letter case. Raises KeyError if there is none."""
    return _UNITS[_key(spelling)]


@dataclass(frozen=True, eq=False)
class Kind:
    """What a number measures, and the unit it is shown in."""

    name: str
    si: Unit
    us: Unit

    @property
    def dimension(self) -> Dimension:
        return self.si.dimension

    @property
    def inner_unit(self) -> str:
        """The unit of the bare float, in ASCII."""
        force, length = self.dimension
        millimetres = "" if not length else "mm" if abs(length) == 1 else f"mm{abs(length)}"
        return (
            millimetres
            if not force
            else "N" + ("" if not length else "/" if length < 0 else " ") + millimetres
        )

    def unit(self, system: System) -> Unit:
        return self.si if system == "SI" else self.us


_ONE = Unit("", Fraction(1), (0, 0))
DEGREE = Unit("°", Fraction(math.pi) / 180, (0, 0))
_KG, _POUND = Unit("kg", Fraction(1), (0, 0)), Unit("lb", Fraction("0.45359237"), (0, 0))

Ratio = Annotated[float, Kind("ratio", _ONE, _ONE)]
Angle = Annotated[float, Kind("angle", DEGREE, DEGREE)]  # radians inside
Length = Annotated[float, Kind("length", unit("mm"), unit("in"))]
Distance = Annotated[float, Kind("length", unit("m"), unit("ft"))]  # along the span
Area = Annotated[float, Kind("area", unit("mm2"), unit("in2"))]
Modulus = Annotated[float, Kind("section modulus", unit("mm3"), unit("in3"))]
Inertia = Annotated[float, Kind("second moment of area", unit("mm4"), unit("in4"))]
Warping = Annotated[float, Kind("warping constant", unit("mm6"), unit("in6"))]
Force = Annotated[float, Kind("force", unit("kN"), unit("kip"))]
Moment = Annotated[float, Kind("moment", unit("kNm"), unit("kip ft"))]
Stress = Annotated[float, Kind("stress", unit("MPa"), unit("ksi"))]
LineLoad = Annotated[float, Kind("force per length", unit("kN/m"), unit("kip/ft"))]
Flow = Annotated[float, Kind("force per length", unit("N/mm"), unit("kip/in"))]  # in a weld
Mass = Annotated[float, Kind("mass", _KG, _POUND)]  # kg inside; for display only

Measure = Any  # one of the annotations above, passed as a value


def kind_of(measure: Measure) -> Kind:
    """The kind inside an annotation such as `Length`."""
    kind = getattr(measure, "__metadata__", (None,))[0]
    if not isinstance(kind, Kind):
        raise TypeError(
            f"{measure!r} is not a kind of quantity; use Length, Force, Stress, Ratio or the like"
        )
    return kind
