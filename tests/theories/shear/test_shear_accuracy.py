"""Test over prediction for every theory, and the page that reports it."""

from pathlib import Path
from statistics import mean, stdev

import pytest
from shear_papers import INFERRED, KIP, SPECIFIED, fujii_table, measured, panel, rockey_table

from girderlib.theories.shear import THEORIES, shear_strength

PAGE = (Path(__file__).parents[3] / "docs" / "shear-theories.md").read_text(encoding="utf-8")

# Worked independently: mean and coefficient of variation on each set of tests, and girder G7 in kips.
ACCURACY = [
    ("basler", {}, (1.000, 0.067), (1.412, 0.275), 141.9),
    ("true-basler", {}, (1.111, 0.173), (1.904, 0.362), 98.9),
    ("rockey-skaloud", {}, (0.984, 0.055), (1.191, 0.177), 137.3),
    ("rockey-skaloud", {"axis": "equal-area"}, (0.990, 0.061), (1.199, 0.174), 133.4),
    ("rockey-skaloud", {"frame": True}, (0.964, 0.053), (1.052, 0.056), 137.3),
    ("fujii", {}, (1.058, 0.079), (1.272, 0.168), 133.8),
    ("chern-ostapenko", {}, (0.924, 0.054), (1.150, 0.121), 144.9),
    ("cardiff", {}, (0.934, 0.081), (1.081, 0.049), 137.0),
    ("cardiff", {"inelastic": "P"}, (0.972, 0.062), (1.083, 0.046), 137.0),
    ("hoglund", {"curve": "ideal", "frame": False}, (0.993, 0.134), (1.706, 0.409), 113.7),
    ("hoglund", {}, (1.035, 0.099), (1.277, 0.096), 113.6),
]


@pytest.mark.parametrize(("theory", "options", "specified", "inferred", "g7"), ACCURACY)
def test_accuracy(theory, options, specified, inferred, g7):
    assert (len(SPECIFIED), len(INFERRED)) == (20, 11)
    for names, expected in ((SPECIFIED, specified), (INFERRED, inferred)):
        ratios = [measured(name) / shear_strength(panel(name), theory, **options).value for name in names]
        assert (mean(ratios), stdev(ratios) / mean(ratios)) == pytest.approx(expected, abs=0.001)
    assert shear_strength(panel("7 G7-T1"), theory, **options).value / KIP == pytest.approx(g7, abs=0.1)
    call = ", ".join([theory, *(f"{name}={value!r}" for name, value in options.items())])
    assert "| `{}` | {:.3f} / {:.3f} | {:.3f} / {:.3f} |".format(call, *specified, *inferred) in PAGE


@pytest.mark.parametrize("table", [rockey_table, fujii_table])
def test_the_page_shows_what_is_computed(table):
    assert table() in PAGE, f"replace the table with:\n{table()}"


def test_the_page_names_every_option():
    assert [name for theory in THEORIES.values() for name in theory.options if f"`{name}`" not in PAGE] == []
