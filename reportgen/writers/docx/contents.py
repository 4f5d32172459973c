"""The table of contents: one TOC field, already filled in."""

from collections.abc import Mapping

from reportgen.document.tree import Contents, Heading
from reportgen.writers.docx.markup import TAB, field, field_end, field_start, hyperlink, paragraph, run
from reportgen.writers.docx.outline import Outline

# The wrapper gives the contents Word's own "Update table" button.
_GALLERY = '<w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj>'


def contents_xml(contents: Contents, outline: Outline, pages: Mapping[str, int]) -> str:
    listed = [heading for heading in outline.headings if heading.level <= contents.depth]
    levels = [heading.level for heading in listed] or [1]
    lines = [_entry(heading, outline.contents_bookmark(heading), pages[heading.id]) for heading in listed] or [""]
    lines[0] = field_start(rf'TOC \o "1-{contents.depth}" \h \z') + lines[0]
    lines[-1] += field_end()
    entries = "".join(paragraph(f"TOC{level}", line) for level, line in zip(levels, lines, strict=True))
    title = paragraph("TOCHeading", run(contents.title))
    return title + contents_control(entries)


def contents_control(entries: str) -> str:
    return f"<w:sdt><w:sdtPr>{_GALLERY}</w:sdtPr><w:sdtContent>{entries}</w:sdtContent></w:sdt>"


def _entry(heading: Heading, bookmark: str, page: int) -> str:
    number = run(heading.number) + TAB if heading.number else ""
    return hyperlink(bookmark, number + run(heading.text) + TAB + field(rf"PAGEREF {bookmark} \h", str(page)))
