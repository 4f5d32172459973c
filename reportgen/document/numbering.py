"""Numbers for headings, tables and figures, and the text of the references to them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from reportgen.document.markdown import Covers, Part
from reportgen.document.tree import Block, Figure, Heading, Inlines, ItemList, Paragraph, Reference, Row, Table

CHECK = "check:"  # a reference to `check:ID` points to the first section that prints that check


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


def _resolved(block: Block, targets: dict[str, Reference]) -> Block:
    def inlines(content: Inlines) -> Inlines:
        try:
            return tuple(targets[inline.target] if isinstance(inline, Reference) else inline for inline in content)
        except KeyError as missing:
            raise ValueError(f"the report refers to {missing}, which it does not contain") from None

    def rows(table_rows: tuple[Row, ...]) -> tuple[Row, ...]:
        return tuple(
            replace(row, cells=tuple(replace(cell, content=inlines(cell.content)) for cell in row.cells))
            for row in table_rows
        )

    if isinstance(block, Paragraph):
        return replace(block, content=inlines(block.content))
    if isinstance(block, ItemList):
        return replace(block, items=tuple(map(inlines, block.items)))
    if isinstance(block, Table):
        return replace(block, body=rows(block.body))
    return block
