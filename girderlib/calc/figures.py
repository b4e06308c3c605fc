"""How many figures a number prints with."""

import math
from decimal import Decimal
from functools import lru_cache

from girderlib.calc.units import DEGREE, Measure, System, Unit, kind_of

FIGURES = 4
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, figures: int = FIGURES) -> tuple[str, int]:
    """Digits and a power of ten, which is a multiple of three. Whole digits are never zeroed."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}".replace("inf", "∞"), 0
    order = int(f"{value:.{figures - 1}e}".rpartition("e")[2])
    power = 0 if -4 < order < 6 else order // 3 * 3
    scaled = Decimal(float(value)).scaleb(-power) if power else value  # dividing would spoil the last figures
    digits = f"{scaled:.{max(0, figures - 1 - order + power)}f}"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits, power


@lru_cache(maxsize=4096)
def number_text(value: float, figures: int = FIGURES) -> str:
    digits, power = rounded(value, figures)
    return f"{digits}×10{str(power).translate(_RAISED)}" if power else digits


def with_unit(value: float, unit: Unit, figures: int = FIGURES) -> str:
    space = " " if unit.name and unit is not DEGREE else ""
    return number_text(value / unit.size, figures) + space + unit.name


@lru_cache(maxsize=4096)
def show(value: float, measure: Measure, system: System) -> str:
    """A value in N and mm, as plain text in its display unit."""
    return with_unit(value, kind_of(measure).unit(system))


def figures_apart(first: float, second: float) -> int:
    """Enough figures for two different values to print differently."""
    return next((n for n in range(FIGURES, 16) if rounded(first, n) != rounded(second, n)), FIGURES)


def ratio_text(ratio: float | None, ok: bool) -> str:
    """Two decimals, or as many as keep a failing ratio from 1.00 and a small one from 0.00."""
    if ratio is None:
        return "–"
    if 0 < ratio < 0.005 or ratio >= 1e4:
        return number_text(ratio, 2)
    decimals = next((n for n in range(2, 12) if ok or round(ratio, n) != 1), 2)
    return f"{ratio:.{decimals}f}"
