import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from reportgen.codes.geotechnics.earth_pressure import Backfill, strip_load, thrust


@pytest.mark.parametrize(
    ("distance", "depth", "one_strip", "two_strips"),
    [pytest.param(0, 1, 2.8392, 17.044, id="boussinesq_1"), pytest.param(2, 3, 4.8122, 10.03, id="boussinesq_2")],
)
def test_reference_strip_loads(distance, depth, one_strip, two_strips):
    stresses = strip_load(250, 0.4, [distance, distance + 1.2], depth)["sigma_x"]
    assert (stresses[0], stresses.sum()) == approx((one_strip, two_strips), rel=1e-3)


@pytest.mark.parametrize(("distance", "depth"), [(0, 0.01), (0.3, 0.2), (5, 1), (1, 20)])
def test_a_strip_load_is_the_sum_of_its_line_loads(distance, depth):
    lines, _ = quad(lambda x: 2 / np.pi * x**2 * depth / (x**2 + depth**2) ** 2, distance, distance + 0.4)
    assert strip_load(250, 0.4, distance, depth)["sigma_x"] == approx(250 * lines)


@pytest.mark.parametrize(
    ("water", "levels", "effective", "pore"),
    [
        (None, [1, 5], [18, 90], [0, 0]),
        (0, [1, 5], [11, 55], [10, 50]),
        (1, [1, 5], [18, 62], [0, 40]),
        (3, [1, 3, 5], [18, 54, 76], [0, 0, 20]),
        (5, [1, 5], [18, 90], [0, 0]),
        (9, [1, 5], [18, 90], [0, 0]),
    ],
)
def test_stresses_wherever_the_water_table_lies(water, levels, effective, pore):
    soil = Backfill(18, 21, np.radians(30), water)
    sheet = soil.pressures(0.5, soil.levels(1, 5))
    assert sheet["z"].tolist() == levels
    assert (sheet["sigma_v"], sheet["u"]) == (approx(effective), approx(pore))
    assert sheet["p"] == approx(np.array(effective) / 2)
    assert sheet["sigma_total"] == approx(np.add(effective, pore))


@pytest.mark.parametrize(
    ("depths", "pressures", "expected"),
    [([0, 6], [0, 30], (90, 4)), ([1, 2, 5], [10, 10, 10], (40, 3)), ([1, 5], [0, 0], (0, 5))],
)
def test_resultant_and_its_depth(depths, pressures, expected):
    assert thrust(depths, pressures) == approx(expected)


def test_rounding_does_not_submerge_a_base_that_is_level_with_the_water():
    soil, base = Backfill(18, 21, np.radians(30), water_depth=3.3), 1.1 + 2.2
    assert base > soil.water_depth
    assert (soil.submerged_height(base), soil.levels(1, base)) == (0, [1, base])
