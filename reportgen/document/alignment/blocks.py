"""The blocks of two versions of a document, paired."""

from collections.abc import Iterable, Sequence
from typing import assert_never

from reportgen.document.alignment.sequences import Pair, Traits, align
from reportgen.document.alignment.words import words
from reportgen.document.tree import (
    Block,
    Contents,
    Equation,
    Figure,
    Heading,
    Inline,
    ItemList,
    Math,
    Paragraph,
    Reference,
    Space,
    Table,
    Text,
)


def align_blocks(old: Sequence[Block], new: Sequence[Block]) -> list[Pair]:
    return align([_traits(block) for block in old], [_traits(block) for block in new])


def _traits(block: Block) -> Traits:
    match block:
        case Heading():
            return Traits("heading", block.id, words(block.text), is_landmark=True)
        case Paragraph():
            # A verdict that flips keeps few of its words, and so does a line of the cover.
            role = "verdict" if block.style in ("passed", "failed", "warning") else block.style
            identity = role if role == "verdict" or role.startswith("cover") else None
            return Traits("paragraph", identity, words(_text(block.content)))
        case ItemList():
            return Traits(("list", block.ordered), None, words(" ".join(map(_text, block.items))))
        case Equation():
            title = _text(block.title)
            return Traits("equation", title or None, words(" ".join((title, *block.lines))))
        case Table():
            cells = (_text(cell.content) for row in (*block.head, *block.body) for cell in row.cells)
            return Traits("table", block.caption.id if block.caption else None, words(" ".join(cells)))
        case Figure():
            text = _text(block.caption.content) if block.caption else block.image.description
            return Traits("figure", block.caption.id if block.caption else None, words(text))
        case Contents():
            return Traits(("contents", block.depth), "contents", words(block.title), is_landmark=True)
        case Space():
            return Traits("space", None, frozenset())
    assert_never(block)


def _text(content: Iterable[Inline]) -> str:
    return "".join(
        inline.text if isinstance(inline, Text | Reference) else f" {inline.tex} " if isinstance(inline, Math) else " "
        for inline in content
    )
