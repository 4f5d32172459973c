"""The box as its figures show it, in the frame's coordinates."""

import numpy as np

from reportgen.drawing.items import Line, Shape, Style
from reportgen.drawing.plane import DOWN, LEFT, RIGHT, UP, Point, Points, points, rectangle, scaled
from reportgen.structures.culvert.layout import Layout, Member

OUTWARDS = {"bottom_slab": DOWN, "right_wall": RIGHT, "top_slab": UP, "left_wall": LEFT}


def inwards(member: str) -> Point:
    return scaled(OUTWARDS[member], -1)


def stretched_side(member: Member) -> Point:
    """The side that a positive moment stretches."""
    return OUTWARDS[member.name] if member.is_slab else inwards(member.name)


def axis_size(layout: Layout) -> Point:
    return layout["top_slab"].length, layout["left_wall"].length


def outer_size(layout: Layout) -> Point:
    return layout.size.number("width"), layout.size.number("height")


def outer_edges(layout: Layout) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    (left, right), (bottom, top) = layout["top_slab"].outer_ends, layout["left_wall"].outer_ends
    return left, bottom, right, top


def point_on(member: Member, position: float) -> Point:
    return points(member.points(position))[0]


def axes(layout: Layout, style: Style = Style.MEMBER) -> Line:
    corners = rectangle(0, 0, *axis_size(layout))
    return Line((*corners, corners[0]), style)


def opening(layout: Layout) -> Points:
    """The haunches are on the inner side, although the frame keeps a straight axis."""
    _, bottom, _, top = outer_edges(layout)

    def inner_face(slab: Member, outer: float, sense: float) -> Points:
        positions = np.clip(slab.profile()[0], *slab.faces)
        return tuple(dict.fromkeys(points(np.column_stack([positions, outer + sense * slab.thickness_at(positions)]))))

    return inner_face(layout["bottom_slab"], bottom, 1) + inner_face(layout["top_slab"], top, -1)[::-1]


def concrete(layout: Layout, style: Style = Style.CONCRETE) -> Shape:
    return Shape(rectangle(*outer_edges(layout)), style, (opening(layout),))
