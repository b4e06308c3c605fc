"""Reads a theory's options, and opens its sheet with the panel."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any

from girderlib.calc.errors import Fault, InputError, suggestion
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length, Stress, System
from girderlib.model.fields import quoted
from girderlib.theories.panel import Panel, chosen, read_values
from girderlib.theories.shear.buckling import EDGES, RULES
from girderlib.theories.shear.flanges import AXES, SHAPES
from girderlib.theories.shear.hoglund import CURVES

Reader = Callable[[str, Any], Any]

ASPECTS = (0.5, 3.6)
STOCKIEST = 55


def word(choices: Iterable[str]) -> Reader:
    names = {choice: choice for choice in choices}
    return lambda name, value: value if type(value) is str and value in names else chosen(name, value, names)


def _flag(name: str, value: Any) -> bool:
    if not isinstance(value, bool):
        raise InputError(Fault(name, f"{quoted(value)} is not True or False"))
    return value


def _number(low: float, high: float) -> Reader:
    def read(name: str, value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float) or not low <= value <= high:
            raise InputError(Fault(name, f"{quoted(value)} is not a number from {low:g} to {high:g}"))
        return float(value)

    return read


def _size(name: str, value: Any) -> float | None:
    return None if value is None else read_values({name: value}, {name: (Length, 0.01, 1e6)})[name]


_system = word(("SI", "US"))
_READERS: dict[str, Reader] = {
    "flanges": word(EDGES),
    "inelastic": word(RULES),
    "axis": word(AXES),
    "flange": word(SHAPES),
    "curve": word(CURVES),
    "web_strip": _flag,
    "frame": _flag,
    "rho": _number(0, 1),
    "eta": _number(1, 1.2),
    "flange_depth": _size,
    "wall_thickness": _size,
}


def read_options(theory: str, given: Mapping[str, Any], known: Collection[str]) -> dict[str, Any]:
    """Raises InputError with every fault."""
    values, faults = {}, list[Fault]()
    for name, value in given.items():
        if name not in known:
            faults.append(Fault(name, f"is not an option of {theory}; {suggestion(name, known)}"))
            continue
        try:
            values[name] = _READERS[name](name, value)
        except InputError as problem:
            faults += problem.faults
    if faults:
        raise InputError(*faults)
    return values


def open_sheet(title: str, panel: Panel, units: System, slenderest: float) -> Sheet:
    """A sheet with the panel's data, and a warning for each proportion that the tests did not reach."""
    if not isinstance(panel, Panel):
        raise InputError(Fault("panel", f"{quoted(panel)} is not a Panel"))
    sheet = Sheet(title, _system("units", units))
    part = sheet.topic("Panel", "A prediction of failure, with no safety factor. It is not a code check.")
    part.given("b", panel.length, Length, "Length between stiffeners.")
    part.given("d", panel.depth, Length, "Depth of the web.")
    part.given("t", panel.thickness, Length, "Thickness of the web.")
    part.given("b_f", panel.flange_width, Length, "Width of each flange.")
    part.given("t_f", panel.flange_thickness, Length, "Thickness of each flange.")
    if panel.cover_width:
        part.given("b_c", panel.cover_width, Length, "Width of each cover plate.")
        part.given("t_c", panel.cover_thickness, Length, "Thickness of each cover plate.")
    part.given("f_yw", panel.fy_web, Stress, "Yield stress of the web.")
    part.given("f_yf", panel.fy_flange, Stress, "Yield stress of the flanges.")
    part.given("E", panel.E, Stress, "Young's modulus.")
    for name, value, (low, high) in (
        ("aspect ratio b/d", panel.aspect, ASPECTS),
        ("web slenderness d/t", panel.slenderness, (STOCKIEST, slenderest)),
    ):
        if not low <= round(value, 6) <= high:
            sheet.warn(f"The {name} is {value:.4g}, outside the tested range of {low:g} to {high:g}.")
    return sheet
