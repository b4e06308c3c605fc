"""Whole jobs under Huang's rules, against the worked example and hand calculations in inches."""

import random

import pytest
from working import checks, exactly, example, failures, near, sides, value

import girderlib as gl
from girderlib.codes import CODES

IN, LB = 25.4, 4.4482216152605
KSI = 1000 * LB / IN**2
FIFTH = [{"size": "3 x 0.25", "level": 0.2}]
SPAN = {"forces": None, "span": "200 in", "self_weight": False}


def row(moment=100, **keys):
    return {"moment": f"{moment} kip-ft", "shear": "50 kip", "panel": "inner", **keys}


def flats(spacing=50, **keys):
    return [{"size": "3 x 0.25", "spacing": f"{spacing} in", **keys}]


def panel(**keys):
    plain = {"code": "Huang 1968", "units": "US", "steel": "A36", "forces": [row()], "stiffeners": flats()}
    plain |= {"section": {"web": "50 x 0.25", "flanges": "14 x 1"}}
    return gl.check(gl.Job(**plain | {"bracing": "continuous", "bottom_bracing": "continuous"} | keys))


def demand(result, id, power, place=""):
    return sides(result, id, place)[0] / IN**power


def test_the_worked_example():
    result = panel(supports={"stiffener": "6 x 0.625"}, forces=[row(reaction="50 kip")])
    assert value(result, "C") == near(0.3779)
    assert sides(result, "stiffener_area") == near((0.2609 * IN**2, 1.5 * IN**2))
    assert demand(panel(stiffeners=flats(sides=1)), "stiffener_area", 2) == near(1.676)
    assert demand(result, "stiffener_stiffness", 4) == near(0.3577)
    assert demand(panel(stiffeners=flats(25)), "stiffener_stiffness", 4) == near(2.862)
    assert sides(result, "stiffener_outstand")[1] == near(13.70 * 0.25 * IN)
    assert value(result, "q") == near(1723 * LB / IN)
    assert demand(result, "stiffener_thickness", 1) == near(0.5222)
    divided = panel(longitudinal_stiffeners=FIFTH)
    assert demand(divided, "longitudinal_stiffness", 4) == near(1.773)
    assert demand(divided, "longitudinal_radius", 1) == near(0.4125)


def test_sections_and_both_kinds_together():
    # A 3 x 1/4 flat on 4.5 in of web: area 1.875, centroid 0.65 from the web's centre.
    inertia = 0.5625 + 0.75 * 0.975**2 + 4.5 * 0.25**3 / 12 + 1.125 * 0.65**2
    pair, modulus = 0.25 * (6.25**3 - 0.25**3) / 12, inertia / (3.125 - 0.65)
    assert sides(panel(stiffeners=flats(sides=1)), "stiffener_stiffness")[1] == exactly(inertia * IN**4)
    result = panel(
        stiffeners=flats(25),
        longitudinal_stiffeners=FIFTH,
        supports={"stiffener": "6 x 0.625"},
        forces=[row(name="A", reaction="5 kip")],
    )
    assert sides(result, "longitudinal_radius")[1] == exactly((inertia / 1.875) ** 0.5 * IN)
    inner, end = checks(result, "stiffener_modulus")
    assert (inner.demand, inner.capacity) == exactly((modulus / 1.5 * IN**3, pair / 3.125 * IN**3))
    assert end.demand == exactly(inner.demand / 2)
    assert demand(result, "stiffener_stiffness", 4) == exactly(25 * 0.25**3 * 44 / 10.92)  # 40 in deep


def test_options_of_the_area_rule():
    def area(options, **keys):
        return demand(panel(stiffeners=flats(sides=1), options=options, **keys), "stiffener_area", 2)

    assert area({"single_stiffener": "angle"}) == near(1.8 * 1.0109 - 0.75)
    assert area({"shear_ratio": 0.5}) == near(1.2 * 1.0109 - 0.75)
    assert area({}, stiffener_steel="A441") == near(1.676 * 36 / 50)
    assert area({}, steel={"fy": "36 ksi", "fu": "58 ksi"}, longitudinal_stiffeners=FIFTH) == near(1.676)
    # 40 in deep: k = 8.54 and C = 0.4701.
    assert area({"area_depth": "sub-panel"}, longitudinal_stiffeners=FIFTH) == near(3.12 * 0.5299 - 0.75)


def test_either_neighbour_may_govern():
    def result(*positions):
        return panel(**SPAN, stiffeners=[{"size": "3 x 0.25", "at": [f"{x} in" for x in positions]}])

    assert demand(result(25), "stiffener_stiffness", 4) == near(2.862)
    assert demand(result(50), "stiffener_stiffness", 4) == near(3 * 0.3577)
    assert value(result(50), "k") == exactly(5.34 + 5 / 9)


def test_a_longitudinal_stiffener_belongs_by_the_compression_flange():
    assert failures(panel(longitudinal_stiffeners=FIFTH, forces=[row(-100)])) >= {"longitudinal_position"}
    assert panel(longitudinal_stiffeners=[{"size": "4 x 0.3125", "level": 0.8}], forces=[row(-100)]).ok
    mixed = panel(longitudinal_stiffeners=FIFTH, forces=[row(), row(-10)])
    assert any("lesser moment" in each for each in mixed.warnings)


def test_a_bearing_stiffener_under_working_loads():
    loads = [{"kind": kind, "point": "100 kip", "at": "100 in"} for kind in ("dead", "live", "wind")]
    result = panel(**SPAN, loads=loads, supports={"stiffener": "6 x 0.625", "end_projection": "6 in"})
    assert sides(result, "stiffener_yield", "Left") == exactly((150e3 * LB, 8.25 * 36e3 / 1.65 * LB))
    assert sides(result, "stiffener_yield", "Stiff") == exactly((300e3 * LB, 2.625 * 36e3 / 1.65 * LB))
    assert failures(result) == {"stiffener_yield", "stiffener_thickness"}
    assert any("column curve" in each for each in result.not_checked)


def test_the_gap_at_the_tension_flange():
    assert failures(panel(options={"cut_short": 4.1})) == {"stiffener_cut_short"}
    assert any("at most 1 in" in each for each in panel().not_checked)


def test_what_has_no_rule_is_refused_or_named():
    with pytest.raises(gl.InputError, match="none to check"):
        panel(stiffeners=None)
    with pytest.raises(gl.InputError, match="need transverse stiffeners"):
        panel(stiffeners=None, longitudinal_stiffeners=FIFTH)
    options = {"tension_field": True, "deflection_limit": 500, "moment_factor": 1.2}
    diagonals = [{"size": "3 x 0.25", "at": ["10 in"]}]
    loads = [{"kind": "dead", "udl": "1 kip/ft"}]
    result = panel(**SPAN, loads=loads, options=options, load_level="top", diagonal_stiffeners=diagonals)
    for words in (*options, "load_level", "diagonal_stiffeners", "No pair of stiffeners"):
        assert words in " ".join(result.warnings)


def test_the_example_passes_and_says_what_it_leaves_out():
    result = example("huang-stiffeners")
    assert result.ok and not result.warnings
    assert result.not_checked[0].startswith("bending, shear, lateral buckling and deflection")


def test_a_plate_on_a_limit_keeps_the_stronger_band():
    steel = CODES["Huang 1968"].grades["A441"]
    assert [steel.plate(100, t).fy / KSI for t in (19.05, 19.1, 38.1, 38.2)] == exactly([50, 46, 46, 42])


def test_scaling():
    def scaled(s):
        def size(width, thickness):
            return f"{width * s} x {thickness * s}"

        return panel(
            section={"web": size(50, 0.25), "flanges": size(14, 1)},
            stiffeners=flats(50 * s, size=size(3, 0.25)),
            longitudinal_stiffeners=[{"size": size(3, 0.25), "level": 0.2}],
        )

    small, large = scaled(1), scaled(2)
    powers = {"stiffener_stiffness": 4, "longitudinal_stiffness": 4, "stiffener_area": 2}
    for id, power in (powers | {"longitudinal_radius": 1, "stiffener_modulus": 3}).items():
        assert demand(large, id, power) == exactly(2**power * demand(small, id, power))
    assert value(large, "q") == exactly(2 * value(small, "q"))


def random_keys(pick):
    def flat():
        return f"{pick([1, 3, 8])} x {pick([0.125, 0.5, 1])}"

    def signed():
        return pick([0, 1, 30, 900]) * pick([1, -1])

    def load():
        point = {"point": f"{signed()} kip", "at": f"{pick([0, 7, 50, 100, 200])} in"}
        kind = pick(["dead", "live", "wind", "factored"])
        return {"kind": kind} | pick([point, {"udl": f"{signed()} kip/ft"}])

    given = [row(signed(), shear=f"{signed()} kip", reaction=pick([None, f"{signed()} kip"])) for _ in "ab"]
    levels = pick([[], [], [0.2], [0.8], [0.5], [0.2, 0.8], [0.05, 0.21]])
    return pick([{"forces": given}, SPAN | {"loads": [load() for _ in range(pick([0, 1, 4]))]}]) | {
        "steel": pick(list(CODES["Huang 1968"].grades)),
        "web_steel": pick(["A36", "A514"]),
        "load_level": pick(["top", "bottom"]),
        "section": {
            "web": f"{pick([24, 50, 120])} x {pick([0.125, 0.375, 1])}",
            "top_flange": pick(["6 x 0.5", "20 x 2"]),
            "bottom_flange": pick(["6 x 0.5", "20 x 2"]),
        },
        "supports": {"stiffener": pick([None, flat()])},
        "stiffeners": pick([None, *[flats(pick([10, 50, 300]), size=flat(), sides=pick([1, 2]))] * 3]),
        "longitudinal_stiffeners": [{"size": flat(), "level": at, "sides": pick([1, 2])} for at in levels],
        "options": {"shear_ratio": pick([0, 0.5, 1]), "area_depth": pick(["overall", "sub-panel"])},
    }


def test_any_job_is_checked_or_refused():
    answered = 0
    for seed in range(300):
        try:
            result = panel(**random_keys(random.Random(seed).choice))
        except gl.InputError:
            continue
        answered += 1
        assert result.checks and all(check.ratio is not None for check in result.checks), seed
        assert seed % 30 or result._repr_html_()
    assert answered > 150
