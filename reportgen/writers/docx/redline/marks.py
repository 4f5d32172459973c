"""Word's marks for a tracked change (ECMA-376 Part 1, §17.13.5)."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Literal

from reportgen.writers.docx.markup import escape

Change = Literal["ins", "del"]

_DELETED_TAGS = {"w:t": "w:delText", "w:instrText": "w:delInstrText"}


class Tracker:
    def __init__(self, author: str, when: datetime, ids: Iterator[int]) -> None:
        moment = when.astimezone(UTC) if when.tzinfo else when
        self._signature = f'w:author="{escape(author)}" w:date="{moment:%Y-%m-%dT%H:%M:%S}Z"'
        self._ids = ids

    def mark(self, tag: str, content: str = "") -> str:
        return f'<w:{tag} w:id="{next(self._ids)}" {self._signature}>{content}</w:{tag}>'

    def runs(self, change: Change, runs: str) -> str:
        if change == "del":
            for kept, deleted in _DELETED_TAGS.items():
                runs = runs.replace(f"<{kept} ", f"<{deleted} ").replace(f"</{kept}>", f"</{deleted}>")
        return self.mark(change, runs) if runs else ""
