"""The checks of the members: the right bars, at every point, under the worst forces."""

import numpy as np
import pytest
from pytest import approx

from reportgen.codes.concrete.bending import moment_resistance
from reportgen.codes.envelopes import Envelopes
from reportgen.sections.geometry import layered_rectangle
from reportgen.structures.culvert.names import SECTIONS
from tests.support.culverts import check, computed, solved

LINKS = "{legs: Ø12/20, spacing: 20 cm}"
# With links throughout, the bare culvert passes.
LINKED = {f"reinforcement.{part}.links": LINKS for part in ("bottom_slab", "top_slab", "walls")}


def failures(results):
    return {failed.id for failed in results.failed}


@pytest.mark.parametrize("name", ["sample", "shallow", "deep_wet", "yielding", "controlled"])
def test_sound_designs_pass(name):
    lifting = ["uplift"] if name in ("shallow", "deep_wet") else []
    assert (failures(computed(name)), [required.id for required in computed(name).not_made]) == (set(), lifting)


def test_too_few_bars_fail_their_own_member_alone():
    results = computed("under_reinforced")
    assert {"bending.uls.S11", "shear.uls.top_slab", "stress_steel.rare.S11", "crack.frequent.S11"} <= failures(results)
    assert {key.rpartition(".")[2] for key in failures(results)} == {"top_slab", "S9", "S10", "S11", "S12", "S13"}


def test_a_stretched_slab_with_no_links_has_no_shear_resistance():
    results = computed("bare")
    assert -results["shear.uls.S9.sigma_cp"] > results["shear.uls.S9.sigma_t"]
    assert check(results, "shear.uls.S9").utilisation is None
    assert not results.passed
    assert computed("bare", LINKED).passed


def test_a_peak_between_named_sections_fails_the_member():
    load = "{member: left_wall, direction: right, pressure: 3000 kPa, start: 0.9 m, end: 1.1 m}"
    case = f"[{{name: strut, category: permanent, loads: [{load}]}}]"
    results = computed("bare", {"reinforcement.walls.inner": "Ø20/20", "load_cases": case})
    assert {key for key in failures(results) if key.startswith("bending.uls.")} == {"bending.uls.left_wall"}
    assert 0.9 <= results["bending.uls.left_wall.position"] <= 1.1


def test_links_that_stop_too_soon_fail_the_member_where_they_stop():
    results = computed("sample", {"reinforcement.top_slab.ends.1.length": "2.25 m"})
    assert {key for key in failures(results) if key.startswith("shear.")} == {"shear.uls.top_slab"}
    assert results["shear.uls.top_slab.position"] == approx(0.5 + 2.25)


def test_bars_that_stop_too_soon_fail_under_the_shifted_diagram_first():
    results = computed("sample", {"reinforcement.bottom_slab.ends.0.length": "1.4 m"})
    assert {key for key in failures(results) if key.startswith(("bending.", "shift."))} == {"shift.seismic.bottom_slab"}
    key = "shift.seismic.bottom_slab"
    assert results.facts[f"{key}.face"] == "outer"
    assert abs(results[f"{key}.position"] - results[f"{key}.source"]) == approx(results[f"{key}.shift"], abs=0.05)


@pytest.mark.parametrize(
    ("section", "moment", "bars"),
    [("S3", 50, "outer"), ("S3", -50, "inner"), ("S11", 50, "outer"), ("S7", 50, "inner"), ("S15", -50, "outer")],
)
def test_the_sign_of_the_moment_picks_the_stretched_bars(section, moment, bars):
    forces = [
        f"{{section: {section}, envelope: {envelope}, n: 0 kN/m, v: 10 kN/m, m: {moment} kNm/m}}"
        for envelope in ("uls", "rare", "frequent")
    ]
    unlike = "{inner: 5Ø16, outer: 5Ø24, inner_distance: 40 mm, outer_distance: 60 mm}"
    overrides = {f"reinforcement.{part}": unlike for part in ("bottom_slab", "top_slab", "walls")}
    results = computed("bare", overrides | {"design_forces": f"[{', '.join(forces)}]"})
    area, depth, cover = {"inner": (1005.3e-6, 0.46, 0.032), "outer": (2261.9e-6, 0.44, 0.048)}[bars]
    exact = [
        results[key] for key in (f"shear.uls.{section}.a_s", f"shear.uls.{section}.d", f"crack.frequent.{section}.c")
    ]
    assert exact == approx([area, depth, cover], rel=1e-4)
    # A lever arm of 0.95 d is rough, but the other layer would be wrong by a factor of two.
    assert check(results, f"bending.uls.{section}").capacity == approx(0.95 * depth * area * 391e3, rel=0.1)
    assert check(results, f"stress_steel.rare.{section}").demand == approx(50 / (0.95 * depth * area), rel=0.1)
    assert results.facts[f"crack.frequent.{section}.face"] == bars


def test_zones_haunches_and_second_layers_shape_the_sections():
    results = computed("yielding")
    counts = {section: results[f"section.{section}.outer1.count"] for section in ("S1", "S2", "S6", "S7", "S8")}
    assert counts == approx({"S1": 10, "S2": 5, "S6": 10, "S7": 5, "S8": 10})
    assert [section for section in SECTIONS if f"section.{section}.outer2.a_s" in results.values] == ["S6", "S16"]
    # 40 mm of cover, a link of 16 mm, then bars of 26 mm and, a diameter clear of them, of 20 mm.
    assert [results[f"section.S6.outer{layer}.distance"] for layer in (1, 2)] == approx([0.069, 0.069 + 0.049])
    haunched = computed("deep_wet")
    assert [haunched[f"section.S{number}.h"] for number in (1, 2, 3, 9, 10)] == approx([1, 0.8, 0.8, 0.95, 0.7])
    assert [haunched[f"section.S{number}.position"] for number in (2, 10)] == approx([1.2, 5.4])


@pytest.mark.parametrize(
    ("key", "value", "rule"),
    [
        ("inner", "Ø8/20", "steel_least"),
        ("inner", "Ø40/6", "steel_most"),
        ("inner", "Ø32/26", "bar_spacing"),
        ("inner", "Ø16/3,5", "bar_gap"),
        ("links", "{legs: Ø16/20, spacing: 34 cm}", "link_spacing"),
        ("links", "{legs: Ø20/70, spacing: 20 cm}", "link_legs"),
        ("links", "{legs: Ø8/20, spacing: 20 cm}", "link_area"),
        ("distribution", "Ø12/20", "distribution"),
        ("cover", "29 mm", "concrete_cover"),
        ("outer_distance", "51 mm", "concrete_cover"),
    ],
)
def test_each_detailing_rule_fails_just_past_its_limit(key, value, rule):
    assert f"{rule}.top_slab" in failures(computed("bare", LINKED | {f"reinforcement.top_slab.{key}": value}))


def test_a_slender_wall_fails():
    results = computed("bare", {"geometry": "{clear_height: 12 m, walls: 25 cm}"})
    assert {"slenderness.left_wall", "slenderness.right_wall"} <= failures(results)


@pytest.mark.parametrize("name", ["sample", "shallow", "deep_wet"])
def test_the_force_sets_find_the_worst_bending_to_a_printed_digit(name):
    """Against the extreme outcomes in 180 directions of the N-M plane, on sections rebuilt from the printed bars."""
    culvert = solved(name)
    results, angles = culvert.results, np.radians(np.arange(0, 360, 2))
    for section in SECTIONS:
        key, height = f"section.{section}", results[f"section.{section}.h"]
        near, far = ("outer", "inner") if section in ("S6", "S7", "S8", "S14", "S15", "S16") else ("inner", "outer")
        depths = [results[f"{key}.{near}1.distance"], height - results[f"{key}.{far}1.distance"]]
        shape = layered_rectangle(1, height, depths, [results[f"{key}.{side}1.a_s"] for side in (near, far)])
        targets = np.column_stack([height * np.cos(angles), 0 * angles, np.sin(angles)])[:, np.newaxis]
        search = Envelopes(culvert.analysis.names, culvert.analysis.forces[:, [culvert.station(section)]], targets)
        axial, _, moment = search.worst(culvert.forces.trees["uls"])[:, 0].T
        worst = np.max(moment / moment_resistance(shape, culvert.box.materials, axial, moment))
        assert check(results, f"bending.uls.{section}").utilisation == approx(worst, abs=0.01), section


def test_the_hand_formulas_agree_with_the_model():
    """Those of statics are exact; the others rest on a lever arm of 0.9 d, or ignore the rigid corners."""
    results = computed()
    differences = {name: abs(results[f"hand.{name}.difference"]) for name in results.facts["hand_checks"]}
    assert {name for name in differences if differences[name] < 1e-6} == {"shear", "moment", "pressure", "thrust"}
    assert max(differences.values()) < 0.15


def test_the_earthquake_is_resisted_at_first_yield():
    lighter = {"reinforcement.bottom_slab.outer": "Ø22/18"}
    elastic, ultimate = (
        computed("sample", lighter),
        computed("sample", lighter | {"checks.seismic_resistance": "ultimate"}),
    )
    assert (
        check(ultimate, "shift.seismic.bottom_slab").severity < 1 < check(elastic, "shift.seismic.bottom_slab").severity
    )
    assert elastic["bending.uls.S1.m_rd"] == ultimate["bending.uls.S1.m_rd"]


def test_the_raft_needs_a_thousandth_of_its_section_both_ways():
    results = computed("sample", {"geometry.bottom_slab": "120 cm", "reinforcement.bottom_slab.distribution": "Ø12/10"})
    for name in ("distribution.bottom_slab", "raft_steel.bottom_slab"):
        assert check(results, name).demand == pytest.approx(1200e-6)
    assert [failed.id for failed in results.failed] == ["distribution.bottom_slab"]


@pytest.mark.parametrize(("length", "bars"), [("0.8 m", 5), ("1.1 m", 10)])
def test_bars_that_stop_within_an_effective_depth_add_nothing_to_shear(length, bars):
    results = computed("sample", {"reinforcement.top_slab.ends.0.length": length})
    assert results["shear.uls.S9.a_s"] == pytest.approx(bars * 530.9e-6, rel=1e-3)


def test_punching_of_a_thin_slab():
    results = computed("shallow")
    depth = 1000 * results["punching.uls.top_slab.d"]
    punching = check(results, "punching.uls.top_slab")
    assert punching.demand / 1000 == pytest.approx(1.35 * 200e3 / ((1900 + 12.5664 * depth) * depth), rel=1e-4)
    assert punching.capacity / 1000 == pytest.approx(0.035 * min(1 + (200 / depth) ** 0.5, 2) ** 1.5 * 35**0.5)


@pytest.mark.parametrize("variant", ["sample", "deep_wet", "yielding"])
def test_a_composition_adds_up_to_its_check(variant):
    results = computed(variant)
    checks = {key.split(".cases.")[0] for key in results.values if ".cases." in key}
    assert len(checks) == 6
    for name in checks:
        for force in "nm" if name.startswith(("bending", "shear")) else "vhm":
            keys = [key for key in results.values if key.startswith(f"{name}.cases.") and key.endswith(f".{force}")]
            assert sum(results[key] for key in keys) == pytest.approx(results[f"{name}.{force}"])


def test_failures_with_a_hidden_cause_get_a_hint():
    assert computed().hints == []
    assert "add links" in str(computed("bare").hints[0])
    assert "passive_share" in str(computed("sample", {"soil.passive_share": "0 %"}).hints[0])
