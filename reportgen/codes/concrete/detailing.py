"""Limits on the amount and spacing of bars and links in slabs and walls."""

from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import Symbol, constant, maximum, minimum
from reportgen.calc.formula import N_MM, Formula
from reportgen.codes.concrete.durability import BAR_DIAMETER
from reportgen.codes.concrete.materials import FCTM, FYK
from reportgen.codes.concrete.shear import LINK_SPACING
from reportgen.codes.concrete.symbols import DEPTH, HEIGHT, TENSION_STEEL, WIDTH
from reportgen.text.messages import msg

_BEAMS = ntc("§4.1.6.1.1")
_SLABS = source("EN 1992-1-1 §9.3.1.1")
_SLAB_LINKS = source("EN 1992-1-1 §9.3.2")
_LEAST_SECONDARY = Symbol("a_t_min", "A_{t,min}", "mm²", 0, msg("least distribution steel on a face"))

LEAST_STEEL = Formula(
    Symbol("a_s_min", "A_{s,min}", "mm²", 0, msg("least area of stretched bars")),
    maximum(0.26 * (FCTM / FYK), 0.0013) * WIDTH * DEPTH,
    _BEAMS,
    N_MM,
)
MOST_STEEL = Formula(
    Symbol("a_s_max", "A_{s,max}", "mm²", 0, msg("greatest area of bars on a face")),
    0.04 * WIDTH * HEIGHT,
    _BEAMS,
    N_MM,
)
WIDEST_BAR_SPACING = Formula(
    Symbol("spacing_max", "i_{max}", "mm", 0, msg("greatest spacing of the main bars")),
    minimum(2 * HEIGHT, 250),
    _SLABS,
    N_MM,
)
LEAST_BAR_GAP = Formula(
    Symbol("gap_min", "g_{min}", "mm", 0, msg("least clear gap between bars")),
    maximum(BAR_DIAMETER, 20),
    source("EN 1992-1-1 §8.2"),
    N_MM,
)
LEAST_SLAB_DISTRIBUTION = Formula(_LEAST_SECONDARY, constant(0.2, 2) * TENSION_STEEL, _SLABS, N_MM)
_RAFTS = ntc("§7.2.5")
LEAST_RAFT_STEEL = Formula(
    Symbol("a_s_min", "A_{s,min}", "mm²", 0, msg("least area of bars on each face of a raft")),
    0.001 * WIDTH * HEIGHT,
    _RAFTS,
    N_MM,
)
LEAST_RAFT_DISTRIBUTION = Formula(
    _LEAST_SECONDARY, maximum(LEAST_SLAB_DISTRIBUTION.expression, LEAST_RAFT_STEEL.expression), _SLABS + _RAFTS, N_MM
)
# The clause's 0.001 Ac is for the whole wall: half goes to each face.
LEAST_WALL_DISTRIBUTION = Formula(
    _LEAST_SECONDARY, maximum(0.25 * TENSION_STEEL, 0.001 * WIDTH * HEIGHT / 2), source("EN 1992-1-1 §9.6.3"), N_MM
)
WIDEST_LINK_SPACING = Formula(
    Symbol("s_max", "s_{max}", "mm", 0, msg("greatest spacing of the rows of links")),
    minimum(constant(1000) / 3, 0.75 * DEPTH),
    _BEAMS + _SLAB_LINKS,
    N_MM,
)
WIDEST_LEG_SPACING = Formula(
    Symbol("legs_max", "s_{t,max}", "mm", 0, msg("greatest spacing of the legs in a row")),
    1.5 * DEPTH,
    _SLAB_LINKS,
    N_MM,
)
LEAST_LINKS = Formula(
    Symbol("a_sw_min", "A_{sw,min}", "mm²", 0, msg("least area of one row of links")),
    1.5 * WIDTH * (LINK_SPACING / 1000),
    _BEAMS,
    N_MM,
)
