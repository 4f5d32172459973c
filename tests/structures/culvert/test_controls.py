"""The general means of control: each does what it says, and is declared."""

import pytest
from pytest import approx

from reportgen.structures.culvert.inputs.controls import CheckSettings
from tests.support.culverts import check, computed, solved


def test_the_name_of_an_added_case_does_not_make_it_the_twin_of_another():
    loads = "category: permanent, loads: [{member: top_slab, direction: down, pressure: 1 kPa}]"
    plain, lookalike = (
        solved("deep_wet", {"load_cases": f"[{{name: {name}, {loads}}}]"}) for name in ("ducts", "self_weight_dry")
    )
    assert lookalike.forces.sets["uls"] == approx(plain.forces.sets["uls"])


def test_imposed_strains_are_cut_like_any_other_load():
    def cut(limit):
        controls = f"[{{name: shrinkage, {limit}}}, {{name: temperature_gradient, {limit}}}]"
        return solved("bare", {"load_cases": controls})

    whole, left, right = solved("bare"), cut("end: 1.5 m"), cut("start: 1.5 m")
    assert left.effects("shrinkage") == approx(whole.effects("shrinkage") * 1.5 / 4.5, abs=1e-5)
    parts = left.effects("temperature_gradient") + right.effects("temperature_gradient")
    assert parts == approx(whole.effects("temperature_gradient"), abs=1e-5)


@pytest.mark.parametrize("name", ["sample", "shallow", "deep_wet", "bare"])
def test_a_project_that_controls_nothing_declares_nothing(name):
    assert computed(name, {"soil.passive_share": "0 %"}).declarations == []


DECLARED = [
    # Materials
    *("strength»: 35 MPa", "strength»: 3.1 MPa", "elasticity»: 34000 MPa", "concrete»: 1.4.", "strength»: 0.9."),
    *("strength»: 440 MPa", "steel»: 200000 MPa", "steel»: 1.1."),
    # Analysis, traffic and soil
    *("model»: 30000 MPa", "acceleration»: 0.8.", "braking»: 6 m", "pressure»: 600 kPa"),
    *("21, from 1 m to 11 m", "7, from 0 m to 6 m"),
    "50 % of its passive resistance",
    # Checks
    "on the ultimate moment",
    *("ratio»: 12.", "angle»: 2.", "strut»: 0.55.", "shear»: 70 mm", "significant»: 0.2.", "bars»: 55 mm"),
    *("frequent combination»: 0.5.", "lasting loads»: 0.3.", "lasting loads»: 300.", "traffic»: 600."),
    # Load cases, combinations and forces
    *("«soil cover» are multiplied by 1.2", "only from 0 m to 7.5 m", "bottom slab» are replaced"),
    *("«Canalizzazioni appese» is added", "«Barriere di sicurezza» is added"),
    *("«Folla sul marciapiede» is added", "«Deposito a tergo» is added"),
    *("group 1 × (0.6)", "top slab × (0.6 or -0.6)", "S11 for SLU-STR: N = -100 kN/m, V = 120 kN/m, M = -950 kNm/m"),
]


def test_each_control_is_declared_once_with_its_value():
    declarations = [str(declaration) for declaration in computed("controlled").declarations]
    assert {words: sum(words in text for text in declarations) for words in DECLARED} == dict.fromkeys(DECLARED, 1)
    assert len(declarations) == len(DECLARED)


def test_stated_values_reach_the_checks():
    culvert = solved("controlled")
    assert culvert.box.project.checks.model_fields_set == set(CheckSettings.model_fields)
    expected = {
        "concrete.fcd": 0.9 * 35 / 1.4,
        "concrete.fctd": 0.7 * 3.1 / 1.4,
        "steel.eps_yd": 2,
        "crack.frequent.S11.alpha_e": 200 / 34,
        "stress_limit.steel_rare": 352,
        "earthquake.kh": 0.8 * culvert.results["site.SLV.amax"],
        "equilibrium.braking.load_x": 395.1 / 6,
        "tandem.positions": 21,
        "tandem_behind.farthest": 6,
        "service.modular_ratio": 12,
        **{"shear.uls.S1.cot_theta": 2, "shear.uls.S1.nu": 0.55, "shear.uls.S1.d": 930, "shear.uls.S1.sigma_t": 0.31},
        **{"crack.frequent.S11.c": 55, "crack.frequent.S11.kt": 0.5, "crack.quasi_permanent.S11.kt": 0.3},
        **{"deflection.quasi_permanent.top_slab.limit": 11_000 / 300, "deflection.group1.top_slab.limit": 11_000 / 600},
    }
    assert {key: culvert.results.values[key].value for key in expected} == approx(expected)
    assert check(culvert.results, "soil_pressure.uls").capacity == 600
    assert culvert.box.modulus == 30e6


@pytest.mark.parametrize(
    ("case", "resultant"),
    [
        ("cover", (0, -1.2 * 130, -1.2 * 130 * 6)),
        ("floor_live", (0, -96, -96 * 6)),
        ("ducts", (0, -8, -8 * 3)),
        ("barriers", (0, -24, -24 * 6)),
        ("crowd", (0, -10, -10)),
        ("stockpile", (-37.5, 0, 15 * 3.75 + 22.5 * 5)),
    ],
)
def test_changed_and_added_cases_load_the_frame_as_written(case, resultant):
    culvert = solved("controlled")
    assert -culvert.analysis.reactions[culvert.rows(case)[0]] == approx(resultant, abs=1e-5)


def test_a_cut_drops_what_lies_outside_the_stretch():
    controlled, plain = (solved(name) for name in ("controlled", "sample"))
    cut, whole = (culvert.analysis.applied[culvert.rows("udl_behind"), 0] for culvert in (controlled, plain))
    assert cut == approx(whole * 7.5 / 8.45)


def test_imposed_forces_replace_those_of_one_section_and_one_envelope():
    imposed = "[{section: S3, envelope: uls, n: -50 kN/m, v: -80 kN/m, m: 2000 kNm/m}]"
    results, plain = computed("sample", {"design_forces": imposed}), computed()
    assert [check(results, f"{rule}.uls.S3").demand for rule in ("bending", "shear")] == [2000, 80]
    assert {failed.id for failed in results.failed} == {
        "bending.uls.S3",
        "bending.uls.bottom_slab",
        "shift.uls.bottom_slab",
    }
    for untouched in ("bending.uls.S2", "bending.seismic.S3", "crack.frequent.S3"):
        assert check(results, untouched).demand == approx(check(plain, untouched).demand)
    assert not any(key.startswith("composition.uls.") for key in results.values)


def test_a_change_reaches_the_twins_of_a_case_unless_they_have_their_own():
    controls = "[{name: seismic_soil_left, scale: 2}, {name: seismic_soil_left_sld, scale: 3}]"
    plain, changed = solved("deep_wet"), solved("deep_wet", {"load_cases": controls})
    for case, factor in (("seismic_soil_left_dry", 2), ("seismic_soil_left_sld", 3), ("seismic_soil_right", 1)):
        assert changed.effects(case) == approx(factor * plain.effects(case), abs=1e-6)


def test_the_moment_under_a_force_between_two_regular_nodes_is_not_cut_off():
    def greatest(element_length):
        force = "{member: top_slab, direction: down, force: 100 kN/m, at: 1.13 m}"
        overrides = {"load_cases": f"[{{name: own, category: permanent, loads: [{force}]}}]"}
        return computed("shallow", overrides | {"analysis.element_length": element_length})["forces.own.m_min"]

    assert greatest("10 cm") == approx(greatest("2 cm"), rel=0.002)
