"""Tables, row by row and cell by cell."""

from collections.abc import Hashable, Sequence
from itertools import zip_longest

from docx.oxml.ns import qn

from reportgen.document.alignment.sequences import Traits, align, paired
from reportgen.document.alignment.words import pieces, words
from reportgen.document.measure import MM_PER_POINT, text_width
from reportgen.document.tree import CELL_PADDING_MM, TABLE_FONT_PT
from reportgen.writers.docx.markup import twips
from reportgen.writers.docx.redline.elements import Element, joined, name, text, values, xml
from reportgen.writers.docx.redline.marks import Tracker
from reportgen.writers.docx.redline.paragraphs import Merged, merged_lines, stacked_paragraph
from reportgen.writers.docx.tables import cell_xml


def table_traits(table: Element) -> Traits:
    """A table whose columns changed is replaced whole: LibreOffice cannot track a column."""
    return Traits((values(table, "w:tblStyle"), len(_widths(table))), "table", frozenset())


def merged_table(old: Element | None, new: Element | None, tracker: Tracker) -> str:
    shown = _shown(old, new)
    before, after = _children(old, "tr"), _children(new, "tr")
    pairs = list(zip_longest(before, after))
    if before and after:
        pairs = paired(before, after, align(_row_traits(before), _row_traits(after)))
    widths = _widths(shown)
    rows = "".join(_row(was, now, widths, tracker) for was, now in pairs)
    return f"<w:tbl>{joined(item for item in shown if name(item) != 'tr')}{rows}</w:tbl>"


def _row_traits(rows: Sequence[Element]) -> list[Traits]:
    traits = []
    for index, row in enumerate(rows):
        cells = _children(row, "tc")
        in_head = bool(values(row, "w:tblHeader"))
        identity: Hashable = index if in_head or len(rows) == 1 else text(cells[0]) or None
        content = frozenset((column, word) for column, cell in enumerate(cells) for word in words(text(cell)))
        traits.append(Traits((in_head, tuple(map(_span, cells))), identity, content))
    return traits


def _row(old: Element | None, new: Element | None, widths: Sequence[int], tracker: Tracker) -> str:
    shown = _shown(old, new)
    if old is not None and new is not None and xml(old) == xml(new):
        return xml(new)
    mark = tracker.mark("ins") if old is None else tracker.mark("del") if new is None else ""
    cells, start = "", 0
    for before, after in zip_longest(_children(old, "tc"), _children(new, "tc")):
        cell = _shown(before, after)
        # A deleted row takes the widths of the new table.
        width = sum(widths[start : start + _span(cell)])
        lines = _cell(_children(before, "p"), _children(after, "p"), width, tracker)
        cells += cell_xml(width, "".join(line.xml(tracker) for line in lines), joined(list(cell[0])[1:]))
        start += _span(cell)
    properties = "".join(joined(item) for item in _children(shown, "trPr"))
    return f"<w:tr><w:trPr>{properties}{mark}</w:trPr>{cells}</w:tr>"


def _cell(old: Sequence[Element], new: Sequence[Element], width: int, tracker: Tracker) -> list[Merged]:
    """Side by side in a narrow column, two numbers would break between any two digits: the old goes above the new."""
    if len(old) == len(new) == 1:
        was, now = text(old[0]), text(new[0])
        needed_mm = text_width(was + now) * TABLE_FONT_PT["normal"] * MM_PER_POINT + 2 * CELL_PADDING_MM
        if was != now and len(pieces(was)) == len(pieces(now)) == 1 and twips(needed_mm) > width:
            return [stacked_paragraph(old[0], new[0], tracker)]
    return merged_lines(old, new, tracker)


def _shown(old: Element | None, new: Element | None) -> Element:
    """The version whose layout the redline takes."""
    shown = old if new is None else new
    assert shown is not None
    return shown


def _children(element: Element | None, tag: str) -> list[Element]:
    return [] if element is None else list(element.iterchildren(qn(f"w:{tag}")))


def _widths(table: Element) -> list[int]:
    return [int(width) for width in values(table, "w:gridCol", "w:w")]


def _span(cell: Element) -> int:
    return int(next(iter(values(cell[0], "w:gridSpan")), 1))
