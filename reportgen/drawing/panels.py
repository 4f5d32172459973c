"""A whole figure: views and charts in rows and columns, over a legend. Sizes are millimetres of paper."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reportgen.drawing.items import Item, Style
from reportgen.text.numbers import format_number


@dataclass(frozen=True)
class View:
    """Items drawn in order, to one scale in both directions."""

    items: tuple[Item, ...]
    scale: float = 1.0  # millimetres for one unit
    title: str = ""


@dataclass(frozen=True)
class Axis:
    """Runs from `start`, at the left or the bottom, to `end`."""

    title: str
    start: float
    end: float
    ticks: tuple[tuple[float, str], ...]
    grid: bool = True

    @classmethod
    def over(cls, title: str, start: float, end: float, steps: int = 6) -> "Axis":
        """With round ticks, at most `steps` apart from end to end."""
        low, high = sorted((start, end))
        step = round_up((high - low) / steps)
        decimals = max(-math.floor(math.log10(step) + 1e-9), 0)
        multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
        return cls(title, start, end, tuple((n * step, format_number(n * step, decimals)) for n in multiples))

    @classmethod
    def around(cls, title: str, values: ArrayLike, margin: float = 0.06, steps: int = 6) -> "Axis":
        low, high = float(np.min(values)), float(np.max(values))
        room = margin * ((high - low) or abs(high) or 1.0)
        return cls.over(title, low - room, high + room, steps)


@dataclass(frozen=True)
class Chart:
    """Items in the units of the axes, cut at the plot area, whose size is `width` by `height`."""

    items: tuple[Item, ...]
    x: Axis
    y: Axis
    width: float
    height: float
    title: str = ""


@dataclass(frozen=True)
class Row:
    parts: tuple["Layout", ...]


@dataclass(frozen=True)
class Column:
    parts: tuple["Layout", ...]


@dataclass(frozen=True)
class Grid:
    """Rows of as many charts each, whose plot areas line up both ways."""

    rows: tuple[tuple[Chart, ...], ...]


Panel = View | Chart
Layout = Panel | Row | Column | Grid


@dataclass(frozen=True)
class Key:
    style: Style
    text: str


@dataclass(frozen=True)
class Drawing:
    layout: Layout
    legend: tuple[Key, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def panels(self) -> list[Panel]:
        return list(_panels(self.layout))


def _panels(layout: Layout) -> Iterator[Panel]:
    if isinstance(layout, Row | Column):
        for part in layout.parts:
            yield from _panels(part)
    elif isinstance(layout, Grid):
        yield from (chart for row in layout.rows for chart in row)
    else:
        yield layout


def fitting_scale(size: tuple[float, float], room: tuple[float, float]) -> float:
    return min(room[0] / size[0], room[1] / size[1])


def round_up(value: float) -> float:
    """The next number of the series 1, 2, 5, 10..."""
    power = 10.0 ** math.floor(math.log10(value))
    return next(digit * power for digit in (1, 2, 5, 10) if digit * power >= value * (1 - 1e-9))
