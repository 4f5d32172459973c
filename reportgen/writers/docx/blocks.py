"""The blocks of the tree, in order, with the rules that keep neighbours on one page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import assert_never

from reportgen.document.tree import (
    Block,
    Contents,
    Equation,
    Figure,
    Heading,
    ItemList,
    Paragraph,
    ParagraphStyle,
    Space,
    Table,
)
from reportgen.writers.docx.contents import contents_xml
from reportgen.writers.docx.inlines import InlineWriter
from reportgen.writers.docx.markup import TAB, paragraph, run, twips
from reportgen.writers.docx.numbering import Numbering
from reportgen.writers.docx.omml import display_equation
from reportgen.writers.docx.outline import Outline
from reportgen.writers.docx.tables import table_xml

_STYLES: dict[ParagraphStyle, str] = {
    "body": "BodyText",
    "lead": "Lead",
    "legend": "Legend",
    "passed": "VerdictPassed",
    "failed": "VerdictFailed",
    "warning": "VerdictWarning",
    "cover_client": "CoverClient",
    "cover_project": "CoverProject",
    "cover_work": "CoverWork",
    "cover_title": "Title",
}
_VERDICTS = ("passed", "failed", "warning")


@dataclass(frozen=True)
class BlockWriter:
    outline: Outline
    inlines: InlineWriter
    numbering: Numbering
    heading_pages: Mapping[str, int]

    def write(self, blocks: Sequence[Block]) -> list[str]:
        return [self._block(block, following) for block, following in zip_longest(blocks, blocks[1:])]

    def _block(self, block: Block, following: Block | None) -> str:
        keep_next = _belongs_to(following, block)
        match block:
            case Heading():
                return self.outline.heading(block)
            case Paragraph():
                return paragraph(_STYLES[block.style], self.inlines.runs(block.content), keep_next=keep_next)
            case ItemList():
                return self._list(block, keep_next)
            case Equation():
                return self._equation(block, keep_next)
            case Table():
                gap = "" if _has_space_above(following) else paragraph("Gap")
                return table_xml(block, self.inlines, keep_next) + gap
            case Figure():
                return self._figure(block, keep_next)
            case Contents():
                return contents_xml(block, self.outline, self.heading_pages)
            case Space():
                return paragraph(
                    "Gap", "", f'<w:spacing w:line="{max(twips(block.height_mm), 1)}" w:lineRule="exact"/>'
                )
        assert_never(block)

    def _list(self, items: ItemList, keep_next: bool) -> str:
        style, numbers = ("ListNumber", self.numbering.new_list()) if items.ordered else ("ListBullet", "")
        return "".join(
            paragraph(style, self.inlines.runs(item), numbers, keep_next=keep_next and index == len(items.items))
            for index, item in enumerate(items.items, 1)
        )

    def _equation(self, equation: Equation, keep_next: bool) -> str:
        clause = TAB + run(equation.clause, '<w:rStyle w:val="Clause"/>') if equation.clause else ""
        title = self.inlines.runs(equation.title) + clause
        return (paragraph("FormulaTitle", title) if title else "") + "".join(
            paragraph("Formula", display_equation(line), keep_next=keep_next or index < len(equation.lines))
            for index, line in enumerate(equation.lines, 1)
        )

    def _figure(self, figure: Figure, keep_next: bool) -> str:
        picture = paragraph("Figure", self.inlines.runs((figure.image,)), keep_next=keep_next or bool(figure.caption))
        if not figure.caption:
            return picture
        return picture + paragraph("Caption", self.inlines.caption(figure.caption), keep_next=keep_next)


def _belongs_to(following: Block | None, block: Block) -> bool:
    """A legend or a verdict stays with what it comments on; a run of verdicts may break anywhere."""
    if not isinstance(following, Paragraph) or (isinstance(block, Paragraph) and block.style in _VERDICTS):
        return False
    return following.style in ("legend", *_VERDICTS)


def _has_space_above(block: Block | None) -> bool:
    """Word has no space after a table, and joins two that touch."""
    if isinstance(block, Paragraph):
        return block.style in ("legend", *_VERDICTS)
    if isinstance(block, Table):
        return block.caption is not None
    return isinstance(block, Heading | Figure | Contents | Space)
