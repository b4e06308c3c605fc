"""Loads, flexure, shear and deflection, against hand derivations in inches and kips."""

from math import pi, sqrt

import pytest
from aisc_jobs import ASD, FIELD, INCH, KIP_FT, KIP_IN, capacity, checked, demand, forces, point, spaced, udl
from working import checks, example, failures, near, value, values, worst

from girderlib.api import record_of
from girderlib.calc import html

Q = sqrt(29_000 / 50)
SPAN_MOMENT = 60**2 / 8


@pytest.mark.parametrize(
    ("options", "dead", "live", "wind", "down", "up"),
    [
        ({}, 1, 0.1, 0, 1.4, 0),
        ({}, 1, 2, 0, 1.2 + 3.2, 0),
        ({}, 1, 2, 1, 1.2 + 3.2 + 0.5, 0),
        ({}, 1, 1, 3, 1.2 + 1 + 3, 0),
        ({}, 1, 1, -3, 1.2 + 1.6, 3 - 0.9),
        (ASD, 1, 2, 0, 3, 0),
        (ASD, 1, 2, 2, 1 + 1.5 + 0.9, 0),
        (ASD, 1, 0.1, 3, 1 + 1.8, 0),
        (ASD, 1, 1, -3, 2, 1.8 - 0.6),
    ],
)
def test_load_combinations(options, dead, live, wind, down, up):
    result = checked(loads=[udl(dead, "dead"), udl(live, "live"), udl(wind, "wind")], options=options)
    moments = [each.demand / KIP_FT for each in checks(result, "bending")]
    assert moments == near([w * SPAN_MOMENT for w in (down, up) if w])


@pytest.mark.parametrize(("options", "words"), [({}, "LRFD: factored"), (ASD, "ASD: working")])
def test_the_record_names_the_method(options, words):
    assert words in html.body(record_of(checked(loads=[udl(1, "live")], options=options)).blocks())


def test_the_example_passes_and_shows_its_plates_in_fractions():
    result = example("aisc-girder")
    assert result.ok
    assert "60 × 5/16" in html.body(record_of(result).blocks())


def test_compact_section_and_elastic_buckling():
    Z_x, I_x = 10 * 25 + 0.5 * 24**2 / 4, (10 * 26**3 - 9.5 * 24**3) / 12
    I_y, J = (2 * 10**3 + 24 * 0.5**3) / 12, (2 * 10 + 24 * 0.5**3) / 3
    result = checked("24 x 1/2", "10 x 1", forces=forces(100), bracing="480 in", options=ASD)
    assert capacity(result, "bending", unit=KIP_IN) == near(50 * Z_x / 1.67)
    assert worst(result, "bending").clause == "F2"
    # The classical critical moment, with G = 11 200 ksi, which F2-4 rounds.
    critical = pi / 480 * sqrt(29_000 * I_y * 11_200 * J + (pi * 29_000 / 480) ** 2 * I_y**2 * 25**2 / 4)
    assert critical < 0.7 * 50 * I_x / 13
    assert capacity(result, "lateral_buckling", unit=KIP_IN) == near(critical / 1.67, 3e-3)


@pytest.mark.parametrize("width", [14, 22])
def test_flange_local_buckling_with_a_compact_web(width):
    Z_x, S_x = width * 0.5 * 24.5 + 72, (width * 25**3 - (width - 0.5) * 24**3) / 12 / 12.5
    k_c, ratio = 4 / sqrt(48), width
    compact, slender = 0.38 * Q, 0.95 * sqrt(k_c * 29_000 / 35)
    between = 50 * Z_x - (50 * Z_x - 35 * S_x) * (ratio - compact) / (slender - compact)
    result = checked("24 x 1/2", f"{width} x 1/2", forces=forces(100))
    nominal = {14: between, 22: 0.9 * 29_000 * k_c * S_x / ratio**2}[width]
    assert capacity(result, "bending", unit=KIP_IN) == near(0.9 * nominal)
    assert worst(result, "bending").clause == "F3"


def test_a_small_compression_flange_earns_no_plasticity_or_torsion():
    result = checked("24 x 1/2", ("7 x 1", "12 x 1"), forces=forces(100), bracing="120 in")
    assert (value(result, "R_pc", "Bending"), value(result, "j", "Lateral")) == (1, 0)  # 343/2074 < 0.23
    assert "flange_proportion" not in failures(result)


@pytest.mark.parametrize(
    ("web", "flanges", "id"),
    [
        ("24 x 1/2", ("5 x 1", "12 x 1"), "flange_proportion"),  # 125/1856 < 0.1
        ("24 x 1/2", ("12 x 1", "5 x 1"), "flange_proportion"),
        ("60 x 1", "8 x 5/8", "web_area"),  # 60/5 > 10
        ("60 x 1/4", "16 x 1", "web_thickness"),  # 240 > 0.4 × 29 000/50
    ],
)
def test_proportions(web, flanges, id):
    assert failures(checked(web, flanges, forces=forces(10))) == {id}


@pytest.mark.parametrize(
    ("steel", "spacing", "limit"), [("A572-50", 90, 12 * Q), ("A572-50", 91, 232), ("A36", None, 260)]
)
def test_greatest_web_slenderness(steel, spacing, limit):
    result = checked(steel=steel, forces=forces(10), stiffeners=spacing and spaced(spacing))
    assert capacity(result, "web_thickness", unit=1) == near(limit)


def test_a_hybrid_girder_bends_as_its_weaker_steel_and_says_so():
    hybrid, mild = (checked(steel=steel, web_steel="A36", forces=forces(100)) for steel in ("A572-50", "A36"))
    assert capacity(hybrid, "bending") == capacity(mild, "bending")
    assert any("hybrid" in each for each in hybrid.warnings)
    assert not mild.warnings


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"loads": [udl(1)]}, [12.5 / 11]),
        ({"loads": [udl(1, "live")], "pattern_live": True}, [12.5 / 11]),
        ({"loads": [point(10, 30)]}, [12.5 / 9.5]),
        ({"loads": [point(10, 30)], "bracing": "30 ft"}, [12.5 / 7.5] * 2),
        ({"loads": [udl(-1)]}, [12.5 / 11]),
        ({"loads": [point(10, 15), point(-10, 45)]}, [1, 1]),  # reverse curvature, in both flanges
        ({"loads": [udl(1)], "bracing": "25 ft"}, [1] * 3),
        ({"loads": [udl(1)], "options": {"moment_factor": 1.3}}, [1.3]),
        ({"forces": forces(100), "bracing": "20 ft"}, [1]),
    ],
)
def test_moment_factor(keys, expected):
    assert values(checked(**{"bracing": "ends"} | keys), "C_b", "Lateral") == near(expected)


def test_no_pattern_of_live_load_buckles_before_the_envelope():
    loads = [point(30, 5, "live"), point(10, 30, "live"), point(20, 50, "live")]
    whole = worst(checked(loads=loads, bracing="ends", pattern_live=True), "lateral_buckling").ratio
    for some in ([0], [1], [2], [0, 1], [1, 2], [0, 2]):
        assert (
            worst(checked(loads=[loads[i] for i in some], bracing="ends"), "lateral_buckling").ratio < whole
        )


def test_uplift_buckles_the_bottom_flange():
    assert "lateral_buckling" not in failures(checked(loads=[udl(3)]))
    assert worst(checked(loads=[udl(-3)]), "lateral_buckling").place.startswith("Bottom")
    assert "lateral_buckling" in failures(checked(loads=[udl(-3)]))


def test_what_has_no_rule_is_reported():
    longitudinal = [{"size": "4 x 1/2", "level": 0.2}]
    plain = checked(loads=[udl(1)], bracing="15 ft", load_level="top")
    result = checked(loads=[udl(1)], bracing="15 ft", load_level="top", longitudinal_stiffeners=longitudinal)
    assert [each.ratio for each in result.checks] == [each.ratio for each in plain.checks]
    assert "longitudinal stiffeners" in result.not_checked
    assert any("load height" in each for each in result.not_checked)


def clauses(result):
    return [each.clause for each in checks(result, "shear")]


@pytest.mark.parametrize(
    ("keys", "end", "inner"),
    [
        ({}, "G2.3", "G2.2"),
        ({"options": {}}, "G2.1", "G2.1"),
        ({"supports": {"twist_held": True}}, "G2.1", "G2.2"),
        ({"flanges": ("16 x 1", "18 x 1")}, "G2.1", "G2.2"),
        ({"stiffeners": spaced(240)}, "G2.1", "G2.1"),
        # 0.35 Fy Sx is 1665 kip-ft, and the moment 5 ft from a support is 137.5 w.
        ({"loads": [udl(12)]}, "G2.3", "G2.2"),
        ({"loads": [udl(12.2)]}, "G2.1", "G2.2"),
        ({"loads": [udl(7.5)], "options": FIELD | ASD}, "G2.3", "G2.2"),
        ({"loads": [udl(7.7)], "options": FIELD | ASD}, "G2.1", "G2.2"),
    ],
)
def test_which_panels_have_a_tension_field(keys, end, inner):
    found = clauses(checked(**{"loads": [udl(5)], "stiffeners": spaced(60), "options": FIELD} | keys))
    assert (found[0], found[1], found[-1]) == (end, inner, end)


@pytest.mark.parametrize(("shear", "clause"), [(180, "G2.3"), (190, "G2.1")])
def test_given_forces_at_a_support_still_bend_the_end_panel(shear, clause):
    """Over 9 ft, 185 kip builds up the 1665 kip-ft that G2.3 allows."""
    assert clauses(checked(forces=forces(0, shear), stiffeners=spaced(108), options=FIELD)) == [clause]


def test_narrow_flanges_anchor_less_of_the_field():
    keys = {"forces": forces(0, 100, panel="inner"), "stiffeners": spaced(60), "options": FIELD}
    nominal = 30 * 62 * 5 / 16 * (0.2376 + 0.7624 / (1.15 * (1 + sqrt(2))))
    assert capacity(checked(flanges="9 x 1", **keys), "shear") == near(0.9 * nominal)  # h/bf > 6


def test_a_field_that_is_asked_for_but_unused_is_reported():
    assert any("no panel gains" in each for each in checked(loads=[udl(1)], options=FIELD).warnings)


def test_deflection_is_under_live_load_alone():
    result = checked(loads=[udl(1, "dead"), udl(2, "live")])
    per_kip_per_ft = 5 / 12 * 720**4 / (384 * 29_000 * (16 * 62**3 - 15.6875 * 60**3) / 12)
    assert demand(result, "deflection", unit=INCH) == near(2 * per_kip_per_ft)
    assert capacity(result, "deflection", unit=INCH) == near(720 / 360)
    assert value(result, "delta_D", "Deflection") / INCH == near(per_kip_per_ft)
