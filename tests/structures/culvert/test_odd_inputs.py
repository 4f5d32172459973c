"""Valid but unusual projects: each gives results, or a located objection, and never a crash."""

import pytest

from reportgen import InputError
from tests.support.culverts import check, computed

SOFTEST = "{vertical: 500 kN/m3, horizontal: 500 kN/m3}"


def test_imposed_strains_on_a_small_box_with_soft_springs():
    geometry = "{clear_width: 1 m, clear_height: 2 m, top_slab: 20 cm, bottom_slab: 20 cm, walls: 20 cm}"
    results = computed("bare", {"geometry": geometry, "soil.winkler.vertical": "500 kN/m3"})
    assert check(results, "equilibrium").severity < 1


def test_a_tower_on_the_softest_springs_is_refused():
    geometry = "{clear_width: 0.5 m, clear_height: 12 m, top_slab: 4 m, bottom_slab: 35 cm, walls: 1.5 m}"
    with pytest.raises(InputError) as raised:
        computed("bare", {"geometry": geometry, "soil.winkler": SOFTEST})
    assert [problem.key for problem in raised.value.problems] == ["soil.winkler"]
