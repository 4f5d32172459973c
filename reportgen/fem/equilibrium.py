"""Resultants about the origin, as (c, 6) global forces and moments: loads and reactions must cancel."""

import numpy as np

from reportgen.fem.model import Floats, Frame, Loads


def resultant(frame: Frame, loads: Loads) -> Floats:
    """Of the applied loads. Free strains and curvatures have none."""
    ends = frame.nodes[frame.elements]
    # A linear load is two triangles, each with its centroid a third of the way from its tall end.
    centroids = (2 * ends + ends[:, ::-1]) / 3
    transfer = _transfer(centroids.reshape(-1, 3))[:, :3] * np.repeat(frame.lengths / 2, 2)[:, None, None]
    return nodal_resultant(frame, loads.nodal) + np.tensordot(loads.distributed, transfer.reshape(-1, 2, 3, 6), 3)


def nodal_resultant(frame: Frame, forces: Floats) -> Floats:
    """Of (c, n, 6) forces and moments at the nodes, such as the reactions."""
    return np.tensordot(forces, _transfer(frame.nodes), 2)


def _transfer(points: Floats) -> Floats:
    """(p, 6, 6): row i is the resultant of a unit force or moment i at the point."""
    transfer = np.tile(np.eye(6), (len(points), 1, 1))
    transfer[:, :3, 3:] = np.cross(points[:, None], np.eye(3))
    return transfer
