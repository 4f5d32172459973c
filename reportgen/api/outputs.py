"""Writing a build's files so that a failure leaves the earlier ones whole."""

import os
import tempfile
from collections.abc import Mapping
from pathlib import Path

from reportgen.project.errors import InputError, Problem
from reportgen.text.messages import msg


def prepare_folder(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _unwritable(folder, error) from None
    return folder


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> tuple[Path, ...]:
    """All the files are written aside, and every target is found writable, before the first is replaced."""
    target = folder
    try:
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as aside:
            for name, data in contents.items():
                target = folder / name
                if target.exists():
                    target.open("r+b").close()  # fails while Word or a PDF reader holds the file
                with Path(aside, name).open("wb") as file:
                    file.write(data)
                    os.fsync(file.fileno())
            for name in contents:
                target = folder / name
                Path(aside, name).replace(target)
    except OSError as error:
        raise _unwritable(target, error) from None
    return tuple(folder / name for name in contents)


def _unwritable(path: Path, error: OSError) -> InputError:
    what = msg("Cannot write here: {reason}.", reason=error.strerror or type(error).__name__)
    return InputError(
        [Problem(what, msg("Close the file if it is open, free some space, or choose another folder."), path)]
    )
