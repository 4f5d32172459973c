import math

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from reportgen.calc.checks import severity
from reportgen.codes.concrete.materials import REINFORCED_CLASSES
from reportgen.codes.concrete.shear import shear_resistance
from tests.support.concrete import materials


def beam(axial, *links, concrete="C30/37", **settings):
    sheet = materials(concrete, b=0.3, h=0.5, d=0.45, a_s=1500e-6, n=axial)
    shear_resistance(sheet, *links, **settings)
    return sheet


@pytest.mark.parametrize(
    ("height", "depth", "steel", "axial", "expected"),
    [
        pytest.param(1.0, 0.96, 5309, -278, 468, id="shear_plain_uls_s1"),
        pytest.param(0.9, 0.86, 2655, -123, 339, id="shear_plain_uls_s10"),
        pytest.param(1.0, 0.96, 2655, -27, 344, id="shear_plain_seismic_s5"),
        pytest.param(1.0, 0.96, 2655, -308, 384, id="shear_plain_uls_s7"),
    ],
)
def test_reference_slabs_without_links(height, depth, steel, axial, expected):
    sheet = materials(b=1, h=height, d=depth, a_s=steel * 1e-6, n=axial)
    shear_resistance(sheet)
    assert sheet["v_rd"] == sheet["v_rd_c"] == approx(expected, rel=3e-3)


@pytest.mark.parametrize(
    ("concrete", "depth", "area", "spacing", "cotangent", "nu", "expected"),
    [
        pytest.param("C30/37", 0.96, 1005.3, 0.4, 2.5, 0.7, (2124, 3545), id="shear_links_bottom"),
        pytest.param("C32/40", 0.831, 565.5, 0.2, 2, None, (1655, 2712.4), id="shear_links_ntc"),
    ],
)
def test_reference_slabs_with_links(concrete, depth, area, spacing, cotangent, nu, expected):
    sheet = materials(concrete, b=1, h=1, d=depth, a_s=2655e-6, n=0)
    shear_resistance(sheet, area * 1e-6, spacing, cot_theta=cotangent, strut_reduction=nu)
    assert (sheet["v_rd_s"], sheet["v_rd_max"]) == approx(expected, rel=1e-3)
    assert sheet["v_rd"] == sheet["v_rd_s"]
    assert sheet["shift"] == approx(0.9 * depth * cotangent / 2)


def test_axial_force_never_drives_the_resistance_out_of_range():
    resistance = beam([0, 900, -1500, -2400])["v_rd"]
    assert resistance == approx([86.9, 0, 155.7, 155.7], abs=0.05)
    assert severity(1, resistance[1]) == math.inf


@pytest.mark.parametrize(("share", "tension"), [(None, 20.27), (0.5, 101.38), (0, 0)])
def test_tension_lowers_the_resistance_and_past_the_threshold_removes_it(share, tension):
    """The threshold is a share of fctd = 1.3517 MPa on 0.15 m²."""
    plain, below, above = beam([0, tension - 0.01, tension + 0.01], tension_share=share)["v_rd"]
    assert (below, above) == (approx(plain - 0.15 * (tension - 0.01) * 0.45 / 0.5), 0)


def test_links_resist_under_tension_and_lose_their_struts_under_heavy_compression():
    squash = -0.15 * 17_000
    sheet = beam([900, 0, 0.6 * squash, 0.8 * squash, 1.1 * squash], 400e-6, 0.1, cot_theta=1)
    assert sheet["v_rd_max"][:4] == approx(np.array([1, 1, 1, 0.5]) * 0.405 * 0.3 * 0.5 * 17_000 / 2)
    assert sheet["v_rd"][0] == sheet["v_rd_max"][0]
    assert sheet["v_rd"][4] == sheet["v_rd_c"][4]


@pytest.mark.parametrize("area", [50e-6, 150e-6, 250e-6, 600e-6])
def test_the_chosen_strut_angle_is_the_best_one_allowed(area):
    best = beam(0, area, 0.1)
    trials = [beam(0, area, 0.1, cot_theta=cotangent).number("v_rd") for cotangent in np.linspace(1, 2.5, 31)]
    assert 1 <= best["cot_theta"] <= 2.5
    assert max(trials) - 1e-9 <= best["v_rd"] <= 1.02 * max(trials)


def test_an_unknown_axial_force_gives_no_resistance():
    assert np.isnan(beam(np.nan, [0, 400e-6], 0.1)["v_rd"]).all()


@pytest.mark.parametrize("concrete", REINFORCED_CLASSES)
def test_against_structuralcodes(concrete):
    rng = np.random.default_rng(0)
    h = rng.uniform(0.15, 1.5, 25)
    d, a_s, n = 0.9 * h, h * 10 ** rng.uniform(-3.3, -1.4, 25), -h * rng.uniform(-50, 4000, 25)
    sheet = materials(concrete, b=1, h=h, d=d, a_s=a_s, n=n)
    fck, fcd = sheet.number("fck") / 1e3, sheet.number("fcd") / 1e3
    # The Eurocode's strut reduction depends on the class, whereas the decree's is 0.5.
    shear_resistance(sheet, 500e-6, 0.2, cot_theta=math.sqrt(3), strut_reduction=0.6 * (1 - fck / 250))
    for i, depth in enumerate(d * 1e3):
        plain = ec2.VRdc(fck, depth, a_s[i] * 1e6, 1000, -n[i] * 1e3, h[i] * 1e6, fcd)
        links = ec2.VRds(500, 200, 0.9 * depth, 30, 450)
        struts = ec2.VRdmax(1000, 0.9 * depth, fck, 30, 0, h[i] * 1e6, fcd)
        assert [sheet[name][i] * 1e3 for name in ("v_rd_c", "v_rd_s", "v_rd_max")] == approx([plain, links, struts])
