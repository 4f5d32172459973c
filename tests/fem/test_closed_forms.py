from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from reportgen.fem.model import BeamProperties, Loads
from reportgen.fem.static import solve
from tests.support.frames import (
    FIXED,
    FREE,
    MY,
    MZ,
    PINNED,
    ROLLER,
    RX,
    RY,
    RZ,
    SLENDER,
    UX,
    UY,
    UZ,
    VY,
    VZ,
    N,
    T,
    beam,
)

STOCKY = BeamProperties(3e7, 1.25e7, 0.3, 0.009, 0.00625, 0.012, 0.25, 0.2)


def rectangle(modulus, thickness, shear_factor):
    inertia, shear_area = thickness**3 / 12, shear_factor * thickness
    return BeamProperties(modulus, modulus / 2.4, thickness, inertia, inertia, inertia, shear_area, shear_area)


def test_cantilever_under_tip_loads():
    frame, s = beam(2.0, 1, FIXED, FREE, STOCKY), STOCKY
    loads = Loads.zeros(frame, 1)
    loads.nodal[0, 1, :4] = 10, 20, 30, 40
    solution = solve(frame, loads)
    assert solution.displacements[0, 1] == approx(
        [
            10 * 2 / (s.E * s.area),
            20 * (8 / (3 * s.E * s.inertia_z) + 2 / (s.G * s.shear_area_y)),
            30 * (8 / (3 * s.E * s.inertia_y) + 2 / (s.G * s.shear_area_z)),
            40 * 2 / (s.G * s.torsion),
            -30 * 4 / (2 * s.E * s.inertia_y),
            20 * 4 / (2 * s.E * s.inertia_z),
        ]
    )
    assert solution.forces[0, 0] == approx(np.array([[10, 20, 30, 40, -60, 40], [10, 20, 30, 40, 0, 0]]))
    assert solution.reactions[0, 0] == approx([-10, -20, -30, -40, 60, -40])


def test_cantilever_under_a_triangular_load_that_peaks_at_the_tip():
    frame, s = beam(2.0, 1, FIXED, FREE, STOCKY), STOCKY
    loads = Loads.zeros(frame, 1)
    loads.distributed[0, 0, 1] = 6.0
    assert solve(frame, loads).displacements[0, 1, :3] == approx(
        [
            6 * 4 / (3 * s.E * s.area),
            6 * (11 * 16 / (120 * s.E * s.inertia_z) + 4 / (3 * s.G * s.shear_area_y)),
            6 * (11 * 16 / (120 * s.E * s.inertia_y) + 4 / (3 * s.G * s.shear_area_z)),
        ]
    )


def test_fixed_end_forces_of_a_linear_load_do_not_depend_on_the_mesh():
    def end_forces(count):
        frame = beam(1.5, count, FIXED, FIXED, STOCKY)
        loads = Loads.zeros(frame, 1)
        loads.distributed[0] = np.linspace([3, -8, 5], [-1, 20, 9], count + 1)[frame.elements]
        return solve(frame, loads).forces[0, [0, -1], [0, 1]]

    assert end_forces(1) == approx(end_forces(7))


def test_free_strain_and_curvature_move_a_cantilever_without_forces():
    frame = beam(3.0, 2, FIXED, FREE, STOCKY)
    loads = Loads.zeros(frame, 1)
    loads.strain[:], loads.curvature[:] = 1e-4, (2e-4, 3e-4)
    solution = solve(frame, loads)
    assert solution.displacements[0, -1] == approx([3e-4, 3e-4 * 4.5, -2e-4 * 4.5, 0, 6e-4, 9e-4])
    assert solution.forces == approx(0, abs=1e-9)


def test_prevented_strain_and_curvature_raise_the_opposite_forces():
    frame, s = beam(3.0, 2, FIXED, FIXED, STOCKY), STOCKY
    loads = Loads.zeros(frame, 1)
    loads.strain[:], loads.curvature[:] = 1e-4, (2e-4, 3e-4)
    forces = solve(frame, loads).forces
    assert forces[..., N] == approx(-1e-4 * s.E * s.area)
    assert forces[..., MY] == approx(-2e-4 * s.E * s.inertia_y)
    assert forces[..., MZ] == approx(-3e-4 * s.E * s.inertia_z)


@pytest.mark.parametrize(("member", "offset"), [(0, 6), (1, 0)])
@pytest.mark.parametrize(("along", "about", "sign"), [(UY, RZ, 1), (UZ, RY, -1)])
def test_hinge_at_mid_span_on_either_member(member, offset, along, about, sign):
    frame = beam(10.0, 2, FIXED, FIXED)
    frame.releases[member, offset + about] = True
    loads = Loads.zeros(frame, 1)
    loads.distributed[..., along] = -9.0
    solution = solve(frame, loads)
    assert solution.reactions[0, :, along] == approx([45, 0, 45])
    assert sign * solution.forces[0, :, :, about].ravel() == approx([-112.5, 0, 0, -112.5], abs=1e-9)
    assert solution.displacements[0, 1, along] == approx(-0.0879, abs=5e-5)
    # The node turns with the member that is not released.
    slope = 9 * 5**3 / (6 * 8000)
    assert sign * solution.displacements[0, 1, about] == approx(slope if member == 0 else -slope)


def test_shear_release_gives_half_of_a_fixed_beam():
    frame = beam(5.0, 1, FIXED, FIXED, STOCKY)
    frame.releases[0, 6 + UY] = True
    loads = Loads.zeros(frame, 1)
    loads.distributed[..., UY] = -12.0
    forces = solve(frame, loads).forces[0, 0]
    assert forces[:, VY] == approx([-60, 0])
    assert forces[:, MZ] == approx([-100, 50])


def test_bar_with_ball_joints_spans_simply():
    frame = beam(4.0, 1, FIXED, FIXED)
    frame.releases[0, [RX, RY, RZ, 6 + RX, 6 + RY, 6 + RZ]] = True
    loads = Loads.zeros(frame, 1)
    loads.distributed[..., UZ], loads.curvature[:] = -3.0, 1e-3
    forces = solve(frame, loads).forces[0, 0]
    assert forces[:, VZ] == approx([-6, 6])
    assert forces[:, [T, MY, MZ]] == approx(0)


def test_couple_on_a_simply_supported_beam():
    frame = beam(5.0, 2, PINNED, ROLLER)
    loads = Loads.zeros(frame, 1)
    loads.nodal[0, 1, RZ] = 10.0
    solution = solve(frame, loads)
    assert solution.reactions[0, :, UY] == approx([2, 0, -2])
    assert solution.forces[0, :, :, MZ].ravel() == approx([0, 5, -5, 0])


@pytest.mark.parametrize("along", [UY, UZ])
def test_spring_reactions_sum_to_the_load(along):
    frame = beam(10.0, 10, (UX, RX), FREE)
    frame.springs[:, [UY, UZ]] = 500.0, 800.0
    loads = Loads.zeros(frame, 1)
    loads.distributed[..., along] = -1.0
    solution = solve(frame, loads)
    assert solution.reactions[0, :, along].sum() == approx(10)
    assert solution.reactions[0, :, along] == approx(-frame.springs[:, along] * solution.displacements[0, :, along])


def test_restraint_takes_its_own_load_and_idles_its_spring():
    frame = beam(2.0, 1, FIXED, FIXED)
    frame.springs[:] = 1e3
    loads = Loads.zeros(frame, 2)
    loads.nodal[1, 0] = np.arange(6)
    assert solve(frame, loads).reactions == approx(-loads.nodal)


def test_long_beam_on_an_elastic_bed():
    frame = beam(40.0, 800, (UX, RX, UZ, RY), FREE, SLENDER)
    bed = 2000.0
    frame.springs[:, UY] = bed * 0.05
    loads = Loads.zeros(frame, 1)
    loads.nodal[0, 400, UY] = -100.0
    solution = solve(frame, loads)
    decay = (bed / (4 * 8000)) ** 0.25
    assert solution.displacements[0, 400, UY] == approx(-100 * decay / (2 * bed), rel=1e-3)
    assert solution.forces[0, 400, 0, MZ] == approx(100 / (4 * decay), rel=1e-3)


def test_haunched_slab():
    """Reference case haunch_1."""
    frame = beam(10.0, 100, FIXED, FIXED)
    middles = frame.nodes[frame.elements, 0].mean(axis=1)
    thickness = np.interp(middles, [0, 1.5, 8.5, 10], [1.1, 0.7, 0.7, 1.1])
    frame = replace(frame, properties=rectangle(3e7, thickness, np.inf))
    loads = Loads.zeros(frame, 2)
    loads.distributed[0, ..., UY] = -60.0
    loads.distributed[1, ..., UY] = -25.0 * thickness[:, None]
    solution = solve(frame, loads)
    assert solution.forces[0, [0, 50], 0, MZ] == approx([-557.64, 192.36], rel=5e-3)
    assert solution.reactions[1, :, UY].sum() == approx(190.0, rel=5e-3)


def test_slab_deflection_with_shear_strain():
    """Reference case deflection_1."""
    frame = beam(11.0, 2, PINNED, ROLLER, rectangle(33_350e3, 0.9, 0.83333))
    loads = Loads.zeros(frame, 1)
    loads.distributed[..., UY] = -32.5
    loads.nodal[0, [0, 2], RZ] = 200.0, -200.0
    assert solve(frame, loads).displacements[0, 1, UY] == approx(-1.6122e-3, rel=5e-3)
