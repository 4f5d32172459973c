"""Fitting a table's columns to the page."""

from collections.abc import Sequence

from reportgen.document.measure import MM_PER_POINT, content_widths
from reportgen.document.tree import CELL_PADDING_MM, TABLE_FONT_PT, TEXT_WIDTH_MM, Caption, Row, Table, TableStyle

_SLACK_MM = 0.4  # the measures are rough
_LONGEST_WORD_EMS = 14.0  # a longer one may be broken


def fitted_table(head: Sequence[Row], body: Sequence[Row], caption: Caption | None, compact: bool = False) -> Table:
    """As wide as the text. Columns get their longest line if there is room, and never less than their longest word."""
    style: TableStyle = "normal"
    least, natural = _needs(head, body, style)
    if compact or sum(least) > 0.9 * TEXT_WIDTH_MM:
        style = "compact"
        least, natural = _needs(head, body, style)
    if sum(natural) <= TEXT_WIDTH_MM:
        spare = (TEXT_WIDTH_MM - sum(natural)) / len(natural)
        widths = [width + spare for width in natural]
    elif sum(least) >= TEXT_WIDTH_MM:
        widths = [width * TEXT_WIDTH_MM / sum(least) for width in least]
    else:
        widths = _shared(least, natural)
    return Table(tuple(round(width, 2) for width in widths), tuple(head), tuple(body), caption, style)


def _needs(head: Sequence[Row], body: Sequence[Row], style: TableStyle) -> tuple[list[float], list[float]]:
    count = sum(cell.span for cell in body[0].cells)
    words, lines = [0.0] * count, [0.0] * count
    for index, row in enumerate((*head, *body)):
        column = 0
        for cell in row.cells:
            word, line = content_widths(cell.content, bold=index < len(head))
            for spanned in range(column, column + cell.span):
                words[spanned] = max(words[spanned], min(word, _LONGEST_WORD_EMS) / cell.span)
                lines[spanned] = max(lines[spanned], line / cell.span)
            column += cell.span
    em, margin = TABLE_FONT_PT[style] * MM_PER_POINT, 2 * CELL_PADDING_MM + _SLACK_MM
    return [word * em + margin for word in words], [line * em + margin for line in lines]


def _shared(least: list[float], natural: list[float]) -> list[float]:
    """Narrows the widest columns first, so that short texts stay on one line."""
    low, high = 0.0, max(natural)
    for _ in range(30):
        cap = (low + high) / 2
        widths = [max(floor, min(wish, cap)) for floor, wish in zip(least, natural, strict=True)]
        low, high = (low, cap) if sum(widths) > TEXT_WIDTH_MM else (cap, high)
    return widths
