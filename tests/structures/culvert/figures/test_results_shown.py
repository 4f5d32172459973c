"""The figures of the analysis and the checks say what the results say."""

import math

import numpy as np
import pytest

from reportgen.drawing.items import Arrow, Diagram, Label, Line, Markers, Style
from reportgen.text.numbers import format_number, format_utilisation
from tests.support import culverts
from tests.support.figures import computed, described, items_of, texts_of


def tips(diagram):
    bounds = [diagram.values, *([diagram.lower] if diagram.lower else [])]
    return np.concatenate([diagram.base + np.outer(values, diagram.side) * diagram.scale for values in bounds])


def markers(chart, style):
    return [point for group in items_of(chart, Markers) if group.style is style for point in group.points]


@pytest.mark.parametrize("name", ["sample", "flat", "controlled"])
def test_each_panel_is_labelled_with_the_recorded_extremes_on_its_curve(name):
    results = computed(name)
    for figure in (figure for figure in results.figures if figure.startswith("forces.")):
        for letter, panel in zip("nvm", described(figure, name).panels, strict=True):
            labels = [label for label in items_of(panel, Label) if label.strong]
            assert [label.text for label in labels] == [
                f"{bound} {format_number(results[f'{figure}.{letter}_{bound}'], 1)}" for bound in ("max", "min")
            ]
            assert results.values[f"{figure}.{letter}_max"].unit in panel.title
            curve = np.concatenate([tips(diagram) for diagram in items_of(panel, Diagram)])
            for label in labels:
                assert np.linalg.norm(curve - label.at, axis=1).min() < 1e-5, figure


def test_the_moment_is_drawn_on_the_stretched_side():
    """The cover makes both slabs bend into the opening, and stretches the outside of the walls."""
    bottom, right, top, left = (
        tips(diagram)[len(diagram.base) // 2] for diagram in items_of(described("forces.cover").panels[2], Diagram)
    )
    assert 0 < bottom[1] < top[1] < 7.5
    assert left[0] < 0 < 12 < right[0]


def test_the_arrows_of_a_positive_shear_agree_with_the_analysis():
    """On the far face of an element just after a corner, the shear hands on the load that the member carries."""
    solved, arrows = culverts.solved(), items_of(described("model.signs").panels[1], Arrow)
    on_far_faces = [np.subtract(arrow.head, arrow.tail) for arrow in arrows[::2]]
    for arrow, (case, section, load) in zip(
        on_far_faces,
        [
            ("cover", "S1", (0, 1)),
            ("earth_right", "S6", (-1, 0)),
            ("cover", "S13", (0, -1)),
            ("earth_left", "S16", (1, 0)),
        ],
        strict=True,
    ):
        assert solved.effects(case)[0, solved.station(section), 1] * (arrow @ load) > 0, section


def test_imposed_forces_are_declared_on_their_envelope():
    assert "S11" in described("forces.uls", "controlled").notes[0]
    assert not described("forces.rare", "controlled").notes


@pytest.mark.parametrize(
    ("shape", "cases"),
    [
        ("permanent", ["self_weight", "fill", "cover", "earth_left", "earth_right", "water"]),
        ("seismic", ["inertia", "seismic_soil_left", "hydrodynamic_left"]),
    ],
)
def test_the_deformed_shape_is_magnified_as_its_legend_says(shape, cases):
    solved, drawing = culverts.solved("deep_wet"), described(f"deformed.{shape}", "deep_wet")
    displacements = sum(solved.analysis.displacements[solved.analysis.row(case)] for case in cases)
    largest = np.linalg.norm(displacements, axis=1).max()
    factor = int(drawing.legend[1].text.rpartition(" ")[2].replace(".", ""))
    assert solved.results[f"deformed.{shape}.largest"] == pytest.approx(largest)
    assert texts_of(drawing.layout) == [f"$δ_{{max}}$ = {format_number(largest * 1000, 2)} mm"]
    assert items_of(drawing.layout, Line)[1].points[0] == pytest.approx(factor * displacements[0])


@pytest.mark.parametrize("name", ["sample", "under_reinforced"])
def test_points_stand_out_of_a_domain_exactly_where_a_section_fails(name):
    failed = {check.id for check in computed(name).failed}
    charts = described("domain.top_slab", name).panels
    assert sorted(section for chart in charts[::2] for section in chart.title.split(", ")) == sorted(
        computed(name).facts["sections"]["top_slab"]
    )
    for whole, enlarged in zip(charts[::2], charts[1::2], strict=True):
        checks = {f"bending.{envelope}.{place}" for envelope in ("uls", "seismic") for place in whole.title.split(", ")}
        assert bool(markers(enlarged, Style.CROSS)) == bool(checks & failed)
        for axial, moment in markers(enlarged, Style.DOT) + markers(enlarged, Style.DIAMOND):
            assert enlarged.x.start < axial < enlarged.x.end and enlarged.y.start < moment < enlarged.y.end


def test_a_domain_passes_through_the_printed_resistance():
    results = computed()
    chart = next(chart for chart in described("domain.top_slab").panels if "S11" in chart.title)
    edge = np.array(next(line for line in items_of(chart, Line) if line.style is Style.FIRST).points)
    lower = edge[len(edge) // 2 :][::-1]
    axial, moment, resistance = (
        next(
            value.amount
            for key, value in results.values.items()
            if key.startswith("bending.uls.S11.m_min.") and value.symbol.sign == sign
        )
        for sign in ("N_{Ed}", "M_{Ed}", "M_{Rd}")
    )
    assert np.interp(axial, *lower.T) == pytest.approx(resistance, rel=1e-3)
    assert min(math.dist(point, (axial, moment)) for point in markers(chart, Style.DOT)) < 1e-3


@pytest.mark.parametrize("name", ["sample", "under_reinforced", "tiny"])
def test_the_peak_of_each_member_is_its_governing_check(name):
    results, charts = computed(name), described("utilisation.strength", name).panels
    for member, chart in zip(("top_slab", "left_wall", "bottom_slab", "right_wall"), charts, strict=True):
        worst = max(
            culverts.check(results, f"{rule}.{envelope}.{member}").severity
            for rule in ("bending", "shear")
            for envelope in ("uls", "seismic")
        )
        *sections, peak = texts_of(chart)
        assert sections == results.facts["sections"][member]
        assert peak == (format_utilisation(worst) if math.isfinite(worst) else "resistenza nulla")
        assert bool(markers(chart, Style.CROSS)) == (worst > 2)


def test_the_contact_pressures_are_the_recorded_ones():
    assert texts_of(*described("contact.pressure").panels) == [
        format_number(computed()[f"contact.{envelope}.{bound}"], 1)
        for envelope in ("uls", "seismic", "rare")
        for bound in ("greatest", "least")
    ]
