"""The two hazard tables in memory, and the interpolation between their return periods."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.calc.expression import Array
from reportgen.data.geodesy import Point

RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
NATIONAL_NODE_COUNT = 10_751

# What a node's number gains towards its neighbours.
EAST, SOUTH = 1, 222

# The extremes of ag over the whole country at each return period, in g, rounded outwards.
_LOWEST_AG = (0.008, 0.013, 0.016, 0.019, 0.024, 0.027, 0.036, 0.042, 0.052)
_HIGHEST_AG = (0.10, 0.12, 0.14, 0.15, 0.17, 0.20, 0.28, 0.41, 0.63)


class Parameters(NamedTuple):
    """The hazard on flat rock at one return period: ag in g, F0, and Tc* in s."""

    ag: float
    f0: float
    tc_star: float


@dataclass(frozen=True, eq=False)
class Grid:
    """Tabella 1. Coordinates are ED50; `values` is indexed by node, return period and parameter."""

    ids: NDArray[np.int64]
    lat: Array
    lon: Array
    values: Array

    def position(self, row: int) -> Point:
        return Point(float(self.lat[row]), float(self.lon[row]))

    @cached_property
    def cells(self) -> NDArray[np.intp]:
        """For each cell that has all four nodes, their rows, clockwise from the north-west corner."""
        corners = self.ids[:, np.newaxis] + (0, EAST, EAST + SOUTH, SOUTH)
        complete = corners[np.isin(corners, self.ids).all(axis=1)]
        order = np.argsort(self.ids)
        return order[np.searchsorted(self.ids, complete, sorter=order)]


@dataclass(frozen=True, eq=False)
class IslandTable:
    """Tabella 2, with one row for each island that it names."""

    names: NDArray[np.str_]
    values: Array


def parameters_at(return_period: float, values: Array) -> Parameters:
    """One node's or island's parameters at any return period in the tabulated range."""
    return Parameters(*(_between_periods(return_period, column) for column in values.T))


def national_ag_range(return_period: float) -> tuple[float, float]:
    """No site in the tables has an ag outside this range."""
    return _between_periods(return_period, _LOWEST_AG), _between_periods(return_period, _HIGHEST_AG)


def _between_periods(return_period: float, tabulated: ArrayLike) -> float:
    """Allegato A: linear in the logarithms of both the parameter and the return period."""
    return float(np.exp(np.interp(np.log(return_period), np.log(RETURN_PERIODS), np.log(tabulated))))
