"""The bars: a schematic cross-section with their call-outs, and one metre of a member in section."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import groupby, pairwise, product
from typing import TypeVar

import numpy as np

from reportgen.drawing.items import Dimension, Item, Label, Line, Markers, Shape, Style
from reportgen.drawing.panels import Drawing, Key, View, fitting_scale
from reportgen.drawing.plane import DOWN, RIGHT, UP, Point, Points, between, curve, moved, rectangle
from reportgen.drawing.wording import equation
from reportgen.project.bars import Bars
from reportgen.structures.culvert.cage import STRIP, Detail, Layer, detail_in, zones_at
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import OUTWARDS, inwards, outer_size
from reportgen.structures.culvert.inputs.reinforcement import Links, MemberBars
from reportgen.structures.culvert.layout import Member
from reportgen.structures.culvert.names import PARTS
from reportgen.text.messages import Amount, msg
from reportgen.text.numbers import format_number, needed_decimals

_Held = TypeVar("_Held")

# Millimetres. The sketch stretches the opening and the members until the call-outs and the bars have room.
_ROOM = (118.0, 78.0)
_OPENING = ((60.0, 112.0), (44.0, 68.0))
_THICKNESS = (6.5, 9.0)
_DEEPEST_HAUNCH = 6.0
_FIRST_LAYER, _NEXT_LAYER, _LINK_PITCH = 1.1, 1.2, 2.2
_CALL_OUT = 4.5


@dataclass(frozen=True)
class _Band:
    """A member on the sketch. Positions along it are real; depths from its outer face are millimetres."""

    member: Member
    corner: Point  # of its outer face, at the start
    ends: tuple[float, ...]  # along that face: start, the two inner faces, end
    thickness: float
    haunch: float

    def point(self, position: float, depth: float) -> Point:
        start, end = self.member.outer_ends
        along = float(np.interp(position, (start, *self.member.faces, end), self.ends))
        return moved(moved(self.corner, RIGHT if self.member.is_slab else UP, along), inwards(self.member.name), depth)

    def depth(self, position: float) -> float:
        member = self.member
        if member.haunch is None:
            return self.thickness
        share = (float(member.thickness_at(position)) - member.thickness) / (member.haunch.thickness - member.thickness)
        return self.thickness + share * self.haunch

    def run(self, start: float, end: float, side: str, inset: float) -> Points:
        """Parallel to a face."""
        kinks = [position for position in self.member.profile()[0][1:-1] if start < position < end]
        return tuple(self.point(s, inset if side == "outer" else self.depth(s) - inset) for s in (start, *kinks, end))

    def into_corner(self, position: float, inset: float) -> float:
        """A bar that reaches a face goes on to the far side of the crossing member."""
        (start, end), (first, last) = self.member.faces, self.member.outer_ends
        if position == start:
            return first + (start - first) * inset / self.ends[1]
        return last - (last - end) * inset / (self.ends[3] - self.ends[2]) if position == end else position


def sketch(box: Box) -> Drawing:
    bands = _bands(box)
    bottom, top = bands["bottom_slab"], bands["top_slab"]
    faces = bottom.member.faces
    opening = bottom.run(*faces, "inner", 0) + top.run(*faces, "inner", 0)[::-1]
    items: list[Item] = [Shape(rectangle(0, 0, top.ends[-1], top.corner[1]), Style.FAINT_CONCRETE, (opening,))]
    for band in bands.values():
        stretches, stated = _stretches(box, band.member), box.project.reinforcement.of(band.member.part)
        items += [*_links(band, stretches), *_bars(band, stretches, stated), *_zone_lengths(band, stated)]
    styles = {item.style for item in items if isinstance(item, Line)}
    keys = (
        Key(Style.BAR, msg("Bars of the span").italian),
        Key(Style.ZONE_BAR, msg("Bars of an end zone, in all").italian),
        Key(Style.LINK, msg("Shear links").italian),
    )
    notes = [msg("Not to scale. The two walls have the same bars.").italian]
    if any(isinstance(item, Dimension) for item in items):
        notes[0] += " " + msg("Lengths in metres from the face, anchorage excluded.").italian
    distribution = [
        f"{name.italian} {bars}"
        for part, name in PARTS.items()
        if (bars := box.project.reinforcement.of(part).distribution)
    ]
    if distribution:
        notes.append(msg("Distribution bars on each face: {bars}.", bars="; ".join(distribution)).italian)
    return Drawing(View(tuple(items)), tuple(key for key in keys if key.style in styles), tuple(notes))


def strip(box: Box, sections: Sections) -> Drawing:
    """Of the first named section among those that have the most to show."""
    details = {place.id: sections.details[int(place.stations[0])] for place in box.layout.sections}
    name = max(
        details,
        key=lambda name: (len(details[name].inner.layers + details[name].outer.layers), bool(details[name].links)),
    )
    detail, values, height = details[name], box.results.values, box.results[f"section.{name}.h"]
    scale = fitting_scale((STRIP, height), (85, 52))
    items: list[Item] = [Shape(rectangle(0, 0, STRIP, height), Style.FAINT_CONCRETE)]
    if detail.links:
        low, high = detail.outer.cover, height - detail.inner.cover
        legs = _legs(detail.links, detail.outer.layers[0].bars)
        items += [Line(((x, low), (x, high)), Style.LINK) for x in legs]
        items.append(Label(_link_text(detail.links), (legs[-1], height / 2), RIGHT, (1 - legs[-1]) * scale + _CALL_OUT))
    for side, face, (_, sense) in (("inner", height, DOWN), ("outer", 0.0, UP)):
        for number, layer in enumerate(getattr(detail, side).layers, start=1):
            level, bars = face + sense * layer.distance, _across_strip(layer.bars)
            for diameter in sorted({diameter for _, diameter in bars}):
                centres = curve([x for x, own in bars if own == diameter], level)
                items.append(Markers(centres, size=max(diameter * scale, 0.7)))
            text = msg("Layer {number}: {bars}", number=number, bars=str(layer.bars)).italian
            distance = equation(values[f"section.{name}.{side}{number}.distance"])
            items += [
                Label(text, (bars[-1][0], level), RIGHT, (1 - bars[-1][0]) * scale + _CALL_OUT),
                Dimension((0, min(face, level)), (0, max(face, level)), 3, distance)
                if number == 1
                else Label(distance, (bars[0][0], level), (-1, sense * 0.3), bars[0][0] * scale + 5),
            ]
    items += [
        Dimension((0, 0), (0, height), 27, equation(values[f"section.{name}.h"])),
        Dimension((0, 0), (STRIP, 0), -10, equation(values[f"section.{name}.b"])),
        Label(msg("Inner side").italian, (STRIP / 2, height), UP),
        Label(msg("Outer side").italian, (STRIP / 2, 0), DOWN),
    ]
    return Drawing(View(tuple(items), scale, msg("Section {name}", name=name).italian))


def _bands(box: Box) -> dict[str, _Band]:
    geometry, members = box.project.geometry, box.layout.members
    scale = fitting_scale(outer_size(box.layout), _ROOM)
    thick = {part: float(np.clip(getattr(geometry, part) * scale, *_THICKNESS)) for part in PARTS}
    clear = [
        float(np.clip(size * scale, *limits))
        for size, limits in zip((geometry.clear_width, geometry.clear_height), _OPENING, strict=True)
    ]
    across = tuple(np.cumsum([0, thick["walls"], clear[0], thick["walls"]]).tolist())
    upwards = tuple(np.cumsum([0, thick["bottom_slab"], clear[1], thick["top_slab"]]).tolist())
    corners = {"top_slab": (0.0, upwards[-1]), "right_wall": (across[-1], 0.0)}
    return {
        name: _Band(
            member,
            corners.get(name, (0.0, 0.0)),
            across if member.is_slab else upwards,
            thick[member.part],
            min((member.haunch.thickness - member.thickness) * scale, _DEEPEST_HAUNCH) if member.haunch else 0.0,
        )
        for name, member in members.items()
    }


def _stretches(box: Box, member: Member) -> list[tuple[float, float, Detail]]:
    bars, (start, end), cover = box.project.reinforcement.of(member.part), member.faces, box.project.cover(member.part)
    edges = {edge for zone in bars.ends for edge in (start + zone.length, end - zone.length) if start < edge < end}
    return [
        (low, high, detail_in(bars, cover, zones_at(bars, (low + high) / 2 - start, end - (low + high) / 2)))
        for low, high in pairwise([start, *sorted(edges), end])
    ]


def _runs(
    stretches: list[tuple[float, float, Detail]], held: Callable[[Detail], _Held | None]
) -> list[tuple[float, float, _Held]]:
    """Neighbouring stretches that hold the same thing, joined."""
    groups = [(thing, list(group)) for thing, group in groupby(stretches, key=lambda stretch: held(stretch[2]))]
    return [(group[0][0], group[-1][1], thing) for thing, group in groups if thing is not None]


def _bars(band: _Band, stretches: list[tuple[float, float, Detail]], stated: MemberBars) -> Iterator[Item]:
    name = band.member.name
    for side, number in product(("outer", "inner"), range(2)):
        inset = _FIRST_LAYER + number * _NEXT_LAYER
        in_span = getattr(stated, f"{side}_second" if number else side)
        runs = _runs(stretches, partial(_layer, side=side, number=number))
        for start, end, bars in runs:
            line = band.run(band.into_corner(start, inset), band.into_corner(end, inset), side, inset)
            yield Line(line, Style.BAR if bars == in_span else Style.ZONE_BAR)
        # The left wall carries the zones' lengths instead, and so does the start of each slab.
        for bars, (start, end) in {bars: ends for *ends, bars in runs}.items() if name != "left_wall" else ():
            position = start + (end - start) * (0.25 if number else 0.5)
            text = msg("{bars}, 2nd layer", bars=str(bars)).italian if number else str(bars)
            towards = OUTWARDS[name] if side == "outer" else inwards(name)
            yield Label(text, band.run(position, position, side, inset)[0], towards, inset + _CALL_OUT / 2)


def _layer(detail: Detail, side: str, number: int) -> Bars | None:
    layers: tuple[Layer, ...] = getattr(detail, side).layers
    return layers[number].bars if number < len(layers) else None


def _links(band: _Band, stretches: list[tuple[float, float, Detail]]) -> Iterator[Item]:
    name, called = band.member.name, set()
    runs = _runs(stretches, lambda detail: detail.links)
    # The slabs' call-outs go to the right, away from those of the left wall.
    for start, end, links in runs[::-1] if band.member.is_slab else runs:
        count = max(round(math.dist(band.point(start, 0), band.point(end, 0)) / _LINK_PITCH), 1)
        legs = [
            (band.point(position, _FIRST_LAYER), band.point(position, band.depth(position) - _FIRST_LAYER))
            for position in np.linspace(start, end, 2 * count + 1)[1::2].tolist()
        ]
        yield from (Line(leg, Style.LINK) for leg in legs)
        if links not in called and name != "right_wall":
            called.add(links)
            # Along a whole member it keeps clear of the middle, where the bars are called out.
            at = between(
                *legs[int(len(legs) * (0.85 if (start, end) == band.member.faces and band.member.is_slab else 0.4))]
            )
            yield Label(_link_text(links), at, inwards(name), band.thickness / 2 + _CALL_OUT / 2)


def _link_text(links: Links) -> str:
    return msg("Links {legs}\nevery {spacing}", legs=str(links.legs), spacing=Amount(links.spacing, "cm")).italian


def _zone_lengths(band: _Band, stated: MemberBars) -> Iterator[Dimension]:
    member, (start, end) = band.member, band.member.faces
    if member.name == "right_wall":
        return
    outwards = -1 if member.name == "bottom_slab" else 1
    for at_end in (False, True):
        # A zone that fills the whole member has no edge to measure to.
        lengths = {
            zone.length
            for zone in stated.ends
            if (zone.at == "end") == at_end and zone.length * (2 if zone.at == "both" else 1) < end - start
        }
        for rank, length in enumerate(sorted(lengths)):
            low, high = (end - length, end) if at_end else (start, start + length)
            text = format_number(length, needed_decimals(length, 2))
            yield Dimension(band.point(low, 0), band.point(high, 0), outwards * (4.5 + 4.5 * rank), text)


def _legs(links: Links, main: Bars) -> list[float]:
    """Each leg beside a main bar, if there are bars enough."""
    legs, bars = _across_strip(links.legs), _across_strip(main)
    if len(legs) > len(bars):
        return [x for x, _ in legs]
    held = [bars[index * len(bars) // len(legs)] for index in range(len(legs))]
    return [x + (diameter + links.legs.largest_diameter) / 2 for x, diameter in held]


def _across_strip(bars: Bars) -> list[tuple[float, float]]:
    """Position and diameter of each bar in one metre, evenly spaced, with the groups interleaved."""
    order = sorted(
        ((index + 0.5) / count, -group.diameter)
        for group in bars.groups
        for count in [max(round(group.count_in(STRIP)), 1)]
        for index in range(count)
    )
    return [(STRIP * (index + 0.5) / len(order), -diameter) for index, (_, diameter) in enumerate(order)]
