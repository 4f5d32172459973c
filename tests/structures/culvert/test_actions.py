"""The load cases of a culvert, against values worked out by hand."""

import pytest
from pytest import approx

from tests.support.culverts import computed


@pytest.mark.parametrize(("segment", "width"), [(2, 2), (3, 3), (20, 3)])
def test_braking_spreads_over_a_lane_but_not_across_a_joint(segment, width):
    results = computed("bare", {"geometry.segment_length": f"{segment} m"})
    assert results["equilibrium.braking.load_x"] == approx((360 + 2.7 * 5) / width)


@pytest.mark.parametrize(("carriageway", "wheels_apart"), [(5.4, 0.7), (5.8, 0.9), (6, 1), (8, 1)])
def test_two_narrow_lanes_bring_their_tandems_closer(carriageway, wheels_apart):
    overrides = {"traffic.carriageway": f"{carriageway} m", "geometry.soil_cover": "0 m", "geometry.top_slab": "1.2 m"}
    # Prints 1.6 m square: the strip lies wholly under a wheel of lane 1, and takes what overlaps it from lane 2.
    expected = (150 + 100 * (1.6 - wheels_apart)) / 1.6**2
    assert computed("bare", overrides)["tandem.pressure"] == approx(expected)


def test_an_unstable_backfill_is_warned_of_once_for_each_angle():
    results = computed("deep_wet", {"soil.earth_pressure": "active", "soil.backfill.friction_angle": "15°"})
    warnings = [str(warning) for warning in results.warnings if "seismic angle" in str(warning)]
    assert len(warnings) == len(set(warnings)) == 3
