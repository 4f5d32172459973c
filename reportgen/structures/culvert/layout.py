"""The frame on the members' axes: its dimensions, its mesh, and the places where it is checked.

x runs to the right from the left wall's axis and y upwards from the bottom slab's axis. A position along a member is
its x or its y. A station is a mesh node seen from one member, so each corner is two stations.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.calc.clauses import source
from reportgen.calc.expression import Array, Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.geotechnics.foundations import BASE_LENGTH, BASE_WIDTH
from reportgen.codes.geotechnics.seismic_pressure import WALL_HEIGHT
from reportgen.structures.culvert.inputs.geometry import Geometry, Haunch
from reportgen.structures.culvert.inputs.reinforcement import Reinforcement
from reportgen.structures.culvert.names import MEMBERS, SECTIONS
from reportgen.text.messages import Message, msg

Indices = NDArray[np.intp]

_LEAST_ELEMENTS = 20  # in a clear span
_CLOSEST_NODES = 0.005

CLEAR_WIDTH = Symbol("clear_width", "B", "m", 2, msg("clear width"))
CLEAR_HEIGHT = Symbol("clear_height", "H", "m", 2, msg("clear height"))
TOP = Symbol("top_slab", "s_s", "m", 2, msg("thickness of the top slab"))
BOTTOM = Symbol("bottom_slab", "s_i", "m", 2, msg("thickness of the bottom slab"))
WALLS = Symbol("walls", "s_p", "m", 2, msg("thickness of the walls"))
SOIL_COVER = Symbol("soil_cover", "H_r", "m", 2, msg("soil cover, pavement included"))
SPAN = Symbol("span", "L", "m", 3, msg("span between the axes of the walls"))
RISE = Symbol("rise", "H_a", "m", 3, msg("height between the axes of the slabs"))
BASE_DEPTH = Symbol("base_depth", "z_f", "m", 2, msg("depth of the underside of the box"))
POSITION = Symbol("position", r"\xi", "m", 2, msg("position along the member: x in the slabs, y in the walls"))
_GEOMETRY = source("Geometria")
_DERIVED = (
    Formula(BASE_WIDTH, CLEAR_WIDTH + 2 * WALLS, _GEOMETRY),
    Formula(WALL_HEIGHT, CLEAR_HEIGHT + TOP + BOTTOM, _GEOMETRY),
    Formula(SPAN, CLEAR_WIDTH + WALLS, _GEOMETRY),
    Formula(RISE, CLEAR_HEIGHT + (TOP + BOTTOM) / 2, _GEOMETRY),
    Formula(BASE_DEPTH, SOIL_COVER + WALL_HEIGHT, _GEOMETRY),
)
_HAUNCHES = {
    "top_haunch": (
        Symbol("top_haunch", "s_{s,n}", "m", 2, msg("thickness of the top slab at the corners")),
        Symbol("top_haunch_length", "l_{s,n}", "m", 2, msg("length of the top haunches")),
    ),
    "bottom_haunch": (
        Symbol("bottom_haunch", "s_{i,n}", "m", 2, msg("thickness of the bottom slab at the corners")),
        Symbol("bottom_haunch_length", "l_{i,n}", "m", 2, msg("length of the bottom haunches")),
    ),
}


def dimensions(geometry: Geometry) -> Sheet:
    sheet = Sheet()
    for symbol in (CLEAR_WIDTH, CLEAR_HEIGHT, TOP, BOTTOM, WALLS):
        sheet.state(symbol, getattr(geometry, symbol.name))
    for key, (thickness, length) in _HAUNCHES.items():
        if haunch := getattr(geometry, key):
            sheet.state(thickness, haunch.thickness)
            sheet.state(length, haunch.length)
    sheet.state(SOIL_COVER, geometry.soil_cover)
    sheet.run(*_DERIVED)
    sheet.state(Symbol("total_length", "L_{tot}", "m", 2, msg("length of the work")), geometry.length)
    sheet.state(BASE_LENGTH, geometry.segment)
    return sheet


@dataclass(frozen=True, eq=False)
class Member:
    name: str
    part: str  # its key in `geometry` and `reinforcement`
    origin: tuple[float, float]
    length: float
    faces: tuple[float, float]  # positions of the crossing members' inner faces; beyond them it is rigid
    thickness: float
    haunch: Haunch | None
    sections: tuple[float, ...]  # positions of its named sections, in the order of their numbers
    positions: Array
    first_station: int
    first_element: int

    @property
    def is_slab(self) -> bool:
        return self.part != "walls"

    @property
    def axis(self) -> int:
        """0 if it runs along x, 1 along y."""
        return 0 if self.is_slab else 1

    @property
    def stations(self) -> Indices:
        return self.first_station + np.arange(len(self.positions))

    @property
    def elements(self) -> slice:
        return slice(self.first_element, self.first_element + len(self.positions) - 1)

    @property
    def outer_ends(self) -> tuple[float, float]:
        """Where the concrete ends, half a crossing member beyond each end of the axis."""
        return -self.faces[0], 2 * self.length - self.faces[1]

    @property
    def clear_stations(self) -> Indices:
        return np.arange(self.station_at(self.faces[0]), self.station_at(self.faces[1]) + 1)

    def station_at(self, position: float) -> int:
        return self.first_station + int(np.argmin(np.abs(self.positions - position)))

    def points(self, positions: ArrayLike) -> Array:
        """(x, y) of positions along the axis."""
        return np.asarray(self.origin + np.multiply.outer(positions, np.eye(2)[self.axis]))

    def profile(self) -> tuple[list[float], list[float]]:
        """Positions and thicknesses between which the thickness is linear."""
        if self.haunch is None:
            return [0.0, self.length], [self.thickness] * 2
        (start, end), taper, node = self.faces, self.haunch.length, self.haunch.thickness
        positions = [0.0, start, start + taper, end - taper, end, self.length]
        return positions, [node, node, self.thickness, self.thickness, node, node]

    def weight_profile(self) -> tuple[list[float], list[float]]:
        """Without the haunch's extra depth inside the corners, which is already the walls' concrete."""
        positions, thicknesses = self.profile()
        if self.haunch is None:
            return positions, thicknesses
        plain = [self.thickness] * 2
        return [0.0, self.faces[0], *positions[1:-1], self.faces[1], self.length], [*plain, *thicknesses[1:-1], *plain]

    def thickness_at(self, positions: ArrayLike) -> Array:
        return np.asarray(np.interp(np.asarray(positions, dtype=float), *self.profile()))


@dataclass(frozen=True, eq=False)
class Place:
    """A named section, or all the stations of a member's clear span."""

    id: str
    member: Member
    stations: Indices

    @property
    def is_section(self) -> bool:
        return self.id != self.member.name

    @property
    def title(self) -> Message | str:
        return self.id if self.is_section else MEMBERS[self.id]


@dataclass(frozen=True, eq=False)
class Layout:
    size: Sheet  # see `dimensions`
    members: dict[str, Member]

    def __getitem__(self, name: str) -> Member:
        return self.members[name]

    @cached_property
    def positions(self) -> Array:
        return np.concatenate([member.positions for member in self.members.values()])

    @cached_property
    def thickness(self) -> Array:
        return np.concatenate([member.thickness_at(member.positions) for member in self.members.values()])

    @cached_property
    def sections(self) -> list[Place]:
        spots = [(member, position) for member in self.members.values() for position in member.sections]
        return [
            Place(name, member, np.array([member.station_at(position)]))
            for name, (member, position) in zip(SECTIONS, spots, strict=True)
        ]

    @cached_property
    def spans(self) -> list[Place]:
        return [Place(name, member, member.clear_stations) for name, member in self.members.items()]

    @property
    def places(self) -> list[Place]:
        return [*self.sections, *self.spans]

    def height_at(self, depth: ArrayLike) -> Array:
        """The y of a depth below the ground surface."""
        return np.asarray(self.size["base_depth"] - self.size["bottom_slab"] / 2 - np.asarray(depth, dtype=float))


def lay_out(
    geometry: Geometry, reinforcement: Reinforcement, element_length: float, forces: Sequence[tuple[str, float]]
) -> Layout:
    """`forces` are the member and position of each concentrated force, whose peak moment needs a node."""
    size = dimensions(geometry)
    span, rise = size.number("span"), size.number("rise")
    slab_faces = geometry.walls / 2, span - geometry.walls / 2
    wall_faces = geometry.bottom_slab / 2, rise - geometry.top_slab / 2
    plan = {
        "bottom_slab": ("bottom_slab", (0.0, 0.0), span, slab_faces, geometry.bottom_haunch),
        "right_wall": ("walls", (span, 0.0), rise, wall_faces, None),
        "top_slab": ("top_slab", (0.0, rise), span, slab_faces, geometry.top_haunch),
        "left_wall": ("walls", (0.0, 0.0), rise, wall_faces, None),
    }
    members: dict[str, Member] = {}
    stations = 0
    for index, (name, (part, origin, length, (start, end), haunch)) in enumerate(plan.items()):
        inset = haunch.length if haunch else (end - start) / 5
        middle = (start + end) / 2
        sections = (start, middle, end) if part == "walls" else (start, start + inset, middle, end - inset, end)
        zone_edges = [edge for zone in reinforcement.of(part).ends for edge in (start + zone.length, end - zone.length)]
        positions = _mesh(
            [0.0, *sections, length],
            [spot for spot in (*zone_edges, *(at for on, at in forces if on == name)) if start < spot < end],
            min(element_length, (end - start) / _LEAST_ELEMENTS),
        )
        numbered = sections if name in ("bottom_slab", "right_wall") else sections[::-1]
        thickness = getattr(geometry, part)
        members[name] = Member(
            name, part, origin, length, (start, end), thickness, haunch, numbered, positions, stations, stations - index
        )
        stations += len(positions)
    return Layout(size, members)


def _mesh(fixed: list[float], wanted: list[float], element_length: float) -> Array:
    """Nodes at every fixed position, at the wanted ones that make no sliver, and evenly in between."""
    breaks = list(fixed)
    for position in wanted:
        if min(abs(position - other) for other in breaks) > _CLOSEST_NODES:
            breaks.append(position)
    stretches = [
        np.linspace(start, end, math.ceil((end - start) / element_length - 1e-6) + 1)[:-1]
        for start, end in pairwise(sorted(breaks))
    ]
    return np.append(np.concatenate(stretches), max(breaks))
