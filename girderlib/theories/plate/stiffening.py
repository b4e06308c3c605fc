"""How stiff a stiffener should be, and where it should go."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

from girderlib.calc.errors import Fault, InputError
from girderlib.theories.plate.buckling import buckle
from girderlib.theories.plate.problem import CLOSEST, Reader, Rib

DIRECTIONS = ("longitudinal", "transverse")


def _with_rib(
    read: Reader, direction: str, panel: dict[str, Any]
) -> tuple[Callable[[Rib], float], list[float]]:
    """The coefficient of the panel with one more stiffener, and the places already taken."""
    direction = read.word("direction", direction, DIRECTIONS)
    others = read.ribs(direction, panel.get(direction, ()))
    read.finish()

    @cache
    def k(rib: Rib) -> float:
        keys: dict[str, Any] = {**panel, direction: (*others, rib)}
        result = buckle(**keys)
        if not result.converged:
            raise InputError(Fault("direct", "gives buckles too short for the solution to converge"))
        if not result.buckles:
            raise InputError(
                Fault("direct", "is a tension, so the panel does not buckle and needs no stiffener")
            )
        return result.k

    return k, [rib.at for rib in others]


def needed_rigidity(
    *, at: float, share: float = 0.99, direction: str = "longitudinal", area: float = 0, **panel: Any
) -> float:
    """The rigidity with which a stiffener gives `share` of the coefficient that a rigid one would.

    The other keywords are those of `buckle`; any stiffeners among them stay as they are.
    """
    from scipy.optimize import brentq

    read = Reader()
    rib, share = read.rib("", at, math.inf, area), read.number("share", share, 0.01, 0.999)
    k, _ = _with_rib(read, direction, panel)

    def excess(rigidity: float) -> float:
        return k(rib._replace(rigidity=rigidity)) - share * k(rib)

    if excess(0.0) >= 0:
        return 0.0
    low, high = 0.0, 10.0
    while excess(high) < 0:
        low, high = high, 4 * high
    return float(brentq(excess, low, high, xtol=1e-6, rtol=1e-4))


def best_position(
    *, rigidity: float = math.inf, area: float = 0, direction: str = "longitudinal", **panel: Any
) -> float:
    """The `at` that gives the greatest coefficient. The other keywords are those of `buckle`."""
    from scipy.optimize import minimize_scalar

    read = Reader()
    rib = read.rib("", 0.5, rigidity, area)
    k, taken = _with_rib(read, direction, panel)

    def loss(at: float) -> float:
        return 0.0 if any(abs(at - other) < CLOSEST for other in taken) else -k(rib._replace(at=at))

    # There may be several peaks, so look everywhere before closing in.
    near = min((n / 20 for n in range(1, 20)), key=loss)
    bounds = max(near - 0.05, CLOSEST), min(near + 0.05, 1 - CLOSEST)
    found = minimize_scalar(loss, bounds=bounds, method="bounded", options={"xatol": 2e-4})
    return min(near, float(found.x), key=loss)
