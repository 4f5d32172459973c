"""The load cases of a culvert, against values worked out by hand."""

import pytest
from pytest import approx

from tests.support.culverts import computed


@pytest.mark.parametrize(("segment", "width"), [(2, 2), (3, 3), (20, 3)])
def test_braking_spreads_over_a_lane_but_not_across_a_joint(segment, width):
    results = computed("bare", {"geometry.segment_length": f"{segment} m"})
    assert results["equilibrium.braking.load_x"] == approx((360 + 2.7 * 5) / width)
