"""Small frames for the solver's tests."""

from dataclasses import replace

import numpy as np

from reportgen.fem.equilibrium import nodal_resultant, resultant
from reportgen.fem.model import BeamProperties, Frame, Loads

UX, UY, UZ, RX, RY, RZ = range(6)
N, VY, VZ, T, MY, MZ = range(6)
UP = np.array([0.0, 0.0, 1.0])
# EA = 2e6 kN, EI = 8000 kNm² about both axes, GJ = 4000 kNm², no shear strain.
SLENDER = BeamProperties(2e8, 8e7, 0.01, 4e-5, 4e-5, 5e-5, np.inf, np.inf)
FIXED, PINNED, ROLLER, FREE = range(6), (UX, UY, UZ, RX), (UY, UZ), ()


def beam(length, count, first, last, properties=SLENDER):
    """Along x, in `count` equal elements, with the given directions restrained at its two ends."""
    nodes = np.outer(np.linspace(0, length, count + 1), [1, 0, 0])
    restraints = np.zeros((count + 1, 6), dtype=bool)
    restraints[0, list(first)] = restraints[-1, list(last)] = True
    elements = np.column_stack([np.arange(count), np.arange(1, count + 1)])
    return Frame(nodes, elements, properties, restraints, np.zeros((count + 1, 6)), UP, np.zeros((count, 12), bool))


def box_on_springs(springs, shear_area):
    """A 12 × 8 m plane ring in elements of 0.1 m, with corners 10,000 times stiffer and `springs` (ux, uy) below."""
    corners = np.array([[0, 0, 0], [12, 0, 0], [12, 8, 0], [0, 8, 0]])
    sides = zip(corners, np.roll(corners, -1, axis=0), (120, 80, 120, 80), strict=True)
    nodes = np.vstack([np.linspace(start, end, count, endpoint=False) for start, end, count in sides])
    elements = np.column_stack([np.arange(400), np.roll(np.arange(400), -1)])
    to_corner = np.linalg.norm(nodes[elements].mean(axis=1)[:, None] - corners, axis=2).min(axis=1)
    factor = np.where(to_corner < 0.5, 1e4, 1.0)
    properties = BeamProperties(3.3e7 * factor, 1.4e7 * factor, 1.0, 1 / 12, 1 / 12, 0.14, shear_area, shear_area)
    frame = Frame(nodes, elements, properties, np.zeros((400, 6), bool), np.zeros((400, 6)), UP)
    frame.restraints[:, [UZ, RX, RY]] = True
    frame.springs[:121, [UX, UY]] = springs
    return frame


def random_frame(rng, shear_strain=True):
    """A rigid chain of 8 nodes fixed at both ends, with springs and six braces that have random releases."""
    braces = [(0, 2), (5, 1), (2, 6), (3, 7), (6, 4), (1, 4)]
    elements = np.array([(node, node + 1) for node in range(7)] + braces)
    count = len(elements)
    typical = np.array([3e7, 1.2e7, 0.1, 2e-3, 1e-3, 1e-3, 0.08, 0.06])
    properties = BeamProperties(*(typical[:, None] * rng.uniform(0.5, 2, (8, count))))
    if not shear_strain:
        properties = replace(properties, shear_area_y=np.inf, shear_area_z=np.inf)
    restraints = np.zeros((8, 6), dtype=bool)
    restraints[[0, 7]] = True
    springs = rng.uniform(1e3, 1e5, (8, 6)) * (rng.random((8, 6)) < 0.3) * ~restraints
    releases = np.zeros((count, 12), dtype=bool)
    patterns = [(), (RZ,), (RY, 6 + RY), (RX, RY, RZ, 6 + RY, 6 + RZ), (UY,), (6 + UZ, RY), (UX,), (6 + UX, 6 + RX)]
    for brace, pattern in zip(releases[7:], rng.permutation(len(patterns)), strict=False):
        brace[list(patterns[pattern])] = True
    nodes = rng.uniform(-4, 4, (8, 3))
    return Frame(nodes, elements, properties, restraints, springs, rng.normal(size=(count, 3)), releases)


def random_loads(rng, frame, cases):
    loads = Loads.zeros(frame, cases)
    for values, size in ((loads.nodal, 20), (loads.distributed, 10), (loads.strain, 1e-4), (loads.curvature, 1e-4)):
        values[:] = rng.normal(0, size, values.shape)
    return loads


def imbalance(frame, loads, solution):
    """The worst resultant of loads and reactions together, over that of the loads."""
    applied = resultant(frame, loads)
    left = applied + nodal_resultant(frame, solution.reactions)
    return (np.abs(left).max(axis=1) / np.abs(applied).max(axis=1)).max()
