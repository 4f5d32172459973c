"""Ultimate strength: bending with axial force, shear, the shift that shear adds to bending, and slenderness."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from reportgen.calc.checks import UTILISATION, governing, severity
from reportgen.calc.expression import Array, Symbol
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete import bending, shear
from reportgen.codes.concrete.symbols import (
    AXIAL,
    DEPTH,
    HEIGHT,
    MOMENT,
    MOMENT_RESISTANCE,
    SHEAR,
    TENSION_STEEL,
    WIDTH,
)
from reportgen.sections.geometry import ReinforcedSection
from reportgen.structures.culvert.analysis import M, N, V
from reportgen.structures.culvert.cage import STRIP
from reportgen.structures.culvert.checks.search import Index, Rule, check_places
from reportgen.structures.culvert.checks.sections import FACE_SIGNS, Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.forces import BENDING_SETS, SETS
from reportgen.structures.culvert.layout import Indices
from reportgen.structures.culvert.names import ENVELOPES
from reportgen.text.messages import msg

_LEVER_SHARE = 0.9  # of the effective depth
_SOURCE = Symbol("source", r"\xi_M", "m", 2, msg("position of the section whose forces are shifted here"))


class Governing(NamedTuple):
    check_id: str
    force_set: int
    station: int


def check_bending(box: Box, sections: Sections, envelope: str, sets: Array) -> Governing:
    forces = sets[BENDING_SETS]
    sheet = Sheet()
    moment, resistance = _bend(box, sheet, sections.shaped(), envelope, forces)
    title = msg("Bending with axial force, {envelope}", envelope=ENVELOPES[envelope].code)
    clause = bending.FIRST_YIELD_CLAUSE if box.stays_elastic(envelope) else bending.BENDING_CLAUSE
    rule = Rule("bending", title, MOMENT, clause, envelope)
    found = check_places(box, rule, sheet, np.abs(moment), np.abs(resistance))
    ratios = severity(np.abs(moment), np.abs(resistance))
    for place in box.layout.sections:
        for index, name in enumerate(SETS[:4]):
            key, at = f"{rule.key(place.id)}.{name}", (index, int(place.stations[0]))
            sheet.keep(box.results, key, at, per_metre=True)
            box.results.record(f"{key}.utilisation", UTILISATION, ratios[at])
    return _governing(box, found)


def check_shear(box: Box, sections: Sections, envelope: str, sets: Array) -> tuple[Governing, Array]:
    """Also returns the shift of the moment diagram at each station."""
    settings = box.project.checks
    first = SETS.index("v_max")
    forces = np.roll(sets, -first, axis=0)  # so that the largest shear wins a tie
    stretched = stretched_face(sections, forces[..., V], forces[..., M])
    sheet = Sheet(**box.materials.values)
    sheet.give(AXIAL, forces[..., N])
    sheet.give(MOMENT, forces[..., M])
    demand = sheet.give(replace(SHEAR, meaning=msg("shear force, in absolute value")), np.abs(forces[..., V]))
    sheet.give(WIDTH, STRIP)
    sheet.give(HEIGHT, sections.height)
    distance = settings.shear_bar_distance
    sheet.give(DEPTH, sections.depth[stretched] if distance is None else sections.height - distance)
    # Bars count only if they run on for an effective depth; the anchorage is already outside a zone's length.
    least = _greatest_nearby(box, -sections.steel, sections.depth.max(axis=0))
    sheet.give(TENSION_STEEL, np.take_along_axis(sections.steel, least, axis=1)[stretched])
    shear.shear_resistance(
        sheet,
        sections.link_area,
        sections.link_spacing,
        tension_share=settings.significant_tension,
        strut_reduction=settings.strut_reduction,
        cot_theta=settings.cot_theta,
    )
    title = msg("Shear, {envelope}", envelope=ENVELOPES[envelope].code)
    found = check_places(box, Rule("shear", title, SHEAR, shear.SHEAR_CLAUSE, envelope), sheet, demand, sheet["v_rd"])
    worst = _governing(box, found)
    shift = np.broadcast_to(np.nan_to_num(sheet["shift"]), demand.shape).max(axis=0)
    return worst._replace(force_set=(worst.force_set + first) % len(sets)), shift


def stretched_face(sections: Sections, shear_force: Array, moment: Array) -> tuple[Indices, Indices]:
    """Indexes a per-face array. Near a point of zero moment shear stretches both faces, and the weaker one counts."""
    both = np.abs(moment) < np.abs(shear_force) * _LEVER_SHARE * sections.depth.min(axis=0) / 2
    weaker = (sections.steel * sections.depth**2).argmin(axis=0)
    return np.where(both, weaker, moment >= 0), np.arange(len(sections.height))


def check_shift(box: Box, sections: Sections, envelope: str, sets: Array, shift: Array) -> None:
    """The bars of each station must also carry the greatest pull found within the shift on either side."""
    forces = sets[BENDING_SETS]
    signs = FACE_SIGNS[:, np.newaxis]
    lever = _LEVER_SHARE * sections.depth[:, np.newaxis]
    pull = signs[..., np.newaxis] * forces[..., M] / lever + forces[..., N] / 2  # (face, set, station)
    source = _greatest_nearby(box, pull.max(axis=1), shift)
    shifted = forces[np.take_along_axis(pull.argmax(axis=1), source, axis=1), source]
    sheet = Sheet()
    sheet.give(shear.SHIFT, shift)
    sheet.give(_SOURCE, box.layout.positions[source])
    sheet.give(TENSION_STEEL, sections.steel)
    moment, resistance = _bend(box, sheet, sections.shaped(sections.height[source]), envelope, shifted)
    title = msg("Bending with the shifted diagram, {envelope}", envelope=ENVELOPES[envelope].code)
    check_places(
        box,
        Rule("shift", title, MOMENT, shear.SHEAR_CLAUSE, envelope),
        sheet,
        np.abs(moment),
        np.abs(resistance),
        places=box.layout.spans,
        applies=signs * moment > 0,
        by_face=True,
    )


def check_slenderness(box: Box, strength_sets: Array) -> None:
    """The soil braces the box, so a wall's effective length is at most its clear height."""
    sheet = Sheet(**box.materials.values, b=STRIP)
    sheet.give(bending.EFFECTIVE_LENGTH, box.project.geometry.clear_height)
    sheet.give(HEIGHT, box.project.geometry.walls)
    sheet.give(AXIAL, strength_sets[..., N].min(axis=0))
    sheet.run(*bending.SLENDERNESS_RULES)
    rule = Rule("slenderness", msg("Slenderness of the walls"), bending.SLENDERNESS, bending.SLENDERNESS_CLAUSE)
    walls = [place for place in box.layout.spans if not place.member.is_slab]
    check_places(box, rule, sheet, sheet["slenderness"], sheet["limit"], places=walls)


def _bend(box: Box, sheet: Sheet, section: ReinforcedSection, envelope: str, forces: Array) -> tuple[Array, Array]:
    """Puts N, M and the resistance on the sheet, and returns the last two."""
    elastic = box.stays_elastic(envelope)
    axial, moment = sheet.give(AXIAL, forces[..., N]), sheet.give(MOMENT, forces[..., M])
    resistance = bending.moment_resistance(section, box.materials, axial, moment, elastic)
    return moment, sheet.give(bending.FIRST_YIELD if elastic else MOMENT_RESISTANCE, resistance)


def _governing(box: Box, found: dict[str, Index]) -> Governing:
    worst = governing([check for check in box.results.checks if check.id in found])
    return Governing(worst.id, *found[worst.id])


def _greatest_nearby(box: Box, values: Array, reach: Array) -> Indices:
    """(face, station): the station of the same clear span, within reach, where that face's value is greatest."""
    source = np.tile(np.arange(len(reach)), (2, 1))
    for span in box.layout.spans:
        at = box.layout.positions[span.stations]
        # Half an element more, so that the mesh never shortens the reach by more than it may lengthen it.
        near = np.abs(at[:, np.newaxis] - at) <= reach[span.stations, np.newaxis] + np.diff(at).max() / 2
        source[:, span.stations] = span.stations[
            np.where(near, values[:, np.newaxis, span.stations], -np.inf).argmax(-1)
        ]
    return source
