"""The search against plain enumeration, which knows only the public check."""

import random
from itertools import product

import pytest
from working import failures, point, udl

import girderlib as gl

DENSITY = 7850e-9
DEPTHS, WIDTHS, OUTSTANDS = (300, 600, 900, 1200), (200, 300, 400), (60, 120, 180)
GRID = {
    "max_depth": "1300 mm",
    "depth_step": "300 mm",
    "min_flange_width": "200 mm",
    "max_flange_width": "400 mm",
    "width_step": "100 mm",
    "outstand_step": "60 mm",
    "one_stiffener_size": True,
}
WAYS = {"none": {"intermediate_stiffeners": False}, "equal": {"equal_spacing": True}, "free": {}}


def small_problem(seed, way, loaded=False):
    rng = random.Random(seed)
    span = rng.choice([6, 8, 10])
    load = round(rng.uniform(2000, 9000) / span**2)
    prices = {"objective": "cost", "price_per_kg": 2, "price_per_stiffener": 15, "price_per_weld_metre": 3}
    stock = {"thicknesses": rng.choice([[6, 12, 20], [6, 10, 25], [8, 16, 22]])}
    return gl.Job(
        span=f"{span} m",
        steel=rng.choice(["E250", "E350"]),
        bracing=rng.choice(["continuous", "2 m", "ends"]),
        pattern_live=rng.random() < 0.5,
        loads=[udl(load, "live"), *[point(rng.choice([30, 250]), 2, "live")] * loaded],
        supports={"bearing": rng.choice(["0 mm", "300 mm"])},
        design=GRID
        | stock
        | WAYS[way]
        | (prices if seed % 2 else {})
        | {"stiffener_sides": rng.choice([1, 2])},
    )


def cost(problem, web, flange, stiffeners):
    """`stiffeners` holds the flat and the number of sides of each."""
    flats = [flat for flat, sides in stiffeners for _ in range(sides)]
    plates = problem.span * (web[0] * web[1] + 2 * flange[0] * flange[1])
    mass, prices = DENSITY * (plates + web[0] * sum(b * t for b, t in flats)), problem.design
    if prices.objective == "mass":
        return mass
    weld = (4 * problem.span + 2 * web[0] * len(flats)) / 1000
    fixing = prices.price_per_stiffener * len(stiffeners) + prices.price_per_weld_metre * weld
    return prices.price_per_kg * mass + fixing


def cost_of(job):
    ends = [(job.supports.stiffener, 2)] * 2 if job.supports.stiffener else []
    inner = [(group.size, group.sides) for group in job.stiffeners for _ in group.at]
    return cost(job, job.section.web, job.section.flanges, ends + inner)


def size(plate):
    return f"{plate[0]} x {plate[1]}"


def enumerated(problem):
    """The least cost of a girder that passes, with equal panels or none."""
    limits, girders = problem.design, []
    flats, sides = list(product(OUTSTANDS, limits.thicknesses)), limits.stiffener_sides
    at = [load.at for load in problem.loads if load.point]
    for web, flange in product(product(DEPTHS, limits.thicknesses), product(WIDTHS, limits.thicknesses)):
        plain = problem.replace(section={"web": size(web), "flanges": size(flange)})
        if failures(gl.check(plain.replace(supports={"twist_held": True}))) & {
            "bending",
            "deflection",
            "lateral_buckling",
        }:
            continue  # with the ends held, stiffeners only add weight to these
        fitting = [flat for flat in flats if 2 * flat[0] < flange[0]]
        panels = int(problem.span / (0.3 * web[0]))  # no panel is shorter
        counts = range(1, panels) if limits.intermediate_stiffeners and not at else ()
        layouts = [[problem.span * (i + 1) / (count + 1) for i in range(count)] for count in counts]
        inner = [([], None), *product([at] if at else layouts, fitting)]
        for end, (positions, flat) in product([None, *fitting], inner):
            each = 2 if at else sides
            stiffeners = [(end, 2)] * 2 * bool(end) + [(flat, each)] * len(positions)
            girders.append((cost(problem, web, flange, stiffeners), plain, end, positions, flat, each))
    for least, plain, end, positions, flat, each in sorted(girders, key=lambda girder: girder[0]):
        keys = {"supports": {"stiffener": size(end)}} if end else {}
        if positions:
            keys["stiffeners"] = [
                {"size": size(flat), "at": [f"{x:.3f} mm" for x in positions], "sides": each}
            ]
        if gl.check(plain.replace(**keys)).ok:
            return least
    return None


@pytest.mark.parametrize(("way", "seed"), [*product(["none"], range(4)), *product(["equal"], range(2))])
def test_a_proven_design_is_the_best_of_every_girder(way, seed):
    problem = small_problem(seed, way)
    if (least := enumerated(problem)) is None:
        with pytest.raises(gl.NoDesign):
            gl.design(problem)
        return
    best = gl.design(problem)
    assert best.proven
    assert cost_of(best.job) == pytest.approx(least, rel=1e-9)


@pytest.mark.parametrize(
    ("way", "loaded", "seed"), [("free", False, 2), ("none", True, 0), ("free", True, 1)]
)
def test_a_design_that_is_not_proven_is_no_worse(way, loaded, seed):
    problem = small_problem(seed, way, loaded)
    if (least := enumerated(problem)) is not None:
        best = gl.design(problem)
        assert not best.proven
        assert cost_of(best.job) <= least * (1 + 1e-9)
