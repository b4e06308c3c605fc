"""`girderlib design`, and the job file that it completes."""

import json
from pathlib import Path

import pytest

import girderlib as gl

TOP = '# Bay 4\nspan = "12 m"  # as surveyed\nsteel = "E250"\nbracing = "continuous"\n'
LOADS = '\n[[loads]]\nkind = "live"\nudl = "90 kN/m"\n'
POINT = '\n[[loads]]\nkind = "live"\npoint = "900 kN"\nat = "5 m"\n'
FILES = {
    "plain": TOP + LOADS,
    "no last newline": TOP + LOADS + "# the end",
    "tables": TOP + '[section]\nweb = "1200 x 8"\n\n# On pads\n[supports]\nbearing = "100 mm"\n' + LOADS,
    "inline": TOP + 'section = { web = "1200 x 8" }\nsupports = {bearing = "100 mm"}\nwelds = {}\n' + LOADS,
    "dotted": TOP
    + 'section.web = "1200 x 8"\nsupports.left.stiffener = "140 x 16"\nwelds.site = true\n'
    + LOADS,
    "capitals": TOP + '[Section]\nWEB = "1200 x 8"\n[SUPPORTS.Right]\nStiffener = "140 x 16"\n' + LOADS,
    "stiffeners": TOP + '[[Stiffeners]]\nsize = "100 x 10"  # in the yard\nspacing = "2 m"\n' + LOADS + POINT,
    "inline stiffeners": TOP + 'stiffeners = [{ size = "100 x 10", spacing = "2 m" }]\n' + LOADS + POINT,
    "empty stiffeners": TOP + "stiffeners = []\n" + LOADS,
    "bom": "\ufeff" + TOP + LOADS,
    "crlf": (TOP + LOADS).replace("\n", "\r\n"),
}


@pytest.fixture
def run(command):
    def run(source, *arguments):
        Path("g.toml").write_bytes(source.encode())
        return command("design", "g.toml", *arguments)

    return run


@pytest.mark.parametrize("name", FILES)
def test_the_file_is_completed_in_place_and_keeps_its_comments(run, name):
    code, out, _ = run(FILES[name], "-o", "g.toml", "--json")
    assert code == 0
    job, written = gl.load("g.toml"), Path("g.toml").read_bytes().decode()
    assert job == gl.Job(**json.loads(out)["job"]) and gl.check(job).ok
    assert job.welds.flange
    lines = written.splitlines()
    assert all(line in lines for line in FILES[name].lstrip("\ufeff").splitlines() if "#" in line)
    assert written.count("\r\n") == (written.count("\n") if name == "crlf" else 0)


def test_a_file_with_curly_quotes_is_written_afresh_below_its_old_text(run):
    assert run(TOP.replace('"E250"', "“E250”") + LOADS, "-o", "out.toml", "--json")[0] == 0
    assert gl.check(gl.load("out.toml")).ok
    assert "as surveyed" in Path("out.toml").read_text(encoding="utf-8")


def test_the_terminal_shows_the_design_and_the_input_is_untouched(run):
    code, out, _ = run(FILES["plain"], "-o", "out.toml", "--record", "r.html")
    assert code == 0 and "PASS" in out and "Wrote out.toml" in out
    assert Path("g.toml").read_text() == FILES["plain"]
    assert "Trial section" in Path("r.html").read_text(encoding="utf-8")


def test_no_design_exits_1_and_writes_nothing(run):
    source = TOP + LOADS + '[section]\nweb = "300 x 6"\n'
    code, out, _ = run(source, "-o", "out.toml")
    assert code == 1 and "section.web" in out and not Path("out.toml").exists()
    code, out, _ = run(source, "--json")
    assert code == 1 and json.loads(out)["ok"] is False


@pytest.mark.parametrize(
    ("source", "arguments"),
    [
        ("span = 20", []),
        (FILES["plain"], ["-o", "out.pdf"]),
        (FILES["plain"] + '[design]\ndepth_step = "1 mm"\nwidth_step = "1 mm"\n', []),
    ],
)
def test_bad_input_exits_2(run, source, arguments):
    code, out, err = run(source, *arguments)
    assert (code, out) == (2, "") and err
