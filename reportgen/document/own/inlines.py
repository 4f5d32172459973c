"""The engineer's running text as inline nodes."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from markdown_it.tree import SyntaxTreeNode

from reportgen.document.mathml import MathError, plain_text
from reportgen.document.numbering import plain
from reportgen.document.own.live import LiveValues
from reportgen.document.tree import Inline, Inlines, LineBreak, Math, Reference, Text
from reportgen.project.base import InvalidValue, invalid
from reportgen.project.content.passages import Passage
from reportgen.project.content.syntax import VALUE, line_of
from reportgen.project.errors import Problem
from reportgen.project.names import shortened
from reportgen.project.nodes import Findings
from reportgen.text.messages import Message, msg

# A number with a decimal comma is one token; TeX would put a space after the comma.
_TEXT_OR_NUMBER = re.compile(r"\\(?:num|text|mathrm)\{[^{}]*\}|(?<![_^0-9.,])(?P<number>[0-9][0-9.]*,[0-9]+)")


class InlineReader:
    """Reports each fault and goes on. `references` keeps where each was made, until all the ids are known."""

    def __init__(self, passage: Passage, live: LiveValues, findings: Findings) -> None:
        self._passage = passage
        self._live = live
        self._findings = findings
        self.references: list[tuple[str, int]] = []

    def problem(self, line: int, what: Message, remedy: Message) -> Problem:
        return self._passage.problem_at(line, what, remedy)

    @contextmanager
    def reporting(self, line: int) -> Iterator[None]:
        try:
            yield
        except InvalidValue as error:
            self._findings.add(self.problem(line, error.objection.what, error.objection.remedy))

    def read(self, nodes: Iterable[SyntaxTreeNode], bold: bool = False, italic: bool = False) -> Inlines:
        content: list[Inline] = []
        for node in nodes:
            with self.reporting(line_of(node)):
                content += self._inlines(node)
        return _trimmed(_joined(_styled(inline, bold, italic) for inline in content))

    def _inlines(self, node: SyntaxTreeNode) -> Inlines:
        match node.type:
            case "strong" | "em":
                return self.read(node.children, bold=node.type == "strong", italic=node.type == "em")
            case "softbreak":
                return (Text(" "),)
            case "hardbreak":
                return (LineBreak(),)
            case "math":
                return (self._math(node.content),)
            case "value":
                return (self._live.inline(node.content),)
            case "link":
                return self._link(node)
            case "attributes":
                what = msg("«{text}» stands where it has no effect.", text=shortened(node.markup))
                remedy = msg("Put it at the end of a heading or caption, or after an image; to refer, write [](#id).")
                raise invalid(what, remedy)
            case "image":
                what = msg("A picture or a table cannot stand inside a heading, a cell, a link or emphasis.")
                raise invalid(what, msg("Give it a paragraph of its own."))
            case "unclosed" if node.markup.startswith("!"):
                what = msg("«{text}» does not name a file properly.", text=shortened(node.markup))
                raise invalid(what, msg("Write ![caption](file.png), or ![caption](<my file.png>) if it has spaces."))
            case "unclosed":
                raise invalid(msg("The double braces are not closed."), msg("Write a result's key between two pairs."))
        return (Text(node.content),)

    def _math(self, source: str) -> Math:
        tex = VALUE.sub(lambda found: self._live.tex(found["content"]), " ".join(source.split()))
        tex = _TEXT_OR_NUMBER.sub(lambda found: rf"\num{{{found[0]}}}" if found["number"] else found[0], tex)
        try:
            if plain_text(tex):
                return Math(tex)
        except MathError:
            pass
        raise invalid(
            msg("The formula «{text}» cannot be typeset.", text=shortened(source)),
            msg(r"Use letters, Greek, _, ^, \frac, \sqrt, \left( \right) and \text; for a dollar sign write \$."),
        )

    def _link(self, node: SyntaxTreeNode) -> Inlines:
        address, words = str(node.attrs["href"]), self.read(node.children)
        if address.startswith("#"):
            self.references.append((address[1:], line_of(node)))
            return (Reference(address[1:], plain(words)),)
        if node.markup == "autolink":
            return words
        # Paper has no links: the address is printed.
        notes = ", ".join(str(note) for note in (node.attrs.get("title"), address) if note and note != plain(words))
        return (*words, Text(f" ({notes})" if words and notes else notes))


def _styled(inline: Inline, bold: bool, italic: bool) -> Inline:
    if isinstance(inline, Text):
        return replace(inline, bold=bold or inline.bold, italic=italic or inline.italic)
    return inline


def _joined(content: Iterable[Inline]) -> list[Inline]:
    """Neighbouring texts of one style are one, so that wrapping the source differently changes nothing."""
    joined: list[Inline] = []
    for inline in content:
        last = joined[-1] if joined else None
        if isinstance(inline, Text) and isinstance(last, Text) and replace(last, text=inline.text) == inline:
            joined[-1] = replace(last, text=last.text + inline.text)
        elif not isinstance(inline, Text) or inline.text:
            joined.append(inline)
    return joined


def _trimmed(content: list[Inline]) -> Inlines:
    for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
        if content and isinstance(text := content[end], Text):
            content[end] = replace(text, text=strip(text.text, " "))
    return tuple(inline for inline in content if not isinstance(inline, Text) or inline.text)
