import numpy as np
import pytest

from reportgen.calc.clauses import Edition
from reportgen.calc.results import Results
from reportgen.codes import seismic
from reportgen.structures.common.site_hazard import SiteFacts, compute_site, spectrum_curves, spectrum_parameters
from tests.support.hazard import (
    STATED,
    empty_data_folder,  # noqa: F401
    grid_rows,
    install_rows,
    island_rows,
    power_law,
    read_site,
)

BASE = "subsoil: C\nuse_class: IV\n"
ON_GRID = "lat: 44.53\nlon: 11.33\n"


def computed(folder, keys):
    results = Results(Edition.NTC2018)
    compute_site(read_site(folder, keys), results)
    return results


def test_stated_hazard(tmp_path):
    results = computed(tmp_path, f"province: BO\naltitude: 54 m\n{BASE}{STATED}")
    expected = {"ss": 1.3937, "cc": 1.5373, "amax": 0.2928, "tb": 0.1614, "tc": 0.4842, "td": 2.4404, "fv": 1.5037}
    assert {name: round(results[f"site.SLV.{name}"], 4) for name in expected} == expected
    assert (results["site.vr"], round(results["site.SLV.tr"]), results["site.altitude"]) == (100, 949, 54)
    assert results.facts["site"] == SiteFacts("stated", (), "", (), "Bologna", "Emilia-Romagna", False)
    assert not results.warnings


def test_spectral_ordinates_of_a_worked_example(tmp_path):
    hazard = STATED.replace("0,2101", "0,1618").replace("2,43", "2,4842").replace("0,315", "0,2942")
    results = computed(tmp_path, BASE + hazard)
    horizontal, vertical = (spectrum_parameters(results, "SLV", vertical) for vertical in (False, True))
    assert seismic.HORIZONTAL_SPECTRUM(0.73, **horizontal) == pytest.approx(0.37156, abs=1e-5)
    assert seismic.VERTICAL_SPECTRUM(0.73, **vertical) == pytest.approx(0.04485, abs=1e-5)


def test_topography_raises_both_spectra_and_subsoil_only_the_horizontal(tmp_path):
    results = computed(tmp_path, f"topography: T4\n{BASE}{STATED}")
    assert results["site.SLV.s"] == pytest.approx(1.4 * results["site.SLV.ss"])
    assert results["site.SLV.sve_plateau"] == pytest.approx(0.2101 * 1.4 * results["site.SLV.fv"])


def test_stated_hazard_wins_over_coordinates(tmp_path):
    install_rows(tmp_path, grid_rows())
    results = computed(tmp_path, ON_GRID + BASE + STATED)
    assert (results["site.SLV.ag"], results.facts["site"].source) == (0.2101, "stated")
    assert results.values["site.lat"].value == pytest.approx(44.53)


def test_the_recorded_nodes_give_the_recorded_hazard(tmp_path):
    install_rows(tmp_path, grid_rows())
    results = computed(tmp_path, ON_GRID + BASE)

    def of_nodes(name):
        return np.array([results.values[f"site.nodes.{number}.{name}"].value for number in (1, 2, 3, 4)])

    assert results.facts["site"].source == "grid"
    assert results.facts["site"].node_ids == tuple(of_nodes("id")) == (1000, 1001, 1222, 1223)
    assert of_nodes("lat") == pytest.approx([44.55, 44.555, 44.5, 44.505])
    for name in ("ag", "f0", "tc_star"):
        mean = np.average(of_nodes(name), weights=1 / of_nodes("distance"))
        assert results[f"site.SLV.{name}"] == pytest.approx(mean)


@pytest.mark.parametrize(
    ("life", "state", "period", "unlimited", "raised"), [(10, "SLO", 30, 21, True), (100, "SLC", 2475, 3899, False)]
)
def test_limits_on_the_periods_are_declared(tmp_path, life, state, period, unlimited, raised):
    install_rows(tmp_path, island_rows())
    results = computed(tmp_path, f"lat: 42.81\nlon: 10.31\nnominal_life: {life} anni\n{BASE}")
    assert results.facts["site"] == SiteFacts("island", (), "Elba", (state,), "", "", raised)
    assert results[f"site.{state}.tr"] == period
    assert results[f"site.{state}.ag"] == pytest.approx(power_law(0.06, period)[0])
    (warning,) = results.warnings
    assert f"{state}, {unlimited} years" in str(warning)


@pytest.mark.parametrize(("old", "new", "state"), [("0,0724", "0,00724", "SLO"), ("0,2614", "0,7", "SLC")])
def test_a_stated_ag_outside_the_national_range_is_warned_of(tmp_path, old, new, state):
    (warning,) = computed(tmp_path, BASE + STATED.replace(old, new)).warnings
    assert f"stated ag at {state}" in str(warning)


@pytest.mark.parametrize(
    ("vertical", "plateau", "shape"), [(False, "se_plateau", "SLV"), (True, "sve_plateau", "vertical")]
)
def test_curves_pass_through_their_corners(tmp_path, vertical, plateau, shape):
    results = computed(tmp_path, BASE + STATED)
    curves = spectrum_curves(results, vertical)
    periods, accelerations = curves["SLV"]
    top = periods[np.isclose(accelerations, results[f"site.SLV.{plateau}"])]
    assert list(curves) == ["SLO", "SLD", "SLV", "SLC"]
    assert (periods[0], periods[-1]) == (0, 4)
    assert (top[0], top[-1]) == pytest.approx((results[f"site.{shape}.tb"], results[f"site.{shape}.tc"]))
