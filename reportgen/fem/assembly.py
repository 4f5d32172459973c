"""The beams' matrices joined into sparse operators on the whole frame, with six rows or columns per node."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from reportgen.fem.beam import beam_matrices
from reportgen.fem.model import Floats, Frame


@dataclass(frozen=True, eq=False)
class Assembly:
    """Basic forces that no free movement can raise, such as the torsion of a plane frame, are left out."""

    free: NDArray[np.intp]  # the degrees of freedom without a restraint
    springs: Floats  # on the free degrees of freedom
    stiffness: sparse.csc_array  # on the free degrees of freedom, springs included
    scale: Floats  # its diagonal had no beam a release: the size of the terms whose rounding it suffers
    deformation: sparse.csr_array  # all displacements → basic deformations; transposed, basic forces → nodal forces
    basic_stiffness: sparse.csr_array  # basic deformations → basic forces
    equilibrium: sparse.csr_array  # basic forces → local end forces
    fixed_end: sparse.csr_array  # nine load components per beam → local end forces with the nodes held
    to_nodes: sparse.csr_array  # local end forces → their global sums at the nodes


def assemble(frame: Frame) -> Assembly:
    beams = beam_matrices(frame)
    size = frame.restraints.size
    free = np.flatnonzero(np.logical_not(frame.restraints))
    springs = frame.springs.ravel().astype(float)
    freedoms = (6 * frame.elements[:, :, None] + np.arange(6)).reshape(-1, 12)

    deformation = _stacked(beams.deformation, freedoms, size)
    basic_stiffness = _block_diagonal(beams.stiffness)
    active = np.flatnonzero(abs(basic_stiffness) @ abs(deformation[:, free]).sum(axis=1))
    diagonal = np.bincount(freedoms.ravel(), beams.unreleased_diagonal.ravel(), size) + springs
    stiffness = _stiffness(beams.deformation.mT @ beams.stiffness @ beams.deformation, freedoms, springs)
    return Assembly(
        free=free,
        springs=springs[free],
        stiffness=stiffness[free][:, free],
        scale=diagonal[free],
        deformation=deformation[active],
        basic_stiffness=basic_stiffness[active][:, active],
        equilibrium=_block_diagonal(beams.equilibrium)[:, active],
        fixed_end=_block_diagonal(beams.fixed_end),
        to_nodes=_stacked(beams.rotation, freedoms, size).T.tocsr(),
    )


def _stiffness(blocks: Floats, freedoms: NDArray[np.int_], springs: Floats) -> sparse.csc_array:
    """Keeps the zeros of the node blocks: the fill-reducing ordering is better with them."""
    diagonal = np.arange(len(springs))
    rows = np.concatenate([np.repeat(freedoms, 12), diagonal])
    columns = np.concatenate([np.tile(freedoms, 12).ravel(), diagonal])
    values = np.concatenate([blocks.ravel(), springs])
    return sparse.csc_array((values, (rows, columns)), shape=(len(springs), len(springs)))


def _block_diagonal(blocks: Floats) -> sparse.csr_array:
    count, _, width = blocks.shape
    return _stacked(blocks, np.arange(count * width).reshape(count, width), count * width)


def _stacked(blocks: Floats, columns: NDArray[np.int_], size: int) -> sparse.csr_array:
    """Stacks one block per beam, each in that beam's own columns."""
    count, height, _ = blocks.shape
    beam, row, column = np.nonzero(blocks)
    positions = (beam * height + row, columns[beam, column])
    return sparse.csr_array((blocks[beam, row, column], positions), shape=(count * height, size))
