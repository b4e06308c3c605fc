"""What every bending theory promises, on seeded random girders, and the manual's tables."""

import random
import subprocess
import sys
from dataclasses import replace
from itertools import pairwise
from math import sqrt
from pathlib import Path

import pytest
from bending_papers import girder, share_of_yield, step, tables
from pytest import approx

from girderlib.calc.errors import InputError
from girderlib.theories.bending import (
    THEORIES,
    basler_thurlimann,
    bending_buckling,
    bending_strength,
    fukumoto,
)

BASLER = "basler-thurlimann"


@pytest.mark.parametrize("seed", range(10))
def test_any_girder_has_a_strength_up_to_its_plastic_moment(seed):
    rng = random.Random(seed)
    for _ in range(30):
        sizes = ("length", "flange_width", "flange_thickness")
        plates = {name: 10 ** rng.uniform(0, 4) for name in sizes}
        panel = girder(10 ** rng.uniform(1, 3.3), fy_web=rng.uniform(200, 900), **plates)
        for name in THEORIES:
            result = bending_strength(panel, name, unbraced_length=rng.choice([0, 10 ** rng.uniform(2, 5)]))
            assert 0 <= result.value <= result.details["plastic moment"] * (1 + 1e-12)
            assert 0 <= result.details["lost from"] <= result.details["lost to"] == 500
        assert bending_buckling(panel).value > 0


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("name", [BASLER, "fujii"])
def test_strength_never_rises_as_the_web_thins(name, seed):
    rng = random.Random(seed)
    areas, fy, length = rng.uniform(0.3, 4), rng.uniform(230, 700), rng.uniform(300, 3000)
    shares = []
    for slenderness in range(20, 800):
        flange = {"flange_width": 1e6 / slenderness / areas / 60, "flange_thickness": 60}
        panel = girder(slenderness, fy=fy, length=length, **flange)
        result = bending_strength(panel, name)
        shares.append(share_of_yield(result) if name == "fujii" else step(result, "R"))
    assert all(second <= first + 1e-12 for first, second in pairwise(shares))


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(("name", "s"), [(BASLER, 5.7), ("fujii", 2.42), ("fujii", sqrt(23.9 * 0.90381))])
def test_strength_has_no_jump_where_the_mode_changes(name, s, seed):
    rng = random.Random(seed)
    areas, fy = rng.uniform(0.3, 4), rng.uniform(230, 700)
    panels = [girder(s * side * sqrt(2e5 / fy), areas, fy, 2e5) for side in (1 - 1e-5, 1 + 1e-5)]
    stocky, slender = (bending_strength(panel, name) for panel in panels)
    assert stocky.mode != slender.mode
    assert slender.value == approx(stocky.value, rel=1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_a_stiffener_a_brace_or_a_moment_gradient_never_weakens(seed):
    rng = random.Random(seed)
    panel, length = girder(rng.uniform(60, 700), rng.uniform(0.3, 2)), rng.uniform(0, 12_000)
    plain = bending_strength(panel, BASLER, unbraced_length=length).value
    for help_ in ({"longitudinal_stiffener": True}, {"moment_factor": 1.75}, {"unbraced_length": length / 2}):
        assert bending_strength(panel, BASLER, **{"unbraced_length": length, **help_}).value >= plain


@pytest.mark.parametrize("curve", [basler_thurlimann.c_l, fukumoto.M_cr])
def test_the_column_curve_is_smooth_at_half_of_yield(curve):
    for offset in (-1e-4, 1e-4):
        assert curve(sqrt(2) + offset, 1) == approx(0.5 - offset / sqrt(2), abs=1e-7)


def test_a_stocky_hybrid_reaches_its_own_plastic_moment():
    panel = girder(25, fy_web=250, fy_flange=700, flange_width=300, flange_thickness=30)
    result = bending_strength(panel, "fujii")
    assert result.value == approx(700 * 9000 * 1030 + 250 * 40 * 1000**2 / 4)
    assert result.mode == "plastic hinge"
    assert result.details["lost from"] == result.details["lost to"]
    assert step(bending_strength(replace(panel, fy_web=700), "fujii"), "C_m") == 1


@pytest.mark.parametrize(
    ("name", "panel", "length", "words"),
    [
        (BASLER, girder(fy_flange=450), 0, "hybrid"),
        (BASLER, girder(500), 0, "vertically"),
        (BASLER, girder(800), 0, "751"),
        (BASLER, girder(700, 5), 0, "costs 100%"),
        ("fujii", girder(), 3000, "ignores the unbraced length"),
        ("fujii", girder(60), 0, "tested range"),
        ("fukumoto", girder(), 3000, "tested range"),
        *[(name, girder(cover_width=100, cover_thickness=10), 0, "cover plates") for name in THEORIES],
    ],
)
def test_warnings(name, panel, length, words):
    assert words in " ".join(bending_strength(panel, name, unbraced_length=length).warnings)


@pytest.mark.parametrize(
    ("name", "bad"),
    [
        (BASLER, {"theory": "basler"}),
        (BASLER, {"panel": None}),
        (BASLER, {"units": "metric"}),
        *[(BASLER, {"unbraced_length": each}) for each in (-1, "3", "3 kN", float("nan"), True, None)],
        (BASLER, {"moment_factor": 0}),
        (BASLER, {"longitudinal_stiffener": "no"}),
        (BASLER, {"effective_breadth": 30}),
        ("fujii", {"moment_factor": 1}),
        ("fukumoto", {"effective_breadth": -30}),
    ],
)
def test_bad_input_is_named(name, bad):
    with pytest.raises(InputError) as refusal:
        bending_strength(**{"panel": girder(), "theory": name, **bad})
    assert [fault.field for fault in refusal.value.faults] == list(bad)


@pytest.mark.parametrize("name", THEORIES)
def test_units_change_only_the_display(name):
    result = bending_strength(girder(), name, unbraced_length="10 ft", units="US")
    assert result.value == approx(bending_strength(girder(), name, unbraced_length=3048).value)
    assert "kip" in result._repr_html_()
    assert "kip" in bending_buckling(girder(), units="US")._repr_html_()


def test_importing_needs_no_numpy():
    code = "import sys, girderlib.theories.bending; sys.exit('numpy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_manual_is_true():
    page = (Path(__file__).parents[3] / "docs" / "bending-theories.md").read_text("utf-8")
    for table in tables().values():
        assert table in page
    assert [each for theory in THEORIES.values() for each in theory.options if f"`{each}`" not in page] == []
