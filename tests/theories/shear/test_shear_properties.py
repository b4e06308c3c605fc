"""Limits and invariants of the shear theories on seeded random panels, and their refusals."""

import random
from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest
from shear_papers import panel

from girderlib.calc.errors import InputError
from girderlib.theories.panel import Panel
from girderlib.theories.shear import THEORIES, buckling, flanges, hoglund, interaction, shear_strength

G7 = panel("7 G7-T1")
SIZES = ("length", "depth", "thickness", "flange_width", "flange_thickness", "cover_width", "cover_thickness")


def random_panel(rng):
    def spread(low, high):
        return low * (high / low) ** rng.random()

    d, covered = spread(300, 3000), rng.random() < 0.3
    shares = (spread(0.2, 10), 1, 1 / spread(20, 800), spread(0.05, 0.6), spread(0.002, 0.08))
    cover = (covered * spread(0.05, 0.6), covered * spread(0.002, 0.08))
    sizes = {name: d * share for name, share in zip(SIZES, (*shares, *cover), strict=True)}
    return Panel(**sizes, fy_web=spread(200, 800), fy_flange=spread(200, 800))


PANELS = [random_panel(random.Random(seed)) for seed in range(200)]


def scaled(girder, names, factor):
    return replace(girder, **{name: factor * getattr(girder, name) for name in names})


@pytest.mark.parametrize("theory", [*THEORIES, "buckling"])
def test_strength_scales_with_area_and_with_stress(theory):
    for girder in PANELS:
        value = shear_strength(girder, theory).value
        assert shear_strength(scaled(girder, SIZES, 3), theory).value == pytest.approx(9 * value)
        stronger = scaled(girder, ("E", "fy_web", "fy_flange"), 1.7)
        assert shear_strength(stronger, theory).value == pytest.approx(1.7 * value)


@pytest.mark.parametrize("theory", THEORIES)
def test_parts_add_up_under_every_inelastic_rule(theory):
    variants = [{"inelastic": rule} for rule in buckling.RULES]
    if theory == "hoglund":
        variants = [{"curve": curve, "eta": eta} for curve in hoglund.CURVES for eta in (1, 1.2)]
    for girder in PANELS:
        for options in variants:
            result = shear_strength(girder, theory, **options)
            assert sum(result.parts.values()) == pytest.approx(result.value)
            assert min(*result.parts.values(), *result.details.values()) >= 0
            assert result.angle is None or 0 < result.angle < pi / 2
            assert result.hinge is None or 0 < result.hinge <= girder.length


@pytest.mark.parametrize("theory", ["basler", "true-basler", "rockey-skaloud", "fujii", "hoglund"])
def test_strength_lies_between_buckling_and_yield(theory):
    for girder in PANELS:
        result = shear_strength(girder, theory)
        plastic = girder.depth * girder.thickness * girder.fy_web / (2 if theory == "fujii" else sqrt(3))
        assert result.details["plastic shear"] == pytest.approx(plastic)
        assert result.details["buckling ratio"] - 1e-12 <= result.value / plastic <= 1 + 1e-12


@pytest.mark.parametrize("theory", ["cardiff", "chern-ostapenko"])
def test_the_search_finds_what_a_fine_grid_finds(theory):
    phi = np.linspace(1e-4, pi / 4, 4000)
    for girder in (replace(each, cover_width=0, cover_thickness=0) for each in PANELS):
        result = shear_strength(girder, theory)
        b, d, t, tau = girder.length, girder.depth, girder.thickness, result.details["buckling stress"]
        if result.angle is None:
            continue
        moment, along = (
            girder.flange_width * girder.flange_thickness**2 * girder.fy_flange / 4,
            np.sin(2 * phi),
        )
        stress = np.sqrt(girder.fy_web**2 + tau**2 * (2.25 * along**2 - 3)) - 1.5 * tau * along
        if theory == "cardiff":
            w = stress * t * np.sin(phi) ** 2
            c = np.minimum(b, 2 * np.sqrt(moment / w))
            more = w * (d / np.tan(phi) - b + c) + 4 * moment / c
        else:
            more = d * t * stress / 2 * (along - b / d * np.sin(phi) ** 2) + 4 * moment / b
        assert result.value == pytest.approx(tau * d * t + more.max(), rel=1e-5)
        assert result.angle == pytest.approx(phi[more.argmax()], abs=0.002)


@pytest.mark.parametrize("aspect", [0.5, 1, 3])
def test_a_membrane_with_no_flanges(aspect):
    girder = replace(
        G7, length=aspect * 1e5, depth=1e5, thickness=1, flange_width=0.01, flange_thickness=0.01
    )
    full = girder.fy_web * 1e5 / 2
    band = full * (sqrt(1 + aspect**2) - aspect)
    for theory, options, expected in [
        ("true-basler", {}, band),
        ("cardiff", {}, band),
        ("chern-ostapenko", {"rho": 0}, band),
        ("chern-ostapenko", {"rho": 1}, full),
    ]:
        assert shear_strength(girder, theory, **options).value == pytest.approx(expected, rel=1e-4)


def test_buckling_coefficients_and_rules_meet_at_their_joins():
    for side in (1 - 1e-9, 1 + 1e-9):
        assert (buckling.k_pinned(side), buckling.k_clamped(side)) == pytest.approx((9.34, 12.28))
        joins = (buckling.v_P(0.5 * side), buckling.v_Q(0.8 * side), buckling.v_B(0.8 * side))
        assert joins == pytest.approx((0.5, 0.8, 0.8))
    assert (buckling.v_O(0.499999), buckling.v_O(0.500001)) == pytest.approx((0.5, 0.503), abs=0.001)
    assert buckling.v_O(4) > 1 == buckling.v_B(4)
    assert hoglund.chi_ideal([1, 2, 3]) == pytest.approx([1, 0.63116, 0.43125], abs=1e-5)


@pytest.mark.parametrize(("edges", "k"), [("pinned", 9.34), ("clamped", 12.28)])
def test_buckling_alone(edges, k):
    euler = pi**2 * G7.E / 10.92 * G7.thickness**3 / G7.depth
    assert shear_strength(G7, "buckling", flanges=edges).value == pytest.approx(k * euler)


def test_flange_moduli_against_fibres():
    along = (np.arange(2000) + 0.5) / 2000
    for b_c, t_c, b_f, t_f, t, d_e in 10 ** np.random.default_rng(2).uniform(0, 2, (100, 6)):
        y = np.concatenate([t_c * along, t_c + t_f * along, t_c + t_f + d_e * along])
        for cover, strip in ((b_c, d_e), (0, d_e), (b_c, 0)):
            area = np.repeat([cover * t_c, b_f * t_f, strip * t], 2000) / 2000
            axes = (area @ y / area.sum(), y[np.searchsorted(area.cumsum(), area.sum() / 2)])
            expected = [area @ abs(y - axis) for axis in axes]
            sizes = (b_c, t_c, b_f, t_f, strip, t) if cover else (b_f, t_f, strip, t)
            modulus = flanges.z_f_covered if cover else flanges.z_f
            found = [modulus(*sizes, axis[bool(cover)](*sizes)) for axis in flanges.AXES.values()]
            assert found == pytest.approx(expected, rel=1e-4)
        assert flanges.Z_covered(b_f, t_f, b_c, t_c) == pytest.approx(expected[1], rel=1e-4)


@pytest.mark.parametrize("theory", THEORIES)
def test_a_cover_plate_is_used_or_warned_of(theory):
    half = G7.flange_thickness / 2
    split = replace(G7, flange_thickness=half, cover_width=G7.flange_width, cover_thickness=half)
    result = shear_strength(split, theory)
    if theory in ("basler", "true-basler", "hoglund"):
        assert "cover plates" in result.warnings[0]
    else:
        assert (result.value, result.warnings) == (pytest.approx(shear_strength(G7, theory).value), [])


@pytest.mark.parametrize("theory", [*THEORIES, "buckling"])
def test_warnings_and_display(theory):
    inside, outside = (
        shear_strength(each, theory, units="US") for each in (G7, replace(G7, length=6000, thickness=40))
    )
    assert inside.warnings == []
    assert inside.value == shear_strength(G7, theory.upper()).value
    assert sum("outside the tested range" in each for each in outside.warnings) == 2
    assert all("kip" in each._repr_html_() for each in (inside, outside))


@pytest.mark.parametrize(
    ("theory", "options", "field"),
    [
        ("bassler", {}, "theory"),
        (["basler"], {}, "theory"),
        ("basler", {"frame": True}, "frame"),
        ("basler", {"inelastic": "Z"}, "inelastic"),
        ("basler", {"units": "metric"}, "units"),
        ("rockey-skaloud", {"frame": "no"}, "frame"),
        ("hoglund", {"eta": float("nan")}, "eta"),
        ("fujii", {"flange": "box", "flange_depth": 80}, "wall_thickness"),
        ("fujii", {"flange": "box", "flange_depth": -80, "wall_thickness": 3}, "flange_depth"),
        ("fujii", {"flange_depth": 80}, "flange_depth"),
    ],
)
def test_bad_input_is_named(theory, options, field):
    with pytest.raises(InputError) as caught:
        shear_strength(G7, theory, **options)
    assert [fault.field for fault in caught.value.faults] == [field]


def test_bad_input_to_the_polygon_is_named():
    with pytest.raises(InputError, match="bending_strength"):
        interaction(G7, bending_strength=0)
    with pytest.raises(InputError, match="shear"):
        interaction(G7, bending_strength=2.5e9).ratio(0, float("nan"))
