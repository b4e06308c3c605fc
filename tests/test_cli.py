import json

import pytest

from girderlib.files import examples


def test_a_new_job_passes_and_is_never_overwritten(command, tmp_path):
    assert command("new", "g.toml")[0] == 0
    code, out, _ = command("check", "g.toml")
    assert code == 0
    assert "PASS" in out and "Not checked: fatigue" in out
    (tmp_path / "g.toml").write_text("mine")
    assert command("new", "g.toml")[0] == 2
    assert (tmp_path / "g.toml").read_text() == "mine"


def test_json_is_all_that_is_printed(command, tmp_path):
    code, out, err = command("check", examples.path("point-loads-as-printed"), "--json", "--record", "r.html")
    result = json.loads(out)
    assert (code, err, result["ok"], result["governing"]) == (1, "", False, "web_buckling")
    assert list(result) == [
        "format",
        "title",
        "code",
        "ok",
        "mass_kg",
        "governing",
        "checks",
        "not_checked",
        "warnings",
    ]
    assert {"id", "kind", "title", "clause", "demand", "capacity", "unit", "ratio", "ok", "x"} <= set(
        result["checks"][0]
    )
    assert [check["ratio"] for check in result["checks"] if check["id"] == "support_stiffener"] == [
        None,
        None,
    ]
    assert (tmp_path / "r.html").read_text("utf-8").startswith("<!doctype html>")


def test_bad_input_names_every_fault_and_leaves_the_record_alone(command, tmp_path):
    job = (
        examples.path(examples.FIRST)
        .read_text()
        .replace('"20 m"', '"20 kN"')
        .replace("flanges =", "flange =")
    )
    (tmp_path / "g.toml").write_text(job)
    (tmp_path / "r.pdf").write_text("old")
    code, out, err = command("check", "g.toml", "--record", "r.pdf")
    assert (code, out) == (2, "")
    assert 'span: "20 kN" is not a length' in err and 'did you mean "flanges"' in err
    assert (tmp_path / "r.pdf").read_text() == "old"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", "absent.toml"], "cannot be read"),
        (["check", "."], "cannot be read"),
        (["check", examples.path(examples.FIRST), "--record", "r.docx"], ".pdf, .html or .ipynb"),
        (["check", examples.path(examples.FIRST), "--record", "absent/r.html"], "cannot be written"),
        (["new", "g.toml", "--example", "tension"], "is not known"),
    ],
)
def test_a_bad_command_gets_a_line_and_no_file(command, tmp_path, arguments, words):
    code, _, err = command(*arguments)
    assert code == 2
    assert words in err and len(err.splitlines()) == 1
    assert list(tmp_path.iterdir()) == []


def test_a_title_is_not_terminal_markup(command, tmp_path):
    job = examples.path(examples.FIRST).read_text().replace("Unstiffened web,", "[/b] [red]:smile:")
    (tmp_path / "g.toml").write_text(job)
    assert "[/b] [red]:smile:" in command("check", "g.toml")[1]


def test_a_file_for_another_command_is_sent_there(command):
    for name, wrong, right in (("s.xlsx", "check", "schedule"), ("g.toml", "schedule", "check")):
        command("new", name)
        code, _, err = command(wrong, name)
        assert code == 2 and f"use girderlib {right}" in err


def test_a_design_whose_record_cannot_be_written_leaves_the_job(command, tmp_path):
    problem = (
        'span = "8 m"\nsteel = "E250"\nbracing = "continuous"\nloads = [{kind = "live", udl = "20 kN/m"}]\n'
    )
    (tmp_path / "g.toml").write_text(problem)
    assert command("design", "g.toml", "-o", "g.toml", "--record", "nowhere/r.html")[0] == 2
    assert (tmp_path / "g.toml").read_text() == problem
