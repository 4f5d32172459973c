"""CommonMark with pipe tables, and what a report adds to it. Nothing in the text is run or fetched.

The added nodes are `math`, `value`, `attributes` and `unclosed` among the inline ones, and `caption` among the blocks.
Every inline node has its `line` in `meta`.
"""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

MOST_LEVELS = 40  # markdown-it silently drops what is nested beyond its limit
VALUE = re.compile(r"\{\{(?P<content>[^{}]*)\}\}")
# As in Pandoc, the signs must touch the formula: prices stay text.
_MATH = re.compile(r"\$\$(?P<display>[^$]+)\$\$|\$(?P<content>(?!\s)(?:\\.|[^$\\])+)(?<!\s)\$(?![0-9])")
_ATTRIBUTES = re.compile(r"\[ *(?=#|width)(?:#(?P<id>[\w.-]+))? *(?:width *=(?P<width>[^\]\n]*))?\](?![(])")
_UNCLOSED_VALUE = re.compile(r"\{\{")
_UNCLOSED_IMAGE = re.compile(r"!\[[^\]]*\]\([^)\n]*\)?")
_CAPTION = re.compile(r"(?:Tabella|Table) ?: *(?P<content>\S.*)", re.IGNORECASE)
# CommonMark would read the signs of `1,35*20*0,5` as emphasis, and print 1,35200,5.
_TIMES = re.compile(r"(?<=[\w)\]}$%°])\*(?=[\w(\[{$√]|-[0-9])|(?<=[\w)])\*\*(?=[0-9(])")
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_FILTER_BAR = "\ue020"  # stands for the bar of `{{ key | number }}`, which would end a table's cell


def parse(text: str) -> SyntaxTreeNode:
    protected = re.sub(r"\{\{[^{}\n]*\}\}", lambda value: re.sub(r"\\?\|", _FILTER_BAR, value[0]), text)
    tokens, lines = _parser().parse(protected), protected.split("\n")
    for token in tokens:
        if token.type == "tr_open" and token.map:
            token.meta["cells"] = len(_CELL_BORDER.split(lines[token.map[0]].lstrip("> \t").strip().strip("|")))
        elif token.type == "definition" and token.map:
            token.content = " ".join(lines[slice(*token.map)])
        _settle(token, token.map[0] + 1 if token.map else 1)
    return SyntaxTreeNode(tokens)


def parse_cell(text: str, line: int) -> SyntaxTreeNode:
    """A spreadsheet's cell is not Markdown: it has only formulas and values."""
    tokens = _cell_parser().parseInline(text)
    _settle(tokens[0], line)
    return SyntaxTreeNode(tokens).children[0]


def line_of(node: SyntaxTreeNode) -> int:
    return int(node.meta["line"])


def _settle(token: Token, line: int) -> int:
    """Gives each token its line and its bars back; returns the line on which it ends."""
    token.meta["line"], token.content = line, token.content.replace(_FILTER_BAR, "|")
    for child in token.children or ():
        line = _settle(child, line)
    if token.type in ("softbreak", "hardbreak"):
        return line + 1
    return line if token.children else line + token.content.count("\n")


def _inline_rule(name: str, pattern: re.Pattern[str]) -> Callable[[StateInline, bool], bool]:
    def rule(state: StateInline, silent: bool) -> bool:
        found = pattern.match(state.src, state.pos, state.posMax)
        if found and not silent:
            token = state.push(name, "", 0)
            token.meta, token.markup = found.groupdict(), found[0].replace(_FILTER_BAR, "|")
            token.content = token.meta.get("content") or token.meta.get("display") or ""
        if found:
            state.pos = found.end()
        return bool(found)

    return rule


def _times_rule(state: StateInline, silent: bool) -> bool:
    found = _TIMES.match(state.src, state.pos, state.posMax)
    if found:
        state.pending += "" if silent else found[0]
        state.pos = found.end()
    return bool(found)


def _caption_rule(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    def text(number: int) -> str:
        return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]]

    found = _CAPTION.fullmatch(text(line))
    if found is None or _CELL_BORDER.search(found[0]):
        return False
    if silent:
        return True
    above = next((text(number) for number in range(line - 1, -1, -1) if text(number)), "")
    if "|" not in above and "|" not in text(min(state.skipEmptyLines(line + 1), end)):
        return False
    opening = state.push("caption_open", "", 1)
    opening.markup = found[0][: found.start("content")]
    inline = state.push("inline", "", 0)
    inline.content, inline.children = found["content"].strip(), []
    opening.map = inline.map = [line, line + 1]
    state.push("caption_close", "", -1)
    state.line = line + 1
    return True


class _Parser(MarkdownIt):
    """Addresses stay as they are typed: they are file names, or text to print."""

    def validateLink(self, url: str) -> bool:
        return True

    def normalizeLink(self, url: str) -> str:
        return url

    def normalizeLinkText(self, link: str) -> str:
        return link


def _with_values_and_math(parser: MarkdownIt) -> MarkdownIt:
    parser.inline.ruler.push("math", _inline_rule("math", _MATH))
    parser.inline.ruler.push("value", _inline_rule("value", VALUE))
    parser.inline.ruler.push("unclosed_value", _inline_rule("unclosed", _UNCLOSED_VALUE))
    return parser


@cache
def _parser() -> MarkdownIt:
    options = {"html": False, "inline_definitions": True, "store_labels": True, "maxNesting": MOST_LEVELS + 2}
    parser = _with_values_and_math(_Parser("commonmark", options).enable("table"))
    parser.inline.ruler.before("emphasis", "times", _times_rule)
    parser.inline.ruler.before("link", "attributes", _inline_rule("attributes", _ATTRIBUTES))
    parser.inline.ruler.push("unclosed_image", _inline_rule("unclosed", _UNCLOSED_IMAGE))
    # A table ends at whatever may end a quotation.
    parser.block.ruler.before("lheading", "caption", _caption_rule, {"alt": ["blockquote"]})
    return parser


@cache
def _cell_parser() -> MarkdownIt:
    return _with_values_and_math(MarkdownIt("zero").enable("newline"))
