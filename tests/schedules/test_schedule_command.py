"""`girderlib schedule`, against the same girders written as jobs."""

import csv
import json
import random
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import girderlib as gl
from girderlib.schedules.columns import HOMES, RESULTS
from girderlib.schedules.reading import read_schedule
from girderlib.schedules.running import Run

HEADER = "title,Span (m),steel,bracing,dead (kN/m),live [kN/m],web,flanges,end_stiffener,Drawing\n"
GOOD = "Träger,20,E250,continuous,1.5,100,1820 x 16,610 x 50,250 x 18,007\n"
WEAK = "G2,20,E250,2.5 m,,105,1820 x 12,610 x 50,250 x 18,S-12\n"
CLEAN = HEADER + GOOD + WEAK
FIRST = gl.Job(
    title="Träger",
    span="20 m",
    steel="E250",
    bracing="continuous",
    loads=[{"kind": "dead", "udl": "1.5 kN/m"}, {"kind": "live", "udl": "100 kN/m"}],
    section={"web": "1820 x 16", "flanges": "610 x 50"},
    supports={"stiffener": "250 x 18"},
)
SECOND = FIRST.replace(
    title="G2", bracing="2.5 m", loads=[{"kind": "live", "udl": "105 kN/m"}], section={"web": "1820 x 12"}
)


@pytest.fixture
def run(command):
    def run(content, *arguments):
        if isinstance(content, list):
            book = openpyxl.Workbook()
            for row in content:
                book.active.append(row)
            book.save("s.xlsx")
            return command("schedule", "s.xlsx", *arguments)
        Path("s.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return command("schedule", "s.csv", *arguments)

    return run


def written(name):
    return list(csv.DictReader(Path(name).read_text("utf-8-sig").splitlines()))


FORMS = {
    **{each: CLEAN.encode(each) for each in ("utf-8", "utf-8-sig", "utf-16", "cp1252")},
    "crlf": CLEAN.replace("\n", "\r\n"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "letter case": HEADER.upper() + GOOD.replace("E250,continuous", "e250,CONTINUOUS") + WEAK,
    "spaces": CLEAN.replace(" ", "\xa0").replace(",", " \xa0, "),
    "title above": "Level 3 girders\n\n" + CLEAN,
    "units below": "title,span,steel,bracing,dead,live,web,flanges,end stiffener,Drawing\n"
    f",m,,,kN/m,kN/m,mm,mm,mm,\n{GOOD}{WEAK}",
    "units in cells": CLEAN.replace(" (m)", "").replace(",20,", ",20000 mm,"),
    "empty rows and columns": "\n" + "".join(f",{line},,\n,,,\n" for line in CLEAN.splitlines()),
    **{f"size {sign}": CLEAN.replace(" x ", sign) for sign in "xX*×"},
    "a dash for nothing": CLEAN.replace(",,", ",-,"),
    "no stiffeners in words": CLEAN.replace("Drawing", "stiffener")
    .replace("007", "None")
    .replace("S-12", "–"),
    "numbers as text": [line.split(",") for line in CLEAN.splitlines()],
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_results_of_the_jobs(run, form):
    code, out, err = run(FORMS[form], "--json")
    assert (code, err) == (1, "")
    assert json.loads(out) == [gl.check(FIRST).to_dict(), gl.check(SECOND).to_dict()]


def test_every_column_reaches_its_key():
    def cells(text):
        return dict(pair.strip().split("=") for pair in text.split(","))

    loaded = cells(
        """title=T, project=P, author=A, checker=C, units=US, code=is 800, span=60 ft, fy=36 ksi, fu=58 ksi,
        web_steel=E300, stiffener_steel=E350, load_level=bottom, pattern_live=no, bracing=10 ft,
        bottom_bracing=20 ft, self_weight=0.2 klf, dead=1 klf, live=2 klf, wind=-3 klf, web=60 x 3/8,
        top_flange=18 x 1, bottom_flange=16 x 1, end_stiffener=7 x 3/4, bearing=4 in, end_projection=5 in,
        rotation_held=yes, twist_held=TRUE, stiffener=5 x 1/2, spacing=6 ft, sides=1, flange_weld=5/16,
        stiffener_weld=1/4, tension_field=yes, deflection_limit=400, moment_factor=1.1, max_depth=70 in,
        intermediate_stiffeners=no, equal_spacing=yes"""
    )
    given = cells(
        "steel=E250, moment=9 kNm, shear=8 kN, reaction=7 kN, panel=inner, flanges=300x20, bracing=2 m"
    )
    assert {*loaded, *given} == set(HOMES)

    def job(cells):
        (entry,) = read_schedule(("s.csv", f"{','.join(cells)}\n{','.join(cells.values())}".encode())).entries
        return gl.Job(**entry.keys())

    same = "title project author checker units code span web_steel stiffener_steel load_level bracing bottom_bracing"
    assert job(loaded) == gl.Job(
        **{key: loaded[key] for key in same.split()},
        steel={"fy": "36 ksi", "fu": "58 ksi"},
        pattern_live=False,
        self_weight="0.2 klf",
        loads=[{"kind": kind, "udl": loaded[kind]} for kind in ("dead", "live", "wind")],
        section={"web": "60 x 3/8", "top_flange": "18 x 1", "bottom_flange": "16 x 1"},
        supports={
            "stiffener": "7 x 3/4",
            "bearing": "4 in",
            "end_projection": "5 in",
            "rotation_held": True,
            "twist_held": True,
        },
        stiffeners=[{"size": "5 x 1/2", "spacing": "6 ft", "sides": 1}],
        welds={"flange": "5/16", "stiffener": "1/4"},
        options={"tension_field": True, "deflection_limit": 400, "moment_factor": 1.1},
        design={"max_depth": "70 in", "intermediate_stiffeners": False, "equal_spacing": True},
    )
    assert job(given) == gl.Job(
        title="Row 2",
        steel="E250",
        bracing="2 m",
        forces=[{"moment": "9 kNm", "shear": "8 kN", "reaction": "7 kN", "panel": "inner"}],
        section={"flanges": "300 x 20"},
    )
    page = (Path(__file__).parents[2] / "docs" / "schedules.md").read_text("utf-8")
    assert [key for key in HOMES if f"`{key}`" not in page] == []


@pytest.mark.parametrize("name", ["s.xlsx", "s.csv"])
def test_the_template_passes(command, name):
    assert command("new", name)[0] == 0
    code, out, err = command("schedule", name)
    assert (code, err) == (0, "")
    assert "4 of 4 passing" in out and "(designed)" in out and "Not checked in any row: fatigue" in out


def test_a_row_with_no_section_is_designed_or_told_why_not(run):
    table = "span,steel,bracing,live,pattern_live,intermediate_stiffeners,max_depth\n" + "".join(
        f"20 m,E250,continuous,105 kN/m,no,no,{depth}\n" for depth in ("", "0.3 m")
    )
    code, out, _ = run(table, "--json", "-o", "out.csv")
    designed, impossible = json.loads(out)
    assert code == 1
    assert designed["mass_kg"] == pytest.approx(10538.1, abs=0.1) and gl.check(gl.Job(**designed["job"])).ok
    assert not impossible["ok"] and "max_depth" in impossible["error"]
    assert [(row["Verdict"], row["Designed"]) for row in written("out.csv")] == [
        ("pass", "yes"),
        ("NO DESIGN", ""),
    ]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (",20,", ",twenty,", 'row 2, column B, "Span (m)": "twenty" cannot be read'),
        (",20,", ",,", 'row 2, column B, "Span (m)": is missing; add it, as in "20 m"'),
        (",100,", ",100 kN,", 'row 2, column F, "live [kN/m]": "100 kN" is not a'),
        (",1.5,100,", ",,#REF!,", 'row 2, column F, "live [kN/m]": holds the error #REF!'),
        (",1.5,100,", ",,,", "row 2: has no load"),
        ("E250", "S275", 'row 2, column C, "steel": "S275" is not known'),
        ("1820 x 16", "16 x 1820", 'row 2, column G, "web": "16 x 1820" is thicker than it is wide'),
        ("1820 x 16", "72 x 1", 'row 2, column G, "web": "72 x 1" could be mm or in'),
        ("continuous", "0.001 mm", 'row 2, column D, "bracing": "0.001 mm" is out of range'),
        ("1.5", "1,5", "is in a row of 11 cells under 10 headings"),
    ],
)
def test_a_bad_row_is_named_and_the_others_run(run, old, new, said):
    code, out, err = run(HEADER + GOOD.replace(old, new) + GOOD, "--json")
    bad, good = json.loads(out)
    assert code == 2 and said in err and len(err.splitlines()) == 1
    assert list(bad) == ["title", "error"] and said in bad["error"]
    assert good == gl.check(FIRST).to_dict()


@pytest.mark.parametrize(
    ("extra", "cell", "said"),
    [
        ("moment", "900 kNm", "cannot stand beside dead"),
        ("fy", "355 MPa", "cannot stand beside steel"),
        ("stiffener", "100 x 8", 'column "spacing": is missing'),
        ("spacing", "2 m", 'column "stiffener": is missing'),
    ],
)
def test_columns_that_do_not_go_together(run, extra, cell, said):
    code, _, err = run(f"{HEADER.strip()},{extra}\n{GOOD.strip()},{cell}")
    assert code == 2 and said in err


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (CLEAN.replace("live [", "lvie ["), 'column "lvie [kN/m]": is not known; name it "live"'),
        (CLEAN.replace("web,flanges", "Web plate,Flange plate"), "looks like plate sizes"),
        ("span,steel,live,hw,tw\n20 m,E250,9 kN/m,1800,16", 'column "hw": looks like plate sizes'),
        (CLEAN.replace("steel", "material"), 'has no column "steel"'),
        (HEADER, "has headings but no girder"),
    ],
)
def test_a_table_that_would_be_misread_is_refused_whole(run, table, said):
    code, out, err = run(table)
    assert (code, out) == (2, "") and said in err


def test_a_load_that_was_not_applied_is_told_everywhere(run):
    _, out, err = run(CLEAN.replace("Drawing", "Snow (kN/m)"), "--json", "--records", "pdf")
    said = '"Snow (kN/m)" holds loads or forces that were not applied'
    assert said in err and all(said in row["warnings"][-1] for row in json.loads(out))
    assert "Snow (kN/m)" in PdfReader("pdf/G2.pdf").pages[0].extract_text()


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_the_results_keep_the_columns_and_can_be_run_again(run, command, ending):
    run(FORMS["units below"], "-o", "first" + ending)
    assert command("schedule", "first" + ending, "-o", "again.csv")[0] == 1
    units, good, weak = written("again.csv")
    assert list(good)[9:] == ["Drawing", *RESULTS] and units["span"] == "m"
    assert (good["Drawing"], good["dead"], good["Verdict"], weak["Verdict"]) == ("007", "1.5", "pass", "FAIL")
    # 20 m of (1820 x 16 + 2 x 610 x 50) and four 1820 x 250 x 18 flats, at 7850 kg/m3.
    assert (good["Mass (kg)"], good["Section"]) == ("14406.0", "web 1820 x 16 mm, flanges 610 x 50 mm")
    worst = gl.check(SECOND).governing
    assert weak["Governing check"] == worst.title and 0 <= float(weak["Ratio"]) - worst.ratio < 0.001


def test_titles_stay_text_and_give_distinct_files(run, tmp_path):
    titles = ["=1+1", "../../up", "CON", "g1", "G1", "梁"]
    table = HEADER + "".join(GOOD.replace("Träger", title) for title in titles)
    assert run(table, "-o", "out.xlsx", "--records", "a/b")[0] == 0
    rows = list(openpyxl.load_workbook("out.xlsx").active.iter_rows(min_row=2))
    assert [(row[0].value, row[0].data_type) for row in rows] == [(title, "s") for title in titles]
    names = ["1-1.pdf", "up.pdf", "CON-girder.pdf", "g1.pdf", "G1_2.pdf", "梁.pdf"]
    assert [row[-1].value for row in rows] == names
    assert set(tmp_path.rglob("*.pdf")) == {tmp_path / "a" / "b" / name for name in names}
    run(table, "-o", "out.csv")
    assert written("out.csv")[0]["title"] == "'=1+1"


@pytest.mark.parametrize("output", ["s.csv", "out.pdf", "nowhere/out.csv"])
def test_a_bad_output_is_refused_before_the_run(run, output):
    assert run(CLEAN, "-o", output, "--json")[:2] == (2, "")
    assert Path("s.csv").read_text("utf-8") == CLEAN


def test_any_cells_give_a_verdict_or_a_fault_with_its_row():
    rng = random.Random(8)
    junk = [
        "",
        "0",
        "-1",
        "1e99",
        "nan",
        "x",
        "1 x",
        "9 m",
        "9 kN",
        "9 kNm",
        "yes",
        "US",
        "1,500",
        "=A1",
        "\x07",
        "3 x 2",
    ]
    for _ in range(400):
        cells = dict(zip(HEADER.strip().split(","), GOOD.strip().split(","), strict=True))
        changed = {
            key: rng.choice(junk) for key in rng.sample(sorted({*cells, *HOMES} - {"web", "flanges"}), 2)
        }
        table = "\n".join("\t".join(line) for line in zip(*(cells | changed).items(), strict=True))
        try:
            schedule = read_schedule(("s.csv", table.encode()))
        except gl.InputError:
            continue
        line = Run(schedule.labels)(schedule.entries[0])
        assert line.governing or all(
            each.startswith("row 2") and "failed" not in each for each in line.remarks
        )


def test_a_number_is_kept_as_its_workbook_shows_it(command):
    book = openpyxl.Workbook()
    book.active.append(HEADER.strip().split(","))
    book.active.append(GOOD.strip().split(","))
    for cell, value, shown in (("B2", 65, '0 "ft"'), ("J2", 7, "000")):
        book.active[cell], book.active[cell].number_format = value, shown
    book.save("s.xlsx")
    assert command("schedule", "s.xlsx", "-o", "out.csv")[0] == 0
    assert [(row["Span (m)"], row["Drawing"]) for row in written("out.csv")] == [("65 ft", "007")]


def test_a_load_far_down_an_unread_column_is_told(run):
    rows = [GOOD.replace("007", "")] * 60 + [GOOD.replace("007", "900 kN")]
    _, out, _ = run(HEADER.replace("Drawing", "Crane") + "".join(rows), "--json")
    assert '"Crane" holds loads or forces that were not applied' in json.loads(out)[-1]["warnings"][-1]
