"""The report's values and symbols as the text of a drawing."""

import re
import unicodedata

from reportgen.calc.expression import Symbol
from reportgen.calc.results import Value
from reportgen.text.messages import Amount, Message
from reportgen.text.numbers import format_number, needed_decimals

_COMMAND = re.compile(r"\\(?:var)?([A-Za-z]+) ?")


def sign(symbol: Symbol) -> str:
    return f"${_COMMAND.sub(_greek_letter, symbol.sign)}$"


def number(value: Value) -> str:
    return format_number(value.value, _decimals(value))


def quantity(value: Value) -> str:
    return Amount(value.amount, value.unit, _decimals(value)).text("it")


def equation(value: Value, unit: bool = True) -> str:
    """Such as `B = 11,00 m`."""
    return f"{sign(value.symbol)} = {quantity(value) if unit else number(value)}"


def heading_of(name: Message) -> str:
    """A name that is written in lower case for running text, with a capital."""
    text = name.italian
    return text[:1].upper() + text[1:]


def _decimals(value: Value) -> int:
    return needed_decimals(value.value, value.symbol.decimals) if value.stated else value.symbol.decimals


def _greek_letter(command: re.Match[str]) -> str:
    name = command[1].upper().replace("LAMBDA", "LAMDA")
    return unicodedata.lookup(f"GREEK {'CAPITAL' if command[1][0].isupper() else 'SMALL'} LETTER {name}")
