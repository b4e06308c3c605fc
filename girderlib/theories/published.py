"""The laboratory tests that come with the library, in N and mm. data/README.md describes the files."""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from math import sqrt
from pathlib import Path
from typing import Literal

from girderlib.calc.units import unit
from girderlib.theories.panel import Panel

Status = Literal["measured", "inferred", "left out"]

DATA = Path(__file__).with_name("data")

_IN, _KIP, _KSI, _KGF = (unit(name).size for name in ("in", "kip", "ksi", "kgf"))
_LONG_TON = 2.24 * _KIP
# The papers state no E; these are the values that their tables fit.
_E_US, _E_METRIC = 30_000 * _KSI, 21_000 * _KGF

_SHEAR_UNITS = {  # length, stress, force
    "in; long ton/in2; long ton": (_IN, _LONG_TON / _IN**2, _LONG_TON),
    "mm; kgf/mm2; tonne-force": (1.0, _KGF, 1000 * _KGF),
    "in; ksi; kip": (_IN, _KSI, _KIP),
    "in; in2; ksi; kip; kip-in": (_IN, _KSI, _KIP),
}
_BENDING_UNITS = {  # length, stress, moment, E
    "area in2; stress ksi; moment kip*in": (_IN, _KSI, _KIP * _IN, _E_US),
    "area cm2; stress kgf/mm2; moment kgf*cm": (10.0, _KGF, 10 * _KGF, _E_METRIC),
    "length mm; stress kgf/cm2; moment tf*m": (1.0, _KGF / 100, 1e6 * _KGF, _E_METRIC),
}
# Width over thickness of a flange known only by its area: so stocky that the choice hardly matters.
_FLANGE_SHAPE = 12


@dataclass(frozen=True)
class PublishedTest:
    """One failure. A test is "measured" if every input is printed, and has no panel if it is "left out"."""

    name: str
    credit: str
    status: Status
    reason: str = ""  # why it is inferred or left out
    panel: Panel | None = None
    shear: float | None = None
    moment: float | None = None
    unbraced_length: float = 0.0  # effective

    @property
    def combined(self) -> bool:
        return bool(self.shear and self.moment)


def _rows(name: str) -> list[dict[str, str]]:
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _label(row: Mapping[str, str]) -> tuple[str, str]:
    first_author = re.split("[ ,]", row["experimenters"])[0]
    return f"{row['test']} ({first_author})", row["experimenters"]


def _why_unusable(row: Mapping[str, str]) -> str:
    if not row["load_measured"]:
        return "The failure load is lost."
    if row["failure_mode"] == "flange_bending":
        return "The flange failed first, in bending."
    return "The yield stresses are not printed." if row["t"] else "The section is lost."


def _shear_test(row: Mapping[str, str]) -> PublishedTest:
    if row["usable"] == "no":
        return PublishedTest(*_label(row), "left out", _why_unusable(row))
    length, stress, force = _SHEAR_UNITS[row["units"]]

    def value(key: str) -> float:
        return float(row[key] or row[f"{key}_inferred"])

    d, tf = value("d"), value("tf")
    if row["t"]:
        b, t, bf = value("b"), value("t"), value("bf")
        reason = "The yield stresses are worked back from the paper's results."
    else:
        b, t, bf = value("aspect_printed") * d, value("Aw") / d, value("Af") / tf
        reason = "The plate sizes are worked back from their areas and the paper's results."
    panel = Panel(
        length=b * length,
        depth=d * length,
        thickness=t * length,
        flange_width=bf * length,
        flange_thickness=tf * length,
        fy_web=value("fyw") * stress,
        fy_flange=value("fyf") * stress,
        E=_E_US,
    )
    shear = value("load_measured") * force / {"V": 1, "W": 2}[row["load_kind"]]
    moment = value("moment_measured") * force * length if row["moment_measured"] else None
    if row["usable"] == "yes":
        return PublishedTest(*_label(row), "measured", "", panel, shear, moment)
    return PublishedTest(*_label(row), "inferred", reason, panel, shear, moment)


def _bending_test(row: Mapping[str, str]) -> PublishedTest:
    if not row["M_test"]:
        return PublishedTest(*_label(row), "left out", "No sizes or moments are printed.")
    length, stress, moment, E = _BENDING_UNITS[row["units"]]

    def value(key: str) -> float:
        return float(row[key])

    status: Status
    if row["d_overall"]:
        tf, t, bf, b = value("t_flange"), value("t_web"), value("b_flange"), value("a_1")
        d, unbraced = value("d_overall") - 2 * tf, value("L_0") / 2  # the ends were clamped sideways
        status, reason = "measured", ""
    else:
        d, tf = sqrt(value("A_w") * value("web_slenderness")), sqrt(value("A_f") / _FLANGE_SHAPE)
        t, bf, b, unbraced = value("A_w") / d, _FLANGE_SHAPE * tf, value("aspect_ratio") * d, 0.0
        status, reason = "inferred", "Only areas are printed; the flange is taken as stocky and fully braced."
    panel = Panel(
        length=b * length,
        depth=d * length,
        thickness=t * length,
        flange_width=bf * length,
        flange_thickness=tf * length,
        fy_web=value("fy_web") * stress,
        fy_flange=value("fy_flange") * stress,
        E=E,
    )
    return PublishedTest(
        *_label(row), status, reason, panel, None, value("M_test") * moment, unbraced * length
    )


@cache
def shear_tests() -> list[PublishedTest]:
    """Those gathered by Rockey and Škaloud, then those of Fujii and others under moment and shear."""
    return [_shear_test(row) for row in _rows("shear-tests.csv")]


@cache
def bending_tests() -> list[PublishedTest]:
    return [_bending_test(row) for row in _rows("bending-tests.csv")]
