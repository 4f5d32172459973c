"""Finding a place for each label: never on another text, as far as possible off the lines, and near its point."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from reportgen.calc.expression import Array
from reportgen.figures.lettering import Lettering
from reportgen.figures.looks import LEADER, Colour, Look
from reportgen.figures.marks import Bounds, Mark, strokes
from reportgen.figures.raster import paint

# Lengths are in mm. A label's cost is counted in millimetres of distance from where it asked to be.
_CELLS_PER_MM = 3
_CLEARANCE = np.array([1.0, 0.25])  # between two texts, across and up
_OFF_LINES = np.array([0.4, 0.0])  # a text's height already has room above and below its letters
_LEADER_FROM = 3.0
_TURNS, _STEPS = (
    grid.ravel()
    for grid in np.meshgrid(
        np.radians([0, 22.5, -22.5, 45, -45, 67.5, -67.5, 90, -90, 135, -135, 180]),
        [0, 0.7, 1.5, 3, 4.5, 6.5, 9, 12, 16, 21],
    )
)
_COST_PER_RADIAN = 2.2
_COST_PER_INK = 22.0  # for each mm² under the text
_COST_OF_CROSSED_TEXT = 40.0
_MOST_FOR_OPTIONAL = 7.0
_ALONG_LEADER = np.linspace(0.1, 1, 10)


@dataclass(frozen=True, eq=False)
class Request:
    lettering: Lettering
    at: Array
    towards: Array
    gap: float = 1.0
    optional: bool = False
    dot: Mark | None = None  # drawn only if the label is


def place(requests: list[Request], marks: list[Mark]) -> list[Mark]:
    """The labels and their leaders, among what is already drawn. Earlier requests choose first."""
    if not requests:
        return []
    clutter = _Clutter([mark for mark in marks if not mark.text])
    texts = np.array([mark.bounds for mark in marks if mark.text]).reshape(-1, 4)
    leaders = np.empty((0, 2))
    placed = []
    for request in sorted(requests, key=lambda request: request.optional):
        half = np.array([request.lettering.width, request.lettering.height]) / 2
        centres, cost = _candidates(request, half, texts)
        low, high = centres - half, centres + half
        ties = np.clip(request.at, low - _CLEARANCE, high + _CLEARANCE) - request.at
        is_led = np.hypot(*ties.T) > _LEADER_FROM - _CLEARANCE.max()
        along = request.at + _ALONG_LEADER[:, np.newaxis, np.newaxis] * ties
        cost += _COST_PER_INK * clutter.under(low - _OFF_LINES, high + _OFF_LINES)
        cost += _COST_OF_CROSSED_TEXT * (is_led & _meets(along, along, texts).any(axis=0))
        cost += _COST_OF_CROSSED_TEXT * _meets(low - _CLEARANCE, high + _CLEARANCE, np.tile(leaders, 2))
        cost[_meets(low - _CLEARANCE, high + _CLEARANCE, texts)] = np.inf
        best = int(np.argmin(cost.round(6)))
        if request.optional and cost[best] > _MOST_FOR_OPTIONAL:
            continue
        placed += [request.lettering.at(*centres[best]), *([request.dot] if request.dot else [])]
        texts = np.vstack([texts, [*low[best], *high[best]]])
        if is_led[best]:
            placed.append(strokes([[request.at, request.at + ties[best]]], LEADER))
            leaders = np.vstack([leaders, along[:, best]])
    return placed


def _candidates(request: Request, half: Array, texts: Array) -> tuple[Array, Array]:
    """Centres around the point, each with the cost of its detour. The last is above every text, so always free."""
    is_centred = not request.towards.any()
    angles = np.arctan2(request.towards[1], request.towards[0]) + _TURNS
    directions = np.column_stack([np.cos(angles), np.sin(angles)])
    if is_centred:
        centres, cost = request.at + directions * _STEPS[:, np.newaxis], _STEPS
    else:
        on_edge = directions / np.abs(directions).max(axis=1, keepdims=True)
        centres = request.at + directions * (request.gap + _STEPS)[:, np.newaxis] + on_edge * half
        cost = _STEPS + _COST_PER_RADIAN * np.abs(_TURNS)
    above = texts[:, 3].max(initial=request.at[1]) + half[1] + 2 * _CLEARANCE[1]
    return np.vstack([centres, [request.at[0], above]]), np.append(cost, 1e6)


def _meets(low: Array, high: Array, boxes: Array) -> NDArray[np.bool_]:
    """Whether each box, given by two corners, meets any of `boxes`."""
    low, high = low[..., np.newaxis], high[..., np.newaxis]
    across = (low[..., 0, :] < boxes[:, 2]) & (high[..., 0, :] > boxes[:, 0])
    return np.asarray((across & (low[..., 1, :] < boxes[:, 3]) & (high[..., 1, :] > boxes[:, 1])).any(axis=-1))


class _Clutter:
    """A coarse picture of what is drawn, summed so that any box is weighed at once."""

    def __init__(self, marks: list[Mark]) -> None:
        paper = Bounds.around(mark.bounds for mark in marks).padded(1)
        self._origin = np.array(paper[:2])
        shades = paint((replace(mark, look=_as_clutter(mark.look)) for mark in marks), paper, _CELLS_PER_MM)
        ink = (255 - shades[::-1, :, 0]).T
        self._sums = np.zeros(np.add(ink.shape, 1), dtype=np.int32)
        self._sums[1:, 1:] = ink.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)

    def under(self, low: Array, high: Array) -> Array:
        last = np.subtract(self._sums.shape, 1)
        (left, bottom), (right, top) = (
            np.clip(np.rint((corner - self._origin) * _CELLS_PER_MM), 0, last).astype(int).T for corner in (low, high)
        )
        sums = self._sums
        total = sums[right, top] - sums[left, top] - sums[right, bottom] + sums[left, bottom]
        return np.asarray(total / (255 * _CELLS_PER_MM**2))


def _as_clutter(look: Look) -> Look:
    def shade(weight: float) -> Colour:
        level = round(255 * (1 - weight))
        return level, level, level

    stroke = shade(look.stroke_clutter) if look.stroke and look.stroke_clutter else None
    return Look(stroke, max(look.width, 1 / _CELLS_PER_MM), fill=look.fill and shade(look.fill_clutter))
