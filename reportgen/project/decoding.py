"""From a file name to its text, however an editor or a spreadsheet saved it."""

import codecs
import os
import re
import unicodedata
from pathlib import Path

from reportgen.project.errors import InputError, Problem
from reportgen.project.names import nearest
from reportgen.text.messages import Message, msg

_MEGABYTE = 2**20
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_PLAIN = {"\r\n": "\n", "\r": "\n", "\xa0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "\ufeff": "", "\u200b": ""}
_UTF8_LETTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def file_beside(folder: Path, name: str) -> Path:
    """A file named in a project; Windows separators work everywhere."""
    return folder / name.strip().replace("\\", "/")


def real_path(path: Path) -> Path:
    """Like Path.resolve, but an impossible name is left for `is_file` to refuse."""
    try:
        return path.resolve()
    except (OSError, RuntimeError, ValueError):
        return path.absolute()


def is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 - unlike Path.is_file, it never raises on an impossible name


def missing_file_remedy(path: Path) -> Message:
    try:
        neighbours = sorted(entry.name for entry in path.parent.iterdir() if entry.is_file())
    except (OSError, ValueError):
        neighbours = []
    if name := nearest(path.name, neighbours, 0.8):
        return msg("Did you mean «{name}»?", name=name)
    return msg("Check the name; a path starts from the folder of the file that states it.")


def read_bytes(path: Path, most_megabytes: int) -> bytes:
    try:
        if not path.is_file():
            raise InputError([Problem(msg("The file does not exist."), msg("Check its name and folder."), path)])
        if path.stat().st_size > most_megabytes * _MEGABYTE:
            raise too_large(path, most_megabytes)
        return path.read_bytes()
    except OSError:
        remedy = msg("Check that you may read it and that no other program holds it open.")
        raise InputError([Problem(msg("The file cannot be opened."), remedy, path)]) from None


def too_large(path: Path, most_megabytes: int) -> InputError:
    what = msg("The file holds more than {size} MB.", size=most_megabytes)
    return InputError([Problem(what, msg("Check that it is the right file, or split it."), path)])


def decode(data: bytes, path: Path) -> str:
    remedy = msg("Save it as plain text in UTF-8.")
    try:
        text = plain_text(_characters(data)).removesuffix("\x1a")
    except UnicodeDecodeError as error:
        what = msg("The file is in an unknown encoding, or mixes two.")
        raise InputError([Problem(what, remedy, path, data.count(b"\n", 0, error.start) + 1)]) from None
    if control := CONTROL_CHARACTER.search(text):
        what = msg("The file is not plain text: it holds the character U+{code}.", code=f"{ord(control[0]):04X}")
        raise InputError([Problem(what, remedy, path, text.count("\n", 0, control.start()) + 1)])
    return text


def plain_text(text: str) -> str:
    for typographic, plain in _PLAIN.items():
        text = text.replace(typographic, plain)
    return unicodedata.normalize("NFC", text)


def _characters(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data[:4].count(0) == 2:  # UTF-16 without a mark: every other byte of Latin text is zero
        return data.decode("utf-16-le" if data[0] else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if _UTF8_LETTER.search(data):  # read as Windows-1252, its other accents would be garbled silently
            raise
        return data.decode("cp1252")
