"""Coefficients found independently, by converged sine and polynomial series and by finite strips."""

from math import inf

import numpy as np
import pytest
from scipy.linalg import eigh

from girderlib.theories.plate import best_position, buckle, needed_rigidity
from girderlib.theories.plate.fitted import gamma_star, v_circle

cases = pytest.mark.parametrize
PINNED, FLANGES, CLAMPED = {}, {"flanges": "clamped"}, {"flanges": "clamped", "ends": "clamped"}
SHEAR = [
    (PINNED, {0.5: 26.184, 1: 9.3245, 1.2: 7.9835, 1.4: 7.2874, 1.5: 7.07, 1.6: 6.9074, 1.8: 6.6882}),
    (PINNED, {2: 6.546, 2.5: 6.0329, 3: 5.8402, 4: 5.6245, 5: 5.5301}),
    (FLANGES, {0.5: 26.839, 1: 12.565, 1.2: 11.747, 1.4: 11.143, 1.5: 10.782, 1.6: 10.514, 1.8: 10.179}),
    (FLANGES, {2: 10.007, 2.5: 9.642, 3: 9.482, 4: 9.262, 5: 9.158}),
    (CLAMPED, {0.5: 40.992, 1: 14.642, 1.2: 12.643, 1.4: 11.728, 1.5: 11.458, 1.6: 11.251, 1.8: 10.642}),
    (CLAMPED, {2: 10.248, 2.5: 9.859, 3: 9.534, 4: 9.295, 5: 9.185}),
]
ASPECTS = [0.4, 0.5, 0.6, 2 / 3, 0.75, 0.8, 0.9, 1, 1.5, 2]
BENDING = [
    (PINNED, [29.099, 25.528, 24.122, 23.882, 24.112, 24.470, 25.576, 25.528, 24.112, 23.882]),
    (FLANGES, [40.568, 39.672, 41.723, 43.949, 41.488, 40.568, 39.651, 39.672, 39.672, 39.672]),
]


def near(value):
    return pytest.approx(value, rel=1e-3)


def k(**panel):
    result = buckle(**panel)
    assert result.converged and not result.warnings
    return result.k


@cases(("edges", "table"), SHEAR)
def test_shear(edges, table):
    assert {aspect: k(aspect=aspect, shear=1, **edges) for aspect in table} == near(table)


@cases(("edges", "strip"), [(PINNED, 5.336), (FLANGES, 8.978), (CLAMPED, 8.978)])
def test_an_endless_strip(edges, strip):
    # The excess falls as the square of the length, so two lengths give the limit.
    assert (4 * k(aspect=20, shear=1, **edges) - k(aspect=10, shear=1, **edges)) / 3 == near(strip)


@cases(("edges", "row"), BENDING)
def test_bending(edges, row):
    assert [k(aspect=aspect, direct=1, **edges) for aspect in ASPECTS] == near(row)


@cases(
    ("edges", "psi", "wave", "least"),
    [
        *((PINNED, *row) for row in [(1, 1, 4), (0, 0.983, 7.81), (-1, 0.672, 23.881), (-2, 0.445, 53.803)]),
        *((FLANGES, *row) for row in [(1, 0.661, 6.971), (0, 0.65, 13.545), (-1, 0.473, 39.56)]),
        (FLANGES, -2, 0.315, 89.007),
    ],
)
def test_least_over_all_lengths(edges, psi, wave, least):
    assert [k(aspect=n * wave, direct=1, psi=psi, **edges) for n in (1, 20)] == near([least] * 2)


@cases(("shear", "expected"), [(0.25, 20.060), (0.5, 14.476), (1, 8.611)])
def test_bending_with_shear(shear, expected):
    assert k(aspect=1, direct=1, shear=shear) == near(expected)


@cases(("at", "least"), [(0.2, 128.5), (0.25, 96.3)])
def test_least_with_a_rigid_stiffener(at, least):
    assert min(k(aspect=n / 100, direct=1, longitudinal=[(at, inf)]) for n in range(15, 50)) == near(least)


@cases(
    ("aspect", "rigid", "needed", "massonnet", "given"),
    [
        (0.5, 131.04, (6.9, 8.9), (8.62, 10.56), (131.01, 131.02)),
        (1, 128.94, (17.3, 24.9), (17.79, 25.55), (128.52, 128.65)),
        (1.5, 128.55, (30.9, 48.0), (31.36, 48.82), (128.48, 128.50)),
        (2, 128.91, (40.9, 71.5), (49.35, 80.39), (128.80, 128.86)),
    ],
)
def test_a_stiffener_at_a_fifth(aspect, rigid, needed, massonnet, given):
    panel = {"aspect": aspect, "direct": 1}
    assert k(**panel, longitudinal=[(0.2, inf)]) == near(rigid)
    for n, area in enumerate((0, 0.1)):
        assert gamma_star(aspect, area) == near(massonnet[n])
        assert k(**panel, longitudinal=[(0.2, massonnet[n], area)]) == near(given[n])
        assert round(needed_rigidity(**panel, at=0.2, area=area), 1) == needed[n]


@cases(
    ("aspect", "rigidity", "area", "expected"),
    [
        (1, 5, 0, 59.180),
        (1, 10, 0, 88.709),
        (1, 10, 0.1, 65.642),
        (1, 20, 0, 128.575),
        (1, 50, 0, 128.805),
        (2, 20, 0.05, 77.325),
    ],
)
def test_a_flexible_stiffener(aspect, rigidity, area, expected):
    assert k(aspect=aspect, direct=1, longitudinal=[(0.2, rigidity, area)]) == near(expected)


def by_sines(aspect, at, rigidity, terms=30):
    """Timoshenko's double sine series for shear, with one transverse stiffener."""
    n = np.arange(1.0, terms + 1)
    odd = (n[:, None] + n) % 2
    coupling = odd * np.outer(n, n) / (n[:, None] ** 2 - n**2 + np.eye(terms))
    stiffness = np.diag(aspect / 4 * ((n[:, None] / aspect) ** 2 + n**2).ravel() ** 2)
    on_rib = np.sin(n * np.pi * at)
    stiffness += rigidity / 2 * np.kron(np.outer(on_rib, on_rib), np.diag(n**4))
    return 1 / eigh(8 / np.pi**2 * np.kron(coupling, coupling), stiffness, eigvals_only=True)[-1]


@cases(("aspect", "at", "rigidity"), [(1, 0.5, 0), (2, 0.5, 2), (1.5, 0.3, 8)])
def test_a_transverse_stiffener(aspect, at, rigidity):
    assert k(aspect=aspect, shear=1, transverse=[(at, rigidity)]) == near(by_sines(aspect, at, rigidity))


def test_best_positions():
    assert round(best_position(aspect=1, direct=1), 1) == 0.2  # Dubas
    assert round(best_position(aspect=1, direct=1, psi=1), 2) == 0.5  # by symmetry
    assert round(best_position(aspect=2, shear=1, direction="transverse"), 2) == 0.5


def test_huangs_circle():
    assert v_circle(0.6) == pytest.approx(0.8)
