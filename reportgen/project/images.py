"""The engineer's own pictures: checked when the project is read, so that no build fails on them later."""

import os
from pathlib import Path

from pydantic import SerializationInfo

from reportgen.project.base import invalid
from reportgen.project.decoding import file_beside, is_file, missing_file_remedy
from reportgen.project.names import shortened
from reportgen.project.written import Written
from reportgen.text.messages import msg

_MOST_PIXELS = 80_000_000


def read_image(written: Written) -> Path:
    path = file_beside(written.folder, written)
    if not is_file(path):
        raise invalid(msg("The image «{name}» does not exist.", name=shortened(written)), missing_file_remedy(path))
    from PIL import Image  # only projects with pictures pay for this import

    too_large = invalid(
        msg("The image «{name}» is too large.", name=shortened(written)),
        msg("Reduce it to less than {count} million pixels.", count=_MOST_PIXELS // 10**6),
    )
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
    except (OSError, SyntaxError, ValueError):
        raise invalid(
            msg("«{name}» is not a readable PNG or JPEG image.", name=shortened(written)),
            msg("Save the picture again as PNG or JPEG."),
        ) from None
    if pixels > _MOST_PIXELS:
        raise too_large
    return path.resolve()


def write_image(path: Path, info: SerializationInfo) -> str:
    """Relative to the project's folder, which the serialisation context gives."""
    if not info.context:
        return path.name
    try:
        return Path(os.path.relpath(path, info.context["folder"].resolve())).as_posix()
    except ValueError:  # on another Windows drive
        return path.name
