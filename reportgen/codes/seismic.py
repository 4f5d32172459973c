"""Reference and return periods, site amplification and the elastic response spectra (NTC 2018 §2.4, §3.2)."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.calc.clauses import Clause, circolare, ntc, source
from reportgen.calc.expression import Array, Expression, Symbol, clamp, constant, ln, maximum, sqrt
from reportgen.calc.formula import Formula
from reportgen.text.messages import msg


class LimitState(StrEnum):
    SLO = "SLO"
    SLD = "SLD"
    SLV = "SLV"
    SLC = "SLC"


VN = Symbol("vn", "V_N", "anni", 0, msg("nominal design life"))
CU = Symbol("cu", "C_U", "-", 1, msg("coefficient of use"))
VR = Symbol("vr", "V_R", "anni", 1, msg("reference period of the seismic action"))
PVR = Symbol("pvr", "P_{VR}", "%", 0, msg("probability of exceedance in the reference period"))
TR = Symbol("tr", "T_R", "anni", 0, msg("return period of the seismic action"))
AG = Symbol("ag", "a_g", "g", 4, msg("peak horizontal acceleration on flat rock"))
AG_OVER_G = Symbol("ag", "a_g/g", "-", 4, msg("peak acceleration on flat rock, as a fraction of gravity"))
F0 = Symbol("f0", "F_0", "-", 3, msg("greatest amplification of the horizontal spectrum"))
TC_STAR = Symbol("tc_star", "T_C^{*}", "s", 3, msg("start of the constant-velocity branch on flat rock"))
SS = Symbol("ss", "S_S", "-", 3, msg("stratigraphic amplification factor"))
CC = Symbol("cc", "C_C", "-", 3, msg("subsoil factor on the corner period"))
ST = Symbol("st", "S_T", "-", 2, msg("topographic amplification factor"))
S = Symbol("s", "S", "-", 3, msg("subsoil and topography factor"))
AMAX = Symbol("amax", "a_{max}", "g", 4, msg("peak horizontal acceleration at the site"))
DAMPING = Symbol("damping", r"\xi", "%", 0, msg("conventional viscous damping ratio"))
ETA = Symbol("eta", r"\eta", "-", 3, msg("damping correction factor"))
TB = Symbol("tb", "T_B", "s", 3, msg("start of the constant-acceleration branch"))
TC = Symbol("tc", "T_C", "s", 3, msg("start of the constant-velocity branch"))
TD = Symbol("td", "T_D", "s", 3, msg("start of the constant-displacement branch"))
FV = Symbol("fv", "F_v", "-", 3, msg("greatest amplification of the vertical spectrum"))
PERIOD = Symbol("period", "T", "s", 3, msg("natural period of vibration"))
SE = Symbol("se", "S_e", "g", 4, msg("horizontal elastic spectral acceleration"))
SVE = Symbol("sve", "S_{ve}", "g", 4, msg("vertical elastic spectral acceleration"))

HAZARD_METHOD_CLAUSE = source("D.M. 14/01/2008, Allegato A")
GRID_CLAUSE = source("D.M. 14/01/2008, Allegato B, Tabella 1")
ISLANDS_CLAUSE = source("D.M. 14/01/2008, Allegato B, Tabella 2")
HORIZONTAL_CLAUSE = ntc("§3.2.3.2.1")
VERTICAL_CLAUSE = ntc("§3.2.3.2.2")

USE_CLAUSE = ntc("§2.4.3, Tab. 2.4.II")
USE_COEFFICIENTS = {"I": 0.7, "II": 1.0, "III": 1.5, "IV": 2.0}

# The 2018 decree sets no floor, but its Circolare still does.
LEAST_REFERENCE_PERIOD = 35
REFERENCE_PERIOD = Formula(VR, maximum(VN * CU, LEAST_REFERENCE_PERIOD), ntc("§2.4.3") + circolare("Tab. C2.4.I"))

EXCEEDANCE_CLAUSE = ntc("§3.2.1, Tab. 3.2.I")
EXCEEDANCE = {LimitState.SLO: 0.81, LimitState.SLD: 0.63, LimitState.SLV: 0.10, LimitState.SLC: 0.05}

RETURN_PERIOD = Formula(TR, -(VR / ln(1 - PVR)), ntc("§3.2.1"))
# The hazard is tabulated only between these return periods.
LIMITED_RETURN_PERIOD = Formula(
    TR, clamp(RETURN_PERIOD.expression, 30, 2475), RETURN_PERIOD.clause + HAZARD_METHOD_CLAUSE
)


def return_periods(nominal_life: float, use_class: str) -> dict[LimitState, float]:
    vr = REFERENCE_PERIOD(vn=nominal_life, cu=USE_COEFFICIENTS[use_class])
    return {state: float(LIMITED_RETURN_PERIOD(vr=vr, pvr=pvr)) for state, pvr in EXCEEDANCE.items()}


_SUBSOIL_CLAUSE = ntc("§3.2.3.2.1, Tab. 3.2.IV")


def _tabulated(value: float) -> Expression:
    return constant(value, decimals=2)


def _stratigraphic(start: float, slope: float, least: float, most: float) -> Formula:
    line = _tabulated(start) - _tabulated(slope) * F0 * AG_OVER_G
    return Formula(SS, clamp(line, _tabulated(least), _tabulated(most)), _SUBSOIL_CLAUSE)


def _corner(factor: float, exponent: float) -> Formula:
    return Formula(CC, _tabulated(factor) * TC_STAR ** _tabulated(exponent), _SUBSOIL_CLAUSE)


STRATIGRAPHIC_FACTOR = {
    "A": Formula(SS, _tabulated(1), _SUBSOIL_CLAUSE),
    "B": _stratigraphic(1.40, 0.40, 1.00, 1.20),
    "C": _stratigraphic(1.70, 0.60, 1.00, 1.50),
    "D": _stratigraphic(2.40, 1.50, 0.90, 1.80),
    "E": _stratigraphic(2.00, 1.10, 1.00, 1.60),
}
CORNER_FACTOR = {
    "A": Formula(CC, _tabulated(1), _SUBSOIL_CLAUSE),
    "B": _corner(1.10, -0.20),
    "C": _corner(1.05, -0.33),
    "D": _corner(1.25, -0.50),
    "E": _corner(1.15, -0.40),
}

# The values at the crest, which are the highest along the slope.
TOPOGRAPHY_CLAUSE = ntc("§3.2.3.2.1, Tab. 3.2.V")
TOPOGRAPHIC_FACTORS = {"T1": 1.0, "T2": 1.2, "T3": 1.2, "T4": 1.4}

SITE_FACTOR = Formula(S, SS * ST, HORIZONTAL_CLAUSE)
PEAK_ACCELERATION = Formula(AMAX, S * AG, ntc("§7.11.6.2.1"))

CONVENTIONAL_DAMPING = 0.05
# The code writes the damping as a percentage; it is substituted here as a fraction.
DAMPING_FACTOR = Formula(ETA, maximum(sqrt(10 / (5 + 100 * DAMPING)), 0.55), HORIZONTAL_CLAUSE)

PERIOD_C = Formula(TC, CC * TC_STAR, HORIZONTAL_CLAUSE)
PERIOD_B = Formula(TB, TC / 3, HORIZONTAL_CLAUSE)
PERIOD_D = Formula(TD, constant(4, decimals=1) * AG_OVER_G + 1.6, HORIZONTAL_CLAUSE)

VERTICAL_AMPLIFICATION = Formula(FV, 1.35 * F0 * sqrt(AG_OVER_G), VERTICAL_CLAUSE)
VERTICAL_CONSTANTS_CLAUSE = ntc("§3.2.3.2.2, Tab. 3.2.VI")
VERTICAL_CONSTANTS = {SS: 1.0, TB: 0.05, TC: 0.15, TD: 1.0}

# §3.2.3.2: beyond this period the spectra need a study of their own.
LONGEST_PERIOD = 4.0


@dataclass(frozen=True)
class Spectrum:
    """The branches of a spectrum, in order of period; they meet at TB, TC and TD."""

    rising: Formula
    plateau: Formula
    velocity: Formula
    displacement: Formula

    @property
    def branches(self) -> tuple[Formula, ...]:
        return self.rising, self.plateau, self.velocity, self.displacement

    def branch(self, period: float, **parameters: float) -> Formula:
        """The formula that holds at this period."""
        return self.branches[int(_branch_index(period, parameters))]

    def __call__(self, periods: ArrayLike, **parameters: float) -> Array:
        """Accelerations in g. The parameters are ag, s, eta, f0, tb, tc, td and, for the vertical spectrum, fv."""
        ordinates = [branch(period=periods, **parameters) for branch in self.branches]
        return np.asarray(np.choose(_branch_index(periods, parameters), ordinates), dtype=float)


def _branch_index(periods: ArrayLike, parameters: dict[str, float]) -> NDArray[np.intp]:
    corners = [parameters[corner.name] for corner in (TB, TC, TD)]
    return np.searchsorted(corners, np.asarray(periods, dtype=float), side="right")


def _elastic(result: Symbol, amplification: Symbol, clause: Clause) -> Spectrum:
    plateau = AG * S * ETA * amplification
    # The bracket keeps F0 in the vertical spectrum too.
    rising = plateau * (PERIOD / TB + 1 / (ETA * F0) * (1 - PERIOD / TB))
    branches = rising, plateau, plateau * (TC / PERIOD), plateau * (TC * TD / PERIOD**2)
    return Spectrum(*(Formula(result, branch, clause) for branch in branches))


HORIZONTAL_SPECTRUM = _elastic(SE, F0, HORIZONTAL_CLAUSE)
VERTICAL_SPECTRUM = _elastic(SVE, FV, VERTICAL_CLAUSE)
