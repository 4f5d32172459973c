"""The comparison report, "Relazione di confronto", for any kind of structure."""

from typing import Any

from pydantic import ValidationError

from reportgen.document.binding import bound, template_environment
from reportgen.document.cover import cover
from reportgen.document.markdown import Held
from reportgen.document.numbering import numbered
from reportgen.document.tree import Document
from reportgen.project.title_block import TitleBlock
from reportgen.revisions.changes import Changes
from reportgen.revisions.comparison.vocabulary import template_names
from reportgen.revisions.snapshot import Snapshot
from reportgen.text.messages import msg

_COVER_KEYS = (
    "work",
    "client",
    "project",
    "phase",
    "code",
    "code_fields",
    "revision",
    "date",
    "signatures",
    "revisions",
)


def comparison_document(changes: Changes, old: Snapshot, new: Snapshot) -> Document:
    held = Held()
    template = template_environment(held).get_template("comparison/report.md")
    body = numbered(held.parts(template.render(template_names(changes, old, new, held))))
    block = _title_block(new.title_block)
    subtitle = msg("Changes from {old} to {new}", old=old.name, new=new.name).italian
    return bound(block, cover(block, subtitle), body, block.title)


def _title_block(stated: dict[str, Any]) -> TitleBlock:
    """Another version of the program may have written a key in a form that this one does not read."""
    readable = {"title": msg("Comparison report").italian}
    for key in _COVER_KEYS:
        try:
            TitleBlock.model_validate({key: stated[key]})
        except (KeyError, ValidationError):
            continue
        readable[key] = stated[key]
    return TitleBlock.model_validate(readable)
