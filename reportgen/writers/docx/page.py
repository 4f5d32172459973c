"""The page: size, margins, running header and footer."""

import re
from collections.abc import Sequence

from reportgen.document.tree import PAGE_HEIGHT_MM, PAGE_WIDTH_MM, TEXT_WIDTH_MM, Document
from reportgen.writers.docx.markup import field, paragraph, run, twips
from reportgen.writers.docx.pagination import BOTTOM_MARGIN_MM, TOP_MARGIN_MM
from reportgen.writers.docx.tables import cell_xml, fixed_table

_HEADER_FROM_EDGE_MM = 14.0
_FOOTER_FROM_EDGE_MM = 10.0
_HEADER_LEFT_MM = 100.0
_FOOTER_LEFT_MM = 135.0
_PAGE_PLACEHOLDERS = re.compile(r"(\{pages?\})")


def section_xml(header_id: str = "", footer_id: str = "") -> str:
    references = "".join(
        f'<w:{name}Reference w:type="default" r:id="{key}"/>'
        for name, key in (("header", header_id), ("footer", footer_id))
        if key
    )
    side = twips((PAGE_WIDTH_MM - TEXT_WIDTH_MM) / 2)
    return (
        f'<w:sectPr>{references}<w:pgSz w:w="{twips(PAGE_WIDTH_MM)}" w:h="{twips(PAGE_HEIGHT_MM)}"/>'
        f'<w:pgMar w:top="{twips(TOP_MARGIN_MM)}" w:right="{side}" w:bottom="{twips(BOTTOM_MARGIN_MM)}" '
        f'w:left="{side}" w:header="{twips(_HEADER_FROM_EDGE_MM)}" w:footer="{twips(_FOOTER_FROM_EDGE_MM)}" '
        'w:gutter="0"/></w:sectPr>'
    )


def section_break() -> str:
    """Ends a section without header or footer, in a paragraph too low to spill on to another page."""
    return paragraph("Gap", "", '<w:spacing w:line="20" w:lineRule="exact"/>' + section_xml())


def header_xml(document: Document) -> str:
    left, right = ([run(line) for line in lines] for lines in (document.header_left, document.header_right))
    return _two_sides("Header", left, right, _HEADER_LEFT_MM)


def footer_xml(document: Document, first_page: int, page_count: int) -> str:
    fields = {"{page}": field("PAGE", str(first_page)), "{pages}": field("NUMPAGES", str(page_count))}
    label = "".join(fields.get(piece) or run(piece) for piece in _PAGE_PLACEHOLDERS.split(document.page_label) if piece)
    return _two_sides("Footer", [run(document.footer_left)], [label], _FOOTER_LEFT_MM)


def _two_sides(style: str, left: Sequence[str], right: Sequence[str], left_mm: float) -> str:
    """A table rather than a tab stop, so that a long name wraps on its own side."""
    widths = (twips(left_mm), twips(TEXT_WIDTH_MM - left_mm))
    cells = "".join(
        cell_xml(width, "".join(paragraph(style, line, f'<w:jc w:val="{side}"/>') for line in lines or [""]))
        for width, lines, side in zip(widths, (left, right), ("left", "right"), strict=True)
    )
    return fixed_table(f"{style}Table", widths, f"<w:tr>{cells}</w:tr>") + paragraph("Gap")
