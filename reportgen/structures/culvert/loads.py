"""Loads on the members of the strip, and the cases that they form."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.expression import Array
from reportgen.text.messages import Message

X, Y = 0, 1
# The sense, along x, in which the soil pushes each wall.
INWARDS = {"left_wall": 1.0, "right_wall": -1.0}


@dataclass(frozen=True, eq=False)
class Pressure:
    """Linear between rising positions, signed along a global axis. What overhangs the axis goes to the corner."""

    member: str
    direction: int
    positions: Array
    values: Array

    @classmethod
    def of(cls, member: str, direction: int, positions: ArrayLike, values: ArrayLike) -> "Pressure":
        along = np.asarray(positions, dtype=float)
        order = np.argsort(along, kind="stable")
        return cls(member, direction, along[order], (np.zeros_like(along) + np.asarray(values, dtype=float))[order])

    def scaled(self, factor: float) -> "Pressure":
        return replace(self, values=self.values * factor)

    def within(self, start: float, end: float) -> "Pressure | None":
        start, end = max(start, self.positions[0]), min(end, self.positions[-1])
        if end <= start:
            return None
        inside = (self.positions > start) & (self.positions < end)
        # Just inside the ends, in case the pressure jumps there.
        first, last = np.interp(np.nextafter([start, end], [end, start]), self.positions, self.values)
        positions, values = [start, *self.positions[inside], end], [first, *self.values[inside], last]
        return replace(self, positions=np.array(positions), values=np.array(values))

    @property
    def resultant(self) -> float:
        return float(np.trapezoid(self.values, self.positions))


@dataclass(frozen=True)
class PointForce:
    member: str
    direction: int
    position: float
    value: float

    def scaled(self, factor: float) -> "PointForce":
        return replace(self, value=self.value * factor)

    def within(self, start: float, end: float) -> "PointForce | None":
        return self if start <= self.position <= end else None

    @property
    def resultant(self) -> float:
        return self.value


@dataclass(frozen=True)
class FreeStrain:
    """Of the top slab: a uniform strain, and the excess of the extrados' strain over the intrados'."""

    uniform: float = 0.0
    difference: float = 0.0
    start: float = -np.inf
    end: float = np.inf

    def scaled(self, factor: float) -> "FreeStrain":
        return replace(self, uniform=self.uniform * factor, difference=self.difference * factor)

    def within(self, start: float, end: float) -> "FreeStrain | None":
        start, end = max(start, self.start), min(end, self.end)
        return replace(self, start=start, end=end) if start < end else None


Load = Pressure | PointForce | FreeStrain
Loading = tuple[Load, ...]


def cut(loads: Iterable[Load], start: float, end: float) -> Loading:
    return tuple(filter(None, (load.within(start, end) for load in loads)))


class Vehicle(NamedTuple):
    whole: float  # on all the lanes
    on_strip: float


@dataclass(frozen=True)
class LoadCase:
    """One action. A moving or patterned one has many variants, each solved on its own."""

    name: str
    title: Message | str
    variants: tuple[Loading, ...]
    # A vehicle loads its own strip fully, but the foundation of a whole segment shares it.
    vehicle: Vehicle | None = None

    @property
    def variant_names(self) -> list[str]:
        return [f"{self.name}.{index}" for index in range(len(self.variants))]


LoadCases = dict[str, LoadCase]
