"""Valid but unusual projects: each gives results, or a located objection, and never a crash."""

import json
import math

import numpy as np
import pytest

from reportgen import InputError
from reportgen.calc.expression import number_tex
from reportgen.structures.culvert.inputs.actions import Actions
from tests.support.calculator import reproduces
from tests.support.culverts import check, computed

pytestmark = pytest.mark.filterwarnings("error")

SOFTEST = "{vertical: 500 kN/m3, horizontal: 500 kN/m3}"


def test_imposed_strains_on_a_small_box_with_soft_springs():
    geometry = "{clear_width: 1 m, clear_height: 2 m, top_slab: 20 cm, bottom_slab: 20 cm, walls: 20 cm}"
    results = computed("bare", {"geometry": geometry, "soil.winkler.vertical": "500 kN/m3"})
    assert check(results, "equilibrium").severity < 1


def test_a_tower_on_the_softest_springs_is_refused():
    geometry = "{clear_width: 0.5 m, clear_height: 12 m, top_slab: 4 m, bottom_slab: 35 cm, walls: 1.5 m}"
    with pytest.raises(InputError) as raised:
        computed("bare", {"geometry": geometry, "soil.winkler": SOFTEST})
    assert [problem.key for problem in raised.value.problems] == ["soil.winkler"]


CONTROLS = [
    {},
    {"load_cases": "[]", "design_forces": "[]", "combinations": "{}"},
    {"load_cases": "[{name: self_weight, scale: 0}, {name: tandem_above, scale: 0}]"},
    {"load_cases": "[{name: cover, loads: []}, {name: braking, loads: []}, {name: seismic_soil_left, loads: []}]"},
    {"load_cases": "[{name: udl_above, start: 49 m}, {name: earth_left, scale: -3}]"},
    {"load_cases": "[{name: up, category: permanent, loads: [{member: top_slab, direction: up, pressure: 5 MPa}]}]"},
    {"combinations": "{uls: [{cover: 0}], seismic: [{cover: 0}], rare: [{cover: 0}], frequent: [{group2a: -1}]}"},
    {"design_forces": "[{section: S11, envelope: rare, n: 90000 kN/m, v: 0 kN/m, m: 0 kNm/m}]"},
    {"traffic.above": "{first: 50 m, last: 50 m, count: 2}", "traffic.behind": "{first: 0 m, last: 0 m, count: 2}"},
]


def odd_project(seed):
    """Every input at an end of its range or on a boundary of the calculation."""
    rng = np.random.default_rng(seed)

    def one(*options):
        return options[rng.integers(len(options))]

    width, height, cover = one(0.5, 2.5, 5.4, 12), one(0.5, 1.5, 6), one(0, 0.05, 3, 30)
    top, bottom, walls = (one(0.25, 0.4, 1.5) for _ in range(3))
    levels = np.cumsum([0, cover, top, height / 2, height / 2, bottom]).round(6)
    weight = one(3, 11, 19, 30)
    overrides = {
        "decimal": "point",
        "geometry": f"{{clear_width: {width} m, clear_height: {height} m, soil_cover: {cover} m, top_slab: {top} m,"
        f" bottom_slab: {bottom} m, walls: {walls} m, length: {one(1, 12, 900)} m}}",
        "geometry.top_haunch": one(
            "null", f"{{thickness: {top + 0.2:.2f} m, length: {one(0.05, 0.44 * width):.2f} m}}"
        ),
        "soil.water_table": one("null", *(f"{level} m" for level in levels)),
        "soil.backfill": f"{{unit_weight: {weight} kN/m3, saturated_unit_weight: {max(weight, one(11, 21))} kN/m3,"
        f" friction_angle: {one(10, 30, 50)}°, pervious: {one(True, False)}}}",
        "soil.foundation": f"{{unit_weight: 11 kN/m3, friction_angle: {one(10, 50)}°, cohesion: {one(0, 900)} kPa,"
        f" undrained_strength: {one('null', '1 kPa', '200 kPa')}}}",
        "soil.winkler": f"{{vertical: {one(2000, 10**7)} kN/m3, horizontal: {one(500, 10**7)} kN/m3}}",
        "soil.earth_pressure": one("active", "at_rest"),
        "soil.passive_share": one("0 %", "50 %"),
        "soil.imbalance": one("0 %", "100 %"),
        "site": f"{{subsoil: {one(*'ACE')}, hazard: {{SLV: {{ag: {one(0.05, 0.6)} g}}, SLC: {{ag: 1 g}}}}}}",
        "materials": f"{{concrete: {one('C16/20', 'C50/60', 'C90/105')}, steel: {one('B450A', 'B450C')}}}",
        "floor": f"{{road: {one(True, False)}, fill_depth: {one(0, 0.45)} m, left_setback: {one(0, 0.49)} m}}",
        "traffic.carriageway": one("3 m", "5.4 m", "100 m"),
        "analysis.element_length": "0.25 m",
        **{f"actions.{name}": one("true", "true", "false") for name in Actions.model_fields},
    }
    for part in ("bottom_slab", "top_slab", "walls"):
        inner, outer, extra = (one("1Ø6", "Ø12/15", "Ø20/5") for _ in range(3))
        zone = f"length: {one(0.001, 0.3, 30)} m, at: {one('both', 'start', 'end')}, outer_second: {extra}"
        links = f"links: {{legs: Ø8/20, spacing: {one(3, 200)} cm}}"
        ends = one("", f"{{{zone}}}", f"{{{zone}, {links}}}")
        overrides[f"reinforcement.{part}"] = f"{{inner: {inner}, outer: {outer}, ends: [{ends}]}}"
    return overrides | CONTROLS[seed % len(CONTROLS)]


@pytest.mark.parametrize("seed", range(4 * len(CONTROLS)))
def test_odd_projects_give_strict_json_and_printable_steps(seed):
    results = computed("bare", odd_project(seed))
    data = json.loads(json.dumps(results.as_dict(), allow_nan=False))
    assert check(results, "equilibrium").severity < 1
    for entry in data["checks"]:
        if entry["status"] == "passed":
            assert entry["capacity"] > 0
            assert 0 <= entry["demand"] <= entry["capacity"] * (1 + 1e-11), entry["id"]
    # The sections' formulas repeat at every place, so a few places stand for the rest.
    for key, step in results.steps.items():
        if (".S" not in key or ".S11." in key) and all(map(math.isfinite, [step.value, *step.operands.values()])):
            value, decimals, unit = step.results()[0]
            assert reproduces(step.substituted(), number_tex(value, decimals, degrees=unit == "°").source), key
