"""Limits on bars and links, and on cover and cracks by environment."""

import pytest
from pytest import approx

from reportgen.codes.concrete import detailing
from reportgen.codes.concrete.durability import BAR_COVER, EXPOSURE_CLASSES, environment_of, plate_durability
from tests.support.concrete import materials

CLASSES = {
    "ordinary": "X0 XC1 XC2 XC3 XF1",
    "aggressive": "XC4 XD1 XS1 XA1 XA2 XF2 XF3",
    "very_aggressive": "XD2 XD3 XS2 XS3 XA3 XF4",
}


@pytest.mark.parametrize(
    ("rule", "concrete", "values", "expected"),
    [
        (detailing.LEAST_STEEL, "C16/20", {"d": 0.45}, 585e-6),
        (detailing.LEAST_STEEL, "C50/60", {"d": 0.45}, 1058.6e-6),
        (detailing.LEAST_STEEL, "C55/67", {"d": 0.45}, 1095.7e-6),
        (detailing.MOST_STEEL, "C30/37", {"h": 0.5}, 0.02),
        (detailing.WIDEST_BAR_SPACING, "C30/37", {"h": [0.12, 0.5]}, [0.24, 0.25]),
        (detailing.LEAST_BAR_GAP, "C30/37", {"diameter": [0.012, 0.026]}, [0.02, 0.026]),
        (detailing.LEAST_SLAB_DISTRIBUTION, "C30/37", {"a_s": 2e-3}, 4e-4),
        (detailing.LEAST_WALL_DISTRIBUTION, "C30/37", {"a_s": [1e-3, 4e-3], "h": 0.8}, [4e-4, 1e-3]),
        (detailing.WIDEST_LINK_SPACING, "C30/37", {"d": [0.2, 0.9]}, [0.15, 1 / 3]),
        (detailing.WIDEST_LEG_SPACING, "C30/37", {"d": 0.2}, 0.3),
        (detailing.LEAST_LINKS, "C30/37", {"s": 0.2}, 300e-6),
        (BAR_COVER, "C30/37", {"c_required": 0.035, "dc_tolerance": 0.01, "diameter": [0.02, 0.03]}, [0.035, 0.04]),
    ],
)
def test_limits_on_one_metre(rule, concrete, values, expected):
    assert rule(**materials(concrete, b=1, **values).values) == approx(expected, rel=1e-4)


def test_every_exposure_class_has_its_environment_and_the_harshest_rules():
    expected = {name: environment for environment, names in CLASSES.items() for name in names.split()}
    assert {name: environment_of([name]).id for name in EXPOSURE_CLASSES} == expected
    assert environment_of(["XC2", "XD3", "XF2"]).id == "very_aggressive"


@pytest.mark.parametrize(
    ("exposure", "fck", "life", "expected"),
    [
        ("XC2", 35, 50, (25, 0.4, 0.3)),
        ("XC2", 25, 50, (30, 0.4, 0.3)),
        ("XC2", 20, 50, (35, 0.4, 0.3)),
        ("XF2", 40, 100, (45, 0.3, 0.2)),
        ("XF2", 30, 50, (40, 0.3, 0.2)),
        ("XF2", 28, 75, (55, 0.3, 0.2)),
        ("XS3", 45, 50, (45, 0.2, 0.2)),
        ("XS3", 35, 50, (50, 0.2, 0.2)),
        ("XS3", 32, 100, (65, 0.2, 0.2)),
    ],
)
def test_cover_and_crack_limits(exposure, fck, life, expected):
    sheet = plate_durability(environment_of([exposure]), fck * 1e3, life, 0.01)
    assert [sheet[name] * 1e3 for name in ("c_required", "w_frequent", "w_quasi_permanent")] == approx(expected)
