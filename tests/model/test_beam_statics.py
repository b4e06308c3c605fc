"""Statics against sympy's Beam."""

import numpy as np
import pytest
import sympy
from sympy.physics.continuum_mechanics.beam import Beam as Reference

from girderlib.model.beam import Beam, Point, Uniform

SPAN = 12_000
LOADS = {
    "full": [Uniform(7, 0, SPAN)],
    "partial and points": [
        Uniform(5, 1000, 4500),
        Uniform(9, 3000, SPAN),
        Point(40_000, 4500),
        Point(9000, 11_000),
    ],
    "both ways": [Uniform(-12, 0, 5000), Point(30_000, 9000), Uniform(2, 4000, 10_000)],
}


def solved(loads):
    """The reactions, and shear, moment and deflection as functions. Sympy's loads are upward."""
    beam, left, right = Reference(SPAN, 1, 1), *sympy.symbols("left right")
    beam.apply_load(left, 0, -1)
    beam.apply_load(right, SPAN, -1)
    for load in loads:
        if isinstance(load, Point):
            beam.apply_load(-load.value, load.at, -1)
        else:
            beam.apply_load(-load.value, load.start, 0, end=load.end)
    beam.bc_deflection = [(0, 0), (SPAN, 0)]
    beam.solve_for_reaction_loads(left, right)
    bracket = {"SingularityFunction": lambda x, a, n: (x > a) * (x - a) ** n if n >= 0 else 0 * x}
    curves = (beam.shear_force(), beam.bending_moment(), beam.deflection())
    functions = [sympy.lambdify(beam.variable, -curve, [bracket, "numpy"]) for curve in curves]
    return [float(beam.reaction_loads[each]) for each in (left, right)], *functions


@pytest.mark.parametrize("loads", LOADS.values(), ids=LOADS)
def test_against_sympy(loads):
    beam, (reactions, shear, moment, deflection) = Beam(SPAN, loads), solved(loads)
    xs = np.arange(0.5, SPAN, 7.0)
    assert list(beam.reactions) == pytest.approx(reactions)
    assert [beam.forces(x)[0] for x in xs] == pytest.approx(shear(xs))
    assert [beam.moment(x) for x in xs] == pytest.approx(moment(xs))
    assert [beam.deflection(x) for x in xs] == pytest.approx(deflection(xs))
    fine = np.linspace(0, SPAN, 120_001)
    assert max(peak for _, peak in beam.turning_points) == pytest.approx(moment(fine).max())
    lowest = fine[abs(deflection(fine)).argmax()]
    assert beam.greatest_deflection() == (pytest.approx(lowest, abs=0.1), pytest.approx(deflection(lowest)))


def test_shear_on_each_side_of_a_point_load():
    beam = Beam(SPAN, [Point(1200, 3000)])
    assert (beam.forces(3000, -1), beam.forces(3000, 1)) == ((900, 2.7e6), (-300, 2.7e6))


def test_a_load_on_a_support_gives_only_a_reaction():
    beam = Beam(7300.7, [Point(1234.56, 0), Point(0.1, 7300.7)])
    assert beam.reactions == pytest.approx((1234.56, 0.1))
    assert beam.forces(0) == beam.forces(7300.7, -1) == (0, 0)
    assert beam.greatest_deflection()[1] == 0
