from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from reportgen.fem.model import Loads, MechanismError
from reportgen.fem.static import solve
from tests.support.frames import (
    FIXED,
    FREE,
    PINNED,
    ROLLER,
    RX,
    RY,
    RZ,
    SLENDER,
    UX,
    UY,
    UZ,
    beam,
    box_on_springs,
    imbalance,
    random_frame,
)


def mechanism_of(frame):
    with pytest.raises(MechanismError) as caught:
        solve(frame, Loads.zeros(frame, 1))
    return caught.value


@pytest.mark.parametrize("shear_area", [5 / 6, np.inf])
@pytest.mark.parametrize("spring", [200.0, 18_000.0])
def test_rigid_corners_on_soft_springs_are_sound_and_balanced(spring, shear_area):
    frame = box_on_springs(spring, shear_area)
    loads = Loads.zeros(frame, 3)
    loads.distributed[0, ..., UY] = -25.0
    loads.nodal[1, 200, UX] = 100.0
    loads.distributed[2, 250, :, UY], loads.strain[2, 200:320], loads.curvature[2, 200:320] = -1.0, 1.5e-4, 5e-5
    assert imbalance(frame, loads, solve(frame, loads)) < 1e-6


@pytest.mark.parametrize("shear_area", [5 / 6, np.inf])
def test_one_soft_spring_holds_a_box_with_rigid_corners(shear_area):
    frame = box_on_springs((0.0, 200.0), shear_area)
    frame.springs[0, UX] = 200.0
    loads = Loads.zeros(frame, 1)
    loads.nodal[0, 200, UX] = 10.0
    assert solve(frame, loads).displacements[0, 0, UX] == approx(0.05)


@pytest.mark.parametrize("shear_area", [5 / 6, np.inf])
@pytest.mark.parametrize(("springs", "direction"), [((0.0, 200.0), "ux"), ((0.0, 1e6), "ux"), ((200.0, 0.0), "uy")])
def test_rigid_corners_do_not_hide_a_mechanism(springs, direction, shear_area):
    assert mechanism_of(box_on_springs(springs, shear_area)).direction == direction


@pytest.mark.parametrize("seed", range(10))
def test_frame_on_two_ball_joints_spins(seed):
    frame = random_frame(np.random.default_rng(seed))
    frame.springs[:], frame.restraints[:, RX:] = 0.0, False
    assert mechanism_of(frame).node in range(8)


def test_three_hinges_in_line():
    frame = beam(10.0, 2, PINNED, ROLLER)
    frame.releases[0, 6 + RZ] = True
    error = mechanism_of(frame)
    assert (error.node, error.direction) == (1, "uy")
    assert "node 1 in direction uy" in str(error)
    assert "labile" in error.message.italian


def test_node_that_every_member_releases():
    frame = beam(10.0, 2, FIXED, FIXED)
    frame.releases[0, 6 + RY] = frame.releases[1, RY] = True
    error = mechanism_of(frame)
    assert (error.node, error.direction) == (1, "ry")


def test_node_without_members():
    frame = beam(10.0, 2, FIXED, FREE)
    assert mechanism_of(replace(frame, elements=frame.elements[:1], releases=None)).node == 2


@pytest.mark.parametrize(
    ("released", "direction"), [((UX, 6 + UX), "ux"), ((UZ, 6 + UZ), "uz"), ((RZ, 6 + RZ, 6 + UY), "uy")]
)
def test_member_loose_between_its_nodes(released, direction):
    frame = beam(4.0, 1, FIXED, FIXED)
    frame.releases[0, list(released)] = True
    assert mechanism_of(frame).direction == direction


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"nodes": np.zeros((2, 3))}, "length"),
        ({"z_direction": np.array([2.0, 0, 0])}, "parallel"),
        ({"elements": np.array([[0, -1]])}, "does not exist"),
        ({"springs": np.full((2, 6), -1.0)}, "negative"),
        ({"restraints": np.ones((2, 3), bool)}, "six values"),
        ({"releases": np.ones((1, 6), bool)}, "twelve values"),
    ],
)
def test_bad_frames_are_refused(change, fault):
    with pytest.raises(ValueError, match=fault):
        replace(beam(4.0, 1, FIXED, FREE), **change)


@pytest.mark.parametrize("value", [0.0, -1.0, np.nan, np.inf])
def test_bad_properties_are_refused(value):
    with pytest.raises(ValueError, match="inertia_y"):
        replace(SLENDER, inertia_y=value)


def test_bad_loads_are_refused():
    frame = beam(4.0, 1, FIXED, FREE)
    with pytest.raises(ValueError, match="do not fit"):
        solve(frame, Loads.zeros(beam(4.0, 2, FIXED, FREE), 1))
    loads = Loads.zeros(frame, 1)
    loads.strain[:] = np.nan
    with pytest.raises(ValueError, match="finite"):
        solve(frame, loads)
