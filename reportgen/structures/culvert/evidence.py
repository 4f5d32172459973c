"""What NTC 2018 §10.2.1 asks for: reactions against loads, and hand formulas against the model."""

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.checks import Check
from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import Expression, Symbol, absolute
from reportgen.calc.formula import KN_M, N_MM, Formula, UnitSystem
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.bending import moment_resistance
from reportgen.codes.concrete.materials import FYD
from reportgen.codes.concrete.symbols import DEPTH, MOMENT, TENSION_STEEL
from reportgen.codes.geotechnics.earth_pressure import COEFFICIENT, EFFECTIVE_STRESS, thrust
from reportgen.codes.geotechnics.foundations import STRUCTURE_WEIGHT
from reportgen.sections.service import cracked_state
from reportgen.structures.culvert.actions.permanent import TOP_WEIGHT
from reportgen.structures.culvert.analysis import Analysis, M, N, V
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.frame import tributary_lengths
from reportgen.structures.culvert.layout import BOTTOM, CLEAR_HEIGHT, CLEAR_WIDTH, RISE, SPAN, TOP, WALLS
from reportgen.structures.culvert.loads import Y
from reportgen.text.messages import Message, msg

CONTROL = ntc("§10.2.1")
_BY_HAND = source("Calcolo elementare")
_TOLERANCE = 1e-4

_RESULTANTS = (
    Symbol("load_x", "F_x", "kN/m", 2, msg("resultant of the loads, positive to the right")),
    Symbol("load_y", "F_y", "kN/m", 2, msg("resultant of the loads, positive upwards")),
    Symbol("load_m", "M_F", "kNm/m", 2, msg("moment of the loads about the origin, anticlockwise")),
    Symbol("reaction_x", "R_x", "kN/m", 2, msg("horizontal resultant of the springs")),
    Symbol("reaction_y", "R_y", "kN/m", 2, msg("vertical resultant of the springs")),
    Symbol("reaction_m", "M_R", "kNm/m", 2, msg("moment of the springs about the origin")),
)
_RESIDUAL = Symbol("residual", "r", "%", 4, msg("greatest imbalance between loads and reactions, among all the cases"))

_K_TOP = Symbol("k_top", "k_s", "-", 3, msg("stiffness of the top slab over that of a wall"))
_K_BOTTOM = Symbol("k_bottom", "k_i", "-", 3, msg("stiffness of the bottom slab over that of a wall"))
_STIFFNESS_RATIOS = tuple(
    Formula(ratio, (slab / WALLS) ** 3 * (RISE / SPAN), _BY_HAND)
    for ratio, slab in ((_K_TOP, TOP), (_K_BOTTOM, BOTTOM))
)
# Slope-deflection on the axes, with a uniform reaction and no rigid corners.
_FRAME_MOMENT = (EFFECTIVE_STRESS * SPAN**2 / 24) * (
    1 + 2 * _K_TOP * (_K_BOTTOM + 3) / ((_K_TOP + 2) * (_K_BOTTOM + 2) - 1)
)


def record_evidence(box: Box, analysis: Analysis, sections: Sections) -> None:
    _record_equilibrium(box, analysis)
    box.results.facts["hand_checks"] = []
    _compare_frame(box, analysis)
    _compare_section(box, sections)


def _record_equilibrium(box: Box, analysis: Analysis) -> None:
    results = box.results
    for name, case in box.cases.items():
        if len(case.variants) == 1:
            row = analysis.row(name)
            for symbol, value in zip(_RESULTANTS, (*analysis.applied[row], *analysis.reactions[row]), strict=True):
                results.record(f"equilibrium.{name}.{symbol.name}", symbol, value)
    as_forces = np.array([1, 1, 1 / box.layout.size.number("span")])
    imbalance = np.abs((analysis.applied + analysis.reactions) * as_forces).max(axis=1)
    # Imposed strains have no resultant, so each case is measured against its own largest internal force.
    scale = np.abs(analysis.forces[..., [N, V]]).max(axis=(1, 2))
    residual = results.record("equilibrium.residual", _RESIDUAL, np.max(imbalance / np.maximum(scale, 1)))
    title = msg("Equilibrium of loads and reactions")
    results.checks.append(Check("equilibrium", title, residual, _TOLERANCE, _RESIDUAL, CONTROL))


def _compare_frame(box: Box, analysis: Analysis) -> None:
    """A case that the engineer changed no longer follows its hand formula, and is left out."""
    layout, results = box.layout, box.results
    changed = {control.name for control in box.project.load_cases}
    top, wall, floor = layout["top_slab"], layout["left_wall"], layout["bottom_slab"]
    known = Sheet(**layout.size.values, top=results["weights.top"], structure=results["weights.structure"])
    if "self_weight" not in changed:
        row = analysis.row("self_weight")
        forces = analysis.forces[row]
        face, middle = top.station_at(top.faces[0]), top.station_at(top.length / 2)
        meaning = msg("self weight: shear at the end of the top slab")
        _compare(box, "shear", meaning, "V", "kN/m", TOP_WEIGHT * CLEAR_WIDTH / 2, known, forces[face, V])
        meaning = msg("self weight: hogging plus sagging moment of the top slab")
        free_moment = forces[face, M] - forces[middle, M]
        _compare(box, "moment", meaning, "M_0", "kNm/m", TOP_WEIGHT * CLEAR_WIDTH**2 / 8, known, free_moment)
        sinking = -np.average(analysis.displacements[row, floor.stations, Y], weights=tributary_lengths(floor))
        meaning = msg("self weight: mean pressure on the soil")
        pressure = sinking * box.project.soil.winkler.vertical
        _compare(box, "pressure", meaning, r"\sigma_t", "kPa", STRUCTURE_WEIGHT / SPAN, known, pressure)
    if box.top_depth and "cover" not in changed:
        frame = Sheet(**layout.size.values, sigma_v=results["earth.top.sigma_v"])
        frame.run(*_STIFFNESS_RATIOS)
        frame.keep(results, "hand.frame")
        sagging = -analysis.forces[analysis.row("cover"), top.station_at(top.length / 2), M]
        meaning = msg("soil cover: mid-span moment of the top slab, as a closed frame")
        _compare(box, "frame", meaning, "M_m", "kNm/m", _FRAME_MOMENT, frame, sagging)
    if "earth_left" not in changed:
        foot, head = (analysis.forces[analysis.row("earth_left"), wall.station_at(y), V] for y in wall.faces)
        top_face = box.top_depth + box.project.geometry.top_slab
        depths = box.backfill.levels(top_face, top_face + box.project.geometry.clear_height)
        stress = thrust(depths, box.backfill.pressures(1, depths)["sigma_v"])[0] / box.project.geometry.clear_height
        known = Sheet(**layout.size.values, k=box.earth_coefficient, sigma_v=stress)
        meaning = msg("earth pressure: thrust on the clear height, from the mean stress on it")
        _compare(box, "thrust", meaning, "S", "kN/m", COEFFICIENT * EFFECTIVE_STRESS * CLEAR_HEIGHT, known, foot - head)


def _compare_section(box: Box, sections: Sections) -> None:
    """The middle of the top slab in simple bending, with the inner bars stretched."""
    top = box.layout["top_slab"]
    station = top.station_at(top.length / 2)
    section = sections.shaped(stations=station)
    moment = np.array(box.results["forces.rare.S11.m_min.m"])
    known = Sheet(**box.materials.values, a_s=sections.steel[0, station], d=sections.depth[0, station], m=moment)
    resistance = -moment_resistance(section, box.materials, np.array(0.0), np.array(-1.0))
    meaning = msg("S11: resistance in simple bending")
    _compare(box, "resistance", meaning, "M_{Rd}", "kNm", 0.9 * DEPTH * TENSION_STEEL * FYD, known, resistance, N_MM)
    if moment < 0:
        stress = cracked_state(section, box.results["service.modular_ratio"], 0.0, moment).bars[0]
        meaning = msg("S11: steel stress under the rare moment alone")
        hand = absolute(MOMENT) / (0.9 * DEPTH * TENSION_STEEL)
        _compare(box, "stress", meaning, r"\sigma_s", "MPa", hand, known, stress, N_MM)


def _compare(
    box: Box,
    name: str,
    meaning: Message,
    sign: str,
    unit: str,
    hand: Expression,
    known: Sheet,
    model: ArrayLike,
    system: UnitSystem = KN_M,
) -> None:
    by_hand = Symbol("hand", sign, unit, 1, meaning)
    by_model = Symbol("model", sign, unit, 1, meaning)
    difference = Symbol("difference", r"\Delta", "%", 1, msg("difference of the model from the hand value"))
    sheet = Sheet(**known.values)
    sheet.run(Formula(by_hand, hand, _BY_HAND, system))
    sheet.give(by_model, model)
    sheet.give(difference, sheet["model"] / sheet["hand"] - 1)
    sheet.keep(box.results, f"hand.{name}")
    box.results.facts["hand_checks"].append(name)
