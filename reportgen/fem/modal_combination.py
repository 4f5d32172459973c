"""The peak of a response from its signed peaks in each mode. Modes run along the first axis."""

import numpy as np

from reportgen.fem.model import Floats


def srss(responses: Floats) -> Floats:
    """Square root of the sum of the squares: for modes whose periods are well apart."""
    return np.asarray(np.linalg.norm(responses, axis=0))


def cqc(responses: Floats, periods: Floats, damping: float | Floats) -> Floats:
    """Complete quadratic combination. `damping` is a positive fraction of critical, for all modes or for each."""
    coupled = np.tensordot(correlation(periods, damping), responses, 1)
    # Modes that cancel each other can leave a sum just below zero.
    return np.asarray(np.sqrt(np.maximum((responses * coupled).sum(axis=0), 0.0)))


def correlation(periods: Floats, damping: float | Floats) -> Floats:
    """Der Kiureghian's coefficients between each pair of modes, for white noise."""
    xi_j = np.broadcast_to(damping, periods.shape)
    if not (np.all(xi_j > 0) and np.all(periods > 0)):
        raise ValueError("periods and damping must be positive")
    xi_i = xi_j[:, None]
    ratio = periods[:, None] / periods
    numerator = 8 * np.sqrt(xi_i * xi_j) * (xi_i + ratio * xi_j) * ratio**1.5
    denominator = (1 - ratio**2) ** 2 + 4 * xi_i * xi_j * ratio * (1 + ratio**2) + 4 * (xi_i**2 + xi_j**2) * ratio**2
    return np.asarray(numerator / denominator)
