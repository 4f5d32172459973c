"""Positions on the Earth: datum shift, distance, and whether a polygon holds a point."""

import math
from collections.abc import Sequence
from typing import NamedTuple


class Point(NamedTuple):
    """Degrees north and east."""

    lat: float
    lon: float


class _Ellipsoid(NamedTuple):
    semi_major_axis: float
    flattening: float

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    def normal_radius(self, lat: float) -> float:
        return self.semi_major_axis / math.sqrt(1 - self.eccentricity_squared * math.sin(lat) ** 2)


_WGS84 = _Ellipsoid(6_378_137.0, 1 / 298.257223563)
_INTERNATIONAL_1924 = _Ellipsoid(6_378_388.0, 1 / 297)
_WGS84_TO_ED50 = (87.0, 98.0, 121.0)  # geocentric shift, m
_MEAN_RADIUS = 6_371_000.0


def to_ed50(wgs84: Point) -> Point:
    """The same place in the datum of the hazard grid: about 0.001° more in each coordinate."""
    lat, lon = map(math.radians, wgs84)
    radius = _WGS84.normal_radius(lat)
    dx, dy, dz = _WGS84_TO_ED50
    x = radius * math.cos(lat) * math.cos(lon) + dx
    y = radius * math.cos(lat) * math.sin(lon) + dy
    z = radius * (1 - _WGS84.eccentricity_squared) * math.sin(lat) + dz
    # Exact on the ellipsoid, and within a metre for a point as near to it as this one.
    shifted_lat = math.atan2(z, math.hypot(x, y) * (1 - _INTERNATIONAL_1924.eccentricity_squared))
    return Point(math.degrees(shifted_lat), math.degrees(math.atan2(y, x)))


def distance(a: Point, b: Point) -> float:
    """Along the great circle, in metres."""
    lat_a, lon_a, lat_b, lon_b = map(math.radians, (*a, *b))
    across_meridians = math.cos(lat_a) * math.cos(lat_b) * math.sin((lon_b - lon_a) / 2) ** 2
    return 2 * _MEAN_RADIUS * math.asin(math.sqrt(math.sin((lat_b - lat_a) / 2) ** 2 + across_meridians))


def encloses(polygon: Sequence[Point], point: Point) -> bool:
    """Even-odd rule. A point on a side that two polygons share belongs to exactly one of them."""
    crossings = 0
    for side in zip(polygon, [*polygon[1:], polygon[0]], strict=True):
        south, north = sorted(side)
        if south.lat <= point.lat < north.lat:
            share = (point.lat - south.lat) / (north.lat - south.lat)
            crossings += point.lon < south.lon + share * (north.lon - south.lon)
    return crossings % 2 == 1
