"""A job in Python."""

import copy
import pickle
import subprocess
import sys
import tomllib

import forallpeople
import numpy as np
import pint
import pytest
from job_samples import FORCES, HERE, LIVE, faults, job

import girderlib as gl


def test_keys_and_names_ignore_case():
    shouted = gl.Job(
        SPAN="20 M",
        Code="is800:2007",
        Steel="e 250",
        Load_Level="Center",
        LOADS=[{"Kind": "LIVE", "UDL": "30 KN/M"}],
        Section={"WEB": "1820X16", "Flanges": "610×50"},
    )
    assert shouted == job(load_level="centre")


def test_pint_and_numpy_values():
    u = pint.UnitRegistry()
    given = job(
        span=2000 * u.cm,
        bracing=[5, 10] * u.m,
        pattern_live=np.False_,
        loads=[{"kind": "live", "udl": 30 * u.kN / u.m, "from_": 2 * u.m}],
        section={"web": (1.82 * u.m, 16 * u.mm), "flanges": np.array([610, 50])},
    )
    assert given == job(bracing=["5 m", "10 m"], pattern_live=False, loads=[LIVE | {"from": "2 m"}])
    assert "20 kilogram is not a length" in faults(span=20 * u.kg)["span"]


def test_forallpeople_values():
    m, newton = forallpeople.m, forallpeople.kg * forallpeople.m / forallpeople.s**2
    assert job(span=20 * m, loads=[{"kind": "live", "udl": 30e3 * newton / m}]) == job()
    assert "is not a length" in faults(span=20 * newton)["span"]


def test_tables_from_another_job_keep_their_size_in_other_units():
    first = gl.load(HERE / "every_key.toml")
    tables = ("web_steel", "loads", "section", "supports", "stiffeners", "welds", "options", "design")
    second = job(units="US", span="30 m", **{key: getattr(first, key) for key in tables})
    assert all(getattr(second, key) == getattr(first, key) for key in tables)
    assert second.replace(section={"web": job().section.web}).section.web == (1820, 16)
    assert "off the span" in faults(span="10 m", loads=first.loads)["loads[1].to"]


def test_a_job_cannot_be_changed():
    fixed = job()
    for table, key in ((fixed, "span"), (fixed.section, "web"), (fixed.options, "tension_field")):
        with pytest.raises(AttributeError, match="replace"):
            setattr(table, key, 1)
    fixed.to_dict()["loads"][0]["udl"] = "1 kN/m"
    assert fixed == job()


@pytest.mark.parametrize("name", ["every_key", "every_key_forces"])
def test_copies_are_the_same_job(name):
    first = gl.load(HERE / f"{name}.toml")
    for second in (pickle.loads(pickle.dumps(first)), copy.deepcopy(first), gl.Job(**first.to_dict())):
        assert (second, hash(second), second.to_toml()) == (first, hash(first), first.to_toml())


def test_a_pickled_job_works_in_another_process():
    program = "import pickle, sys; print(pickle.load(sys.stdin.buffer).replace(span='21 m').span)"
    done = subprocess.run([sys.executable, "-c", program], input=pickle.dumps(job()), capture_output=True)
    assert done.stdout.strip() == b"21000.0", done.stderr


def test_replace_merges_tables_and_removes_keys():
    first = job(bracing="5 m")
    second = first.replace(Section={"WEB": "1820 x 12"}, bracing=None)
    assert (second.section.web, second.section.flanges, second.bracing) == ((1820, 12), (610, 50), "ends")
    assert first == job(bracing="5 m")
    with pytest.raises(gl.InputError, match="span: is given twice"):
        first.replace(span="30 m", Span="40 m")


def test_jobs_are_equal_only_when_they_say_the_same():
    assert job(self_weight=True, options={"tension_field": False}) == job()
    assert job(self_weight="1 kN/m") != job()  # in Python, 1.0 == True
    assert job(options={"tension_field": True}) != job()


def test_a_saved_job_spells_out_units_and_positions():
    spaced = job(stiffeners=[{"size": "100x10", "spacing": "6 m"}], welds={"flange": 8})
    saved = tomllib.loads(spaced.to_toml())
    assert saved["stiffeners"] == [{"size": "100 x 10 mm", "at": ["5 m", "10 m", "15 m"]}]
    assert (saved["format"], saved["code"], saved["welds"]) == (1, "IS 800", {"flange": "8 mm"})


def test_switches_that_cannot_touch_given_forces_change_nothing():
    switched = job(**FORCES, self_weight=False, pattern_live=False)
    assert gl.check(switched).to_dict()["checks"] == gl.check(job(**FORCES)).to_dict()["checks"]
