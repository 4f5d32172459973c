"""Finds the header of a hazard file, and from it the layout, the unit of ag and the place of each column."""

import re
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from reportgen.data.hazard.tables import RETURN_PERIODS
from reportgen.project.errors import InputError, Problem
from reportgen.project.tables import Row, read_sheets
from reportgen.text.messages import Message, msg


@dataclass(frozen=True)
class Layout:
    pattern: str
    parameters: tuple[str, str, str]
    ag_unit: str
    ag_per_g: int

    def column(self, period: int, parameter: int = 0) -> str:
        """The column of ag, F0 or Tc* (0, 1 or 2) at a return period."""
        return self.pattern.format(period=period, name=self.parameters[parameter])

    @property
    def columns(self) -> list[str]:
        return [self.column(period, parameter) for period, parameter in product(RETURN_PERIODS, range(3))]


# The decree's g/10 is a tenth of g, not m/s²: dividing by 9.81 would add 1.9 % to every ag.
MINISTRY = Layout("T{period}{name}", ("ag", "F0", "Tc"), "g/10", 10)
IN_G = Layout("{name}_{period}", ("ag", "f0", "tc"), "g", 1)

NODE_COLUMNS = ("ID", "LON", "LAT")
ISLANDS_COLUMN = "islands"


@dataclass(frozen=True)
class Sheet:
    path: Path
    layout: Layout
    header: Row
    rows: tuple[Row, ...]

    def has(self, column: str) -> bool:
        return _plain(column) in map(_plain, self.header.cells)

    def cells(self, columns: list[str]) -> list[list[str]]:
        """The text under these columns, row by row; empty where a row ends early."""
        names = [_plain(cell) for cell in self.header.cells]
        remedy = msg("Restore the header of the original file.")
        if missing := tuple(column for column in columns if _plain(column) not in names):
            raise self.refusal(msg("The header lacks these columns: {names}.", names=missing), remedy)
        if repeated := tuple(column for column in columns if names.count(_plain(column)) > 1):
            raise self.refusal(msg("The header repeats these columns: {names}.", names=repeated), remedy)
        places = [names.index(_plain(column)) for column in columns]
        return [[row.cells[place] if place < len(row.cells) else "" for place in places] for row in self.rows]

    def refusal(self, what: Message, remedy: Message) -> InputError:
        """A fault of the whole table, located at its header."""
        return InputError([Problem(what, remedy, self.path, self.header.line)])

    def problem(self, row: int, column: str, what: Message, remedy: Message | None = None) -> Problem:
        remedy = remedy or msg("Import the file as it was published, or correct this row.")
        return Problem(what, remedy, self.path, self.rows[row].line, column)


def read_sheet(path: Path) -> Sheet:
    """The first sheet of the file that has a hazard table's header, whatever titles are above it."""
    for table in read_sheets(path):
        found = table.split_at_header(lambda row: _layout_of(row) is not None)
        if found and (layout := _layout_of(found[0])):
            header, below = found
            return Sheet(path, layout, header, tuple(filter(_holds_numbers, below)))
    what = msg("The file does not have the header of a seismic hazard table.")
    remedy = msg(
        "Use the ministry's table, with columns ID, LON, LAT, T30ag, T30F0, T30Tc and so on (ag in g/10), "
        "or one with columns id, lon, lat, ag_30, f0_30, tc_30 and so on (ag in g)."
    )
    raise InputError([Problem(what, remedy, path)])


def _layout_of(row: Row) -> Layout | None:
    names = set(map(_plain, row.cells))
    return next((layout for layout in (MINISTRY, IN_G) if names.intersection(map(_plain, layout.columns))), None)


def _holds_numbers(row: Row) -> bool:
    """False for a row of units under the header, or a note under the table."""
    return any(re.fullmatch(r"[0-9][0-9.,]*", cell) for cell in row.cells)


def _plain(name: str) -> str:
    """The decree writes F0 as Fo, and Tc with a star."""
    return re.sub(r"[\s_*-]", "", name).casefold().replace("fo", "f0")
