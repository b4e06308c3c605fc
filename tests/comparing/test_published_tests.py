"""The bundled tests, against conversions done by hand from the papers' tables."""

from collections import Counter

import pytest

from girderlib.theories.published import bending_tests, shear_tests

TESTS = {test.name: test for test in shear_tests() + bending_tests()}


def test_every_row_is_there_once_and_accounted_for():
    assert len(TESTS) == 78 + 23
    assert Counter(test.status for test in shear_tests()) == {"measured": 20, "inferred": 23, "left out": 35}
    assert Counter(test.status for test in bending_tests()) == {"measured": 7, "inferred": 10, "left out": 6}
    assert sum(test.combined for test in TESTS.values()) == 12
    for test in TESTS.values():
        assert test.credit
        assert bool(test.reason) == (test.status != "measured")
        assert bool(test.panel) == bool(test.shear or test.moment) == (test.status != "left out")


@pytest.mark.parametrize(
    ("name", "depth", "thickness", "fy_web", "shear", "moment", "unbraced"),
    [
        ("G6-T1 (Basler)", 1270, 4.9022, 253.04, 515.99e3, 0, 0),  # 116 kips
        ("G1 (Sakai)", 440, 8, 431.49, 804.15e3, 0, 0),  # 82 tonnes-force
        ("A1 (Longbottom)", 133.35, 1.4224, 257.92, 28.696e3, 0, 0),  # half of 5.76 long tons
        ("G8-T1 (Basler)", 1270, 5.0038, 263.38, 378.10e3, 720.84e6, 0),  # 85 kips with 6380 kip in
        ("G-A (Fukumoto)", 980, 6, 459.93, 0, 427.57e6, 2050),  # 43.6 tf m
        ("G (Konishi)", 1200, 6, 490.33, 0, 2353.6e6, 0),  # 24e6 kgf cm
        ("G2-T1 (Basler)", 1269.4, 6.8614, 262.00, 0, 2282.3e6, 0),  # 20200 kip in
    ],
)
def test_units_are_converted(name, depth, thickness, fy_web, shear, moment, unbraced):
    test = TESTS[name]
    found = test.panel.depth, test.panel.thickness, test.panel.fy_web, test.shear or 0, test.moment or 0
    assert found == pytest.approx((depth, thickness, fy_web, shear, moment), rel=5e-5)
    assert test.unbraced_length == unbraced
