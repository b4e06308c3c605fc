"""The plate solver, beside the `panels` package if that is installed, and its app."""

import math
import time
from importlib.metadata import version
from importlib.util import find_spec

import browsing
from pages import open_page, repaint
from timing import median_seconds, shown

from girderlib.theories.plate import buckle

SQUARE = 9.3245
BENT = {"direct": 1, "longitudinal": [(0.2, 20, 0.05)]}
PANELS = {
    "Square panel in shear": ({"aspect": 1, "shear": 1}, "3 ms"),
    "Panel in bending with a longitudinal stiffener": ({"aspect": 2, **BENT}, "30 ms"),
    "Bending and shear, stiffened both ways": (
        {"aspect": 1.5, "shear": 0.5, "transverse": [(0.5, 20)], **BENT},
        "30 ms",
    ),
    "Stiffened panel of aspect ratio 20": (
        {"aspect": 20, "direct": 1, "longitudinal": [(0.2, math.inf)]},
        "1 s",
    ),
}


def by_panels(terms, sparse):
    from panels.shell import Shell
    from structsolve import lb

    modulus, poisson, thickness = 200e9, 0.3, 0.01
    shell = Shell(a=1, b=1, stack=[0], plyt=thickness, laminaprop=(modulus, poisson), m=terms, n=terms)
    shell.model = "plate_clpt_donnell"
    shell.Nxy = math.pi**2 * modulus * thickness**3 / (12 * (1 - poisson**2))
    factors, _ = lb(shell.calc_kC(), shell.calc_kG(), silent=True, sparse_solver=sparse, num_eigvalues=2)
    return min(abs(factors))


def rival():
    """At its best: the fewest terms that give 0.1 %, and the faster of its two solvers."""
    if not find_spec("panels"):
        return "Square panel in shear by `panels`", "not installed", ""
    terms = next(n for n in range(6, 20) if abs(by_panels(n, False) / SQUARE - 1) < 1e-3)
    seconds = min(median_seconds(lambda way=way: by_panels(terms, way), 15) for way in (False, True))
    name = f"Square panel in shear by `panels` {version('panels')}, {terms} × {terms} terms"
    return f"{name} (k = {by_panels(terms, False):.5g})", shown(seconds), ""


def measures():
    for name, (panel, target) in PANELS.items():
        k = buckle(**panel).k
        yield f"{name} (k = {k:.5g})", shown(median_seconds(lambda panel=panel: buckle(**panel), 15)), target
    yield rival()
    with browsing.chromium() as browser, browsing.server() as (address, _):
        time.sleep(6)  # for a kernel to be preheated
        page, seconds = open_page(browser, address, "plate-buckling")
        time.sleep(4)
        moved = repaint(page, browsing.handle(page, "Aspect ratio"), [None] * 9)
        yield (
            "App `plate-buckling`: usable; slider to repaint",
            f"{shown(seconds)}; {shown(moved)}",
            "3 s; 200 ms",
        )
