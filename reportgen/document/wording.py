"""How values, units, symbols and verdicts are worded in the report."""

import math
from collections.abc import Iterable

from reportgen.calc.checks import UTILISATION, Check, Status
from reportgen.calc.expression import Symbol
from reportgen.calc.results import Value
from reportgen.document.tree import Inlines, LineBreak, Math, Text
from reportgen.text.messages import Message, in_language, msg
from reportgen.text.numbers import format_number, format_utilisation, needed_decimals

NO_BREAK = "\u00a0"
ABSENT = "–"
_UNKNOWN = msg("n/a")
_VERDICTS = {Status.PASSED: msg("SATISFIED"), Status.FAILED: msg("NOT SATISFIED")}


def italian(content: Message | str) -> str:
    return in_language(content, "it")


def capitalised(content: Message | str) -> str:
    text = italian(content)
    return text[:1].upper() + text[1:]


def listed(items: Iterable[Message | str]) -> str:
    *leading, last = map(italian, items)
    return f"{', '.join(leading)} e {last}" if leading else last


def unknown() -> str:
    return _UNKNOWN.italian


def number(value: Value) -> str:
    if not math.isfinite(value.amount):
        return unknown()
    if value.symbol == UTILISATION:
        return format_utilisation(value.value)
    decimals = value.symbol.decimals
    return format_number(value.value, needed_decimals(value.value, decimals) if value.stated else decimals)


def with_unit(value: Value) -> str:
    if value.unit == "-" or not math.isfinite(value.amount):
        return number(value)
    return f"{number(value)}{'' if value.unit == '°' else NO_BREAK}{value.unit}"


def unit_name(symbol: Symbol) -> str:
    return ABSENT if symbol.unit == "-" else symbol.unit


def column_head(symbol: Symbol, crowded: bool) -> Inlines:
    """In a crowded table the unit is what makes a column wide, so it loses its brackets."""
    return Math(symbol.sign), LineBreak(), Text(unit_name(symbol) if crowded else f"[{unit_name(symbol)}]")


def legend(symbols: Iterable[Symbol]) -> Inlines:
    meanings = dict.fromkeys((symbol.sign, symbol.meaning.italian) for symbol in symbols)
    endings = ["; "] * (len(meanings) - 1) + ["."]
    return tuple(
        inline
        for (sign, meaning), ending in zip(meanings, endings, strict=True)
        for inline in (Math(sign), Text(f": {meaning}{ending}"))
    )


def demand_and_capacity(check: Check) -> tuple[Value, Value]:
    return Value(check.demand, check.symbol), Value(check.capacity, check.symbol)


def utilisation(check: Check) -> Text:
    text = number(Value(check.severity, UTILISATION))
    return Text(text, bold=True, tone="failed") if check.status is Status.FAILED else Text(text)


def outcome(check: Check) -> Text:
    passed = check.status is Status.PASSED
    return Text(_VERDICTS[check.status].italian, bold=not passed, tone="passed" if passed else "failed")
