"""The typefaces, all shipped with matplotlib, and the measures of their glyphs."""

import re
import unicodedata
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

# A face is named after its file.
REGULAR = "STIXGeneral"
ITALIC = "STIXGeneralItalic"
BOLD = "STIXGeneralBol"
BOLD_ITALIC = "STIXGeneralBolIta"
FALLBACK = "DejaVuSans"
# Brackets and radicals in rising sizes.
SIZED = (REGULAR, "STIXSizOneSymReg", "STIXSizTwoSymReg", "STIXSizThreeSymReg")

# STIXGeneral has only ¹, ² and ³. The others are ordinary signs, made as small and as high as those (in em).
SUPERSCRIPTS = re.compile("([⁰⁴-⁹⁺⁻][⁰¹²³⁴-⁹]*)")
SUPERSCRIPT_SIZE = 0.62
SUPERSCRIPT_RISE = 0.27

_WHITE_SPACE = re.compile(r"[ \t-\r\x85\u2028\u2029]+")
UNCOMMON = re.compile(r"[^ -~À-ÿ]")
_VARIATION_SELECTORS = range(0xFE00, 0xFE10)


class Glyph(NamedTuple):
    """The advance and the bounds of the ink, in em."""

    face: str
    advance: float
    left: float
    bottom: float
    right: float
    top: float


def serif(bold: bool, italic: bool) -> str:
    return ((REGULAR, ITALIC), (BOLD, BOLD_ITALIC))[bold][italic]


@cache
def font_file(face: str) -> Path:
    return Path(str(distribution("matplotlib").locate_file(f"matplotlib/mpl-data/fonts/ttf/{face}.ttf")))


def open_font(face: str) -> Any:
    # A fresh timestamp would change the bytes of every build.
    return TTFont(font_file(face), recalcTimestamp=False, recalcBBoxes=False)


_font = cache(open_font)


@cache
def glyph_names(face: str) -> dict[int, str]:
    return dict(_font(face).getBestCmap())


@cache
def glyph(face: str, character: str) -> Glyph:
    """A printable character, from `face` or else from the first substitute that has it."""
    found = next(name for name in (face, REGULAR, FALLBACK) if ord(character) in glyph_names(name))
    font, name = _font(found), glyph_names(found)[ord(character)]
    outline = font["glyf"][name]
    ink = (getattr(outline, bound, 0) for bound in ("xMin", "yMin", "xMax", "yMax"))
    return Glyph(found, *(measure / font["head"].unitsPerEm for measure in (font["hmtx"][name][0], *ink)))


def in_every_style(character: str) -> bool:
    return all(ord(character) in glyph_names(face) for face in (REGULAR, ITALIC, BOLD, BOLD_ITALIC))


def printable(text: str) -> str:
    """Single spaces, no control characters, and � for what no face has: Pango would take that from the system."""
    return UNCOMMON.sub(lambda match: _printable(match[0]), _WHITE_SPACE.sub(" ", unicodedata.normalize("NFC", text)))


def lowered(superscript: str) -> str:
    return unicodedata.normalize("NFKC", superscript)


@cache
def _printable(character: str) -> str:
    if unicodedata.category(character) in ("Cc", "Cf") or ord(character) in _VARIATION_SELECTORS:
        return ""
    known = SUPERSCRIPTS.match(character) or any(ord(character) in glyph_names(face) for face in (REGULAR, FALLBACK))
    # Emoji are wide, and for those Pango asks the system even if a face has them.
    return character if known and unicodedata.east_asian_width(character) != "W" else "\ufffd"
