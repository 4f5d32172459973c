"""Properties of the materials, in the short term and with creep and shrinkage."""

from itertools import product

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from reportgen.codes.concrete.materials import CONCRETE_CLASSES, concrete_properties, design_laws, steel_properties
from reportgen.codes.concrete.time_effects import creep, shrinkage
from tests.support.concrete import materials


@pytest.mark.parametrize("name", CONCRETE_CLASSES)
def test_every_class_against_structuralcodes(name):
    fck, rck = map(float, name[1:].split("/"))
    sheet = concrete_properties(name)
    stresses = {"fck": fck, "rck": rck, "fcm": fck + 8, "fcd": 0.85 * fck / 1.5, "ecm": ec2.Ecm(fck + 8)}
    stresses |= {"fctm": ec2.fctm(fck), "fctk": ec2.fctk_5(ec2.fctm(fck)), "fctd": ec2.fctk_5(ec2.fctm(fck)) / 1.5}
    law = {"eps_c2": ec2.eps_c2(fck), "eps_cu": ec2.eps_cu2(fck), "exponent": ec2.n_parabolic_rectangular(fck)}
    assert {key: sheet.number(key) / 1e3 for key in stresses} == approx(stresses)
    assert {key: sheet.number(key) for key in law} == approx(law)


@pytest.mark.parametrize(
    ("name", "fctm", "eps_c2", "eps_cu", "exponent"),
    [("C45/55", 3.795, 2, 3.5, 2), ("C50/60", 4.072, 2, 3.5, 2), ("C55/67", 4.214, 2.199, 3.125, 1.751)],
)
def test_the_laws_change_above_c50(name, fctm, eps_c2, eps_cu, exponent):
    sheet = concrete_properties(name)
    found = sheet["fctm"] / 1e3, sheet["eps_c2"] * 1e3, sheet["eps_cu"] * 1e3, sheet["exponent"]
    assert found == approx((fctm, eps_c2, eps_cu, exponent), abs=1e-3)


@pytest.mark.parametrize(("name", "twin", "fck"), [("C25/30", "C60/75", 60e3), ("C60/75", "C25/30", 25e3)])
def test_a_stated_strength_chooses_the_law(name, twin, fck):
    expected = {key: value for key, value in concrete_properties(twin).values.items() if key != "rck"}
    assert concrete_properties(name, fck=fck).values == expected


def test_the_peak_strain_never_exceeds_the_ultimate_one():
    concrete, _ = design_laws(materials("C90/105"))
    assert concrete.peak_strain == concrete.ultimate_strain == approx(0.0026)


@pytest.mark.parametrize(("name", "ultimate_strain"), [("B450C", 0.0675), ("B450A", 0.0225)])
def test_steel(name, ultimate_strain):
    sheet = steel_properties(name)
    assert (sheet["fyd"], sheet["eps_yd"], sheet["eps_ud"]) == approx((391_304, 1.86335e-3, ultimate_strain), rel=1e-5)


def test_creep_tables_against_the_eurocode_model():
    """The decree's tables are within 6 % of EN 1992-1-1 Annex B for a mean strength of 35 MPa."""
    for size, humidity, age in product((75, 150, 300, 600), (55, 75), (3, 7, 15, 30, 60)):
        model = ec2.phi_0(ec2.phi_RH(size, 35, humidity, 1, 1), ec2.beta_fcm(35), ec2.beta_t0(age))
        assert creep(materials(), size / 1e3, humidity / 100, age)["creep"] == approx(model, rel=0.06)


def test_creep_is_interpolated_in_size_humidity_and_age_and_held_beyond_the_tables():
    sheet = creep(materials(), 0.225, 0.65, 22.5)
    assert sheet["creep"] == approx((3.0 + 2.7 + 2.6 + 2.3 + 2.4 + 2.2 + 2.1 + 1.9) / 8)
    assert sheet["ec_eff"] == approx(sheet["ecm"] / 3.4)
    assert creep(materials(), 2.0, 0.75, 365)["creep"] == approx(1.6)


def test_shrinkage_tables_against_the_eurocode_model():
    """The decree's table is within 0.012 ‰ of EN 1992-1-1 Annex B for a normal cement."""
    for fck, humidity, size in product((20, 40, 60, 80), (20, 40, 60, 80, 90, 100), (100, 250, 400, 900)):
        sheet = shrinkage(creep(concrete_properties("C30/37", fck=fck * 1e3), size / 1e3, humidity / 100, 30))
        drying = ec2.eps_cd_0(ec2.alpha_ds1("N"), ec2.alpha_ds2("N"), fck + 8, ec2.beta_RH(humidity))
        assert sheet["eps_c0"] == approx(-drying, abs=0.012e-3)
        assert (sheet["k_h"], sheet["eps_ca"]) == approx((ec2.k_h(size), -ec2.eps_ca_inf(fck)))


def test_shrinkage_acts_on_the_crept_modulus():
    sheet = shrinkage(creep(materials("C40/50"), 0.9, 0.75, 30))
    total = -(0.7 * 0.275e-3 + 0.075e-3)
    assert (sheet["eps_cs"], sheet["eps_eq"]) == approx((total, total / 2.8))
