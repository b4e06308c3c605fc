"""Bad input is refused with its field, its value and a remedy."""

import datetime

import pytest
from job_samples import FORCES, LIVE, SECTION, faults, job

import girderlib as gl

POINT = {"kind": "dead", "point": "100 kN"}
FLAT = {"size": "100 x 10"}
POST = {"size": "200 x 16", "distance": "300 mm"}
CASES = [
    ({"span": None}, "span", 'is missing; add it, as in span = "20 m"'),
    ({"steel": None}, "steel", 'as in steel = "E250"'),
    ({"span": 20}, "span", '20 has no unit; write "20 m" or "20 mm"'),
    ({"span": "20 kN"}, "span", '"20 kN" is not a length; use m or ft'),
    ({"span": "-20 m"}, "span", '"-20 m" is negative; give a value from 0.5 m'),
    ({"span": "1,500 mm"}, "span", "could be 1500 or 1.500"),
    ({"span": float("nan")}, "span", "nan is not a finite number"),
    ({"span": 10**5000}, "span", "a huge number"),
    ({"span": datetime.date(2024, 5, 1)}, "span", "2024-05-01 is not a length"),
    ({"SPAN": "30 m"}, "span", "is given twice"),
    ({"format": 2}, "format", "2 is newer than this girderlib"),
    ({"format": "2"}, "format", "upgrade girderlib"),
    ({"format": True}, "format", "write format = 1"),
    ({"code": "IS 880"}, "code", 'did you mean "IS 800"?'),
    ({"title": "a\0b"}, "title", "control character"),
    ({"bracng": "5 m"}, "bracng", 'did you mean "bracing"?'),
    ({"bracing": True}, "bracing", 'true is not known; use "continuous"'),
    ({"bracing": ["5 m", "25 m"]}, "bracing", 'holds "25 m", which is off the span'),
    ({"self_weight": "auto"}, "self_weight", "use true, false, or a weight"),
    ({"spans": ["10 m"]}, "spans", "is not covered"),
    ({"overhang": "1 m"}, "overhang", "is not covered"),
    ({"Segments": [{}]}, "segments", "is not covered"),
    ({"tension_field": True}, "tension_field", "it belongs under [options]"),
    ({"section": SECTION | {"bracing": "5 m"}}, "section.bracing", "at the top of the file"),
    ({"steel": {"fy": "400 MPa", "fu": "300 MPa"}}, "steel.fu", "300 MPa is below fy, 400 MPa"),
    ({"loads": LIVE}, "loads", "[[loads]], in double brackets"),
    ({"loads": ["30 kN/m"]}, "loads[1]", '"30 kN/m" is not a table'),
    ({"loads": [LIVE, LIVE | {"udl": "3 kN"}]}, "loads[2].udl", "is not a force per length"),
    ({"loads": [POINT | {"at": "25 m"}]}, "loads[1].at", '"25 m" is off the span'),
    ({"loads": [POINT]}, "loads[1].at", "is missing"),
    ({"loads": [LIVE | {"at": "5 m"}]}, "loads[1].at", "goes only with point"),
    ({"loads": [LIVE | {"from": "8 m", "to": "3 m"}]}, "loads[1].to", "no length from 8 m to 3 m"),
    ({"loads": [LIVE | {"start": "8 m"}]}, "loads[1].start", 'did you mean "from"?'),
    ({"loads": [LIVE | {"end": "8 m"}]}, "loads[1].end", 'did you mean "to"?'),
    ({"loads": [LIVE | {"case": n} for n in range(9)]}, "loads", "more than 8 load cases"),
    ({"section": [SECTION]}, "section", "single brackets"),
    ({"section": SECTION | {"web": "-1820 x 16"}}, "section.web", "give a positive width"),
    ({"section": SECTION | {"web": "16 x 1820"}}, "section.web", "give the width or depth first"),
    ({"section": {"web": "900 x 160", "flanges": "150 x 50"}}, "section.flanges", "widen the flange"),
    ({"section": {"web": "900 x 8", "top_flange": "200 x 20"}}, "section.bottom_flange", "is missing"),
    ({"units": "US", "section": SECTION | {"flanges": "24 x 2"}}, "section.web", "reads as 1820 in by 16 in"),
    ({"supports": {"left": {"end_post": POST}}}, "supports.stiffener", "is missing at the left end"),
    ({"stiffeners": [FLAT | {"at": "20 m"}]}, "stiffeners[1].at", "under [supports]"),
    ({"stiffeners": [FLAT | {"at": "3 mm"}]}, "stiffeners", "stand on a support"),
    ({"stiffeners": [FLAT | {"at": ["2 m", "2 m"]}]}, "stiffeners[1].at", "two stiffeners at 2 m"),
    ({"stiffeners": [FLAT | {"spacing": "2 m", "end": "8 m"}]}, "stiffeners[1].end", '"to"'),
    ({"stiffeners": [FLAT | {"spacing": "2 m"}, FLAT | {"at": "2005 mm"}]}, "stiffeners", "overlap at 2 m"),
    ({"longitudinal_stiffeners": [FLAT | {"level": 0.2}] * 2}, "longitudinal_stiffeners", "level 0.2"),
    ({"diagonal_stiffeners": [FLAT | {"at": "20 m"}]}, "diagonal_stiffeners", "inside the panel"),
    ({"diagonal_stiffeners": [FLAT | {"at": ["1 m", "2 m"]}]}, "diagonal_stiffeners", "share a panel"),
    ({"welds": {"flange_run": "80 mm"}}, "welds.flange_run", "goes only with flange_gap"),
    ({"options": {"tension": True}}, "options.tension", 'did you mean "tension_field"?'),
    (FORCES | {"span": "9 m", "loads": [LIVE]}, "forces", "cannot stand beside loads"),
    (FORCES | {"bracing": None}, "bracing", "effective length of the top flange"),
    (FORCES | {"forces": [{"moment": "-9 kNm", "shear": 0}]}, "bottom_bracing", "of the bottom flange"),
    (FORCES | {"self_weight": "1 kN/m"}, "self_weight", "is never added to [[forces]]"),
    (FORCES | {"stiffeners": [FLAT]}, "stiffeners[1].spacing", "is missing"),
    (FORCES | {"stiffeners": [FLAT | {"at": "2 m"}]}, "stiffeners[1].at", "give only a spacing"),
]


@pytest.mark.parametrize(("keys", "field", "words"), CASES, ids=[case[1] for case in CASES])
def test_one_mistake_gives_one_fault(keys, field, words):
    found = faults(**keys)
    assert list(found) == [field]
    assert words in found[field]


def test_faults_between_values_come_with_all_the_others():
    found = faults(
        title=[],
        colour="red",
        steel={"fy": "400 MPa", "fu": "300 MPa", "E": 1},
        loads=[{"kind": "lve", "udl": "3 kN/m", "from": "8 m", "to": "3 m"}],
        section={"web": "1820 x 160", "top_flange": "150 x 50", "bottom_flange": "wide"},
        supports={"bearing": 200, "end_post": POST},
        stiffeners=[FLAT | {"at": "2 m"}] * 2,
        diagonal_stiffeners=[FLAT | {"at": "2 m"}],
    )
    assert set(found) == {
        *("title", "colour", "steel.E", "steel.fu", "loads[1].kind", "loads[1].to"),
        *("section.top_flange", "section.bottom_flange", "supports.bearing", "supports.stiffener"),
        *("stiffeners", "diagonal_stiffeners"),
    }
    assert set(faults(**FORCES | {"bracing": None, "steel": "oak"})) == {"bracing", "steel"}


def test_a_spacing_does_not_hide_two_listed_stiffeners():
    groups = [FLAT | {"at": "2 m"}, {"size": "100 x 12", "spacing": "2 m"}, {"size": "100 x 14", "at": "2 m"}]
    assert "overlap at 2 m" in faults(stiffeners=groups)["stiffeners"]


def test_a_job_without_a_section_loads_but_cannot_be_checked():
    unsized = job(section=None)
    with pytest.raises(gl.InputError, match=r"section.web: is missing; add it under \[section\]"):
        gl.check(unsized)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"loads": [LIVE] * 1001}, "more than 1000"),
        ({"loads": [LIVE] * 40_000}, "more than 1000"),
        ({"stiffeners": [FLAT | {"spacing": "0.001 mm"}]}, "out of range"),
        ({"bracing": "0.001 mm"}, "out of range"),
        ({"span": "400 m", "bracing": "10 mm"}, "more than 2000"),
        ({"stiffeners": [FLAT | {"spacing": "10 mm"}] * 2000}, "more than 2000"),
        ({"stiffeners": [FLAT | {"at": ["1 m"] * 2000}] * 70}, "more than 2000"),
        ({f"key{n}": 1 for n in range(80_000)}, "is not a key"),
    ],
)
def test_limits_are_refused(keys, words):
    assert all(words in message for message in faults(**keys).values())


def test_the_limits_themselves_are_allowed():
    stiffeners = [FLAT | {"at": [f"{20 * n} mm" for n in range(1, 2001)]}]
    large = job(span="50 m", loads=[LIVE] * 1000, stiffeners=stiffeners)
    assert (len(large.loads), len(large.stiffeners[0].at)) == (1000, 2000)
