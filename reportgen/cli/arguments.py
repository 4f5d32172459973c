"""Reading the values of options."""

from collections.abc import Sequence
from datetime import date
from typing import Annotated, Any

from pydantic import TypeAdapter, ValidationError

from reportgen.project.errors import InputError, Problem
from reportgen.project.fields import Day, measure, not_a_choice
from reportgen.project.names import matching
from reportgen.text.messages import msg


def one_of(written: str, names: Sequence[str], argument: str) -> str:
    if name := matching(written, names):
        return name
    raise InputError([Problem(*not_a_choice(written, names), key=argument)])


def overrides(settings: Sequence[str]) -> dict[str, str]:
    remedy = msg('Write key=value, like geometry.top_slab="80 cm".')
    problems = [
        Problem(msg("«{text}» sets nothing.", text=setting), remedy, key="--set")
        for setting in settings
        if "=" not in setting[1:]
    ]
    if problems:
        raise InputError(problems)
    return {key.strip(): value for key, _, value in (setting.partition("=") for setting in settings)}


def day(written: str | None) -> date | None:
    when: date | None = None if written is None else _read(Day, written, "--date")
    return when


def share(percentage: str) -> float:
    return float(_read(Annotated[float, measure("%", ge=0)], f"{percentage.rstrip('% ')} %", "--threshold"))


def _read(field_type: Any, written: str, option: str) -> Any:
    """As the same value is read in a project file."""
    try:
        return TypeAdapter(field_type).validate_python(written)
    except ValidationError as error:
        objection = error.errors()[0]["ctx"]["error"].objection
        raise InputError([Problem(objection.what, objection.remedy, key=option)]) from None
