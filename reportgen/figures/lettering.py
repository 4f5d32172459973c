"""Text as outlines from matplotlib's own fonts: exact to measure, cheap to draw, and with real subscripts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path as Outline
from numpy.typing import NDArray

from reportgen.calc.expression import Array
from reportgen.figures.looks import BLACK, NAVY, solid
from reportgen.figures.marks import Mark, Tile

POINT = 25.4 / 72
TEXT_SIZE = 8.5 * POINT
SMALL_SIZE = 8 * POINT
TITLE_SIZE = 9 * POINT

_REGULAR, _FALLBACK = "STIXGeneral", "DejaVuSans"
_FACES = {
    (False, False): _REGULAR,
    (False, True): "STIXGeneralItalic",
    (True, False): "STIXGeneralBol",
    (True, True): "STIXGeneralBolIta",
}
_EM = 1000  # pixels; so large that hinting changes nothing
# In ems.
_ASCENT, _DESCENT, _LEADING = 0.72, 0.22, 1.15
_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP = 0.78, 0.17
_SYMBOL_PART = re.compile(r"_\{(?P<group>[^}]*)\}|_(?P<single>.)|(?P<plain>.)")


@dataclass(frozen=True, eq=False)
class Lettering:
    """A text centred on the origin."""

    mark: Mark
    width: float
    height: float

    def at(self, x: float, y: float, towards: tuple[float, float] = (0, 0)) -> Mark:
        """Beside a point: (1, 0) starts there, (0, -1) hangs from it."""
        return self.mark.shifted(x + towards[0] * self.width / 2, y + towards[1] * self.height / 2)

    def turned(self) -> "Lettering":
        """Reading upwards."""
        mark = self.mark
        vertices = mark.vertices[:, ::-1] * np.array([-1.0, 1.0])
        return Lettering(Mark(vertices, mark.codes, mark.look, text=mark.text), self.height, self.width)

    def tile(self) -> Tile:
        """As high as its lines, whatever its letters."""
        tile = Tile.of([self.mark])
        return Tile(tile.bounds._replace(bottom=-self.height / 2, top=self.height / 2), tile.marks)


def letter(text: str, size: float = TEXT_SIZE, strong: bool = False) -> Lettering:
    lines = [_set_line(line, strong) for line in text.split("\n")]
    vertices = np.concatenate([line - (width / 2, row * _LEADING) for row, (line, _, width) in enumerate(lines)])
    low = np.minimum(vertices.min(axis=0), (0, -_DESCENT - (len(lines) - 1) * _LEADING))
    high = np.maximum(vertices.max(axis=0), (0, _ASCENT))
    codes = np.concatenate([codes for _, codes, _ in lines])
    mark = Mark((vertices - (low + high) / 2) * size, codes, solid(NAVY if strong else BLACK), text=text)
    return Lettering(mark, *((high - low) * size).tolist())


def _set_line(line: str, bold: bool) -> tuple[Array, NDArray[np.uint8], float]:
    outlines, codes, pen = [], [], 0.0
    for character, italic, lowered in _characters(line):
        outline, own_codes, advance = _glyph(_FACES[bold, italic], character)
        size, drop = (_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP) if lowered else (1.0, 0.0)
        outlines.append(outline * size + (pen, -drop))
        codes.append(own_codes)
        pen += advance * size
    return np.concatenate(outlines), np.concatenate(codes), pen


def _characters(line: str) -> Iterator[tuple[str, bool, bool]]:
    """Each with whether it is italic and whether it is a subscript."""
    for index, part in enumerate(line.split("$")):
        if index % 2 == 0:
            yield from ((character, False, False) for character in part)
            continue
        for found in _SYMBOL_PART.finditer(part.replace("'", "′")):
            for character in found["plain"] or found["single"] or found["group"]:
                is_greek_capital = "Α" <= character <= "Ω"
                yield character, character.isalpha() and not is_greek_capital, not found["plain"]


@cache
def _glyph(face: str, character: str) -> tuple[Array, NDArray[np.uint8], float]:
    """Outline and advance, in ems."""
    font = _font(next((name for name in (face, _REGULAR) if _font(name).get_char_index(ord(character))), _FALLBACK))
    advance = font.load_char(ord(character)).linearHoriAdvance / 0x10000
    vertices, codes = font.get_path()
    # The vertex that closes a contour is arbitrary, and would spoil the measurements.
    vertices[codes == Outline.CLOSEPOLY] = vertices[codes == Outline.MOVETO]
    return np.asarray(vertices / _EM), codes.astype(np.uint8), advance / _EM


@cache
def _font(name: str) -> FT2Font:
    font = FT2Font(str(Path(matplotlib.get_data_path(), "fonts", "ttf", f"{name}.ttf")))
    font.set_size(_EM, 72)
    return font
