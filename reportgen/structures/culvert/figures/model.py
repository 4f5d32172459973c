"""The frame model, its sign conventions and its named sections."""

import math
from collections.abc import Iterator

import numpy as np

from reportgen.drawing.items import Arc, Arrow, Dimension, Item, Label, Line, Markers, Shape, Spring, Style
from reportgen.drawing.panels import Drawing, Key, Row, View, fitting_scale
from reportgen.drawing.plane import DOWN, LEFT, RIGHT, UP, Point, moved, points, rectangle, scaled
from reportgen.drawing.wording import equation
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import (
    OUTWARDS,
    axes,
    axis_size,
    concrete,
    inwards,
    outer_edges,
    outer_size,
    point_on,
)
from reportgen.structures.culvert.layout import Layout
from reportgen.text.messages import msg

# Millimetres.
_ROOM = (125.0, 62.0)
_NODE_PITCH, _SPRING_PITCH, _SPRING = 1.4, 7.0, 7.0
_SKETCH = (40.0, 36.0)
_ELEMENT = 2.5  # half the side
_ORIGIN = msg("$x$ and $y$ start from the lower left node, where the axes of the members meet.")


def frame(box: Box) -> Drawing:
    layout, values = box.layout, box.results.values
    (span, rise), (left, bottom, right, top) = axis_size(layout), outer_edges(layout)
    scale = fitting_scale(outer_size(layout), _ROOM)
    members = layout.members.values()
    every = math.ceil(_NODE_PITCH / (box.results["model.element_length"] * scale))
    foot = bottom - _SPRING / scale
    springs = np.linspace(0, span, max(round(span * scale / _SPRING_PITCH), 2) + 1).tolist()
    side = left - _SPRING / scale
    items = (
        concrete(layout, Style.FAINT_CONCRETE),
        *(Line(((x, 0), (x, bottom))) for x in springs),
        *(Spring((x, bottom), (x, foot)) for x in springs),
        Line(((0, 0), (left, 0))),
        Spring((left, 0), (side, 0)),
        axes(layout, Style.BAR),
        *(Markers(points(member.points(member.positions[::every])), size=0.85) for member in members),
        *(
            Line((point_on(member, end), point_on(member, face)), Style.RIGID)
            for member in members
            for end, face in zip((0, member.length), member.faces, strict=True)
        ),
        *_coordinates(layout, scale),
        Dimension((0, top), (span, top), 4, equation(values["geometry.span"])),
        Dimension((right, 0), (right, rise), -7, equation(values["geometry.rise"])),
        Label(equation(values["winkler.vertical"]), (span / 2, foot), DOWN),
        Label(equation(values["winkler.horizontal"]).replace(" = ", " =\n"), (side, 0), LEFT),
    )
    nodes = msg("Nodes") if every == 1 else msg("Nodes (one in {every})", every=every)
    legend = (
        Key(Style.BAR, msg("Axes of the members").italian),
        Key(Style.DOT, nodes.italian),
        Key(Style.RIGID, msg("Rigid corner zones").italian),
    )
    note = msg("Every node of the bottom slab has a vertical and a horizontal spring; only some are drawn.")
    return Drawing(View(items, scale), legend, (note.italian, _ORIGIN.italian))


def named_sections(box: Box) -> Drawing:
    layout = box.layout
    scale = fitting_scale(outer_size(layout), _ROOM)
    items: list[Item] = [concrete(layout), axes(layout, Style.AXIS), *_coordinates(layout, scale)]
    for place in layout.sections:
        member, station = place.member, int(place.stations[0])
        centre, outwards = point_on(member, layout.positions[station]), OUTWARDS[member.name]
        outer = moved(centre, outwards, member.thickness / 2)
        inner = moved(outer, outwards, -float(layout.thickness[station]))
        end = moved(outer, outwards, 2.5 / scale)
        items += [Line((inner, end), Style.FIRST), Label(place.id, end, outwards, gap=0.7, strong=True)]
    return Drawing(View(tuple(items), scale), notes=(_ORIGIN.italian,))


def signs() -> Drawing:
    width, height = _SKETCH
    centres = {
        "bottom_slab": (width / 2, 0.0),
        "right_wall": (width, height / 2),
        "top_slab": (width / 2, height),
        "left_wall": (0.0, height / 2),
    }
    corners = rectangle(0, 0, width, height)
    views = []
    for title, pair in (
        (msg("Axial force $N$ > 0"), _axial_pair),
        (msg("Shear force $V$ > 0"), _shear_pair),
        (msg("Bending moment $M$ > 0"), _moment_pair),
    ):
        items: list[Item] = [Line((*corners, corners[0]), Style.AXIS)]
        for name, (x, y) in centres.items():
            is_slab = name.endswith("slab")
            items.append(Shape(rectangle(x - _ELEMENT, y - _ELEMENT, x + _ELEMENT, y + _ELEMENT), Style.CONCRETE))
            items += pair((x, y), RIGHT if is_slab else UP, OUTWARDS[name] if is_slab else inwards(name))
        views.append(View(tuple(items), title=title.italian))
    return Drawing(Row(tuple(views)), (Key(Style.ZONE_BAR, msg("Face stretched by a positive moment").italian),))


def _axial_pair(centre: Point, along: Point, stretched: Point) -> Iterator[Item]:
    for sense in (1, -1):
        yield Arrow(moved(centre, along, sense * _ELEMENT), moved(centre, along, sense * (_ELEMENT + 7)))


def _shear_pair(centre: Point, along: Point, stretched: Point) -> Iterator[Item]:
    """V is -dM/dx in the slabs and dM/dy in the walls."""
    on_far_face = scaled(stretched, -1 if along == RIGHT else 1)
    for sense in (1, -1):
        face = moved(centre, along, sense * (_ELEMENT + 1.5))
        yield Arrow(moved(face, on_far_face, -sense * 3.5), moved(face, on_far_face, sense * 3.5))


def _moment_pair(centre: Point, along: Point, stretched: Point) -> Iterator[Item]:
    """Each couple pulls on the stretched side and turns towards the other."""
    face = moved(centre, stretched, _ELEMENT)
    yield Line((moved(face, along, -_ELEMENT), moved(face, along, _ELEMENT)), Style.ZONE_BAR)
    for sense in (1, -1):
        x, y = scaled(along, sense)
        towards_stretched = 0.75 * (x * stretched[1] - y * stretched[0])
        middle = math.atan2(y, x)
        yield Arc(centre, 2.2 * _ELEMENT, middle + towards_stretched, middle - towards_stretched, head=True)


def _coordinates(layout: Layout, scale: float) -> Iterator[Item]:
    """The directions of x and y, inside the corner whose node is the origin."""
    x = layout["bottom_slab"].faces[0] + 3 / scale
    y = outer_edges(layout)[1] + float(layout.thickness[0]) + 3 / scale
    length = min(8 / scale, 0.35 * min(axis_size(layout)))
    for name, direction in (("$x$", RIGHT), ("$y$", UP)):
        head = moved((x, y), direction, length)
        yield Arrow((x, y), head, Style.THIN)
        yield Label(name, head, RIGHT, gap=0.8)
