import math
from pathlib import Path

import pytest

from reportgen.text import messages
from reportgen.text.messages import Amount, in_language, msg
from reportgen.text.resources import resource_folder


@pytest.fixture
def italian(monkeypatch):
    translations = {"The {part} is {size} thick.": "Lo spessore ({part}) è {size}.", "wall": "piedritto"}
    monkeypatch.setattr(messages, "catalogue", lambda language: translations if language == "it" else {})


def test_arguments_follow_the_language_of_their_message(italian):
    message = msg("The {part} is {size} thick.", part=msg("wall"), size=Amount(1.2345, "mm"))
    assert message.italian == "Lo spessore (piedritto) è 1.234,5 mm."
    assert str(message) == "The wall is 1234.5 mm thick."


def test_a_message_without_a_translation_stays_in_english(italian):
    assert msg("Node {node}.", node=7).italian == "Node 7."


@pytest.mark.parametrize("text", ["§4.1.2.3", "15.01.2026", 1234, 2018, Path("rev.1.5.yaml"), "{name} 1.5", "wall"])
def test_text_and_identifiers_get_no_decimal_comma_and_no_translation(italian, text):
    assert msg("{text}", text=text).italian == str(text)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Amount(32_000, "MPa"), "32 MPa"),
        (Amount(0.5, "m", 2), "0,50 m"),
        (Amount(math.radians(32.5), "°"), "32,5°"),
        (Amount(0.35, "%"), "35 %"),
        (Amount(1 / 3), "0,3333"),
        (-1500.25, "−1.500,25"),
        (("S1", Amount(0.9, "cm")), "S1, 90 cm"),
    ],
)
def test_amounts_print_in_their_unit(value, text):
    assert in_language(value, "it") == text


def test_the_shipped_catalogues_are_read():
    assert (resource_folder("locales") / "it").is_dir()
    assert msg("Unknown key.").italian == messages.catalogue("it")["Unknown key."] != "Unknown key."
