import pytest

from reportgen.codes import road_traffic as road


@pytest.mark.parametrize(
    ("width", "lanes"),
    [(3, 1), (5.39, 1), (5.4, 2), (5.6 - 0.2, 2), (5.99, 2), (6, 2), (8.99, 2), (9.2 - 0.2, 3), (9, 3), (30, 3)],
)
def test_lanes_that_carry_a_tandem(width, lanes):
    assert road.lane_count(width) == lanes
