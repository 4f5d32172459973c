import numpy as np
import pytest
from pytest import approx

from reportgen.codes.geotechnics import seismic_pressure as quake


@pytest.mark.parametrize("friction", [10, 30, 50])
def test_stronger_shaking_never_raises_the_passive_coefficient(friction):
    phi = np.radians(friction)
    coefficients = quake.PASSIVE_WEDGE(phi=phi, theta=np.radians(np.arange(90)))
    assert coefficients[0] == approx(np.tan(np.pi / 4 + phi / 2) ** 2)
    assert np.all(np.diff(coefficients) <= 0)
