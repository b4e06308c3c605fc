"""Marking, against a format 1 folder written out here, which every later release must read."""

import json
import sys
import tomllib

import pytest
from openpyxl import load_workbook

import girderlib as gl
from girderlib import cli
from girderlib.course.assignments.handouts import placeholders
from girderlib.course.assignments.marking import mark_all
from girderlib.course.assignments.rules import verdict
from girderlib.course.assignments.store import open_assignment

INDEX = """{"format": 1, "seed": 0, "code": "IS 800", "students": [
  {"id": "007", "name": "Given Family", "stem": "007", "optimum_kg": 7000.0},
  {"id": "CE/7", "name": "=学生", "stem": "CE-7", "optimum_kg": 9000.0}]}"""
PROBLEM = """format = 1
project = "Student 007"
code = "IS 800"
span = "18 m"
steel = "E250"
bracing = ["6 m", "12 m"]
loads = [
  { kind = "dead", udl = "20 kN/m" },
  { kind = "live", udl = "25 kN/m" },
  { kind = "live", point = "200 kN", at = "6 m", bearing = "200 mm" },
]
supports = { bearing = "300 mm", end_projection = "200 mm", twist_held = true }
design = { max_depth = "1500 mm", min_web_thickness = "8 mm" }
"""
SET = gl.Job(**tomllib.loads(PROBLEM))
GOOD = SET.replace(
    section={"web": "1400 x 12", "flanges": "600 x 28"},
    supports={"stiffener": "180 x 16"},
    stiffeners=[{"size": "120 x 10", "spacing": "2 m"}],
    welds={"flange": "6 mm", "stiffener": "5 mm"},
)
GOOD_KG = 7850e-9 * (18_000 * (1400 * 12 + 2 * 600 * 28) + 1400 * (4 * 180 * 16 + 16 * 120 * 10))
WEAK = GOOD.replace(section={"flanges": "500 x 25"}, stiffeners=[{"size": "120 x 10", "at": ["6 m", "12 m"]}])


@pytest.fixture
def hand_in(tmp_path):
    """Takes files by name, and gives the marks of all that have been handed in."""
    (stored := tmp_path / "set/teacher/problems").mkdir(parents=True)
    (stored.parent / "index.json").write_text(INDEX, "utf-8")
    (stored / "007.toml").write_text(PROBLEM)
    (stored / "CE-7.toml").write_text(PROBLEM.replace("007", "CE/7"))

    def hand_in(files):
        for name, job in files.items():
            (path := tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_text(job if isinstance(job, str) else job.to_toml(), "utf-8")
        return mark_all(open_assignment(tmp_path / "set"), tmp_path / "in")

    return hand_in


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["girderlib", "mark", *arguments])
        with pytest.raises(SystemExit) as stopped:
            cli.main()
        return stopped.value.code, *capsys.readouterr()

    return run


def test_a_pass_is_weighed_against_the_stored_optimum(hand_in):
    first, second = hand_in({"a.toml": GOOD})
    assert (first.status, first.remarks, second.status) == ("pass", [], "missing")
    assert first.mass_kg == pytest.approx(GOOD_KG)
    assert first.over_optimum == pytest.approx(GOOD_KG / 7000)
    assert first.worst.ratio == gl.check(GOOD).governing.ratio


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"span": "17 m"}, "span (17 m, not 18 m)"),
        ({"loads": [{"kind": "dead", "udl": "1 kN/m"}]}, "loads"),
        ({"steel": "E450"}, "steel (E450, not E250)"),
        ({"web_steel": "E450"}, "web_steel"),
        ({"stiffener_steel": "E450"}, "stiffener_steel"),
        ({"code": "EN 1993", "steel": "S355"}, "code (EN 1993, not IS 800)"),
        ({"bracing": "continuous"}, "bracing"),
        ({"load_level": "bottom"}, "load_level"),
        ({"self_weight": False}, "self_weight (false, not true)"),
        ({"pattern_live": False}, "pattern_live"),
        ({"options": {"moment_factor": 3}}, "options.moment_factor"),
        ({"options": {"tension_field": True}}, "options.tension_field"),
        ({"supports": {"left": {"bearing": "900 mm"}}}, "supports.bearing"),
        ({"supports": {"end_post": {"size": "180 x 16", "distance": "1 m"}}}, "supports.end_post"),
        ({"welds": {"fu": "900 MPa"}}, "welds.fu"),
        ({"design": {"max_depth": "3 m"}}, "design.max_depth"),
    ],
)
def test_a_changed_condition_gains_nothing_and_is_named(hand_in, change, named):
    mark = hand_in({"a.toml": WEAK.replace(**change)})[0]
    assert (mark.status, mark.worst.ratio) == ("fail", gl.check(WEAK).governing.ratio)
    assert named in mark.remarks[0]


def test_given_forces_do_not_replace_the_loads(hand_in):
    forces = [{"moment": "1 kNm", "shear": "1 kN"}]
    girder = GOOD.replace(
        section={"flanges": "500 x 25"}, loads=None, forces=forces, span=None, bracing="continuous"
    )
    mark = hand_in({"a.toml": girder})[0]
    assert gl.check(girder).ok and mark.status == "fail"
    assert "span, bracing, loads, forces" in mark.remarks[0]


def test_the_same_problem_put_another_way_is_no_change(hand_in):
    keys = GOOD.to_dict()
    keys["loads"].reverse()
    keys["supports"] |= {"bearing": None, "left": {"bearing": "0.3 m"}, "right": {"bearing": "30 cm"}}
    keys |= {
        "design": None,
        "units": "US",
        "title": "Mine",
        "self_weight": True,
        "options": {"warping": "free"},
    }
    mark = hand_in({"a.toml": gl.Job(**keys)})[0]
    assert (mark.status, mark.remarks) == ("pass", [])
    assert mark.mass_kg == pytest.approx(GOOD_KG)


@pytest.mark.parametrize(
    ("web", "spacing", "rule", "ratio"),
    [("1450 x 12", "2 m", "max_depth", 1506 / 1500), ("1300 x 7.9", "0.75 m", "min_web_thickness", 8 / 7.9)],
)
def test_limits_are_enforced_even_if_deleted(hand_in, web, spacing, rule, ratio):
    girder = GOOD.replace(section={"web": web}, stiffeners=[{"size": "120 x 10", "spacing": spacing}])
    mark = hand_in({"a.toml": girder.replace(design=None)})[0]
    assert gl.check(girder).ok
    assert (mark.status, mark.worst.id, mark.worst.ratio) == ("fail", rule, pytest.approx(ratio))
    assert verdict(girder).startswith(f"FAIL. {mark.worst.title}")


def test_a_girder_that_does_not_fit_the_span_as_set_fails(hand_in):
    mark = hand_in({"a.toml": GOOD.replace(span="24 m")})[0]
    assert (mark.status, mark.worst) == ("fail", None)
    assert "off the span" in mark.remarks[1]


@pytest.mark.parametrize(
    ("web", "how"), [("1400 x 12", "within the stock"), ("1400 x 13", "by leaving the stock")]
)
def test_beating_the_optimum_is_said(hand_in, web, how):
    mark = hand_in({"a.toml": GOOD.replace(project="student ce/7", section={"web": web})})[1]
    assert mark.remarks == [f"Beats the optimum, {how}."]


@pytest.mark.parametrize(
    ("name", "owner"),
    [
        ("007-girder (7).TOML", "007"),
        ("Family Given_10078_assignsubmission_file_/girder.toml", "007"),
        ("familygiven_123_456_mine-1.toml.txt", "007"),
        ("Task 1_ce_7_attempt_2026-01-02_mine.toml", "CE/7"),
        ("学生/a.toml", "CE/7"),
        ("10078.toml", None),
        ("Given Family/CE-7.toml", None),
    ],
)
def test_a_file_with_no_id_is_matched_by_its_name_or_not_at_all(hand_in, name, owner):
    (mark,) = (each for each in hand_in({name: GOOD.replace(project=None)}) if each.files)
    assert (mark.entry and mark.entry.id, mark.status) == (owner, "pass" if owner else "unknown")


def test_the_id_inside_wins_and_the_disagreement_is_told(hand_in):
    first, second = hand_in({"CE-7.txt": GOOD})
    assert (first.status, second.status) == ("pass", "missing")
    assert "suggests CE/7" in first.remarks[0]


def test_each_bad_submission_is_reported_and_the_rest_are_marked(hand_in):
    files = {"a.toml": PROBLEM + "[section", "b.toml": GOOD.replace(project="Student CE/7"), "all.zip": "PK"}
    marks = hand_in(
        files | {"c.toml": GOOD.replace(project="Student 9"), "__MACOSX/007.toml": "", "x.txt": ""}
    )
    assert [(mark.status, *mark.files) for mark in marks] == [
        ("unreadable", "a.toml"),
        ("pass", "b.toml"),
        ("unknown", "all.zip"),
        ("unknown", "c.toml"),
    ]
    assert "not valid TOML at line 14" in marks[0].remarks[0]


def test_only_different_girders_are_duplicates(hand_in):
    assert hand_in({"007.ipynb": "{}"})[0].remarks == ["007.ipynb is not a job file."]
    assert "starter" in hand_in({"007.toml": SET.replace(**placeholders(SET))})[0].remarks[0]
    mark = hand_in({"a.toml": GOOD, "b.toml": GOOD, ".ipynb_checkpoints/a.toml": WEAK})[0]
    assert (mark.status, mark.files) == ("pass", ["a.toml", "b.toml"])
    mark = hand_in({"b.toml": WEAK})[0]
    assert (mark.status, mark.mass_kg) == ("duplicate", None)
    assert [remark[:12] for remark in mark.remarks[1:]] == ["a.toml: pass", "b.toml: fail"]


def test_the_command_and_its_exit_codes(hand_in, run, tmp_path):
    hand_in({"a.toml": GOOD})
    code, out, _ = run("set", "in", "-o", "marks.xlsx")
    assert code == 1 and "1 pass, 1 missing" in out
    _, first, second = load_workbook(tmp_path / "marks.xlsx").active.rows
    assert [cell.value for cell in first[:3]] == ["007", "Given Family", "pass"]
    assert (first[5].value, second[1].value, second[1].data_type) == (round(GOOD_KG, 1), "=学生", "s")

    hand_in({"b.toml": GOOD.replace(project="Student CE/7")})
    code, out, _ = run("set", ".", "--json")  # the stored problems in it are not submissions
    found = json.loads(out)
    assert (code, found["ok"], [mark["id"] for mark in found["marks"]]) == (0, True, ["007", "CE/7"])
    assert found["marks"][0]["governing"] == gl.check(GOOD).governing.id

    for arguments in (("in", "in"), ("set", "nowhere"), ("set", "in/a.toml"), ("set", "in", "-o", "m.pdf")):
        code, out, err = run(*arguments)
        assert (code, out, err[:6]) == (2, "", "Error:")
