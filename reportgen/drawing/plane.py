"""Points and directions in the plane of a drawing."""

import math

import numpy as np
from numpy.typing import ArrayLike

Point = tuple[float, float]
Points = tuple[Point, ...]

UP: Point = (0.0, 1.0)
DOWN: Point = (0.0, -1.0)
LEFT: Point = (-1.0, 0.0)
RIGHT: Point = (1.0, 0.0)
CENTRED: Point = (0.0, 0.0)


def points(rows: ArrayLike) -> Points:
    return tuple((x, y) for x, y in np.asarray(rows, dtype=float).reshape(-1, 2).tolist())


def curve(x: ArrayLike, y: ArrayLike) -> Points:
    return points(np.column_stack(np.broadcast_arrays(x, y)))


def rectangle(left: float, bottom: float, right: float, top: float) -> Points:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def scaled(direction: Point, factor: float) -> Point:
    return moved(CENTRED, direction, factor)


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return moved(start, (end[0] - start[0], end[1] - start[1]), share)


def heading(angle: float) -> Point:
    return math.cos(angle), math.sin(angle)
