"""The load cases of a culvert, against values worked out by hand."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from tests.support.culverts import computed, solved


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
    warnings = [str(warning) for warning in results.warnings if "not stable by itself" in str(warning)]
    assert len(warnings) == len(set(warnings)) == 3


def test_the_tandem_crosses_the_whole_roof_and_what_is_off_it_is_dropped():
    culvert = solved()
    pressure, side = culvert.results["tandem.pressure"], 0.4 + np.tan(np.radians(30)) + 0.9
    _, lift, turn = culvert.analysis.applied[culvert.rows("tandem_above")].T
    assert -lift.min() == approx(2 * pressure * side)
    assert 0 < -lift[0] < 0.1 * pressure
    assert lift == approx(lift[::-1])
    centres = turn / lift
    assert (centres[0], centres[-1]) == approx((-0.5, 12.5), abs=0.05)
    assert np.all((np.diff(centres) > 0) & (np.diff(centres) < 0.1))


@pytest.mark.parametrize("position", [0, 7, 40])
def test_the_tandem_behind_pushes_either_wall_as_boussinesq_gives(position):
    """Each axle is 100 kN/m on 0.40 m; the wall runs from 0.50 to 8.95 m below the road."""

    def line_load(x):
        return 2 / np.pi * 250 * x**2 * (1 / (x**2 + 0.5**2) - 1 / (x**2 + 8.95**2)) / 2

    distance = 8.95 * position / 40
    push = sum(quad(line_load, near, near + 0.4)[0] for near in (distance, distance + 1.2))
    culvert = solved()
    left, right = culvert.analysis.applied[culvert.rows("tandem_behind"), 0].reshape(2, 41)
    assert (left[position], -right[position]) == approx((push, push), rel=1e-3)


@pytest.mark.parametrize(
    ("setback", "lane_loads"), [(0, {150, 250, 300}), (5, {150, 250}), (5.6, {150, 250}), (9.5, {150})]
)
def test_the_tandems_inside_keep_their_whole_load_on_the_slab(setback, lane_loads):
    culvert = solved("sample", {"floor.left_setback": f"{setback} m"})
    side = 0.4 + 3 * np.tan(np.radians(30)) + 1  # wider than the axles are apart, so the strip takes both wheels
    lift = culvert.analysis.applied[culvert.rows("inner_tandem"), 1]
    assert set(np.round(-lift * side / 4, 6)) == lane_loads
    floor = np.array([0, -9 * (11 - setback), -9 * (11 - setback) * (6 + setback / 2)])
    assert culvert.analysis.applied[culvert.rows("floor_live")[0]] == approx(floor)


def test_only_pervious_soil_under_water_has_a_hydrodynamic_pressure():
    found = {name: "hydrodynamic_left" in solved(name).box.cases for name in ("sample", "deep_wet", "yielding")}
    assert found == {"sample": False, "deep_wet": True, "yielding": False}


def test_mononobe_okabe_pushes_more_when_the_earthquake_adds_weight():
    culvert = solved("yielding")
    pushes = culvert.analysis.applied[culvert.rows("seismic_soil_left"), 0]
    assert pushes == approx([culvert.results["okabe.down.resultant"], culvert.results["okabe.up.resultant"]])
    assert pushes[0] > pushes[1] > 0
    assert culvert.results["equilibrium.vertical_inertia.load_y"] < 0
