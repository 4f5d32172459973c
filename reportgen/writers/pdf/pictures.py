"""Images as PDF objects. PDF reads PNG and JPEG data as they are, whereas WeasyPrint compresses each PNG anew."""

import io
import struct
from collections import defaultdict
from typing import Any

import pydyf  # type: ignore[import-untyped]
from PIL import Image

_COLOUR_SPACES = {"L": "/DeviceGray", "RGB": "/DeviceRGB"}
_PNG_SIGNATURE_LENGTH = 8
_PNG_PREDICTORS = 15


def picture_object(data: bytes) -> Any:
    with Image.open(io.BytesIO(data)) as bitmap:
        entries = {"Type": "/XObject", "Subtype": "/Image", "Width": bitmap.width, "Height": bitmap.height}
        if bitmap.format in ("JPEG", "MPO") and bitmap.mode in _COLOUR_SPACES:
            encoding = {"Filter": "/DCTDecode", "BitsPerComponent": 8, "ColorSpace": _COLOUR_SPACES[bitmap.mode]}
            return pydyf.Stream([data], entries | encoding)
        if bitmap.format != "PNG" or bitmap.mode not in ("P", *_COLOUR_SPACES) or bitmap.has_transparency_data:
            return picture_object(_plain_png(bitmap))
        chunks = _png_chunks(data)
        bits, interlaced = struct.unpack_from(">8xB3x?", chunks[b"IHDR"])
        if interlaced or bits > 8:
            return picture_object(_plain_png(bitmap))
        layout = {"Colors": len(bitmap.getbands()), "BitsPerComponent": bits, "Columns": bitmap.width}
        encoding = {
            "Filter": "/FlateDecode",
            "BitsPerComponent": bits,
            "ColorSpace": _COLOUR_SPACES.get(bitmap.mode) or _indexed(chunks[b"PLTE"]),
            "DecodeParms": pydyf.Dictionary({"Predictor": _PNG_PREDICTORS, **layout}),
        }
        return pydyf.Stream([chunks[b"IDAT"]], entries | encoding)


def _indexed(palette: bytes) -> Any:
    return pydyf.Array(["/Indexed", "/DeviceRGB", len(palette) // 3 - 1, f"<{palette.hex()}>"])


def _png_chunks(data: bytes) -> dict[bytes, bytes]:
    """The contents of the chunks, joined by type."""
    chunks: dict[bytes, list[bytes]] = defaultdict(list)
    position = _PNG_SIGNATURE_LENGTH
    while b"IEND" not in chunks:
        length, kind = struct.unpack_from(">I4s", data, position)
        chunks[kind].append(data[position + 8 : position + 8 + length])
        position += length + 12  # with the length, the type and the checksum
    return {kind: b"".join(parts) for kind, parts in chunks.items()}


def _plain_png(bitmap: Image.Image) -> bytes:
    """8-bit RGB on white: PDF/A-1 has no transparency, and its colours here are sRGB."""
    flat = Image.alpha_composite(Image.new("RGBA", bitmap.size, "white"), bitmap.convert("RGBA"))
    data = io.BytesIO()
    flat.convert("RGB").save(data, "PNG")
    return data.getvalue()
