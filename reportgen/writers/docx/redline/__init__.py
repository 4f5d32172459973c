"""The new report with Word's tracked changes against the old one.

Both are written by the plain writer into one file, and their markup is merged. So whatever that writer prints is
tracked, and accepting or rejecting every change gives back the text of one or the other.
"""

from collections.abc import Mapping
from datetime import datetime

from reportgen.document.alignment.blocks import align_blocks
from reportgen.document.alignment.sequences import paired
from reportgen.document.tree import Block, Document
from reportgen.writers.docx.outline import serial_numbers, target_id
from reportgen.writers.docx.redline.blocks import merged_blocks
from reportgen.writers.docx.redline.marks import Tracker
from reportgen.writers.docx.report import WordFile


def write_redline(
    old: Document,
    new: Document,
    author: str,
    when: datetime,
    heading_pages: Mapping[str, int] | None = None,
    old_heading_pages: Mapping[str, int] | None = None,
) -> bytes:
    """Accepted, it reads as `write_docx(new, heading_pages)`; rejected, as `write_docx(old, old_heading_pages)`.

    `old_heading_pages` defaults to `heading_pages`: an estimate against real pages would mark every contents entry.
    """
    cover, body = align_blocks(old.cover, new.cover), align_blocks(old.body, new.body)
    new_serials = serial_numbers((*new.cover, *new.body))
    old_serials = serial_numbers((*old.cover, *old.body), first=len(new_serials) + 1)
    # Paired targets share their bookmarks. One that moved is in the file twice, under two names.
    for before, after in (*paired(old.cover, new.cover, cover), *paired(old.body, new.body, body)):
        if (old_id := _target(before)) is not None and (new_id := _target(after)) is not None:
            old_serials[old_id] = new_serials[new_id]

    file = WordFile()
    now = file.markup(new, heading_pages, new_serials)
    was = file.markup(old, heading_pages if old_heading_pages is None else old_heading_pages, old_serials)
    tracker = Tracker(author, when, file.annotation_ids)
    content = [*paired(was.cover, now.cover, cover), (was.cover_end, now.cover_end), *paired(was.body, now.body, body)]
    return file.save(
        new,
        merged_blocks(content, tracker),
        merged_blocks([(was.header, now.header)], tracker),
        merged_blocks([(was.footer, now.footer)], tracker),
    )


def _target(block: Block | None) -> str | None:
    return None if block is None else target_id(block)
