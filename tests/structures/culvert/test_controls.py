"""The general means of control: each does what it says, and is declared."""

from pytest import approx

from tests.support.culverts import solved


def test_the_name_of_an_added_case_does_not_make_it_the_twin_of_another():
    loads = "category: permanent, loads: [{member: top_slab, direction: down, pressure: 1 kPa}]"
    plain, lookalike = (
        solved("deep_wet", {"load_cases": f"[{{name: {name}, {loads}}}]"}) for name in ("ducts", "self_weight_dry")
    )
    assert lookalike.forces.sets["uls"] == approx(plain.forces.sets["uls"])
