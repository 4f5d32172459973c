import numpy as np
import pytest

from reportgen.codes import seismic


@pytest.mark.parametrize(
    ("life", "use_class", "expected"),
    [
        (50, "II", (30, 50, 475, 975)),
        (50, "III", (45, 75, 712, 1462)),
        (50, "IV", (60, 101, 949, 1950)),
        (10, "II", (30, 35, 332, 682)),  # VR is raised to 35 years, and SLO from 21 to 30
        (100, "IV", (120, 201, 1898, 2475)),  # SLC is cut from 3899
    ],
)
def test_return_periods(life, use_class, expected):
    assert tuple(round(period) for period in seismic.return_periods(life, use_class).values()) == expected


@pytest.mark.parametrize(
    ("subsoil", "weak", "middling", "strong", "cc"),
    [
        ("A", 1.0, 1.0, 1.0, 1.0),
        ("B", 1.2, 1.15, 1.0, 1.4515),
        ("C", 1.5, 1.325, 1.0, 1.6591),
        ("D", 1.8, 1.4625, 0.9, 2.5),
        ("E", 1.6, 1.3125, 1.0, 2.0023),
    ],
)
def test_subsoil_factors_and_their_limits(subsoil, weak, middling, strong, cc):
    found = [float(seismic.STRATIGRAPHIC_FACTOR[subsoil](ag=ag, f0=2.5)) for ag in (0.05, 0.25, 0.6)]
    assert found == pytest.approx([weak, middling, strong])
    assert seismic.CORNER_FACTOR[subsoil](tc_star=0.25) == pytest.approx(cc, abs=5e-5)


def test_damping_factor_and_its_floor():
    assert seismic.DAMPING_FACTOR(damping=[0.05, 0.10, 0.30]) == pytest.approx([1, 0.8165, 0.55], abs=5e-5)


SHAPE = {"ag": 0.2, "s": 1.5, "eta": 0.8, "f0": 2.5, "fv": 1.5, "tb": 0.2, "tc": 0.6, "td": 2.4}


def test_horizontal_spectrum_on_each_branch():
    ordinates = seismic.HORIZONTAL_SPECTRUM([0, 0.1, 0.4, 1.2, 4], **SHAPE)
    assert ordinates == pytest.approx([0.3, 0.45, 0.6, 0.3, 0.054])


def test_vertical_spectrum_keeps_f0_in_its_first_branch():
    assert seismic.VERTICAL_SPECTRUM([0, 0.4], **SHAPE) == pytest.approx([0.3 * 1.5 / 2.5, 0.36])


@pytest.mark.parametrize("spectrum", [seismic.HORIZONTAL_SPECTRUM, seismic.VERTICAL_SPECTRUM])
def test_branches_meet_at_the_corner_periods(spectrum):
    for corner, before, after in zip(("tb", "tc", "td"), spectrum.branches, spectrum.branches[1:], strict=False):
        assert before(period=SHAPE[corner], **SHAPE) == pytest.approx(after(period=SHAPE[corner], **SHAPE))


@pytest.mark.parametrize("spectrum", [seismic.HORIZONTAL_SPECTRUM, seismic.VERTICAL_SPECTRUM])
def test_the_branch_to_print_is_the_one_evaluated(spectrum):
    periods = np.array([0.05, 0.3, 1.0, 3.0])
    chosen = [spectrum.branch(period, **SHAPE) for period in periods]
    assert tuple(chosen) == spectrum.branches
    steps = [formula.step(period=period, **SHAPE) for formula, period in zip(chosen, periods, strict=True)]
    assert [step.value for step in steps] == pytest.approx(spectrum(periods, **SHAPE))
