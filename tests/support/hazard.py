"""A small invented hazard grid and islands table, in each layout that can be imported."""

import csv
from textwrap import indent

import pytest

from reportgen.data.hazard.importing import read_hazard_file
from reportgen.data.hazard.store import install
from reportgen.project.errors import InputError
from reportgen.project.model import ProjectFile, required
from reportgen.project.reader import read_project
from reportgen.structures.common.site import Site

PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
IN_G_COLUMNS = [f"{name}_{period}" for period in PERIODS for name in ("ag", "f0", "tc")]
MINISTRY_COLUMNS = [f"T{period}{name}" for period in PERIODS for name in ("ag", "F0", "Tc")]

# Three rows of three nodes, skew to the meridians: id, lon, lat and ag at 475 years.
NODES = [
    (
        1000 + 222 * row + column,
        round(11.30 + 0.07 * column + 0.01 * row, 5),
        round(44.55 - 0.05 * row + 0.005 * column, 5),
        round(0.10 + 0.02 * column + 0.05 * row, 5),
    )
    for row in range(3)
    for column in range(3)
]

STATED = """\
hazard:
  SLO: {ag: "0,0724 g", F0: "2,48", Tc: "0,275 s"}
  SLD: {ag: "0,0891 g", F0: "2,47", Tc: "0,285 s"}
  SLV: {ag: "0,2101 g", F0: "2,43", Tc: "0,315 s"}
  SLC: {ag: "0,2614 g", F0: "2,45", Tc: "0,323 s"}
"""


@pytest.fixture(autouse=True)
def empty_data_folder(tmp_path, monkeypatch):
    """Importing this into a test module keeps its tests away from the user's own tables."""
    monkeypatch.setenv("REPORTGEN_DATA_DIR", str(tmp_path / "data"))


def power_law(ag_475, period):
    """ag, F0 and Tc*. Interpolation in logarithms reproduces a power law exactly."""
    ratio = period / 475
    return ag_475 * ratio**0.4, 2.5 * ratio**0.01, 0.3 * ratio**0.1


def tabulated(ag_475, ag_factor=1):
    triples = (power_law(ag_475 * ag_factor, period) for period in PERIODS)
    return [round(value, 9) for triple in triples for value in triple]


def grid_rows(nodes=NODES, ag_factor=1):
    body = ([node, lon, lat, *tabulated(ag, ag_factor)] for node, lon, lat, ag in nodes)
    return [["id", "lon", "lat", *IN_G_COLUMNS], *body]


def ministry_rows(nodes=NODES, ag_factor=10):
    """With the title row, and not sorted by node."""
    title = ["", "", "", "", *(cell for period in PERIODS for cell in (f"TR = {period}", "", ""))]
    body = ([serial, *row] for serial, row in enumerate(reversed(grid_rows(nodes, ag_factor)[1:]), start=1))
    return [title, ["OBJECTID", "ID", "LON", "LAT", *MINISTRY_COLUMNS], *body]


def island_rows():
    return [
        ["group", "islands", *IN_G_COLUMNS],
        [1, "Arcipelago Toscano; Sardegna", *tabulated(0.06)],
        [2, "Lipari", *tabulated(0.2)],
    ]


def write_csv(folder, rows, **dialect):
    path = folder / "table.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def install_rows(folder, rows):
    table, _ = read_hazard_file(write_csv(folder, rows))
    return install(table)


class Sited(ProjectFile):
    site: Site = required("Sito")


def read_site(folder, keys, preamble=""):
    """`keys` is the YAML under `site:`. With no preamble, its first line is line 3 of the file."""
    path = folder / "project.yaml"
    path.write_text(f"{preamble}kind: sited\nsite:\n{indent(keys, '  ')}", encoding="utf-8")
    return read_project(path, {"sited": Sited}).inputs.site


def problems_of(function, *arguments):
    with pytest.raises(InputError) as caught:
        function(*arguments)
    return caught.value.problems
