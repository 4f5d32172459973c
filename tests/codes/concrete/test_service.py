import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from reportgen.codes.concrete.service import CRACKED_DEFLECTION, STRESS_LIMITS, crack_width
from tests.support.concrete import materials


def width_of(concrete="C30/37", duration=0.4, layers=((2e-3, 0.05),), **changes):
    usual = {"b": 1, "h": 0.5, "d": 0.45, "c": 0.04, "phi": 0.02, "spacing": 0.15}
    sheet = materials(concrete, **usual | {"x": 0.12, "sigma_s": 250e3, "eps_1": 1e-3, "eps_2": -3e-4} | changes)
    crack_width(sheet, duration, layers)
    return sheet


@pytest.mark.parametrize("concrete", ["C20/25", "C50/60", "C55/67", "C90/105"])
@pytest.mark.parametrize("duration", [0.4, 0.6])
def test_crack_width_in_bending_against_structuralcodes(concrete, duration):
    rng, fck = np.random.default_rng(0), float(concrete[1:3])
    for _ in range(20):
        h, c, phi, spacing, stress = rng.uniform([200, 20, 10, 80, 40], [1200, 60, 30, 350, 400])
        d, x, area = h - c - phi / 2, h * rng.uniform(0.1, 0.6), 1000 / spacing * np.pi * phi**2 / 4
        rho = area / (1000 * ec2.hc_eff(h, d, x))
        strain = ec2.eps_sm_eps_cm(stress, 210e3 / ec2.Ecm(fck + 8), rho, duration, ec2.fctm(fck), 210e3)
        close = spacing <= ec2.w_spacing(c, phi)
        near_bars = ec2.sr_max_close(c, phi, rho, 0.8, 0.5)
        expected = ec2.wk(near_bars if close else max(near_bars, ec2.sr_max_far(h, x)), strain)
        lengths = {name: mm / 1e3 for name, mm in {"h": h, "d": d, "c": c, "phi": phi, "spacing": spacing}.items()}
        sheet = width_of(concrete, duration, [(area / 1e6, (h - d) / 1e3)], x=x / 1e3, sigma_s=stress * 1e3, **lengths)
        assert sheet["w"] * 1e3 == approx(expected)


@pytest.mark.parametrize("strain_ratio", [0.01, 0.4, 1])
def test_a_section_stretched_throughout_has_a_deeper_zone_and_wider_spacing(strain_ratio):
    sheet = width_of(h=0.3, d=0.25, x=0, eps_2=strain_ratio * 1e-3)
    assert sheet["h_eff"] == approx(0.125)
    assert sheet["s_max"] * 1e3 == approx(ec2.sr_max_close(40, 20, 2e-3 / 0.125, 0.8, ec2.k2(strain_ratio)))


@pytest.mark.parametrize(("distance", "area"), [(0.12, 3e-3), (0.13, 2e-3)])
def test_a_second_layer_counts_only_inside_the_effective_zone(distance, area):
    assert width_of(layers=[(2e-3, 0.05), (1e-3, distance)])["a_s_eff"] == approx(area)


def test_compressed_bars_give_no_crack_and_an_unknown_stress_no_width():
    assert width_of(sigma_s=[-20e3, 0, np.nan])["w"] == approx([0, 0, np.nan], nan_ok=True)


@pytest.mark.parametrize(("concrete", "limits"), [("C32/40", (19.2, 14.4, 360)), ("C60/75", (36, 27, 360))])
def test_stress_limits(concrete, limits):
    assert [rule(**materials(concrete).values) / 1e3 for rule in STRESS_LIMITS] == approx(limits)


def test_cracked_deflection_scales_by_the_ratio_of_the_stiffnesses():
    sheet = materials(b=1, h=0.5, d=0.45, a_s=2e-3, e=33e6, ec=10.5e6, elastic=2e-3)
    sheet.run(*CRACKED_DEFLECTION)
    x = max(np.roots([1 / 2, 20 * 2e-3, -20 * 2e-3 * 0.45]))
    cracked_stiffness = 210e6 * 2e-3 * (0.45 - x) * (0.45 - x / 3)
    assert (sheet["x"], sheet["cracked"]) == approx((x, 2e-3 * (33e6 * 0.5**3 / 12) / cracked_stiffness))
