"""Seeded random jobs, keys and bytes."""

import copy
import datetime
import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
from job_samples import HERE, keys_of

import girderlib as gl
from girderlib.files.jobs import parse_keys

TITLES = ['"', "'''", '"""', "\\", "\\n", "<script>", "$x$", "#let", "{text}", "桁", "गर्डर", "جسر", "e\u0301"]
TITLES += ["\u0338", "= “a”,", "\n", "\u00a0", "\u200b", "\ufeff", "🙂", "[x]", "```"]
ODD = [
    *(None, True, False, 0, -1, 2, 0.5, 1e308, 5e-324, 10**400, 16**5000, float("nan"), float("inf"), 1j),
    *(
        "",
        " ",
        "none",
        "ends",
        "US",
        "0",
        "1 m",
        "-1 m",
        "30 m",
        "1e999 m",
        "1/0 in",
        "5 kN",
        "100 x 10",
        "x",
    ),
    *("1 \ud800", "\0", "٣ m", "²", "9" * 5000, b"1 m", Fraction(1, 3), datetime.date(2024, 1, 1), object()),
    *(
        [],
        {},
        [[]],
        [{}],
        [None],
        ["1 m", 2],
        ["\udc00"],
        {1: 2},
        {"at": "1 m"},
        {"\ud800": 1},
        {"": {}},
        {1},
    ),
    *((16**5000, 1), np.array([1.0, 2.0]), np.zeros((2, 2)), np.float32(3), np.int64(2), range(3)),
]


def containers(value):
    if isinstance(value, dict | list):
        yield value
        for each in value.values() if isinstance(value, dict) else value:
            yield from containers(each)


def spoiled(rng, keys):
    keys = copy.deepcopy(keys)
    places = list(containers(keys))
    names = [key for place in places if isinstance(place, dict) for key in place]
    for place in rng.choices(places, k=rng.randint(1, 3)):
        if isinstance(place, list):
            place[rng.randrange(len(place))] = rng.choice([*ODD, place[0]])
        else:
            place[rng.choice(list(place) if rng.random() < 0.8 else names)] = rng.choice(ODD)
    return keys


def outcome(make):
    try:
        job = make()
    except gl.InputError as refused:
        assert all(
            fault.field and str(fault).isprintable() and ";" in fault.message for fault in refused.faults
        )
        return "refused"
    assert reread(job) == job
    return "read"


def reread(job):
    return gl.Job(**parse_keys(job.to_toml().encode(), "job"))


@pytest.mark.parametrize("name", ["every_key", "every_key_forces"])
def test_any_keys_give_a_job_or_an_input_error(name):
    rng, keys = random.Random(1), keys_of(name)
    seen = Counter(outcome(lambda: gl.Job(**spoiled(rng, keys))) for _ in range(800))
    assert min(seen["read"], seen["refused"]) > 10


def test_any_bytes_give_a_job_or_an_input_error():
    rng, source = random.Random(2), (HERE / "every_key.toml").read_text(encoding="utf-8")

    def load():
        data = bytearray(source.encode(rng.choice(["utf-8"] * 5 + ["utf-8-sig", "utf-16", "utf-32"])))
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(data))
            noise = rng.choice([rng.randbytes(rng.randint(0, 3)), bytes([rng.choice(b"\"'[]{}=.,\\\n#09")])])
            data[start : start + rng.choice([0, 1, 1, 30, 5000])] = noise
        return gl.Job(**parse_keys(bytes(data), "job"))

    seen = Counter(outcome(load) for _ in range(1000))
    assert min(seen["read"], seen["refused"]) > 10


def random_job(rng, system):
    def amount(low, high, units):
        unit, size = rng.choice(list(units.items()))
        return f"{rng.uniform(low, high) / size:.{rng.choice([3, 5, 17])}g} {unit}"

    def length(low, high):
        return amount(low, high, {"mm": 1, "m": 1000, "in": 25.4, "ft": 304.8})

    def plate(width, thickness):
        if rng.random() < 0.5:
            return f"{length(width, 1.5 * width)} x {length(thickness, 2 * thickness)}"
        return f"{width} x {thickness}" if system == "SI" else f"{width // 25} x {round(thickness / 1.6)}/16"

    def force():
        return amount(-1e5, 9e5, {"kN": 1e3, "kip": 4448, "tf": 9807})

    def some(**keys):
        return {key: value for key, value in keys.items() if rng.random() < 0.5}

    kinds = ["dead", "live", "wind", "factored"]
    keys = some(
        title="".join(rng.choices(TITLES, k=5)),
        display_units=rng.choice(["SI", "US"]),
        web_steel={"fy": amount(240, 350, {"MPa": 1, "ksi": 6.9}), "fu": "70 ksi"},
        supports=some(
            stiffener=plate(150, 16), left=some(bearing=length(0, 300), stiffener="none"), right={}
        ),
        welds=some(flange=length(5, 12), site=True),
        options=some(tension_field=True, deflection_limit=rng.uniform(200, 500), moment_factor=1),
        longitudinal_stiffeners=[{"size": plate(100, 10), "level": rng.uniform(0.1, 0.5)}],
    )
    keys |= {"units": system, "steel": "E250", "section": {"web": plate(1200, 8), "flanges": plate(400, 25)}}
    spaced = {"size": plate(100, 10), "spacing": length(1500, 5000)}
    if rng.random() < 0.25:
        moment = amount(-3e9, 3e9, {"kNm": 1e6, "kip-ft": 1.356e6})
        forces = [{"moment": moment, "shear": force()} | some(reaction=force(), name=rng.choice(TITLES))]
        braces = {"bracing": length(2000, 6000), "bottom_bracing": length(2000, 6000)}
        return gl.Job(**keys, **braces, forces=forces, **some(stiffeners=[spaced]))
    udl = {"kind": rng.choice(kinds), "udl": amount(-20, 60, {"kN/m": 1, "klf": 14.6})}
    point = {"kind": rng.choice(kinds), "point": force(), "at": length(0, 1e4)} | some(
        case=rng.choice(TITLES)
    )
    keys |= some(
        bracing=rng.choice(["continuous", length(2000, 6000), [length(0, 1e4), length(0, 1e4)]]),
        self_weight=rng.choice([False, "1 kN/m", "0.3 klf"]),
        stiffeners=[
            spaced | some(to=length(6000, 1e4), sides=1),
            {"size": plate(120, 12), "at": length(99, 999)},
        ],
    )
    return gl.Job(**keys, span=length(11e3, 3e4), loads=[udl | some(to=length(5000, 1e4)), point])


@pytest.mark.parametrize("system", ["SI", "US"])
def test_a_job_written_and_read_again_is_the_same(system):
    rng = random.Random(3)
    for _ in range(100):
        first = random_job(rng, system)
        second = reread(first)
        assert (second, second.title, second.to_toml()) == (first, first.title, first.to_toml())
        assert gl.check(second).to_dict() == gl.check(first).to_dict()
        # With every unit spelled out, the job's units no longer change a value.
        flipped = second.replace(units="US" if system == "SI" else "SI")
        assert flipped.replace(units=system) == first
