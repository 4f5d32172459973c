"""The engineer's own pictures, made fit for both formats: upright, opaque, and no larger than print needs."""

import io
from pathlib import Path

from PIL import Image as Bitmap
from PIL import ImageOps

from reportgen.document.tree import Image

_MOST_DPI = 200
_LEAST_DPI = 60  # a small picture is not blown up beyond this
_MM_PER_INCH = 25.4
_LARGEST_PNG = 400_000  # bytes; beyond it the picture is a scan or a photograph, which JPEG suits


def load_picture(path: Path, widest_mm: float, tallest_mm: float, description: str) -> Image:
    with Bitmap.open(path) as opened:
        is_photo = opened.format != "PNG"
        upright = ImageOps.exif_transpose(opened)
    if upright.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
        upright = upright.point(lambda level: level / 256)
    bitmap = Bitmap.alpha_composite(Bitmap.new("RGBA", upright.size, "white"), upright.convert("RGBA")).convert("RGB")
    mm_per_pixel = min(widest_mm / bitmap.width, tallest_mm / bitmap.height, _MM_PER_INCH / _LEAST_DPI)
    width, height = bitmap.width * mm_per_pixel, bitmap.height * mm_per_pixel
    most_pixels = max(round(max(width, height) / _MM_PER_INCH * _MOST_DPI), 600)
    bitmap.thumbnail((most_pixels, most_pixels), Bitmap.Resampling.LANCZOS)
    data = b"" if is_photo else _encoded(bitmap, "PNG")
    if not 0 < len(data) <= _LARGEST_PNG:
        data = _encoded(bitmap, "JPEG")
    return Image(data, width, height, description)


def _encoded(bitmap: Bitmap.Image, encoding: str) -> bytes:
    buffer = io.BytesIO()
    bitmap.save(buffer, encoding, quality=85)
    return buffer.getvalue()
