from textwrap import dedent

import pytest

from reportgen.cli.hazard import import_table, site_parameters
from reportgen.codes.seismic import return_periods
from reportgen.data.geodesy import Point
from reportgen.data.hazard.lookup import find_hazard
from tests.support.hazard import (
    empty_data_folder,  # noqa: F401
    grid_rows,
    island_rows,
    ministry_rows,
    problems_of,
    read_site,
    write_csv,
)


def stored(tmp_path):
    return {path.name: path.read_bytes() for path in (tmp_path / "data").iterdir()}


def test_import_says_what_went_where(tmp_path):
    message = str(import_table(write_csv(tmp_path, ministry_rows())))
    assert "only 9 of its 10751 nodes, ag read in g/10" in message
    assert str(tmp_path / "data" / "hazard-grid.npz") in message
    assert "islands table (3 entries, ag read in g)" in str(import_table(write_csv(tmp_path, island_rows())))
    assert stored(tmp_path).keys() == {"hazard-grid.npz", "hazard-islands.npz"}


def test_a_new_import_replaces_the_table(tmp_path):
    import_table(write_csv(tmp_path, grid_rows()))
    before = find_hazard(Point(44.53, 11.33), None).at(475).ag
    import_table(write_csv(tmp_path, grid_rows(ag_factor=0.5)))
    assert find_hazard(Point(44.53, 11.33), None).at(475).ag == pytest.approx(before / 2)


def test_a_refused_file_leaves_the_earlier_table(tmp_path):
    import_table(write_csv(tmp_path, grid_rows()))
    before = stored(tmp_path)
    assert problems_of(import_table, write_csv(tmp_path, grid_rows(ag_factor=10)))
    assert stored(tmp_path) == before


def test_a_full_disk_leaves_the_earlier_table(tmp_path, monkeypatch):
    def write_part(path, **arrays):
        path.write_bytes(b"PK")
        raise OSError("No space left on device")

    table = write_csv(tmp_path, grid_rows())
    import_table(table)
    before = stored(tmp_path)
    monkeypatch.setattr("numpy.savez", write_part)
    (problem,) = problems_of(import_table, table)
    assert "REPORTGEN_DATA_DIR" in problem.text()
    assert stored(tmp_path) == before


@pytest.mark.parametrize("language", ["it", "en"])
@pytest.mark.parametrize("preamble", ["", "decimal: comma\n", "decimal: point\n"])
def test_the_block_reads_back_when_pasted(tmp_path, language, preamble):
    import_table(write_csv(tmp_path, grid_rows()))
    block = site_parameters("44,53", "11.33", "50", "iii", None, language)
    assert "1000, 1001, 1222, 1223" in block
    assert "\n  hazard:\n" in block
    assert "SLV:  # TR = 712 " in block
    site = read_site(tmp_path, f"subsoil: B\nuse_class: III\n{dedent(block)}\n", preamble)
    for state, period in return_periods(50, "III").items():
        assert site.hazard.of(state) == pytest.approx(find_hazard(Point(44.53, 11.33), None).at(period), abs=5e-5)


def test_the_block_names_the_island_and_the_limit(tmp_path):
    import_table(write_csv(tmp_path, island_rows()))
    block = site_parameters("43.43", "9.90", "50", "I", "gorgona", "it")
    assert "Tabella 2: Gorgona." in block
    assert "si assumono 30 anni" in block


def test_all_bad_arguments_are_reported_together():
    problems = problems_of(site_parameters, "nord", "11.3", "-5", "V", "Atlantide", "en")
    assert {problem.key for problem in problems} == {"lat", "nominal_life", "use_class", "island"}


@pytest.mark.parametrize(("lat", "lon", "words"), [("44.5", "11.3", "hazard import"), ("11.3", "44.5", "swapped")])
def test_a_site_with_no_answer(lat, lon, words):
    (problem,) = problems_of(site_parameters, lat, lon, "50", "II", None, "en")
    assert words in problem.text()
