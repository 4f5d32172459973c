"""Runs WeasyPrint."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from reportgen.document.tree import Document
from reportgen.writers.pdf import archive, fonts
from reportgen.writers.pdf.markup import anchor_name, headings, to_html
from reportgen.writers.pdf.plates import Plates
from reportgen.writers.pdf.styles import CSS_FACES, font_url, style_sheet

_VARIANT = "pdf/a-1b"


class FontFetcher(URLFetcher):  # type: ignore[misc]
    """Serves the report's fonts, and nothing else: no file and no address."""

    def fetch(self, url: str, headers: object = None) -> Any:
        for face, *_ in CSS_FACES:
            if url == font_url(face):
                return URLFetcherResponse(url, fonts.font_file(face).read_bytes())
        raise ValueError(f"{url} is not one of the report's fonts")


def render(document: Document) -> tuple[bytes, int, dict[str, int]]:
    """The file, its number of pages, and the page of each heading."""
    with _collector_paused():
        return _render(document)


def _render(document: Document) -> tuple[bytes, int, dict[str, int]]:
    plates, fetcher, font_configuration = Plates(), FontFetcher(), FontConfiguration()
    sheet = CSS(string=style_sheet(document), font_config=font_configuration, url_fetcher=fetcher)
    html = HTML(string=to_html(document, plates), url_fetcher=fetcher)
    laid_out = html.render(font_configuration, stylesheets=[sheet], cache=plates.by_url, pdf_variant=_VARIANT)
    archive.describe(laid_out.metadata, document)

    anchor_pages: dict[str, int] = {}
    for number, page in enumerate(laid_out.pages, start=1):
        anchor_pages = dict.fromkeys(page.anchors, number) | anchor_pages
    plates.heading_pages = {heading.id: anchor_pages[anchor_name(heading.id)] for heading in headings(document)}

    def finish(_: object, pdf: Any) -> None:
        plates.embed(pdf)
        archive.repeat_namespaces(pdf)

    return laid_out.write_pdf(finisher=finish, pdf_variant=_VARIANT), len(laid_out.pages), plates.heading_pages


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout keeps nearly all that it allocates, so looking for cycles meanwhile is wasted time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
            gc.collect()
