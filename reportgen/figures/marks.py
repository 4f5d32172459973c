"""Paths on paper, in millimetres with y upwards: what every item comes down to."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike, NDArray

from reportgen.calc.expression import Array
from reportgen.figures.looks import Look


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of(cls, vertices: Array) -> "Bounds":
        return cls(*vertices.min(axis=0).tolist(), *vertices.max(axis=0).tolist())

    @classmethod
    def around(cls, parts: Iterable["Bounds"]) -> "Bounds":
        return cls.of(np.array(list(parts)).reshape(-1, 2))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def padded(self, margin: float) -> "Bounds":
        return Bounds(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def shifted(self, x: float, y: float) -> "Bounds":
        return Bounds(self.left + x, self.bottom + y, self.right + x, self.top + y)


@dataclass(frozen=True, eq=False)
class Mark:
    vertices: Array
    codes: NDArray[np.uint8]
    look: Look
    clip: Bounds | None = None
    text: str = ""  # what it spells, if it is lettering
    behind: bool = False  # drawn before the rest of its panel

    @property
    def bounds(self) -> Bounds:
        return self.clip or Bounds.of(self.vertices)

    def shifted(self, x: float, y: float) -> "Mark":
        return replace(self, vertices=self.vertices + np.array([x, y]), clip=self.clip and self.clip.shifted(x, y))


def strokes(lines: Iterable[ArrayLike], look: Look, closed: bool = False) -> Mark:
    """Many lines, or many rings, as one path."""
    runs = [np.asarray(line, dtype=float) for line in lines]
    if closed:
        runs = [np.concatenate([run, run[:1]]) for run in runs]
    ends = np.cumsum([len(run) for run in runs])
    codes = np.full(ends[-1], Path.LINETO, dtype=np.uint8)
    codes[[0, *ends[:-1]]] = Path.MOVETO
    if closed:
        codes[ends - 1] = Path.CLOSEPOLY
    return Mark(np.concatenate(runs), codes, look)


@dataclass
class Tile:
    """A finished part of a figure, and the room that it takes."""

    bounds: Bounds
    marks: list[Mark] = field(default_factory=list)

    @classmethod
    def of(cls, marks: list[Mark]) -> "Tile":
        return cls(Bounds.around(mark.bounds for mark in marks), marks)

    @classmethod
    def joining(cls, tiles: list["Tile"]) -> "Tile":
        return cls(Bounds.around(tile.bounds for tile in tiles), [mark for tile in tiles for mark in tile.marks])

    def shifted(self, x: float, y: float) -> "Tile":
        return Tile(self.bounds.shifted(x, y), [mark.shifted(x, y) for mark in self.marks])
