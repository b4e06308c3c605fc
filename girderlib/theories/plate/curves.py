"""How the coefficient varies with one thing at a time. Curves are kept, since an app asks for them again."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from girderlib.theories.plate.buckling import solve
from girderlib.theories.plate.problem import Problem

ASPECTS = (*(n / 20 for n in range(6, 30)), *(n / 10 for n in range(15, 25)), *(n / 4 for n in range(10, 17)))


@lru_cache(maxsize=4096)
def coefficient(problem: Problem) -> float:
    """NaN where it has not converged, so that no curve shows an unsafe value."""
    result = solve(problem)
    return result.k if result.converged else math.nan


def against_aspect(problem: Problem) -> list[float]:
    return [coefficient(problem._replace(aspect=aspect)) for aspect in ASPECTS]


def against_rigidity(problem: Problem, direction: str, rigidities: Iterable[float]) -> list[float]:
    """Every stiffener in that direction is given each rigidity in turn."""
    ribs = getattr(problem, direction)
    changes: list[dict[str, Any]] = [
        {direction: tuple(rib._replace(rigidity=each) for rib in ribs)} for each in rigidities
    ]
    return [coefficient(problem._replace(**change)) for change in changes]


def alone(problem: Problem) -> tuple[float, float]:
    """The coefficients for direct stress alone and for shear alone."""
    direct, shear = math.copysign(1, problem.direct), math.copysign(1, problem.shear)
    return (
        coefficient(problem._replace(direct=direct, shear=0.0)),
        coefficient(problem._replace(direct=0.0, shear=shear)),
    )


def interaction(problem: Problem, steps: int = 16) -> list[tuple[float, float]]:
    """Direct stress and shear at buckling, each as a share of its value alone."""
    direct, shear = map(math.copysign, alone(problem), (problem.direct, problem.shear))
    if not math.isfinite(direct):
        return []
    rays = [
        (math.cos(angle), math.sin(angle)) for angle in (math.pi / 2 * n / steps for n in range(steps + 1))
    ]
    factors = [coefficient(problem._replace(direct=direct * x, shear=shear * y)) for x, y in rays]
    return [(k * x, k * y) for k, (x, y) in zip(factors, rays, strict=True)]
