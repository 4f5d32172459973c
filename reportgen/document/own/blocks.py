"""The engineer's Markdown as blocks. What the tree has no node for gets a plain form: nothing is dropped."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from markdown_it.tree import SyntaxTreeNode

from reportgen.document.numbering import RichHeading, plain, with_inlines
from reportgen.document.own.ids import Ids
from reportgen.document.own.inlines import InlineReader
from reportgen.document.own.tables import pipe_table, sheet_table
from reportgen.document.pictures import TALLEST_MM, Undrawn, load_picture
from reportgen.document.tree import (
    TEXT_WIDTH_MM,
    Block,
    Caption,
    Equation,
    Inline,
    Inlines,
    ItemList,
    LineBreak,
    Math,
    Paragraph,
    Text,
)
from reportgen.document.wording import NO_BREAK
from reportgen.project.base import invalid
from reportgen.project.content.passages import Passage
from reportgen.project.content.syntax import MOST_LEVELS, line_of
from reportgen.project.names import shortened
from reportgen.project.numerals import read_numeral
from reportgen.text.messages import msg

_INDENT = NO_BREAK * 4
_RULE = "— — —"
_MM_PER_UNIT = {"%": TEXT_WIDTH_MM / 100, "cm": 10.0, "mm": 1.0}
_NARROWEST_MM = 5.0
Nodes = Sequence[SyntaxTreeNode]


class BlockReader:
    """Headings keep the level that they are written with; `lines` says where each stands."""

    def __init__(self, passage: Passage, inlines: InlineReader, ids: Ids) -> None:
        self._passage = passage
        self._inlines = inlines
        self._ids = ids
        self.lines: dict[str, int] = {}

    def read(self, markdown: SyntaxTreeNode) -> list[Block]:
        return [*self._blocks(markdown.children)]

    def _blocks(self, nodes: Nodes) -> Iterator[Block]:
        for node in nodes:
            with self._inlines.reporting(line_of(node)):
                if node.level >= MOST_LEVELS:
                    raise invalid(msg("The lists or quotations are nested too deeply."), msg("Use fewer levels."))
                yield from self._block(node)

    def _block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        match node.type:
            case "heading":
                yield self._heading(node)
            case "paragraph":
                yield from self._paragraph(node.children[0].children)
            case "bullet_list" | "ordered_list":
                yield from self._list(node)
            case "blockquote":
                yield from map(_quoted, self._blocks(node.children))
            case "table":
                title = next((n for n in (node.previous_sibling, node.next_sibling) if n and _titled(n) is node), None)
                words, attributes = _split_attributes(title.children[0].children if title else ())
                yield pipe_table(node, self._caption(words, attributes, is_table=True), self._inlines)
            case "caption" if _titled(node) is None:
                yield Paragraph((Text(node.markup), *self._inlines.read(node.children[0].children)))
            case "fence" | "code_block":
                lines = node.content.expandtabs(4).rstrip("\n").split("\n")
                yield Paragraph(_on_lines([(Text(line.replace(" ", NO_BREAK)),) for line in lines]))
            case "hr":
                yield Paragraph((Text(_RULE),))
            case "definition" if not _is_used(node):  # `[1]: Lancellotta` is meant to be read
                yield Paragraph((Text(node.content.strip()),))

    def _heading(self, node: SyntaxTreeNode) -> RichHeading:
        words, attributes = _split_attributes(node.children[0].children)
        content, stated = self._inlines.read(words), attributes.get("id")
        retitles = self._passage.place == "replace" and node.level == 0 and node.previous_sibling is None
        name = self._passage.target if retitles else ""
        with self._inlines.reporting(line_of(node)):
            if stated and not retitles:
                name = self._ids.claim(stated)
            elif stated and stated != name:
                raise invalid(msg("A replaced section keeps its id, «{id}».", id=name), msg("Remove the new one."))
            _refuse_width(attributes)
            if not words:
                raise invalid(msg("The heading is empty."), msg("Write its title after the # signs."))
        name = name or self._ids.from_words(_typed(words))
        self.lines[name] = line_of(node)
        return RichHeading(name, int(node.tag[1]), "", plain(content), content)

    def _paragraph(self, nodes: Nodes) -> Iterator[Block]:
        """Pictures, tables and displayed formulas interrupt it."""
        rest = [*nodes]
        while rest:
            end = next(
                (n for n, node in enumerate(rest) if node.type == "image" or node.meta.get("display")), len(rest)
            )
            if content := self._inlines.read(rest[:end]):
                yield Paragraph(content, "lead" if plain(content).endswith(":") else "body")
            if end == len(rest):
                return
            node, rest = rest[end], rest[end + 1 :]
            attributes: dict[str, str] = {}
            while rest and (rest[0].type == "attributes" or _is_blank(rest[0])):
                attributes |= _stated(rest.pop(0))
            with self._inlines.reporting(line_of(node)):
                if node.type == "image":
                    yield self._included(node, attributes)
                elif attributes:
                    raise invalid(msg("A formula takes no id or width."), msg("Remove the square brackets after it."))
                else:
                    yield Equation(tuple(math.tex for math in self._inlines.read([node]) if isinstance(math, Math)))

    def _included(self, node: SyntaxTreeNode, attributes: dict[str, str]) -> Block:
        source = self._passage.included[str(node.attrs["src"])]
        caption = self._caption(
            node.children, attributes, not isinstance(source, Path), str(node.attrs.get("title", ""))
        )
        if not isinstance(source, Path):
            return sheet_table(source, caption, self._inlines, line_of(node))
        width = _width_mm(attributes["width"]) if "width" in attributes else None
        description = plain(caption.content) if caption else ""
        draw = partial(load_picture, source, width or TEXT_WIDTH_MM, TALLEST_MM, description, enlarge=bool(width))
        return Undrawn(caption=caption, draw=draw)

    def _caption(self, words: Nodes, attributes: dict[str, str], is_table: bool, title: str = "") -> Caption | None:
        content = self._inlines.read(words)
        if title:
            content += (Text(f" ({title})" if content else title),)
        if is_table:
            _refuse_width(attributes)
        if not (words or title):
            if "id" in attributes:
                self._ids.claim(attributes["id"])
                raise invalid(msg("Without a caption there is no number to refer to."), msg("Write a caption."))
            return None
        label, prefix = (msg("Table"), "tab.") if is_table else (msg("Figure"), "fig.")
        stated = attributes.get("id")
        name = self._ids.claim(stated) if stated else self._ids.from_words(_typed(words) or title, prefix)
        return Caption(name, label.italian, "", 0, content)

    def _list(self, node: SyntaxTreeNode) -> Iterator[Block]:
        items = [[*self._blocks(item.children)] for item in node.children]
        ordered, start = node.type == "ordered_list", int(node.attrs.get("start", 1))
        if start == 1 and all(isinstance(block, Paragraph | ItemList) for item in items for block in item):
            yield ItemList(tuple(_on_lines([line for b in item for line in _lines(b)]) for item in items), ordered)
            return
        # The tree's lists count from 1 and hold only text: any other has its marks written out.
        for number, item in enumerate(items, start):
            opening = item.pop(0) if item and isinstance(item[0], Paragraph) else None
            yield Paragraph((_mark(number, ordered), *(opening.content if isinstance(opening, Paragraph) else ())))
            yield from item


def _titled(caption: SyntaxTreeNode) -> SyntaxTreeNode | None:
    """The table of a caption line: the one that it closes with no empty line, or the next, or the previous."""
    if caption.type != "caption":
        return None
    above, below = (n if n and n.type == "table" else None for n in (caption.previous_sibling, caption.next_sibling))
    if above and above.previous_sibling and _titled(above.previous_sibling) is above:
        above = None
    touches = above and above.map and caption.map and above.map[1] == caption.map[0]
    return above if touches else below or above


def _is_used(definition: SyntaxTreeNode) -> bool:
    root = definition
    while root.parent:
        root = root.parent
    links = (node for node in root.walk() if node.type in ("link", "image"))
    return any(link.meta.get("label") == definition.meta["id"] for link in links)


def _is_blank(node: SyntaxTreeNode) -> bool:
    return node.type in ("softbreak", "hardbreak") or (node.type == "text" and not node.content.strip())


def _stated(node: SyntaxTreeNode) -> dict[str, str]:
    return {key: node.meta[key] for key in ("id", "width") if node.meta.get(key) is not None}


def _split_attributes(nodes: Nodes) -> tuple[Nodes, dict[str, str]]:
    words, attributes = [*nodes], dict[str, str]()
    while words and (words[-1].type == "attributes" or _is_blank(words[-1])):
        attributes |= _stated(words.pop())
    return words, attributes


def _typed(nodes: Nodes) -> str:
    """The words without the live values, which would change an id made from them."""
    return " ".join(inner.content for node in nodes for inner in node.walk() if inner.type in ("text", "code_inline"))


def _refuse_width(attributes: dict[str, str]) -> None:
    if "width" in attributes:
        raise invalid(msg("Only a picture takes a width."), msg("Remove the width."))


def _width_mm(written: str) -> float:
    numeral = read_numeral(written)
    width = float(numeral.value) * _MM_PER_UNIT.get(numeral.rest.lower(), 0) if numeral else 0
    if not _NARROWEST_MM <= width <= TEXT_WIDTH_MM:
        raise invalid(
            msg("«{text}» is not a width that fits the page.", text=shortened(written)),
            msg("Give {least} to {most} mm, like 60% or 12 cm.", least=_NARROWEST_MM, most=TEXT_WIDTH_MM),
        )
    return width


def _quoted(block: Block) -> Block:
    def in_italics(content: Inlines) -> Inlines:
        return tuple(replace(inline, italic=True) if isinstance(inline, Text) else inline for inline in content)

    return with_inlines(block, in_italics) if isinstance(block, Paragraph | ItemList) else block


def _mark(number: int, ordered: bool) -> Text:
    return Text(f"{number}.{NO_BREAK}" if ordered else f"–{NO_BREAK}")


def _lines(block: Block) -> Iterator[Inlines]:
    """A paragraph or a nested list, as lines of the item that holds it."""
    if isinstance(block, Paragraph):
        yield block.content
    elif isinstance(block, ItemList):
        for number, item in enumerate(block.items, 1):
            indented = (part for i in item for part in ((i, Text(_INDENT)) if isinstance(i, LineBreak) else (i,)))
            yield (_mark(number, block.ordered), *indented)


def _on_lines(lines: Sequence[Inlines]) -> Inlines:
    content: list[Inline] = []
    for line in lines:
        content += (LineBreak(), *line)
    return tuple(content[1:])
