"""Bracketed roots of many equations at once, by Chandrupatla's blend of inverse quadratic steps and bisection."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from reportgen.sections.geometry import Floats

Residual = Callable[[Floats, NDArray[np.intp]], Floats]

_MOST_ITERATIONS = 100


def find_roots(residual: Residual, ends: Floats, values: Floats, tolerance: float) -> Floats:
    """For each of k equations, a point between its two `ends` (2, k) whose residual is within the tolerance.

    `values` are the residuals at the ends; `residual(x, index)` evaluates the equations of those indices.
    The root is NaN where the ends do not bracket one or the iteration does not reach it.
    """
    at_end = np.abs(values) <= tolerance
    roots = np.where(at_end[0], ends[0], np.where(at_end[1], ends[1], np.nan))
    index = np.flatnonzero(np.isnan(roots) & (np.sign(values[0]) == -np.sign(values[1])))
    # The root lies between a, the newest point, and b; c is the point that was last dropped.
    (a, b), (fa, fb) = ends[:, index], values[:, index]
    fraction = fa / (fa - fb)
    for _ in range(_MOST_ITERATIONS):
        if not len(index):
            break
        x = a + fraction * (b - a)
        fx = residual(x, index)
        same_side = (fx > 0) == (fa > 0)
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
        a, fa = x, fx
        fraction = _next_fraction(a, b, c, fa, fb, fc)

        found = np.abs(fx) <= tolerance
        roots[index[found]] = x[found]
        going = np.flatnonzero(np.abs(fx) > tolerance)
        index, a, b, fa, fb, fraction = index[going], a[going], b[going], fa[going], fb[going], fraction[going]
    return roots


def _next_fraction(a: Floats, b: Floats, c: Floats, fa: Floats, fb: Floats, fc: Floats) -> Floats:
    """Of the way from a to b: interpolated where the inverse parabola is monotonic, otherwise a half."""
    with np.errstate(divide="ignore", invalid="ignore"):  # coincident points fail the test below
        position, level = (a - b) / (c - b), (fa - fb) / (fc - fb)
        interpolated = fa / (fc - fb) * (fc / (fa - fb) + (c - a) / (b - a) * fb / (fc - fa))
    return np.where((level**2 < position) & ((1 - level) ** 2 < 1 - position), interpolated, 0.5)
