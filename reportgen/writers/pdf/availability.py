"""Whether this machine has the system libraries that WeasyPrint needs."""

import importlib
import io
import sys
from contextlib import redirect_stdout

from reportgen.text.messages import Message, msg


class PdfUnavailable(Exception):
    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def ensure_available() -> None:
    try:
        # Without Pango the import prints a banner before it fails.
        with redirect_stdout(io.StringIO()):
            importlib.import_module("weasyprint")
    except OSError as error:
        raise PdfUnavailable(remedy(sys.platform)) from error


def remedy(platform: str) -> Message:
    if platform == "darwin":
        return msg("To get the PDF, install Pango with `brew install pango` and build again.")
    if platform == "win32":
        return msg(
            "To get the PDF, install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in its shell and build again."
        )
    return msg(
        "To get the PDF, install Pango (on Debian and Ubuntu: "
        "`sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`) and build again."
    )
