import jsonschema
import pytest
from ruamel.yaml import YAML

from reportgen.codes.seismic import LimitState
from reportgen.project.schema import json_schema
from tests.support.hazard import (
    STATED,
    Sited,
    empty_data_folder,  # noqa: F401
    grid_rows,
    install_rows,
    problems_of,
    read_site,
)

BASE = "subsoil: C\nuse_class: IV\n"


def only_problem(folder, keys):
    (problem,) = problems_of(read_site, folder, keys)
    return problem


def test_subsoil_use_class_and_a_hazard_are_enough(tmp_path):
    site = read_site(tmp_path, BASE + STATED)
    assert (site.topography, site.nominal_life, site.position) == ("T1", 50, None)
    assert site.hazard.of(LimitState.SLV) == (0.2101, 2.43, 0.315)


def test_tc_may_be_written_with_its_star(tmp_path):
    starred = BASE + STATED.replace("Tc:", "Tc*:")
    assert read_site(tmp_path, starred) == read_site(tmp_path, BASE + STATED)
    jsonschema.validate({"kind": "sited", "site": YAML(typ="safe").load(starred)}, json_schema(Sited))


@pytest.mark.parametrize("preamble", ["", "decimal: comma\n", "decimal: point\n"])
def test_three_decimals_in_a_coordinate_are_never_thousands(tmp_path, preamble):
    assert read_site(tmp_path, f"lat: 44.518\nlon: 11,379\n{BASE}{STATED}", preamble).position == (44.518, 11.379)


@pytest.mark.parametrize(("written", "code"), [("NO", "NO"), ("na", "NA"), ("Bologna", "BO"), ("Bolzano", "BZ")])
def test_province_by_code_or_name(tmp_path, written, code):
    assert read_site(tmp_path, f"province: {written}\n{BASE}{STATED}").province == code


@pytest.mark.parametrize(
    ("keys", "key", "line", "words"),
    [
        ("province: Bolonga\n", "site.province", 3, "«Bologna»"),
        ("island: Elbe\n", "site.island", 3, "«Elba»"),
        ("lat: 48.85\nlon: 2.35\n", "site.lon", 4, "outside Italy"),
        ("lat: 11.3792\nlon: 44.5186\n", "site.lon", 4, "swapped: write latitude 44.5186 and longitude 11.3792"),
        ("lon: 11.38\n", "site.lon", 3, "Only one coordinate"),
        ("lat: 44.52\nlon: 11.38\nisland: Sardegna\n", "site.lon", 4, "not on Sardegna"),
    ],
)
def test_the_place_is_checked_even_when_the_hazard_is_stated(tmp_path, keys, key, line, words):
    problem = only_problem(tmp_path, keys + BASE + STATED)
    assert (problem.key, problem.line) == (key, line)
    assert words in problem.text()


@pytest.mark.parametrize("place", ["lat: 44.52\nlon: 11.38\n", "lat: 39.22\nlon: 9.12\n", "island: elba\n"])
def test_with_no_table_one_message_gives_both_remedies(tmp_path, place):
    problem = only_problem(tmp_path, place + BASE)
    assert (problem.file.name, problem.line, problem.key) == ("project.yaml", 2, "site.hazard")
    for language in ("en", "it"):
        assert "reportgen hazard import" in problem.remedy.text(language)
        assert "ag, F0" in problem.remedy.text(language)


def test_a_site_needs_some_source_of_hazard(tmp_path):
    assert "hazard of the site is missing" in only_problem(tmp_path, BASE).text()


def test_a_site_off_the_installed_grid_is_refused_on_reading(tmp_path):
    install_rows(tmp_path, grid_rows())
    assert "No cell" in only_problem(tmp_path, f"lat: 41.9\nlon: 12.5\n{BASE}").text()


@pytest.mark.parametrize(("lat", "key"), [("44.52", "site.hazard"), ("54.52", "site.lon")])
def test_other_errors_do_not_hide_those_of_the_place(tmp_path, lat, key):
    problems = problems_of(read_site, tmp_path, f"lat: {lat}\nlon: 11.38\nsubsoil: F\nuse_class: V\n")
    assert sorted(problem.key for problem in problems) == sorted([key, "site.subsoil", "site.use_class"])


@pytest.mark.parametrize(
    ("old", "new", "key", "words"),
    [
        ("0,2101 g", "2,101 g", "SLV.ag", "divide each by 10, here to 0.2101 g"),
        ("0,2101 g", "0,02101 g", "SLV.ag", "lower than at SLD"),
        ("0,2101 g", "0,2101", "SLV.ag", "no unit"),
        ("2,43", "0,315", "SLV.F0", "at least 2"),
        ("0,315 s", "3,15 s", "SLV.Tc", "at most 1 s"),
    ],
)
def test_implausible_stated_values(tmp_path, old, new, key, words):
    problem = only_problem(tmp_path, BASE + STATED.replace(old, new))
    assert (problem.key, problem.line) == (f"site.hazard.{key}", 8)
    assert words in problem.text()


def test_a_quiet_site_in_tenths_of_g_is_refused_though_every_value_is_below_one(tmp_path):
    tenths = {"SLO": 0.19, "SLD": 0.24, "SLV": 0.50, "SLC": 0.60}
    states = "".join(f"  {state}: {{ag: {ag} g, F0: 2.6, Tc: 0.28 s}}\n" for state, ag in tenths.items())
    assert "g/10" in only_problem(tmp_path, f"subsoil: C\nuse_class: II\nhazard:\n{states}").text()


def test_all_four_states_are_required(tmp_path):
    assert only_problem(tmp_path, BASE + STATED.partition("  SLC")[0]).key == "site.hazard.SLC"
