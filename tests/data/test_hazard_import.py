import csv

import numpy as np
import openpyxl
import pytest

from reportgen.data.hazard.importing import read_hazard_file
from tests.support.hazard import NODES, grid_rows, island_rows, ministry_rows, problems_of, tabulated, write_csv


def with_decimal_commas(rows):
    return [[str(cell).replace(".", ",") for cell in row] for row in rows]


def write_xlsx(folder, rows):
    workbook = openpyxl.Workbook()
    workbook.active.append(["Note sulla tabella"])
    sheet = workbook.create_sheet()
    for row in rows:
        sheet.append(row)
    workbook.save(folder / "table.xlsx")
    return folder / "table.xlsx"


def with_grouped_ids(rows):
    return [rows[0], *([f"{row[0]:,}".replace(",", "."), *row[1:]] for row in rows[1:])]


def with_units_and_note(rows):
    return [*rows[:2], ["", "", "[°]", "[°]", "[g/10]", "[-]", "[s]"], *rows[2:], ["Fonte: D.M. 14/01/2008"]]


FORMS = {
    "in g": ("g", lambda folder: write_csv(folder, grid_rows())),
    "ids with thousands points": ("g", lambda folder: write_csv(folder, with_grouped_ids(grid_rows()))),
    "ministry": ("g/10", lambda folder: write_csv(folder, ministry_rows(), quoting=csv.QUOTE_NONNUMERIC)),
    "no title": ("g/10", lambda folder: write_csv(folder, ministry_rows()[1:])),
    "units and note": ("g/10", lambda folder: write_csv(folder, with_units_and_note(ministry_rows()))),
    "semicolons": ("g/10", lambda folder: write_csv(folder, with_decimal_commas(ministry_rows()), delimiter=";")),
    "xlsx": ("g/10", lambda folder: write_xlsx(folder, ministry_rows())),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_grid_in_g(tmp_path, form):
    expected_unit, write = FORMS[form]
    grid, unit = read_hazard_file(write(tmp_path))
    order = np.argsort(grid.ids)
    assert unit == expected_unit
    assert list(zip(grid.ids[order], grid.lon[order], grid.lat[order], strict=True)) == [node[:3] for node in NODES]
    assert grid.values[order].reshape(9, -1) == pytest.approx(np.array([tabulated(node[3]) for node in NODES]))


def test_islands_table_has_a_row_for_each_name(tmp_path):
    table, _ = read_hazard_file(write_csv(tmp_path, island_rows()))
    assert table.names.tolist() == ["Arcipelago Toscano", "Sardegna", "Lipari"]
    assert table.values[:, 6, 0].tolist() == [0.06, 0.06, 0.2]


def refusal(folder, rows, **dialect):
    (problem,) = problems_of(read_hazard_file, write_csv(folder, rows, **dialect))
    assert problem.file == folder / "table.csv"
    return problem


@pytest.mark.parametrize(
    ("rows", "line", "claimed"), [(ministry_rows(ag_factor=1), 2, "g/10"), (grid_rows(ag_factor=10), 1, "g")]
)
def test_values_in_another_unit_than_the_header_are_refused(tmp_path, rows, line, claimed):
    problem = refusal(tmp_path, rows)
    assert problem.line == line
    assert f"with ag in {claimed}, but" in str(problem.what)


def test_a_table_divided_by_9_81_is_refused(tmp_path):
    ag_475 = 0.0857 / (712 / 475) ** 0.4
    nodes = [(node - 1000 + 31685, lon, lat, ag_475) for node, lon, lat, _ in NODES]
    assert len(read_hazard_file(write_csv(tmp_path, grid_rows(nodes)))[0].ids) == 9
    problem = refusal(tmp_path, grid_rows(nodes, ag_factor=10 / 9.81))
    assert "0.0874 g at 712 years, where the decree gives 0.0857 g" in str(problem.what)


@pytest.mark.parametrize(
    ("column", "text", "reason"),
    [
        ("f0_50", "", "empty"),
        ("tc_72", "n.d.", "cannot be read"),
        ("ag_30", "NaN", "cannot be read"),
        ("ag_30", "-0.03", "not between"),
        ("ag_475", "1.5", "not between"),
        ("f0_975", "25", "not between"),
        ("lat", "4450", "not between"),
        ("ag_975", "0.11", "lower than"),
        ("id", "1000", "already on line 2"),
        ("id", "12.5", "whole number"),
    ],
)
def test_a_bad_cell_is_located(tmp_path, column, text, reason):
    rows = grid_rows()
    rows[4][rows[0].index(column)] = text
    problem = refusal(tmp_path, rows)
    assert (problem.line, problem.key.lower()) == (5, column)
    assert reason in str(problem.what)


def test_a_file_cut_in_mid_row_is_one_problem(tmp_path):
    rows = grid_rows()
    problem = refusal(tmp_path, [*rows[:-1], rows[-1][:10]])
    assert (problem.line, problem.key) == (10, "f0_72")


def test_a_split_cell_is_not_read_as_two_values(tmp_path):
    rows = grid_rows()
    rows[3][-1:] = [0, 35]
    assert "more cells than the header" in str(refusal(tmp_path, rows).what)


def test_node_numbers_must_agree_with_the_coordinates(tmp_path):
    rows = grid_rows()
    rows[1][0], rows[2][0] = rows[2][0], rows[1][0]
    problems = problems_of(read_hazard_file, write_csv(tmp_path, rows))
    assert any("Nodes 1000 and 1001" in str(problem.what) for problem in problems)


def test_a_fault_in_a_whole_column_is_cut_short(tmp_path):
    swapped = [(node, 44.5, 11.3, 0.1) for node in range(1, 100)]
    problems = problems_of(read_hazard_file, write_csv(tmp_path, grid_rows(swapped)))
    assert [problem.key for problem in problems] == ["LON"] * 10 + [""]


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ([["name", "size"], ["a", 1]], "does not have the header"),
        (grid_rows()[:1], "no rows"),
        (grid_rows()[:4], "form a cell"),
        ([row[:-1] for row in grid_rows()], "lacks these columns: tc_2475"),
        ([[*row, row[3]] for row in grid_rows()], "repeats these columns: ag_30"),
        ([*island_rows(), [3, "Corsica", *tabulated(0.1)]], "«Corsica» is not an island"),
        ([*island_rows(), [3, "lipari", *tabulated(0.1)]], "Lipari is listed twice"),
    ],
)
def test_a_table_that_cannot_serve_is_refused(tmp_path, rows, reason):
    assert reason in str(refusal(tmp_path, rows).what)
