"""Road traffic (NTC 2018 §5.1.3) and its spread through a soil cover onto a strip of slab."""

from collections.abc import Sequence

import numpy as np

from reportgen.calc.clauses import circolare, ntc
from reportgen.calc.expression import Symbol, clamp, constant, degrees, maximum, tan
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.text.messages import msg

SCHEMES = ntc("§5.1.3.3.3")
LANE_LOADS = ntc("Tab. 5.1.II")
SPREAD = ntc("§5.1.3.3.6") + circolare("§C5.1.3.3.5.1")
_BRAKING = ntc("§5.1.3.5")

LANE_WIDTH = 3.0
WHEEL_LOADS = (150.0, 100.0, 50.0)  # lanes 1 to 3
LANE_PRESSURE = 9.0
AXLE_SPACING, TRACK, TANDEM_PRINT = 1.2, 2.0, 0.4
SINGLE_WHEEL, SINGLE_PRINT_LENGTH, SINGLE_PRINT_WIDTH = 200.0, 0.35, 0.6

WHEEL = Symbol("wheel", "Q_r", "kN", 0, msg("load of one wheel"))
AXLE = Symbol("axle", "Q_{1k}", "kN", 0, msg("load of one axle on lane 1"))
UDL = Symbol("udl", "q_{1k}", "kPa", 2, msg("distributed load on lane 1"))
LANE = Symbol("lane", "w_1", "m", 2, msg("width of a notional lane"))
PRINT = Symbol("print", "a", "m", 2, msg("side of the wheel print"))
_PRINT_WIDTH = Symbol("print_width", "a_t", "m", 2, msg("width of the wheel print"))
AXLES_APART = Symbol("axle_spacing", "i_a", "m", 2, msg("spacing of the axles"))
WHEELS_APART = Symbol("track", "i_r", "m", 2, msg("track of the wheels"))
_SOIL = Symbol("soil", "h_t", "m", 2, msg("depth of soil and pavement over the slab"))
_SLAB = Symbol("slab", "s", "m", 2, msg("thickness of the slab"))
_SPREAD = Symbol("spread", "B_d", "m", 3, msg("side of the print spread to the mid-plane of the slab"))
_SPREAD_WIDTH = Symbol("spread_width", "B_{d,t}", "m", 3, msg("width of the spread print"))
_PATCH = Symbol("patch", "L_d", "m", 3, msg("length of the merged prints of the two axles"))
_STRIP = Symbol("strip", "b_s", "m", 3, msg("width of the strip over which the pressure is averaged"))
_LANE_ALONE = Symbol("lane_pressure", "p_1", "kPa", 2, msg("pressure of the tandem of lane 1"))
_ALL_LANES = Symbol("lanes_pressure", "p_{123}", "kPa", 2, msg("pressure with the adjacent lanes, on the worst strip"))
PRESSURE = Symbol("pressure", "p_Q", "kPa", 2, msg("design pressure under the spread print"))
_WHEELS = (
    WHEEL,
    Symbol("wheel_2", "Q_{r,2}", "kN", 0, msg("load of one wheel on lane 2")),
    Symbol("wheel_3", "Q_{r,3}", "kN", 0, msg("load of one wheel on lane 3")),
)
_OVERLAPS = (
    Symbol("overlap", "l_1", "m", 3, msg("total width of the spread prints that falls on the strip")),
    Symbol("overlap_2", "l_2", "m", 3, msg("width of the spread prints of lane 2 that falls on the strip")),
    Symbol("overlap_3", "l_3", "m", 3, msg("width of the spread prints of lane 3 that falls on the strip")),
)

_THROUGH_COVER = 2 * _SOIL * tan(degrees(30))
_SPREAD_PRINT = Formula(_SPREAD, PRINT + _THROUGH_COVER + _SLAB, SPREAD)
_SPREAD_PRINT_WIDTH = Formula(_SPREAD_WIDTH, _PRINT_WIDTH + _THROUGH_COVER + _SLAB, SPREAD)
_SEPARATE_PRINTS = Formula(_LANE_ALONE, WHEEL / _SPREAD**2, SPREAD)
_MERGED_LENGTH = Formula(_PATCH, _SPREAD + AXLES_APART, SPREAD)
_MERGED_PRINTS = Formula(_LANE_ALONE, 4 * WHEEL / (_PATCH * LANE), SPREAD)
_ON_STRIP = _WHEELS[0] * _OVERLAPS[0] + _WHEELS[1] * _OVERLAPS[1] + _WHEELS[2] * _OVERLAPS[2]
_SEPARATE_LANES = Formula(_ALL_LANES, _ON_STRIP / (_STRIP * _SPREAD**2), SPREAD)
_MERGED_LANES = Formula(_ALL_LANES, 2 * _ON_STRIP / (_STRIP * _SPREAD * _PATCH), SPREAD)
_WORSE_PRESSURE = Formula(PRESSURE, maximum(_LANE_ALONE, _ALL_LANES), SPREAD)
_SINGLE_AXLE = Formula(PRESSURE, WHEEL * _OVERLAPS[0] / (_STRIP * _SPREAD * _SPREAD_WIDTH), SPREAD)
_ALONG_TRAVEL = Formula(PRESSURE, WHEEL * _OVERLAPS[0] / (_STRIP * _SPREAD**2), SPREAD)

AXLE_STRIP = Formula(
    Symbol("q", "q_s", "kPa", 1, msg("pressure of one axle spread over the lane width")), AXLE / (PRINT * LANE), SCHEMES
)
LOADED_LENGTH = Symbol("length", "L_q", "m", 2, msg("loaded length"))
BRAKING = Symbol("force", "q_3", "kN", 1, msg("braking or acceleration force"))
BRAKING_FORCE = Formula(
    BRAKING, clamp(0.6 * (2 * AXLE) + constant(0.1, 2) * UDL * LANE * LOADED_LENGTH, 180, 900), _BRAKING
)


def scheme_one() -> Sheet:
    sheet = Sheet()
    sheet.give(AXLE, 2 * WHEEL_LOADS[0], LANE_LOADS)
    sheet.give(WHEEL, WHEEL_LOADS[0], LANE_LOADS)
    sheet.give(UDL, LANE_PRESSURE, LANE_LOADS)
    sheet.give(LANE, LANE_WIDTH, ntc("Tab. 5.1.I"))
    sheet.give(PRINT, TANDEM_PRINT, SCHEMES)
    sheet.give(AXLES_APART, AXLE_SPACING, SCHEMES)
    sheet.give(WHEELS_APART, TRACK, SCHEMES)
    return sheet


def lane_count(carriageway: float) -> int:
    """Tab. 5.1.I, up to the three lanes that carry a tandem."""
    width = round(carriageway, 9)  # it may come from a difference, a hair short of a limit
    return min(2 if 5.4 <= width < 6 else int(width / LANE_WIDTH), len(WHEEL_LOADS))


def tandem_across(soil: float, slab: float, lanes: int, lane_width: float = LANE_WIDTH) -> Sheet:
    """Tandems that travel in the plane of the strip. Once the wheels' prints meet, the sheet has one `patch`."""
    sheet = Sheet(**scheme_one().values, soil=soil, slab=slab)
    spread = float(sheet.run(_SPREAD_PRINT))
    merged = spread > TRACK
    sheet.run(*((_MERGED_LENGTH, _MERGED_PRINTS) if merged else (_SEPARATE_PRINTS,)))
    if lanes == 1:
        sheet.give(PRESSURE, sheet["lane_pressure"], SPREAD)
        return sheet
    loads = [load if lane < lanes else 0.0 for lane, load in enumerate(WHEEL_LOADS)]
    for symbol, load in zip(_WHEELS[1:], loads[1:], strict=True):
        sheet.give(symbol, load, LANE_LOADS)
    # Lane 2 lies beside lane 1; lane 3 is on the other side, where it adds the most.
    wheels = [(centre - TRACK / 2, centre + TRACK / 2) for centre in (0, lane_width, -lane_width)]
    _worst_strip(sheet, spread, loads, wheels)
    sheet.run(_MERGED_LANES if merged else _SEPARATE_LANES, _WORSE_PRESSURE)
    return sheet


def single_axle_across(soil: float, slab: float) -> Sheet:
    """Scheme 2, travelling in the plane of the strip."""
    sheet = Sheet(soil=soil, slab=slab)
    sheet.give(WHEEL, SINGLE_WHEEL, SCHEMES)
    sheet.give(PRINT, SINGLE_PRINT_LENGTH, SCHEMES)
    sheet.give(_PRINT_WIDTH, SINGLE_PRINT_WIDTH, SCHEMES)
    _worst_strip(sheet, float(sheet.run(_SPREAD_PRINT, _SPREAD_PRINT_WIDTH)), [SINGLE_WHEEL], [(0, TRACK)])
    sheet.run(_SINGLE_AXLE)
    return sheet


def tandem_along(soil: float, slab: float) -> Sheet:
    """The tandem of lane 1, travelling at right angles to the strip: the pressure under each line of wheels."""
    sheet = Sheet(**scheme_one().values, soil=soil, slab=slab)
    _worst_strip(sheet, float(sheet.run(_SPREAD_PRINT)), WHEEL_LOADS[:1], [(0, AXLE_SPACING)])
    sheet.run(_ALONG_TRAVEL)
    return sheet


def _worst_strip(sheet: Sheet, spread: float, loads: Sequence[float], wheels: Sequence[tuple[float, float]]) -> None:
    """Slides a one-metre strip under the spread prints, a pair of wheels per load, to where it takes the most."""
    strip = float(sheet.give(_STRIP, min(1.0, spread)))
    starts = np.array(wheels)[..., np.newaxis] - spread / 2
    # The load on the strip is piecewise linear in its position, so it peaks with an edge on the edge of a print.
    trials = (starts + np.array([0, -strip, spread, spread - strip])).ravel()
    overlaps = np.clip(np.minimum(starts + spread, trials + strip) - np.maximum(starts, trials), 0, None).sum(axis=1)
    worst = np.argmax(np.round(np.array(loads) @ overlaps, 9))
    for symbol, overlap in zip(_OVERLAPS, overlaps[:, worst], strict=False):
        sheet.give(symbol, overlap)
