import numpy as np
import pytest
from pytest import approx

from reportgen.codes.concrete.bending import SLENDERNESS_RULES, moment_resistance
from reportgen.sections.geometry import layered_rectangle
from tests.support.concrete import materials


def resistance(axial, moment, depth=0.45, concrete="C30/37", area=1500e-6):
    section = layered_rectangle(0.3, 0.5, [depth], [area])
    return moment_resistance(section, materials(concrete), np.array(axial, float), np.array(moment, float))


@pytest.mark.parametrize(("depth", "sense"), [(0.45, 1), (0.05, -1)])
def test_both_bounds_of_an_unsymmetric_domain_are_checked(depth, sense):
    """With bars on one side, a pull of 500 kN is resisted only together with 96.4 to 138.4 kNm."""
    found = resistance(500, sense * np.array([-120, -1, 0, 96.3, 96.5, 138, 200]), depth)
    assert found == approx(sense * np.array([np.nan] * 4 + [138.4] * 3), abs=0.05, nan_ok=True)


def test_near_the_squash_load_a_centred_push_needs_a_moment_too():
    assert np.isnan(resistance(-3000, [0, 50])).all()
    assert resistance(-3000, -120) < -120


@pytest.mark.parametrize("axial", [600, -3200, np.nan])
def test_an_axial_force_out_of_range_leaves_no_resistance(axial):
    assert np.isnan(resistance(axial, [-100, 0, 100])).all()


@pytest.mark.parametrize(
    ("concrete", "fcd", "peak", "ultimate", "exponent"),
    [("C50/60", 28.333, 2, 3.5, 2), ("C55/67", 31.167, 2.199, 3.125, 1.751), ("C90/105", 51, 2.6, 2.6, 1.4)],
)
def test_the_stress_block_changes_law_above_c50(concrete, fcd, peak, ultimate, exponent):
    fibres = (np.arange(4000) + 0.5) / 4000  # from the neutral axis to the face
    stress = 1 - (1 - np.minimum(fibres * ultimate / peak, 1)) ** exponent
    pull = 3000e-6 * 450e3 / 1.15
    compressed = pull / (0.3 * fcd * 1e3 * stress.mean())
    lever = 0.45 - compressed * (1 - np.average(fibres, weights=stress))
    assert resistance(0, 1, concrete=concrete, area=3000e-6) == approx(pull * lever, rel=1e-4)


def test_slenderness_limit():
    sheet = materials(b=1, h=0.3, l0=6, n=[-0.25 * 0.3 * 17_000, 100])
    sheet.run(*SLENDERNESS_RULES)
    assert sheet["slenderness"] == approx(6 / (0.3 / 12**0.5))
    assert sheet["limit"][0] == approx(50)
    assert 500 < sheet["limit"][1] < np.inf
