"""Where the bars lie: from the project's notation to the layers of the section at any point of a member."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.durability import BAR_COVER
from reportgen.project.bars import Bars
from reportgen.structures.culvert.inputs.reinforcement import EndZone, Links, MemberBars
from reportgen.text.units import MM

STRIP = 1.0  # m of the box's length
_LEAST_LAYER_GAP = 25 * MM
_SAME_POINT = 1e-6


@dataclass(frozen=True)
class Layer:
    bars: Bars
    distance: float  # from its own face to the axis of the bars

    @cached_property
    def area(self) -> float:
        return self.bars.area_in(STRIP)

    @property
    def diameter(self) -> float:
        return self.bars.largest_diameter


@dataclass(frozen=True)
class Face:
    layers: tuple[Layer, ...]  # outermost first

    @property
    def area(self) -> float:
        return sum(layer.area for layer in self.layers)

    @property
    def centroid(self) -> float:
        return sum(layer.area * layer.distance for layer in self.layers) / self.area

    @property
    def cover(self) -> float:
        """To the main bars; links lie outside them."""
        return self.layers[0].distance - self.layers[0].diameter / 2

    @property
    def reach(self) -> float:
        return self.layers[-1].distance + self.layers[-1].diameter / 2

    @property
    def spacing(self) -> float:
        return STRIP / self.layers[0].bars.count_in(STRIP)

    @property
    def gap(self) -> float:
        return min(STRIP / layer.bars.count_in(STRIP) - layer.diameter for layer in self.layers)

    @property
    def largest_diameter(self) -> float:
        return max(layer.diameter for layer in self.layers)

    @property
    def equivalent_diameter(self) -> float:
        return Bars(tuple(group for layer in self.layers for group in layer.bars.groups)).equivalent_diameter(STRIP)


@dataclass(frozen=True)
class Detail:
    """The reinforcement of one stretch of a member."""

    inner: Face
    outer: Face
    links: Links | None

    @property
    def link_diameter(self) -> float:
        return self.links.legs.largest_diameter if self.links else 0.0


def nominal_cover(bars: MemberBars, durability: Sheet) -> float:
    """The stated cover, or the least that serves both the outermost bar and the main bars behind it."""
    if bars.cover is not None:
        return bars.cover
    link = _largest_link(bars)
    first_layers = [bars.inner, bars.outer, *(layer for zone in bars.ends for layer in (zone.inner, zone.outer))]
    main = max(layer.largest_diameter for layer in first_layers if layer)
    outermost, behind = BAR_COVER(**durability.values, diameter=[link or main, main])
    return float(max(outermost, behind - link))


def zones_at(bars: MemberBars, from_start: float, from_end: float) -> tuple[EndZone, ...]:
    """The end zones that hold a point, longest first. A point on the edge of a zone is outside it."""
    distances = {"start": from_start, "end": from_end, "both": min(from_start, from_end)}
    holding = (zone for zone in bars.ends if distances[zone.at] < zone.length - _SAME_POINT)
    return tuple(sorted(holding, key=lambda zone: -zone.length))


def detail_in(bars: MemberBars, cover: float, zones: tuple[EndZone, ...]) -> Detail:
    in_force = {
        name: next((getattr(zone, name) for zone in reversed(zones) if getattr(zone, name)), getattr(bars, name))
        for name in ("inner", "outer", "inner_second", "outer_second", "links")
    }

    def face(first: Bars, second: Bars | None, stated_distance: float | None) -> Face:
        # The main bars run the whole member, so they keep their depth where there are no links.
        outermost = Layer(first, stated_distance or cover + _largest_link(bars) + first.largest_diameter / 2)
        if second is None:
            return Face((outermost,))
        between = [layer.largest_diameter for layer in (first, second, bars.distribution) if layer]
        step = (first.largest_diameter + second.largest_diameter) / 2 + max(_LEAST_LAYER_GAP, *between)
        return Face((outermost, Layer(second, outermost.distance + step)))

    return Detail(
        face(in_force["inner"], in_force["inner_second"], bars.inner_distance),
        face(in_force["outer"], in_force["outer_second"], bars.outer_distance),
        in_force["links"],
    )


def zone_details(bars: MemberBars, cover: float) -> list[Detail]:
    """The reinforcement in the span and in every stretch of the end zones."""
    edges = [0.0, *(zone.length for zone in bars.ends)]
    points = [point for edge in edges for point in ((edge, float("inf")), (float("inf"), edge))]
    return [detail_in(bars, cover, zones_at(bars, *point)) for point in points]


def _largest_link(bars: MemberBars) -> float:
    return max((zone.links.legs.largest_diameter for zone in (bars, *bars.ends) if zone.links), default=0.0)
