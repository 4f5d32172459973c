"""Typeset matter: glyphs, rectangles, pictures and links. Lengths are in points; y points up from the baseline."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from reportgen.document.tree import Image
from reportgen.writers.pdf import fonts

POINTS_PER_MM = 72 / 25.4


class Run(NamedTuple):
    text: str
    face: str
    size: float
    colour: str | None = None  # "#RRGGBB", or that of the surrounding text
    stretch: float = 1.0  # vertical


class Fill(NamedTuple):
    width: float
    height: float
    colour: str | None = None


class Picture(NamedTuple):
    data: bytes
    width: float
    height: float


class Link(NamedTuple):
    target: str
    width: float
    height: float


Mark = Run | Fill | Picture | Link


class Drawing(NamedTuple):
    """Reaches `height` above its baseline and `depth` below it. Later marks cover earlier ones."""

    width: float = 0.0
    height: float = 0.0
    depth: float = 0.0
    marks: tuple[tuple[float, float, Mark], ...] = ()
    overhang: float = 0.0  # of a slanted last letter, beyond `width`


Placed = tuple[float, float, Drawing]


def compose(width: float, parts: Iterable[Placed], overhang: float = 0.0) -> Drawing:
    height = depth = 0.0
    marks: list[tuple[float, float, Mark]] = []
    for x, y, part in parts:
        height, depth = max(height, y + part.height), max(depth, part.depth - y)
        marks += [(x + across, y + up, mark) for across, up, mark in part.marks]
    return Drawing(width, height, depth, tuple(marks), overhang)


def side_by_side(parts: Sequence[Drawing]) -> Drawing:
    if len(parts) == 1:
        return parts[0]
    placed: list[Placed] = []
    x = 0.0
    for part in parts:
        placed.append((x, 0.0, part))
        x += part.width
    return compose(x, placed, placed[-1][2].overhang if placed else 0.0)


def padded(drawing: Drawing, left: float = 0.0, right: float = 0.0) -> Drawing:
    """With room on either side, counted from the end of any overhang."""
    return compose(left + drawing.width + drawing.overhang + right, [(left, 0.0, drawing)])


def rectangle(width: float, height: float, colour: str | None = None) -> Drawing:
    return Drawing(width, height, 0.0, ((0.0, 0.0, Fill(width, height, colour)),))


def picture(image: Image) -> Drawing:
    width, height = image.width_mm * POINTS_PER_MM, image.height_mm * POINTS_PER_MM
    return Drawing(width, height, 0.0, ((0.0, 0.0, Picture(image.data, width, height)),))


def shrunk(drawing: Drawing, width: float) -> Drawing:
    """Scaled down, if need be, to this width."""
    if drawing.width <= width:
        return drawing
    scale = width / drawing.width
    marks = tuple((x * scale, y * scale, _scaled(mark, scale)) for x, y, mark in drawing.marks)
    return Drawing(width, drawing.height * scale, drawing.depth * scale, marks)


def _scaled(mark: Mark, scale: float) -> Mark:
    if isinstance(mark, Run):
        return mark._replace(size=mark.size * scale)
    return mark._replace(width=mark.width * scale, height=mark.height * scale)


def lettering(text: str, face: str, size: float, colour: str | None = None) -> Drawing:
    parts = []
    for index, piece in enumerate(fonts.SUPERSCRIPTS.split(fonts.printable(text))):
        if index % 2:
            small = lettering(fonts.lowered(piece), face, size * fonts.SUPERSCRIPT_SIZE, colour)
            parts.append(compose(small.width, [(0.0, size * fonts.SUPERSCRIPT_RISE, small)]))
        else:
            by_face = groupby(piece, lambda character: fonts.glyph(face, character).face)
            parts += [_run(Run("".join(characters), found, size, colour)) for found, characters in by_face]
    return side_by_side(parts)


def _run(run: Run) -> Drawing:
    glyphs = [fonts.glyph(run.face, character) for character in run.text]
    return Drawing(
        width=run.size * sum(glyph.advance for glyph in glyphs),
        height=run.size * max(glyph.top for glyph in glyphs),
        depth=run.size * max(-glyph.bottom for glyph in glyphs),
        marks=((0.0, 0.0, run),),
        overhang=run.size * max(glyphs[-1].right - glyphs[-1].advance, 0.0),
    )
