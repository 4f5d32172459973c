"""From the tree to markup, and from markup to the file."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count

from reportgen.document.tree import Document
from reportgen.writers.docx.blocks import BlockWriter
from reportgen.writers.docx.inlines import InlineWriter
from reportgen.writers.docx.markup import part
from reportgen.writers.docx.numbering import Numbering
from reportgen.writers.docx.outline import Outline, serial_numbers
from reportgen.writers.docx.package import Package, style_sheet
from reportgen.writers.docx.page import footer_xml, header_xml, section_break, section_xml
from reportgen.writers.docx.pagination import estimate_pages


def write_docx(document: Document, heading_pages: Mapping[str, int] | None = None) -> bytes:
    """`heading_pages`, by heading id, are shown in the contents until Word updates them; the default is an estimate."""
    file = WordFile()
    markup = file.markup(document, heading_pages, serial_numbers((*document.cover, *document.body)))
    return file.save(document, "".join((*markup.cover, markup.cover_end, *markup.body)), markup.header, markup.footer)


@dataclass(frozen=True)
class Markup:
    """`cover` and `body` have one string for each block."""

    cover: list[str]
    cover_end: str
    body: list[str]
    header: str
    footer: str


class WordFile:
    """Holds the pictures, lists and ids, so that the markup of two documents can go into one file."""

    def __init__(self) -> None:
        self.annotation_ids = count()  # bookmarks and tracked changes share one series
        self._picture_ids = count(1)
        self._package = Package()
        self._numbering = Numbering()

    def markup(self, document: Document, heading_pages: Mapping[str, int] | None, serials: Mapping[str, int]) -> Markup:
        estimate = estimate_pages(document)
        pages = {**estimate.heading_pages, **(heading_pages or {})}
        outline = Outline((*document.cover, *document.body), serials, self.annotation_ids)
        inlines = InlineWriter(outline, self._package.embed_image, self._picture_ids)
        blocks = BlockWriter(outline, inlines, self._numbering, pages)
        first_page, page_count = 2 if document.cover else 1, max([estimate.page_count, *pages.values()])
        return Markup(
            cover=blocks.write(document.cover),
            cover_end=section_break() if document.cover else "",
            body=blocks.write(document.body),
            header=header_xml(document),
            footer=footer_xml(document, first_page, page_count),
        )

    def save(self, document: Document, content: str, header: str, footer: str) -> bytes:
        package = self._package
        section = section_xml(
            package.add_part("header", part("hdr", header)), package.add_part("footer", part("ftr", footer))
        )
        for name in ("styles", "settings", "fontTable", "theme"):
            package.add_part(name, style_sheet(name))
        package.add_part("numbering", self._numbering.xml())
        return package.save(part("document", f"<w:body>{content}{section}</w:body>"), document)
