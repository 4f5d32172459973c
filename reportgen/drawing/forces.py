"""Force diagrams as the JSON data that builds and revisions keep. Issued revisions hold this format for ever."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, NotRequired, TypedDict

import numpy as np

from reportgen.calc.expression import Array
from reportgen.drawing.plane import Point
from reportgen.text.numbers import rounded

FORMAT = 1
_LENGTH_DECIMALS = 3
_PEAK_DIGITS = 4
_DECIMALS = (1, 3)  # the fewest and the most


class Ordinates(TypedDict):
    """One value for each position. Without `lower` there is a single curve."""

    side: list[float]  # the unit vector along which positive values are drawn
    upper: list[float]
    lower: NotRequired[list[float]]


class MemberForces(TypedDict):
    """A straight member, in metres, with x to the right and y upwards."""

    start: list[float]
    end: list[float]
    positions: list[float]  # from the start, in order; one may repeat where a force jumps
    forces: dict[str, Ordinates]  # by component


class Component(TypedDict):
    title: str  # in Italian, with `$...$` around the symbol and the unit in brackets
    unit: str
    decimals: int  # to which its values are rounded


class ForceDiagram(TypedDict):
    format: int
    title: str  # in Italian, to follow a colon
    category: Literal["envelope", "load_case"]
    components: dict[str, Component]  # by their letters, such as N, V and M; the last is drawn largest
    members: dict[str, MemberForces]  # by names that last from one revision to the next


class Bounds(NamedTuple):
    side: Point
    upper: Array
    lower: Array | None = None


def component(title: str, unit: str, values: Sequence[Array]) -> Component:
    """Keeps four digits of the peak, so that small forces stay smooth and noise becomes zero."""
    peak = max(float(np.abs(own).max()) for own in values)
    digits = math.floor(math.log10(peak)) + 1 if peak else 0
    return Component(title=title, unit=unit, decimals=int(np.clip(_PEAK_DIGITS - digits, *_DECIMALS)))


def member_forces(
    start: Point, end: Point, positions: Array, bounds: dict[str, Bounds], components: dict[str, Component]
) -> MemberForces:
    forces = {}
    for letter, (side, upper, lower) in bounds.items():
        decimals = components[letter]["decimals"]
        forces[letter] = Ordinates(side=_kept(side, _LENGTH_DECIMALS), upper=_kept(upper, decimals))
        if lower is not None:
            forces[letter]["lower"] = _kept(lower, decimals)
    return MemberForces(
        start=_kept(start, _LENGTH_DECIMALS),
        end=_kept(end, _LENGTH_DECIMALS),
        positions=_kept(positions, _LENGTH_DECIMALS),
        forces=forces,
    )


def _kept(values: Iterable[float], decimals: int) -> list[float]:
    """Rounded as the report rounds, so that both print the same digits."""
    return [float(rounded(value, decimals)) + 0.0 for value in values]
