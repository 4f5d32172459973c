"""The strip as a plane frame for the solver, and its loads on that frame's elements."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from reportgen.calc.expression import Array
from reportgen.codes.concrete.materials import POISSON_RATIO
from reportgen.fem.model import BeamProperties, Frame, Loads
from reportgen.structures.culvert.cage import STRIP
from reportgen.structures.culvert.inputs.soil import Subgrade
from reportgen.structures.culvert.layout import Indices, Layout, Member
from reportgen.structures.culvert.loads import FreeStrain, Loading, PointForce, Pressure, X, Y

RIGID_FACTOR = 1e4
SHEAR_AREA_SHARE = 5 / 6
_RZ = 5


def station_nodes(layout: Layout) -> tuple[Array, Indices]:
    """The (x, y) of the nodes, and the node of each station."""
    points = np.concatenate([member.points(member.positions) for member in layout.members.values()])
    _, first, nodes = np.unique(points.round(9), axis=0, return_index=True, return_inverse=True)
    return points[first], nodes


def tributary_lengths(member: Member) -> Array:
    halves = np.diff(member.positions) / 2
    return np.asarray(np.append(halves, 0) + np.append(0, halves))


def build_frame(layout: Layout, modulus: float, subgrade: Subgrade) -> Frame:
    points, nodes = station_nodes(layout)
    members = layout.members.values()
    elements = np.concatenate([np.column_stack([nodes[m.stations[:-1]], nodes[m.stations[1:]]]) for m in members])
    thickness = np.concatenate([member.thickness_at(_midpoints(member)) for member in members])
    moduli = modulus * np.where(np.concatenate([_is_deformable(member) for member in members]), 1, RIGID_FACTOR)
    area, inertia = STRIP * thickness, STRIP * thickness**3 / 12
    # Nothing moves out of the plane, so the properties about the other axes only have to be valid.
    shear_area = SHEAR_AREA_SHARE * area
    properties = BeamProperties(
        moduli, moduli / (2 * (1 + POISSON_RATIO)), area, inertia, inertia, inertia, shear_area, shear_area
    )
    restraints = np.tile([False, False, True, True, True, False], (len(points), 1))
    springs = np.zeros((len(points), 6))
    base = layout["bottom_slab"]
    springs[nodes[base.stations], :2] = np.outer(
        STRIP * tributary_lengths(base), (subgrade.horizontal, subgrade.vertical)
    )
    return Frame(np.pad(points, ((0, 0), (0, 1))), elements, properties, restraints, springs, np.array([0.0, 0, 1]))


def frame_loads(layout: Layout, frame: Frame, loadings: Sequence[Loading]) -> Loads:
    loads = Loads.zeros(frame, len(loadings))
    pressures: dict[tuple[str, int], list[tuple[int, Pressure]]] = defaultdict(list)
    top = layout["top_slab"]
    for case, loading in enumerate(loadings):
        for load in loading:
            if isinstance(load, Pressure):
                pressures[load.member, load.direction].append((case, load))
            elif isinstance(load, PointForce):
                member = layout[load.member]
                force = np.zeros((1, len(member.positions) + 1))
                force[0, np.searchsorted(member.positions, load.position)] = load.value
                _apply(loads, frame, member, load.direction, np.array([case]), force, force * load.position)
            elif isinstance(load, FreeStrain):
                strained = np.diff(np.clip(top.positions, load.start, load.end))
                # The clear span takes the elongation of the whole axis: the forces are the same, whereas a strain in
                # the rigid corners stands for loads so large that their rounding would sway a box on soft springs.
                elongation = load.uniform * strained.sum()
                loads.strain[case, top.elements] += elongation / np.ptp(top.faces) * _is_deformable(top)
                # A longer extrados bends the slab as a hogging moment does. The corners stay square.
                curvature = -load.difference / top.thickness_at(_midpoints(top)) * strained / np.diff(top.positions)
                loads.curvature[case, top.elements, 1] += curvature * _is_deformable(top)
    for (name, direction), batch in pressures.items():
        _apply(loads, frame, layout[name], direction, *_integrate(layout[name], batch))
    return loads


def _midpoints(member: Member) -> Array:
    return (member.positions[:-1] + member.positions[1:]) / 2


def _is_deformable(member: Member) -> NDArray[np.bool_]:
    middle = _midpoints(member)
    return (middle > member.faces[0]) & (middle < member.faces[1])


def _integrate(member: Member, batch: list[tuple[int, Pressure]]) -> tuple[Indices, Array, Array]:
    """Per case, the force and its first moment on the overhang before the member, each element and the one after."""
    owners = np.repeat([case for case, _ in batch], [len(load.positions) - 1 for _, load in batch])
    start, end, first, last = (
        np.concatenate(pieces)[:, np.newaxis]
        for pieces in zip(
            *((load.positions[:-1], load.positions[1:], load.values[:-1], load.values[1:]) for _, load in batch),
            strict=True,
        )
    )
    slope = (last - first) / np.where(end > start, end - start, 1)
    run = np.clip(np.concatenate([[-np.inf], member.positions, [np.inf]]), start, end) - start
    force = run * (first + slope * run / 2)
    moment = start * force + run * run * (first / 2 + slope * run / 3)
    cases, offsets = np.unique(owners, return_index=True)
    return cases, np.diff(np.add.reduceat(force, offsets)), np.diff(np.add.reduceat(moment, offsets))


def _apply(
    loads: Loads, frame: Frame, member: Member, direction: int, cases: Indices, force: Array, moment: Array
) -> None:
    """Each element takes the linear load with the same force and moment; each corner, its overhang and the couple."""
    lengths = np.diff(member.positions)
    mean = force[:, 1:-1] / lengths
    half_rise = 6 * (moment[:, 1:-1] - force[:, 1:-1] * _midpoints(member)) / lengths**2
    loads.distributed[cases, member.elements, :, direction] += np.stack([mean - half_rise, mean + half_rise], axis=-1)
    turn = {(X, Y): 1.0, (Y, X): -1.0}.get((member.axis, direction), 0.0)
    for end in (0, -1):
        node = frame.elements[member.elements][end, end]
        loads.nodal[cases, node, direction] += force[:, end]
        loads.nodal[cases, node, _RZ] += turn * (moment[:, end] - force[:, end] * member.positions[end])
