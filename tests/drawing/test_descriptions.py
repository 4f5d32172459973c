import pytest

from reportgen.calc.expression import Symbol
from reportgen.calc.results import Value
from reportgen.drawing.panels import Axis
from reportgen.drawing.wording import equation
from reportgen.text.messages import msg


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        (0, 1.24, ["0,0", "0,5", "1,0"]),
        (-0.011, 0.012, ["−0,010", "−0,005", "0,000", "0,005", "0,010"]),
        (-21_000, 4000, ["−20.000", "−15.000", "−10.000", "−5.000", "0"]),
        (8.95, 0.5, ["2", "4", "6", "8"]),
        (0, 0.6, ["0,0", "0,1", "0,2", "0,3", "0,4", "0,5", "0,6"]),
    ],
)
def test_ticks_are_round_and_italian(start, end, expected):
    assert [text for _, text in Axis.over("", start, end).ticks] == expected


@pytest.mark.parametrize("value", [0.0, -7.0])
def test_an_axis_around_one_value_has_a_length(value):
    axis = Axis.around("", [value, value])
    assert axis.start < value < axis.end


def test_a_value_is_written_with_its_own_sign_unit_and_decimals():
    strain = Symbol("strain", r"\Delta \varepsilon_{cs}", "‰", 3, msg("free thermal strain"))
    assert equation(Value(-0.00009563, strain)) == "$Δε_{cs}$ = −0,096 ‰"


def test_a_stated_value_keeps_all_its_digits():
    width = Symbol("width", "B", "m", 2, msg("clear width"))
    assert equation(Value(3.895, width, stated=True), unit=False) == "$B$ = 3,895"
