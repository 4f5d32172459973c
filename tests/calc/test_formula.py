"""The formula printed is the formula evaluated."""

import math
import operator

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from reportgen.calc.clauses import source
from reportgen.calc.expression import Symbol, absolute, arctan, clamp, constant, degrees, maximum, ratio, sin, sqrt, tan
from reportgen.calc.formula import N_MM, Formula
from reportgen.text.messages import msg
from tests.support.calculator import evaluate

CLAUSE = source("Test")


def symbol(name, unit="-", decimals=0):
    return Symbol(name, name, unit, decimals, msg("a quantity"))


A, B, C, RESULT = symbol("a"), symbol("b"), symbol("c"), symbol("r", decimals=4)


@pytest.mark.parametrize(
    ("expression", "values", "symbolic", "value"),
    [
        (constant(1) / 2 * (A + B), (5, 5), r"\frac{\num{1}}{\num{2}} \cdot \left(a + b\right)", 5),
        (ratio(1, 2) * (A + B), (5, 5), r"\left(\num{1}/\num{2}\right) \cdot \left(a + b\right)", 5),
        (A - B, (2, -3), "a - b", 5),
        (A * B, (-2, -3), r"a \cdot b", 6),
        (A**2, (-3,), r"{a}^{\num{2}}", 9),
        (-(A**2), (-3,), r"-{a}^{\num{2}}", -9),
        (-A, (-3,), "-a", 3),
        ((A / B) ** 2, (3, 2), r"{\left(\frac{a}{b}\right)}^{\num{2}}", 2.25),
        ((A**B) ** C, (2, 3, 2), r"{\left({a}^{b}\right)}^{c}", 64),
        (A - (B - C), (1, 2, 4), r"a - \left(b - c\right)", 3),
        (A + (B - C), (1, -2, 4), "a + b - c", -5),
        (A / (B / C), (8, 4, 2), r"\frac{a}{\frac{b}{c}}", 4),
        (1 - 2 / A, (4,), r"\num{1} - \frac{\num{2}}{a}", 0.5),
    ],
)
def test_brackets_fall_where_the_meaning_needs_them(expression, values, symbolic, value):
    formula = Formula(RESULT, expression, CLAUSE)
    step = formula.step(**dict(zip("abc", values, strict=False)))
    assert formula.symbolic() == symbolic
    assert step.value == approx(value)
    assert evaluate(step.substituted()) == approx(value)


def _grown(parts):
    binary = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, maximum])
    unary = st.sampled_from([operator.neg, absolute, arctan, lambda x: x**2, lambda x: sqrt(absolute(x))])
    return st.builds(lambda f, a, b: f(a, b), binary, parts, parts) | st.builds(lambda f, a: f(a), unary, parts)


@settings(max_examples=300)
@given(
    st.recursive(st.sampled_from([A, B, C, constant(-1.5), constant(1200), ratio(2, 3)]), _grown, max_leaves=8),
    st.tuples(*[st.sampled_from([-7, -2, 3, 11])] * 3),
)
def test_any_expression_prints_as_it_evaluates(expression, values):
    step = Formula(RESULT, expression, CLAUSE).step(**dict(zip("abc", values, strict=True)))
    try:
        by_hand = evaluate(step.substituted())
    except ZeroDivisionError:
        assume(False)
    assert by_hand == approx(step.value, rel=1e-9, abs=1e-7)


def test_numbers_are_substituted_in_coherent_units():
    force, width, depth = symbol("n", "kN"), symbol("b", "cm"), symbol("h", "m", 2)
    stress = Formula(symbol("s", "kPa"), force / (width * depth) + 8, CLAUSE, N_MM)
    step = stress.step(n=1500, b=0.3, h=0.5)
    assert step.substituted() == r"\frac{\num{1.500.000}}{\num{300} \cdot \num{500}} + \num{8}"
    assert step.value == approx(18_000)
    assert step.results() == [(approx(18), 3, "MPa"), (approx(18_000), 0, "kPa")]


def test_angles_print_in_degrees_and_compute_in_radians():
    angle = symbol("phi", "°", 1)
    step = Formula(RESULT, tan(degrees(45) - angle / 2) ** 2 + sin(angle), CLAUSE).step(phi=math.pi / 6)
    assert r"\num{45°} - \frac{\num{30,0°}}{\num{2}}" in step.substituted()
    assert step.value == approx(1 / 3 + 1 / 2)
    assert Formula(angle, arctan(A), CLAUSE).step(a=1).results() == [(approx(45), 1, "°")]


def test_operands_gain_digits_only_when_the_result_needs_them():
    assert Formula(symbol("r"), A + B, CLAUSE).step(a=100.04, b=99.99).substituted() == r"\num{100} + \num{100}"
    assert Formula(RESULT, A - B, CLAUSE).step(a=100.04, b=99.99).substituted() == r"\num{100,04} - \num{99,99}"


def test_formulas_run_on_arrays_and_give_no_number_outside_their_range():
    assert Formula(RESULT, clamp(A, 1, B), CLAUSE)(a=[0, 2, 9], b=5, unused=1).tolist() == [1, 2, 5]
    with np.errstate(all="raise"):
        assert not np.isfinite(Formula(RESULT, maximum(1 / sqrt(A), 1), CLAUSE)(a=[-1, 0, np.nan])).any()


def test_two_quantities_cannot_share_a_name():
    with pytest.raises(ValueError, match="two symbols"):
        Formula(RESULT, A + symbol("a", "m"), CLAUSE)(a=1)
