"""The Markdown that templates write, as tree nodes.

Whatever a template prints with `{{ }}` is held aside and stands in the Markdown as a marker. So tables and formulas
need no syntax, and the engineer's own text is never read as markup.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup

from reportgen.document.tree import Block, Heading, Inline, Inlines, ItemList, LineBreak, Math, Paragraph, Text
from reportgen.text.messages import Message

_MARKER = re.compile("\ue010([0-9]+)\ue011")
_MATH = re.compile(r"\$([^$\n]+)\$")
_HEADING_ID = re.compile(r"(?P<text>.*?)\s*\[#(?P<id>[\w.-]+)\]")
_PARSER = MarkdownIt("zero").enable(["heading", "list", "emphasis", "escape", "newline"])


@dataclass(frozen=True)
class Covers:
    """Notes that these checks are printed in the current section."""

    check_ids: tuple[str, ...]


@dataclass(frozen=True)
class Omissions:
    """Stands for the list of the sections omitted or replaced, which is known only after the templates have run."""


Part = Block | Covers | Omissions


class Held:
    def __init__(self) -> None:
        self._items: list[object] = []

    def marker(self, item: object) -> Markup:
        """Markup, which is what a template's own macros return, stays Markdown."""
        if isinstance(item, Markup):
            return item
        self._items.append(item)
        return Markup(f"\ue010{len(self._items) - 1}\ue011")

    def parts(self, source: str) -> Iterator[Part]:
        for node in SyntaxTreeNode(_PARSER.parse(self._without_math(source))).children:
            if node.type == "heading":
                yield self._heading(node)
            elif node.type == "paragraph":
                yield from self._paragraph(node.children[0])
            else:
                items = tuple(tuple(self._walk(item)) for item in node.children)
                yield ItemList(items, ordered=node.type == "ordered_list")

    def inlines(self, content: object) -> Inlines:
        """Text, a message, Markdown, an inline node, or a list of them."""
        if isinstance(content, Markup):
            return tuple(self._walk(SyntaxTreeNode(_PARSER.parseInline(self._without_math(str(content))))))
        if isinstance(content, list | tuple):
            return tuple(inline for item in content for inline in self.inlines(item))
        if isinstance(content, Inline):
            return (content,)
        if isinstance(content, Message | str | int):
            text = content.italian if isinstance(content, Message) else str(content)
            return (Text(" ".join(text.splitlines())),) if text else ()
        raise TypeError(f"a template cannot print {content!r}; numbers are printed by their result key")

    def _without_math(self, source: str) -> str:
        return _MATH.sub(lambda found: str(self.marker(Math(found[1]))), source)

    def _heading(self, node: SyntaxTreeNode) -> Heading:
        text = "".join(inline.text for inline in self._walk(node) if isinstance(inline, Text))
        named = _HEADING_ID.fullmatch(text)
        if named is None:
            raise ValueError(f"the heading {text!r} needs an id, written [#id] after it")
        return Heading(named["id"], int(node.tag[1]), "", named["text"])

    def _paragraph(self, inline: SyntaxTreeNode) -> Iterator[Part]:
        held = [self._items[int(index)] for index in _MARKER.findall(inline.content)]
        flat = [part for item in held for part in (item if isinstance(item, list) else [item])]
        blocks = [part for part in flat if isinstance(part, Part)]
        if blocks == flat and not _MARKER.sub("", inline.content).strip():
            yield from blocks
            return
        content = tuple(self._walk(inline))
        yield Paragraph(content, "lead" if inline.content.endswith(":") else "body")

    def _walk(self, node: SyntaxTreeNode, bold: bool = False, italic: bool = False) -> Iterator[Inline]:
        if node.type == "hardbreak":
            yield LineBreak()
        elif node.type in ("text", "softbreak"):
            for index, piece in enumerate(_MARKER.split(node.content or " " * (node.type == "softbreak"))):
                for inline in self.inlines(self._items[int(piece)] if index % 2 else piece):
                    if isinstance(inline, Text):
                        yield replace(inline, bold=bold or inline.bold, italic=italic)
                    else:
                        yield inline
        for child in node.children:
            yield from self._walk(child, bold or node.type == "strong", italic or node.type == "em")
