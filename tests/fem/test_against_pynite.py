import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from reportgen.fem.static import solve
from tests.support.frames import random_frame, random_loads

MOVEMENTS = ("DX", "DY", "DZ", "RX", "RY", "RZ")
FORCES = ("FX", "FY", "FZ", "MX", "MY", "MZ")
CASE = "Combo 1"


def pynite_model(frame, loads):
    model, p = FEModel3D(), frame.properties
    for i, point in enumerate(frame.nodes):
        node = model.add_node(f"n{i}", *point)
        model.def_support(node, *frame.restraints[i].tolist())
        for movement, force, spring, load in zip(MOVEMENTS, FORCES, frame.springs[i], loads.nodal[0, i], strict=True):
            model.add_node_load(node, force, load)
            if spring:
                model.def_support_spring(node, movement, spring)
    for i, (first, second) in enumerate(frame.elements):
        name = f"e{i}"
        model.add_material(name, p.E[i], p.G[i], 0.2, 0.0)
        model.add_section(name, p.area[i], p.inertia_y[i], p.inertia_z[i], p.torsion[i])
        model.add_member(name, f"n{first}", f"n{second}", name, name)
        _, default_y, default_z = model.members[name].T()[:3, :3]
        wanted = frame.z_direction[i]
        model.members[name].rotation = np.degrees(np.arctan2(-wanted @ default_y, wanted @ default_z))
        model.def_releases(name, *frame.releases[i].tolist())
        for force, ends in zip(FORCES[:3], loads.distributed[0, i].T, strict=True):
            model.add_member_dist_load(name, force, *ends)
    model.analyze_linear()
    return model


@pytest.mark.parametrize("seed", range(6))
def test_random_frame(seed):
    rng = np.random.default_rng(seed)
    frame = random_frame(rng, shear_strain=False)
    loads = random_loads(rng, frame, 1)
    loads.strain[:] = loads.curvature[:] = 0.0
    solution, model = solve(frame, loads), pynite_model(frame, loads)

    nodes = model.nodes.values()
    displacements = [[getattr(node, name)[CASE] for name in MOVEMENTS] for node in nodes]
    reactions = [[getattr(node, f"Rxn{name}")[CASE] for name in FORCES] for node in nodes]
    end_forces = np.array([member.f(CASE) for member in model.members.values()]).reshape(-1, 2, 6)
    assert solution.displacements[0] == approx(np.array(displacements), abs=1e-10)
    assert solution.reactions[0] == approx(np.array(reactions), abs=1e-6)
    assert solution.forces[0] == approx(end_forces * [[-1], [1]], abs=1e-6)
