"""The pseudo-static earthquake across the box: inertia, the soil's increment and the water's."""

import math

import numpy as np

from reportgen.calc.expression import Array, Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.geotechnics import seismic_pressure as quake
from reportgen.codes.geotechnics.earth_pressure import Backfill, thrust
from reportgen.codes.geotechnics.foundations import COVER_WEIGHT, STRUCTURE_WEIGHT
from reportgen.project.errors import Objection, RejectedInput
from reportgen.structures.culvert.actions.permanent import level_names, member_weights
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.loads import INWARDS, X, Y
from reportgen.structures.culvert.names import EARTHQUAKES
from reportgen.text.messages import msg

_WATER_SAMPLES = 41
_INERTIA = (
    Formula(
        Symbol("structure_inertia", "F_{h,s}", "kN/m", 1, msg("horizontal inertia of the structure")),
        quake.KH * STRUCTURE_WEIGHT,
        quake.PSEUDO_STATIC,
    ),
    Formula(
        Symbol("cover_inertia", "F_{h,r}", "kN/m", 1, msg("horizontal inertia of the soil cover")),
        quake.KH * COVER_WEIGHT,
        quake.PSEUDO_STATIC,
    ),
)


def vertical_senses(box: Box) -> dict[str, float]:
    """The signs of kv to examine, by the name that their results take."""
    return {"down": 1.0, "up": -1.0} if box.project.actions.vertical_earthquake else {"level": 0.0}


def add_earthquake(box: Box) -> None:
    results = box.results
    for state, suffix in EARTHQUAKES.items():
        sheet = Sheet(
            amax=results[f"site.{state}.amax"], structure=results["weights.structure"], cover=results["weights.cover"]
        )
        # A closed box cannot slide away from the soil, so the acceleration is not reduced.
        sheet.give_unless(box.project.analysis.seismic_reduction, quake.REDUCTION, 1, quake.PSEUDO_STATIC)
        kh = float(sheet.run(quake.HORIZONTAL_COEFFICIENT))
        kv = float(sheet.run(quake.VERTICAL_COEFFICIENT)) if box.project.actions.vertical_earthquake else 0.0
        sheet.run(*_INERTIA)
        sheet.keep(results, f"earthquake{suffix}")
        if kh >= 1:
            what = msg("The horizontal seismic coefficient reaches 1: the pseudo-static method does not apply.")
            raise RejectedInput(Objection(("site", "hazard"), what, msg("Check ag and its unit.")))

        cover_inertia = box.along_roof(sheet.number("cover_inertia"))
        box.add_case(f"inertia{suffix}", (*member_weights(box.layout, X, kh), cover_inertia))
        if kv:
            _add_vertical_inertia(box, suffix, kv)
        for dryness, soil in box.soils.items():
            _add_soil_increment(box, f"{suffix}{dryness}", soil, kh, kv)
        if box.is_wet and box.backfill.pervious:
            _add_hydrodynamic(box, suffix, kh)


def _add_vertical_inertia(box: Box, suffix: str, kv: float) -> None:
    cover = box.on_roof(kv * box.results["earth.top.sigma_total"])
    fill = [load.scaled(kv) for load in box.cases["fill"].variants[0]] if "fill" in box.cases else []
    box.add_case(f"vertical_inertia{suffix}", (*member_weights(box.layout, Y, -kv), cover, *fill))


def _add_soil_increment(box: Box, suffix: str, soil: Backfill, kh: float, kv: float) -> None:
    """Mononobe-Okabe's increment depends on the sense of kv, so it has one variant for each; Wood's has one."""
    depths = soil.levels(box.top_depth, box.base_depth)
    if box.project.soil.earth_pressure == "active":
        increments = [
            _okabe(box, f"okabe{suffix}.{name}", soil, kh, sense * kv) for name, sense in vertical_senses(box).items()
        ]
    else:
        sheet = quake.wood(soil, kh, box.top_depth, box.base_depth)
        sheet.keep(box.results, f"wood{suffix}")
        increments = [sheet["increment"]]
    for wall in INWARDS:
        name = f"seismic_soil_{wall.removesuffix('_wall')}{suffix}"
        box.add_case(name, *((box.on_wall(wall, depths, increment),) for increment in increments))


def _okabe(box: Box, key: str, soil: Backfill, kh: float, kv: float) -> Array:
    results = box.results
    coefficients = {}
    for zone in ("above", "below") if soil.submerged_height(box.base_depth) else ("above",):
        wedge = quake.active_wedge(soil, kh, kv, submerged=zone == "below")
        wedge.keep(results, f"{key}.{zone}")
        coefficients[zone] = wedge.number("k_ae")
        if wedge.number("theta") > soil.friction_angle:
            warning = msg(
                "The seismic angle, {angle}°, exceeds the backfill's angle of shearing resistance: the backfill is "
                "not stable by itself, and the limit form of Mononobe-Okabe's coefficient is used.",
                angle=round(math.degrees(wedge.number("theta"))),
            )
            if warning not in results.warnings:
                results.warnings.append(warning)
    total = quake.okabe_thrust(soil, kh, kv, box.base_depth, coefficients["above"], coefficients.get("below"))
    total.give(quake.TRIAL_THRUST, quake.trial_wedge_thrust(soil, kh, kv, box.base_depth))
    total.keep(results, key)
    depths = soil.levels(box.top_depth, box.base_depth)
    sheet = quake.okabe_increment(soil, total, depths)
    for index, level in enumerate(level_names(depths)):
        sheet.keep(results, f"{key}.{level}", (index,))
    results.record(f"{key}.resultant", quake.INCREMENT_RESULTANT, thrust(depths, sheet["increment"])[0])
    return sheet["increment"]


def _add_hydrodynamic(box: Box, suffix: str, kh: float) -> None:
    submerged = box.backfill.submerged_height(box.base_depth)
    water_depth = box.base_depth - submerged
    top = max(box.top_depth - water_depth, 0.0)
    # Samples even in the square root of the depth are even in pressure.
    below = np.linspace(math.sqrt(top), math.sqrt(submerged), _WATER_SAMPLES) ** 2
    sheet = Sheet(kh=kh, gamma_w=box.results["earth.gamma_w"], z_wet=below)
    sheet.give(quake.WET_HEIGHT, submerged)
    pressures = sheet.run(quake.HYDRODYNAMIC_PRESSURE)
    sheet.run(quake.HYDRODYNAMIC_RESULTANT)
    sheet.keep(box.results, f"hydrodynamic{suffix}", (_WATER_SAMPLES - 1,))
    for wall in INWARDS:
        name = f"hydrodynamic_{wall.removesuffix('_wall')}{suffix}"
        box.add_case(name, (box.on_wall(wall, water_depth + below, pressures),))
