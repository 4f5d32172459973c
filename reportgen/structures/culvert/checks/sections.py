"""The concrete section and its bars at every station, as arrays."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.expression import Array, Symbol
from reportgen.codes.concrete.durability import BAR_DIAMETER
from reportgen.codes.concrete.shear import LINK_AREA, LINK_SPACING
from reportgen.codes.concrete.symbols import HEIGHT, WIDTH
from reportgen.sections.geometry import ReinforcedSection, layered_rectangle
from reportgen.structures.culvert.cage import STRIP, Detail, Face, Layer, detail_in, zones_at
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.layout import POSITION, Member
from reportgen.structures.culvert.names import PARTS
from reportgen.text.messages import msg

# The first axis of a per-face array: the face that a negative moment stretches, then the other.
FACE_SIGNS = np.array([-1.0, 1.0])

NOMINAL_COVER = Symbol("c_nom", "c_{nom}", "mm", 0, msg("nominal cover of the outermost bar"))
_DISTANCE = Symbol("distance", "d'", "mm", 0, msg("distance of the bars' axis from their own face"))
_AREA = Symbol("a_s", "A_s", "mm²/m", 0, msg("area of the layer"))
_ZONE_LENGTH = Symbol("length", "l_z", "m", 2, msg("length of the end zone, from the face"))
_ROW_SPACING = replace(LINK_SPACING, unit="cm")  # as on drawings
_COUNT = Symbol("count", "n", "-", 1, msg("bars in one metre"))


@dataclass(frozen=True)
class Sections:
    details: list[Detail]  # by station
    faces: tuple[list[Face], list[Face]]
    height: Array  # (station,)
    areas: Array  # (face, station, layer); an absent layer has none
    distances: Array  # likewise, each from its own face
    link_area: Array
    link_spacing: Array

    def per_face(self, measure: Callable[[Face], float]) -> Array:
        """(face, station)"""
        measured = {id(face): face for side in self.faces for face in side}
        known = {key: measure(face) for key, face in measured.items()}
        return np.array([[known[id(face)] for face in side] for side in self.faces])

    @property
    def steel(self) -> Array:
        return np.asarray(self.areas.sum(axis=-1))

    @property
    def depth(self) -> Array:
        """(face, station): the effective depth when that face is stretched."""
        return np.asarray(self.height - (self.areas * self.distances).sum(axis=-1) / self.steel)

    def shaped(self, height: ArrayLike | None = None, stations: int | slice = slice(None)) -> ReinforcedSection:
        """Bars are ordered by face, then layer. `height` puts the same bars in sections of another depth."""
        thickness = np.asarray(self.height[stations] if height is None else height)
        near, far = np.broadcast_arrays(
            self.distances[0, stations], thickness[..., np.newaxis] - self.distances[1, stations]
        )
        areas = np.concatenate(list(self.areas[:, stations]), axis=-1)
        return layered_rectangle(STRIP, thickness, np.concatenate([near, far], axis=-1), areas)


def face_names(member: Member) -> tuple[str, str]:
    return ("inner", "outer") if member.is_slab else ("outer", "inner")


def describe_sections(box: Box) -> Sections:
    project, layout = box.project, box.layout
    covers = {part: project.cover(part) for part in PARTS}
    for part, cover in covers.items():
        durability = project.durability(part)
        durability.give_unless(project.reinforcement.of(part).cover, NOMINAL_COVER, cover)
        durability.keep(box.results, f"durability.{part}")
        _record_zones(box, part)

    details: list[Detail] = []
    faces: tuple[list[Face], list[Face]] = [], []
    for member in layout.members.values():
        own = _details_along(box, member, covers[member.part])
        details += own
        for side, name in zip(faces, face_names(member), strict=True):
            side += [getattr(detail, name) for detail in own]

    def layered(measure: Callable[[Layer], float]) -> Array:
        return np.array([[[*map(measure, face.layers), 0.0][:2] for face in side] for side in faces])

    sections = Sections(
        details,
        faces,
        layout.thickness,
        layered(lambda layer: layer.area),
        layered(lambda layer: layer.distance),
        np.array([detail.links.legs.area_in(STRIP) if detail.links else 0.0 for detail in details]),
        np.array([detail.links.spacing if detail.links else np.nan for detail in details]),
    )
    _record(box, sections)
    return sections


def _details_along(box: Box, member: Member, cover: float) -> list[Detail]:
    bars, (start, end) = box.project.reinforcement.of(member.part), member.faces
    zones = [zones_at(bars, position - start, end - position) for position in np.clip(member.positions, start, end)]
    distinct = {held: detail_in(bars, cover, held) for held in set(zones)}
    return [distinct[held] for held in zones]


def _record_zones(box: Box, part: str) -> None:
    bars = box.project.reinforcement.of(part)
    if bars.links:
        box.results.state(f"bars.{part}.link_spacing", _ROW_SPACING, bars.links.spacing)
    for index, zone in enumerate(bars.ends_by_length):
        box.results.state(f"bars.{part}.ends.{index}.length", _ZONE_LENGTH, zone.length)
        if zone.links:
            box.results.state(f"bars.{part}.ends.{index}.link_spacing", _ROW_SPACING, zone.links.spacing)


def _record(box: Box, sections: Sections) -> None:
    results = box.results
    results.facts["details"] = {}
    for place in box.layout.sections:
        key, station = f"section.{place.id}", int(place.stations[0])
        detail = results.facts["details"][place.id] = sections.details[station]
        results.record(f"{key}.position", POSITION, box.layout.positions[station])
        results.record(f"{key}.b", WIDTH, STRIP)
        results.record(f"{key}.h", HEIGHT, sections.height[station])
        for side in ("inner", "outer"):
            for number, layer in enumerate(getattr(detail, side).layers, start=1):
                for symbol, value in (
                    (_COUNT, layer.bars.count_in(STRIP)),
                    (BAR_DIAMETER, layer.diameter),
                    (_DISTANCE, layer.distance),
                    (_AREA, layer.area),
                ):
                    results.record(f"{key}.{side}{number}.{symbol.name}", symbol, value)
        if detail.links:
            results.record(f"{key}.a_sw", LINK_AREA.per_metre(), sections.link_area[station])
            results.record(f"{key}.s", LINK_SPACING, detail.links.spacing)
