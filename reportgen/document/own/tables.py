"""The engineer's tables, from Markdown or from a spreadsheet."""

from dataclasses import replace

from markdown_it.tree import SyntaxTreeNode

from reportgen.document.columns import fitted_table
from reportgen.document.numbering import plain
from reportgen.document.own.inlines import InlineReader
from reportgen.document.tree import Align, Caption, Cell, Row, Table, Text
from reportgen.document.wording import ABSENT
from reportgen.project import tables as spreadsheets
from reportgen.project.base import invalid
from reportgen.project.content.syntax import line_of, parse_cell
from reportgen.project.numerals import read_numeral
from reportgen.project.workbook import NumberCell
from reportgen.text.messages import msg

MOST_COLUMNS = 30  # more would leave no room for a digit
_ALIGN: dict[object, Align] = {"text-align:center": "center", "text-align:right": "right"}


def pipe_table(node: SyntaxTreeNode, caption: Caption | None, reader: InlineReader) -> Table:
    rows = []
    for row in (row for group in node.children for row in group.children):
        with reader.reporting(line_of(row)):
            if row.meta["cells"] > len(row.children):  # Markdown would drop the rest
                what = msg("The row has more cells than the head of its table.")
                raise invalid(what, msg(r"Add the missing column, or write \| for a bar inside a cell."))
        cells = [(cell.children[0].children, _ALIGN.get(cell.attrs.get("style"), "left")) for cell in row.children]
        rows.append(Row(tuple(Cell(reader.read(nodes), align) for nodes, align in cells)))
    return _table(rows[:1], rows[1:], caption)


def sheet_table(sheet: spreadsheets.Table, caption: Caption | None, reader: InlineReader, line: int) -> Table:
    """The first row with several cells is the head, and those above it are titles. Numbers go to the right."""
    first = min(next(n for n, text in enumerate(row.cells) if text) for row in sheet.rows)
    texts = [row.cells[first:] for row in sheet.rows]
    width = max(map(len, texts))
    titles = next((index for index, cells in enumerate(texts) if len(cells) > 1), 0)

    def cell(text: str) -> Cell:
        if isinstance(text, NumberCell):
            return Cell((Text(text.shown),))
        return Cell(reader.read(parse_cell(text, line).children))

    head = [Row((replace(cell(cells[0]), align="center", span=width),)) for cells in texts[:titles]]
    grid = [[*map(cell, cells), *[Cell(())] * (width - len(cells))] for cells in texts[titles:]]
    aligns = [_alignment(column[1:]) for column in zip(*grid, strict=True)]
    rows = [Row(tuple(replace(c, align=align) for c, align in zip(cells, aligns, strict=True))) for cells in grid]
    return _table([*head, rows[0]], rows[1:], caption)


def _alignment(cells: tuple[Cell, ...]) -> Align:
    texts = [text for cell in cells if (text := plain(cell.content)) not in ("", "-", ABSENT)]
    return "right" if texts and all(map(read_numeral, texts)) else "left"


def _table(head: list[Row], body: list[Row], caption: Caption | None) -> Table:
    if len(head[-1].cells) > MOST_COLUMNS:
        raise invalid(msg("The table has more than {count} columns.", count=MOST_COLUMNS), msg("Split it in two."))
    return fitted_table(head, body, caption) if body else fitted_table([], head, caption)
