import numpy as np
import pytest

from reportgen.data.geodesy import Point, distance, to_ed50
from reportgen.data.hazard.lookup import SiteError, containing_cell, find_hazard
from reportgen.data.hazard.store import installed
from reportgen.data.hazard.tables import Grid
from reportgen.data.territory import ISLANDS
from tests.support.hazard import (
    NODES,
    empty_data_folder,  # noqa: F401
    grid_rows,
    install_rows,
    island_rows,
    ministry_rows,
    power_law,
)

POSITIONS = {node: Point(lat, lon) for node, lon, lat, _ in NODES}
AG_475 = {node: ag for node, _, _, ag in NODES}


@pytest.fixture
def grid(tmp_path):
    install_rows(tmp_path, ministry_rows())
    return installed(Grid)


def refusal(position, island=None):
    with pytest.raises(SiteError) as caught:
        find_hazard(position, ISLANDS.get(island))
    return str(caught.value)


@pytest.mark.parametrize("period", [30, 60.2, 475, 712, 2475])
def test_nodes_are_weighted_by_the_inverse_distance_in_ed50(grid, period):
    site, cell = Point(44.53, 11.33), [1000, 1001, 1222, 1223]
    weights = {node: 1 / distance(to_ed50(site), POSITIONS[node]) for node in cell}
    mean = sum(AG_475[node] * weight for node, weight in weights.items()) / sum(weights.values())
    found = find_hazard(site, None)
    assert [node.id for node in found.nodes] == cell
    assert found.at(period) == pytest.approx(power_law(mean, period))


def test_the_cell_is_the_one_around_the_site_not_the_nearest_nodes(grid):
    site = Point(44.507, 11.377)
    nearest = sorted(POSITIONS, key=lambda node: distance(site, POSITIONS[node]))[:4]
    cell = [node.id for node in containing_cell(grid, site).nodes]
    assert cell == [1000, 1001, 1222, 1223] != sorted(nearest)


@pytest.mark.parametrize("node", POSITIONS)
def test_on_a_node_the_node_is_taken(grid, node):
    assert containing_cell(grid, POSITIONS[node]).at(475) == pytest.approx(power_law(AG_475[node], 475))


def test_every_inner_point_gets_its_own_cell(grid):
    for row, column in np.random.default_rng(1).uniform(0, 2, (100, 2)):
        site = Point(44.55 - 0.05 * row + 0.005 * column, 11.30 + 0.07 * column + 0.01 * row)
        assert containing_cell(grid, site).nodes[0].id == 1000 + 222 * int(row) + int(column)


def test_a_cell_that_lacks_a_node_is_not_used(tmp_path):
    install_rows(tmp_path, grid_rows(NODES[1:]))
    assert "only 8 of the 10751 nodes" in refusal(Point(44.52, 11.36))


@pytest.mark.parametrize(
    ("position", "name", "ag"),
    [
        (Point(39.22, 9.12), None, 0.06),
        (Point(42.81, 10.31), None, 0.06),
        (Point(42.81, 10.31), "Arcipelago Toscano", 0.06),
        (None, "Gorgona", 0.06),
        (None, "Lipari", 0.2),
    ],
)
def test_an_island_takes_its_row_and_needs_no_grid(tmp_path, position, name, ag):
    install_rows(tmp_path, island_rows())
    assert find_hazard(position, ISLANDS.get(name)).at(712) == pytest.approx(power_law(ag, 712))


def test_the_grid_does_not_serve_the_islands(grid):
    message = refusal(Point(39.22, 9.12))
    assert all(part in message for part in ("Sardegna", "Tabella 2", "hazard import", "site.hazard"))


def test_an_island_that_the_installed_table_lacks(tmp_path):
    install_rows(tmp_path, island_rows())
    assert "not installed for this island" in refusal(None, "Ustica")


def test_a_named_island_cannot_lower_the_hazard_of_a_site_elsewhere(tmp_path):
    install_rows(tmp_path, island_rows())
    assert "not on Elba" in refusal(Point(42.925, 10.526), "Elba")


@pytest.mark.parametrize("kept", [0, 3, 500])
def test_a_damaged_table_asks_for_a_new_import(tmp_path, kept):
    path = install_rows(tmp_path, grid_rows())
    path.write_bytes(path.read_bytes()[:kept])
    assert "Install it again" in refusal(Point(44.53, 11.33))
