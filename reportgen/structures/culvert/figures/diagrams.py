"""N, V and M on the frame, for one load case or for an envelope."""

from collections.abc import Iterator

import numpy as np

from reportgen.calc.expression import Array
from reportgen.drawing.items import Diagram, Item, Label, Markers, Style
from reportgen.drawing.panels import Column, Drawing, Key, Layout, Row, View, fitting_scale
from reportgen.drawing.plane import Point, moved, points, scaled
from reportgen.drawing.wording import number
from reportgen.structures.culvert.analysis import Analysis, M, N, V
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import axes, axis_size, inwards, point_on, stretched_side
from reportgen.structures.culvert.forces import Forces
from reportgen.structures.culvert.layout import Member
from reportgen.text.messages import msg
from reportgen.text.numbers import format_number

_LETTERS = {N: "n", V: "v", M: "m"}
_TALL, _FLAT = 1.0, 2.6  # span over rise
_LONGEST_ORDINATE = 11.0  # mm
_WORTH_A_LABEL = 0.08  # of the greatest moment


def of_case(box: Box, analysis: Analysis, name: str) -> Drawing:
    return Drawing(_panels(box, name, analysis.forces[analysis.row(name)], None), _signs())


def of_envelope(box: Box, forces: Forces, name: str) -> Drawing:
    bounds = Key(Style.FIRST, msg("Greatest values").italian), Key(Style.SECOND, msg("Least values").italian)
    return Drawing(_panels(box, name, *forces.bounds(name)), (*bounds, *_signs()))


def _signs() -> tuple[Key, ...]:
    return Key(Style.POSITIVE, msg("Positive").italian), Key(Style.NEGATIVE, msg("Negative").italian)


def _panels(box: Box, name: str, upper: Array, lower: Array | None) -> Layout:
    """The moment takes the most room, unless the box is tall enough for three equal panels."""

    def view(component: int, room: Point) -> View:
        return _view(box, name, component, upper[:, component], None if lower is None else lower[:, component], room)

    span, rise = axis_size(box.layout)
    if span / rise <= _TALL:
        return Row(tuple(view(component, (34, 60)) for component in (N, V, M)))
    if span / rise >= _FLAT:
        return Column((Row((view(N, (62, 20)), view(V, (62, 20)))), view(M, (120, 30))))
    return Row((Column((view(N, (46, 25)), view(V, (46, 25)))), view(M, (68, 56))))


def _view(box: Box, name: str, component: int, upper: Array, lower: Array | None, room: Point) -> View:
    layout, size = box.layout, axis_size(box.layout)
    scale = fitting_scale(size, room)
    bounds = {"max": upper, "min": upper if lower is None else lower}
    extremes = {bound: box.results.values[f"forces.{name}.{_LETTERS[component]}_{bound}"] for bound in bounds}
    peak = max(abs(value.amount) for value in extremes.values())
    # What would print as zero is rounding noise, and must not be blown up to a diagram.
    is_nil = not round(peak, extremes["max"].symbol.decimals)
    ordinate = 0.0 if is_nil else min(_LONGEST_ORDINATE, max(0.22 * min(size) * scale, 4)) / peak

    def side(member: Member) -> Point:
        return inwards(member.name) if component == N else stretched_side(member)

    def tip(member: Member, station: int, value: float) -> tuple[Point, Point]:
        """The end of an ordinate, and the way that it points."""
        foot = point_on(member, layout.positions[station])
        return moved(foot, side(member), value * ordinate / scale), scaled(side(member), -1 if value < 0 else 1)

    items: list[Item] = [
        Diagram(
            points(member.points(member.positions)),
            tuple(upper[member.stations].tolist()),
            side(member),
            ordinate,
            None if lower is None else tuple(lower[member.stations].tolist()),
        )
        for member in layout.members.values()
    ]
    items.append(axes(layout))
    labelled = set()
    for bound, value in extremes.items():
        member, station = next(
            (member, station)
            for member in layout.members.values()
            for station in _reaching(member, bounds[bound], value.amount, peak)
        )
        at, towards = tip(member, station, value.amount)
        items += [Markers((at,)), Label(f"{bound} {number(value)}", at, towards, strong=True)]
        labelled.add((point_on(member, layout.positions[station]), round(abs(value.amount), 3)))
    for member in layout.members.values() if component == M and not is_nil else ():
        for bound, sense in (("max", 1), ("min", -1)):
            moment = sense * float((sense * bounds[bound][member.stations]).max())
            station = next(_reaching(member, bounds[bound], moment, peak))
            # A corner's moment is the same in its two members.
            spot = point_on(member, layout.positions[station]), round(abs(moment), 3)
            if sense * moment > _WORTH_A_LABEL * peak and spot not in labelled:
                labelled.add(spot)
                text = format_number(moment, extremes[bound].symbol.decimals)
                items.append(Label(text, *tip(member, station, moment), optional=True))
    return View(tuple(items), scale, _title(component, extremes["max"].unit))


def _title(component: int, unit: str) -> str:
    return {
        N: msg("Axial force $N$ [{unit}]", unit=unit),
        V: msg("Shear force $V$ [{unit}]", unit=unit),
        M: msg("Bending moment $M$ [{unit}]", unit=unit),
    }[component].italian


def _reaching(member: Member, values: Array, extreme: float, peak: float) -> Iterator[int]:
    """The station where a member has that value, if it does: the middle of a level stretch, or the first of twins."""
    stations = member.stations[np.abs(values[member.stations] - extreme) <= 1e-7 * peak]
    if len(stations):
        is_stretch = stations[-1] - stations[0] < len(stations)
        yield int(stations[len(stations) // 2 if is_stretch else 0])
