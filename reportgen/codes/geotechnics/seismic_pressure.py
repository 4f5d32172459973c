"""Pseudo-static pressure of soil and water on a wall: Wood, Mononobe-Okabe and Westergaard (EN 1998-5 Annex E)."""

import math

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import Symbol, arctan, constant, cos, maximum, sin, sqrt
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.geotechnics.earth_pressure import (
    ACTIVE_COEFFICIENT,
    BUOYANT,
    DEPTH,
    DRY_PART,
    EFFECTIVE_STRESS,
    FRICTION,
    SATURATED,
    UNIT_WEIGHT,
    WATER,
    WET_PART,
    Backfill,
)
from reportgen.codes.seismic import AMAX
from reportgen.text.messages import msg

PSEUDO_STATIC = ntc("§7.11.6.2.1")
_WOOD = source("EN 1998-5 §E.9")
_OKABE = source("EN 1998-5 §E.4")
_WESTERGAARD = source("EN 1998-5 §E.7, §E.8")
_PARTLY = source("EN 1998-5 §E.3") + source("Matsuzawa et al., 1985")

REDUCTION = Symbol("beta_m", r"\beta_m", "-", 2, msg("reduction of the peak acceleration"))
KH = Symbol("kh", "k_h", "-", 4, msg("horizontal seismic coefficient"))
KV = Symbol("kv", "k_v", "-", 4, msg("vertical seismic coefficient, positive when it adds weight"))
HORIZONTAL_COEFFICIENT = Formula(KH, REDUCTION * AMAX, PSEUDO_STATIC)
VERTICAL_COEFFICIENT = Formula(KV, 0.5 * KH, PSEUDO_STATIC)

WALL_HEIGHT = Symbol("height", "H_o", "m", 2, msg("outer height"))
WET_HEIGHT = Symbol("hw", "h_w", "m", 2, msg("submerged height"))
_SHAKEN_WEIGHT = Symbol("gamma_mean", r"\gamma_m", "kN/m³", 2, msg("unit weight of the soil that moves with the wall"))
INCREMENT = Symbol("increment", r"\Delta p_E", "kPa", 2, msg("seismic increment of the soil pressure"))
INCREMENT_RESULTANT = Symbol("resultant", r"\Delta S_E", "kN/m", 1, msg("resultant of the seismic increment"))

MEAN_WEIGHT = Formula(
    _SHAKEN_WEIGHT, (UNIT_WEIGHT * (WALL_HEIGHT - WET_HEIGHT) + SATURATED * WET_HEIGHT) / WALL_HEIGHT, _WOOD
)
WOOD_PRESSURE = Formula(INCREMENT, KH * _SHAKEN_WEIGHT * WALL_HEIGHT, _WOOD)
WOOD_RESULTANT = Formula(INCREMENT_RESULTANT, INCREMENT * WALL_HEIGHT, _WOOD)


def wood(soil: Backfill, kh: float, top: float, bottom: float) -> Sheet:
    """The uniform increment on a wall that cannot yield. Water moves with the soil only if that is impervious."""
    sheet = Sheet(**soil.properties().values, kh=kh, height=bottom - top)
    submerged = min(soil.submerged_height(bottom), bottom - top)
    if submerged and not soil.pervious:
        sheet.give(WET_HEIGHT, submerged)
        sheet.run(MEAN_WEIGHT)
    else:
        sheet.give(_SHAKEN_WEIGHT, soil.unit_weight)
    sheet.run(WOOD_PRESSURE, WOOD_RESULTANT)
    return sheet


_BELOW_WATER = Symbol("z_wet", "z'", "m", 2, msg("depth below the water table"))
HYDRODYNAMIC_PRESSURE = Formula(
    Symbol("q", "q_{wd}", "kPa", 2, msg("hydrodynamic pressure")),
    constant(7) / 8 * KH * WATER * sqrt(WET_HEIGHT * _BELOW_WATER),
    _WESTERGAARD,
)
HYDRODYNAMIC_RESULTANT = Formula(
    Symbol("resultant", "E_{wd}", "kN/m", 1, msg("hydrodynamic thrust over the submerged height")),
    constant(7) / 12 * KH * WATER * WET_HEIGHT**2,
    _WESTERGAARD,
)

_THETA = Symbol("theta", r"\theta", "°", 2, msg("seismic angle"))
_WALL_SLOPE = Symbol("psi", r"\psi", "°", 0, msg("inclination of the wall from the horizontal"))
_GROUND_SLOPE = Symbol("beta", r"\beta", "°", 0, msg("slope of the ground"))
_WALL_FRICTION = Symbol("delta", r"\delta", "°", 0, msg("friction angle between soil and wall"))
_RADICAND = Symbol("radicand", "R", "-", 4, msg("term under the root, zero beyond the limit slope"))
_K_AE = Symbol("k_ae", "K_{AE}", "-", 4, msg("static plus dynamic active coefficient"))

DRY_ANGLE = Formula(_THETA, arctan(KH / (1 + KV)), source("EN 1998-5 §E.5"))
IMPERVIOUS_ANGLE = Formula(_THETA, arctan(SATURATED / BUOYANT * (KH / (1 + KV))), source("EN 1998-5 §E.6"))
PERVIOUS_ANGLE = Formula(_THETA, arctan(UNIT_WEIGHT / BUOYANT * (KH / (1 + KV))), source("EN 1998-5 §E.7"))
_LEANING = sin(_WALL_SLOPE - _THETA - _WALL_FRICTION)
ACTIVE_WEDGE = (
    Formula(
        _RADICAND,
        maximum(
            sin(FRICTION + _WALL_FRICTION)
            * sin(FRICTION - _GROUND_SLOPE - _THETA)
            / (_LEANING * sin(_WALL_SLOPE + _GROUND_SLOPE)),
            0,
        ),
        _OKABE,
    ),
    Formula(
        _K_AE,
        sin(_WALL_SLOPE + FRICTION - _THETA) ** 2
        / (cos(_THETA) * sin(_WALL_SLOPE) ** 2 * _LEANING * (1 + sqrt(_RADICAND)) ** 2),
        _OKABE,
    ),
)
# For a smooth vertical wall under level ground; with no earthquake it is Rankine's coefficient.
# No wedge exists once the seismic angle exceeds that of shearing resistance.
PASSIVE_COEFFICIENT = Symbol("kp", "K_p", "-", 3, msg("passive earth pressure coefficient"))
PASSIVE_WEDGE = Formula(
    PASSIVE_COEFFICIENT,
    cos(FRICTION - _THETA) ** 2
    / (cos(_THETA) ** 2 * (1 - sqrt(sin(FRICTION) * sin(FRICTION - _THETA) / cos(_THETA))) ** 2),
    _OKABE,
)


def seismic_angle(soil: Backfill, submerged: bool) -> Formula:
    if not submerged:
        return DRY_ANGLE
    return PERVIOUS_ANGLE if soil.pervious else IMPERVIOUS_ANGLE


def active_wedge(
    soil: Backfill, kh: float, kv: float, submerged: bool, wall_friction: float = 0.0, ground_slope: float = 0.0
) -> Sheet:
    """Mononobe-Okabe's `k_ae` on a vertical wall."""
    sheet = Sheet(**soil.properties().values, kh=kh, psi=math.pi / 2, delta=wall_friction, beta=ground_slope)
    sheet.give(KV, kv)
    sheet.run(seismic_angle(soil, submerged), *ACTIVE_WEDGE)
    return sheet


_K_DRY = Symbol("k_dry", "K_{AE,1}", "-", 4, msg("seismic active coefficient above the water table"))
_K_WET = Symbol("k_wet", "K_{AE,2}", "-", 4, msg("seismic active coefficient below the water table"))
_TOTAL_HEIGHT = Symbol("total_height", "H_t", "m", 2, msg("height from the ground surface to the foot of the wall"))
_THRUST = Symbol("thrust", "P_{AE}", "kN/m", 1, msg("static plus dynamic thrust of the soil, from the surface down"))
TRIAL_THRUST = Symbol("trial", "P_{cuneo}", "kN/m", 1, msg("the same thrust as the greatest among trial wedges"))
_STATIC = ACTIVE_COEFFICIENT * EFFECTIVE_STRESS
DRY_INCREMENT = Formula(INCREMENT, (1 + KV) * _K_DRY * UNIT_WEIGHT * DEPTH - _STATIC, _OKABE)
WET_INCREMENT = Formula(
    INCREMENT, (1 + KV) * (_K_DRY * UNIT_WEIGHT * DRY_PART + _K_WET * BUOYANT * WET_PART) - _STATIC, _PARTLY
)
DRY_THRUST = Formula(_THRUST, 0.5 * (1 + KV) * _K_DRY * UNIT_WEIGHT * _TOTAL_HEIGHT**2, source("EN 1998-5 §E.3"))
WET_THRUST = Formula(
    _THRUST,
    0.5 * (1 + KV) * (_K_DRY * UNIT_WEIGHT * (_TOTAL_HEIGHT**2 - WET_HEIGHT**2) + _K_WET * BUOYANT * WET_HEIGHT**2),
    _PARTLY,
)


def okabe_thrust(soil: Backfill, kh: float, kv: float, height: float, k_dry: float, k_wet: float | None) -> Sheet:
    """The effective thrust from the surface down to `height`. `k_wet` is None where that is all above the water."""
    sheet = Sheet(**soil.properties().values, kh=kh, kv=kv, total_height=height, hw=soil.submerged_height(height))
    sheet.give(_K_DRY, k_dry)
    if k_wet is not None:
        sheet.give(_K_WET, k_wet)
    sheet.run(DRY_THRUST if k_wet is None else WET_THRUST)
    return sheet


def okabe_increment(soil: Backfill, wedge: Sheet, depths: ArrayLike) -> Sheet:
    """The pressure that the thrust of `okabe_thrust` adds to the static active one."""
    stress = soil.pressures(wedge.number("ka"), depths)["sigma_v"]
    sheet = Sheet(**wedge.values, sigma_v=stress)
    sheet.give(DEPTH, depths)
    sheet.run(WET_INCREMENT if "k_wet" in wedge.values else DRY_INCREMENT)
    return sheet


def trial_wedge_thrust(soil: Backfill, kh: float, kv: float, height: float) -> float:
    """The greatest thrust of a plane wedge on a smooth wall: an independent control of the closed form."""
    wet = soil.submerged_height(height) ** 2
    dry_weight = soil.unit_weight * (height**2 - wet)
    shaken = soil.unit_weight if soil.pervious else soil.saturated_unit_weight
    vertical = (1 + kv) * (dry_weight + soil.properties().number("gamma_eff") * wet)
    horizontal = kh * (dry_weight + shaken * wet)
    slip = np.radians(np.linspace(0.05, 89.95, 1799))
    return float(np.max((vertical * np.tan(slip - soil.friction_angle) + horizontal) / (2 * np.tan(slip))))
