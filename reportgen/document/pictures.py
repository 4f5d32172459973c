"""The engineer's own pictures, made fit for both formats: upright, opaque, and no larger than print needs."""

import io
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from PIL import Image as Bitmap
from PIL import ImageOps

from reportgen.document.tree import Figure, Image
from reportgen.project.images import is_svg
from reportgen.project.svg import rasterise

TALLEST_MM = 190.0
_MOST_DPI = 200
_LEAST_DPI = 60  # a small picture is not blown up beyond this
_LEAST_PIXELS = 600  # on the longer side, however small it is printed
_MM_PER_INCH = 25.4
_LARGEST_PNG = 400_000  # bytes; beyond it the picture is a scan or a photograph, which JPEG suits


@dataclass(frozen=True)
class Undrawn(Figure):
    """A figure that costs nothing until it is known to be printed."""

    image: Image = field(default=Image(b"", 0, 0, ""))
    draw: Callable[[], Image] = field(kw_only=True)


def load_picture(path: Path, widest_mm: float, tallest_mm: float, description: str, enlarge: bool = False) -> Image:
    """A drawing fills the room that it is given, and so does a small bitmap with `enlarge`."""
    with Bitmap.open(_drawn(path, widest_mm, tallest_mm) if is_svg(path) else path) as opened:
        is_photo = opened.format != "PNG"
        upright = ImageOps.exif_transpose(opened)
    if upright.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
        upright = upright.point(lambda level: level / 256)
    bitmap = Bitmap.alpha_composite(Bitmap.new("RGBA", upright.size, "white"), upright.convert("RGBA")).convert("RGB")
    coarsest = math.inf if enlarge else _MM_PER_INCH / _LEAST_DPI
    mm_per_pixel = min(widest_mm / bitmap.width, tallest_mm / bitmap.height, coarsest)
    width, height = bitmap.width * mm_per_pixel, bitmap.height * mm_per_pixel
    most_pixels = max(round(max(width, height) / _MM_PER_INCH * _MOST_DPI), _LEAST_PIXELS)
    bitmap.thumbnail((most_pixels, most_pixels), Bitmap.Resampling.LANCZOS)
    data = b"" if is_photo else _encoded(bitmap, "PNG")
    if not 0 < len(data) <= _LARGEST_PNG:
        data = _encoded(bitmap, "JPEG")
    return Image(data, width, height, description)


def _drawn(path: Path, widest_mm: float, tallest_mm: float) -> io.BytesIO:
    pixels_per_mm = max(_MOST_DPI / _MM_PER_INCH, _LEAST_PIXELS / min(widest_mm, tallest_mm))
    return io.BytesIO(rasterise(path, round(widest_mm * pixels_per_mm), round(tallest_mm * pixels_per_mm)))


def _encoded(bitmap: Bitmap.Image, encoding: str) -> bytes:
    buffer = io.BytesIO()
    bitmap.save(buffer, encoding, quality=85)
    return buffer.getvalue()
