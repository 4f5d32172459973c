"""Typesets MathML after the manner of TeX. The constants are in em."""

from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from reportgen.document.mathml import PRIMES, spaced_operator, to_mathml
from reportgen.writers.pdf import fonts
from reportgen.writers.pdf.drawing import Drawing, Placed, Run, compose, lettering, padded, rectangle, side_by_side

_AXIS = 0.253  # the middle of the minus sign
_CAPITAL_HEIGHT = 0.68
_RULE = 0.05
_CLEARANCE = 0.14  # between a rule and what is over or under it
_THIN_SPACE = 1 / 6
_BINARY_SPACE = 2 / 9
_RELATION_SPACE = 5 / 18
_SIDE_BEARING = 0.1  # of fractions and roots
_SCRIPT_SPACE = 0.04
_NUMERATOR_RISE = 0.65
_DENOMINATOR_DROP = 0.68
_SUBSCRIPT_DROP = 0.18
_SUPERSCRIPT_RISE = 0.38
_SCRIPT_SCALE = 0.72
_SMALL_FRACTION_SCALE = 0.8
_SMALLEST_SCALE = 0.55
_BRACKET_COVERAGE = 0.9  # of the height of what is inside
_RELATIONS = frozenset("=<>≤≥≈≠")


class _Style(NamedTuple):
    size: float
    smallest: float
    display: bool
    script: bool = False

    def scaled(self, factor: float, script: bool = False) -> "_Style":
        return _Style(max(self.size * factor, self.smallest), self.smallest, False, self.script or script)


class _Atom(NamedTuple):
    drawing: Drawing
    space_before: float = 0.0
    # A line may break before this atom; the lowest rank is the best place.
    break_rank: int | None = None


@lru_cache(maxsize=4096)
def formula_lines(
    tex: str, size: float, width: float, display: bool = True, indent: float = 0.0
) -> tuple[Drawing, ...]:
    """One line if it fits, or else broken before operators. A piece that cannot be broken stays too wide."""
    atoms = _atoms(to_mathml(tex), _Style(size, size * _SMALLEST_SCALE, display))
    lines: list[Drawing] = []
    while atoms:
        left = indent if lines else 0.0
        count = _first_line_length(atoms, width - left)
        lines.append(padded(_joined(atoms[:count]), left))
        atoms = atoms[count:]
    return tuple(lines)


def _first_line_length(atoms: list[_Atom], width: float) -> int:
    """Prefers a break in the second half of the line, then the lowest rank, then the latest."""
    breaks: list[tuple[bool, int, int]] = []
    used = 0.0
    for index, atom in enumerate(atoms):
        if index and atom.break_rank is not None:
            breaks.append((used < width / 2, atom.break_rank, -index))
        used += atom.space_before + atom.drawing.width
        if used > width and breaks:
            return -min(breaks)[2]
    return len(atoms)


def _joined(atoms: list[_Atom]) -> Drawing:
    return side_by_side([part for atom in atoms for part in (Drawing(atom.space_before), atom.drawing)])


def _whole(node: Element, style: _Style) -> Drawing:
    return _joined(_atoms(node, style))


def _atoms(node: Element, style: _Style) -> list[_Atom]:
    match node.tag:
        case "math" | "mrow":
            return _row(node, style)
        case "mfenced":
            return _fenced(node, style)
        case "mfrac":
            return [_Atom(_fraction(node[0], node[1], style))]
        case "msqrt":
            return [_Atom(_root(padded(_joined(_row(node, style))), style.size))]
        case "msub":
            return [_Atom(_scripted(node[0], node[1], None, style))]
        case "msup":
            return [_Atom(_scripted(node[0], None, node[1], style))]
        case "msubsup":
            return [_Atom(_scripted(node[0], node[1], node[2], style))]
        case "mspace":
            return [_Atom(Drawing(float(node.attrib["width"].removesuffix("em")) * style.size))]
        case "mi" | "mn" | "mo" | "mtext":
            return [_Atom(_token(node, style.size))]
    raise ValueError(f"cannot typeset {node.tag}")


def _is_italic(node: Element) -> bool:
    return node.tag == "mi" and node.get("mathvariant") != "normal"


def _token(node: Element, size: float) -> Drawing:
    text = node.text or ""
    if not _is_italic(node):
        return lettering(text, fonts.REGULAR, size)
    letter = lettering(text, fonts.ITALIC, size)
    # The tail of an f reaches back under what precedes it.
    tail = max((-fonts.glyph(fonts.ITALIC, first).left for first in fonts.printable(text)[:1]), default=0.0)
    return side_by_side([Drawing(max(tail, 0.0) * size), letter])


def _row(row: Element, style: _Style) -> list[_Atom]:
    atoms: list[_Atom] = []
    space_after = 0.0
    for position, node in enumerate(row):
        first, *rest = _atoms(node, style) or [_Atom(Drawing())]
        around, rank = 0.0, None
        if spaced_operator(row, position):
            relation = node.text in _RELATIONS
            around = 0.0 if style.script else _RELATION_SPACE if relation else _BINARY_SPACE
            rank = 0 if relation else 2 if node.text in ("·", "×") else 1
        if atoms:
            previous = row[position - 1]
            gap = max(around, space_after, _THIN_SPACE if _needs_thin_space(previous, node) else 0.0)
            if position > 1 and row[position - 2].text == ";" and previous.tag == "mspace":
                rank = 0
            first = _Atom(first.drawing, gap * style.size + atoms[-1].drawing.overhang, rank)
        atoms += [first, *rest]
        space_after = around
    return atoms


def _needs_thin_space(previous: Element, node: Element) -> bool:
    """After punctuation, a sum sign, or the name of a function whose argument has no brackets."""
    name = previous[0] if previous.tag in ("msub", "msup", "msubsup") else previous
    if name.tag == "mo":
        return name.text in (";", ",", "∑")
    return name.tag == "mi" and len(name.text or "") > 1 and node.tag not in ("mo", "mspace", "mfenced")


def _fenced(node: Element, style: _Style) -> list[_Atom]:
    inside = _atoms(node[0], style)
    content, axis = _joined(inside), _AXIS * style.size
    reach = 2 * max(content.height - axis, content.depth + axis) * _BRACKET_COVERAGE
    opening, closing = (_bracket(node.attrib[side], reach, style.size) for side in ("open", "close"))
    nested = [atom if atom.break_rank is None else atom._replace(break_rank=atom.break_rank + 3) for atom in inside]
    return [_Atom(opening), *nested, _Atom(closing, content.overhang)]


def _bracket(sign: str, reach: float, size: float) -> Drawing:
    if reach <= size and sign != "|":
        return lettering(sign, fonts.REGULAR, size)
    tall = _tall(sign, max(reach, size), size)
    bearing = _SCRIPT_SPACE * size if sign == "|" else 0.0
    return compose(tall.width + 2 * bearing, [(bearing, _AXIS * size - tall.height / 2, tall)])


def _tall(sign: str, height: float, size: float) -> Drawing:
    """The nearest size of a sign, stretched to stand exactly `height` tall on the baseline."""
    sizes = (fonts.glyph(face, sign) for face in fonts.SIZED)
    glyph = min(sizes, key=lambda glyph: abs((glyph.top - glyph.bottom) * size - height))
    stretch = height / ((glyph.top - glyph.bottom) * size)
    mark = (0.0, -glyph.bottom * size * stretch, Run(sign, glyph.face, size, stretch=stretch))
    return Drawing(glyph.advance * size, height, 0.0, (mark,), (glyph.right - glyph.advance) * size)


def _root(radicand: Drawing, size: float) -> Drawing:
    rule, bearing = _RULE * size, _SIDE_BEARING * size
    top = max(radicand.height, _CAPITAL_HEIGHT * size) + _CLEARANCE * size + rule
    bottom = -max(radicand.depth, bearing)
    sign = _tall("√", top - bottom, size)
    tip = sign.width + sign.overhang  # where the ink ends
    bar = rectangle(radicand.width + bearing + rule, rule)
    parts = [(0.0, bottom, sign), (tip - rule, top - rule, bar), (tip + bearing / 2, 0.0, radicand)]
    return compose(tip + radicand.width + 1.5 * bearing, parts)


def _fraction(numerator: Element, denominator: Element, style: _Style) -> Drawing:
    inner = style.scaled(1.0 if style.display else _SMALL_FRACTION_SCALE)
    over, under = padded(_whole(numerator, inner)), padded(_whole(denominator, inner))
    axis, rule, bearing = _AXIS * style.size, _RULE * style.size, _SIDE_BEARING * style.size
    clearance = rule / 2 + _CLEARANCE * inner.size
    rise, drop = axis + clearance + over.depth, clearance + under.height - axis
    if style.display:
        rise, drop = max(rise, _NUMERATOR_RISE * style.size), max(drop, _DENOMINATOR_DROP * style.size)
    bar = rectangle(max(over.width, under.width) + bearing, rule)
    width = bar.width + 2 * bearing
    stack = ((over, rise), (bar, axis - rule / 2), (under, -drop))
    return compose(width, [((width - part.width) / 2, y, part) for part, y in stack])


def _scripted(nucleus: Element, subscript: Element | None, superscript: Element | None, style: _Style) -> Drawing:
    base, size, small = _whole(nucleus, style), style.size, style.scaled(_SCRIPT_SCALE, script=True)
    parts: list[Placed] = [(0.0, 0.0, base)]
    ceiling = base.height + size
    if superscript is not None:
        if superscript.text in PRIMES:  # the glyph is already small and raised
            upper, rise = _whole(superscript, style), max(base.height - _CAPITAL_HEIGHT * size, 0.0) + _RULE * size
        else:
            upper = padded(_whole(superscript, small))
            rise = max(_SUPERSCRIPT_RISE * size, base.height - small.size / 2, upper.depth + _CLEARANCE * size)
            ceiling = rise - upper.depth - _CLEARANCE * size
        parts.append((base.width + base.overhang, rise, upper))
    if subscript is not None:
        lower = padded(_whole(subscript, small))
        drop = max(_SUBSCRIPT_DROP * size, base.depth - _CLEARANCE * size, lower.height - ceiling)
        parts.append((base.width, -drop, lower))
    return compose(max(x + part.width for x, _, part in parts) + _SCRIPT_SPACE * size, parts)
