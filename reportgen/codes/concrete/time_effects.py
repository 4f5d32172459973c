"""Final shrinkage and creep, interpolated in the tables of NTC 2018 §11.2.10.6 and §11.2.10.7."""

from collections.abc import Sequence

import numpy as np

from reportgen.calc.clauses import ntc, source
from reportgen.calc.expression import Symbol
from reportgen.calc.formula import N_MM, Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.materials import ECM, FCK
from reportgen.text.messages import msg
from reportgen.text.units import MM, MPA

# Tab. 11.2.Va, in ‰: a row per strength, a column per relative humidity.
_STRENGTHS = (20, 40, 60, 80)
_HUMIDITIES = (0.2, 0.4, 0.6, 0.8, 0.9, 1.0)
_DRYING = (
    (0.62, 0.58, 0.49, 0.30, 0.17, 0),
    (0.48, 0.46, 0.38, 0.24, 0.13, 0),
    (0.38, 0.36, 0.30, 0.19, 0.10, 0),
    (0.30, 0.28, 0.24, 0.15, 0.07, 0),
)
# Tab. 11.2.VII and VI: a row per age at loading, a column per notional size.
_AGES = (3, 7, 15, 30, 60)
_SIZES = (75, 150, 300, 600)
_CREEP = {
    0.55: (
        (4.5, 4.0, 3.6, 3.3),
        (3.7, 3.3, 3.0, 2.8),
        (3.3, 3.0, 2.7, 2.5),
        (2.9, 2.6, 2.3, 2.2),
        (2.5, 2.3, 2.1, 1.9),
    ),
    0.75: (
        (3.5, 3.2, 3.0, 2.8),
        (2.9, 2.7, 2.5, 2.3),
        (2.6, 2.4, 2.2, 2.1),
        (2.3, 2.1, 1.9, 1.8),
        (2.0, 1.8, 1.7, 1.6),
    ),
}

HUMIDITY = Symbol("humidity", "UR", "%", 0, msg("relative humidity"))
LOADING_AGE = Symbol("age", "t_0", "giorni", 0, msg("age of the concrete at loading"))
NOTIONAL_SIZE = Symbol("h0", "h_0", "mm", 0, msg("notional size"))
CREEP = Symbol("creep", r"\varphi_{\infty}", "-", 2, msg("final creep coefficient"))
EFFECTIVE_MODULUS = Symbol("ec_eff", "E_{c,eff}", "MPa", 0, msg("modulus reduced by creep"))
_NOMINAL = Symbol("eps_c0", r"\varepsilon_{c0}", "‰", 3, msg("nominal drying shrinkage"))
_SIZE_FACTOR = Symbol("k_h", "k_h", "-", 2, msg("factor for the notional size"))
_DRYING_STRAIN = Symbol("eps_cd", r"\varepsilon_{cd}", "‰", 3, msg("final drying shrinkage"))
_AUTOGENOUS = Symbol("eps_ca", r"\varepsilon_{ca}", "‰", 3, msg("final autogenous shrinkage"))
_TOTAL = Symbol("eps_cs", r"\varepsilon_{cs}", "‰", 3, msg("total shrinkage"))
_EQUIVALENT = Symbol("eps_eq", r"\varepsilon_{eq}", "‰", 4, msg("equivalent shrinkage on the short-term model"))

_SHRINKAGE = ntc("§11.2.10.6")
_EFFECTIVE = source("EN 1992-1-1 §7.4.3")
CREPT_MODULUS = Formula(EFFECTIVE_MODULUS, ECM / (1 + CREEP), _EFFECTIVE, N_MM)
_STRAINS = (
    Formula(_DRYING_STRAIN, _SIZE_FACTOR * _NOMINAL, _SHRINKAGE),
    Formula(_AUTOGENOUS, -(0.0000025 * (FCK - 10)), _SHRINKAGE, N_MM),
    Formula(_TOTAL, _DRYING_STRAIN + _AUTOGENOUS, _SHRINKAGE),
    Formula(_EQUIVALENT, _TOTAL * (EFFECTIVE_MODULUS / ECM), _EFFECTIVE, N_MM),
)


def creep(concrete: Sheet, notional_size: float, humidity: float, age: float) -> Sheet:
    sheet = Sheet(fck=concrete["fck"], ecm=concrete["ecm"])
    sheet.state(HUMIDITY, humidity)
    sheet.state(LOADING_AGE, age)
    sheet.give(NOTIONAL_SIZE, notional_size, _SHRINKAGE)
    by_humidity = [_look_up(table, _AGES, age, _SIZES, notional_size / MM) for table in _CREEP.values()]
    sheet.give(CREEP, np.interp(humidity, list(_CREEP), by_humidity), ntc("Tab. 11.2.VI e VII"))
    sheet.run(CREPT_MODULUS)
    return sheet


def shrinkage(crept: Sheet) -> Sheet:
    """Strains are negative. `eps_eq` gives, on a model with Ecm, the forces of shrinkage on the crept modulus."""
    sheet = Sheet(**crept.values)
    nominal = _look_up(_DRYING, _STRENGTHS, sheet.number("fck") / MPA, _HUMIDITIES, sheet.number("humidity"))
    sheet.give(_NOMINAL, -nominal / 1000, ntc("Tab. 11.2.Va"))
    size_factor = np.interp(sheet["h0"] / MM, (100, 200, 300, 500), (1.0, 0.85, 0.75, 0.70))
    sheet.give(_SIZE_FACTOR, size_factor, ntc("Tab. 11.2.Vb"))
    sheet.run(*_STRAINS)
    return sheet


def _look_up(
    table: Sequence[Sequence[float]], rows: Sequence[float], row: float, columns: Sequence[float], column: float
) -> float:
    return float(np.interp(row, rows, [np.interp(column, columns, line) for line in table]))
