"""Tables as people save them give the clean file's values, or a message that names the cause."""

import datetime
import io
import random
import zipfile

import openpyxl
import pytest

from girderlib.calc.errors import InputError
from girderlib.calc.quantities import read_quantity, read_size
from girderlib.calc.units import Distance, Length, LineLoad, unit
from girderlib.files.tables import Column, read_table

COLUMNS = [
    Column("title", ("name",)),
    Column("span", measure=Distance, needed=True),
    Column("live", measure=LineLoad),
    Column("web", measure=Length),
]
HEADER = "title,span (m),live (kN/m),web (mm)\n"
BODY = "Träger,24.5,1.125,1820 x 16\nG2,18,40,1500 x 12.5\n"
CLEAN = HEADER + BODY
VALUES = [("Träger", 24500, 1.125, (1820, 16)), ("G2", 18000, 40, (1500, 12.5))]
GRID = [line.split(",") for line in CLEAN.splitlines()]


def read(content):
    return read_table(("t.csv", content.encode() if isinstance(content, str) else content), COLUMNS)


def values(table):
    return [
        (
            row.get("title"),
            read_quantity(row.get("span"), Distance),
            read_quantity(row.get("live"), LineLoad),
            read_size(row.get("web"), unit("in")),
        )
        for row in table.rows
    ]


def workbook(rows, change=lambda sheet: None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(content)
    return content.getvalue()


def edited(data, old, new):
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(content, "w", 8) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return content.getvalue()


FORMS = {
    **{each: CLEAN.encode(each) for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "crlf": CLEAN.replace("\n", "\r\n"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "thousands": CLEAN.replace(",", ";").replace(".", ",").replace("1820", "1.820"),
    "tabs": CLEAN.replace(",", "\t"),
    "sep line": "sep=:\n" + CLEAN.replace(",", ":"),
    "capitals": HEADER.upper() + BODY,
    "spaces": CLEAN.replace(" ", "\xa0").replace(",", " \xa0, "),
    "title": "Girders; span and loads\n\n" + CLEAN,
    "units row": "title,span,live,web\n-,m,[kN/m],mm x mm\n" + BODY,
    "empty rows and columns": "\n" + "".join(f",{line},,\n,,,\n" for line in CLEAN.splitlines()),
    **{f"size {sign}": CLEAN.replace(" x ", sign) for sign in "xX*×"},
    "unit styles": 'Name,"span, m",live [kN/m],web_mm\n' + BODY,
    "full width": CLEAN.replace("(m)", "（m）").replace("24.5", "２４．５"),
    "unit in words": "Name,span in m,live kN/m,web / mm\n" + BODY,
    "units in cells": CLEAN.replace("24.5", "24500 mm").replace("1820", "1820 mm"),
    "repeated headings": CLEAN.replace("G2", HEADER + "G2"),
    "numbers as text": workbook(GRID),
    "stored numbers": workbook([["Girders"], [], GRID[0], ["Träger", 24.5, 1.125, "1820 x 16"], GRID[2]]),
    "understated size": edited(workbook(GRID), b'ref="A1:D3"', b'ref="A1:B2"'),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_as_the_clean_file(form):
    table = read(FORMS[form])
    assert values(table) == VALUES
    assert (table.keys, table.others, table.warnings) == (("title", "span", "live", "web"), (), ())


def test_rows_and_columns_are_named_as_the_spreadsheet_shows_them():
    table = read("Bridge\n\n,पुल,Span (m),lvie\n,桥 ,12,3\n")
    assert table.header == ("पुल", "Span (m)", "lvie")
    assert table.label("span") == 'column C, "Span (m)"'
    assert table.others == (0, 2)
    assert table.warnings == ('Column D, "lvie", was not read; did you mean "live"?',)
    row = table.rows[0]
    assert (row.number, row.cells, row.get("live")) == (4, ("桥 ", "12", "3"), None)


@pytest.mark.parametrize(
    ("content", "span"),
    [
        ("title,span\nA,1.500", "1.500"),
        ('span,live\n"1,500",2.5', "1500"),
        ("span;live\n1,500;2,5", "1.500"),
        ("span;live\n1.500;2,5", "1500"),
        ("span (ft)\tlive\n1.125\t2", "1.125 ft"),
        ("span (m)\n12,5", "12.5 m"),
        ("span (in)\n1 1/2", "1 1/2 in"),
        ("span (m),note (old)\n12,a", "12 m"),
        ("span (m)\nauto", "auto"),
        (workbook([["span (m)"], [80]], lambda s: setattr(s["A2"], "number_format", '0 "ft"')), "80 ft"),
        (edited(workbook([["span"], ["=2*6"]]), b"</f><v />", b"</f><v>12</v>"), "12"),
    ],
    ids=lambda each: each if isinstance(each, str) else "xlsx",
)
def test_the_text_of_a_cell(content, span):
    assert read(content).rows[0].get("span") == span


def beside(cell, change=lambda sheet: None):
    return workbook([["title", "span"], ["A", cell], ["B", 7]], change)


BAD_CELLS = {
    "1,500": ("title;span\nA;1,500\nB;7", "1500 or 1.5"),
    "1.500": ("title;span\nA;1.500\nB;7", "1500 or 1.5"),
    "both marks": ("title;span;live\nA;1,500;2.5\nB;7;2,5", "1500 or 1.5"),
    "extra cell": ("title,span\nA,12,5\nB,7", "3 cells under 2"),
    "extra empty cell": ("title,span,note\nA,12,5,\nB,7,", "4 cells under 3"),
    "ditto marks": ('title,span,note\n",5,\n",6,\nB,7,', "quotation mark"),
    "error as text": ("title,span\nA,#REF!\nB,7", "#REF!"),
    "date as text": ("title,span\nA,05-Dec\nB,7", "date"),
    "error": (beside("#DIV/0!"), "#DIV/0!"),
    "date": (beside(datetime.date(2024, 5, 16)), "date"),
    "formula": (beside("=2*6"), "no stored value"),
    "formula stored as 0": (edited(beside("=2*6"), b"</f><v />", b"</f><v>0</v>"), "no stored value"),
    "merged": (beside(None, lambda sheet: sheet.merge_cells("A2:B2")), "merged"),
}


@pytest.mark.parametrize("case", BAD_CELLS)
def test_a_bad_cell_spoils_only_its_row(case):
    content, cause = BAD_CELLS[case]
    bad, good = read(content).rows
    with pytest.raises(InputError, match=f'row 2, column B, "span": .*{cause}'):
        bad.get("span")
    assert good.get("span") == "7"


def test_a_size_with_one_unit_that_is_not_the_columns_is_refused():
    with pytest.raises(InputError, match="give both their unit"):
        read("span,web (mm)\n1,1820 x 1.6 cm").rows[0].get("web")


BAD_FILES = {
    "again": "span,Span (m)\n1,2",
    "not a length": "span (kN)\n1",
    "unknown unit": "span (100 mm)\n1",
    "is a mass": "span,live\nm,t/m\n1,2",
    "m in its heading but ft": "span (m)\nft\n1",
    "parted from its unit": "title,span, m,live\nA,1,2",
    "new headings": CLEAN + CLEAN.replace("(m)", "(ft)"),
    "rename column B": "title,spam\nA,1",
    "no row of headings": "",
    "row 2 has a quotation mark": 'title,span\n"A,1\nB,2',
    "old .xls": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "damaged": workbook(GRID)[:900],
    "200 columns": "span" + ",a" * 200,
}


@pytest.mark.parametrize("cause", BAD_FILES)
def test_a_bad_file_is_refused_with_its_cause(cause):
    with pytest.raises(InputError, match=cause):
        read(BAD_FILES[cause])


def test_what_was_passed_over_is_told():
    def change(sheet):
        sheet.parent.create_sheet("Notes", 0)
        sheet.row_dimensions[3].hidden = True

    table = read(workbook([["Code", "IS 800"], *GRID], change))
    assert values(table) == VALUES
    for words, warning in zip(["hidden", 'not "Notes"', "row 1 was not read"], table.warnings, strict=True):
        assert words in warning


def test_limits():
    assert len(read("span\n" + "1\n" * 100_000).rows) == 100_000
    row = b"<row><c><v>1</v></c></row>"
    for cause, content in {
        "100,000 rows": "span\n" + "1\n" * 100_001,
        "more than 100,000 rows": edited(workbook(GRID), b"</sheetData>", row * 101_000 + b"</sheetData>"),
        "20 MB": b" " * 20_000_001,
        "cells": "span\n" + "," * 5_000_000,
        "unpacks": edited(workbook(GRID), b"</sheetData>", b" " * 100_000_000),
    }.items():
        with pytest.raises(InputError, match=cause):
            read(content)


def test_any_bytes_give_a_table_or_an_input_error():
    chance, outcomes = random.Random(1), set()
    seeds = [each.encode() if isinstance(each, str) else each for each in FORMS.values()]
    for _ in range(1500):
        data = bytearray(chance.choice(seeds))
        for _ in range(chance.randrange(5)):
            at = chance.randrange(len(data) + 1)
            sign = bytes([chance.choice(b"\",;\t\n.()[]x-'0m")])
            data[at : at + chance.randrange(4)] = chance.choice([sign, sign, chance.randbytes(2)])
        try:
            table = read(bytes(data))
            assert all(len(row.cells) == len(table.header) for row in table.rows)
            assert all(row.get(key) != "" for row in table.rows for key in table.keys)
            outcomes.add("table")
        except InputError as error:
            assert str(error)
            outcomes.add("error")
    assert outcomes == {"table", "error"}
