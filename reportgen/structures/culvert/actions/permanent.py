"""Weights, earth pressure and water."""

import numpy as np

from reportgen.calc.clauses import ntc
from reportgen.calc.expression import Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.materials import REINFORCED_UNIT_WEIGHT
from reportgen.codes.geotechnics.earth_pressure import COEFFICIENT, TOTAL_STRESS, thrust
from reportgen.codes.geotechnics.foundations import BASE_WIDTH, COVER_WEIGHT, STRUCTURE_WEIGHT
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.layout import BOTTOM, TOP, WALLS, Layout
from reportgen.structures.culvert.loads import INWARDS, Pressure, Y
from reportgen.text.messages import msg

_WEIGHTS = ntc("§5.1.3.1")
_CONCRETE = Symbol("concrete", r"\gamma_{cls}", "kN/m³", 1, msg("unit weight of reinforced concrete"))
_FILL_DEPTH = Symbol("fill_depth", "H_i", "m", 2, msg("depth of the fill inside"))
_FILL_WEIGHT = Symbol("fill_unit_weight", r"\gamma_i", "kN/m³", 1, msg("unit weight of the fill inside"))
_EARTH_THRUST = Symbol("thrust", "S_t", "kN/m", 1, msg("static thrust of the soil on one wall"))
_WATER_THRUST = Symbol("water_thrust", "S_w", "kN/m", 1, msg("thrust of the water on one wall"))
TOP_WEIGHT = Symbol("top", "g_{1,s}", "kPa", 2, msg("weight of the top slab"))
_MEMBER_WEIGHTS = (
    Formula(TOP_WEIGHT, _CONCRETE * TOP, _WEIGHTS),
    Formula(Symbol("bottom", "g_{1,i}", "kPa", 2, msg("weight of the bottom slab")), _CONCRETE * BOTTOM, _WEIGHTS),
    Formula(Symbol("wall", "g_{1,p}", "kPa", 2, msg("weight of a wall")), _CONCRETE * WALLS, _WEIGHTS),
)
_FILL = Formula(Symbol("fill", "g_2", "kPa", 2, msg("weight of the fill inside")), _FILL_WEIGHT * _FILL_DEPTH, _WEIGHTS)
_COVER = Formula(COVER_WEIGHT, TOTAL_STRESS * BASE_WIDTH, _WEIGHTS)


def add_permanent(box: Box) -> None:
    _add_earth(box)
    _add_weights(box)
    if box.is_wet:
        _add_water(box)


def member_weights(layout: Layout, direction: int, factor: float) -> tuple[Pressure, ...]:
    """Each member's weight times a factor, on its axis length."""
    return tuple(
        Pressure.of(member.name, direction, *member.weight_profile()).scaled(factor * REINFORCED_UNIT_WEIGHT)
        for member in layout.members.values()
    )


def level_names(depths: list[float]) -> list[str]:
    return ["top", "water", "bottom"] if len(depths) == 3 else ["top", "bottom"]


def _add_earth(box: Box) -> None:
    results = box.results
    properties = box.backfill.properties()
    properties.give(COEFFICIENT, properties["ka" if box.project.soil.earth_pressure == "active" else "k0"])
    properties.keep(results, "earth")
    for suffix, soil in box.soils.items():
        depths = soil.levels(box.top_depth, box.base_depth)
        sheet = soil.pressures(box.earth_coefficient, depths)
        for index, level in enumerate(level_names(depths)):
            sheet.keep(results, f"earth{suffix}.{level}", (index,))
        results.record(f"earth{suffix}.thrust", _EARTH_THRUST, thrust(depths, sheet["p"])[0])
        box.add_case(f"cover{suffix}", (box.on_roof(sheet["sigma_v"][0]),))
        for wall in INWARDS:
            box.add_case(f"earth_{wall.removesuffix('_wall')}{suffix}", (box.on_wall(wall, depths, sheet["p"]),))


def _add_weights(box: Box) -> None:
    floor = box.project.floor
    weights = member_weights(box.layout, Y, -1)
    box.add_case("self_weight", weights)
    sheet = Sheet(**box.layout.size.values, sigma_total=box.results["earth.top.sigma_total"])
    sheet.give(_CONCRETE, REINFORCED_UNIT_WEIGHT, ntc("Tab. 3.1.I"))
    sheet.run(*_MEMBER_WEIGHTS)
    sheet.give(STRUCTURE_WEIGHT, -sum(weight.resultant for weight in weights))
    sheet.run(_COVER)
    if floor.fill_depth:
        sheet.state(_FILL_DEPTH, floor.fill_depth)
        sheet.state(_FILL_WEIGHT, floor.fill_unit_weight)
        box.add_case("fill", (Pressure.of("bottom_slab", Y, box.layout["bottom_slab"].faces, -sheet.run(_FILL)),))
    sheet.keep(box.results, "weights")


def _add_water(box: Box) -> None:
    depths = box.backfill.levels(box.top_depth, box.base_depth)
    pressures = np.array([box.results[f"earth.{level}.u"] for level in level_names(depths)])
    box.results.record("earth.water_thrust", _WATER_THRUST, thrust(depths, pressures)[0])
    uplift = Pressure.of("bottom_slab", Y, box.layout["bottom_slab"].outer_ends, pressures[-1])
    on_roof = [box.on_roof(pressures[0])] if pressures[0] else []
    box.add_case("water", (*(box.on_wall(wall, depths, pressures) for wall in INWARDS), uplift, *on_roof))
