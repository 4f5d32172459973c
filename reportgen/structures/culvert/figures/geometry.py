"""The dimensioned cross-section, in its soil."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from reportgen.drawing.items import Dimension, Item, Label, Line, Shape, Style, WaterLevel
from reportgen.drawing.panels import Drawing, Key, View, fitting_scale
from reportgen.drawing.plane import DOWN, LEFT, RIGHT, UP, between, rectangle
from reportgen.drawing.wording import equation
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import concrete, opening, outer_edges, outer_size
from reportgen.text.messages import msg

# Millimetres.
_ROOM = (104.0, 64.0)
_BESIDE, _BELOW, _PAVEMENT = 16.0, 4.0, 0.9
_DEEPEST_COVER = 0.8  # of the outer height; a deeper one is drawn broken


def cross_section(box: Box) -> Drawing:
    layout = box.layout
    width, height = outer_size(layout)
    cover = min(box.top_depth, _DEEPEST_COVER * max(height, width / 2))
    scale = fitting_scale((width, height + cover), _ROOM)
    left, bottom, right, top = outer_edges(layout)
    soil = (left - _BESIDE / scale, bottom - _BELOW / scale, right + _BELOW / scale, top + cover)
    items: list[Item] = [Shape(rectangle(*soil), Style.SOIL)]
    legend = [Key(Style.CONCRETE, msg("Reinforced concrete").italian), Key(Style.SOIL, msg("Soil").italian)]
    notes = [msg("Dimensions in metres.").italian]

    water = box.backfill.water_depth
    if water is not None:
        shown = (top + cover, top, bottom, bottom - _BELOW / 2 / scale)
        level = float(np.interp(water, (0, box.top_depth, box.base_depth, box.base_depth + _BELOW / 2 / scale), shown))
        items += _water(box, soil, level, scale)
        legend.append(Key(Style.WET_SOIL, msg("Soil under the water table").italian))
        if water > box.base_depth + _BELOW / 2 / scale:
            notes.append(msg("The depth of the water table is not to scale.").italian)
    items.append(Shape(opening(layout), Style.VOID))
    if box.project.floor.fill_depth:
        items += _fill(box)
        legend.append(Key(Style.FILL, msg("Fill inside").italian))
    items.append(concrete(layout))
    if cover < box.top_depth:
        is_water_low = water is not None and box.top_depth / 2 < water < box.top_depth
        items += _break(soil[0], soil[2], top + (0.75 if is_water_low else 0.25) * cover, scale)
        notes.append(msg("The soil cover is not to scale.").italian)
    items += [
        Shape(rectangle(soil[0], soil[3] - min(cover, _PAVEMENT / scale), soil[2], soil[3]), Style.SOLID),
        Line(((soil[0], soil[3]), (soil[2], soil[3])), Style.OUTLINE),
        *_dimensions(box, soil[3]),
        *_haunches(box),
        Label(msg("Road surface and ground level").italian, ((left + right) / 2, soil[3]), UP),
    ]
    return Drawing(View(tuple(items), scale), tuple(legend), (" ".join(notes),))


def _water(box: Box, soil: tuple[float, float, float, float], level: float, scale: float) -> Iterator[Item]:
    left, bottom, right, _ = soil
    yield Shape(rectangle(left, bottom, right, level), Style.WET_SOIL)
    yield Line(((left, level), (right, level)), Style.WATER)
    yield WaterLevel((left + 3 / scale, level))
    depth = equation(box.results.values["earth.zw"], unit=False)
    yield Label(msg("Water table\n{depth}", depth=depth).italian, (left, level), LEFT)


def _fill(box: Box) -> Iterator[Item]:
    (left, right), (floor, _) = box.layout["bottom_slab"].faces, box.layout["left_wall"].faces
    level, middle = floor + box.project.floor.fill_depth, (left + right) / 2
    yield Shape(rectangle(left, floor, right, level), Style.FILL)
    yield Line(((left, level), (right, level)), Style.OUTLINE if box.project.floor.road else Style.THIN)
    yield Dimension((middle, floor), (middle, level), 0, equation(box.results.values["weights.fill_depth"], unit=False))


def _break(left: float, right: float, level: float, scale: float) -> Iterator[Item]:
    middle, step = (left + right) / 2, 1.2 / scale
    kink = ((left, 0), (middle - step, 0), (middle - step / 2, 1), (middle + step / 2, -1), (middle + step, 0))
    lower, upper = (tuple((x, level + (y + side) * step) for x, y in (*kink, (right, 0))) for side in (-0.5, 0.5))
    yield from (Shape(lower + upper[::-1], Style.VOID), Line(lower), Line(upper))


def _dimensions(box: Box, surface: float) -> Iterator[Dimension]:
    def text(name: str) -> str:
        return equation(box.results.values[f"geometry.{name}"], unit=False)

    left, bottom, right, top = outer_edges(box.layout)
    across = (left, *box.layout["top_slab"].faces, right)
    for name, beyond, (start, end) in zip(
        ("walls", "clear_width", "walls"), (LEFT, None, RIGHT), pairwise(across), strict=True
    ):
        yield Dimension((start, bottom), (end, bottom), -_BELOW - 5, text(name), beyond)
    yield Dimension((left, bottom), (right, bottom), -_BELOW - 11, text("width"))
    upwards = (bottom, *box.layout["left_wall"].faces, top, surface)
    names = ("bottom_slab", "clear_height", "top_slab", "soil_cover")
    for name, (start, end) in zip(names, pairwise(upwards), strict=True):
        if end > start:
            yield Dimension((right, start), (right, end), -_BELOW - 6, text(name))
    yield Dimension((left, bottom), (left, top), 5, text("height"))


def _haunches(box: Box) -> Iterator[Label]:
    _, bottom, _, top = outer_edges(box.layout)
    for name, outer, (_, sense) in (("top", top, DOWN), ("bottom", bottom, UP)):
        slab = box.layout[f"{name}_slab"]
        if slab.haunch:
            start = slab.faces[0], outer + sense * slab.haunch.thickness
            end = slab.faces[0] + slab.haunch.length, outer + sense * slab.thickness
            keys = (f"geometry.{name}_haunch", f"geometry.{name}_haunch_length")
            text = "\n".join(equation(box.results.values[key], unit=False) for key in keys)
            yield Label(text, between(start, end), (1, sense), gap=4)
