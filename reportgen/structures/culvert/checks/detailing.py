"""Amount and spacing of bars and links, and cover."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.expression import Array, Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete import detailing
from reportgen.codes.concrete.durability import BAR_COVER, BAR_DIAMETER, REQUIRED_COVER, TOLERANCE
from reportgen.codes.concrete.service import BAR_SPACING
from reportgen.codes.concrete.shear import LINK_AREA, LINK_SPACING
from reportgen.codes.concrete.symbols import DEPTH, HEIGHT, TENSION_STEEL
from reportgen.structures.culvert.analysis import M, N
from reportgen.structures.culvert.cage import STRIP
from reportgen.structures.culvert.checks.search import Rule, check_places
from reportgen.structures.culvert.checks.sections import FACE_SIGNS, Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.layout import Place
from reportgen.text.messages import Message, msg

_FACE_STEEL = Symbol("a_s", "A_{s,lato}", "mm²", 0, msg("area of the bars of one face"))
_GAP = Symbol("gap", "g", "mm", 0, msg("clear gap between bars"))
_DISTRIBUTION = Symbol("a_t", "A_t", "mm²", 0, msg("distribution steel on a face"))
_LEGS = Symbol("legs", "s_t", "mm", 0, msg("spacing of the legs in a row"))
_COVER = Symbol("cover", "c", "mm", 0, msg("cover provided"))


@dataclass(frozen=True)
class _Limit:
    """A quantity that must be at least, or at most, what a formula gives."""

    name: str
    title: Message
    provided: Symbol
    formula: Formula
    is_least: bool

    def check(
        self, box: Box, given: Mapping[Symbol, ArrayLike], places: list[Place] | None = None, applies: ArrayLike = True
    ) -> None:
        sheet = Sheet(**box.materials.values, b=STRIP)
        for symbol, value in given.items():
            sheet.give(symbol, value)
        limit, provided = sheet.run(self.formula), sheet[self.provided.name]
        demand, capacity = (limit, provided) if self.is_least else (provided, limit)
        rule = Rule(self.name, self.title, self.provided, self.formula.clause)
        by_face = max(limit.ndim, provided.ndim) > 1
        check_places(box, rule, sheet, demand, capacity, places=places, applies=applies, by_face=by_face)


_LEAST_STEEL = _Limit("steel_least", msg("Least reinforcement"), TENSION_STEEL, detailing.LEAST_STEEL, True)
_RAFT_STEEL = _Limit(
    "raft_steel", msg("Least reinforcement of the raft"), _FACE_STEEL, detailing.LEAST_RAFT_STEEL, True
)
_MOST_STEEL = _Limit("steel_most", msg("Greatest reinforcement"), _FACE_STEEL, detailing.MOST_STEEL, False)
_BAR_SPACING = _Limit("bar_spacing", msg("Spacing of the bars"), BAR_SPACING, detailing.WIDEST_BAR_SPACING, False)
_BAR_GAP = _Limit("bar_gap", msg("Clear gap between bars"), _GAP, detailing.LEAST_BAR_GAP, True)
_LINK_SPACING = _Limit("link_spacing", msg("Spacing of the links"), LINK_SPACING, detailing.WIDEST_LINK_SPACING, False)
_LINK_LEGS = _Limit("link_legs", msg("Spacing of the links' legs"), _LEGS, detailing.WIDEST_LEG_SPACING, False)
_LINK_AREA = _Limit("link_area", msg("Least area of links"), LINK_AREA, detailing.LEAST_LINKS, True)
_CONCRETE_COVER = _Limit("concrete_cover", msg("Concrete cover"), _COVER, BAR_COVER, True)
_DISTRIBUTION_RULES = {
    "bottom_slab": detailing.LEAST_RAFT_DISTRIBUTION,
    "top_slab": detailing.LEAST_SLAB_DISTRIBUTION,
    "walls": detailing.LEAST_WALL_DISTRIBUTION,
}


def check_detailing(box: Box, sections: Sections, strength_sets: Array) -> None:
    _check_main_bars(box, sections, strength_sets)
    _check_links(box, sections)
    _check_distribution(box, sections)
    _check_cover(box, sections)


def _check_main_bars(box: Box, sections: Sections, strength_sets: Array) -> None:
    # A face counts as stretched where some ultimate force set puts it in tension, in the uncracked section.
    kern = strength_sets[..., N] * sections.height / 6
    stretched = (FACE_SIGNS[:, np.newaxis, np.newaxis] * strength_sets[..., M] + kern > 0).any(axis=1)
    spans = box.layout.spans
    _LEAST_STEEL.check(box, {DEPTH: sections.depth, TENSION_STEEL: sections.steel}, applies=stretched)
    _MOST_STEEL.check(box, {HEIGHT: sections.height, _FACE_STEEL: sections.steel})
    raft = [span for span in spans if span.id == "bottom_slab"]
    _RAFT_STEEL.check(box, {HEIGHT: sections.height, _FACE_STEEL: sections.steel}, raft)
    spacing = sections.per_face(lambda face: face.spacing)
    _BAR_SPACING.check(box, {HEIGHT: sections.height, BAR_SPACING: spacing}, spans, stretched)
    diameter, gap = sections.per_face(lambda face: face.largest_diameter), sections.per_face(lambda face: face.gap)
    _BAR_GAP.check(box, {BAR_DIAMETER: diameter, _GAP: gap}, spans)


def _check_links(box: Box, sections: Sections) -> None:
    linked, depth = sections.link_area > 0, sections.depth.min(axis=0)
    legs = [STRIP / detail.links.legs.count_in(STRIP) if detail.links else np.nan for detail in sections.details]
    _LINK_SPACING.check(box, {DEPTH: depth, LINK_SPACING: sections.link_spacing}, applies=linked)
    _LINK_LEGS.check(box, {DEPTH: depth, _LEGS: legs}, applies=linked)
    _LINK_AREA.check(box, {LINK_SPACING: sections.link_spacing, LINK_AREA: sections.link_area}, applies=linked)


def _check_distribution(box: Box, sections: Sections) -> None:
    for span in box.layout.spans:
        bars = box.project.reinforcement.of(span.member.part).distribution
        if bars:
            formula = _DISTRIBUTION_RULES[span.member.part]
            given = {
                HEIGHT: sections.height,
                TENSION_STEEL: sections.steel,
                _DISTRIBUTION: np.array(bars.area_in(STRIP)),
            }
            _Limit("distribution", msg("Distribution bars"), _DISTRIBUTION, formula, True).check(box, given, [span])


def _check_cover(box: Box, sections: Sections) -> None:
    """Of the main bars and of the links outside them: axes are face, bar, station."""
    main_cover = sections.per_face(lambda face: face.cover)
    main = sections.per_face(lambda face: face.layers[0].diameter)
    link = np.broadcast_to([detail.link_diameter for detail in sections.details], main.shape)
    given = {
        REQUIRED_COVER: box.by_part("durability", REQUIRED_COVER.name),
        TOLERANCE: box.by_part("durability", TOLERANCE.name),
        BAR_DIAMETER: np.stack([main, link], axis=1),
        _COVER: np.stack([main_cover, main_cover - link], axis=1),
    }
    _CONCRETE_COVER.check(box, given, box.layout.spans)
