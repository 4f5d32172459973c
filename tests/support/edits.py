"""Seeded random edits of a document, of every sort that a revision can bring."""

import random
from dataclasses import replace

from reportgen.document.tree import (
    Cell,
    Contents,
    Equation,
    Figure,
    Heading,
    ItemList,
    LineBreak,
    Math,
    Paragraph,
    Reference,
    Row,
    Space,
    Table,
    Text,
)

_WORDS = ("soletta", "1.234,5", "−0,25", "<&>", "è", "", "kN/m²", "  ")
_INLINES = (Math("f_{cd}"), Math(r"\frac{x}{y}"), LineBreak(), Text("NO", bold=True), Text(" in più"))


def edited(document, seed):
    chance = random.Random(seed)
    pictures = [block.image for block in document.body if isinstance(block, Figure)]
    editor = _Editor(chance, chance.choice((0.05, 0.2, 0.5)), pictures)
    cover = editor.sequence(document.cover, editor.block, lambda: Space(5)) if chance.random() < 0.9 else ()
    body = editor.sequence(document.body, editor.block, editor.new_block)
    return replace(
        document,
        header_left=editor.sequence(document.header_left, editor.text, lambda: "Lotto 2"),
        header_right=editor.sequence(document.header_right, editor.text, lambda: "Bozza"),
        footer_left=editor.text(document.footer_left),
        page_label=chance.choice((document.page_label, "Pag. {page}")),
        cover=cover,
        body=_consistent(body, renumber=chance.random() < 0.7),
    )


class _Editor:
    def __init__(self, chance, rate, pictures):
        self.chance, self.rate, self.pictures = chance, rate, pictures

    def strikes(self):
        return self.chance.random() < self.rate

    def sequence(self, items, change, new):
        """Changes, removes, adds and moves items."""
        result = [change(item) if self.strikes() else item for item in items if not (self.strikes() and self.strikes())]
        for _ in range(len(items) + 1):
            if self.strikes() and self.strikes():
                result.insert(self.chance.randint(0, len(result)), new())
        if result and self.strikes():
            moved = result.pop(self.chance.randrange(len(result)))
            result.insert(self.chance.randint(0, len(result)), moved)
        return tuple(result)

    def word(self, *_):
        return self.chance.choice(_WORDS)

    def text(self, text):
        return " ".join(self.sequence(text.split(" "), self.word, self.word))

    def inlines(self, content):
        def change(inline):
            return replace(inline, text=self.text(inline.text)) if isinstance(inline, Text) else new()

        def new():
            return self.chance.choice((*_INLINES, self.pictures[0]))

        return self.sequence(content, change, new)

    def new_block(self):
        heading = Heading(f"new-{self.chance.random()}", self.chance.randint(1, 3), "9", self.word())
        table = Table((30,), (), (Row((Cell((Text(self.word()),)),)),))
        return self.chance.choice((heading, table, Paragraph((Text(self.word()),)), Equation(("a = b",))))

    def block(self, block):
        match block:
            case Heading():
                return replace(block, text=self.text(block.text), level=self.chance.choice((block.level, 2)))
            case Paragraph():
                return Paragraph(self.inlines(block.content), self.chance.choice((block.style, "passed")))
            case ItemList():
                items = self.sequence(block.items, self.inlines, lambda: (Text(self.word()),))
                return ItemList(items, block.ordered != self.strikes())
            case Equation():
                lines = self.sequence(block.lines, lambda line: line + r" + \num{1}", lambda: "= c")
                return Equation(lines, self.inlines(block.title), self.text(block.clause))
            case Table():
                return self.table(block)
            case Figure():
                return Figure(self.chance.choice(self.pictures), None if self.strikes() else block.caption)
            case Contents():
                return Contents(self.text(block.title), self.chance.randint(2, 3))
        return Space(self.chance.randint(1, 50))

    def table(self, table):
        def row(old):
            return replace(old, cells=tuple(replace(cell, content=self.inlines(cell.content)) for cell in old.cells))

        def new():
            return Row(tuple(Cell((Text(self.word()),)) for _ in table.widths_mm))

        head, body = self.sequence(table.head, row, new), self.sequence(table.body, row, new)
        if not self.strikes():
            return replace(table, head=head, body=body, caption=None if self.strikes() else table.caption)
        head, body = (tuple(Row((*old.cells, Cell((Text("+"),)))) for old in rows) for rows in (head, body))
        return replace(table, widths_mm=(*table.widths_mm, 8), head=head, body=body)


def _consistent(blocks, renumber):
    """References follow their targets, or become text where the target has gone."""
    names, counters, captions, result = {}, [0], 0, []
    for block in blocks:
        if isinstance(block, Heading):
            if renumber and block.number:
                counters = [*counters, 0, 0, 0][: block.level]
                counters[-1] += 1
                block = replace(block, number=".".join(map(str, counters)))
            names[block.id] = block.number or "sopra"
        elif isinstance(block, Table | Figure) and block.caption:
            captions += 1
            if renumber:
                block = replace(block, caption=replace(block.caption, chapter=str(counters[0]), index=captions))
            names[block.caption.id] = block.caption.name
        result.append(block)

    def inline(item):
        if not isinstance(item, Reference):
            return item
        return Reference(item.target, names[item.target]) if item.target in names else Text(item.text)

    def resolved(block):
        if isinstance(block, Table):
            rows = (replace(row, cells=tuple(map(resolved, row.cells))) for row in block.body)
            return replace(block, body=tuple(rows))
        if isinstance(block, Paragraph | Cell):
            return replace(block, content=tuple(map(inline, block.content)))
        return block

    return tuple(map(resolved, result))
