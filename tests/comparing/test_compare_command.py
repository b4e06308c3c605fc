"""`girderlib compare`, on the published tests and on a user's own."""

import csv
import json
import re
from pathlib import Path

import pytest

from girderlib.comparing.table import COLUMNS
from girderlib.theories.published import DATA

PAGE = (Path(__file__).parents[2] / "docs" / "compare.md").read_text("utf-8")
OWN = re.search(r"```csv\n(.*?)```", PAGE, re.S)[1]
# Mean and coefficient of variation on the fully specified and the inferred tests, from a separate calculation.
EXPECTED = {
    "basler": (1.000, 0.067, 1.412, 0.275),
    "true-basler": (1.111, 0.173, 1.904, 0.362),
    "rockey-skaloud": (0.984, 0.055, 1.191, 0.177),
    "fujii": (1.058, 0.079, 1.272, 0.168),
    "chern-ostapenko": (0.924, 0.054, 1.150, 0.121),
    "cardiff": (0.934, 0.081, 1.081, 0.049),
    "hoglund": (1.035, 0.099, 1.277, 0.096),
}


@pytest.fixture
def run(command):
    def run(*arguments, tests=None):
        if tests is not None:
            Path("own.csv").write_text(tests, "utf-8")
            arguments = ("own.csv", *arguments)
        return command("compare", *arguments)

    return run


@pytest.fixture
def result(run):
    def result(*arguments, **keywords):
        code, out, err = run("--json", *arguments, **keywords)
        assert (code, err) == (0, "")
        return json.loads(out)

    return result


def by_id(scores):
    return {score["id"]: score for score in scores}


def test_the_published_shear_tests_give_the_known_figures(result):
    found = result()
    measured, inferred = by_id(found["shear"]), by_id(found["inferred"]["shear"])
    for name, figures in EXPECTED.items():
        assert (
            tuple(round(each[name][key], 3) for each in (measured, inferred) for key in ("mean", "cov"))
            == figures
        )
        assert (measured[name]["count"], inferred[name]["count"]) == (20, 11)
    assert measured["is-800-tension-field"]["kind"] == "code"
    assert len(found["left_out"]) == 101 - 20 - 11 - 7 - 10


def test_the_promised_fields(result):
    found = result()
    assert list(found) == ["format", "shear", "bending", "inferred", "left_out", "warnings"]
    assert found["format"] == 1
    assert list(found["bending"][0]) == ["id", "title", "kind", "count", "mean", "cov", "min"]
    assert list(found["left_out"][0]) == ["name", "reason", "theory"]


def test_the_terminal_shows_figures_and_omissions(run):
    code, out, _ = run()
    assert code == 0
    assert re.search(r"Škaloud.* 20 +0\.984 +0\.055", out)
    assert re.search(r"12 +Moment and shear acted together", out)


def test_the_page_has_the_current_figures_and_columns(result):
    found, rows = result(), []
    for load in ("shear", "bending"):
        for pair in zip(found[load], found["inferred"][load], strict=True):
            figures = " | ".join(f"{score[key]:.3f}" for score in pair for key in ("mean", "cov", "min"))
            rows.append(f"| {pair[0]['title']} | `{pair[0]['id']}` | {figures} |")
    assert re.findall(r"^\|.*\d\.\d{3} \|$", PAGE, re.M) == rows
    assert all(f"`{each.key}`" in PAGE and ", ".join(each.aliases) in PAGE for each in COLUMNS)


def test_a_users_tests_give_the_printed_predictions(result):
    score = by_id(result("-o", "t.csv", tests=OWN)["shear"])["rockey-skaloud"]
    assert (score["count"], score["min"]) == (2, pytest.approx(140 / 137.5, rel=0.002))
    first, _ = csv.DictReader(Path("t.csv").read_text("utf-8-sig").splitlines())
    assert float(first["rockey-skaloud shear (kN)"]) == pytest.approx(110.7 * 4.44822, rel=0.002)
    assert float(first["rockey-skaloud shear ratio"]) == pytest.approx(116 / 110.7, rel=0.002)


def test_a_users_bending_test_uses_its_unbraced_length(result):
    tests = "a (mm),d (mm),tw (mm),bf (mm),tf (mm),fyw,fyf,E,moment,Le\n"
    tests += "1000,780,6,130,10,648.2 MPa,769.8 MPa,205.94 GPa,105.1 tf m,1.4 m\n"  # Fukumoto's G-F
    score = by_id(result("--plot", "p.svg", tests=tests)["bending"])["fukumoto"]
    assert (score["mean"], score["cov"]) == (pytest.approx(105.1 / 99.6, rel=0.002), None)


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_the_written_table_reads_back(result, name):
    first, second = result("-o", name), result(name)
    assert (second["warnings"], len(second["left_out"])) == ([], 12)
    for one, other in ((first, second), (first["inferred"], second["inferred"])):
        for load in ("shear", "bending"):
            assert other[load] == [pytest.approx(score, abs=1e-5) for score in one[load]]


@pytest.mark.parametrize("load", ["shear", "bending"])
def test_a_copy_of_a_bundled_file_is_read(result, load):
    assert result(tests=(DATA / f"{load}-tests.csv").read_text("utf-8"))[load] == result()[load]


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("0.196", "thin", ["row 3", "tw (in)"]),
        ("0.196", "", ["row 3", "tw (in)", "is empty"]),
        ("0.196", "0,196", ["row 3"]),
        ("0.193", "-0.193", ["row 2", "tw (in)"]),
        ("140 kip", "140", ["row 3", "shear", "no unit"]),
        ("140 kip", "-140 kip", ["row 3", "shear"]),
        ("140 kip", "140 mm", ["row 3", "shear"]),
        ("140 kip", "", ["row 3", "no failure load"]),
        ("140 kip", "0", ["row 3", "no failure load"]),
        ("shear", "load", ['no column "shear" or "moment"']),
        ("bf (in)", "width", ["flange_width"]),
        (OWN[OWN.index("G6") :], "", ["own.csv"]),
    ],
)
def test_a_bad_table_is_refused_and_nothing_is_written(run, old, new, told):
    code, out, err = run("-o", "t.csv", tests=OWN.replace(old, new))
    assert (code, out, Path("t.csv").exists()) == (2, "", False)
    assert [words for words in told if words not in err] == []


def test_bending_needs_an_unbraced_length(run):
    code, _, err = run(tests=OWN.replace("shear", "moment").replace(" kip", " kip ft"))
    assert code == 2
    assert "row 2" in err and "unbraced_length" in err


def test_a_misspelt_optional_column_is_remarked_on(run):
    assert 'did you mean "cover_width"' in run(tests=OWN.replace("name", "cover widht"))[1]


@pytest.mark.parametrize(("name", "start"), [("p.png", b"\x89PNG"), ("p.svg", b"<?xml"), ("p.PDF", b"%PDF")])
def test_the_plot_is_of_the_kind_named(run, name, start):
    assert run("--plot", name, tests=OWN)[0] == 0
    assert Path(name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    "arguments", [("-o", "own.csv"), ("-o", "t.doc"), ("-o", "t.csv", "--plot", "p.gif")]
)
def test_a_bad_output_name_changes_nothing(run, arguments):
    assert run(*arguments, tests=OWN)[0] == 2
    assert [(path.name, path.read_text("utf-8")) for path in Path().iterdir()] == [("own.csv", OWN)]
