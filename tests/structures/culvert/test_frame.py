"""The whole frame of the bare culvert, against another program and against the force method."""

from functools import cache
from itertools import pairwise
from unittest.mock import patch

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from reportgen.structures.culvert import frame
from tests.support.culverts import load, solve, solved

SPAN, RISE, THICKNESS, FACE = 4.5, 3.5, 0.5, 0.25
MODULUS, AREA, INERTIA = 22e6 * 3.8**0.3, THICKNESS, THICKNESS**3 / 12
K0 = 1 - np.sin(np.radians(32))
STEP = 0.125
# The start, direction and length of each member.
AXES = {
    "bottom_slab": ((0, 0), (1, 0), SPAN),
    "right_wall": ((SPAN, 0), (0, 1), RISE),
    "top_slab": ((0, RISE), (1, 0), SPAN),
    "left_wall": ((0, 0), (0, 1), RISE),
}
# The sign of the report's moment when it stretches the side to the right of the member's direction.
STRETCHING_RIGHT = {"bottom_slab": 1, "right_wall": -1, "top_slab": -1, "left_wall": 1}
CASES = ("self_weight", "cover", "earth_left", "braking")


def earth(y):
    return K0 * 19 * (1 + FACE + RISE - y)


@cache
def pynite_box():
    """Built from the dimensions, on a mesh of its own."""
    model, names = FEModel3D(), {}

    def node(x, y):
        if (x, y) not in names:
            names[x, y] = model.add_node(f"n{len(names)}", x, y, 0)
            model.def_support(names[x, y], support_DZ=True, support_RX=True, support_RY=True)
        return names[x, y]

    model.add_section("strip", AREA, INERTIA, INERTIA, INERTIA)
    for material, factor in (("concrete", 1), ("corner", 1e4)):
        model.add_material(material, factor * MODULUS, factor * MODULUS / 2.4, 0.2, 0)
    for member, ((x, y), (dx, dy), length) in AXES.items():
        for start, end in pairwise(np.arange(0, length + STEP, STEP)):
            material = "concrete" if FACE <= start < length - FACE else "corner"
            ends = (node(x + dx * along, y + dy * along) for along in (start, end))
            name = model.add_member(f"{member} {start}", *ends, material, "strip")
            model.add_member_dist_load(name, "FY", -25 * THICKNESS, -25 * THICKNESS, case="self_weight")
            if member == "top_slab":
                model.add_member_dist_load(name, "FY", -19, -19, case="cover")
                model.add_member_dist_load(name, "FX", *[(360 + 2.7 * 5) / 3 / SPAN] * 2, case="braking")
            if member == "left_wall":
                model.add_member_dist_load(name, "FX", earth(start), earth(end), case="earth_left")
    for x in np.arange(0, SPAN + STEP, STEP):
        for direction, modulus in (("DX", 10_000), ("DY", 20_000)):
            model.def_support_spring(node(x, 0), direction, modulus * (STEP if 0 < x < SPAN else STEP / 2))
    # What lies beyond the ends of the axes goes to the corners, with its couple.
    for x, outwards in ((0, -1), (SPAN, 1)):
        model.add_node_load(node(x, RISE), "FY", -19 * FACE, "cover")
        model.add_node_load(node(x, RISE), "MZ", -19 * FACE * outwards * FACE / 2, "cover")
    for y, outwards in ((0, -1), (RISE, 1)):
        model.add_node_load(node(0, y), "FX", earth(y + outwards * FACE / 2) * FACE, "earth_left")
        couple = -earth(y + outwards * FACE * 2 / 3) * FACE * outwards * FACE / 2
        model.add_node_load(node(0, y), "MZ", couple, "earth_left")
    for case in CASES:
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    return model


def pynite_forces(case, member, position):
    """N, V and M with the report's signs: the mean of the two sides of a node."""
    before, after = (pynite_box().members[f"{member} {start}"] for start in (position - STEP, position))
    ends = [(element.T().T @ element.f(case)).reshape(2, 6) for element in (before, after)]
    fx, fy, *_, turning = (ends[0][1] - ends[1][0]) / 2  # on the face that looks along the member
    dx, dy = AXES[member][1]
    moment, slope = STRETCHING_RIGHT[member] * np.array([turning, fx * dy - fy * dx])
    return [fx * dx + fy * dy, -slope if dx else slope, moment]


def at_faces_and_middles(culvert, case):
    """Our forces and PyNite's."""
    places = [(name, at) for name, (*_, length) in AXES.items() for at in (FACE, length / 2, length - FACE)]
    ours = culvert.effects(case)[0, [culvert.box.layout[name].station_at(at) for name, at in places]]
    return ours, np.array([pynite_forces(case, name, at) for name, at in places])


@cache
def without_shear_strain():
    with patch.object(frame, "SHEAR_AREA_SHARE", np.inf):
        return solve(load("bare"))


@pytest.mark.parametrize("case", CASES)
def test_against_pynite(case):
    """PyNite's beams have no shear strain, so ours is switched off here; the force method below covers it."""
    ours, theirs = at_faces_and_middles(without_shear_strain(), case)
    assert ours == approx(theirs, abs=1e-3 * np.abs(theirs).max())


@pytest.mark.parametrize("case", CASES)
def test_shear_strain_moves_the_forces_of_this_box_by_under_one_percent(case):
    ours, theirs = at_faces_and_middles(solved("bare"), case)
    assert ours == approx(theirs, abs=1e-2 * np.abs(theirs).max())


def ring_forces(strain, warmer_extrados):
    """Pull in the top slab, and the moments that stretch the inner face of the two slabs, in a ring with no soil.

    The ring is cut at the middle of the top slab. Only the clear spans deform.
    """
    width, height, bending = SPAN - 2 * FACE, RISE - 2 * FACE, MODULUS * INERTIA
    arm, arm_squared = ((RISE - FACE) ** 2 - FACE**2) / 2, ((RISE - FACE) ** 3 - FACE**3) / 3
    by_pull = (2 * arm_squared + width * RISE**2) / bending
    by_pull += 2 * width / (MODULUS * AREA) + 2 * height / (MODULUS / 2.4 * AREA * 5 / 6)
    mixed, by_moment = -(2 * arm + width * RISE) / bending, 2 * (width + height) / bending
    gaps = strain * SPAN, -1e-5 * warmer_extrados / THICKNESS * width
    pull, moment = np.linalg.solve([[by_pull, mixed], [mixed, by_moment]], np.negative(gaps))
    return pull, moment, moment - pull * RISE


@cache
def on_soft_soil():
    return solved("bare", {"soil.winkler": "{vertical: 500 kN/m3, horizontal: 500 kN/m3}"})


# Tab. 11.2.Va, Vb and VI at 75 % humidity, for C30/37 and 500 mm loaded at 30 days.
SHRINKAGE = -(0.7 * 0.31125e-3 + 0.05e-3) / (1 + 1.9 - 0.1 * 2 / 3)


@pytest.mark.parametrize(
    ("case", "strain", "difference", "sign_of_pull", "sign_of_top_moment"),
    [
        ("uniform_temperature", 15e-5, 0, -1, 1),
        ("shrinkage", SHRINKAGE, 0, 1, -1),
        # A warm extrados would hog the slab; the walls stop it, and so stretch its cooler, inner face.
        ("temperature_gradient", 0, 5, 1, -1),
    ],
)
def test_imposed_strains_against_the_force_method(case, strain, difference, sign_of_pull, sign_of_top_moment):
    culvert = on_soft_soil()
    top, bottom = (culvert.effects(case)[0, culvert.station(section)] for section in ("S11", "S3"))
    pull, top_moment, bottom_moment = ring_forces(strain, difference)
    assert (np.sign(top[0]), np.sign(top[2])) == (sign_of_pull, sign_of_top_moment)
    # The softest springs allowed still hold the bottom slab a little.
    expected = [pull, -pull, -top_moment, -bottom_moment]
    assert [top[0], bottom[0], top[2], bottom[2]] == approx(expected, rel=2e-3)
