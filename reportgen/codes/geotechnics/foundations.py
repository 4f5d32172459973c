"""Bearing capacity (EN 1997-1 Annex D), sliding and flotation of a rectangular base, per metre of its length."""

from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import PI, Symbol, absolute, degrees, exp, maximum, minimum, sin, sqrt, tan
from reportgen.calc.formula import Formula
from reportgen.codes.geotechnics.earth_pressure import COEFFICIENT, PORE_PRESSURE
from reportgen.codes.geotechnics.seismic_pressure import KV, PASSIVE_COEFFICIENT
from reportgen.text.messages import msg

STATIC_CLAUSE = ntc("§6.4.2.1")
SEISMIC_CLAUSE = ntc("§7.11.5.3.1")
FLOTATION_CLAUSE = ntc("§6.2.4.2")
_DRAINED = source("EN 1997-1 §D.4")
_UNDRAINED = source("EN 1997-1 §D.3")
_EFFECTIVE_BASE = source("EN 1997-1 §D.1")
_STATICS = source("Equilibrio")

# Approach 2 (A1 + M1 + R3): Tab. 6.4.I and, with the earthquake, Tab. 7.11.II. The first has no factor for the
# sides, which take that of the passive resistance of walls, Tab. 6.5.I.
FACTORS_CLAUSE = ntc("Tab. 6.4.I e 7.11.II")
BEARING_FACTOR = 2.3
SLIDING_FACTOR = 1.1
STATIC_SIDE_FACTOR, SEISMIC_SIDE_FACTOR = 1.4, 1.3
# Tab. 6.2.III
STABILISING_FACTOR, DESTABILISING_FACTOR = 0.9, 1.1

BASE_WIDTH = Symbol("width", "B_o", "m", 2, msg("outer width"))
BASE_LENGTH = Symbol("length", "L_c", "m", 2, msg("length of a segment"))
BASE_FRICTION = Symbol("phi", r"\varphi'_f", "°", 1, msg("angle of shearing resistance of the foundation soil"))
COHESION = Symbol("c", "c'", "kPa", 1, msg("effective cohesion"))
UNDRAINED_STRENGTH = Symbol("cu", "c_u", "kPa", 1, msg("undrained shear strength"))
SOIL_WEIGHT = Symbol("gamma", r"\gamma_f", "kN/m³", 1, msg("effective unit weight of the soil under the base"))
EFFECTIVE_OVERBURDEN = Symbol("q_eff", "q'", "kPa", 2, msg("effective overburden beside the base"))
TOTAL_OVERBURDEN = Symbol("q_total", "q", "kPa", 2, msg("total overburden beside the base"))
VERTICAL = Symbol("v", "V_d", "kN/m", 1, msg("vertical design action on the base"))
HORIZONTAL = Symbol("h", "H_d", "kN/m", 1, msg("horizontal design action"))
OVERTURNING = Symbol("m", "M_d", "kNm/m", 1, msg("design moment about the centre of the base"))
GAMMA_BEARING = Symbol("gamma_r", r"\gamma_R", "-", 2, msg("partial factor on bearing resistance"))
GAMMA_SLIDING = Symbol("gamma_sliding", r"\gamma_{R,s}", "-", 2, msg("partial factor on sliding resistance"))
GAMMA_SIDE = Symbol("gamma_side", r"\gamma_{R,p}", "-", 2, msg("partial factor on the resistance of the backfill"))

PASSIVE_SHARE = Symbol("share", r"\eta_p", "-", 2, msg("share of the passive resistance relied upon"))
STRESS_RESULTANT = Symbol("stress_area", "S_v", "kN/m", 1, msg("integral of the vertical effective stress on the wall"))
SIDE_LEVER = Symbol("lever", "y_p", "m", 2, msg("height of the backfill's reaction above the base"))
_SIDE = Symbol("side", "R_{p,d}", "kN/m", 1, msg("design resistance of the backfill beyond its static thrust"))
SIDE_RESISTANCE = Formula(
    _SIDE,
    PASSIVE_SHARE * maximum((1 + KV) * PASSIVE_COEFFICIENT - COEFFICIENT, 0) * STRESS_RESULTANT / GAMMA_SIDE,
    ntc("§6.5.3.1.1, §7.11.5.3.1"),
)

_REACTION = Symbol("reaction", "R_p", "kN/m", 1, msg("reaction of the backfill"))
_BASE_SHEAR = Symbol("h_base", "H_b", "kN/m", 1, msg("horizontal action left to the base"))
_ECCENTRICITY = Symbol("e", "e", "m", 3, msg("eccentricity on the base"))
_EFFECTIVE_WIDTH = Symbol("b_eff", "B'", "m", 2, msg("effective width"))
_ASPECT = Symbol("aspect", "r", "-", 3, msg("ratio of the sides of the effective base"))
_WITH_BACKFILL = (
    Formula(_REACTION, minimum(maximum(HORIZONTAL, -_SIDE), _SIDE), _STATICS),
    Formula(_BASE_SHEAR, absolute(HORIZONTAL - _REACTION), _STATICS),
    Formula(_ECCENTRICITY, absolute(OVERTURNING - _REACTION * SIDE_LEVER) / VERTICAL, _STATICS),
)
_BASE_ALONE = (
    Formula(_BASE_SHEAR, absolute(HORIZONTAL), _STATICS),
    Formula(_ECCENTRICITY, absolute(OVERTURNING) / VERTICAL, _STATICS),
)
_CONTACT_AREA = (
    Formula(_EFFECTIVE_WIDTH, maximum(BASE_WIDTH - 2 * _ECCENTRICITY, 0), _EFFECTIVE_BASE),
    Formula(_ASPECT, minimum(_EFFECTIVE_WIDTH, BASE_LENGTH) / maximum(_EFFECTIVE_WIDTH, BASE_LENGTH), _EFFECTIVE_BASE),
)


def effective_base(with_backfill: bool) -> tuple[Formula, ...]:
    return *(_WITH_BACKFILL if with_backfill else _BASE_ALONE), *_CONTACT_AREA


_NQ = Symbol("n_q", "N_q", "-", 2, msg("bearing factor of the overburden"))
_NC = Symbol("n_c", "N_c", "-", 2, msg("bearing factor of cohesion"))
_NG = Symbol("n_gamma", r"N_{\gamma}", "-", 2, msg("bearing factor of the soil's weight"))
_SQ = Symbol("s_q", "s_q", "-", 3, msg("shape factor of the overburden"))
_SC = Symbol("s_c", "s_c", "-", 3, msg("shape factor of cohesion"))
_SG = Symbol("s_gamma", r"s_{\gamma}", "-", 3, msg("shape factor of the soil's weight"))
_EXPONENT = Symbol("exponent", "m", "-", 3, msg("exponent of the inclination factors"))
_IQ = Symbol("i_q", "i_q", "-", 3, msg("inclination factor of the overburden"))
_IC = Symbol("i_c", "i_c", "-", 3, msg("inclination factor of cohesion"))
_IG = Symbol("i_gamma", r"i_{\gamma}", "-", 3, msg("inclination factor of the soil's weight"))
LIMIT_PRESSURE = Symbol("q_lim", "q_{lim}", "kPa", 0, msg("ultimate bearing pressure"))
_TAN = tan(BASE_FRICTION)
_STEEPNESS = maximum(1 - _BASE_SHEAR / (VERTICAL + _EFFECTIVE_WIDTH * COHESION / _TAN), 0)
_DESIGN_BEARING = Formula(
    Symbol("resistance", "R_d", "kN/m", 1, msg("design bearing resistance")),
    LIMIT_PRESSURE * _EFFECTIVE_WIDTH / GAMMA_BEARING,
    STATIC_CLAUSE,
)
DRAINED_BEARING = (
    Formula(_NQ, exp(PI * _TAN) * tan(degrees(45) + BASE_FRICTION / 2) ** 2, _DRAINED),
    Formula(_NC, (_NQ - 1) / _TAN, _DRAINED),
    Formula(_NG, 2 * (_NQ - 1) * _TAN, _DRAINED),
    Formula(_SQ, 1 + _ASPECT * sin(BASE_FRICTION), _DRAINED),
    Formula(_SC, (_SQ * _NQ - 1) / (_NQ - 1), _DRAINED),
    Formula(_SG, 1 - 0.3 * _ASPECT, _DRAINED),
    Formula(_EXPONENT, (2 + _EFFECTIVE_WIDTH / BASE_LENGTH) / (1 + _EFFECTIVE_WIDTH / BASE_LENGTH), _DRAINED),
    Formula(_IQ, _STEEPNESS**_EXPONENT, _DRAINED),
    Formula(_IC, _IQ - (1 - _IQ) / (_NC * _TAN), _DRAINED),
    Formula(_IG, _STEEPNESS ** (_EXPONENT + 1), _DRAINED),
    Formula(
        LIMIT_PRESSURE,
        COHESION * _NC * _SC * _IC
        + EFFECTIVE_OVERBURDEN * _NQ * _SQ * _IQ
        + 0.5 * SOIL_WEIGHT * minimum(_EFFECTIVE_WIDTH, BASE_LENGTH) * _NG * _SG * _IG,
        _DRAINED,
    ),
    _DESIGN_BEARING,
)
UNDRAINED_BEARING = (
    Formula(_SC, 1 + 0.2 * _ASPECT, _UNDRAINED),
    Formula(_IC, 0.5 * (1 + sqrt(1 - _BASE_SHEAR / (_EFFECTIVE_WIDTH * UNDRAINED_STRENGTH))), _UNDRAINED),
    Formula(LIMIT_PRESSURE, (PI + 2) * UNDRAINED_STRENGTH * _SC * _IC + TOTAL_OVERBURDEN, _UNDRAINED),
    _DESIGN_BEARING,
)
DESIGN_PRESSURE = Formula(
    Symbol("q_rd", "q_{Rd}", "kPa", 0, msg("design bearing pressure")), LIMIT_PRESSURE / GAMMA_BEARING, STATIC_CLAUSE
)

_SLIDING = Symbol("resistance", "R_{h,d}", "kN/m", 1, msg("design resistance to sliding"))
_FRICTION = maximum(VERTICAL, 0) * _TAN / GAMMA_SLIDING
# The cap of §6.5.3(12) holds where water or air can reach the base, which a base that may lift cannot rule out.
_ADHESION = minimum(_EFFECTIVE_WIDTH * UNDRAINED_STRENGTH / GAMMA_SLIDING, 0.4 * maximum(VERTICAL, 0))


def sliding(drained: bool, with_backfill: bool) -> Formula:
    on_base = _FRICTION if drained else _ADHESION
    return Formula(_SLIDING, on_base + _SIDE if with_backfill else on_base, source("EN 1997-1 §6.5.3"))


STRUCTURE_WEIGHT = Symbol("structure", "W_s", "kN/m", 1, msg("weight of the structure"))
COVER_WEIGHT = Symbol("cover", "W_r", "kN/m", 1, msg("total weight of the soil cover"))
UPLIFT = Symbol("uplift", "V_{inst,d}", "kN/m", 1, msg("design uplift"))
FLOTATION = (
    Formula(UPLIFT, DESTABILISING_FACTOR * PORE_PRESSURE * BASE_WIDTH, FLOTATION_CLAUSE + ntc("Tab. 6.2.III")),
    Formula(
        Symbol("ballast", "G_{stb,d}", "kN/m", 1, msg("design stabilising weight")),
        STABILISING_FACTOR * (STRUCTURE_WEIGHT + COVER_WEIGHT),
        FLOTATION_CLAUSE + ntc("Tab. 6.2.III"),
    ),
)
