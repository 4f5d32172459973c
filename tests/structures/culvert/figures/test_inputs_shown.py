"""The figures of the geometry, the loads and the bars say what the project says."""

import math

import pytest

from reportgen.drawing.items import Arrow, Dimension, Label, Line, LoadBlock, Markers, Shape, Style, WaterLevel
from reportgen.structures.culvert.figures.loading import total_pressures
from reportgen.structures.culvert.loads import Pressure, Y
from reportgen.text.numbers import format_number
from tests.support.figures import computed, described, items_of, texts_of


def test_each_dimension_of_the_section_measures_what_it_says():
    dimensions = items_of(described("geometry.section").layout, Dimension)
    assert len(dimensions) == 10
    for dimension in dimensions:
        assert dimension.text.endswith(f"= {format_number(math.dist(dimension.start, dimension.end), 2)}")


def test_a_deep_cover_is_broken_but_keeps_its_true_dimension():
    drawing = described("geometry.section", "buried")
    assert "$H_r$ = 15,00" in texts_of(drawing.layout)
    assert "fuori scala" in drawing.notes[0]


def test_the_water_table_is_drawn_at_its_depth():
    (level,) = items_of(described("geometry.section", "deep_wet").layout, WaterLevel)
    assert level.at[1] == pytest.approx(4 + 0.7 + 5 + 0.4 - 6.5)
    assert not items_of(described("geometry.section").layout, WaterLevel)


@pytest.mark.parametrize(
    ("name", "case", "keys"),
    [
        ("sample", "self_weight", ["weights.top", "weights.bottom", "weights.wall"]),
        ("sample", "earth_right", ["earth.top.p", "earth.bottom.p"]),
        ("sample", "seismic_soil_left", ["wood.increment"]),
        ("sample", "single_axle", ["single_axle.pressure"]),
        ("deep_wet", "earth_left", ["earth.top.p", "earth.water.p", "earth.bottom.p"]),
        ("deep_wet", "tandem_above", ["tandem.pressure"]),
        ("deep_wet", "hydrodynamic_left", ["hydrodynamic.q"]),
        ("submerged", "water", ["earth.top.u", "earth.bottom.u"]),
    ],
)
def test_loads_are_labelled_with_the_values_of_the_report(name, case, keys):
    expected = {f"{format_number(computed(name)[key], 2)} kPa" for key in keys}
    assert set(texts_of(described(f"loads.{case}", name).layout)) == expected


def test_a_cut_or_scaled_case_shows_what_really_acts():
    (block,) = items_of(described("loads.earth_left", "submitted").layout, LoadBlock)
    assert [y for _, y in block.base] == pytest.approx([0.345, 7.105])
    assert texts_of(described("loads.cover", "submitted").layout) == ["10,83 kPa"]
    assert (
        format_number(2000 * computed("flat")["shrinkage.eps_eq"], 4)
        in texts_of(described("loads.shrinkage", "flat").layout)[0]
    )


@pytest.mark.parametrize("case", ["braking", "floor_live"])
def test_a_case_with_nothing_left_says_so(case):
    assert described(f"loads.{case}", "flat").notes == ("In questa condizione non agisce alcun carico.",)


def test_a_point_force_points_at_its_place_in_its_own_sense():
    view = described("loads.ducts", "controlled").layout
    (arrow,) = items_of(view, Arrow)
    assert arrow.head == (3, 7.5)
    assert arrow.tail[0] == 3 and arrow.tail[1] > 7.5
    assert texts_of(view) == ["8,00 kN/m"]


def test_overlapping_pressures_add_up_and_separate_ones_stay_apart():
    loads = [Pressure.of("top_slab", Y, *load) for load in (((0, 2), -10), ((1, 3), (-4, -8)), ((5, 6), -1))]
    joined, apart = total_pressures(tuple(loads))
    assert joined.positions.tolist() == [0, 1, 1, 2, 2, 3]
    assert joined.values.tolist() == [-10, -10, -14, -16, -6, -8]
    assert apart.positions.tolist() == [5, 6]


@pytest.mark.parametrize(("name", "lanes"), [("sample", 3), ("tall", 2), ("flat", 1)])
def test_the_traffic_figures_show_the_lanes_in_use(name, lanes):
    def prints(view):
        return sum(shape.style is Style.SOLID for shape in items_of(view, Shape))

    assert prints(described("traffic.scheme", name).layout) == 4 * lanes
    assert [prints(view) for view in described("traffic.spread", name).panels] == [2, 2 * lanes]


def test_the_greatest_pressure_behind_the_wall_is_the_one_worked_out():
    profiles = items_of(described("traffic.boussinesq").panels[1], Line)
    peak = sum(computed()[f"tandem_behind.peak.{axle}.sigma_x"] for axle in (1, 2))
    assert max(pressure for profile in profiles for pressure, _ in profile.points) == pytest.approx(peak)


def test_the_sections_go_anticlockwise_from_the_bottom_left():
    labels = {label.text: label.at for label in items_of(described("model.sections").layout, Label)}
    assert [labels[f"S{n}"][0] for n in (1, 2, 3, 4, 5, 9, 13)] == pytest.approx([0.5, 2.7, 6, 9.3, 11.5, 11.5, 0.5])
    assert [labels[f"S{n}"][1] for n in (6, 7, 8, 14, 16)] == pytest.approx([0.5, 3.775, 7.05, 7.05, 0.5])


def test_the_sketch_calls_out_every_layer_link_and_zone():
    texts = set(texts_of(described("reinforcement.sketch", "flat").layout))
    assert {"Ø26/20", "Ø26/10", "Ø30/10", "Ø20/20", "Ø26/20 + Ø20/20", "Ø26/20 + Ø16/20"} <= texts
    assert {"Ø24/20, 2° strato", "Ø20/20 + Ø16/20, 2° strato"} <= texts
    assert {"Spilli Ø12/40\npasso 40 cm", "Spilli Ø16/20\npasso 20 cm", "Spilli Ø16/20\npasso 30 cm"} <= texts
    assert {"1,00", "2,20", "3,00", "3,30", "4,00"} <= texts


def test_a_box_without_links_shows_none():
    for figure in ("reinforcement.sketch", "reinforcement.strip"):
        assert all(line.style is not Style.LINK for line in items_of(described(figure, "tiny").layout, Line))


def test_the_strip_has_the_bars_of_its_section_at_their_depths():
    results, view = computed(), described("reinforcement.strip").layout
    levels = [y for group in items_of(view, Markers) for _, y in group.points]
    assert view.title == "Sezione S1"
    for side, level in (
        ("outer", results["section.S1.outer1.distance"]),
        ("inner", 1 - results["section.S1.inner1.distance"]),
    ):
        assert sum(y == pytest.approx(level) for y in levels) == results[f"section.S1.{side}1.count"]
