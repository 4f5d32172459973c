"""EN 1997-1 Annex D on a base 5 m by 20 m, against hand calculations."""

import numpy as np
import pytest
from pytest import approx

from reportgen.calc.checks import severity
from reportgen.calc.sheet import Sheet
from reportgen.codes.geotechnics import foundations as base

GROUND = {"width": 5, "length": 20, "phi": np.radians(30), "c": 10, "cu": 80, "gamma": 18, "q_eff": 40, "q_total": 60}
LOADS = {"v": 1000, "h": 150, "m": 500, "side": 0, "lever": 1.5}


def worked(*formulas, **changes):
    sheet = Sheet(**GROUND | LOADS | {"gamma_r": 2.3, "gamma_sliding": 1.1} | changes)
    sheet.run(*base.effective_base(with_backfill=True), *formulas)
    return sheet


@pytest.mark.parametrize(
    ("friction", "factors"), [(20, (6.40, 14.83, 3.93)), (30, (18.40, 30.14, 20.09)), (40, (64.20, 75.31, 106.05))]
)
def test_tabulated_bearing_factors(friction, factors):
    sheet = worked(*base.DRAINED_BEARING, phi=np.radians(friction))
    assert (sheet["n_q"], sheet["n_c"], sheet["n_gamma"]) == approx(factors, abs=0.005)


@pytest.mark.parametrize("sense", [1, -1])
def test_drained_bearing_under_an_inclined_eccentric_load(sense):
    # e = 0.5, B' = 4, B'/L = 0.2, m = 2.2/1.2, and 1 - H/(V + B' c cot φ) = 1 - 150/1069.28 = 0.85972.
    sheet = worked(*base.DRAINED_BEARING, h=sense * 150, m=sense * 500)
    factors = {"b_eff": 4, "s_q": 1.1, "s_c": 1.1057, "s_gamma": 0.94, "i_q": 0.7580, "i_c": 0.7441, "i_gamma": 0.6516}
    assert {name: sheet.number(name) for name in factors} == approx(factors, abs=1e-4)
    pressure = 10 * 30.14 * 1.1057 * 0.7441 + 40 * 18.40 * 1.1 * 0.7580 + 0.5 * 18 * 4 * 20.09 * 0.94 * 0.6516
    assert sheet["resistance"] == approx(pressure * 4 / 2.3, rel=2e-4)


def test_on_a_short_segment_the_lesser_side_takes_the_place_of_the_width():
    # B' = 4 and L = 2: the ratio of the sides is 0.5, and the load leans along the longer one, so m = 4/3.
    sheet = worked(*base.DRAINED_BEARING, length=2, c=0)
    pressure = 40 * 18.40 * 1.25 * 0.85 ** (4 / 3) + 0.5 * 18 * 2 * 20.09 * 0.85 * 0.85 ** (7 / 3)
    assert sheet["q_lim"] == approx(pressure, rel=2e-4)


def test_undrained_bearing():
    pressure = 5.1416 * 80 * 1.04 * 0.5 * (1 + (1 - 150 / 320) ** 0.5) + 60
    assert worked(*base.UNDRAINED_BEARING)["resistance"] == approx(pressure * 4 / 2.3, rel=1e-5)


@pytest.mark.parametrize(("side", "shear", "eccentricity"), [(100, 50, 0.35), (400, 0, 0.275)])
def test_the_backfill_takes_no_more_than_the_push_or_its_own_resistance(side, shear, eccentricity):
    sheet = worked(side=side, h=[150, -150], m=[500, -500])
    assert (sheet["h_base"], sheet["e"]) == (approx([shear] * 2), approx([eccentricity] * 2))


@pytest.mark.parametrize("formulas", [base.DRAINED_BEARING, base.UNDRAINED_BEARING])
@pytest.mark.parametrize("changes", [{"m": 2500}, {"m": 9000}, {"h": 1100}, {"v": 0}, {"h": 0, "m": 2600}])
def test_a_base_that_overturns_or_shears_has_no_bearing_resistance(formulas, changes):
    assert severity(1, worked(*formulas, **changes)["resistance"]) == np.inf


def test_sliding():
    assert worked(base.sliding(True, True), side=30, v=[1000, -50])["resistance"] == approx([577.35 / 1.1 + 30, 30])
    assert worked(base.sliding(False, False))["resistance"] == approx(4 * 80 / 1.1)


def test_undrained_sliding_is_at_most_four_tenths_of_the_vertical_action():
    assert worked(base.sliding(False, True), cu=200, side=30)["resistance"] == approx(0.4 * 1000 + 30)
