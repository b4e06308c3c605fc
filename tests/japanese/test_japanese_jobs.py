"""Whole jobs: the examples, refusals, remarks, and any girder at all."""

import random

import pytest
from working import checked, example, forces, near, point, sides, spaced, udl

import girderlib as gl
from girderlib.codes import CODES

EXAMPLES = {"railway-1970": "JNR 1970", "highway-1964": "JRA 1964", "building-1970": "AIJ 1970"}
GIVEN = {"fy": "240 MPa", "fu": "400 MPa"}


def lines(*levels):
    return [{"size": "100 x 10", "level": level} for level in levels]


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_passes_and_says_what_it_rests_on(name):
    result = example(name)
    assert result.ok and not result.warnings
    assert all(words in result._repr_html_() for words in ("historical", "was not seen", "Repaired"))


@pytest.mark.parametrize("code", EXAMPLES.values())
def test_every_load_factor_is_one(code):
    loads = [udl(1, "dead"), udl(2, "live"), udl(3, "live", case="other"), udl(4, "wind")]
    assert sides(checked("500 x 10", code=code, steel="SS41", loads=loads), "shear")[0] == near(20)


@pytest.mark.parametrize(
    ("name", "keys", "field"),
    [
        ("railway-1970", {"steel": GIVEN}, "steel"),
        ("railway-1970", {"web_steel": "SM50"}, "web_steel"),
        ("railway-1970", {"longitudinal_stiffeners": lines(0.2, 0.4)}, "longitudinal_stiffeners"),
        ("highway-1964", {"steel": GIVEN}, "steel"),
        ("highway-1964", {"steel": "SM50"}, "steel"),
        ("highway-1964", {"steel": "SS50"}, "steel"),
        ("highway-1964", {"stiffeners": None}, "steel"),
        ("highway-1964", {"longitudinal_stiffeners": lines(0.1, 0.2, 0.4)}, "longitudinal_stiffeners"),
        ("building-1970", {"web_steel": GIVEN}, "web_steel"),
    ],
)
def test_what_the_source_does_not_cover_is_refused(name, keys, field):
    with pytest.raises(gl.InputError) as refusal:
        example(name, **keys)
    assert [fault.field for fault in refusal.value.faults] == [field]


@pytest.mark.parametrize("name", EXAMPLES)
def test_keys_without_a_rule_are_named(name):
    options = {"tension_field": True, "deflection_limit": 500, "moment_factor": 1.2}
    keys = {"load_level": "top", "diagonal_stiffeners": [{"size": "80 x 8", "at": ["0.5 m"]}]}
    (warning,) = example(name, options=options, **keys).warnings
    assert all(key in warning for key in (*options, *keys))


def test_an_unbraced_building_girder_is_warned_of():
    result = example("building-1970", bracing="5 m")
    assert result.not_checked[0] == "lateral buckling" and "lateral buckling" in result.warnings[0]


@pytest.mark.parametrize("code", EXAMPLES.values())
def test_any_job_is_checked_or_refused(code):
    rng, done = random.Random(code), 0

    def size(most):
        return rng.choice([0, 1, 1, -1]) * round(rng.uniform(0, most), 2)

    def flange():
        return f"{rng.choice([100, 400, 1500])} x {rng.choice([8, 25, 90])}"

    for _ in range(150):
        levels = rng.choice([(), (), (0.2,), (0.8,), (0.5,), (0.16, 0.34), (0.2, 0.4), (0.66, 0.84)])
        described = CODES[code].options.described()
        keys = {
            "steel": rng.choice(["SS41", rng.choice(list(CODES[code].grades))]),
            "bracing": rng.choice(["continuous", "3 m", "20 m"]),
            "bottom_bracing": rng.choice(["continuous", "5 m"]),
            "stiffeners": rng.choice(
                [None, *(spaced(a, sides=rng.choice([1, 2])) for a in (700, 2000, 9000))]
            ),
            "longitudinal_stiffeners": lines(*levels),
            "options": {
                key: rng.choice(list(about.readings)) for key, about, _ in described if about.readings
            },
        }
        if rng.random() < 0.6:
            keys |= {"span": None, "forces": [forces(size(5000), size(2000)) for _ in range(2)]}
        else:
            keys["loads"] = [udl(size(50), "dead"), point(size(500), 7, rng.choice(["live", "wind"]))]
        web = f"{rng.choice([300, 1200, 3000])} x {rng.choice([5, 10, 25])}"
        try:
            result = checked(web, (flange(), flange()), code=code, **keys)
        except gl.InputError:
            continue
        done += 1
        assert all(check.ratio is not None for check in result.checks)
        assert {"bending", "shear"} <= {check.id for check in result.checks}
        if done % 15 == 0:
            assert result._repr_html_()
    assert done > 60
