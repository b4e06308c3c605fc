"""Fujii's modes, his hollow flanges, and table 2.1.4 with the moment-shear polygon."""

from dataclasses import replace
from itertools import pairwise
from statistics import mean, stdev

import numpy as np
import pytest
from shear_papers import FUJII, INCH, KIP, ROWS, panel, polygon, ray_ratio

from girderlib.theories.shear import fujii, interaction, shear_strength

# Worked independently, in kip and in: B, C, the shear at D, and the test's ratio.
POLYGONS = {
    "G8-T1": (18843, 39.6, 11532, 78.1, 85.4, 1.042),
    "G8-T3": (18843, 45.1, 13121, 98.7, 113.5, 1.157),
    "G8-T4": (18843, 50.9, 13792, 116.1, 138.5, 1.151),
    "G9-T1": (19092, 11.7, 14620, 35.9, 43.3, 1.151),
    "G9-T2": (19092, 13.3, 15093, 55.7, 70.7, 1.100),
    "G9-T3": (19092, 13.3, 15093, 55.7, 70.7, 1.242),
    "E2-T1": (49273, 370.0, 45290, 435.4, 436.9, 0.978),
    "E2-T2": (49273, 378.7, 45802, 437.1, 441.1, 0.905),
    "H1-T1": (186069, 314.7, 140663, 578.6, 654.8, 1.001),
    "H1-T2": (186069, 357.9, 151775, 664.0, 759.5, 1.036),
    "H2-T1": (193381, 395.0, 164037, 745.9, 996.0, 1.096),
    "H2-T2": (193381, 751.7, 174597, 1009.4, 1074.5, 1.101),
}
G7 = panel("7 G7-T1")


def solve(v, a, epsilon):
    p = fujii.p(a, v)
    R = fujii.R(a, p)
    least = fujii.epsilon_3(a, v, p, R)
    return fujii.V_u(1, v, a, epsilon, least, R), fujii.phi(v, a, epsilon, least, p)


@pytest.mark.parametrize("name", FUJII)
def test_table_2_1_4(name):
    row, details = ROWS[name], shear_strength(panel(name), "fujii").details
    assert details["plastic shear"] / KIP == pytest.approx(float(row["Vp_printed"]), rel=0.003)
    if row["eps_printed"]:
        share = 0.5 if row["test"] == "H1-T2" else 1  # its printed value fits half the flange
        assert share * details["epsilon"] == pytest.approx(float(row["eps_printed"]), abs=0.001)
    M_B, V_B, M_C, V_C, V_D, ratio = POLYGONS[row["test"]]
    _, *corners = polygon(name).points
    assert [M / KIP / INCH for M, _ in corners] == pytest.approx([M_B, M_C, 0], abs=1)
    assert [V / KIP for _, V in corners] == pytest.approx([V_B, V_C, V_D], abs=0.1)
    assert ray_ratio(name) == pytest.approx(ratio, abs=0.001)


def test_accuracy_of_the_polygon():
    ratios = [ray_ratio(name) for name in FUJII]
    assert (len(ratios), mean(ratios), stdev(ratios) / mean(ratios)) == pytest.approx(
        (12, 1.080, 0.086), abs=0.001
    )


@pytest.mark.parametrize(
    ("v", "epsilon", "share"), [(0.5, 0.6, 1), (0.5, 0.3, 0.977424), (0.2, 0.05, 0.612050)]
)
def test_each_mode(v, epsilon, share):
    assert solve(v, 1, epsilon)[0] == pytest.approx(share, abs=1e-6)


def test_the_three_modes_are_the_maximum_of_one_function():
    phi = np.linspace(0, np.pi / 4, 40_001)
    for v, a, epsilon in np.random.default_rng(1).uniform((0.02, 0.3, 0), (1, 4, 0.8), (200, 3)):
        shear = np.sin(2 * phi) - a * np.maximum(0, 1 - np.cos(2 * phi) - v * np.sin(2 * phi) - epsilon)
        assert solve(v, a, epsilon) == pytest.approx((shear.max(), phi[shear.argmax()]), abs=1e-4)


def walls(*sides):
    """The plastic modulus of thin walls, each a length, a thickness and the heights of its points."""
    y = np.concatenate([heights for *_, heights in sides])
    area = np.concatenate([np.full(len(heights), length * t / len(heights)) for length, t, heights in sides])
    return min(area @ abs(y - axis) for axis in np.linspace(y.min(), y.max(), 801))


ALONG = (np.arange(1000) + 0.5) / 1000


@pytest.mark.parametrize(
    ("options", "sides"),
    [
        ({"flange": "tube"}, [(np.pi * 120, 4, 60 * np.cos(np.pi * ALONG))]),
        (
            {"flange": "box", "flange_depth": 80, "wall_thickness": 3},
            [(240, 4, [0, 80]), (160, 3, 80 * ALONG)],
        ),
        (
            {"flange": "triangle", "flange_depth": 80, "wall_thickness": 3},
            [(120, 4, [80]), (200, 3, 80 * ALONG)],
        ),
        (
            {"flange": "triangle", "flange_depth": "8 cm", "wall_thickness": 1},
            [(120, 4, [80]), (200, 1, 80 * ALONG)],
        ),
    ],
)
def test_hollow_flanges_against_fibres(options, sides):
    girder = replace(G7, flange_width=120, flange_thickness=4)
    expected = 32 * walls(*sides) * girder.fy_flange / (girder.length**2 * girder.thickness * girder.fy_web)
    assert shear_strength(girder, "fujii", **options).details["epsilon"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("girder", "bending", "warning"),
    [
        (G7, 2.5e9, ""),
        (G7, 1e9, "before its flanges yield"),
        (replace(G7, flange_thickness=2), 1e9, "too light"),
    ],
)
def test_every_point_of_the_polygon_has_a_ratio_of_one(girder, bending, warning):
    found = interaction(girder, bending_strength=bending)
    assert [warning in each for each in found.warnings] == [True] * bool(warning)
    assert max(M for M, _ in found.points) == bending
    assert found.ratio(0, 0) == 0
    assert found.ratio(0, found.points[3][1]) == 1
    for start, end in pairwise(np.array(found.points)):
        for share in (0, 0.3, 0.99):
            M, V = map(float, start + share * (end - start))
            if M:
                assert (found.ratio(M, V), found.ratio(-M / 2, -V / 2)) == pytest.approx((1, 0.5))


def test_an_unbuckled_web_runs_from_the_plastic_moment_to_the_plastic_shear():
    found = interaction(G7, bending_strength=2.5e9, units="US")
    flanges = (G7.depth + G7.flange_thickness) * G7.flange_width * G7.flange_thickness * G7.fy_flange
    web, V_p = G7.depth**2 * G7.thickness * G7.fy_web / 4, G7.depth * G7.thickness * G7.fy_web / 2
    *curve, last = found.unbuckled
    assert [*curve[0], *curve[-1], *last] == pytest.approx([flanges + web, 0, flanges, V_p, 0, V_p])
    assert all(((M - flanges) / web) ** 2 + (V / V_p) ** 2 == pytest.approx(1) for M, V in curve)
    assert "kip" in found._repr_html_()
