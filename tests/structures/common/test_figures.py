import pytest

from reportgen.calc.checks import Status, governing_by_title
from reportgen.drawing.items import Label, Line, Shape, Style
from reportgen.text.numbers import format_utilisation
from tests.support.figures import computed, described, items_of, texts_of


@pytest.mark.parametrize(("figure", "plateau"), [("horizontal", "se_plateau"), ("vertical", "sve_plateau")])
def test_each_spectrum_reaches_the_plateau_of_the_state_that_the_legend_gives_it(figure, plateau):
    drawing = described(f"spectra.{figure}")
    peaks = {line.style: max(y for _, y in line.points) for line in items_of(drawing.layout, Line)}
    assert {key.text[:3]: peaks[key.style] for key in drawing.legend} == pytest.approx(
        {state: computed()[f"site.{state}.{plateau}"] for state in ("SLO", "SLD", "SLV", "SLC")}
    )


def test_the_laws_end_at_the_design_values():
    concrete, steel = described("materials.laws").panels
    assert items_of(concrete, Line)[-1].points[-1] == pytest.approx((3.5, 0.85 * 32 / 1.5))
    assert items_of(steel, Line)[-1].points[-1] == pytest.approx((67.5, 450 / 1.15))
    assert {"$f_{cd}$ = 18,13 MPa", "$f_{yd}$ = 391,3 MPa", "$ε_{yd}$ = 1,86 ‰"} <= set(texts_of(concrete, steel))


@pytest.mark.parametrize("name", ["sample", "tiny"])
def test_the_summary_has_one_bar_for_each_sort_of_check_and_the_failed_ones_are_red(name):
    chart, checks = described("utilisation.summary", name).layout, governing_by_title(computed(name).checks)
    assert [text.lower() for _, text in chart.y.ticks] == [check.title.italian.lower() for check in checks]
    assert [bar.style is Style.FAILED for bar in items_of(chart, Shape)] == [c.status is Status.FAILED for c in checks]
    assert [label.text for label in items_of(chart, Label)] == [
        "resistenza nulla" if check.utilisation is None else format_utilisation(check.utilisation) for check in checks
    ]
