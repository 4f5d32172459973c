"""Road traffic above the box, behind its walls and inside it."""

from itertools import pairwise, permutations

import numpy as np

from reportgen.calc.clauses import ntc
from reportgen.calc.expression import Array, Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes import road_traffic as road
from reportgen.codes.geotechnics.earth_pressure import COEFFICIENT, strip_load
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.inputs.actions import Sweep
from reportgen.structures.culvert.layout import SPAN
from reportgen.structures.culvert.loads import INWARDS, Loading, Pressure, Vehicle, Y, cut
from reportgen.structures.culvert.names import LOAD_CASES
from reportgen.text.messages import Amount, msg

_POSITIONS_ABOVE = 201
_POSITIONS_BEHIND = 41
_POSITIONS_INSIDE = 9
_UDL_SEGMENTS = 20
_DEPTH_SAMPLES = 61
_SHALLOWEST = 0.01  # m; the elastic stress is singular at the edge of the load

_POSITIONS = Symbol("positions", "n_p", "-", 0, msg("number of positions examined"))
_FARTHEST = Symbol("farthest", "d_{max}", "m", 2, msg("greatest distance from the wall examined"))
_SEGMENTS = Symbol("segments", "n_t", "-", 0, msg("number of stretches loaded independently"))
_CARRIAGEWAY = Symbol("carriageway", "w", "m", 2, msg("width of the carriageway"))
_LANES = Symbol("lanes", "n_l", "-", 0, msg("number of lanes that carry a tandem"))
_BRAKING_WIDTH = Symbol("width", "w_f", "m", 2, msg("length of box that shares the braking"))
_FLOOR = Symbol("pressure", "q_i", "kPa", 2, msg("live load on the bottom slab"))
_LEFT = Symbol("left_setback", "d_{sx}", "m", 2, msg("set-back from the left wall"))
_RIGHT = Symbol("right_setback", "d_{dx}", "m", 2, msg("set-back from the right wall"))
_UDL_BEHIND = Formula(
    Symbol("behind", "p_q", "kPa", 2, msg("pressure on a wall from the distributed load")),
    COEFFICIENT * road.UDL,
    ntc("§6.5.2.1"),
)
_BRAKING_LOAD = Formula(
    Symbol("line_load", "f_3", "kPa", 3, msg("braking load along the axis of the top slab")),
    road.BRAKING / (_BRAKING_WIDTH * SPAN),
    road.BRAKING_FORCE.clause,
)


def add_traffic(box: Box) -> None:
    project = box.project
    scheme = road.scheme_one()
    scheme.state(_CARRIAGEWAY, project.traffic.carriageway)
    lanes = road.lane_count(project.traffic.carriageway)
    scheme.give(_LANES, lanes, ntc("Tab. 5.1.I"))
    scheme.keep(box.results, "traffic")
    tandems = 4 * sum(road.WHEEL_LOADS[:lanes])
    _add_tandem_above(box, lanes if project.actions.adjacent_lanes else 1, tandems)
    _add_tandem_behind(box, scheme, tandems)
    _add_distributed(box, scheme)
    if project.actions.single_axle:
        _add_single_axle(box)
    _add_floor_load(box)
    if project.actions.inner_tandem and inner_lanes(box):
        _add_inner_tandems(box)
    _add_braking(box, scheme)


def inner_lanes(box: Box) -> int:
    start, end = _floor_span(box)
    return max(road.lane_count(end - start), 1) if box.project.floor.road else 0


def _add_tandem_above(box: Box, lanes: int, tandems: float) -> None:
    geometry = box.project.geometry
    lane_width = min(road.LANE_WIDTH, box.project.traffic.carriageway / lanes)  # Tab. 5.1.I
    sheet = road.tandem_across(geometry.soil_cover, geometry.top_slab, lanes, lane_width)
    if "patch" in sheet.values:
        offsets, length = [0.0], sheet.number("patch")
    else:
        offsets, length = [-road.AXLE_SPACING / 2, road.AXLE_SPACING / 2], sheet.number("spread")
    sweep = box.project.traffic.above
    if sweep:
        _declare_sweep(box, "tandem_above", sweep)
    variants = _roll(box, sheet, offsets, length, sweep)
    box.add_case("tandem_above", *variants, vehicle=Vehicle(tandems, sheet.number("pressure") * length * len(offsets)))
    sheet.keep(box.results, "tandem")


def _add_single_axle(box: Box) -> None:
    geometry = box.project.geometry
    sheet = road.single_axle_across(geometry.soil_cover, geometry.top_slab)
    length = sheet.number("spread")
    axle = Vehicle(2 * road.SINGLE_WHEEL, sheet.number("pressure") * length)
    box.add_case("single_axle", *_roll(box, sheet, [0.0], length, None), vehicle=axle)
    sheet.keep(box.results, "single_axle")


def _roll(box: Box, sheet: Sheet, offsets: list[float], length: float, sweep: Sweep | None) -> list[Loading]:
    """Moves patches over the roof from just off one edge to just off the other. What is off the box is dropped."""
    start, end = box.layout["top_slab"].outer_ends
    reach = offsets[-1] + length / 2
    centres = _swept(sweep) if sweep else np.linspace(start - reach, end + reach, _POSITIONS_ABOVE + 2)[1:-1]
    sheet.give(_POSITIONS, len(centres))
    patch, pressure = np.array([-length / 2, length / 2]), np.full(2, -sheet.number("pressure"))
    return [
        cut((Pressure("top_slab", Y, centre + offset + patch, pressure) for offset in offsets), start, end)
        for centre in centres
    ]


def _add_tandem_behind(box: Box, scheme: Sheet, tandems: float) -> None:
    sweep = box.project.traffic.behind
    if sweep:
        _declare_sweep(box, "tandem_behind", sweep)
    distances = _swept(sweep) if sweep else np.linspace(0, box.base_depth, _POSITIONS_BEHIND)
    sheet = Sheet(**scheme.values)
    pressure = float(sheet.run(road.AXLE_STRIP))
    sheet.give(_POSITIONS, len(distances))
    sheet.give(_FARTHEST, distances.max())
    sheet.keep(box.results, "tandem_behind")
    # The stress changes fastest just under the wheels, so the samples crowd towards the top.
    top = max(box.top_depth, _SHALLOWEST)
    depths = top + (box.base_depth - top) * np.linspace(0, 1, _DEPTH_SAMPLES) ** 2
    axles = np.add.outer(distances, [0, road.AXLE_SPACING])[..., np.newaxis]
    stresses = strip_load(pressure, road.TANDEM_PRINT, axles, depths)
    on_wall = stresses["sigma_x"].sum(axis=1)
    position, depth = np.unravel_index(np.argmax(on_wall), on_wall.shape)
    for axle in range(2):
        stresses.keep(box.results, f"tandem_behind.peak.{axle + 1}", (int(position), axle, int(depth)))
    variants = [(box.on_wall(wall, depths, profile),) for wall in INWARDS for profile in on_wall]
    box.add_case("tandem_behind", *variants, vehicle=Vehicle(tandems, 2 * pressure * road.TANDEM_PRINT))


def _add_distributed(box: Box, scheme: Sheet) -> None:
    sheet = Sheet(**scheme.values, k=box.earth_coefficient)
    sheet.give(_SEGMENTS, _UDL_SEGMENTS)
    behind = sheet.run(_UDL_BEHIND)
    sheet.keep(box.results, "udl")
    edges = np.linspace(*box.layout["top_slab"].outer_ends, _UDL_SEGMENTS + 1)
    box.add_case("udl_above", *((Pressure.of("top_slab", Y, ends, -road.LANE_PRESSURE),) for ends in pairwise(edges)))
    box.add_case("udl_behind", *((box.on_wall(wall, (box.top_depth, box.base_depth), behind),) for wall in INWARDS))


def _add_floor_load(box: Box) -> None:
    floor = box.project.floor
    pressure = road.LANE_PRESSURE * floor.road if floor.live_load is None else floor.live_load
    if not pressure:
        return
    for symbol, value in ((_FLOOR, pressure), (_LEFT, floor.left_setback), (_RIGHT, floor.right_setback)):
        box.results.state(f"floor_live.{symbol.name}", symbol, value)
    box.add_case("floor_live", (Pressure.of("bottom_slab", Y, _floor_span(box), -pressure),))


def _add_inner_tandems(box: Box) -> None:
    """One to three adjacent lanes, in every order, shifted across the road."""
    geometry = box.project.geometry
    sheet = road.tandem_along(box.project.floor.fill_depth, geometry.bottom_slab)
    lanes = int(sheet.give(_LANES, inner_lanes(box), ntc("Tab. 5.1.I")))
    spread = sheet.number("spread")
    line = sheet.number("pressure") * spread
    start, end = _floor_span(box)
    width = min(road.LANE_WIDTH, (end - start) / lanes)
    half_track = min(road.TRACK, width) / 2
    faces = box.layout["bottom_slab"].faces

    def wheel(centre: float, lane_load: float) -> Pressure:
        # A wall stops the spread, and the whole load stays on the slab.
        ends = np.clip([centre - spread / 2, centre + spread / 2], *faces)
        return Pressure("bottom_slab", Y, ends, np.full(2, -line * lane_load / road.WHEEL_LOADS[0] / np.ptp(ends)))

    variants = [
        tuple(
            wheel(edge + (lane + 0.5) * width + side, load)
            for lane, load in enumerate(order)
            for side in (-half_track, half_track)
        )
        for count in range(1, lanes + 1)
        for order in permutations(road.WHEEL_LOADS[:count])
        for edge in np.linspace(start, end - count * width, _POSITIONS_INSIDE)
    ]
    sheet.give(_POSITIONS, len(variants))
    sheet.keep(box.results, "inner_tandem")
    box.add_case("inner_tandem", *variants, vehicle=Vehicle(4 * road.WHEEL_LOADS[0], 2 * line))


def _add_braking(box: Box, scheme: Sheet) -> None:
    stated = box.project.traffic.braking_width
    sheet = Sheet(**scheme.values, span=box.layout.size["span"])
    sheet.give(road.LOADED_LENGTH, box.layout.size["width"])
    force = float(sheet.run(road.BRAKING_FORCE))
    # A joint carries no braking, so a segment shorter than a lane may have to take it all.
    width = float(sheet.give_unless(stated, _BRAKING_WIDTH, min(road.LANE_WIDTH, box.project.geometry.segment)))
    sheet.run(_BRAKING_LOAD)
    sheet.keep(box.results, "braking")
    box.add_case("braking", (box.along_roof(force / width),), vehicle=Vehicle(force, force / width))


def _floor_span(box: Box) -> tuple[float, float]:
    start, end = box.layout["bottom_slab"].faces
    return start + box.project.floor.left_setback, end - box.project.floor.right_setback


def _swept(sweep: Sweep) -> Array:
    return np.linspace(sweep.first, sweep.last, sweep.count)


def _declare_sweep(box: Box, case: str, sweep: Sweep) -> None:
    box.results.declarations.append(
        msg(
            "The positions of «{case}» are set in the project: {count}, from {first} to {last}.",
            case=LOAD_CASES[case],
            count=sweep.count,
            first=Amount(sweep.first, "m"),
            last=Amount(sweep.last, "m"),
        )
    )
