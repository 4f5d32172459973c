"""Linear static analysis of any number of load cases on one factorisation."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU

from reportgen.fem.assembly import Assembly, assemble
from reportgen.fem.factorisation import factorise, mechanism
from reportgen.fem.model import Floats, Frame, Loads

# Wider blocks make BLAS start threads for every small supernode, which on a busy machine is ten times slower.
_CASES_AT_ONCE = 32
_MOST_REFINEMENTS = 20
_SETTLED = 1e-6  # size of the last correction, relative to the displacements; the error left is smaller still


@dataclass(frozen=True, eq=False)
class Solution:
    """Internal forces act on the face whose outward normal is local +x.

    So N > 0 is tension, Mz > 0 stretches the -y side, My > 0 stretches the +z side, dMz/dx = -Vy and dMy/dx = Vz.
    """

    displacements: Floats  # (c, n, 6), global
    forces: Floats  # (c, m, 2, 6): N, Vy, Vz, T, My, Mz at the two ends, local
    reactions: Floats  # (c, n, 6) of springs and restraints on the structure, global


def solve(frame: Frame, loads: Loads) -> Solution:
    """Raises MechanismError when some movement meets no stiffness, whether or not a load drives it."""
    cases, nodes, elements = len(loads.nodal), len(frame.nodes), len(frame.elements)
    assembly = assemble(frame)
    # From here on every matrix has one column per case.
    fixed_end = (assembly.fixed_end @ _beam_loads(loads, elements)).tocoo()
    nodal = (_sparse_columns(loads.nodal, (cases, nodes, 6)) - assembly.to_nodes @ fixed_end).tocsr()
    movements, basic_forces = _equilibrate(assembly, nodal[assembly.free].toarray())

    displacements = np.zeros((6 * nodes, cases))
    displacements[assembly.free] = movements

    end_forces = assembly.equilibrium @ basic_forces
    end_forces[fixed_end.row, fixed_end.col] += fixed_end.data
    forces = end_forces.reshape(elements, 2, 6, cases)
    forces[:, 0] *= -1  # the first end's face looks towards -x

    reactions = np.zeros((6 * nodes, cases))
    sprung = np.flatnonzero(assembly.springs)
    reactions[assembly.free[sprung]] = -assembly.springs[sprung, None] * movements[sprung]
    reached = abs(assembly.deformation).sum(axis=0) + abs(nodal).sum(axis=1) > 0
    held = np.flatnonzero(np.logical_and(frame.restraints.ravel(), reached))
    reactions[held] = assembly.deformation[:, held].T @ basic_forces - nodal[held].toarray()

    return Solution(
        displacements=displacements.T.reshape(cases, nodes, 6),
        forces=np.moveaxis(forces, -1, 0),
        reactions=reactions.T.reshape(cases, nodes, 6),
    )


def _equilibrate(assembly: Assembly, loads: Floats) -> tuple[Floats, Floats]:
    """Free displacements and basic forces under the loads on the free degrees of freedom."""
    factor = factorise(assembly)
    deformation = assembly.deformation[:, assembly.free]
    movements, forces = np.empty(loads.shape), np.empty((deformation.shape[0], loads.shape[1]))
    for first in range(0, loads.shape[1], _CASES_AT_ONCE):
        block = np.s_[:, first : first + _CASES_AT_ONCE]
        movements[block], forces[block] = _refine(assembly, factor, deformation, loads[block])
    return movements, forces


def _refine(assembly: Assembly, factor: SuperLU, deformation: sparse.csr_array, loads: Floats) -> tuple[Floats, Floats]:
    """Iterative refinement.

    The forces are summed over the corrections, not recomputed from the total displacements, whose last digit is
    already a sizeable force in a rigid zone.
    """
    movements = factor.solve(loads)
    forces = assembly.basic_stiffness @ (deformation @ movements)
    settled = _SETTLED * np.abs(movements).max(axis=0, initial=0)
    for _ in range(_MOST_REFINEMENTS):
        correction = factor.solve(loads - deformation.T @ forces - assembly.springs[:, None] * movements)
        movements += correction
        forces += assembly.basic_stiffness @ (deformation @ correction)
        done = np.abs(correction).max(axis=0, initial=0) <= settled
        if done.all():
            return movements, forces
    raise mechanism(assembly, correction[:, np.argmin(done)])


def _beam_loads(loads: Loads, elements: int) -> sparse.csr_array:
    """The nine load components of each beam in turn."""
    cases = len(loads.nodal)
    by_kind = sparse.vstack(
        [
            _sparse_columns(loads.distributed, (cases, elements, 2, 3)),
            _sparse_columns(loads.strain, (cases, elements)),
            _sparse_columns(loads.curvature, (cases, elements, 2)),
        ],
        format="csr",
    )
    kinds = np.split(np.arange(9 * elements), [6 * elements, 7 * elements])
    return by_kind[np.hstack([rows.reshape(elements, -1) for rows in kinds]).ravel()]


def _sparse_columns(values: Floats, shape: tuple[int, ...]) -> sparse.csr_array:
    """One column per case. Most cases load a few beams only, so the work follows the values that are not zero."""
    if values.shape != shape:
        raise ValueError(f"loads of shape {values.shape} do not fit the frame, which needs {shape}")
    flat, size = values.ravel(), int(np.prod(shape[1:]))
    loaded = np.flatnonzero(flat != 0)
    if not np.isfinite(flat[loaded]).all():
        raise ValueError("loads must be finite")
    case, row = np.divmod(loaded, size)
    return sparse.csr_array((flat[loaded], (row, case)), shape=(size, shape[0]), dtype=float)
