"""The document tree as a DOCX that can go on being edited: named styles, numbering, fields and native equations."""

from collections.abc import Mapping

from reportgen.document.tree import Document
from reportgen.writers.docx.blocks import BlockWriter
from reportgen.writers.docx.inlines import InlineWriter
from reportgen.writers.docx.markup import part
from reportgen.writers.docx.numbering import Numbering
from reportgen.writers.docx.outline import Outline
from reportgen.writers.docx.package import Package, style_sheet
from reportgen.writers.docx.page import footer_xml, header_xml, section_break, section_xml
from reportgen.writers.docx.pagination import estimate_pages


def write_docx(document: Document, heading_pages: Mapping[str, int] | None = None) -> bytes:
    """`heading_pages`, by heading id, are shown in the contents until Word updates them; the default is an estimate."""
    estimate = estimate_pages(document)
    pages = {**estimate.heading_pages, **(heading_pages or {})}
    package, numbering = Package(), Numbering()
    outline = Outline((*document.cover, *document.body))
    blocks = BlockWriter(outline, InlineWriter(outline, package.embed_image), numbering, pages)

    cover = blocks.write(document.cover) + section_break() if document.cover else ""
    body = blocks.write(document.body)

    first_page, page_count = 2 if document.cover else 1, max([estimate.page_count, *pages.values()])
    header = package.add_part("header", header_xml(document))
    footer = package.add_part("footer", footer_xml(document, first_page, page_count))
    for name in ("styles", "settings", "fontTable", "theme"):
        package.add_part(name, style_sheet(name))
    package.add_part("numbering", numbering.xml())
    return package.save(part("document", f"<w:body>{cover}{body}{section_xml(header, footer)}</w:body>"), document)
