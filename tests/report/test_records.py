import io
import re
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import nbformat
import pytest
from nbclient import NotebookClient
from pypdf import PdfReader

import girderlib as gl
from girderlib.api import record_bytes, record_of
from girderlib.calc.blocks import Figures, Heading, Line, Outcome, Table
from girderlib.calc.html import mathml
from girderlib.files import examples
from girderlib.files.jobs import parse_keys
from girderlib.report.pdf import typst_math

JOBS = [
    *map(examples.path, examples.names()),
    *sorted((Path(__file__).parents[1] / "jobs").glob("every_key*.toml")),
]
HOSTILE = r'<script>x</script> $x$ #let a = 1 \b "q" *s* // @r'


def example(name=examples.FIRST, **changes):
    return gl.check(gl.load(examples.path(name)).replace(**changes))


def pages(result):
    return [page.extract_text() for page in PdfReader(io.BytesIO(record_bytes(result, ".pdf"))).pages]


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_page_one_answers_the_question():
    every = pages(example("unstiffened-web-as-printed"))
    for words in ("FAIL", "1.26", "14379 kg", "1820 × 16", "Use wider end flats", "fatigue", "not certified"):
        assert words in " ".join(every[0].split())
    assert len(every) <= 12
    assert all(f"page {number} of {len(every)}" in text for number, text in enumerate(every, 1))
    assert 'web = "1820 x 16 mm"' in every[-1]


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("path", JOBS, ids=lambda path: path.stem)
def test_a_record_holds_every_rule_and_its_job(path, units):
    result = gl.check(gl.load(path).replace(display_units=units))
    blocks = record_of(result).blocks()
    outcomes = [block for block in blocks if isinstance(block, Outcome)]
    assert {each.caption for each in outcomes} == {check.title for check in result.checks}
    assert {each.caption for each in outcomes if not each.ok} == {c.title for c in result.checks if not c.ok}
    named = {block.text for block in blocks if isinstance(block, Heading)}
    named |= {row[0] for block in blocks if isinstance(block, Table) for row in block.rows}
    assert {check.place for check in result.checks} - {""} <= named
    assert gl.Job(**parse_keys(blocks[-1].text.encode(), "record")) == result.job
    for drawing, _ in (pair for block in blocks if isinstance(block, Figures) for pair in block.drawings):
        assert not drawing or ElementTree.fromstring(drawing).tag.endswith("svg")
    text = " ".join(pages(result))
    assert not re.search(r"\\[a-z]{3,}|\bnan\b|\binf\b|e-1\d", text)
    assert ("kip" in text) == (units == "US") or result.job.units == "US"


@pytest.mark.parametrize("path", JOBS, ids=lambda path: path.stem)
def test_both_typesetters_keep_every_number_and_bracket(path):
    """The LaTeX is proved against the arithmetic elsewhere; this holds the page and the PDF to the LaTeX."""
    from latex2mathml.converter import convert

    def numbers(source):
        return re.findall(r"\d+(?:\.\d+)?", source)

    def content(markup):
        root = ElementTree.fromstring(markup)
        return [
            (each.tag.rpartition("}")[2], each.text)
            for each in root.iter()
            if not each.tag.endswith(("math", "mrow"))
        ]

    lines = [block for block in record_of(gl.check(gl.load(path))).blocks() if isinstance(block, Line)]
    for latex in {piece for line in lines for piece in (*line.pieces, *line.reasons)}:
        assert content(mathml(latex)) == content(convert(latex))
        typst = typst_math(latex)
        assert numbers(typst) == numbers(latex)
        assert typst.count("frac(") == latex.count(r"\frac")
        assert typst.count("sqrt(") == latex.count(r"\sqrt")
        assert len(re.findall(r"(?<![a-z_^])\(|(?:min|max|sin|cos|tan|ln|exp)\(", typst)) == latex.count(
            r"\left("
        )


def test_a_step_is_not_repeated():
    lines = [block for block in record_of(example()).blocks() if isinstance(block, Line)]
    assert sum(line.caption == "Slenderness of the web" for line in lines) == 1


def test_the_record_names_the_reading_used():
    text = Page(record_bytes(example(options={"thick_plate_weld": "first run"}), ".html").decode()).text
    assert "8 mm (set by the job)" in text
    assert "by each plate's thickness" in text


def test_user_text_stays_text():
    load = {"kind": "live", "case": HOSTILE, "udl": "10 kN/m"}
    result = example(title=HOSTILE, project=HOSTILE, author=HOSTILE, loads=[load])
    page = Page(record_bytes(result, ".html").decode())
    assert page.text.count(HOSTILE) >= 5
    assert "script" not in page.tags
    assert "$x$" not in result._repr_html_()  # a notebook would typeset it
    assert "".join(HOSTILE.split()) in "".join(pages(result)[0].split())


def test_the_html_record_needs_nothing_else():
    markup = record_bytes(example(), ".html").decode()
    assert not {"script", "img", "iframe"} & Page(markup).tags
    assert re.findall(r"(?:href|src)=\"(?!data:)|url\((?!data:)", markup) == []


def test_the_notebook_runs_again(tmp_path):
    example("point-loads-as-printed", title=HOSTILE).save(path := tmp_path / "record.ipynb")
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    stored = notebook.cells[-1].outputs[0].data["text/html"]
    NotebookClient(notebook).execute()
    assert notebook.cells[-1].outputs[0].data["text/html"] == stored
    assert "Web buckling governs at 5.45" in stored


def test_a_sheet_of_ones_own_displays():
    @gl.equation("Timoshenko 2.1")
    def sigma(M: gl.Moment, Z: gl.Modulus) -> gl.Stress:
        """Bending stress."""
        return M / Z

    sheet = gl.Sheet("Mine")
    sheet.add(sigma, M=50e6, Z=400e3)
    text = "".join(Page(sheet._repr_html_().partition("</style>")[2]).text.split())
    assert text == "MineBendingstressσ=MZ=50kN·m400000mm3=125MPaTimoshenko2.1"


def test_a_letter_prints_or_is_named(tmp_path):
    job = gl.load(examples.path(examples.FIRST))
    gl.check(job.replace(title="Балка Ω1, Träger")).save(tmp_path / "r.pdf")
    assert "Балка Ω1, Träger" in PdfReader(tmp_path / "r.pdf").pages[0].extract_text()
    with pytest.warns(UserWarning, match="No font here has U\\+10FFF0"):
        gl.check(job.replace(title="G\U0010fff0")).save(tmp_path / "r.pdf")
    assert "No font here has U+10FFF0" in PdfReader(tmp_path / "r.pdf").pages[0].extract_text()
