"""The document tree as HTML, with as few elements as will do."""

import re
from html import escape
from typing import assert_never
from urllib.parse import quote

from reportgen.document import tree
from reportgen.writers.pdf import fonts, look
from reportgen.writers.pdf.drawing import POINTS_PER_MM, Drawing, Link, picture, shrunk
from reportgen.writers.pdf.formulas import formula_lines
from reportgen.writers.pdf.plates import Plates
from reportgen.writers.pdf.tables import typeset_table

_EQUATION_WIDTH = (tree.TEXT_WIDTH_MM - look.EQUATION_INDENT_MM) * POINTS_PER_MM
_WRAPPED_INDENT = 2 * look.EQUATION_SIZE
# In running text, a formula wider than this may be broken, and one deeper than this opens up its line.
_INLINE_WIDTH = 14 * look.BODY_SIZE
_INLINE_DEPTH = 0.4 * look.BODY_SIZE
_INLINE_CLEARANCE = 0.1 * look.BODY_SIZE
_VERDICTS = ("passed", "failed", "warning")

_SLASHED_UNIT = re.compile(r"(?<=\u00a0)\w+/\w+")  # after its number; a line may otherwise break at the slash


def to_html(document: tree.Document, plates: Plates) -> str:
    markup = _Markup(plates, headings(document))
    cover, body = ("".join(map(markup.block, blocks)) for blocks in (document.cover, document.body))
    return f'<!DOCTYPE html><html lang="it"><body><div class="cover">{cover}</div>{body}</body></html>'


def headings(document: tree.Document) -> list[tree.Heading]:
    return [block for block in (*document.cover, *document.body) if isinstance(block, tree.Heading)]


def _text(text: str) -> str:
    html = _SLASHED_UNIT.sub(r'<span class="whole">\g<0></span>', escape(fonts.printable(text)))
    html = fonts.SUPERSCRIPTS.sub(lambda match: f"<sup>{fonts.lowered(match[0])}</sup>", html)
    return fonts.UNCOMMON.sub(lambda match: _sign(match[0]), html)


def _sign(character: str) -> str:
    # Left to imitate a style that lacks the sign, Pango names two fonts alike and the PDF shows the wrong glyphs.
    return character if fonts.in_every_style(character) else f'<span class="sign">{character}</span>'


def anchor_name(identifier: str) -> str:
    """WeasyPrint passes ids through CSS without escaping them."""
    return quote(identifier, safe="")


def _link(target: str) -> str:
    return f'href="#{quote(anchor_name(target))}"'


def _numbered(heading: tree.Heading) -> str:
    number = f'<span class="number">{_text(heading.number)} </span>' if heading.number else ""
    return number + _text(heading.text)


class _Markup:
    def __init__(self, plates: Plates, headings: list[tree.Heading]) -> None:
        self._plates = plates
        self._headings = headings

    def block(self, block: tree.Block) -> str:
        match block:
            case tree.Heading(identifier, level, number):
                attributes = f'id="{anchor_name(identifier)}" class="{"numbered" if number else ""}"'
                return f"<h{level} {attributes}>{_numbered(block)}</h{level}>"
            case tree.Paragraph(content, style):
                name = f"verdict verdict-{style}" if style in _VERDICTS else style.replace("_", "-")
                return f'<p class="{name}">{self._inlines(content)}</p>'
            case tree.ItemList(items, ordered):
                tag = "ol" if ordered else "ul"
                return f"<{tag}>{''.join(f'<li>{self._inlines(item)}</li>' for item in items)}</{tag}>"
            case tree.Equation():
                return self._equation(block)
            case tree.Table():
                return self._table(block)
            case tree.Figure(image, caption):
                anchor = f' id="{anchor_name(caption.id)}"' if caption else ""
                below = f"<figcaption>{self._caption(caption)}</figcaption>" if caption else ""
                return f'<figure{anchor}><img class="picture" src="{self._plates.add(picture(image))}">{below}</figure>'
            case tree.Contents():
                return self._contents(block)
            case tree.Space(height):
                return f'<div style="height: {height}mm"></div>'
        assert_never(block)

    def _inlines(self, content: tree.Inlines) -> str:
        # If only the last space of a text overflows, WeasyPrint ends the line after its first word; so that
        # space gets an element of its own.
        return "".join(map(self._inline, content)).replace(" <", "<span> </span><")

    def _inline(self, inline: tree.Inline) -> str:
        match inline:
            case tree.Text(text, bold, italic, tone):
                names = " ".join(["bold"] * bold + ["italic"] * italic + [tone] * (tone != "plain"))
                return f'<span class="{names}">{_text(text)}</span>' if names else _text(text)
            case tree.Math(tex):
                pieces = formula_lines(tex, look.BODY_SIZE, _INLINE_WIDTH, display=False)
                return " ".join(map(self._inline_formula, pieces))
            case tree.Reference(target, text):
                return f"<a {_link(target)}>{_text(text)}</a>"
            case tree.LineBreak():
                return "<br>"
            case tree.Image():
                return f'<img class="inline-picture" src="{self._plates.add(picture(inline))}">'
        assert_never(inline)

    def _inline_formula(self, drawing: Drawing) -> str:
        if drawing.depth <= _INLINE_DEPTH:
            # Subscripts hang into the room between lines, and the element needs no style of its own.
            standing = drawing._replace(height=max(drawing.height, 1.0), depth=0.0)
            return f'<img src="{self._plates.add(standing, look.BODY_SIZE)}">'
        roomy = drawing._replace(height=drawing.height + _INLINE_CLEARANCE, depth=drawing.depth + _INLINE_CLEARANCE)
        url = self._plates.add(roomy, look.BODY_SIZE)
        return f'<img src="{url}" style="vertical-align: {-roomy.depth / look.BODY_SIZE:.3f}em">'

    def _equation(self, equation: tree.Equation) -> str:
        clause = f'<span class="clause">{_text(equation.clause)}</span>' if equation.clause else ""
        title = clause + self._inlines(equation.title)
        parts = [f'<div class="equation-title">{title}</div>'] if title else []
        for tex in equation.lines:
            for line in formula_lines(tex, look.EQUATION_SIZE, _EQUATION_WIDTH, indent=_WRAPPED_INDENT):
                parts.append(f'<img class="formula" src="{self._plates.add(shrunk(line, _EQUATION_WIDTH))}">')
        return f'<div class="equation">{"".join(parts)}</div>'

    def _caption(self, caption: tree.Caption) -> str:
        return f'<span class="bold">{_text(caption.name)}</span> – {self._inlines(caption.content)}'

    def _table(self, table: tree.Table) -> str:
        caption = table.caption
        above = (
            f'<p class="table-caption" id="{anchor_name(caption.id)}">{self._caption(caption)}</p>' if caption else ""
        )
        head, slices = typeset_table(table)
        if len(slices) <= 1:
            return f'{above}<div class="table whole">{"".join(map(self._slice, filter(None, (head, *slices))))}</div>'
        # Only a real table repeats its head on each page.
        repeated = f"<thead><tr><td>{self._slice(head)}</td></tr></thead>" if head else ""
        rows = "".join(f"<tr><td>{self._slice(part)}</td></tr>" for part in slices)
        return f'{above}<table class="table">{repeated}<tbody>{rows}</tbody></table>'

    def _slice(self, drawing: Drawing) -> str:
        plate = f'<img class="slice" src="{self._plates.add(drawing)}">'
        links = "".join(
            f'<a class="hotspot" {_link(mark.target)} style="left: {x:.2f}pt; bottom: {y:.2f}pt; '
            f'width: {mark.width:.2f}pt; height: {mark.height:.2f}pt"></a>'
            for x, y, mark in drawing.marks
            if isinstance(mark, Link)
        )
        return f'<div class="linked" style="width: {drawing.width:.2f}pt">{plate}{links}</div>' if links else plate

    def _contents(self, contents: tree.Contents) -> str:
        entries = "".join(
            f'<a class="entry entry-{heading.level}{" numbered" if heading.number else ""}" {_link(heading.id)}>'
            f'{_numbered(heading)}<img src="{self._plates.leader(heading.id)}"></a>'
            for heading in self._headings
            if heading.level <= contents.depth
        )
        return f"<h1>{_text(contents.title)}</h1>{entries}"
