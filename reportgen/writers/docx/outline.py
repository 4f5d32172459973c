"""Headings, captions and the references to them, as Word's own numbering and fields.

A number is left to Word only where Word would count the same one; otherwise it is written out, so that updating the
fields never changes what the document says.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reportgen.document.tree import Block, Caption, Figure, Heading, Reference, Table
from reportgen.writers.docx.markup import TAB, field, hyperlink, paragraph, run
from reportgen.writers.docx.numbering import NO_NUMBER

_CAPTION_LABEL = "<w:b/>"


@dataclass(frozen=True)
class _Target:
    serial: int
    text: str  # what a reference to it shows
    counted: bool  # Word computes the heading's number, or the caption's chapter
    switches: str  # of the REF field
    restarts: bool = False


def target_id(block: Block) -> str | None:
    """The id by which a reference may point to the block."""
    if isinstance(block, Heading):
        return block.id
    return block.caption.id if isinstance(block, Table | Figure) and block.caption else None


def serial_numbers(blocks: Sequence[Block], first: int = 1) -> dict[str, int]:
    """A number for each target, from which its bookmarks take their names."""
    ids = (key for key in map(target_id, blocks) if key is not None)
    return {key: serial for serial, key in enumerate(ids, first)}


class Outline:
    def __init__(self, blocks: Sequence[Block], serials: Mapping[str, int], bookmark_ids: Iterator[int]) -> None:
        self.headings = [block for block in blocks if isinstance(block, Heading)]
        self._targets: dict[str, _Target] = {}
        self._serials = serials
        self._bookmark_ids = bookmark_ids
        self._counters: list[int] = []
        self._chapter = ""
        self._indices: dict[str, int] = {}
        for block in blocks:
            if isinstance(block, Heading):
                self._add(block.id, self._heading_target(block))
            elif isinstance(block, Table | Figure) and block.caption:
                self._add(block.caption.id, self._caption_target(block.caption))

    def heading(self, heading: Heading) -> str:
        target = self._targets[heading.id]
        properties = "" if target.counted else NO_NUMBER
        if heading.number and not target.counted:
            content = self._bookmark(self._name(target), run(heading.number)) + TAB + run(heading.text)
        else:
            content = self._bookmark(self._name(target), run(heading.text))
        return paragraph(
            f"Heading{heading.level}", self._bookmark(self.contents_bookmark(heading), content), properties
        )

    def contents_bookmark(self, heading: Heading) -> str:
        # Word replaces the _Toc bookmarks when it rebuilds the contents, so references have their own.
        return f"_Toc{self._targets[heading.id].serial:09d}"

    def caption_name(self, caption: Caption) -> str:
        target = self._targets[caption.id]
        chapter = run(caption.chapter, _CAPTION_LABEL)
        if target.counted:
            chapter = field(r"STYLEREF 1 \s", caption.chapter, _CAPTION_LABEL)
        # LibreOffice ignores the restart per chapter (\s), but obeys an explicit one (\r).
        restart = rf"\r {caption.index}" if target.restarts else r"\s 1"
        sequence = rf"SEQ {caption.label.replace(' ', '_')} \* ARABIC {restart}"
        name = run(f"{caption.label} ", _CAPTION_LABEL) + chapter + run(".", _CAPTION_LABEL)
        return self._bookmark(self._name(target), name + field(sequence, str(caption.index), _CAPTION_LABEL))

    def reference(self, reference: Reference) -> str:
        target = self._targets.get(reference.target)
        if target is None:
            raise ValueError(f"reference to {reference.target!r}, which is not in the document")
        if reference.text.split() != target.text.split():
            return hyperlink(self._name(target), run(reference.text))
        return field(f"REF {self._name(target)} {target.switches}", reference.text)

    def _add(self, key: str, target: _Target) -> None:
        if key in self._targets:
            raise ValueError(f"two parts of the document are named {key!r}")
        self._targets[key] = target

    def _heading_target(self, heading: Heading) -> _Target:
        *parents, last = (self._counters + [0] * heading.level)[: heading.level]
        following = [*parents, last + 1]
        counted = all(following) and heading.number == ".".join(map(str, following))
        if counted:
            self._counters = following
        if heading.level == 1:
            self._chapter = heading.number if counted else ""
            self._indices = dict.fromkeys(self._indices, -1)
        switches = r"\r \h" if counted else r"\h"
        return _Target(self._serials[heading.id], heading.number or heading.text, counted, switches)

    def _caption_target(self, caption: Caption) -> _Target:
        restarts = caption.index != self._indices.get(caption.label, 0) + 1
        self._indices[caption.label] = caption.index
        counted = bool(self._chapter) and caption.chapter == self._chapter
        # Without CHARFORMAT an updated reference would take the bold of the label.
        return _Target(self._serials[caption.id], caption.name, counted, r"\h \* CHARFORMAT", restarts)

    def _bookmark(self, name: str, content: str) -> str:
        key = next(self._bookmark_ids)
        return f'<w:bookmarkStart w:id="{key}" w:name="{name}"/>{content}<w:bookmarkEnd w:id="{key}"/>'

    @staticmethod
    def _name(target: _Target) -> str:
        return f"_Ref{target.serial:09d}"
