import pytest

from reportgen.data.geodesy import Point, distance, encloses, to_ed50
from reportgen.data.provinces import provinces
from reportgen.data.territory import is_in_italy, island_at


@pytest.mark.parametrize(
    ("lat", "lon", "island"),
    [
        pytest.param(39.22, 9.12, "Sardegna", id="Cagliari"),
        pytest.param(41.30, 9.35, "Sardegna", id="Razzoli"),
        pytest.param(42.86, 10.42, "Elba", id="Cavo"),
        pytest.param(42.92, 10.53, None, id="Piombino"),
        pytest.param(43.43, 9.90, "Gorgona", id="Gorgona"),
        pytest.param(42.43, 11.09, None, id="Argentario"),
        pytest.param(37.92, 12.36, "Favignana", id="Favignana"),
        pytest.param(38.02, 12.50, None, id="Trapani"),
        pytest.param(37.87, 12.44, None, id="Stagnone"),
        pytest.param(38.56, 14.58, "Filicudi", id="Filicudi"),
        pytest.param(38.47, 14.95, "Lipari", id="Lipari"),
        pytest.param(38.27, 15.23, None, id="Capo Milazzo"),
        pytest.param(35.50, 12.61, "Lampedusa", id="Lampedusa"),
        pytest.param(40.74, 13.94, None, id="Ischia"),
        pytest.param(40.55, 14.24, None, id="Capri"),
        pytest.param(45.65, 13.78, None, id="Trieste"),
        pytest.param(46.54, 10.14, None, id="Livigno"),
    ],
)
def test_places_in_italy(lat, lon, island):
    found = island_at(Point(lat, lon))
    assert (found and found.name) == island
    assert is_in_italy(Point(lat, lon))


ABROAD = {
    "Bonifacio": (41.39, 9.16),
    "Bastia": (42.70, 9.45),
    "Nice": (43.70, 7.27),
    "Sion": (46.23, 7.36),
    "Innsbruck": (47.27, 11.40),
    "Ljubljana": (46.06, 14.51),
    "Pula": (44.87, 13.85),
    "Valletta": (35.90, 14.51),
    "Tunis": (36.81, 10.18),
    "Tyrrhenian Sea": (40.0, 12.0),
}


@pytest.mark.parametrize("place", ABROAD)
def test_places_abroad(place):
    assert not is_in_italy(Point(*ABROAD[place]))


def test_ed50_adds_about_a_thousandth_of_a_degree():
    assert to_ed50(Point(42, 12)) == pytest.approx((42.001, 12.001), abs=1e-4)


def test_a_degree_of_longitude_is_halved_at_sixty_north():
    assert distance(Point(44, 11), Point(45, 11)) == pytest.approx(111_195, abs=1)
    assert distance(Point(60, 11), Point(60, 12)) == pytest.approx(111_195 / 2, abs=1)


def test_a_point_on_a_shared_side_is_in_exactly_one_polygon():
    south, north = Point(0, 1), Point(1, 1.3)
    left, right = [Point(1, 0), north, south, Point(0, 0)], [north, Point(1, 2), Point(0, 2), south]
    for tenth in range(10):
        point = Point(tenth / 10, 1 + 0.03 * tenth)
        assert encloses(left, point) != encloses(right, point)


def test_provinces_are_read_as_text():
    assert len(provinces()) == 107
    assert (provinces()["NA"].name, provinces()["NO"].region) == ("Napoli", "Piemonte")
