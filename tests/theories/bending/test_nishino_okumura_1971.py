"""Moment against curvature. The paper prints no numbers, so these come from mechanics."""

import numpy as np
import pytest
from bending_papers import girder
from pytest import approx

from girderlib.calc.errors import InputError
from girderlib.theories.bending import fibres, moment_curvature

BEAM = girder(fy=240, E=205_000, depth=860, thickness=16, flange_width=300, flange_thickness=20)
INERTIA = (300 * 900**3 - 284 * 860**3) / 12


@pytest.mark.parametrize(
    ("residual", "expected"),
    [(0, [0.5, 1, 1.131, 1.163, 1.169]), (0.75, [0.490, 0.808, 1.088, 1.163, 1.169])],
)
def test_worked_example(residual, expected):
    curvatures = np.array([0.5, 1, 2, 5, 1000]) * 240 / (450 * 205_000)
    moments = moment_curvature(BEAM, curvatures, residual=residual, tip_share=48 / 180)
    assert moments / (240 * INERTIA / 450) == approx(expected, abs=0.002)


def test_a_rectangle():
    plate = girder(fy=250, E=200_000, depth=96, thickness=10, flange_width=10, flange_thickness=2)
    times = np.array([1, 1.5, 2, 4, 10])
    moments = moment_curvature(plate, times * 250 / (200_000 * 50))
    assert moments / (250 * 10 * 100**2 / 4) == approx(1 - 1 / (3 * times**2), abs=1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_invariants(seed):
    uniform = np.random.default_rng(seed).uniform
    panel = girder(uniform(40, 400), uniform(0.3, 8), fy_web=uniform(230, 500), fy_flange=uniform(230, 700))
    residual, b, t = uniform(0, 1), panel.flange_width, panel.flange_thickness
    stiffness = panel.E * (b * (1000 + 2 * t) ** 3 - (b - panel.thickness) * 1000**3) / 12
    plastic = panel.fy_flange * b * t * (1000 + t) + panel.fy_web * panel.thickness * 1000**2 / 4

    _, area, fy, locked = fibres.upper_half(panel, residual * panel.fy_web, residual * panel.fy_web / 4)
    assert locked @ area == approx(0, abs=1e-6 * fy @ area)
    assert (abs(locked) <= fy).all()

    curvatures = np.linspace(-2e-5, 2e-5, 61)
    moments = moment_curvature(panel, curvatures, residual=residual)
    assert moments == approx(-moments[::-1], abs=1e-6 * plastic)
    slopes = np.diff(moments) / np.diff(curvatures) / stiffness
    assert ((slopes > -1e-6) & (slopes < 1 + 1e-6)).all()
    assert moment_curvature(panel, [0, 1], residual=residual) == approx([0, plastic])
    assert moment_curvature(panel, 1e-8, residual=0.1) == approx(1e-8 * stiffness)


@pytest.mark.parametrize(
    "bad", [{"residual": 1.5}, {"tip_share": -1}, {"curvatures": ["x"]}, {"curvatures": [float("nan")]}]
)
def test_bad_input_is_named(bad):
    with pytest.raises(InputError, match=next(iter(bad))):
        moment_curvature(BEAM, **{"curvatures": [0], **bad})
