"""Valid but unusual projects: each gives results, or a located objection, and never a crash."""

from tests.support.culverts import check, computed

SOFTEST = "{vertical: 500 kN/m3, horizontal: 500 kN/m3}"


def test_imposed_strains_on_a_small_box_with_soft_springs():
    geometry = "{clear_width: 1 m, clear_height: 3 m, top_slab: 12 cm, bottom_slab: 12 cm, walls: 20 cm}"
    results = computed("bare", {"geometry": geometry, "soil.winkler": SOFTEST, "analysis.element_length": "2 cm"})
    assert check(results, "equilibrium").severity < 1
