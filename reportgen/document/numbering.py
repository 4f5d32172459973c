"""Numbers for headings, tables and figures, and the text of the references to them."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from reportgen.document.markdown import Covers, Omissions, Part
from reportgen.document.mathml import plain_text
from reportgen.document.tree import (
    Block,
    Equation,
    Figure,
    Heading,
    Inline,
    Inlines,
    ItemList,
    Math,
    Paragraph,
    Reference,
    Row,
    Table,
)

CHECK = "check:"  # a reference to `check:ID` points to the first section that prints that check


@dataclass(frozen=True)
class RichHeading(Heading):
    """A heading that may hold references, so its text is final only once the report is numbered."""

    content: Inlines


def numbered(parts: Iterable[Part]) -> tuple[Block, ...]:
    blocks: list[Block] = []
    targets: dict[str, Reference] = {}
    levels: list[int] = []
    captions: Counter[tuple[int, str]] = Counter()
    section = Reference("", "")

    def name(target: str, text: str) -> Reference:
        if target in targets:
            raise ValueError(f"two parts of the report have the id {target}")
        targets[target] = Reference(target, text)
        return targets[target]

    for part in parts:
        if isinstance(part, Covers):
            for check_id in part.check_ids:
                targets.setdefault(CHECK + check_id, section)
            continue
        if isinstance(part, Omissions):
            raise ValueError("the report lists omissions, but has none")
        if isinstance(part, Heading):
            levels = [*levels, 0][: part.level]
            levels[part.level - 1] += 1
            part = replace(part, number=".".join(map(str, levels)))
            section = name(part.id, part.number)
        elif isinstance(part, Table | Figure) and part.caption:
            series = levels[0], part.caption.label
            captions[series] += 1
            caption = replace(part.caption, chapter=str(levels[0]), index=captions[series])
            name(caption.id, caption.name)
            part = replace(part, caption=caption)
        blocks.append(part)
    return tuple(_resolved(block, targets) for block in blocks)


def id_of(part: Part) -> str:
    """Empty for a part that cannot be referred to."""
    if isinstance(part, Table | Figure) and part.caption:
        return part.caption.id
    return part.id if isinstance(part, Heading) else ""


def plain(content: Inlines) -> str:
    return "".join(plain_text(i.tex) if isinstance(i, Math) else getattr(i, "text", " ") for i in content)


def with_inlines(block: Block, changed: Callable[[Inlines], Inlines]) -> Block:
    """The block with each run of its inline content changed."""

    def rows(table_rows: tuple[Row, ...]) -> tuple[Row, ...]:
        return tuple(
            replace(row, cells=tuple(replace(cell, content=changed(cell.content)) for cell in row.cells))
            for row in table_rows
        )

    if isinstance(block, Table | Figure) and block.caption:
        block = replace(block, caption=replace(block.caption, content=changed(block.caption.content)))
    if isinstance(block, Paragraph | RichHeading):
        return replace(block, content=changed(block.content))
    if isinstance(block, ItemList):
        return replace(block, items=tuple(map(changed, block.items)))
    if isinstance(block, Equation):
        return replace(block, title=changed(block.title))
    if isinstance(block, Table):
        return replace(block, head=rows(block.head), body=rows(block.body))
    return block


def _resolved(block: Block, targets: dict[str, Reference]) -> Block:
    def resolved(inline: Inline) -> Inline:
        if not isinstance(inline, Reference):
            return inline
        if inline.target not in targets:
            raise ValueError(f"the report refers to {inline.target!r}, which it does not contain")
        return inline if inline.text else targets[inline.target]

    block = with_inlines(block, lambda content: tuple(map(resolved, content)))
    return (
        Heading(block.id, block.level, block.number, plain(block.content)) if isinstance(block, RichHeading) else block
    )
