import zipfile
from datetime import datetime

import pytest
from openpyxl import Workbook

from reportgen.project.errors import InputError
from reportgen.project.tables import read_sheets
from tests.support.toy_kind import BEAM, only_problem, problems, read, write

WITH_CSV = BEAM + "loads: loads.csv\n"
WITH_XLSX = BEAM + "loads: loads.xlsx\n"


def cells(path):
    return [list(row.cells) for row in read_sheets(path)[0].rows]


def workbook(folder, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "loads.xlsx")
    return book


def forces(folder, text=WITH_CSV, overrides=None):
    return [load.force for load in read(folder, text, overrides).inputs.loads]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, newline):
    path = write(tmp_path, f"nome;angolo{newline}Forlì;\xa030°{newline}".encode(encoding), "t.csv")
    assert cells(path) == [["nome", "angolo"], ["Forlì", "30°"]]


@pytest.mark.parametrize(
    "text",
    [
        "a;b\n1,5;-2,5\n",
        "a\tb\n1,5\t−2,5\n",
        'a,b\n"1,5","-2,5"\n',
        'a , b\n "1,5" , "-2,5" \n',
        "sep=;\na;b\n1,5;-2,5",
        "a;b;;\n\n;;;\n1,5;-2,5;;\n",
    ],
)
def test_delimiters(tmp_path, text):
    assert cells(write(tmp_path, text, "t.csv")) == [["a", "b"], ["1,5", "-2,5"]]


def test_a_single_column_keeps_its_decimal_commas(tmp_path):
    assert cells(write(tmp_path, "a\n1,5\n2,5\n", "t.csv")) == [["a"], ["1,5"], ["2,5"]]


def test_rows_keep_their_lines_and_the_header_is_the_callers_choice(tmp_path):
    (table,) = read_sheets(write(tmp_path, 'Title, long\n\na;b\n"x\ny";1\nz;2\n', "t.csv"))
    header, body = table.split_at_header(lambda row: "a" in row.cells)
    assert (header.line, [row.line for row in body]) == (3, [4, 6])
    assert table.split_at_header(lambda row: "c" in row.cells) is None


@pytest.mark.parametrize(
    ("data", "line", "words"),
    [
        (b"", None, "empty"),
        (b'a,b\n1,"2\n3,4\n', 2, "quoted cell"),
        (b"a,b\n1,\x002\n", 2, "not plain text"),
        ("a\nForlì\n".encode() + "più\n".encode("cp1252"), 3, "mixes two"),
        (b"PK\x03\x04 cut short", None, "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0 old", None, "old XLS"),
    ],
)
def test_unreadable_tables(tmp_path, data, line, words):
    with pytest.raises(InputError, match=words) as caught:
        read_sheets(write(tmp_path, data, "t.csv"))
    assert caught.value.problems[0].line == line


def test_workbook_cells_read_as_they_are_shown(tmp_path):
    book = workbook(tmp_path, Data=[[], [0.1 + 0.2, 0.05, 1, True, datetime(2023, 11, 30), None, " a "]])
    book["Data"]["B2"].number_format, book["Data"]["C2"].number_format = "0%", "00"
    book.save(tmp_path / "loads.xlsx")
    assert read_sheets(tmp_path / "loads.xlsx")[0].rows == ((2, ("0.3", "5 %", "01", "true", "2023-11-30", "", "a")),)


def test_a_formula_gives_its_stored_value_or_an_error(tmp_path):
    workbook(tmp_path, Data=[["name", "force [kN]"], ["a", "=2*3"]])
    assert "Data!B2 has no stored value" in only_problem(tmp_path, WITH_XLSX).text()
    with zipfile.ZipFile(tmp_path / "loads.xlsx") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(tmp_path / "loads.xlsx", "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data.replace(b"<v></v>", b"<v>6</v>").replace(b"<v/>", b"<v>6</v>"))
    assert forces(tmp_path, WITH_XLSX) == [6]


def test_a_table_gives_the_same_records_as_a_list(tmp_path):
    listed = read(
        tmp_path,
        BEAM + "loads:\n- {name: '01', force: 2.5 kN, at: {x: 0.3 m}, factors: [0, 1]}\n- {name: b, force: 1 MN}\n",
    )
    write(tmp_path, "Carichi\nName;force [kN];at.x (cm);factors;# note\n01;2,5;30;0 | 1;x\nb;1 MN\n", "loads.csv")
    workbook(
        tmp_path,
        Notes=[["Read me"]],
        Data=[["name", "force [kN]", "at.x [m]", "factors"], ["01", 2.5, 0.3, "0|1"], ["b", "1000"]],
    )
    assert read(tmp_path, WITH_CSV).resolved() == read(tmp_path, WITH_XLSX).resolved() == listed.resolved()


def test_other_cells_settle_a_doubtful_number(tmp_path):
    for other, expected in (("2,5", 1500), ("2.5", 1.5)):
        write(tmp_path, f"name;force [kN]\na;1.500\nb;{other}\n", "loads.csv")
        assert forces(tmp_path) == [expected, 2.5]


def test_labels_and_stored_numbers_settle_nothing(tmp_path):
    write(tmp_path, "name;force [kN]\n1.1;1.500\n", "loads.csv")
    assert "ambiguous" in only_problem(tmp_path, WITH_CSV).text()
    assert forces(tmp_path, WITH_CSV + "decimal: comma\n") == [1500]
    workbook(tmp_path, Data=[["name", "force [kN]"], ["a", 1.234], ["b", "1.500"]])
    assert only_problem(tmp_path, WITH_XLSX).key == "loads.1.force"
    assert forces(tmp_path, WITH_XLSX + "decimal: comma\n") == [1.234, 1500]


def test_errors_name_file_row_and_column(tmp_path):
    table = write(tmp_path, "name,force [kN]\na,x\n\nb,\nc,1,5\n", "loads.csv")
    found = problems(tmp_path, WITH_CSV)
    assert [(p.file, p.line, p.key) for p in found] == [
        (table, 2, "loads.0.force"),
        (table, 4, "loads.1.force"),
        (table, 5, "loads.2"),
    ]
    assert "row 2, column «force [kN]»" in found[0].text()
    assert "riga 4, colonna «force [kN]»" in found[1].text("it")
    assert "decimal comma" in found[2].text()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name;forse [kN]\na;1\nb;2\n", "Did you mean «force»"),
        ("name\na\nb\n", "column «force» is missing"),
        ("name;force [kN];force [t]\na;1;1\nb;2;2\n", "repeats"),
        ("name;force [kN]\na;1\nTotale;1\n", "looks like a total"),
    ],
)
def test_a_fault_of_the_whole_table_is_reported_once(tmp_path, text, words):
    write(tmp_path, text, "loads.csv")
    assert words in only_problem(tmp_path, WITH_CSV).text()


def test_a_missing_table_is_reported_where_it_is_named(tmp_path):
    write(tmp_path, "", "load.csv")
    problem = only_problem(tmp_path, WITH_CSV)
    assert (problem.line, problem.key, str(problem.remedy)) == (9, "loads", "Did you mean «load.csv»?")


def test_one_of_several_like_sheets_must_be_named(tmp_path):
    workbook(tmp_path, Old=[["name", "force"], ["a", "1 kN"]], New=[["name", "force"], ["a", "2 kN"]])
    assert "loads.xlsx#Old" in only_problem(tmp_path, WITH_XLSX).text()
    assert forces(tmp_path, BEAM + "loads: loads.xlsx#new\n") == [2]
    assert "Did you mean «New»" in only_problem(tmp_path, BEAM + "loads: loads.xlsx#Now\n").text()


def test_overrides_reach_into_a_table(tmp_path):
    write(tmp_path, "name;force [kN]\na;1\nb;2\n", "loads.csv")
    assert forces(tmp_path, overrides={"loads.1.force": "5 kN"}) == [1, 5]
    assert "has no unit" in only_problem(tmp_path, WITH_CSV, {"loads.1.force": "5"}).text()
