import pytest

from reportgen.project.bars import Bars


@pytest.mark.parametrize(
    ("text", "canonical"),
    [
        ("Ø26/20", "Ø26/20"),
        ("ø 26 / 200 mm", "Ø26/20"),
        ("1φ26/0,2 m", "Ø26/20"),
        ("Φ12/12.5", "Ø12/12,5"),
        ("5Ø26", "5Ø26"),
        ("5 fi 26", "5Ø26"),
        ("5 FI 26 mm", "5Ø26"),
        ("Ø26/20+ø20/20", "Ø26/20 + Ø20/20"),
    ],
)
def test_notations(text, canonical):
    assert str(Bars.parse(text)) == canonical
    assert Bars.parse(text) == Bars.parse(canonical)


def test_a_spacing_scales_with_the_width_and_a_count_does_not():
    bars = Bars.parse("Ø26/20 + 2Ø20")
    assert bars.count_in(1) == pytest.approx(7)
    assert bars.count_in(2) == pytest.approx(12)
    assert bars.area_in(1) == pytest.approx((5 * 530.929 + 2 * 314.159) * 1e-6, rel=1e-5)
    assert bars.largest_diameter == 0.026
    assert bars.equivalent_diameter(1) == pytest.approx((5 * 26**2 + 2 * 20**2) / (5 * 26 + 2 * 20) / 1000)


def test_counted_bars_overlap_in_too_narrow_a_width():
    assert Bars.parse("12Ø26").overlap_in(0.3)
    assert not Bars.parse("5Ø26").overlap_in(0.3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("26/20", "does not describe bars"),
        ("Ø26", "does not describe bars"),
        ("0Ø26", "does not describe bars"),
        ("5Ø26/20", "does not describe bars"),
        ("5Ø26 +", "does not describe bars"),
        ("Ø260/20", "diameter 260"),
        ("5Ø2", "diameter 2"),
        ("Ø26/200", "too wide"),
        ("Ø26/0", "greater than 0"),
        ("Ø26/20 kN", "not a unit"),
        ("Ø26/0,2", "overlap"),
        ("Ø26/5 + Ø26/5", "overlap"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(ValueError, match=words):
        Bars.parse(text)
