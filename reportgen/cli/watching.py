"""`build --watch`: building again whenever a file of the project is saved."""

import os
import traceback
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from time import sleep

from reportgen.cli.terminal import Terminal
from reportgen.revisions.issued import FOLDER, MANIFEST
from reportgen.text.messages import msg

_PAUSE = 0.3  # s
_INPUTS = {".yaml", ".yml", ".md", ".txt", ".csv", ".xlsx", ".png", ".jpg", ".jpeg", ".svg"}

Stamps = dict[Path, tuple[int, int]]


def watch(terminal: Terminal, folders: Iterable[Path], rebuild: Callable[[], Iterable[Path]]) -> None:
    """Runs until Ctrl-C. `rebuild` reports its own errors, and returns the files it read, which may lie anywhere."""
    watched, named = list(folders), set[Path]()
    while True:
        # Taken before the build, so that a save made during it is seen.
        before = _stamps(watched, named)
        try:
            used = {path.resolve() for path in rebuild()}
        except Exception:
            traceback.print_exc()
            used = set()
        before = _stamps([], used - named) | before
        named |= used
        terminal.complain(msg("Waiting for changes; Ctrl-C stops."))
        latest = before
        # Editors save in several steps: wait until the files have changed and then stayed still.
        while (now := _stamps(watched, named)) == before or now != latest:
            latest = now
            sleep(_PAUSE)


def _stamps(folders: Iterable[Path], named: Iterable[Path]) -> Stamps:
    stamps = {}
    for file in {*named, *(file for folder in folders for file in _inputs_in(folder.resolve()))}:
        try:
            status = file.stat()
        except OSError:
            continue
        stamps[file] = status.st_mtime_ns, status.st_size
    return stamps


def _inputs_in(folder: Path) -> Iterator[Path]:
    """Also files that the project does not name yet, or that a broken project hides."""
    yield from folder.glob(f"{FOLDER}/*/{MANIFEST}")
    for parent, children, names in os.walk(folder):
        children[:] = [name for name in children if name not in ("output", FOLDER) and not name.startswith(".")]
        yield from (Path(parent, n) for n in names if Path(n).suffix.lower() in _INPUTS and n[0] not in ".~")
