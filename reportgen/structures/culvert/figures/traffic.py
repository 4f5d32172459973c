"""The traffic loads: the lanes in plan, their spread through the cover, and their pressure behind a wall."""

from collections.abc import Iterator
from itertools import pairwise
from math import atan2, pi

import numpy as np

from reportgen.codes import road_traffic as road
from reportgen.codes.geotechnics.earth_pressure import strip_load
from reportgen.drawing.items import SERIES, Arc, Arrow, Dimension, Item, Label, Line, LoadBlock, Markers, Shape, Style
from reportgen.drawing.panels import Axis, Chart, Column, Drawing, Key, Row, View, fitting_scale
from reportgen.drawing.plane import DOWN, LEFT, RIGHT, UP, curve, rectangle
from reportgen.drawing.wording import equation, number, quantity
from reportgen.structures.culvert.context import Box
from reportgen.text.messages import Amount, msg

# Lane 2 lies beside lane 1 and lane 3 on its other side, as in `road.tandem_across`.
_LANE_CENTRES = (0.0, road.LANE_WIDTH, -road.LANE_WIDTH)
_WHEEL_KEYS = ("traffic.wheel", "tandem.wheel_2", "tandem.wheel_3")
_LEAST_DIMENSIONED_SCALE = 4.5  # mm for one metre; below it the wheels' spacings do not fit
_SHARES_OF_FARTHEST = (0.1, 0.25, 0.5)


def scheme(box: Box) -> Drawing:
    values, lanes = box.results.values, _lanes(box)
    half_lane, half_print, half_track = road.LANE_WIDTH / 2, road.TANDEM_PRINT / 2, road.TRACK / 2
    first, second = -road.AXLE_SPACING / 2, road.AXLE_SPACING / 2
    scale = min(72 / (lanes * road.LANE_WIDTH), 14)
    start, end = -32 / scale, 88 / scale
    items: list[Item] = []
    for lane, centre in enumerate(_LANE_CENTRES[:lanes]):
        loads = [msg("{load} per wheel", load=equation(values[_WHEEL_KEYS[lane]])).italian]
        loads += [] if lane else [equation(values["traffic.udl"])]
        edges = rectangle(start, centre - half_lane, end, centre + half_lane)
        items += [
            Shape(edges, Style.ROAD if lane else Style.LOADED_ROAD),
            *(
                Shape(rectangle(x - half_print, y - half_print, x + half_print, y + half_print), Style.SOLID)
                for x in (first, second)
                for y in (centre - half_track, centre + half_track)
            ),
            Label(_lane_name(lane), (56 / scale, centre + 1.5 / scale), UP, strong=True),
            Label("\n".join(loads), (56 / scale, centre + 1.5 / scale), DOWN, gap=0.3),
        ]
    top = max(_LANE_CENTRES[:lanes]) + half_lane
    wheel = max(_LANE_CENTRES[:lanes]) + half_track
    side = second + half_print
    items += [
        Dimension((first, wheel), (second, wheel), (top - wheel) * scale + 3, number(values["traffic.axle_spacing"])),
        Dimension((first, -half_track), (first, half_track), 10, number(values["traffic.track"])),
        Dimension(
            (side, -half_track - half_print), (side, half_print - half_track), -3, number(values["traffic.print"])
        ),
        *(
            Dimension((start, centre - half_lane), (start, centre + half_lane), 4, number(values["traffic.lane"]))
            for centre in _LANE_CENTRES[:lanes]
        ),
        Arrow((end - 18 / scale, top + 3 / scale), (end, top + 3 / scale)),
        Label(msg("Direction of travel").italian, (end - 18 / scale, top + 3 / scale), LEFT),
    ]
    return Drawing(View(tuple(items), scale), notes=(msg("Dimensions in metres.").italian,))


def spread(box: Box) -> Drawing:
    values, lanes = box.results.values, _lanes(box)
    side, depth = box.results["tandem.spread"], box.top_depth + box.project.geometry.top_slab
    axles = [-road.AXLE_SPACING / 2, road.AXLE_SPACING / 2]
    wheels = sorted(centre + offset for centre in _LANE_CENTRES[:lanes] for offset in (-road.TRACK / 2, road.TRACK / 2))
    widths = [prints[-1] - prints[0] + side for prints in (axles, wheels)]
    beside = fitting_scale((sum(widths), depth), (118, 48))
    stacked = [fitting_scale((width, depth), (128, 21)) for width in widths]
    is_row = beside >= 0.9 * stacked[1]
    along_scale, across_scale = (beside, beside) if is_row else stacked

    along = [
        *_spread_prints(box, axles, along_scale, dimensioned=True),
        Dimension((axles[0], 0), (axles[1], 0), 9, number(values["traffic.axle_spacing"])),
        Label(equation(values["traffic.print"], unit=False), (axles[1], 1 / along_scale), (1, 0.6), gap=6),
    ]
    if "tandem.patch" in values:
        patch = equation(values["tandem.patch"], unit=False)
        along.append(Dimension((-widths[0] / 2, -depth), (widths[0] / 2, -depth), -12, patch))
    across = list(_spread_prints(box, wheels, across_scale, dimensioned=False))
    across += [
        Dimension((start, 0), (end, 0), 9, Amount(end - start, decimals=2).text("it"))
        for start, end in pairwise(wheels)
        if across_scale >= _LEAST_DIMENSIONED_SCALE
    ]
    for lane, centre in enumerate(_LANE_CENTRES[:lanes]):
        name = f"{_lane_name(lane)}\n2 × {quantity(values[_WHEEL_KEYS[lane]])}"
        across.append(
            Label(name, (centre, (13.5 if across_scale >= _LEAST_DIMENSIONED_SCALE else 8) / across_scale), UP, gap=0)
        )
    views = (
        View(tuple(along), along_scale, msg("Along the direction of travel").italian),
        View(tuple(across), across_scale, msg("Across the direction of travel").italian),
    )
    note = msg("Dimensions in metres. Spread at 30° in the cover and at 45° down to the mid-plane of the slab.")
    return Drawing(Row(views) if is_row else Column(views), notes=(note.italian,))


def boussinesq(box: Box) -> Drawing:
    results = box.results
    farthest = results["tandem_behind.farthest"]
    candidates = [results["tandem_behind.peak.1.distance"], *(share * farthest for share in _SHARES_OF_FARTHEST)]
    distances = {Amount(distance, "m", 2).text("it"): distance for distance in reversed(candidates)}
    # The stress is singular at the surface, so the first depth lies just under it.
    depths = box.top_depth + (box.base_depth - box.top_depth) * np.linspace(0.03, 1, 81) ** 2
    depths = np.union1d(depths, results["tandem_behind.peak.1.z"])
    items, legend, greatest = [], [], 0.0
    for style, (text, distance) in zip(SERIES, sorted(distances.items(), key=lambda entry: entry[1]), strict=False):
        axles = np.array([[distance], [distance + road.AXLE_SPACING]])
        pressures = strip_load(results["tandem_behind.q"], road.TANDEM_PRINT, axles, depths)["sigma_x"].sum(axis=0)
        greatest = max(greatest, float(pressures.max()))
        items.append(Line(curve(pressures, depths), style))
        legend.append(Key(style, f"$d$ = {text}"))
    chart = Chart(
        tuple(items),
        Axis.over("$σ_x$ [kPa]", 0, 1.08 * greatest),
        Axis.over("$z$ [m]", box.base_depth, box.top_depth, steps=9),
        66,
        52,
        msg("Pressure of the two axles on the wall").italian,
    )
    return Drawing(Row((_strip_sketch(), chart)), tuple(legend))


def _lanes(box: Box) -> int:
    return round(box.results["traffic.lanes"]) if box.project.actions.adjacent_lanes else 1


def _lane_name(lane: int) -> str:
    return msg("Lane {number}", number=lane + 1).italian


def _spread_prints(box: Box, centres: list[float], scale: float, dimensioned: bool) -> Iterator[Item]:
    """The road surface is at y = 0."""
    values, cover, slab = box.results.values, box.top_depth, box.project.geometry.top_slab
    half, middle = box.results["tandem.spread"] / 2, -cover - slab / 2
    left, right = centres[0] - half - 3 / scale, centres[-1] + half + 3 / scale
    yield Shape(rectangle(left, -cover, right, 0), Style.SOIL)
    yield Shape(rectangle(left, -cover - slab, right, -cover), Style.FAINT_CONCRETE)
    yield Line(((left, 0), (right, 0)), Style.OUTLINE)
    yield Line(((left, middle), (right, middle)), Style.AXIS)
    edge = ((road.TANDEM_PRINT / 2, 0.0), (half - slab / 2, -cover), (half, middle))
    for centre in centres:
        yield Line(tuple((centre + side * x, y) for side in (-1, 1) for x, y in edge[::-side]), Style.FORCE)
        yield Shape(rectangle(centre - edge[0][0], 0, centre + edge[0][0], 1 / scale), Style.SOLID)
        yield Arrow((centre, 7 / scale), (centre, 1 / scale))
    below = -slab / 2 * scale - 5
    yield Dimension(
        (centres[0] - half, middle), (centres[0] + half, middle), below, equation(values["tandem.spread"], unit=False)
    )
    if dimensioned:
        for name, low, high, sense in (("soil_cover", -cover, 0.0, 1), ("top_slab", -cover - slab, -cover, -1)):
            if high > low:
                text, is_thin = equation(values[f"geometry.{name}"], unit=False), (high - low) * scale < 2
                yield Dimension((left, low), (left, high), 3, text, (-1, sense) if is_thin else None)


def _strip_sketch() -> View:
    """In millimetres, with the top of the wall at the origin and the soil on its right."""
    near, far, depth, foot, right = 20.0, 36.0, 30.0, -46.0, 52.0
    point = (0.0, -depth)
    to_near, to_far = atan2(depth, near), atan2(depth, far)
    items = (
        Shape(rectangle(0, foot, right, 0), Style.SOIL),
        Shape(rectangle(-3, foot, 0, 0), Style.CONCRETE),
        Line(((0, 0), (right, 0)), Style.OUTLINE),
        LoadBlock(((near, 0), (far, 0)), (5, 5), DOWN, 1),
        Line(((near, 0), point, (far, 0))),
        Arc(point, 14, to_near, pi / 2, "$β$"),
        Arc(point, 21, to_far, to_near, "$α$"),
        Arrow((14, -depth), point),
        Markers((point,)),
        Label("$σ_x$", (14, -depth), RIGHT),
        Label("$q_s$", (far, 2.5), RIGHT),
        Dimension((0, 0), (near, 0), 8, "$d$"),
        Dimension((near, 0), (far, 0), 8, "$a$"),
        Dimension((-3, -depth), (-3, 0), 4, "$z$"),
    )
    return View(items, title=msg("Strip load").italian)
