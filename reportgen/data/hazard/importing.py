"""Reads a hazard file and checks its unit and its content, so that only a sound table is ever installed."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

import numpy as np

from reportgen.calc.expression import Array
from reportgen.data.geodesy import distance
from reportgen.data.hazard.layouts import ISLANDS_COLUMN, NODE_COLUMNS, Sheet, read_sheet
from reportgen.data.hazard.tables import EAST, RETURN_PERIODS, SOUTH, Grid, IslandTable, parameters_at
from reportgen.data.territory import ISLANDS
from reportgen.project.errors import InputError, Problem
from reportgen.project.names import matching, shortened, suggestion
from reportgen.project.numerals import read_numeral
from reportgen.text.messages import Amount, msg

_MOST_PROBLEMS = 10
_LONGITUDES, _LATITUDES = (6, 19), (35, 48)
_AG, _F0, _TC_STAR = (0.005, 1), (2, 5), (0.05, 1)
_FARTHEST_NEIGHBOUR = 12_000  # m; the spacing is 5.5 km

# At 475 years ag spans less than a factor of ten over the country, so any one value tells g from g/10.
_TELLING_PERIOD, _TELLING_AG = 475, (0.03, 0.30)

# No range can show a conversion by 9.81 in place of 10; one known value can.
_CONTROL_NODE, _CONTROL_PERIOD, _CONTROL_AG = 31685, 712, 0.0857
_CONTROL_TOLERANCE = 0.01


def read_hazard_file(path: Path) -> tuple[Grid | IslandTable, str]:
    """The table, with ag in g, and the unit that ag had in the file. Raises InputError."""
    sheet = read_sheet(path)
    if not sheet.rows:
        raise sheet.refusal(msg("There are no rows under the header."), msg("Import the whole table."))
    table = _read_islands(sheet) if sheet.has(ISLANDS_COLUMN) else _read_grid(sheet)
    return table, sheet.layout.ag_unit


def _read_grid(sheet: Sheet) -> Grid:
    id_column, *place_columns = NODE_COLUMNS
    columns = [*place_columns, *sheet.layout.columns]
    cells = sheet.cells([id_column, *columns])
    ids = [_node_id(row[0]) for row in cells]
    numbers = _numbers(sheet, columns, [row[1:] for row in cells], [_LONGITUDES, _LATITUDES], _bad_ids(sheet, ids))
    grid = Grid(np.array(ids, dtype=np.int64), numbers[:, 1], numbers[:, 0], _values_in_g(sheet, numbers[:, 2:]))
    _refuse(sheet, chain(_falling_ag(sheet, grid.values), _misplaced_nodes(sheet, grid), _unit_slip(sheet, grid)))
    if not len(grid.cells):
        raise sheet.refusal(msg("No four nodes of the table form a cell of the grid."), msg("Import the whole table."))
    return grid


def _read_islands(sheet: Sheet) -> IslandTable:
    cells = sheet.cells([ISLANDS_COLUMN, *sheet.layout.columns])
    rows_by_name: dict[str, int] = {}
    listed = list(dict.fromkeys(island.listed_as for island in ISLANDS.values()))
    problems = []
    for row, (names, *_) in enumerate(cells):
        for written in re.split(r"[;,]", names.strip(";, ")):
            name = matching(written, listed)
            if name is None:
                what = msg("«{name}» is not an island of Tabella 2.", name=shortened(written))
                problems.append(sheet.problem(row, ISLANDS_COLUMN, what, suggestion(written, listed)))
            elif rows_by_name.setdefault(name, row) != row:
                problems.append(sheet.problem(row, ISLANDS_COLUMN, msg("{name} is listed twice.", name=name)))
    values = _values_in_g(sheet, _numbers(sheet, sheet.layout.columns, [row[1:] for row in cells], [], problems))
    _refuse(sheet, _falling_ag(sheet, values))
    return IslandTable(np.array(list(rows_by_name)), values[list(rows_by_name.values())])


def _numbers(
    sheet: Sheet,
    columns: list[str],
    cells: list[list[str]],
    leading_ranges: list[tuple[int, int]],
    other_problems: Iterable[Problem],
) -> Array:
    """The cells as numbers, each within its column's range. The layout's columns come after the leading ones."""
    _refuse(sheet, _overlong_rows(sheet))
    numbers = np.array([[_number(cell) for cell in row] for row in cells])
    _check_unit(sheet, numbers[:, columns.index(sheet.layout.column(_TELLING_PERIOD))])
    ranges = np.array([*leading_ranges, *_parameter_ranges(sheet)])

    def problem(row: int, column: int) -> Problem:
        text, (least, most) = shortened(cells[row][column]), ranges[column].tolist()
        if not text:
            what = msg("The cell is empty.")
        elif math.isnan(numbers[row, column]):
            what = msg("«{text}» cannot be read as a number.", text=text)
        else:
            what = msg("«{text}» is not between {least} and {most}.", text=text, least=least, most=most)
        return sheet.problem(row, columns[column], what)

    outside = ~((numbers >= ranges[:, 0]) & (numbers <= ranges[:, 1]))
    first_in_each_row = (problem(row, outside[row].argmax()) for row in np.flatnonzero(outside.any(axis=1)).tolist())
    _refuse(sheet, chain(other_problems, first_in_each_row))
    return numbers


def _parameter_ranges(sheet: Sheet) -> Iterator[tuple[float, float]]:
    for period in RETURN_PERIODS:
        least, most = _TELLING_AG if period == _TELLING_PERIOD else _AG
        yield from ((least * sheet.layout.ag_per_g, most * sheet.layout.ag_per_g), _F0, _TC_STAR)


def _values_in_g(sheet: Sheet, numbers: Array) -> Array:
    return np.divide(numbers.reshape(-1, len(RETURN_PERIODS), 3), (sheet.layout.ag_per_g, 1.0, 1.0))


def _number(text: str) -> float:
    """No parameter or coordinate reaches a thousand, so a point or a comma is always the decimal mark."""
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan


def _node_id(text: str) -> int | None:
    numeral = read_numeral(text)
    if numeral is None or numeral.rest:
        return None
    number = numeral.as_thousands or numeral.value
    return int(number) if 0 < number < 1e6 and number == int(number) else None


def _check_unit(sheet: Sheet, telling_ag: Array) -> None:
    readable = telling_ag[np.isfinite(telling_ag)]
    least, most = (limit * sheet.layout.ag_per_g for limit in _TELLING_AG)
    if len(readable) and not least <= (typical := float(np.median(readable))) <= most:
        what = msg(
            "The header is that of a table with ag in {unit}, but the values are not: "
            "{column} is about {typical}, where {least} to {most} is expected.",
            unit=sheet.layout.ag_unit,
            column=sheet.layout.column(_TELLING_PERIOD),
            typical=typical,
            least=least,
            most=most,
        )
        remedy = msg(
            "Columns named like T475ag hold g/10 and those named like ag_475 hold g. "
            "Import the file as it was published, without converting it or opening it in a spreadsheet."
        )
        raise sheet.refusal(what, remedy)


def _overlong_rows(sheet: Sheet) -> Iterator[Problem]:
    for index, row in enumerate(sheet.rows):
        if len(row.cells) > len(sheet.header.cells):
            what = msg("The row has more cells than the header.")
            yield sheet.problem(index, "", what, msg("With decimal commas, separate the cells with semicolons."))


def _bad_ids(sheet: Sheet, ids: list[int | None]) -> Iterator[Problem]:
    first_rows: dict[int, int] = {}
    for row, node in enumerate(ids):
        if node is None:
            yield sheet.problem(row, "ID", msg("The node number is missing, or is not a positive whole number."))
        elif first_rows.setdefault(node, row) != row:
            line = sheet.rows[first_rows[node]].line
            yield sheet.problem(row, "ID", msg("Node {node} is already on line {line}.", node=node, line=line))


def _falling_ag(sheet: Sheet, values: Array) -> Iterator[Problem]:
    for row, step in np.argwhere(np.diff(values[:, :, 0]) < 0):
        what = msg("ag is lower than at the shorter return period of {period} years.", period=RETURN_PERIODS[step])
        yield sheet.problem(row, sheet.layout.column(RETURN_PERIODS[step + 1]), what)


def _misplaced_nodes(sheet: Sheet, grid: Grid) -> Iterator[Problem]:
    """Cells are found by node number, so the numbers must agree with the coordinates."""
    rows = {node: row for row, node in enumerate(grid.ids.tolist())}
    for node, row in rows.items():
        for step in (EAST, SOUTH):
            if node + step not in rows:
                continue
            here, there = grid.position(row), grid.position(rows[node + step])
            in_order = there.lon > here.lon if step == EAST else there.lat < here.lat
            if not in_order or distance(here, there) > _FARTHEST_NEIGHBOUR:
                what = msg(
                    "Nodes {node} and {neighbour} are neighbours in the grid, but their coordinates do not agree.",
                    node=node,
                    neighbour=node + step,
                )
                yield sheet.problem(row, "ID", what)


def _unit_slip(sheet: Sheet, grid: Grid) -> Iterator[Problem]:
    for row in np.flatnonzero(grid.ids == _CONTROL_NODE).tolist():
        ag = parameters_at(_CONTROL_PERIOD, grid.values[row]).ag
        if not math.isclose(ag, _CONTROL_AG, rel_tol=_CONTROL_TOLERANCE):
            what = msg(
                "Node {node} gives ag = {found} at {period} years, where the decree gives {expected}.",
                node=_CONTROL_NODE,
                found=Amount(ag, "g", 4),
                period=_CONTROL_PERIOD,
                expected=Amount(_CONTROL_AG, "g", 4),
            )
            remedy = msg("The decree's g/10 is divided by 10, not by 9.81: import the file as it was published.")
            yield sheet.problem(row, "", what, remedy)


def _refuse(sheet: Sheet, problems: Iterable[Problem]) -> None:
    """Raises the first few problems, if there are any: a fault in a column would repeat ten thousand times."""
    found = list(islice(problems, _MOST_PROBLEMS + 1))
    if len(found) > _MOST_PROBLEMS:
        found[-1] = Problem(msg("The table has further faults."), msg("Check that it is the right file."), sheet.path)
    if found:
        raise InputError(found)
