"""The document tree as HTML, with as few elements as will do."""

from html import escape
from typing import assert_never
from urllib.parse import quote

from reportgen.document import tree
from reportgen.writers.pdf import fonts, look
from reportgen.writers.pdf.drawing import POINTS_PER_MM, Drawing
from reportgen.writers.pdf.formulas import formula_lines
from reportgen.writers.pdf.plates import Plates
from reportgen.writers.pdf.rows import typeset_row

_MOST_ROWS_KEPT_TOGETHER = 20
_FEWEST_ROWS_ON_A_PAGE = 3
_EQUATION_WIDTH = (tree.TEXT_WIDTH_MM - look.EQUATION_INDENT_MM) * POINTS_PER_MM
# In running text, a formula wider than this may be broken, and one deeper than this opens up its line.
_INLINE_WIDTH = 14 * look.BODY_SIZE
_INLINE_DEPTH = 0.4 * look.BODY_SIZE
_VERDICTS = ("passed", "failed", "warning")


def to_html(document: tree.Document, plates: Plates) -> str:
    markup = _Markup(plates, headings(document))
    cover, body = ("".join(map(markup.block, blocks)) for blocks in (document.cover, document.body))
    return f'<!DOCTYPE html><html lang="it"><body><div class="cover">{cover}</div>{body}</body></html>'


def headings(document: tree.Document) -> list[tree.Heading]:
    return [block for block in (*document.cover, *document.body) if isinstance(block, tree.Heading)]


def _text(text: str) -> str:
    return fonts.SUPERSCRIPTS.sub(lambda match: f"<sup>{fonts.lowered(match[0])}</sup>", escape(fonts.printable(text)))


def _link(target: str) -> str:
    return f'href="#{quote(target, safe="")}"'


def _numbered(heading: tree.Heading) -> str:
    number = f'<span class="number">{_text(heading.number)} </span>' if heading.number else ""
    return number + _text(heading.text)


class _Markup:
    def __init__(self, plates: Plates, headings: list[tree.Heading]) -> None:
        self._plates = plates
        self._headings = headings

    def block(self, block: tree.Block) -> str:
        match block:
            case tree.Heading(identifier, level, number, text):
                label = escape(fonts.printable(f"{number} {text}".strip()))
                attributes = f'id="{escape(identifier)}" title="{label}" class="{"numbered" if number else ""}"'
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
                anchor = f' id="{escape(caption.id)}"' if caption else ""
                below = f"<figcaption>{self._caption(caption)}</figcaption>" if caption else ""
                return f'<figure{anchor}><img class="picture" src="{self._plates.picture(image)}">{below}</figure>'
            case tree.Contents():
                return self._contents(block)
            case tree.Space(height):
                return f'<div style="height: {height}mm"></div>'
        assert_never(block)

    def _inlines(self, content: tree.Inlines) -> str:
        return "".join(map(self._inline, content))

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
                return f'<img class="inline-picture" src="{self._plates.picture(inline)}">'
        assert_never(inline)

    def _inline_formula(self, drawing: Drawing) -> str:
        if drawing.depth <= _INLINE_DEPTH:
            # Subscripts hang into the room between lines, and the element needs no style of its own.
            standing = drawing._replace(height=max(drawing.height, 1.0), depth=0.0)
            return f'<img src="{self._plates.typeset(standing, look.BODY_SIZE)}">'
        url = self._plates.typeset(drawing, look.BODY_SIZE)
        return f'<img src="{url}" style="vertical-align: {-drawing.depth / look.BODY_SIZE:.3f}em">'

    def _equation(self, equation: tree.Equation) -> str:
        clause = f'<span class="clause">{_text(equation.clause)}</span>' if equation.clause else ""
        title = clause + self._inlines(equation.title)
        parts = [f'<div class="equation-title">{title}</div>'] if title else []
        for tex in equation.lines:
            for line in formula_lines(tex, look.EQUATION_SIZE, _EQUATION_WIDTH):
                parts.append(f'<img class="formula" src="{self._plates.typeset(line, look.EQUATION_SIZE)}">')
        return f'<div class="equation">{"".join(parts)}</div>'

    def _caption(self, caption: tree.Caption) -> str:
        return f'<span class="bold">{_text(caption.name)}</span> – {self._inlines(caption.content)}'

    def _table(self, table: tree.Table) -> str:
        caption = table.caption
        above = f'<p class="table-caption" id="{escape(caption.id)}">{self._caption(caption)}</p>' if caption else ""
        columns = "".join(f'<col style="width: {width}mm">' for width in table.widths_mm)
        head = "".join(self._row(table, row, head=True) for row in table.head)
        body = "".join(self._row(table, row, keep=_stays_with_next(table, i)) for i, row in enumerate(table.body))
        whole = " whole" if len(table.body) <= _MOST_ROWS_KEPT_TOGETHER else ""
        return (
            f'{above}<table class="{table.style}{whole}" style="width: {sum(table.widths_mm):.3f}mm">'
            f"{columns}{head and f'<thead>{head}</thead>'}<tbody>{body}</tbody></table>"
        )

    def _row(self, table: tree.Table, row: tree.Row, head: bool = False, keep: bool = False) -> str:
        attributes = ' class="with-next"' if keep else ""
        if drawing := typeset_row(table, row, head):
            url = self._plates.typeset(drawing, tree.TABLE_FONT_PT[table.style])
            return f'<tr{attributes}><td colspan="{len(table.widths_mm)}"><img class="row" src="{url}"></td></tr>'
        if row.min_height_mm:
            attributes += f' style="height: {row.min_height_mm}mm"'
        cells = "".join(
            f'<td class="{table.style}-cell {cell.align}" colspan="{cell.span}">{self._inlines(cell.content)}</td>'
            for cell in row.cells
        )
        return f"<tr{attributes}>{cells}</tr>"

    def _contents(self, contents: tree.Contents) -> str:
        entries = "".join(
            f'<a class="entry entry-{heading.level}{" numbered" if heading.number else ""}" {_link(heading.id)}>'
            f'{_numbered(heading)}<img src="{self._plates.leader(heading.id)}"></a>'
            for heading in self._headings
            if heading.level <= contents.depth
        )
        return f'<h1 title="{escape(fonts.printable(contents.title))}">{_text(contents.title)}</h1>{entries}'


def _stays_with_next(table: tree.Table, index: int) -> bool:
    """A long table leaves no stray row on a page, and no subheading (one cell across it) at the foot of one."""
    following = len(table.body) - 1 - index
    near_an_end = min(index + 1, following) < _FEWEST_ROWS_ON_A_PAGE
    subheading = len(table.body[index].cells) == 1 < len(table.widths_mm)
    return len(table.body) > _MOST_ROWS_KEPT_TOGETHER and following > 0 and (near_an_end or subheading)
