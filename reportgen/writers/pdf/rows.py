"""Table rows that need no line breaking, typeset whole: WeasyPrint takes about a millisecond for each real cell."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from reportgen.document.tree import (
    CELL_PADDING_MM,
    TABLE_FONT_PT,
    Cell,
    Inlines,
    LineBreak,
    Math,
    Row,
    Table,
    Text,
)
from reportgen.writers.pdf import fonts
from reportgen.writers.pdf.drawing import POINTS_PER_MM, Drawing, Placed, compose, lettering, rectangle, side_by_side
from reportgen.writers.pdf.formulas import inline_formula
from reportgen.writers.pdf.look import CELL_LINE_HEIGHT, GRIDS, TONE_COLOURS

_PADDING = CELL_PADDING_MM * POINTS_PER_MM
_SHARE_OF_SLACK_ON_THE_LEFT = {"left": 0.0, "center": 0.5, "right": 1.0}


def typeset_row(table: Table, row: Row, head: bool) -> Drawing | None:
    """The text and rules of a row, standing on the baseline; None if a cell needs WeasyPrint."""
    grid, size = GRIDS[table.style], TABLE_FONT_PT[table.style]
    cells: list[tuple[float, float, Drawing]] = []
    edge = 0.0
    for cell, width in zip(row.cells, _cell_widths(table, row), strict=True):
        content = _typeset_cell(cell, width - grid.vertical_rule, size, head)
        if content is None:
            return None
        cells.append((edge, edge + width, content))
        edge += width
    natural = max((content.height for _, _, content in cells), default=0.0) + 2 * grid.padding + grid.horizontal_rule
    height = max(natural, row.min_height_mm * POINTS_PER_MM)
    divider = rectangle(grid.vertical_rule, height, grid.colour)
    parts: list[Placed] = [(0.0, 0.0, rectangle(edge, grid.horizontal_rule, grid.colour))]
    parts += [(right - grid.vertical_rule, 0.0, divider) for _, right, _ in cells]
    parts += [(left, (height + grid.horizontal_rule - content.height) / 2, content) for left, _, content in cells]
    return compose(sum(table.widths_mm) * POINTS_PER_MM, parts)


def _cell_widths(table: Table, row: Row) -> Iterator[float]:
    column = 0
    for cell in row.cells:
        yield sum(table.widths_mm[column : column + cell.span]) * POINTS_PER_MM
        column += cell.span


@lru_cache(maxsize=4096)
def _typeset_cell(cell: Cell, width: float, size: float, head: bool) -> Drawing | None:
    lines = _lines(cell.content, size, head)
    # A line may take some of the padding rather than wrap: widths are estimated without these fonts.
    if lines is None or any(line.width > width - _PADDING for line in lines):
        return None
    half_line, baseline = CELL_LINE_HEIGHT * size / 2, fonts.baseline_below_middle() * size
    parts: list[Placed] = []
    y = 0.0
    for line in reversed(lines):
        slack = width - line.width - 2 * _PADDING
        y += max(half_line - baseline, line.depth)
        parts.append((_PADDING + slack * (_SHARE_OF_SLACK_ON_THE_LEFT[cell.align] if slack > 0 else 0.5), y, line))
        y += max(half_line + baseline, line.height)
    return compose(width, parts)._replace(height=y)


def _lines(content: Inlines, size: float, head: bool) -> Sequence[Drawing] | None:
    lines: list[list[Drawing]] = [[]]
    for inline in content:
        match inline:
            case Text(text, bold, italic, tone) if tone != "label":
                lines[-1].append(lettering(text, fonts.serif(bold or head, italic), size, TONE_COLOURS.get(tone)))
            case Math(tex):
                lines[-1].append(inline_formula(tex, size))
            case LineBreak():
                lines.append([])
            case _:
                return None
    return [side_by_side(line) for line in lines]
