import numpy as np
import pytest
from pytest import approx

from reportgen.calc.sheet import Sheet
from reportgen.codes.geotechnics import seismic_pressure as quake
from reportgen.codes.geotechnics.earth_pressure import Backfill


def passive_coefficient(phi, theta):
    return Sheet(phi=phi, theta=theta).run(quake.PASSIVE_WEDGE)


@pytest.mark.parametrize("friction", [10, 30, 50])
def test_stronger_shaking_never_raises_the_passive_coefficient(friction):
    phi = np.radians(friction)
    coefficients = passive_coefficient(phi, np.radians(np.arange(friction)))
    assert coefficients[0] == approx(np.tan(np.pi / 4 + phi / 2) ** 2)
    assert np.all(np.diff(coefficients) <= 0)


@pytest.mark.parametrize(("friction", "kh"), [(30, 0.1), (35, 0.3), (45, 0.6)])
def test_the_passive_coefficient_is_the_least_among_trial_wedges(friction, kh):
    phi = np.radians(friction)
    slip = np.linspace(1e-3, np.pi / 2 - phi - 1e-3, 20_000)
    trials = (np.tan(slip + phi) - kh) / np.tan(slip)
    assert passive_coefficient(phi, np.arctan(kh)) == approx(trials.min(), rel=1e-6)


@pytest.mark.parametrize(
    ("angles", "kh", "kv", "height", "expected"),
    [
        pytest.param((32, 21, 10), 0.15, -0.075, 6, (9.211, 0.47016, 148.74), id="mo_dry_2"),
        pytest.param((30, 0, 22), 0.2, 0, 5, (11.31, 0.93321, 221.64), id="mo_dry_4"),
    ],
)
def test_reference_wedges_with_wall_friction_and_sloping_ground(angles, kh, kv, height, expected):
    friction, wall_friction, slope = np.radians(angles)
    soil = Backfill(19, 19, friction)
    wedge = quake.active_wedge(soil, kh, kv, False, wall_friction, slope)
    total = quake.okabe_thrust(soil, kh, kv, height, wedge.number("k_ae"), None)
    assert (np.degrees(wedge["theta"]), wedge["k_ae"], total["thrust"]) == approx(expected, rel=1e-3)


@pytest.mark.parametrize("kv", [-0.1, 0, 0.1])
@pytest.mark.parametrize(("water", "pervious"), [(None, True), (0, True), (0, False)])
def test_in_uniform_soil_the_closed_form_is_the_greatest_trial_wedge(water, pervious, kv):
    soil = Backfill(18, 21, np.radians(34), water, pervious)
    dry, wet = (quake.active_wedge(soil, 0.2, kv, submerged).number("k_ae") for submerged in (False, True))
    total = quake.okabe_thrust(soil, 0.2, kv, 6, dry, None if water is None else wet)
    assert total["thrust"] == approx(quake.trial_wedge_thrust(soil, 0.2, kv, 6), rel=1e-5)


@pytest.mark.parametrize(
    ("water", "pervious", "weight"), [(None, False, 18), (0, True, 18), (0, False, 21), (4, False, 19), (6, False, 18)]
)
def test_water_adds_to_the_shaken_mass_only_in_impervious_soil(water, pervious, weight):
    soil = Backfill(18, 21, np.radians(34), water, pervious)
    assert quake.wood(soil, 0.2, 2, 5)["increment"] == approx(0.2 * weight * 3)
