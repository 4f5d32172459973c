"""The types of a project file's values. Each is read from text and delivered in internal units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator, Field, PlainSerializer

from reportgen.project.base import invalid
from reportgen.project.decoding import CONTROL_CHARACTER
from reportgen.project.images import read_image, write_path
from reportgen.project.names import folded, matching, shortened, suggestion
from reportgen.project.quantities import Quantity
from reportgen.project.written import Reading, Written, as_written
from reportgen.text.messages import Message, msg

_STARTS_WITH_NUMBER = r"^\s*[-+−–]?\s*[.,]?[0-9]"
_SWITCH = {
    **dict.fromkeys(("true", "yes", "on", "sì", "si", "sí", "vero"), True),
    **dict.fromkeys(("false", "no", "off", "falso"), False),
}
_DAY_FORMS = (
    re.compile(r"(?P<day>[0-9]{1,2})([/.-])(?P<month>[0-9]{1,2})\2(?P<year>[0-9]{4})"),
    re.compile(r"(?P<year>[0-9]{4})([/.-])(?P<month>[0-9]{1,2})\2(?P<day>[0-9]{1,2})"),
)


def measure(
    unit: str, *, gt: float | None = None, ge: float | None = None, le: float | None = None, lt: float | None = None
) -> Reading:
    """For `Annotated[float, measure("m", gt=0, le=50)]`. The bounds are in `unit`.

    They also decide whether `1.500` could be a number of thousands, so give them wherever there are any.
    """
    quantity = Quantity(unit, gt, ge, le, lt)
    if unit == "-":
        return Reading(quantity.read, {"type": ["number", "string"], "pattern": _STARTS_WITH_NUMBER}, quantity.write)
    schema = {"type": "string", "pattern": rf"{_STARTS_WITH_NUMBER}.*[^0-9.,\s]", "examples": [f"2,5 {unit}"]}
    return Reading(quantity.read, schema, quantity.write)


@dataclass(frozen=True, eq=False)
class Choice(Reading):
    """The reading of one of several names. As keys of a mapping, `names` match however they are typed."""

    names: tuple[str, ...] = ()


def choice(*names: str) -> Choice:
    """For `Annotated[str, choice("C25/30", "C28/35")]`: ignores case and spaces, delivers the name as given here."""
    plain = tuple(map(str, names))
    return Choice(lambda written: chosen(written, plain), choice_schema(plain), names=plain)


def chosen(written: str, names: Sequence[str]) -> str:
    name = matching(str(written), names)
    if name is None:
        raise invalid(*not_a_choice(written, names))
    return name


def not_a_choice(written: str, names: Sequence[str]) -> tuple[Message, Message]:
    return msg("«{text}» is not a valid choice.", text=shortened(written)), suggestion(written, names)


def choice_schema(names: Sequence[str]) -> dict[str, object]:
    """The names, for completion, and every other way of typing them."""

    def any_case(letter: str) -> str:
        return f"[{letter}{letter.upper()}]" if letter.isalpha() else re.sub(r"[$()*+.?[\\\]^{|}]", r"\\\g<0>", letter)

    spellings = "|".join(r"\s*".join(map(any_case, folded(name))) for name in names)
    untyped = [float(name) for name in names if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", name)]
    truths = [name == "true" for name in names if name in ("true", "false")]
    return {"anyOf": [{"enum": [*names, *untyped, *truths]}, {"type": "string", "pattern": rf"^\s*({spellings})\s*$"}]}


def _read_count(written: Written) -> int:
    number = Quantity("-", ge=1, le=1e9).read(written)
    if not number.is_integer():
        raise invalid(msg("«{text}» is not a whole number.", text=shortened(written)), msg("Write a whole number."))
    return int(number)


def read_switch(written: str) -> bool:
    if folded(written) not in _SWITCH:
        raise invalid(msg("«{text}» is neither yes nor no.", text=shortened(written)), msg("Write true or false."))
    return _SWITCH[folded(written)]


def _read_text(written: Written) -> str:
    if CONTROL_CHARACTER.search(written):
        raise invalid(
            msg("The text holds a character that cannot be printed."),
            msg("Remove it; between double quotes a backslash starts a special character, so use single quotes."),
        )
    return written.strip()


def _read_day(written: Written) -> date:
    what = msg("«{text}» is not a date.", text=shortened(written))
    remedy = msg("Write day, month and year like 30/11/2023 or 2023-11-30.")
    text = re.sub(r"[ T]00:00(:00)?$", "", written.strip())  # the midnight that spreadsheets add
    parts = next(filter(None, (form.fullmatch(text) for form in _DAY_FORMS)), None)
    if parts is None:
        raise invalid(what, remedy)
    try:
        return date(int(parts["year"]), int(parts["month"]), int(parts["day"]))
    except ValueError:
        raise invalid(what, remedy) from None


def _split_factors(value: object) -> object:
    return value if isinstance(value, list | tuple) else as_written(value).split("|")


Length = Annotated[float, measure("m", gt=0, le=500)]
Distance = Annotated[float, measure("m", ge=0, le=500)]
Coordinate = Annotated[float, measure("m", ge=-999, le=999)]
Pressure = Annotated[float, measure("kPa", ge=0)]
Stress = Annotated[float, measure("MPa", gt=0, le=1e6)]
UnitWeight = Annotated[float, measure("kN/m³", ge=1, le=100)]
Force = Annotated[float, measure("kN")]
Moment = Annotated[float, measure("kNm")]
LineLoad = Annotated[float, measure("kN/m")]
Angle = Annotated[float, measure("°", ge=-360, le=360)]
Number = Annotated[float, measure("-")]
Count = Annotated[int, Reading(_read_count, {"type": ["integer", "string"], "minimum": 1})]
Switch = Annotated[bool, Reading(read_switch, choice_schema(list(_SWITCH)))]
Text = Annotated[str, Reading(_read_text, {"type": ["string", "number", "boolean"]})]
Day = Annotated[date, Reading(_read_day, {"type": "string", "examples": ["30/11/2023"]})]
ImageFile = Annotated[Path, Reading(read_image, {"type": "string"}), PlainSerializer(write_path, when_used="json")]
Factors = Annotated[
    tuple[Annotated[float, measure("-", ge=-100, le=100)], ...], Field(min_length=1), BeforeValidator(_split_factors)
]
