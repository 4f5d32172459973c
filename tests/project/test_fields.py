import math
import random
from datetime import date
from decimal import Decimal
from typing import Annotated

import pytest
from pydantic import TypeAdapter, ValidationError

from reportgen.project import fields
from reportgen.project.fields import choice, measure
from reportgen.project.model import Model, default
from reportgen.project.quantities import find_unit, units_like
from reportgen.project.written import Written
from reportgen.text.units import UNITS


def parse(annotation, text, decimal=None):
    if decimal:
        text = Written(text)
        text.decimal = decimal
    return TypeAdapter(annotation).validate_python(text)


def refusal(annotation, text, decimal=None):
    with pytest.raises(ValidationError) as caught:
        parse(annotation, text, decimal)
    return str(caught.value.errors()[0]["ctx"]["error"])


def quantity(unit, **bounds):
    return Annotated[float, measure(unit, **bounds)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,5", 0.5),
        ("0.5", 0.5),
        (".5", 0.5),
        ("+2", 2),
        ("−2,5", -2.5),
        ("– 2", -2),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("1 234,5", 1234.5),
        ("1\xa0234", 1234),
        ("1'234.5", 1234.5),
        ("1,2e-5", 1.2e-5),
        ("1.500E3", 1500),
        ("1,500", 1.5),
        ("0.500", 0.5),
        ("1234.500", 1234.5),
        ("1.5000", 1.5),
    ],
)
def test_numbers_as_people_write_them(text, value):
    assert parse(fields.Number, text) == value
    assert parse(fields.Force, f"{text} kN") == value


@pytest.mark.parametrize("text", ["", "nan", "inf", ".inf", "1e999", "1,2,3", "1.23,4", "1 23", "--1", "1/2", "0x10"])
def test_what_is_not_a_finite_number_is_refused(text):
    assert text in refusal(fields.Number, text) or "unit" in refusal(fields.Number, text)
    assert refusal(fields.Force, f"{text} kN")


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        ("m", "90cm", 0.9),
        ("m", "40 MM", 0.04),
        ("m²", "3 m2", 3),
        ("m²", "3 m^2", 3),
        ("m²", "3 cmq", 3e-4),
        ("kN/m³", "25 kN/mc", 25),
        ("kN/m³", "25 KN / m3", 25),
        ("kN/m³", "1 daN/cm³", 1e4),
        ("kPa", "9 kN/mq", 9),
        ("MPa", "30 Mpa", 30e3),
        ("MPa", "2 daN/cm2", 200),
        ("kN", "2 MN", 2e3),
        ("kN", "2 t", 19.6133),
        ("kNm", "5 kN·m", 5),
        ("kNm/m", "5 kN m/m", 5),
        ("cm²/m", "500 mm2/m", 5e-4),
        ("°", "30°", math.pi / 6),
        ("°", "30º", math.pi / 6),
        ("°", "30 gradi", math.pi / 6),
        ("°", "30 deg", math.pi / 6),
        ("anni", "50 years", 50),
        ("giorni", "28 days", 28),
        ("°C", "-15 °C", -15),
        ("1/°C", "1e-5 1/°C", 1e-5),
        ("1/°C", "1e-5 /°C", 1e-5),
        ("%", "5%", 0.05),
        ("-", "5 %", 0.05),
        ("g", "0,2 g", 0.2),
    ],
)
def test_units_and_their_spellings(unit, text, value):
    assert parse(quantity(unit), text) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize("name", UNITS)
def test_no_two_units_of_a_quantity_share_a_spelling(name):
    assert find_unit(name, name) is UNITS[name]


@pytest.mark.parametrize(
    ("unit", "text"),
    [
        ("m", "3 kN"),
        ("m", "3 mm²/m"),
        ("cm²/m", "3 cm"),
        ("kN", "3 kNm/m"),
        ("kNm/m", "3 kN"),
        ("kN", "3 mN"),
        ("MPa", "3 mPa"),
        ("°", "3 °C"),
        ("anni", "3 days"),
        ("-", "3 m"),
        ("%", "3 -"),
    ],
)
def test_a_wrong_unit_is_refused(unit, text):
    assert "is not a unit of this quantity" in refusal(quantity(unit), text)


@pytest.mark.parametrize("unit", ["m", "%", "g", "°"])
@pytest.mark.parametrize("value", ["5", 5, 0.5, "0"])
def test_a_missing_unit_is_refused(unit, value):
    assert f"has no unit. Write the unit after the number: {unit}" in refusal(quantity(unit), value)


def test_bounds_are_in_the_unit_of_the_field_and_hold_exactly():
    depth = quantity("cm", ge=7, lt=70)
    assert parse(depth, "0,07 m") == parse(depth, "70 mm") == 0.07
    assert "at least 7 cm" in refusal(depth, "69 mm")
    assert "less than 70 cm" in refusal(depth, "0,7 m")
    assert "greater than 0 m" in refusal(fields.Length, "0 m")
    assert "at most 500 m" in refusal(fields.Length, "501 m")


@pytest.mark.parametrize(
    ("annotation", "text", "as_point", "as_comma"),
    [
        (fields.Force, "1.500 kN", 1.5, 1500),
        (fields.Force, "-1.500 kN", -1.5, -1500),
        (quantity("kN/m³", gt=0, le=1e7), "36.000 kN/m3", 36, 36000),
        (fields.Length, "3.895 mm", 0.003895, 3.895),
    ],
)
def test_a_plausible_thousands_reading_needs_a_declaration(annotation, text, as_point, as_comma):
    assert "ambiguous" in refusal(annotation, text)
    assert parse(annotation, text, "point") == as_point
    assert parse(annotation, text, "comma") == as_comma


@pytest.mark.parametrize("decimal", [None, "point", "comma"])
def test_an_implausible_thousands_reading_is_no_ambiguity(decimal):
    assert parse(fields.Length, "3.895 m", decimal) == 3.895
    assert parse(fields.Length, "3,895 m", decimal) == 3.895
    assert parse(fields.UnitWeight, "25.000 kN/m3", decimal) == 25


def test_a_comma_before_three_digits_is_doubted_where_the_point_is_declared():
    assert "ambiguous" in refusal(fields.Force, "1,500 kN", "point")


@pytest.mark.parametrize("name", ["m", "m²", "kPa", "kN/m", "cm²/m"])
def test_the_unit_chosen_changes_neither_the_value_nor_its_canonical_text(name):
    generator, adapter = random.Random(name), TypeAdapter(quantity(name))
    metric = [unit for unit in units_like(name) if math.log10(unit.size).is_integer()]
    for _ in range(50):
        exact = Decimal(generator.randint(-(10**6), 10**6)).scaleb(-generator.randint(0, 6))
        texts = [f"{exact / Decimal(str(unit.size)):f} {unit.name}".replace(".", ",") for unit in metric]
        assert {adapter.validate_python(text) for text in texts} == {float(exact)}
        canonical = adapter.dump_python(float(exact), mode="json")
        assert parse(quantity(name), canonical, "point") == float(exact)


@pytest.mark.parametrize(
    ("annotation", "text", "value"),
    [
        (fields.Count, "4", 4),
        (fields.Count, "4,0", 4),
        (fields.Switch, "Sì", True),
        (fields.Switch, "OFF", False),
        (fields.Switch, False, False),
        (fields.Text, "NO", "NO"),
        (fields.Text, " 01 ", "01"),
        (fields.Day, "30/11/2023", date(2023, 11, 30)),
        (fields.Day, "1.2.2024", date(2024, 2, 1)),
        (fields.Day, "2023-11-30", date(2023, 11, 30)),
        (fields.Factors, "1,35", (1.35,)),
        (fields.Factors, "0 | 1.350", (0, 1.35)),
        (fields.Factors, ["1", "-0,3"], (1, -0.3)),
        (Annotated[str, choice("HEA 600", "C32/40")], "hea600", "HEA 600"),
        (Annotated[str, choice("b", "B")], "B", "B"),
        (dict[Annotated[str, choice("SLV")], fields.Count], {"slv": "1"}, {"SLV": 1}),
        (Annotated[float | None, measure("m")], None, None),
    ],
)
def test_other_values(annotation, text, value):
    assert parse(annotation, text) == value


@pytest.mark.parametrize(
    ("annotation", "text", "words"),
    [
        (fields.Count, "0", "at least 1"),
        (fields.Count, "2,5", "whole number"),
        (fields.Switch, "forse", "true or false"),
        (fields.Text, "a\x08b", "cannot be printed"),
        (fields.Text, ["a"], "single value"),
        (fields.Day, "31/02/2023", "not a date"),
        (fields.Day, "30/11/23", "not a date"),
        (fields.Factors, "0 |", "not a number"),
        (Annotated[str, choice("C25/30", "C32/40")], "C32/4", "Did you mean «C32/40»"),
        (Annotated[str, choice(*(f"IPE {depth}" for depth in range(80, 620, 20)))], "IP 300", "«IPE 300»?"),
    ],
)
def test_other_refusals(annotation, text, words):
    assert words in refusal(annotation, text)


def test_one_value_stands_for_a_list_in_defaults_too():
    class Sheet(Model):
        lines: tuple[fields.Text, ...] = default("a", "Righe")

    assert Sheet().lines == ("a",)
    assert Sheet(lines="b").lines == ("b",)
