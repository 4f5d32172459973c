import numpy as np
import pytest
from pytest import approx

from reportgen.fem.modal_combination import correlation, cqc, srss

CLOSE = np.array([1.0, 0.95])


def test_close_modes_keep_their_signs():
    opposite, alike = np.array([3.0, -4.0]), np.array([3.0, 4.0])
    assert srss(opposite) == approx(5)
    assert cqc(opposite, CLOSE, 0.05) < 5 < cqc(alike, CLOSE, 0.05)


def test_correlation_for_equal_damping():
    beta, xi = 0.95, 0.05
    rho = 8 * xi**2 * beta**1.5 / ((1 + beta) * ((1 - beta) ** 2 + 4 * xi**2 * beta))
    assert correlation(CLOSE, xi) == approx(np.array([[1, rho], [rho, 1]]))


def test_correlation_for_unequal_damping_is_that_of_the_two_oscillators():
    periods, damping = np.array([1.0, 0.8]), np.array([0.02, 0.15])
    omega, forcing = 2 * np.pi / periods[:, None], np.linspace(0, 400, 100_001)
    transfer = 1 / (omega**2 - forcing**2 + 2j * damping[:, None] * omega * forcing)
    covariance = np.trapezoid((transfer[:, None] * transfer.conj()).real)
    deviation = np.sqrt(np.diag(covariance))
    assert correlation(periods, damping) == approx(covariance / np.outer(deviation, deviation), rel=1e-4)


def test_equal_periods_add_algebraically_and_distant_ones_in_squares():
    responses = np.array([[[3.0, 0.1]], [[4.0, -0.1]]])
    assert cqc(responses, np.array([0.5, 0.5]), 0.05) == approx(np.array([[7, 0]]), abs=1e-8)
    assert cqc(responses, np.array([2.0, 0.02]), 0.05) == approx(srss(responses), rel=1e-4)


def test_undamped_modes_are_refused():
    with pytest.raises(ValueError, match="positive"):
        correlation(CLOSE, 0.0)
