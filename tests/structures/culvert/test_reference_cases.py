"""The single calculations of the reference underpass, each set up as a culvert project. Ids are the reference's."""

import numpy as np
import pytest
from pytest import approx

from reportgen.calc.checks import severity
from reportgen.codes.envelopes import extremes
from reportgen.codes.geotechnics.earth_pressure import thrust
from reportgen.structures.culvert.actions.permanent import member_weights
from reportgen.structures.culvert.loads import Y
from tests.support.culverts import check, computed, solved


def shown(results, *keys):
    """The values in the units that the report prints."""
    return [results.values[key].value for key in keys]


def wall(height, friction, dry, saturated=None, water=None, pervious=True, kh=0.12):
    """A box whose walls reach the surface, on rock so that kh is ag."""
    return {
        "decimal": "point",
        "geometry": f"{{soil_cover: 0 m, clear_height: {height - 1} m}}",
        "site": f"{{subsoil: A, hazard: {{SLV: {{ag: {kh} g}}, SLC: {{ag: 0.5 g}}}}}}",
        "soil.backfill": f"{{unit_weight: {dry} kN/m3, friction_angle: {friction}°, pervious: {pervious}}}",
        "soil.backfill.saturated_unit_weight": f"{saturated or dry} kN/m3",
        "soil.water_table": "null" if water is None else f"{water} m",
    }


def mononobe_okabe(overrides, kv=0):
    """The results, and the key of the wedge with that kv."""
    switches = {"soil.earth_pressure": "active", "actions.vertical_earthquake": str(bool(kv))}
    return computed("bare", overrides | switches), "okabe.up" if kv < 0 else "okabe.level"


def water_thrusts(results):
    hydrodynamic = results.values.get("hydrodynamic.resultant")
    return [results["earth.water_thrust"], hydrodynamic.amount if hydrodynamic else 0]


def test_earth_k_35():
    assert shown(computed(), "earth.k0", "earth.phi_m2") == approx([0.4264, 29.3], rel=2e-3)


def test_earth_k_30():
    results = computed("bare", {"soil.backfill.friction_angle": "30°"})
    assert shown(results, "earth.k0", "earth.ka", "earth.phi_m2") == approx([0.5, 0.33333, 24.791], rel=1e-3)


def test_earth_water_1_and_uplift_1():
    geometry = (
        "{clear_width: 6 m, clear_height: 5.2 m, walls: 1 m, top_slab: 65 cm, bottom_slab: 65 cm, soil_cover: 1.5 m}"
    )
    results = computed("bare", wall(6.5, 33, 19, 20, water=3.5) | {"geometry": geometry})
    expected = {
        "earth.top.p": 12.978,
        "earth.bottom.p": 50.773,
        "earth.top.u": 0,
        "earth.bottom.u": 45,
        "earth.thrust": 225.63,
        "earth.water_thrust": 101.25,
        "weights.structure": 520,
        "flotation.uplift": 396,
        "flotation.ballast": 673.2,
    }
    assert {key: results[key] for key in expected} == approx(expected, rel=1e-3)
    assert check(results, "flotation").utilisation == approx(0.58824, rel=1e-3)


def test_amax_sample():
    assert computed()["site.SLV.amax"] == approx(0.293, abs=0.001)


def test_wood_sample():
    assert computed()["wood.increment"] == approx(49.485, rel=1e-3)


def test_wood_impervious_1():
    results = computed("bare", wall(7, 30, 18, 20.5, water=2.5, pervious=False, kh=0.2))
    keys = "wood.gamma_mean", "wood.increment", "wood.resultant", "equilibrium.seismic_soil_left.load_x"
    assert shown(results, *keys) == approx([19.607, 27.45, 192.15, 192.15], rel=1e-3)


def test_mo_dry_1():
    results, key = mononobe_okabe(wall(8, 35, 20, kh=0.2))
    found = shown(results, f"{key}.above.theta", f"{key}.above.k_ae", f"{key}.thrust")
    assert found == approx([11.31, 0.39559, 253.17], rel=1e-3)


@pytest.mark.parametrize(
    ("overrides", "kv", "theta", "k_ae", "soil", "hydrostatic", "hydrodynamic", "total"),
    [
        (wall(7, 35, 17, 20.5, 0, False, 0.15), 0, 16.323, 0.47156, 121.31, 245, 0, 366.31),
        (wall(7, 35, 17, 20.5, 0, True, 0.15), 0, 13.65, 0.42886, 110.33, 245, 42.875, 398.2),
        (wall(6, 33, 16.5, 20, 0, False, 0.12), -0.06, 14.323, 0.47125, 79.735, 180, 0, 259.73),
    ],
    ids=["mo_submerged_1", "mo_submerged_2", "mo_submerged_3"],
)
def test_submerged_wedge(overrides, kv, theta, k_ae, soil, hydrostatic, hydrodynamic, total):
    results, key = mononobe_okabe(overrides, kv)
    found = [*shown(results, f"{key}.below.theta", f"{key}.below.k_ae", f"{key}.thrust"), *water_thrusts(results)]
    assert found == approx([theta, k_ae, soil, hydrostatic, hydrodynamic], rel=1e-3)
    assert results["earth.thrust"] + results[f"{key}.resultant"] + sum(found[-2:]) == approx(total, rel=1e-3)


@pytest.mark.parametrize(
    ("pervious", "expected"),
    [(False, [0.39524, 0.54671, 216.67, 214.81, 80, 0]), (True, [0.39524, 0.50325, 213.02, 212.04, 80, 16.8])],
    ids=["mo_partial_1", "mo_partial_2"],
)
def test_partly_submerged_wedge(pervious, expected):
    results, key = mononobe_okabe(wall(8, 34, 18, 20.5, 4, pervious, 0.18))
    soil = shown(results, *(f"{key}.{name}" for name in ("k_dry", "k_wet", "thrust", "trial")))
    assert [*soil, *water_thrusts(results)] == approx(expected, rel=1e-3)
    on_the_frame = results["equilibrium.earth_left.load_x"] + results["equilibrium.seismic_soil_left.load_x"]
    assert on_the_frame == approx(expected[2], rel=1e-3)


def test_hydrodynamic_1():
    culvert = solved("bare", wall(6, 30, 19, 20, water=1, kh=0.25))
    ((load,),) = culvert.box.cases["hydrodynamic_left"].variants
    below_water, pressures = (culvert.box.layout.height_at(1) - load.positions)[::-1], load.values[::-1]
    found = [np.interp(2, below_water, pressures), pressures[-1], *thrust(below_water, pressures)]
    assert found == approx([6.9175, 10.938, 36.458, 3], rel=1e-3)
    assert shown(culvert.results, "hydrodynamic.q", "hydrodynamic.resultant") == approx([10.938, 36.458], rel=1e-3)


def test_inertia_1():
    keys = "weights.structure", "earthquake.structure_inertia", "earthquake.cover_inertia", "equilibrium.inertia.load_x"
    assert shown(computed(), *keys) == approx([945, 276.71, 38.065, 276.71 + 38.065], rel=1e-3)


@pytest.mark.parametrize(
    ("cover", "slab", "expected"),
    [(0.3, 0.4, [1.1464, 114.13, 2.3464]), (2, 0.8, [3.5094, 42.468, 4.7094])],
    ids=["tandem_1", "tandem_2"],
)
def test_tandem_spread(cover, slab, expected):
    geometry = f"{{soil_cover: {cover} m, top_slab: {slab} m}}"
    culvert = solved("bare", {"geometry": geometry, "traffic.carriageway": "3 m"})
    positions = culvert.box.cases["tandem_above"].variants
    centred = positions[len(positions) // 2]
    loaded_length = np.ptp(np.concatenate([patch.positions for patch in centred]))
    assert [culvert.results["tandem.spread"], -centred[0].values[0], loaded_length] == approx(expected, rel=1e-3)


def test_braking_13():
    assert shown(computed(), "braking.force", "equilibrium.braking.load_x") == approx([395.1, 131.7], rel=1e-3)


def test_haunch_1_weight():
    geometry = "{clear_width: 10 m, top_slab: 70 cm, top_haunch: {thickness: 1.1 m, length: 1.5 m}}"
    layout = solved("bare", {"geometry": geometry}).box.layout
    weight = next(load for load in member_weights(layout, Y, 1) if load.member == "top_slab")
    assert weight.within(*layout["top_slab"].faces).resultant == approx(190, rel=5e-3)


def test_deflection_1_limit():
    limit = check(computed(), "deflection.quasi_permanent.top_slab").capacity
    assert (limit, severity(1.6122e-3, limit)) == approx((44e-3, 0.03664), rel=5e-3)


@pytest.mark.parametrize(
    ("variant", "fctm", "section", "envelope", "axial", "moment", "expected", "tolerance"),
    [
        ("submitted", 2.9, "S11", "frequent", -58, -487, {"w": 0.26}, {"abs": 0.005}),
        ("submitted", 2.9, "S2", "frequent", -128, -334, {"w": 0.14}, {"abs": 0.005}),
        (
            *("no_added_actions", 3.02, "S11", "quasi_permanent", -60, -500),
            {"x": 209.02, "sigma_s": 234.21, "h_eff": 157.5, "rho_eff": 0.016855}
            | {"s_max": 432.24, "eps_sm": 0.73778, "w": 0.3189},
            {"rel": 0.005},
        ),
        (
            *("no_added_actions", 3.02, "S1", "frequent", -200, 900),
            {"x": 313.64, "sigma_s": 185.2, "h_eff": 172.5, "rho_eff": 0.030779}
            | {"s_max": 334.01, "eps_sm": 0.5472, "w": 0.18277},
            {"rel": 0.005},
        ),
    ],
    ids=["crack_frequent_s11", "crack_frequent_s2", "crack_exact_s11", "crack_exact_s1"],
)
def test_crack_width(variant, fctm, section, envelope, axial, moment, expected, tolerance):
    forces = f"[{{section: {section}, envelope: {envelope}, n: {axial} kN/m, v: 0 kN/m, m: {moment} kNm/m}}]"
    results = computed(variant, {"design_forces": forces, "materials.overrides.fctm": f"{fctm} MPa"})
    found = {name: results.values[f"crack.{envelope}.{section}.{name}"].value for name in expected}
    assert found == approx(expected, **tolerance)


def test_crack_limit_xf2():
    results = computed()
    assert results.facts["environments"]["walls"].id == "aggressive"
    limits = shown(results, "crack.frequent.S7.w_limit", "crack.quasi_permanent.S7.w_limit")
    assert limits == approx([0.3, 0.2], abs=0.001)


@pytest.mark.parametrize(
    ("envelope", "expected"),
    [
        ("uls", [1049.5, -139.08]),
        ("rare", [793.5, -60.5]),
        ("frequent", [533.5, 199.5]),
        ("quasi_permanent", [438, 249]),
    ],
)
def test_envelope_1(envelope, expected):
    culvert = solved("no_added_actions")
    moments = {
        **{"self_weight.0": 240, "fill.0": -15, "cover.0": 36, "earth_left.0": 320, "earth_right.0": -220},
        **{"tandem_above.0": 90, "tandem_behind.0": -50, "udl_above.0": 70, "udl_above.1": -30, "braking.0": 260},
    }
    effects = np.array([[moments.get(name, 0.0)] for name in culvert.analysis.names])
    assert np.ravel(extremes(culvert.analysis.names, effects, culvert.forces.trees[envelope])) == approx(
        expected, rel=1e-3
    )
