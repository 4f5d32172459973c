"""The content of a table cell, broken into lines."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, assert_never

from reportgen.document.tree import CELL_PADDING_MM, Cell, Image, Inline, LineBreak, Math, Reference, Text
from reportgen.writers.pdf import fonts, look
from reportgen.writers.pdf.drawing import (
    POINTS_PER_MM,
    Drawing,
    Link,
    Placed,
    compose,
    lettering,
    picture,
    shrunk,
    side_by_side,
)
from reportgen.writers.pdf.formulas import formula_lines

_PADDING = CELL_PADDING_MM * POINTS_PER_MM
_SHARE_OF_SLACK_ON_THE_LEFT = {"left": 0.0, "center": 0.5, "right": 1.0}
# Spaces, and the places after a hyphen or a slash inside a word.
_BREAKS = re.compile(r"( )|(?<=\w[-/])(?=[^\W\d]{2})")
# A word that would have to shrink more than this to fit is cut instead. A number never is.
_SMALLEST_WORD_SCALE = 0.6


class _Gap(NamedTuple):
    """A place where a line may break, and its width if it does not."""

    width: float


_Piece = Drawing | _Gap | LineBreak


@lru_cache(maxsize=4096)
def typeset_cell(cell: Cell, width: float, size: float, bold: bool) -> Drawing:
    """Stands on the baseline, as wide as the cell and as tall as its lines."""
    # A line may take half of the padding rather than wrap: column widths are estimated without these fonts.
    room = max(width - _PADDING, size)
    pieces = [piece for inline in cell.content for piece in _pieces(inline, room, size, bold)]
    lines = _lines(pieces, width - 2 * _PADDING)
    if len(lines) > 1:
        lines = min(lines, _lines(pieces, room), key=len)
    half_line, baseline = look.CELL_LINE_HEIGHT * size / 2, look.CELL_BASELINE_BELOW_MIDDLE * size
    parts: list[Placed] = []
    y = 0.0
    for line in [shrunk(line, room) for line in reversed(lines)]:
        slack = width - line.width - 2 * _PADDING
        y += max(half_line - baseline, line.depth)
        parts.append((_PADDING + slack * (_SHARE_OF_SLACK_ON_THE_LEFT[cell.align] if slack > 0 else 0.5), y, line))
        y += max(half_line + baseline, line.height)
    return compose(width, reversed(parts))._replace(height=y)


def _pieces(inline: Inline, room: float, size: float, bold: bool) -> Iterator[_Piece]:
    match inline:
        case Text():
            face = fonts.serif(bold or inline.bold, inline.italic)
            size = look.LABEL_SIZE if inline.tone == "label" else size
            yield from _words(inline.text, face, size, look.TONE_COLOURS.get(inline.tone), room)
        case Reference(target, text):
            for piece in _words(text, fonts.serif(bold, italic=False), size, None, room):
                if isinstance(piece, Drawing):
                    yield piece._replace(marks=(*piece.marks, (0.0, 0.0, Link(target, piece.width, size))))
                else:
                    yield piece
        case Math(tex):
            for index, line in enumerate(formula_lines(tex, size, room, display=False)):
                yield from (_Gap(0.0), line) if index else (line,)
        case Image():
            yield picture(inline)
        case LineBreak():
            yield inline
        case _:
            assert_never(inline)


def _words(text: str, face: str, size: float, colour: str | None, room: float) -> Iterator[Drawing | _Gap]:
    for part in _BREAKS.split(fonts.printable(text)):
        if part is None or part == " ":
            yield _Gap(size * fonts.glyph(face, " ").advance if part else 0.0)
        elif part:
            word = lettering(part, face, size, colour)
            if word.width * _SMALLEST_WORD_SCALE <= room or not any(map(str.isalpha, part)):
                yield word
            else:
                for character in part:
                    yield from (lettering(character, face, size, colour), _Gap(0.0))


def _lines(pieces: list[_Piece], room: float) -> list[Drawing]:
    lines: list[list[Drawing]] = [[]]
    word: list[Drawing] = []
    used = gap = 0.0
    for piece in (*pieces, _Gap(0.0)):
        if isinstance(piece, Drawing):
            word.append(piece)
            continue
        if word:
            length = sum(part.width for part in word)
            if not lines[-1]:
                lines[-1], used = word, length
            elif used + gap + length <= room:
                lines[-1] += [Drawing(gap), *word]
                used += gap + length
            else:
                lines.append(word)
                used = length
            word, gap = [], 0.0
        if isinstance(piece, _Gap):
            gap = max(gap, piece.width)
        else:
            lines.append([])
    return [side_by_side(line) for line in lines]
