"""Static pressure of a cohesionless soil and its water on a smooth vertical wall under level ground."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import PI, Symbol, arctan, cos, degrees, maximum, minimum, sin, tan
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.text.messages import msg

WATER_UNIT_WEIGHT = 10.0
_SAME_LEVEL = 1e-9  # m; a depth summed from thicknesses carries their rounding
_WALLS = source("Principio delle tensioni efficaci")
_ELASTIC = source("Boussinesq")

FRICTION = Symbol("phi", r"\varphi'", "°", 1, msg("angle of shearing resistance"))
UNIT_WEIGHT = Symbol("gamma", r"\gamma", "kN/m³", 1, msg("unit weight above the water table"))
SATURATED = Symbol("gamma_sat", r"\gamma_{sat}", "kN/m³", 1, msg("saturated unit weight"))
BUOYANT = Symbol("gamma_eff", r"\gamma'", "kN/m³", 1, msg("buoyant unit weight"))
WATER = Symbol("gamma_w", r"\gamma_w", "kN/m³", 1, msg("unit weight of water"))
DEPTH = Symbol("z", "z", "m", 2, msg("depth below the ground surface"))
WATER_DEPTH = Symbol("zw", "z_w", "m", 2, msg("depth of the water table"))
COEFFICIENT = Symbol("k", "k", "-", 4, msg("earth pressure coefficient in use"))
ACTIVE_COEFFICIENT = Symbol("ka", "k_a", "-", 4, msg("active earth pressure coefficient"))
EFFECTIVE_STRESS = Symbol("sigma_v", r"\sigma'_v", "kPa", 2, msg("vertical effective stress"))
PORE_PRESSURE = Symbol("u", "u", "kPa", 2, msg("water pressure"))
_PRESSURE = Symbol("p", "p'", "kPa", 2, msg("effective horizontal pressure of the soil"))
TOTAL_STRESS = Symbol("sigma_total", r"\sigma_v", "kPa", 2, msg("vertical total stress"))

AT_REST = Formula(
    Symbol("k0", "k_0", "-", 4, msg("at-rest earth pressure coefficient")), 1 - sin(FRICTION), source("Jaky")
)
ACTIVE = Formula(ACTIVE_COEFFICIENT, tan(degrees(45) - FRICTION / 2) ** 2, source("Rankine"))
REDUCED_FRICTION = Formula(
    Symbol("phi_m2", r"\varphi'_{M2}", "°", 1, msg("angle of shearing resistance with the M2 factor")),
    arctan(tan(FRICTION) / 1.25),
    ntc("Tab. 6.2.II"),
)
BUOYANT_WEIGHT = Formula(BUOYANT, SATURATED - WATER, _WALLS)
DRY_PART, WET_PART = minimum(DEPTH, WATER_DEPTH), maximum(DEPTH - WATER_DEPTH, 0)
_DRY_STRESS = Formula(EFFECTIVE_STRESS, UNIT_WEIGHT * DEPTH, _WALLS)
WET_STRESS = Formula(EFFECTIVE_STRESS, UNIT_WEIGHT * DRY_PART + BUOYANT * WET_PART, _WALLS)
HYDROSTATIC = Formula(PORE_PRESSURE, WATER * WET_PART, _WALLS)
HORIZONTAL = Formula(_PRESSURE, COEFFICIENT * EFFECTIVE_STRESS, _WALLS)
_TOTAL = Formula(TOTAL_STRESS, EFFECTIVE_STRESS + PORE_PRESSURE, _WALLS)
_WITHOUT_WATER = Formula(
    Symbol("p_dry", "p_{sec}", "kPa", 2, msg("horizontal pressure of the soil with no water table")),
    COEFFICIENT * UNIT_WEIGHT * DEPTH,
    _WALLS,
)


@dataclass(frozen=True)
class Backfill:
    unit_weight: float
    saturated_unit_weight: float
    friction_angle: float
    water_depth: float | None = None
    pervious: bool = True

    def properties(self) -> Sheet:
        sheet = Sheet()
        sheet.state(UNIT_WEIGHT, self.unit_weight)
        sheet.state(SATURATED, self.saturated_unit_weight)
        sheet.give(WATER, WATER_UNIT_WEIGHT)
        sheet.state(FRICTION, self.friction_angle)
        if self.water_depth is not None:
            sheet.state(WATER_DEPTH, self.water_depth)
        sheet.run(BUOYANT_WEIGHT, REDUCED_FRICTION, AT_REST, ACTIVE)
        return sheet

    def levels(self, top: float, bottom: float) -> list[float]:
        """The depths between which every static pressure is linear."""
        water = self.water_depth
        if water is None or min(water - top, bottom - water) < _SAME_LEVEL:
            return [top, bottom]
        return [top, water, bottom]

    def submerged_height(self, bottom: float) -> float:
        height = 0.0 if self.water_depth is None else bottom - self.water_depth
        return height if height >= _SAME_LEVEL else 0.0

    def pressures(self, coefficient: float, depths: ArrayLike) -> Sheet:
        sheet = Sheet(**self.properties().values, k=coefficient)
        depth = sheet.give(DEPTH, depths)
        if self.water_depth is None:
            sheet.run(_DRY_STRESS)
            sheet.give(PORE_PRESSURE, np.zeros_like(depth))
        else:
            sheet.run(WET_STRESS, HYDROSTATIC)
        sheet.run(HORIZONTAL, _TOTAL, _WITHOUT_WATER)
        return sheet


STRIP_PRESSURE = Symbol("q", "q_s", "kPa", 1, msg("pressure on the loaded strip"))
STRIP_WIDTH = Symbol("width", "a", "m", 2, msg("width of the loaded strip"))
STRIP_DISTANCE = Symbol("distance", "d", "m", 2, msg("distance from the wall to the near edge of the strip"))
_NEAR_ANGLE = Symbol("beta", r"\beta", "rad", 4, msg("angle from the vertical to the near edge"))
_SUBTENDED = Symbol("alpha", r"\alpha", "rad", 4, msg("angle subtended by the strip"))
STRIP_LOAD = (
    Formula(_NEAR_ANGLE, arctan(STRIP_DISTANCE / DEPTH), _ELASTIC),
    Formula(_SUBTENDED, arctan((STRIP_DISTANCE + STRIP_WIDTH) / DEPTH) - _NEAR_ANGLE, _ELASTIC),
    Formula(
        Symbol("sigma_x", r"\sigma_x", "kPa", 2, msg("horizontal pressure from the strip")),
        STRIP_PRESSURE / PI * (_SUBTENDED - sin(_SUBTENDED) * cos(_SUBTENDED + 2 * _NEAR_ANGLE)),
        _ELASTIC,
    ),
)


def strip_load(pressure: float, width: float, distance: ArrayLike, depth: ArrayLike) -> Sheet:
    """Free-field horizontal stress under a strip load; it is not doubled for a rigid wall."""
    sheet = Sheet(q=pressure, width=width)
    sheet.give(STRIP_DISTANCE, distance)
    sheet.give(DEPTH, depth)
    sheet.run(*STRIP_LOAD)
    return sheet


def thrust(depths: ArrayLike, pressures: ArrayLike) -> tuple[float, float]:
    """Resultant of a piecewise linear pressure, and the depth at which it acts."""
    z, p = np.asarray(depths, dtype=float), np.asarray(pressures, dtype=float)
    force = float(np.trapezoid(p, z))
    moment = np.sum(np.diff(z) * (p[:-1] * (2 * z[:-1] + z[1:]) + p[1:] * (z[:-1] + 2 * z[1:]))) / 6
    return force, float(moment / force) if force else float(z[-1])
