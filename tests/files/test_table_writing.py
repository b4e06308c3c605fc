import openpyxl
import pytest

from girderlib.calc.errors import InputError
from girderlib.calc.units import Distance
from girderlib.files.tables import Column, read_table, table_bytes, write_table

HEADER = ["title", "span (m)"]
TITLES = ["=1+1", "+A1", "-A1", "@SUM(A1)", "'=x", 'पुल, "桥"', "007", "<r><t>x</t></r>", "a_x0041_b", "{=A1}"]


@pytest.mark.parametrize("name", ["out.csv", "out.XLSX"])
def test_a_table_reads_back(tmp_path, name):
    write_table(tmp_path / name, HEADER, [[title, 1.125] for title in TITLES])
    table = read_table(tmp_path / name, [Column("title"), Column("span", measure=Distance)])
    assert [(row.get("title"), row.get("span")) for row in table.rows] == [(t, "1.125 m") for t in TITLES]


def test_csv_suits_excel_and_holds_no_formula():
    data = table_bytes(".csv", HEADER, [["=1", -2.5], ["é", None]])
    assert data.decode() == "\ufefftitle,span (m)\r\n'=1,-2.5\r\né,\r\n"


def test_xlsx_is_formatted_and_holds_no_formula(tmp_path):
    rows = [["=1", 2.5], ["a\0b", float("inf")]]
    write_table(tmp_path / "out.xlsx", HEADER, rows, failing=[1])
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet[2]] == [("=1", "s"), (2.5, "n")]
    assert [cell.value for cell in sheet[3]] == ["a b", "inf"]
    assert (sheet["A1"].font.bold, sheet.freeze_panes, sheet.auto_filter.ref) == (True, "A2", "A1:B3")
    assert [int(sheet.column_dimensions[each].width) for each in "AB"] == [9, 12]
    assert (sheet["A2"].fill.fill_type, sheet["A3"].fill.fill_type) == (None, "solid")


def test_an_interrupt_leaves_the_old_file(tmp_path):
    def rows():
        yield ["A", 1]
        raise KeyboardInterrupt

    path = tmp_path / "out.csv"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_table(path, HEADER, rows())
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_another_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.csv or \.xlsx"):
        write_table(tmp_path / "out.xls", HEADER, [])
