"""Against the full tables, which are not distributed with the project."""

import csv
import os
from pathlib import Path

import pytest

from reportgen.data.geodesy import Point, to_ed50
from reportgen.data.hazard.importing import read_hazard_file
from reportgen.data.hazard.lookup import containing_cell, find_hazard
from reportgen.data.hazard.store import install
from reportgen.data.hazard.tables import NATIONAL_NODE_COUNT, RETURN_PERIODS, national_ag_range, parameters_at
from reportgen.data.provinces import provinces
from reportgen.data.territory import ISLANDS, is_in_italy, island_at
from tests.support.hazard import MINISTRY_COLUMNS, empty_data_folder, write_csv  # noqa: F401

FOLDER = Path(os.environ.get("REPORTGEN_CHECK_DATA", ""))
pytestmark = pytest.mark.skipif(
    not os.environ.get("REPORTGEN_CHECK_DATA"),
    reason="set REPORTGEN_CHECK_DATA to the folder with seismic_grid.csv, seismic_islands.csv and comuni.csv",
)


def records(name):
    with (FOLDER / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def grid():
    return read_hazard_file(FOLDER / "seismic_grid.csv")[0]


@pytest.fixture(scope="module")
def islands():
    return read_hazard_file(FOLDER / "seismic_islands.csv")[0]


SITES = {
    "L'Aquila": (42.3499, 13.3995, 26305, (0.2607, 2.3636, 0.3465), (0.2998, 2.3839, 0.3562)),
    "Milano": (45.4642, 9.1900, 12038, (0.0498, 2.6549, 0.2796), (0.0552, 2.6769, 0.2906)),
    "Roma": (41.9028, 12.4964, 28290, (0.1202, 2.6202, 0.2971), (0.1364, 2.6171, 0.3024)),
    "Napoli": (40.8518, 14.2681, 32978, (0.1676, 2.3732, 0.3382), (0.1919, 2.4110, 0.3399)),
    "Catania": (37.5079, 15.0830, 47866, (0.2061, 2.4605, 0.3574), (0.2462, 2.4424, 0.4025)),
    "Cosenza": (39.2983, 16.2539, 39891, (0.2711, 2.4318, 0.3725), (0.3194, 2.4497, 0.3933)),
}


@pytest.mark.parametrize("town", SITES)
def test_reference_sites(grid, town):
    lat, lon, first, at_475, at_712 = SITES[town]
    install(grid)
    found = find_hazard(Point(lat, lon), None)
    assert [node.id for node in found.nodes] == [first, first + 1, first + 222, first + 223]
    assert found.at(475) == pytest.approx(at_475, abs=5e-4)
    assert found.at(712) == pytest.approx(at_712, abs=5e-4)


def test_tenths_of_g_are_divided_by_ten(tmp_path):
    rows = [["ID", "LON", "LAT", *MINISTRY_COLUMNS]]
    for record in records("seismic_grid.csv"):
        rows.append([float(text) * 10 if name.startswith("ag") else text for name, text in record.items()])
    grid, unit = read_hazard_file(write_csv(tmp_path, rows))
    assert (unit, len(grid.ids)) == ("g/10", NATIONAL_NODE_COUNT)
    assert round(parameters_at(712, grid.values[grid.ids == 31685][0]).ag, 4) == 0.0857


@pytest.mark.parametrize(("name", "ag"), [("Sardegna", 0.05), ("Ventotene", 0.06), ("Tremiti", 0.15), ("Salina", 0.22)])
def test_islands(islands, name, ag):
    install(islands)
    assert find_hazard(None, ISLANDS[name]).at(475).ag == pytest.approx(ag)


def test_the_known_islands_are_those_of_the_table(islands):
    assert {island.listed_as for island in ISLANDS.values()} == set(islands.names)


def test_every_comune_gets_its_island_group_or_a_cell(grid):
    groups = {
        name.strip(): row["group"] for row in records("seismic_islands.csv") for name in row["islands"].split(";")
    }
    located = [comune for comune in records("comuni.csv") if comune["lat"]]
    assert len(located) > 7800
    for comune in located:
        position = Point(float(comune["lat"]), float(comune["lon"]))
        island = island_at(position)
        assert is_in_italy(position), comune["name"]
        assert (groups[island.listed_as] if island else "") in comune["island_group"].split("|"), comune["name"]
        assert island or containing_cell(grid, to_ed50(position)), comune["name"]
        assert provinces()[comune["province_code"]].name == comune["province"]


def test_the_outline_refuses_no_node(grid):
    assert all(is_in_italy(grid.position(row)) for row in range(len(grid.ids)))


def test_the_national_range_holds_every_value(grid, islands):
    for index, period in enumerate(RETURN_PERIODS):
        lowest, highest = national_ag_range(period)
        for table in (grid, islands):
            assert lowest <= table.values[:, index, 0].min() <= table.values[:, index, 0].max() <= highest
