"""Stresses in service: linear materials, plane sections, concrete with no tension."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.sections.geometry import Floats, ReinforcedSection
from reportgen.sections.integration import Contours, per_force_set, resultants
from reportgen.sections.materials import LINEAR_NO_TENSION
from reportgen.sections.roots import find_roots

_ANGLE_TOLERANCE = 1e-9  # between the applied and the resisting forces: their relative imbalance


@dataclass(frozen=True, eq=False)
class ServiceState:
    """Stresses are NaN where no equilibrium was found.

    `top` and `bottom` are on the plane of stress in concrete terms: a positive value is the tension that the concrete
    would have there, had it not cracked.
    """

    top: Floats  # at the face that a positive moment compresses
    bottom: Floats
    bars: Floats  # (..., b) steel stresses; zero for an absent bar
    converged: NDArray[np.bool_]


def cracked_state(
    section: ReinforcedSection, modular_ratio: float, axial: ArrayLike, moment: ArrayLike
) -> ServiceState:
    """The resisting forces are proportional to the plane of stress, so only the plane's direction is unknown.

    Planes (stress at mid-height, its fall to the top) and forces (N, moment about mid-height over half the height)
    are conjugate vectors. The forces turn steadily with the plane and, as they do positive work on it, stay within a
    right angle of it: that brackets the solution, whether the section is compressed, cracked or wholly stretched.
    """
    if not 0 < modular_ratio < np.inf:
        raise ValueError("the modular ratio must be positive and finite")
    shape = np.broadcast_shapes(section.batch_shape, np.shape(axial), np.shape(moment))
    contours = Contours.of(section, shape).uniaxial()
    middle, half = (contours.top + contours.bottom) / 2, (contours.top - contours.bottom) / 2
    force = per_force_set(axial, shape)
    couple = (per_force_set(moment, shape) + force * middle) / half
    size, target = np.hypot(force, couple), np.arctan2(couple, force)

    def response(angle: Floats, index: NDArray[np.intp]) -> tuple[Floats, Floats]:
        """The forces under a unit plane, as components along that plane's direction and across it."""
        cos, sin = np.cos(angle), np.sin(angle)
        slope = sin / half[index]
        at_origin = cos + slope * middle[index]
        n, m = resultants(
            contours.take(index), LINEAR_NO_TENSION, lambda stress: modular_ratio * stress, at_origin, slope, 2
        )
        m = (m + n * middle[index]) / half[index]
        return np.abs(n * cos + m * sin), m * cos - n * sin

    def misalignment(angle: Floats, index: NDArray[np.intp]) -> Floats:
        along, across = response(angle, index)
        return np.asarray(angle + np.arctan2(across, along) - target[index])

    everything = np.arange(len(force))
    at_target = misalignment(target, everything)
    far = target - np.copysign(np.pi / 2, at_target)
    values = np.stack([at_target, misalignment(far, everything)])
    angle = find_roots(misalignment, np.stack([target, far]), values, _ANGLE_TOLERANCE)

    unit_size = np.hypot(*response(angle, everything))
    # Plain concrete gives no response to a plane that only stretches it.
    factor = np.divide(size, unit_size, out=np.full_like(size, np.nan), where=unit_size > 0)
    centre, fall = (np.where(size == 0, 0.0, factor * part) for part in (np.cos(angle), np.sin(angle)))
    bar_y, _, bar_area = contours.bars
    bars = modular_ratio * (centre - fall * (bar_y - middle) / half) * (bar_area > 0)
    return ServiceState(
        top=(centre - fall).reshape(shape),
        bottom=(centre + fall).reshape(shape),
        bars=bars.T.reshape(*shape, len(bars)),
        converged=np.isfinite(centre).reshape(shape),
    )
