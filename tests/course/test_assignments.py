"""Setting an assignment: the roster, the problems, and the folder."""

import csv
import json
import shutil
import sys
from unittest.mock import Mock

import nbformat
import pytest
from nbclient import NotebookClient
from openpyxl import Workbook
from pypdf import PdfReader

import girderlib as gl
from girderlib import cli
from girderlib.course.assignments import handouts, problems, setting, statement
from girderlib.course.assignments.roster import Student, read_roster
from girderlib.course.assignments.setting import set_assignment
from girderlib.course.assignments.store import open_assignment

ODD = Student("../é/1", "=1+1 *b* $x$ <i> ' \" \\ #eval")
CLASS = [Student("007", "Student One"), ODD]


def roster(tmp_path, content):
    (path := tmp_path / "roster.csv").write_text(content, "utf-8")
    return read_roster(path)[0]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.*")}


def key(folder):
    return list(csv.DictReader((folder / "teacher/key.csv").read_text("utf-8-sig").splitlines()))


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    set_assignment(CLASS, folder := tmp_path_factory.mktemp("set") / "class", seed=3)
    return folder


@pytest.fixture
def folder(original, tmp_path, monkeypatch):
    """A copy to run into again. Records are slow to print, and `original` has real ones."""
    monkeypatch.setattr(setting.api, "record_bytes", lambda result, ending: b"a record")
    monkeypatch.setattr(setting, "each", map)
    return shutil.copytree(original, tmp_path / "class")


@pytest.mark.parametrize(
    "content",
    [
        "id,name\n007,Given Family",
        "Student;Roll No.\nGiven Family;007",
        "Class list\nSurname,First Name,ID number,Email\nFamily,Given,007,x",
        "Student ID,Name,Surname\n007,Given,Family",
        "Student ID,Name,First name\n007,Family,Given",
        "Reg. no,Full name,First name,Last name\n007,Given Family,Given,Family",
    ],
)
def test_usual_headings(tmp_path, content):
    assert roster(tmp_path, content) == [("007", "Given Family")]


def test_a_workbook_keeps_ids_as_they_show(tmp_path):
    book = Workbook()
    for row in (["ID"], ["007"], [20240012345]):
        book.active.append(row)
    book.save(tmp_path / "roster.xlsx")
    assert read_roster(tmp_path / "roster.xlsx")[0] == [("007", ""), ("20240012345", "")]


def test_bad_rows_are_all_refused_by_number(tmp_path):
    with pytest.raises(gl.InputError) as refused:
        roster(tmp_path, "id,name\na1,One\n,Two\nA1,Three\nb,Fo\x1bur\nc," + "x" * 101 + "\n-,\n2.02E+11,")
    assert [fault.field[:5] for fault in refused.value.faults] == [f"row {n}" for n in range(3, 9)]
    assert "row 2 too" in refused.value.faults[1].message
    with pytest.raises(gl.InputError, match="lists 0 students"):
        roster(tmp_path, "id,name\n")


def test_a_problem_depends_on_the_seed_and_the_id_alone():
    problem = problems.drawn(0, "007", "IS 800")
    assert (problem.span, problem.steel, problem.design.max_depth) == (19_500, "E350", 1200)
    assert statement.loads(problem) == [
        ["Uniform, over the whole span", "29 kN/m", "22 kN/m"],
        ["Cross-beam at 3.5 m", "90 kN", "280 kN"],
        ["Cross-beam at 12 m", "60 kN", "150 kN"],
    ]
    assert problems.drawn(1, "007", "IS 800").loads != problem.loads


def test_a_large_class_has_no_two_alike_and_no_starter_passes():
    drawn = [problems.drawn(0, str(number), "IS 800") for number in range(200)]
    assert len({job.loads for job in drawn}) == 200
    assert {job.steel for job in drawn} == {"E250", "E300", "E350"}
    shortest = sorted(drawn, key=lambda job: job.span)[:8]
    assert not any(gl.check(job.replace(**handouts.placeholders(job))).ok for job in shortest)


@pytest.mark.parametrize(("typed", "load"), [("en1993", "kN/m"), ("AISC 360", "kip/ft")])
def test_other_codes(typed, load):
    problem, solution = problems.solvable(0, "007", problems.designing_code(typed))
    assert gl.check(solution).ok
    assert load in str(statement.statement(problem, CLASS[0], "007.toml"))


@pytest.mark.parametrize("code", ["IS 800", "EN 1993", "AISC 360"])
def test_the_statement_names_the_loads_that_deflection_is_checked_under(code):
    problem = problems.drawn(0, "007", code)
    girder = problem.replace(**handouts.placeholders(problem))
    live = girder.replace(loads=[load for load in girder.to_dict()["loads"] if load["kind"] == "live"])
    sags = {each.demand for job in (girder, live) for each in gl.check(job).checks if each.id == "deflection"}
    assert ("under live load" in str(statement.statement(problem, CLASS[0], ""))) == (len(sags) == 1)


def test_a_code_that_cannot_design_is_refused(tmp_path):
    with pytest.raises(gl.InputError, match="cannot design"):
        set_assignment(CLASS, tmp_path / "out", code="JNR 1970")
    assert not (tmp_path / "out").exists()


def test_a_problem_with_no_design_is_drawn_again(monkeypatch):
    monkeypatch.setattr(problems.api, "design", Mock(side_effect=[gl.NoDesign(), Mock()]))
    problem, _ = problems.solvable(0, "007", "IS 800")
    assert problem == problems.drawn(0, "007", "IS 800", 1) != problems.drawn(0, "007", "IS 800")


def test_the_key_agrees_with_the_solutions_and_students_get_none_of_it(original):
    assert list(original.parent.iterdir()) == [original]
    assert sorted(contents(original / "students")) == [
        f"{stem}/{stem}.{ending}" for stem in ("007", "é-1") for ending in ("ipynb", "pdf", "toml")
    ]
    for row in key(original):
        stem = row["Folder"]
        result = gl.check(gl.load(original / f"teacher/solutions/{stem}.toml"))
        assert result.ok and result.mass_kg == pytest.approx(float(row["Optimum mass (kg)"]), abs=0.05)
        assert "PASS" in PdfReader(original / f"teacher/solutions/{stem}.pdf").pages[0].extract_text()
        given = original / "students" / stem / stem
        (page,) = PdfReader(f"{given}.pdf").pages
        handed = page.extract_text() + "".join(
            given.with_suffix(e).read_text("utf-8") for e in (".toml", ".ipynb")
        )
        assert row["Span"] in page.extract_text()
        assert row["Web"] not in handed and row["Flanges"] not in handed


def test_a_name_stays_text(original):
    given = original / "students/é-1/é-1"
    assert gl.load(f"{given}.toml").author == ODD.name
    assert "=1+1 *b* $x$ <i>" in PdfReader(f"{given}.pdf").pages[0].extract_text()
    assert key(original)[1]["Name"] == f"'{ODD.name}"
    prose = nbformat.read(f"{given}.ipynb", 4).cells[1].source
    assert "=1+1" in prose and not any(markup in prose for markup in ("*b*", "$x$", "<i>"))


def test_the_notebook_runs_as_given_and_saves_the_file_to_hand_in(original, tmp_path):
    notebook = nbformat.read(original / "students/é-1/é-1.ipynb", 4)
    nbformat.validate(notebook)
    NotebookClient(notebook, resources={"metadata": {"path": str(tmp_path)}}).execute()
    _, working, checked, _ = (cell.outputs for cell in notebook.cells if cell.cell_type == "code")
    assert "w_{u}" in working[0].data["text/latex"]
    assert checked[0].text.startswith("FAIL. ")
    assert gl.load(tmp_path / "é-1-girder.toml") == gl.load(original / "students/é-1/é-1.toml")


def test_a_late_student_is_added_and_nothing_is_lost(folder):
    (folder / "students/007/007.toml").write_text("my work")
    with (folder / "teacher/key.csv").open("a") as file:
        file.write("my note\n")
    before, late = contents(folder), Student("É 1")
    (folder / "students/007/007.pdf").unlink()
    _, added, warnings = set_assignment([late, CLASS[0]], folder)
    after = contents(folder)
    assert added == 1 and len(warnings) == 1
    assert after["teacher/key-old-1.csv"] == before["teacher/key.csv"]
    changed = {name for name in before if before[name] != after[name]}
    assert changed - {"students/007/007.pdf"} == {"teacher/index.json", "teacher/key.csv"}
    assert [row["Folder"] for row in key(folder)] == ["007", "é-1", "É-1_2"]
    assert gl.load(folder / "teacher/problems/É-1_2.toml") == problems.drawn(3, late.id, "IS 800")


@pytest.mark.parametrize("other", [{"seed": 0}, {"code": "EN 1993"}])
def test_another_seed_or_code_is_refused(folder, original, other):
    with pytest.raises(gl.InputError, match="use a new folder"):
        set_assignment([Student("9")], folder, **other)
    assert contents(folder) == contents(original)


def test_a_lost_or_newer_index_is_refused(folder):
    index = folder / "teacher/index.json"
    keys = json.loads(index.read_bytes())
    astray = [keys["students"][0] | {"stem": "../x"}]
    for changed, words in (({"format": 2}, "upgrade"), ({"students": astray}, "damaged")):
        index.write_text(json.dumps(keys | changed))
        with pytest.raises(gl.InputError, match=words):
            open_assignment(folder)
    index.unlink()
    with pytest.raises(gl.InputError, match="no teacher"):
        set_assignment(CLASS, folder)


def test_an_interrupted_run_goes_on_where_it_stopped(folder, monkeypatch):
    def stop(share):
        raise KeyboardInterrupt

    late = [Student("8"), Student("9")]
    monkeypatch.setattr(
        problems.api, "design", lambda job: Mock(job=job.replace(**handouts.placeholders(job)))
    )
    with pytest.raises(KeyboardInterrupt):
        set_assignment(late, folder, progress=stop)
    assert [entry.id for entry in open_assignment(folder).entries][2:] == ["8"]
    assert set_assignment(late, folder)[1:] == (1, [])
    assert len(key(folder)) == 4


def test_the_teacher_is_warned_by_student(folder, monkeypatch):
    drawn = problems.drawn
    monkeypatch.setattr(problems, "drawn", lambda seed, id_, code, attempt: drawn(seed, "007", code))
    renamed, letters, twins = set_assignment([Student("007", "New"), Student("8", "\U0010fffd")], folder)[2][
        :3
    ]
    assert "007 (Student One) is now New" in renamed
    assert letters.startswith("8 ") and "U+10FFFD" in letters
    assert "007 (New) and 8" in twins and "same problem" in twins


def test_the_command_writes_nothing_for_a_bad_roster(folder, monkeypatch, capsys):
    def run(ids):
        (folder / "r.csv").write_text(f"id\n{ids}")
        monkeypatch.setattr(
            sys, "argv", ["girderlib", "assignment", str(folder / "r.csv"), "-o", str(folder)]
        )
        with pytest.raises(SystemExit) as stopped:
            cli.main()
        return stopped.value.code, "".join(capsys.readouterr())

    code, said = run("1\n2\n2")
    assert (code, said[:12], len(open_assignment(folder).entries)) == (2, "Error: row 4", 2)
    code, said = run("007")
    assert code == 0 and "IS 800 with seed 3: 0 new, 2 in all" in said
