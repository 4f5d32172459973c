"""Numbers as people write them: `0,5`, `0.5`, `1.234,5`, `1 234,5`, `1,2e-5`."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

_NUMBER = re.compile(
    r"(?P<sign>[-+−–]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9])))*)(?P<power>[eE][-+−]?[0-9]{1,3})?"
)
_PLAIN = re.compile(r"(?P<whole>[0-9]*)(?:(?P<mark>[.,])(?P<fraction>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<group>[., '’])[0-9]{3}(?:(?P=group)[0-9]{3})*)"
    r"(?:(?!(?P=group))(?P<mark>[.,])(?P<fraction>[0-9]+))?"
)
_MARKS = {".": "point", ",": "comma"}


class Numeral(NamedTuple):
    value: Decimal
    mark: str | None  # the decimal mark under that reading: "point" or "comma"
    as_thousands: Decimal | None  # the other reading of `1.500` and `1,500`
    rest: str  # what follows the number


def read_numeral(text: str) -> Numeral | None:
    """The number that the text starts with, if it starts with a well-formed one."""
    text = " ".join(text.split())
    number = _NUMBER.match(text)
    if number is None:
        return None
    plain, grouped = _PLAIN.fullmatch(number["digits"]), _GROUPED.fullmatch(number["digits"])
    parts = plain or grouped
    if parts is None:
        return None
    sign = "" if number["sign"] in "+" else "-"
    whole, fraction = re.sub(r"\D", "", parts["whole"]), parts["fraction"] or ""
    power = (number["power"] or "").replace("−", "-")
    return Numeral(
        value=Decimal(f"{sign}0{whole}.{fraction}{power}"),
        mark=_MARKS.get(parts["mark"]),
        as_thousands=Decimal(f"{sign}{whole}{fraction}") if plain and grouped and not power else None,
        rest=text[number.end() :].strip(),
    )


def evident_decimal(texts: Iterable[str]) -> str | None:
    """The decimal mark of the numbers that can be read in one way only, if they all agree."""
    numerals = (read_numeral(text) for text in texts)
    marks = {numeral.mark for numeral in numerals if numeral and numeral.mark and numeral.as_thousands is None}
    return marks.pop() if len(marks) == 1 else None
