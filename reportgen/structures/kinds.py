"""The kinds of structure. Each is a package beside this file that exposes `KIND`, and is imported only when used."""

import importlib
import pkgutil
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen.calc.results import Results
from reportgen.project.model import ProjectFile


@dataclass(frozen=True)
class Kind:
    model: type[ProjectFile]
    compute: Callable[[Any, Results], None]  # takes an instance of `model`


def kind_names() -> list[str]:
    packages = pkgutil.iter_modules([str(Path(__file__).parent)])
    return [package.name for package in packages if package.ispkg and package.name != "common"]


def kind(name: str) -> Kind:
    if name not in kind_names():
        raise KeyError(name)
    found: Kind = importlib.import_module(f"{__package__}.{name}").KIND
    return found


class Models(Mapping[str, type[ProjectFile]]):
    """The project file of each kind, by name."""

    def __getitem__(self, name: str) -> type[ProjectFile]:
        return kind(name).model

    def __iter__(self) -> Iterator[str]:
        return iter(kind_names())

    def __len__(self) -> int:
        return len(kind_names())
