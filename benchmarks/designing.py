"""The design search, in a warm process."""

import psutil
from timing import median_seconds, shown

import girderlib as gl
from girderlib.comparing.codes import carried

PROBLEM = gl.Job(
    span="20 m",
    steel="E250",
    bracing="continuous",
    pattern_live=False,
    loads=[{"kind": "live", "udl": "105 kN/m"}],
)
WAYS = {
    "no intermediate stiffeners": {"intermediate_stiffeners": False},
    "equal spacing": {"equal_spacing": True},
    "free spacing": {},
}


def measures():
    for name, limits in WAYS.items():
        job = PROBLEM.replace(design=limits)
        mass = gl.design(job).mass_kg
        yield (
            f"Design of example 8.1, {name} ({mass:.1f} kg)",
            shown(median_seconds(lambda job=job: gl.design(job), 7)),
            "1 s",
        )
    yield (
        "Memory of the process that designed them",
        f"{psutil.Process().memory_info().rss / 1e6:.0f} MB",
        "500 MB",
    )
    for name in ("EN 1993", "AISC 360"):
        job = carried(PROBLEM, name)
        mass = gl.design(job).mass_kg
        yield (
            f"Design of the same to {name} ({mass:.1f} kg)",
            shown(median_seconds(lambda job=job: gl.design(job), 5)),
            "2 s",
        )
