"""Stresses and crack widths in service."""

from dataclasses import dataclass

import numpy as np

from reportgen.calc.expression import Array
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete import service
from reportgen.codes.concrete.symbols import AXIAL, DEPTH, HEIGHT, MOMENT
from reportgen.sections.service import cracked_state
from reportgen.structures.culvert.analysis import M, N
from reportgen.structures.culvert.cage import STRIP
from reportgen.structures.culvert.checks.search import Rule, check_places
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.forces import BENDING_SETS, SETS
from reportgen.structures.culvert.names import ENVELOPES
from reportgen.text.messages import msg


@dataclass(frozen=True)
class Stresses:
    """Arrays are (set, station), or (face, set, station)."""

    axial: Array
    moment: Array
    neutral_axis: Array
    faces: Array  # on the stress plane, in concrete terms
    bars: Array  # in the outermost layer
    greatest_steel: Array

    def sheet(self, **known: Array) -> Sheet:
        sheet = Sheet(**known)
        sheet.give(AXIAL, self.axial)
        sheet.give(MOMENT, self.moment)
        sheet.give(service.NEUTRAL_AXIS, self.neutral_axis)
        sheet.give(service.CONCRETE_STRESS, np.minimum(self.faces.min(axis=0), 0))
        return sheet


def find_stresses(sections: Sections, sets: Array, modular_ratio: float) -> Stresses:
    axial, moment = sets[BENDING_SETS, :, N], sets[BENDING_SETS, :, M]
    shaped = sections.shaped()
    state = cracked_state(shaped, modular_ratio, axial, moment)
    faces = np.stack([state.top, state.bottom])
    low, high = faces.min(axis=0), faces.max(axis=0)
    compressed_share = np.minimum(low, 0) / np.minimum(np.minimum(low, 0) - np.maximum(high, 0), -np.finfo(float).tiny)
    return Stresses(
        axial,
        moment,
        compressed_share * sections.height,
        faces,
        np.moveaxis(state.bars[..., ::2], -1, 0),
        np.where(shaped.bar_areas > 0, state.bars, -np.inf).max(axis=-1),
    )


def check_stresses(box: Box, envelope: str, stresses: Stresses) -> None:
    sheet = stresses.sheet()
    sheet.give(service.STEEL_STRESS, stresses.greatest_steel)
    code = ENVELOPES[envelope].code
    for place in box.layout.sections:
        for index, name in enumerate(SETS[:2]):
            key = f"stress.{envelope}.{place.id}.{name}"
            sheet.keep(box.results, key, (index, int(place.stations[0])), per_metre=True)
    title = msg("Compression of the concrete, {envelope}", envelope=code)
    rule = Rule("stress_concrete", title, service.CONCRETE_STRESS, service.STRESS_CLAUSE, envelope)
    check_places(box, rule, sheet, np.abs(sheet["sigma_c"]), box.materials[f"concrete_{envelope}"])
    if envelope == "rare":
        title = msg("Tension of the steel, {envelope}", envelope=code)
        rule = Rule("stress_steel", title, service.STEEL_STRESS, service.STRESS_CLAUSE, envelope)
        check_places(box, rule, sheet, np.maximum(sheet["sigma_s"], 0), box.materials["steel_rare"])


def check_cracks(box: Box, sections: Sections, envelope: str, stresses: Stresses, duration: float) -> None:
    """Always as cracked, whether or not the concrete's tensile strength is reached."""
    stated_cover = box.project.checks.crack_cover
    over_sets = np.s_[:, np.newaxis]
    sheet = stresses.sheet(**box.materials.values, b=np.array(STRIP))
    # Bars just inside a thin compressed zone can be stretched, but that face does not crack.
    sheet.give(service.STEEL_STRESS, np.where(stresses.faces <= 0, np.minimum(stresses.bars, 0), stresses.bars))
    to_strain = box.results["service.modular_ratio"] / box.materials["es"]
    sheet.give(service.FACE_STRAIN, stresses.faces.max(axis=0) * to_strain)
    sheet.give(service.OPPOSITE_STRAIN, stresses.faces.min(axis=0) * to_strain)
    sheet.give(HEIGHT, sections.height)
    sheet.give(DEPTH, sections.depth[over_sets])
    sheet.give_unless(stated_cover, service.BAR_COVER, sections.per_face(lambda face: face.cover)[over_sets])
    sheet.give(service.EQUIVALENT_DIAMETER, sections.per_face(lambda face: face.equivalent_diameter)[over_sets])
    sheet.give(service.BAR_SPACING, sections.per_face(lambda face: face.spacing)[over_sets])
    layers = [(sections.areas[over_sets][..., i], sections.distances[over_sets][..., i]) for i in range(2)]
    service.crack_width(sheet, duration, layers)
    sheet.give(service.CRACK_LIMIT, box.by_part("durability", f"w_{envelope}"))
    title = msg("Crack width, {envelope}", envelope=ENVELOPES[envelope].code)
    rule = Rule("crack", title, service.CRACK_WIDTH, service.CRACK_CLAUSE, envelope)
    check_places(box, rule, sheet, sheet["w"], sheet["w_limit"], by_face=True)
