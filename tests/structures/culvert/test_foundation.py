"""The box as a foundation, against hand calculations from its inputs."""

import pytest
from pytest import approx

from tests.support.culverts import check, computed

# The bare box is 5 m by 4 m outside and weighs 200 kN/m, under 1 m of soil of 19 kN/m³.
FLOODED = {"soil.water_table": "0 m"}
CLAY = {"soil.foundation": "{unit_weight: 19 kN/m3, friction_angle: 25°, undrained_strength: 100 kPa}"}


@pytest.mark.parametrize(
    ("control", "uplift", "ballast"),
    [
        ("", 250, 200 + 95),
        ("{name: cover, scale: 0}", 250, 200 + 50),
        ("{name: self_weight, scale: 0.5}", 250, 100 + 95),
        ("{name: water, scale: 1.2}", 300, 200 + 45 + 60),
        ("{name: water, loads: [{member: bottom_slab, direction: up, force: 400 kN/m, at: 2 m}]}", 400, 200 + 45),
    ],
)
def test_flotation_follows_the_cases_as_they_are_solved(control, uplift, ballast):
    flotation = check(computed("bare", FLOODED | {"load_cases": f"[{control}]"}), "flotation")
    assert (flotation.demand, flotation.capacity) == approx((1.1 * uplift, 0.9 * ballast))


def test_the_total_load_on_clay_leaves_out_the_uplift_however_it_is_scaled():
    controls = {
        "load_cases": "[{name: water, scale: 2}]",
        "combinations.uls": "[{self_weight: 1, cover: 1, water: 1}]",
    }
    assert computed("bare", FLOODED | CLAY | controls)["bearing_undrained.uls.v"] == approx(200 + 45 + 2 * 50)
