"""The box as a foundation, against hand calculations from its inputs."""

import math

import numpy as np
import pytest
from pytest import approx

from reportgen.calc.sheet import Sheet
from reportgen.codes.envelopes import Envelopes
from reportgen.codes.geotechnics import foundations as base
from tests.support.culverts import check, computed, solved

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


SAND = {"soil.foundation": "{unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30°}"}
# The integral of the vertical stress over the wall, from 1 to 5 m deep, and its height above the base.
STRESS_AREA, LEVER = 19 * (25 - 1) / 2, 5 - (125 - 1) / 3 / 12
SINE = math.sin(math.radians(32))


@pytest.mark.parametrize(("passive_share", "sense"), [(0, 1), (10, -1), (50, 1)])
def test_bearing_and_sliding_under_one_combination(passive_share, sense):
    overrides = {
        "soil.passive_share": f"{passive_share} %",
        "geometry.segment_length": "8 m",
        "combinations.uls": f"[{{self_weight: 1, cover: 1, braking: {sense}}}]",
    }
    results = computed("bare", SAND | overrides)
    vertical, push = 295, (360 + 2.7 * 5) / 8  # the whole segment shares the braking, 3.75 m above the base
    side = passive_share / 100 * ((1 + SINE) / (1 - SINE) - (1 - SINE)) * STRESS_AREA / 1.4
    reaction = min(side, push)
    width = 5 - 2 * (push * 3.75 - reaction * LEVER) / vertical
    aspect, leaning = width / 8, 1 - (push - reaction) / vertical
    exponent = (2 + aspect) / (1 + aspect)
    pressure = 95 * 18.401 * (1 + aspect / 2) * leaning**exponent
    pressure += 0.5 * 18 * width * 20.093 * (1 - 0.3 * aspect) * leaning ** (exponent + 1)
    bearing, sliding = check(results, "bearing_drained.uls"), check(results, "sliding_drained.uls")
    assert (bearing.demand, bearing.capacity) == approx((vertical, pressure * width / 2.3), rel=1e-4)
    assert (sliding.demand, sliding.capacity) == approx((push, vertical * math.tan(math.radians(30)) / 1.1 + side))


@pytest.mark.parametrize(("water", "weight"), [("null", 18), ("10 m", 18), ("9.9 m", 10), ("3 m", 10)])
def test_water_within_one_width_of_the_base_buoys_the_soil_under_it(water, weight):
    assert computed("bare", SAND | {"soil.water_table": water})["foundation.gamma"] == weight


@pytest.mark.parametrize("name", ["sample", "shallow", "deep_wet"])
def test_no_outcome_in_any_direction_is_worse_for_the_base_than_the_one_found(name):
    culvert = solved(name)
    results, size = culvert.results, culvert.box.layout.size
    shares = np.concatenate(
        [
            [results[f"foundation.vehicles.{case.name}.share"] if case.vehicle else 1] * len(case.variants)
            for case in culvert.box.cases.values()
        ]
    )
    push, lift, turn = (culvert.analysis.applied * shares[:, np.newaxis]).T
    actions = np.column_stack([-lift, push, -turn + push * size["bottom_slab"] / 2 + lift * size["span"] / 2])
    floor = culvert.box.project.floor
    fill_inertia = results["earthquake.kh"] * floor.fill_unit_weight * floor.fill_depth * size["clear_width"]
    lever = size["bottom_slab"] + floor.fill_depth / 2
    actions[culvert.analysis.row("inertia")] += fill_inertia * np.array([0, 1, lever])
    directions = np.random.default_rng(0).normal(size=(2000, 1, 3)) * (1, 1, 0.5)
    search = Envelopes(culvert.analysis.names, actions[:, np.newaxis], directions)
    ground = {key.split(".")[1]: results[key] for key in results.values if key.startswith("foundation.")}
    for envelope in ("uls", "seismic"):
        side = results.values.get(f"foundation.{envelope}.side")
        v, h, m = search.worst(culvert.forces.trees[envelope])[:, 0].T
        sheet = Sheet(
            **ground,
            width=size["width"],
            length=size["length"],
            side=side.amount if side else 0,
            v=v,
            h=h,
            m=m,
        )
        bearing = v / sheet.run(*base.effective_base(bool(side)), *base.DRAINED_BEARING)
        sliding = np.abs(h) / base.sliding(True, bool(side))(**sheet.values)
        found = [check(results, f"{rule}_drained.{envelope}").severity for rule in ("bearing", "sliding")]
        assert found == approx([bearing.max(), sliding.max()], abs=0.005)


def test_a_backfill_shaken_beyond_its_friction_angle_resists_nothing():
    shaken = FLOODED | SAND | {"site": "{subsoil: A, hazard: {SLV: {ag: 0.4 g}, SLC: {ag: 0.5 g}}}"}
    relied, alone = (computed("bare", shaken | {"soil.passive_share": share}) for share in ("50 %", "0 %"))
    assert relied["foundation.seismic.theta"] > math.radians(32)
    assert check(relied, "sliding_drained.seismic") == check(alone, "sliding_drained.seismic")
    assert check(relied, "sliding_drained.uls").capacity > check(alone, "sliding_drained.uls").capacity
    assert any("no passive resistance" in str(warning) for warning in relied.warnings)


def test_a_floating_box_fails_and_has_no_bearing_resistance():
    light = {"geometry": "{clear_width: 8 m, clear_height: 6 m, soil_cover: 0 m}"}
    results = computed("bare", FLOODED | CLAY | light)
    assert check(results, "flotation").utilisation == approx(1.1 * 70 * 9 / (0.9 * 25 * (9 * 7 - 8 * 6)))
    assert check(results, "bearing_drained.uls").utilisation is None


def test_springs_that_pull_are_warned_of():
    """The reference finds one edge of the bottom slab lifted by 0.2 mm, in the seismic envelope alone."""
    results = computed("no_added_actions")
    (warning,) = (str(warning) for warning in results.warnings if "springs pull" in str(warning))
    assert "SLV" in warning
    assert results["contact.seismic.least"] / 36_000 == approx(-0.2e-3, abs=0.05e-3)
