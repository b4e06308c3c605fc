"""Each option moves what it should, by as much as the rule sheet says, and nothing else."""

import pytest
from working import checked, exactly, example, failures, forces, near, spaced, udl, value, worst

from girderlib.codes.is800.options import IS800Options


def first(**options):
    return example("unstiffened-web-as-printed", supports={"stiffener": "224 x 16"}, options=options)


def second(**options):
    return example("point-loads-as-printed", options=options)


def unbraced(**options):
    return checked(bracing="ends", loads=[udl(10)], supports={"twist_held": True}, options=options)


def unstiffened(**options):
    return checked(bracing="ends", loads=[udl(10)], options=options)


def semi_compact(**options):
    return checked("1200 x 8", "400 x 16", loads=[udl(10)], options=options)


def field(**options):
    keys = {"stiffeners": spaced(3000), "supports": {"stiffener": "200 x 20", "twist_held": True}}
    rows = [forces(5000, 1200, panel="inner"), forces(0, 500)]
    return checked(forces=rows, options={"tension_field": True, **options}, **keys)


def longitudinal(**options):
    flats = [{"size": "120 x 10", "level": 0.1}]
    return checked(stiffeners=spaced(2000), longitudinal_stiffeners=flats, options=options)


ANCHORAGE = {"end_panel_shear", "end_panel_moment"}
LATERAL = {"lateral_buckling", "lateral_slenderness"}
FIELD = {
    "shear",
    "stiffener_field_force",
    "flange_weld_field",
    "flange_weld",
    "flange_weld_size",
    "flange_weld_limit",
}
MOVES = [
    ("tension_field", False, field, FIELD | ANCHORAGE),
    ("deflection_limit", 500, first, {"deflection"}),
    ("moment_factor", 1.13, unbraced, {"lateral_buckling"}),
    ("warping", "both flanges held", unbraced, LATERAL),
    ("bottom_flange_bolted", True, unstiffened, LATERAL),
    ("single_end_post", True, field, {"shear", *ANCHORAGE}),
    ("show_2007_tension_field", True, field, set()),
    ("yield_by_thickness", False, first, {"bending", "flange_slenderness", "flange_induced_buckling"}),
    ("semi_compact_flange", "uniform", semi_compact, {"bending"}),
    ("reduce_anchor_force", True, field, ANCHORAGE),
    ("stiffener_web_thickness", "least", second, {"stiffener_stiffness"}),
    ("stiffener_force", "reduced", field, {"stiffener_field_force"}),
    ("end_strut_web", "both sides", first, {"stiffener_buckling"}),
    ("torsion_length", "zero", first, {"torsional_stiffness"}),
    ("torsion_length", "none", first, {"torsional_stiffness"}),
    ("longitudinal_position", "neutral axis", longitudinal, {"longitudinal_stiffness", "web_thickness"}),
    ("thick_plate_weld", "first run", first, {"flange_weld_size"}),
]


def test_every_option_is_tried():
    assert {key for key, *_ in MOVES} == set(IS800Options.model_fields)


@pytest.mark.parametrize(("key", "choice", "girder", "moved"), MOVES, ids=[each[0] for each in MOVES])
def test_an_option_moves_only_its_own_checks(key, choice, girder, moved):
    before, after = (
        {(c.id, c.place, c.demand, c.capacity) for c in result.checks}
        for result in (girder(), girder(**{key: choice}))
    )
    assert {id for id, *_ in before ^ after} == moved


@pytest.mark.parametrize(("thickness", "gain"), [(32, 1.042), (50, 1.087)])
def test_one_yield_stress_throughout(thickness, gain):
    results = [
        checked(flanges=f"500 x {thickness}", options={"yield_by_thickness": on}) for on in (False, True)
    ]
    assert value(results[0], "M_d") / value(results[1], "M_d") == near(gain)


def test_the_whole_section_would_give_an_eighth_more():
    result = first()
    assert value(result, "Z_e") * 230 / 1.1 / value(result, "M_d") == pytest.approx(1.12, abs=0.005)


def test_web_on_both_sides_of_the_end_strut():
    result = first(end_strut_web="both sides")
    assert value(result, "A_x") == near(17408)
    assert value(result, "F_xd") / value(first(), "F_xd") == pytest.approx(1.42, abs=0.005)


def test_torsion_length():
    span, zero = (
        worst(first(torsion_length=each), "torsional_stiffness").demand for each in ("span", "zero")
    )
    assert zero == exactly(0.34 * 0.006 * 1920**3 * 50)
    assert zero / span == pytest.approx(3.8, abs=0.05)
    assert any("twist" in each for each in first(torsion_length="none").not_checked)


def test_the_first_run_decides_both_examples():
    for girder in (first, second):
        assert failures(girder()) - failures(girder(thick_plate_weld="first run")) == {"flange_weld_size"}


def test_deflection_limit():
    assert worst(first(deflection_limit=500), "deflection").capacity == exactly(40)


def test_moment_factor():
    assert value(unbraced(moment_factor=1.13), "M_cr") == exactly(1.13 * value(unbraced(), "M_cr"))
