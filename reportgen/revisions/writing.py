"""Writing so that a kill, a full disk or a second run at once leaves the earlier files whole."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from reportgen.project.errors import refusal, unwritable
from reportgen.text.messages import msg

HIDDEN = ".reportgen"
_ASIDE = "writing-"


@contextmanager
def held(folder: Path) -> Iterator[None]:
    """Creates the folder and keeps other runs out of it. The system frees the lock of a run that is killed."""
    lock = FileLock(folder / HIDDEN / "lock", timeout=0)
    try:
        (folder / HIDDEN).mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        what = msg("Another run of reportgen is writing to this folder.")
        raise refusal(folder, what, msg("Wait for it to end, then try again.")) from None
    except OSError as error:
        raise unwritable(folder, error) from None
    try:
        for leftover in (folder / HIDDEN).glob(f"{_ASIDE}*"):
            shutil.rmtree(leftover, ignore_errors=True)
        yield
    finally:
        lock.release()


@contextmanager
def writing_aside(folder: Path) -> Iterator[Path]:
    """A scratch folder on the same disk as a held one, from which finished files are renamed into place."""
    try:
        with tempfile.TemporaryDirectory(prefix=_ASIDE, dir=folder / HIDDEN) as aside:
            yield Path(aside)
    except OSError as error:
        raise unwritable(folder, error) from None


def write_durably(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("wb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())
