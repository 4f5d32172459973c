"""Two versions of a force diagram, one over the other on the newer frame."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reportgen.calc.expression import Array
from reportgen.drawing.forces import ForceDiagram, MemberForces
from reportgen.drawing.items import Item, Label, Line, Shape, Style
from reportgen.drawing.panels import Column, Drawing, Key, Layout, Row, View
from reportgen.drawing.plane import Point, points
from reportgen.text.messages import msg
from reportgen.text.numbers import format_number

_TALL, _FLAT, _BEAM = 0.8, 2.6, 6.0  # width over height
_ORDINATE_SHARE = 0.24  # of the frame's shorter side, for the longest ordinate
_ORDINATES = (5.5, 11.0)  # its limits, in mm
_WORTH_A_LABEL = 0.1  # of the peak
_NEAR_END = 0.15  # of a member's length
_MOST_LABELLED_MEMBERS = 8
_NAME_LETTERS = 56
_SAMPLES = np.linspace(0, 1, 101)
_SENSES = (1, -1)


@dataclass(frozen=True, eq=False)
class _Curves:
    """One component on one member."""

    start: Array
    end: Array
    side: Array
    shares: Array  # of the length
    upper: Array
    lower: Array

    @classmethod
    def of(cls, member: MemberForces, letter: str, on: MemberForces) -> "_Curves":
        own, positions = member["forces"][letter], np.array(member["positions"])
        shares = positions / math.dist(member["start"], member["end"])
        upper, lower = np.array(own["upper"]), np.array(own.get("lower", own["upper"]))
        return cls(np.array(on["start"]), np.array(on["end"]), np.array(own["side"]), shares, upper, lower)

    def bound(self, sense: int) -> Array:
        return self.upper if sense > 0 else self.lower

    def extreme(self, sense: int) -> float:
        return sense * float((sense * self.bound(sense)).max())

    def tips(self, values: Array, ordinate: float) -> Array:
        return self.start + np.outer(self.shares, self.end - self.start) + np.outer(values * ordinate, self.side)

    def outline(self, values: Array, ordinate: float) -> tuple[Point, ...]:
        return points([self.start, *self.tips(values, ordinate), self.end])


class Shift(NamedTuple):
    """How far a component moved, and its largest value on either side, in its unit."""

    size: float
    peak: float


def shared_components(old: ForceDiagram, new: ForceDiagram) -> list[str]:
    units = {letter: component["unit"] for letter, component in old["components"].items()}
    return [letter for letter, component in new["components"].items() if units.get(letter) == component["unit"]]


def extreme(diagram: ForceDiagram, letter: str, sense: int) -> float:
    """The greatest value over the frame, or the least if `sense` is negative."""
    return sense * max(sense * curves.extreme(sense) for curves in _curves(diagram, letter, diagram).values())


def shift(old: ForceDiagram, new: ForceDiagram, letter: str) -> Shift:
    """By each member's extremes and mean gap: point by point, a jump that moved a little would look huge."""
    before, after = _curves(old, letter, new), _curves(new, letter, new)
    gaps = [0.0]
    for name in after | before:
        for sense in _SENSES:
            sides = [side[name] for side in (before, after) if name in side]
            if len(sides) == 1:
                gaps.append(abs(sides[0].extreme(sense)))
                continue
            first, second = (np.interp(_SAMPLES, side.shares, side.bound(sense)) for side in sides)
            gaps += [abs(sides[0].extreme(sense) - sides[1].extreme(sense)), float(np.abs(first - second).mean())]
    # One step of the rounding may be no change at all.
    step = 10.0 ** -min(side["components"][letter]["decimals"] for side in (old, new))
    peak = max(abs(extreme(side, letter, sense)) for side in (old, new) for sense in _SENSES)
    return Shift(max(gaps) if round(max(gaps) / step) > 1 else 0.0, peak)


def same_frame(old: ForceDiagram, new: ForceDiagram) -> bool:
    first, second = ({name: (m["start"], m["end"]) for name, m in side["members"].items()} for side in (old, new))
    return first == second


def overlay(old: ForceDiagram, new: ForceDiagram, old_name: str, new_name: str) -> Drawing:
    """Where the frame changed, each old curve is stretched onto the new member of the same name."""
    ends = np.array([(m["start"], m["end"]) for m in (old["members"] | new["members"]).values()]).reshape(-1, 2)
    width, height = np.ptp(ends, axis=0).tolist()
    letters = shared_components(old, new)

    def view(letter: str, room: Point) -> View:
        scale = min(side / length for side, length in zip(room, (width, height), strict=True) if length)
        longest = float(np.clip(_ORDINATE_SHARE * min(width, height) * scale, *_ORDINATES)) / scale
        items = _items(old, new, letter, longest, ends.mean(axis=0), detailed=letter == letters[-1])
        return View(tuple(items), scale, new["components"][letter]["title"])

    *others, last = letters
    layout: Layout
    if width <= _TALL * height:
        layout = Row(tuple(view(letter, (93 / len(letters), 62)) for letter in letters))
    elif width >= _BEAM * height or not others:
        layout = Column(tuple(view(letter, (130, 50)) for letter in letters))
    elif width >= _FLAT * height:
        layout = Column((Row(tuple(view(letter, (124 / len(others), 20)) for letter in others)), view(last, (120, 30))))
    else:
        layout = Row((Column(tuple(view(letter, (45, 28)) for letter in others)), view(last, (67, 58))))
    legend = (
        Key(Style.SECOND, msg("{name} (values in brackets)", name=plain(old_name)).italian),
        Key(Style.FIRST, plain(new_name)),
    )
    return Drawing(layout, legend)


def plain(name: str) -> str:
    """The user's text on one short line, with no `$` to start a symbol."""
    text = " ".join(name.replace("$", " ").split()) or "–"
    return text if len(text) <= _NAME_LETTERS else f"{text[:_NAME_LETTERS].rstrip()}…"


def _curves(diagram: ForceDiagram, letter: str, on: ForceDiagram) -> dict[str, _Curves]:
    return {
        name: _Curves.of(member, letter, on["members"].get(name, member))
        for name, member in diagram["members"].items()
        if letter in member["forces"]
    }


def _items(
    old: ForceDiagram, new: ForceDiagram, letter: str, longest: float, centre: Array, detailed: bool
) -> Iterator[Item]:
    before, after = _curves(old, letter, new), _curves(new, letter, new)
    peak = max(abs(extreme(side, letter, sense)) for side in (old, new) for sense in _SENSES)
    ordinate = longest / peak if peak else 0.0
    for curves in after.values():
        for values in (np.maximum(curves.upper, 0), np.minimum(curves.lower, 0)):
            yield Shape(curves.outline(values, ordinate), Style.WASH)
    for side, style in ((after, Style.FIRST), (before, Style.SECOND)):
        for curves in side.values():
            outlines = dict.fromkeys(curves.outline(curves.bound(sense), ordinate) for sense in _SENSES)
            yield from (Line(outline, style) for outline in outlines)
    for name, curves in (before | after).items():
        yield Line(points([curves.start, curves.end]), Style.MEMBER if name in after else Style.GHOST)

    def text(name: str, sense: int) -> str:
        earlier, later = (
            format_number(side[name].extreme(sense), diagram["components"][letter]["decimals"]) if name in side else "–"
            for side, diagram in ((before, old), (after, new))
        )
        return f"{later} ({earlier})"

    overall = [(_leader(after, sense), sense) for sense in _SENSES]
    local = [
        (name, sense)
        for name, curves in after.items()
        for sense in _SENSES
        if detailed and len(after) <= _MOST_LABELLED_MEMBERS and sense * curves.extreme(sense) > _WORTH_A_LABEL * peak
    ]
    labelled = set()  # mirror members, and the two members of a corner, repeat a value
    for name, sense in dict.fromkeys((*overall, *local)):
        size, strong = abs(after[name].extreme(sense)), (name, sense) in overall
        if strong or size not in labelled:
            labelled.add(size)
            at, towards, turned = _spot(after[name], sense, ordinate, centre)
            yield Label(text(name, sense), at, towards, strong=strong, optional=not strong, dotted=True, turned=turned)


def _leader(members: dict[str, _Curves], sense: int) -> str:
    """The member with the extreme; of equals, a level one, beside which a label takes no width."""
    return max(members, key=lambda name: (sense * members[name].extreme(sense), abs(float(members[name].side[1]))))


def _spot(curves: _Curves, sense: int, ordinate: float, centre: Array) -> tuple[Point, Point, bool]:
    """Where a member's extreme is, which way its label goes, and whether it reads upwards."""
    value, bound = curves.extreme(sense), curves.bound(sense)
    found = np.flatnonzero(bound == value)
    index = found[len(found) // 2]
    share, along = curves.shares[index], (curves.end - curves.start) / np.linalg.norm(curves.end - curves.start)
    towards = curves.side * (1 if value >= 0 else -1)
    to_middle = along * (0 if _NEAR_END < share < 1 - _NEAR_END else 1 if share < 0.5 else -1)
    is_outside = float(towards @ ((curves.start + curves.end) / 2 - centre)) > 0
    is_upright = abs(along[1]) > abs(along[0])
    if not is_outside or not is_upright:
        towards = towards + to_middle
    at, way = points([curves.tips(bound, ordinate)[index], towards])
    return at, way, bool(is_upright and is_outside)
