"""The imported tables, kept in the user's data folder as plain arrays that load in milliseconds."""

import os
import tempfile
import zipfile
from dataclasses import asdict
from pathlib import Path
from typing import TypeVar

import numpy as np
from platformdirs import user_data_path

from reportgen.data.hazard.tables import Grid, IslandTable

Table = TypeVar("Table", Grid, IslandTable)

_FILE_NAMES = {Grid: "hazard-grid.npz", IslandTable: "hazard-islands.npz"}


class DamagedTable(Exception):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path


def data_folder() -> Path:
    chosen = os.environ.get("REPORTGEN_DATA_DIR")
    return Path(chosen).expanduser() if chosen else user_data_path("reportgen", appauthor=False)


def install(table: Grid | IslandTable) -> Path:
    """Replaces the earlier table of the same sort in one step, so that an interruption leaves it whole."""
    target = data_folder() / _FILE_NAMES[type(table)]
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as staging:
        staged = Path(staging) / target.name
        np.savez(staged, **asdict(table))
        staged.replace(target)
    return target


def installed(sort: type[Table]) -> Table | None:
    path = data_folder() / _FILE_NAMES[sort]
    try:
        with path.open("rb") as file, np.load(file) as arrays:
            return sort(**arrays)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except (OSError, EOFError, ValueError, TypeError, zipfile.BadZipFile) as error:
        raise DamagedTable(path) from error
