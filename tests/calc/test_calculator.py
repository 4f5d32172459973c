"""The tests' own calculator must be right, and strict, for its verdicts on printed formulas to count."""

import math

import pytest
from pytest import approx

from tests.support.calculator import evaluate, reproduces


@pytest.mark.parametrize(
    ("tex", "value"),
    [
        (r"\num{1.234,5}", 1234.5),
        (r"-\num{2,50}\,\text{kN/m}", -2.5),
        (r"\num{8} - \num{3} - \num{2} \cdot \num{2}", 1),
        (r"\frac{\num{1}}{\num{2}} \cdot \num{5} + \num{5}", 7.5),
        (r"-{\num{3}}^{\num{2}}", -9),
        (r"{\left(-\num{3}\right)}^{\num{2}}", 9),
        (r"{\num{8}}^{\num{2}/\num{3}}", 4),
        (r"\mathrm{sin}\left(\num{30,0°}\right)", 0.5),
        (r"\mathrm{max}\left(\num{1,5};\, -\num{4};\, \left|\num{1} - \num{3}\right|\right)", 2),
        (r"\sqrt{\num{9}} \cdot \pi", 3 * math.pi),
    ],
)
def test_reads_with_the_usual_precedence(tex, value):
    assert evaluate(tex) == approx(value)


@pytest.mark.parametrize(
    "tex",
    [
        r"\num{1.5}",
        r"\num{0.500}",
        r"\num{2} \cdot -\num{3}",
        r"{\num{1} + \num{2}}^{\num{2}}",
        r"{\frac{\num{1}}{\num{2}}}^{\num{2}}",
        r"\num{2} \num{3}",
        r"\left(\num{2}",
        r"f_{ck}",
        "",
    ],
)
def test_refuses_what_a_reader_could_not_work_out(tex):
    with pytest.raises(ValueError, match="expected"):
        evaluate(tex)


@pytest.mark.parametrize(
    ("substitution", "result", "verdict"),
    [
        (r"\num{1.004}", r"\num{1.000,0}", True),
        (r"\num{1.006}", r"\num{1.000,0}", False),
        (r"\num{0,029}", r"\num{0,02}", True),
        (r"\num{0,031}", r"\num{0,02}", False),
        (r"\num{5}", r"-\num{5}", False),
        (r"\mathrm{arctan}\left(\num{1}\right)", r"\num{45,0°}", True),
        (r"\mathrm{arctan}\left(\num{1}\right)", r"\num{46,0°}", False),
    ],
)
def test_allows_half_a_percent_or_one_last_digit(substitution, result, verdict):
    assert reproduces(substitution, result) is verdict
