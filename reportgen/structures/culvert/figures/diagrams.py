"""N, V and M on the frame, for one load case or for an envelope."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from reportgen.calc.expression import Array
from reportgen.drawing.items import Diagram, Item, Label, Style
from reportgen.drawing.panels import Column, Drawing, Key, Row, View, fitting_scale
from reportgen.drawing.plane import RIGHT, UP, Point, moved, points, scaled
from reportgen.drawing.wording import number
from reportgen.structures.culvert.analysis import Analysis, M, N, V
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import OUTWARDS, axes, axis_size, inwards, point_on, stretched_side
from reportgen.structures.culvert.forces import Forces
from reportgen.structures.culvert.layout import Layout, Member
from reportgen.text.messages import msg
from reportgen.text.numbers import format_number

_LETTERS = {N: "n", V: "v", M: "m"}
_TALL, _FLAT = 0.8, 2.6  # span over rise
_ORDINATE_SHARE = 0.24  # of the frame's shorter side, for the longest ordinate
_ORDINATES = (4.5, 10.0)  # its limits, in mm
_NEAR_CORNER = 0.15  # of a member's length
_TIE = 1e-7  # of the peak
_WORTH_A_LABEL = 0.08  # of the greatest moment


class _Spot(NamedTuple):
    member: Member
    position: float
    value: float

    @property
    def identity(self) -> tuple[Point, float]:
        """A corner's moment is the same in its two members, but for the sign."""
        return point_on(self.member, self.position), round(abs(self.value), 3)


@dataclass(frozen=True)
class _Plot:
    layout: Layout
    component: int
    ordinate: float  # metres for one unit of force
    peak: float

    def side(self, member: Member) -> Point:
        return positive_side(member, self.component)

    def diagram(self, member: Member, upper: Array, lower: Array | None) -> Diagram:
        base, values = points(member.points(member.positions)), tuple(upper[member.stations].tolist())
        least = None if lower is None else tuple(lower[member.stations].tolist())
        return Diagram(base, values, self.side(member), self.ordinate, least)

    def find(self, members: Iterable[Member], values: Array, extreme: float) -> _Spot:
        """Where a value is reached: the middle of a level stretch, or among twins the first that is drawn outside."""
        spots = []
        for member in members:
            found = np.flatnonzero(np.abs(values[member.stations] - extreme) <= _TIE * self.peak)
            if len(found):
                is_stretch = found[-1] - found[0] < len(found)
                spots.append(
                    _Spot(member, float(member.positions[found[len(found) // 2 if is_stretch else 0]]), extreme)
                )
        return max(spots, key=self._is_outside)

    def label(self, text: str, spot: _Spot) -> Label:
        member, side = spot.member, self.side(spot.member)
        tip = moved(point_on(member, spot.position), side, spot.value * self.ordinate)
        along, share = RIGHT if member.is_slab else UP, spot.position / member.length
        to_middle = 0 if _NEAR_CORNER < share < 1 - _NEAR_CORNER else 1 if share < 0.5 else -1
        if not self._is_outside(spot):
            return Label(text, tip, moved(inwards(member.name), along, to_middle), dotted=True)
        if member.is_slab:
            return Label(text, tip, OUTWARDS[member.name], dotted=True)
        # Written outwards from a wall, it would take width from the frame.
        if to_middle:
            return Label(text, tip, scaled(along, -to_middle), dotted=True)
        return Label(text, tip, OUTWARDS[member.name], dotted=True, turned=True)

    def _is_outside(self, spot: _Spot) -> bool:
        return (self.side(spot.member) == OUTWARDS[spot.member.name]) == (spot.value >= 0)


def positive_side(member: Member, component: int) -> Point:
    """Compression, the usual axial force, goes outside."""
    return inwards(member.name) if component == N else stretched_side(member)


def of_case(box: Box, analysis: Analysis, name: str) -> Drawing:
    return Drawing(_panels(box, name, analysis.forces[analysis.row(name)], None), _signs())


def of_envelope(box: Box, forces: Forces, name: str) -> Drawing:
    bounds = Key(Style.FIRST, msg("Greatest values").italian), Key(Style.SECOND, msg("Least values").italian)
    imposed = tuple(given.section for given in box.project.design_forces if given.envelope == name)
    notes = (
        (msg("At {sections} the forces are those imposed in the project.", sections=imposed).italian,)
        if imposed
        else ()
    )
    return Drawing(_panels(box, name, *forces.bounds(name)), (*bounds, *_signs()), notes)


def _signs() -> tuple[Key, ...]:
    return Key(Style.POSITIVE, msg("Positive").italian), Key(Style.NEGATIVE, msg("Negative").italian)


def _panels(box: Box, name: str, upper: Array, lower: Array | None) -> Row | Column:
    """The moment takes the most room, unless the box is tall enough for three equal panels."""

    def view(component: int, room: Point) -> View:
        return _view(box, name, component, upper[:, component], None if lower is None else lower[:, component], room)

    span, rise = axis_size(box.layout)
    if span / rise <= _TALL:
        return Row(tuple(view(component, (31, 62)) for component in (N, V, M)))
    if span / rise >= _FLAT:
        return Column((Row((view(N, (62, 20)), view(V, (62, 20)))), view(M, (120, 30))))
    return Row((Column((view(N, (45, 28)), view(V, (45, 28)))), view(M, (67, 58))))


def _view(box: Box, name: str, component: int, upper: Array, lower: Array | None, room: Point) -> View:
    layout, size = box.layout, axis_size(box.layout)
    scale = fitting_scale(size, room)
    bounds = {"max": upper, "min": upper if lower is None else lower}
    extremes = {bound: box.results.values[f"forces.{name}.{_LETTERS[component]}_{bound}"] for bound in bounds}
    peak, symbol = max(abs(value.amount) for value in extremes.values()), extremes["max"].symbol
    longest = np.clip(_ORDINATE_SHARE * min(size) * scale, *_ORDINATES) / scale
    # What would print as zero is rounding noise, and must not be blown up to a diagram.
    plot = _Plot(layout, component, longest / peak if round(peak, symbol.decimals) else 0.0, peak)

    items: list[Item] = [plot.diagram(member, upper, lower) for member in layout.members.values()]
    items.append(axes(layout))
    labelled = set()
    for bound, value in extremes.items():
        spot = plot.find(layout.members.values(), bounds[bound], value.amount)
        items.append(replace(plot.label(f"{bound} {number(value)}", spot), strong=True))
        labelled.add(spot.identity)
    for member in layout.members.values() if component == M and plot.ordinate else ():
        for bound, sense in (("max", 1), ("min", -1)):
            spot = plot.find([member], bounds[bound], sense * float((sense * bounds[bound][member.stations]).max()))
            if sense * spot.value > _WORTH_A_LABEL * peak and spot.identity not in labelled:
                labelled.add(spot.identity)
                items.append(replace(plot.label(format_number(spot.value, symbol.decimals), spot), optional=True))
    return View(tuple(items), scale, component_title(component, symbol.unit))


def component_title(component: int, unit: str) -> str:
    return {
        N: msg("Axial force $N$ [{unit}]", unit=unit),
        V: msg("Shear force $V$ [{unit}]", unit=unit),
        M: msg("Bending moment $M$ [{unit}]", unit=unit),
    }[component].italian
