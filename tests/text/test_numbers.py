import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.text.numbers import format_number, format_utilisation, needed_decimals


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (1234.5, 2, "1.234,50"),
        (1234567.891, 1, "1.234.567,9"),
        (999.995, 2, "1.000,00"),
        (-1234.5, 0, "−1.235"),
        (0.125, 2, "0,13"),  # half up, not half to even
        (2.5, 0, "3"),
        (2.675, 2, "2,68"),  # stored as 2.67499...
        (1.15 * 3, 1, "3,5"),
        (-0.001, 2, "0,00"),
        (-0.0, 0, "0"),
        (0.00035, 5, "0,00035"),
        (1e-30, 3, "0,000"),
        (1e21, 1, "1.000.000.000.000.000.000.000,0"),
    ],
)
def test_italian_numbers(value, decimals, text):
    assert format_number(value, decimals) == text


def test_english_numbers_are_not_grouped():
    assert [format_number(value, 2, "en") for value in (-1234.565, -0.001)] == ["-1234.57", "0.00"]


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf])
def test_what_is_not_a_number_is_never_printed(value):
    with pytest.raises(ValueError, match="cannot print"):
        format_number(value, 2)


@given(st.floats(allow_nan=False, allow_infinity=False), st.integers(0, 8))
def test_the_text_reads_back_as_the_number(value, decimals):
    read = float(format_number(value, decimals).translate(str.maketrans({".": None, ",": ".", "−": "-"})))
    assert abs(read - value) <= 0.5 * 10**-decimals + 1e-11 * abs(value)


@pytest.mark.parametrize(
    ("value", "limits", "decimals"),
    [(3.0, (), 0), (0.1 + 0.2, (), 1), (1.875, (), 3), (1 / 3, (), 6), (1.5, (2,), 2), (1 / 3, (4, 2), 4)],
)
def test_a_stated_value_keeps_its_digits(value, limits, decimals):
    assert needed_decimals(value, *limits) == decimals


@pytest.mark.parametrize(
    ("utilisation", "text"),
    [(0.994, "0,99"), (0.996, "1,00"), (1.0, "1,00"), (1 + 1e-12, "1,01"), (1.004, "1,01"), (1.016, "1,02")],
)
def test_a_failing_utilisation_never_reads_as_one(utilisation, text):
    assert format_utilisation(utilisation) == text
