"""The fonts of the plates as PDF objects: subsets whose text can be searched (ISO 19005-1 §6.3)."""

import hashlib
import io
from typing import Any

import pydyf  # type: ignore[import-untyped]
from fontTools import subset  # type: ignore[import-untyped]

from reportgen.writers.pdf import fonts

_SYMBOLIC = 4  # font descriptor flag
_NOMINAL_STEM_WIDTH = 80  # required, but read only when a font is not embedded
_MOST_CMAP_ENTRIES_IN_A_BLOCK = 100


class FontSubset:
    """Numbers the characters of a face from 1, in order of first use."""

    def __init__(self, face: str) -> None:
        self.face = face
        self._codes: dict[str, str] = {}

    def encode(self, text: str) -> str:
        codes = self._codes
        return "".join(codes.get(sign) or codes.setdefault(sign, f"{len(codes) + 1:04x}") for sign in text)

    def embed(self, pdf: Any) -> bytes:
        """Adds the font to `pdf` and returns its reference."""
        names = [fonts.glyph_names(self.face)[ord(character)] for character in self._codes]
        font = _subset(self.face, names)
        digest = hashlib.sha256("".join([self.face, *self._codes]).encode()).digest()
        tag = "".join(chr(ord("A") + byte % 26) for byte in digest[:6])
        name = f"/{tag}+{self.face}"
        glyph_ids = b"".join(font.getGlyphID(glyph).to_bytes(2) for glyph in [".notdef", *names])
        widths = [round(1000 * fonts.glyph(self.face, character).advance) for character in self._codes]
        descendant = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": pydyf.Dictionary(
                {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
            ),
            "CIDToGIDMap": _add_stream(pdf, glyph_ids),
            "W": pydyf.Array([1, pydyf.Array(widths)]),
            "FontDescriptor": _add_descriptor(pdf, font, name, len(names) + 1),
        }
        composite = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([add_object(pdf, pydyf.Dictionary(descendant))]),
            "ToUnicode": _add_stream(pdf, self._unicode_map()),
        }
        return add_object(pdf, pydyf.Dictionary(composite))

    def _unicode_map(self) -> bytes:
        entries = [f"<{code}> <{character.encode('utf-16-be').hex()}>" for character, code in self._codes.items()]
        lines = [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <ffff> endcodespacerange",
        ]
        for start in range(0, len(entries), _MOST_CMAP_ENTRIES_IN_A_BLOCK):
            block = entries[start : start + _MOST_CMAP_ENTRIES_IN_A_BLOCK]
            lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
        lines.append("endcmap CMapName currentdict /CMap defineresource pop end end")
        return "\n".join(lines).encode()


def add_object(pdf: Any, item: Any) -> bytes:
    pdf.add_object(item)
    return bytes(item.reference)


def _add_stream(pdf: Any, data: bytes, **entries: int) -> bytes:
    return add_object(pdf, pydyf.Stream([data], entries, compress=True))


def _subset(face: str, glyphs: list[str]) -> Any:
    options = subset.Options(hinting=False, notdef_outline=True)
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "MATH", "kern", "FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(glyphs=glyphs)
    font = fonts.open_font(face)
    subsetter.subset(font)
    return font


def _add_descriptor(pdf: Any, font: Any, name: str, code_count: int) -> bytes:
    program = io.BytesIO()
    font.save(program)
    head = font["head"]
    left, bottom, right, top = (round(1000 * v / head.unitsPerEm) for v in (head.xMin, head.yMin, head.xMax, head.yMax))
    spare_bits = -code_count % 8
    one_bit_per_code = (((1 << code_count) - 1) << spare_bits).to_bytes((code_count + spare_bits) // 8)
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": _SYMBOLIC,
        "FontBBox": pydyf.Array([left, bottom, right, top]),
        "ItalicAngle": round(font["post"].italicAngle),
        "Ascent": round(1000 * font["OS/2"].sTypoAscender / head.unitsPerEm),
        "Descent": round(1000 * font["OS/2"].sTypoDescender / head.unitsPerEm),
        "CapHeight": round(1000 * fonts.glyph(fonts.REGULAR, "H").top),
        "StemV": _NOMINAL_STEM_WIDTH,
        "FontFile2": _add_stream(pdf, program.getvalue(), Length1=program.tell()),
        "CIDSet": _add_stream(pdf, one_bit_per_code),
    }
    return add_object(pdf, pydyf.Dictionary(descriptor))
