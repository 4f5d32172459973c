"""The engineer's own pictures: checked when the project is read, so that no build fails on them later."""

import os
from pathlib import Path

from pydantic import SerializationInfo

from reportgen.project.base import InvalidValue, invalid
from reportgen.project.decoding import file_beside, is_file, missing_file_remedy
from reportgen.project.names import shortened
from reportgen.project.written import Written
from reportgen.text.messages import msg

_MOST_PIXELS = 80_000_000
_TRIAL_PIXELS = 64  # a drawing is tried at this size


def read_image(written: Written) -> Path:
    path = file_beside(written.folder, written)
    check_image(path, written)
    return path.resolve()


def is_svg(path: Path) -> bool:
    return path.suffix.lower() == ".svg"


def check_image(path: Path, name: str) -> None:
    if not is_file(path):
        raise invalid(msg("The image «{name}» does not exist.", name=shortened(name)), missing_file_remedy(path))
    try:
        if is_svg(path):
            from reportgen.project.svg import rasterise  # only projects with drawings pay for this import

            rasterise(path, _TRIAL_PIXELS, _TRIAL_PIXELS)
        else:
            _check_bitmap(path, name)
    except InvalidValue:
        raise
    except (OSError, SyntaxError, ValueError):
        raise invalid(
            msg("«{name}» is not a readable PNG, JPEG or SVG image.", name=shortened(name)),
            msg("Save the picture again as PNG, JPEG or SVG."),
        ) from None


def _check_bitmap(path: Path, name: str) -> None:
    from PIL import Image, ImageFile  # only projects with pictures pay for this import

    too_large = invalid(
        msg("The image «{name}» is too large.", name=shortened(name)),
        msg("Reduce it to less than {count} million pixels.", count=_MOST_PIXELS // 10**6),
    )
    # Importing WeasyPrint makes Pillow accept cut files, in the whole process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with Image.open(path, formats=("PNG", "JPEG")) as image:
            pixels = image.width * image.height
            if image.format == "PNG":
                image.verify()
            else:
                image.draft(None, (1, 1))  # decoding at the smallest scale is enough to find a cut file
                image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    if pixels > _MOST_PIXELS:
        raise too_large


def write_path(path: Path, info: SerializationInfo) -> str:
    """Relative to the project's folder, which the serialisation context gives."""
    return relative_name(path, info.context["folder"]) if info.context else path.name


def relative_name(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # on another Windows drive
        return path.name
