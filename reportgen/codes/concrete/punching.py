"""Punching of a slab without links under a rectangular load, on the least resistance, which ignores its bars."""

from dataclasses import replace

from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import PI, Symbol
from reportgen.calc.formula import N_MM, Formula
from reportgen.codes.concrete.shear import LEAST_RESISTANCE, SIZE_FACTOR
from reportgen.codes.concrete.symbols import DEPTH
from reportgen.text.messages import msg

PUNCHING_CLAUSE = ntc("§4.1.2.3.5.4")
_METHOD = source("EN 1992-1-1 §6.4")

LOAD = Symbol("load", "Q_r", "kN", 0, msg("load of one wheel"))
LOAD_FACTOR = Symbol("gamma_q", r"\gamma_Q", "-", 2, msg("partial factor for STR, unfavourable action"))
PRINT_LENGTH = Symbol("print", "a", "mm", 0, msg("side of the wheel print"))
PRINT_WIDTH = Symbol("print_width", "a_t", "mm", 0, msg("width of the wheel print"))
_PERIMETER = Symbol("perimeter", "u_1", "mm", 0, msg("control perimeter, at twice the effective depth"))
STRESS = Symbol("v_ed", "v_{Ed}", "MPa", 3, msg("shear stress on the control perimeter"))

UNDER_A_PRINT = (
    Formula(_PERIMETER, 2 * (PRINT_LENGTH + PRINT_WIDTH) + 4 * PI * DEPTH, _METHOD, N_MM),
    Formula(STRESS, LOAD_FACTOR * LOAD / (_PERIMETER * DEPTH), _METHOD, N_MM),
    *(replace(formula, clause=_METHOD) for formula in (SIZE_FACTOR, LEAST_RESISTANCE)),
)
