from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from reportgen.sections.geometry import layered_rectangle
from reportgen.sections.service import cracked_state
from tests.support.sections import random_rectangles, random_section, strip

SYMMETRIC = layered_rectangle(0.3, 0.5, [0.05, 0.45], [1e-3, 1e-3])
ONE_SIDED = layered_rectangle(0.3, 0.5, [0.45], [1e-3])


@pytest.mark.parametrize(
    ("height", "areas", "axial", "moment", "depth_mm", "steel_mpa", "concrete_mpa"),
    [
        pytest.param(0.9, (2654.6, 2654.6), -64, -592, 208, 278.7, -6.2, id="stress_rare_s11"),
        pytest.param(1.0, (2654.6, 5309.3), -285, 780, 329, 151.5, -5.5, id="stress_rare_s1"),
        pytest.param(1.0, (2654.6, 2654.6), -459, -445, 319, 117.8, None, id="stress_rare_s7"),
        pytest.param(0.9, (2654.6, 5309.3), -138, 650, 288, 152.7, -5.4, id="stress_rare_s9"),
        pytest.param(1.0, (5309.3, 2654.6), -219, -348, 362, 60.1, None, id="stress_qp_s8"),
    ],
)
def test_reference_cases(height, areas, axial, moment, depth_mm, steel_mpa, concrete_mpa):
    state = cracked_state(strip(height, *areas), 15, axial, moment)
    compressed = min(state.top, state.bottom)
    assert -compressed / abs(state.top - state.bottom) * height * 1e3 == approx(depth_mm, rel=0.01)
    assert state.bars.max() / 1e3 == approx(steel_mpa, rel=0.01)
    if concrete_mpa is not None:
        assert compressed / 1e3 == approx(concrete_mpa, rel=0.01)


def test_whole_compression_follows_the_transformed_section():
    area, inertia = 0.15 + 15 * 2e-3, 0.3 * 0.5**3 / 12 + 15 * 2e-3 * 0.2**2
    moment = np.array([0.0, 30.0, -30.0])
    state = cracked_state(SYMMETRIC, 15, -1000, moment)
    assert state.top == approx(-1000 / area - moment * 0.25 / inertia)
    assert state.bottom == approx(-1000 / area + moment * 0.25 / inertia)


def test_whole_tension_is_carried_by_the_bars():
    state = cracked_state(SYMMETRIC, 15, 200, [0, 10])
    assert state.bars == approx(np.array([[100e3, 100e3], [75e3, 125e3]]))
    assert state.top == approx(np.array([100e3, 68.75e3]) / 15)


def test_simple_bending_with_one_layer():
    transformed = 15 * 1e-3 / 0.3
    depth = transformed * (np.sqrt(1 + 2 * 0.45 / transformed) - 1)
    pull = 80 / (0.45 - depth / 3)
    state = cracked_state(ONE_SIDED, 15, 0, 80)
    assert (state.top, state.bars[0]) == approx((-2 * pull / (0.3 * depth), pull / 1e-3))


def test_pull_through_the_only_layer():
    state = cracked_state(ONE_SIDED, 15, 100, 20)
    assert state.bars == approx([100e3])
    assert min(state.top, state.bottom) >= 0


def test_no_forces_give_no_stresses():
    for section in (ONE_SIDED, layered_rectangle(0.3, 0.5, [0.1], [0.0])):
        state = cracked_state(section, 15, 0, 0)
        assert state.converged
        assert (state.top, state.bottom, *state.bars) == (0, 0, 0)


def test_plain_concrete_carries_only_a_push_inside_it():
    state = cracked_state(layered_rectangle(1.0, 0.6, [], []), 15, [-90, -90, 90, 0], [18, 30, 0, 5])
    assert state.converged.tolist() == [True, False, False, False]
    assert state.top == approx([-2 * 90 / 0.3, np.nan, np.nan, np.nan], nan_ok=True)


def test_forces_that_are_not_finite_do_not_converge():
    state = cracked_state(SYMMETRIC, 15, [np.nan, 0, np.inf], [0, np.inf, 0])
    assert not state.converged.any()
    assert np.isnan(state.bars).all()


def test_absent_bars_have_no_stress_and_no_effect():
    padded = layered_rectangle(0.3, 0.5, [0.45, 0.49, np.nan], [1e-3, 0, 0])
    assert cracked_state(padded, 15, -50, 80).bars == approx([*cracked_state(ONE_SIDED, 15, -50, 80).bars, 0, 0])


@pytest.mark.parametrize("seed", range(3))
def test_stresses_balance_any_forces(seed):
    rng = np.random.default_rng(seed)
    heights, sections = random_rectangles(rng, 5000)
    angle = rng.uniform(-np.pi, np.pi, 5000)
    axial, moment = 100 * np.cos(angle), 50 * heights * np.sin(angle)
    state = cracked_state(sections, 15, axial, moment)
    assert state.converged.all()

    # The compressed concrete is a trapezium of stress that starts at the more compressed face.
    near, far = np.minimum(state.top, state.bottom), np.maximum(state.top, state.bottom)
    depth = heights * np.clip(near / (near - far), 0, 1)
    near, far = np.minimum(near, 0), np.minimum(far, 0)
    push = depth * (near + far) / 2
    turning = np.sign(state.top - state.bottom) * (push * heights / 2 - depth**2 * (near + 2 * far) / 6)
    bars = state.bars * sections.bar_areas
    assert push + bars.sum(axis=1) == approx(axial, abs=1e-5)
    assert turning - (bars * sections.bar_positions[..., 0]).sum(axis=1) == approx(moment, abs=1e-5)


def test_moving_the_origin_changes_only_the_moment():
    section, shift = random_section(np.random.default_rng(0)), np.array([3.0, -1.0])
    moved = replace(section, outline=section.outline + shift, bar_positions=section.bar_positions + shift)
    assert cracked_state(moved, 15, -200, 90 + 200 * 3).bars == approx(cracked_state(section, 15, -200, 90).bars)
