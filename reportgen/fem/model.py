"""A frame and its load cases, as arrays over n nodes, m elements and c cases."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from reportgen.text.messages import msg

Floats = NDArray[np.float64]

DIRECTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")
_SMALLEST_SINE = 1e-6  # closer than this to the member's axis, a direction no longer orients the section


class MechanismError(Exception):
    """Nothing resists a movement. `node` (an index) and `direction` (global, one of DIRECTIONS) take part in it."""

    def __init__(self, node: int, direction: str) -> None:
        self.node = node
        self.direction = direction
        self.message = msg(
            "The structure is a mechanism: nothing holds node {node} in direction {direction}.",
            node=node,
            direction=direction,
        )
        super().__init__(str(self.message))


@dataclass(frozen=True, eq=False)
class BeamProperties:
    """Each is one positive value, or one per element. An infinite shear area means no shear strain.

    `inertia_z` and `shear_area_y` go with bending in the local x-y plane.
    """

    E: float | Floats
    G: float | Floats
    area: float | Floats
    inertia_y: float | Floats
    inertia_z: float | Floats
    torsion: float | Floats
    shear_area_y: float | Floats
    shear_area_z: float | Floats

    def __post_init__(self) -> None:
        for field in fields(self):
            value = np.asarray(getattr(self, field.name))
            if not np.all(value > 0):
                raise ValueError(f"{field.name} must be positive")
            if not field.name.startswith("shear_area") and np.isinf(value).any():
                raise ValueError(f"{field.name} must be finite")


@dataclass(frozen=True, eq=False)
class Frame:
    """Straight prismatic Timoshenko beams between nodes, whose degrees of freedom follow DIRECTIONS.

    Local x runs from an element's first node to its second, local z is `z_direction` made perpendicular to x,
    and y = z × x.
    """

    nodes: Floats  # (n, 3)
    elements: NDArray[np.int_]  # (m, 2) node indices
    properties: BeamProperties
    restraints: NDArray[np.bool_]  # (n, 6), global
    springs: Floats  # (n, 6) stiffness to the ground, global
    z_direction: Floats  # (m, 3) or (3,)
    releases: NDArray[np.bool_] | None = None  # (m, 12) local end forces that are not transmitted

    def __post_init__(self) -> None:
        count = len(self.nodes)
        if self.restraints.shape != (count, 6) or self.springs.shape != (count, 6):
            raise ValueError("restraints and springs must have six values per node")
        if self.releases is not None and self.releases.shape != (len(self.elements), 12):
            raise ValueError("releases must have twelve values per element")
        if np.any((self.elements < 0) | (self.elements >= count)):
            raise ValueError("an element refers to a node that does not exist")
        if not np.all(np.isfinite(self.springs) & (self.springs >= 0)):
            raise ValueError("springs must be finite and not negative")
        _require_of_elements(np.isfinite(self.lengths) & (self.lengths > 0), "has no finite, positive length")
        across = np.linalg.norm(np.cross(self.z_direction, self._spans), axis=-1)
        least = _SMALLEST_SINE * self.lengths * np.linalg.norm(self.z_direction, axis=-1)
        _require_of_elements(across > least, "is parallel to its z_direction")

    @cached_property
    def _spans(self) -> Floats:
        return np.asarray(self.nodes[self.elements[:, 1]] - self.nodes[self.elements[:, 0]], dtype=float)

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self._spans, axis=1))

    @cached_property
    def axes(self) -> Floats:
        """(m, 3, 3): the rows are local x, y and z in global components."""
        x = self._spans / self.lengths[:, None]
        y = np.cross(self.z_direction, x)
        y /= np.linalg.norm(y, axis=1, keepdims=True)
        return np.stack([x, y, np.cross(x, y)], axis=1)


def _require_of_elements(holds: NDArray[np.bool_], fault: str) -> None:
    if not holds.all():
        raise ValueError(f"element {np.argmin(holds)} {fault}")


@dataclass(frozen=True, eq=False)
class Loads:
    nodal: Floats  # (c, n, 6) global forces and moments
    distributed: Floats  # (c, m, 2, 3) global force per unit length at the two ends, linear between
    strain: Floats  # (c, m) free axial strain
    curvature: Floats  # (c, m, 2) free curvature about local y and z, signed like the moment that would produce it

    @classmethod
    def zeros(cls, frame: Frame, cases: int) -> Self:
        nodes, elements = len(frame.nodes), len(frame.elements)
        return cls(
            nodal=np.zeros((cases, nodes, 6)),
            distributed=np.zeros((cases, elements, 2, 3)),
            strain=np.zeros((cases, elements)),
            curvature=np.zeros((cases, elements, 2)),
        )
