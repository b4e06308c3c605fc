"""Build jobs for tests, and look up their steps and checks."""

import math

import pytest

import girderlib as gl
from girderlib.calc.sheet import Given, Step
from girderlib.codes import CODES
from girderlib.files import examples

kN, kNm = 1e3, 1e6

# No self-weight, no patterning and no lateral buckling, so that forces can be found by hand.
PLAIN = {
    "span": "20 m",
    "steel": "E250",
    "bracing": "continuous",
    "load_level": "centre",
    "pattern_live": False,
    "self_weight": False,
}


def job(web="2000 x 10", flanges="500 x 32", **keys):
    """`flanges` is one size, or the top and the bottom. A key of None is left out."""
    top, bottom = (flanges, flanges) if isinstance(flanges, str) else flanges
    keys = PLAIN | {"section": {"web": web, "top_flange": top, "bottom_flange": bottom}} | keys
    return gl.Job(**{key: value for key, value in keys.items() if value is not None})


def checked(*plates, **keys):
    return gl.check(job(*plates, **keys))


def example(name, **keys):
    return gl.check(gl.load(examples.path(name)).replace(**keys))


def analysed(job):
    return CODES[job.code].analyse(job)


def udl(kN_per_m, kind="factored", **keys):
    return {"kind": kind, "udl": f"{kN_per_m} kN/m", **keys}


def point(load_kN, at_m, kind="factored", **keys):
    return {"kind": kind, "point": f"{load_kN} kN", "at": f"{at_m} m", **keys}


def forces(moment_kNm=0, shear_kN=0, **keys):
    return {"moment": f"{moment_kNm} kNm", "shear": f"{shear_kN} kN", **keys}


def spaced(spacing_mm, size="100 x 10", **keys):
    return [{"size": size, "spacing": f"{spacing_mm} mm", **keys}]


def part(result, *titles):
    """A topic, or a place in it, by the start of each title."""
    sheet = result.sheet
    for title in titles:
        sheet = next(e for e in sheet.entries if isinstance(e, gl.Sheet) and e.title.startswith(title))
    return sheet


def values(result, symbol, *titles):
    steps = (each for each in part(result, *titles).walk() if isinstance(each, Step | Given))
    return [step.value for step in steps if step.symbol == symbol]


def value(result, symbol, *titles):
    """The first step under this symbol."""
    return values(result, symbol, *titles)[0]


def checks(result, id, place=""):
    return [each for each in result.checks if each.id == id and each.place.startswith(place)]


def worst(result, id, place=""):
    return max(checks(result, id, place), key=lambda check: check.severity)


def sides(result, id, place=""):
    """The demand and the capacity of the worst check."""
    check = worst(result, id, place)
    return check.demand, check.capacity


def failures(result):
    return {check.id for check in result.checks if not check.ok}


def near(expected, tolerance=1e-3):
    """Published check values hold to 0.1 % unless they say otherwise."""
    return pytest.approx(expected, rel=tolerance)


def exactly(expected):
    return pytest.approx(expected, rel=1e-9)


def curve_c(slenderness, fy=250):
    """Design compressive stress, written out again for hand derivations."""
    relative = slenderness / math.pi * math.sqrt(fy / 200_000)
    phi = 0.5 * (1 + 0.49 * (relative - 0.2) + relative**2)
    return min(1, 1 / (phi + math.sqrt(phi**2 - relative**2))) * fy / 1.1
