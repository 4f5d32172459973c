from itertools import permutations

import numpy as np
import pytest
from pytest import approx

from reportgen.codes import road_traffic as road

# Soil cover and slab: prints from much narrower than the strip to much wider than the carriageway.
ROOFS = [(0, 0.2), (0.3, 0.3), (0.5, 0.5), (0.5, 0.9), (1, 0.5), (2, 0.8), (5, 1), (20, 1)]


@pytest.mark.parametrize(
    ("width", "lanes"),
    [(3, 1), (5.39, 1), (5.4, 2), (5.6 - 0.2, 2), (5.99, 2), (6, 2), (8.99, 2), (9.2 - 0.2, 3), (9, 3), (30, 3)],
)
def test_lanes_that_carry_a_tandem(width, lanes):
    assert road.lane_count(width) == lanes


def spread(side, soil, slab):
    return side + 2 * soil * np.tan(np.radians(30)) + slab


def worst_strip(wheels, width):
    """By brute force, the greatest load per metre on a strip under wheels (position, load) spread over `width`."""
    strip = min(1, width)
    starts = np.arange(-width - 10, width + 10, 0.001)
    covered = (
        load * (np.clip(starts + strip - at, -width / 2, width / 2) - np.clip(starts - at, -width / 2, width / 2))
        for at, load in wheels
    )
    return sum(covered).max() / width / strip


@pytest.mark.parametrize(("soil", "slab"), ROOFS)
@pytest.mark.parametrize(("lanes", "lane_width"), [(2, 2.7), (2, 3), (3, 3)])
def test_adjacent_lanes_against_every_order_of_lanes_and_position_of_the_strip(soil, slab, lanes, lane_width):
    side = spread(0.4, soil, slab)
    per_axle = max(
        worst_strip([(lane * lane_width + half, load) for lane, load in enumerate(order) for half in (-1, 1)], side)
        for order in permutations((150, 100, 50)[:lanes])
    )
    merged = side > 2
    pressure = 2 * per_axle / (side + 1.2) if merged else per_axle / side
    alone = 600 / (3 * (side + 1.2)) if merged else 150 / side**2
    sheet = road.tandem_across(soil, slab, lanes, lane_width)
    assert (sheet["lanes_pressure"], sheet["pressure"]) == approx((pressure, max(pressure, alone)), rel=1e-3)
    assert road.tandem_across(soil, slab, 1)["pressure"] == approx(alone)


@pytest.mark.parametrize(("soil", "slab"), ROOFS)
def test_single_axle_and_tandem_along_the_box_against_every_position_of_the_strip(soil, slab):
    single = worst_strip([(0, 200), (2, 200)], spread(0.6, soil, slab)) / spread(0.35, soil, slab)
    along = worst_strip([(0, 150), (1.2, 150)], spread(0.4, soil, slab)) / spread(0.4, soil, slab)
    assert road.single_axle_across(soil, slab)["pressure"] == approx(single, rel=1e-3)
    assert road.tandem_along(soil, slab)["pressure"] == approx(along, rel=1e-3)


def test_braking_250():
    scheme = road.scheme_one()
    force = road.BRAKING_FORCE(**scheme.values, length=250)
    assert (force, force / scheme["lane"]) == approx((900, 300), rel=1e-3)
