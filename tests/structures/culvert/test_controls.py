"""The general means of control: each does what it says, and is declared."""

from pytest import approx

from tests.support.culverts import solved


def test_the_name_of_an_added_case_does_not_make_it_the_twin_of_another():
    loads = "category: permanent, loads: [{member: top_slab, direction: down, pressure: 1 kPa}]"
    plain, lookalike = (
        solved("deep_wet", {"load_cases": f"[{{name: {name}, {loads}}}]"}) for name in ("ducts", "self_weight_dry")
    )
    assert lookalike.forces.sets["uls"] == approx(plain.forces.sets["uls"])


def test_imposed_strains_are_cut_like_any_other_load():
    def cut(limit):
        controls = f"[{{name: shrinkage, {limit}}}, {{name: temperature_gradient, {limit}}}]"
        return solved("bare", {"load_cases": controls})

    whole, left, right = solved("bare"), cut("end: 1.5 m"), cut("start: 1.5 m")
    assert left.effects("shrinkage") == approx(whole.effects("shrinkage") * 1.5 / 4.5, abs=1e-5)
    parts = left.effects("temperature_gradient") + right.effects("temperature_gradient")
    assert parts == approx(whole.effects("temperature_gradient"), abs=1e-5)
