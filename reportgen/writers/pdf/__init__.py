"""The document tree as PDF/A-1b.

WeasyPrint lays out the pages from HTML and `templates/styles/report.css`. Its time goes with the number of boxes, so
formulas and tables are typeset here and handed to it as ready-made plates, one box each.
"""

from dataclasses import dataclass

from reportgen.document.tree import Document
from reportgen.writers.pdf.availability import PdfUnavailable, ensure_available

__all__ = ["PdfUnavailable", "RenderedPdf", "ensure_available", "write_pdf"]


@dataclass(frozen=True)
class RenderedPdf:
    data: bytes
    pages: int
    heading_pages: dict[str, int]  # by heading id; the cover is page 1


def write_pdf(document: Document) -> RenderedPdf:
    """Raises `PdfUnavailable` where Pango is not installed."""
    ensure_available()
    from reportgen.writers.pdf.render import render  # imports WeasyPrint

    return RenderedPdf(*render(document))
