"""The numbers and states of a comparison as text, for the terminal and for the report alike."""

import re
from itertools import zip_longest
from typing import Any

from reportgen.revisions.changes.amounts import read_amount
from reportgen.revisions.changes.records import (
    FAILED,
    NOT_MADE,
    CheckChange,
    InputChange,
    Outcome,
    Required,
    ValueChange,
)
from reportgen.text.messages import Message, msg
from reportgen.text.numbers import format_number, format_utilisation, needed_decimals, rounded

ABSENT = "–"
_DAY = re.compile(r"[0-9]{4}-(0[1-9]|1[0-2])-[0-3][0-9]")
_MOST_DECIMALS = 12
_SIGNIFICANT = 4
_CONTEXT = 20  # letters kept before the first that differs
_COVERAGE = {
    "made": msg("Made"),
    "not_applicable": msg("Not applicable"),
    "referred": msg("Referred by the designer"),
    NOT_MADE: msg("NOT MADE"),
}


def status(check: Outcome | None) -> Message | str:
    if check is None:
        return msg("absent")
    return {FAILED: msg("NOT SATISFIED"), NOT_MADE: msg("NOT MADE")}.get(check.status, msg("SATISFIED"))


def coverage(required: Required | None) -> Message | str:
    return _COVERAGE.get(required.coverage, required.coverage) if required else msg("absent")


def utilisation(check: Outcome | None, language: str) -> str:
    if check is None or check.status == NOT_MADE:
        return ABSENT
    return _unknown(language) if check.utilisation is None else format_utilisation(check.utilisation, language)


def utilisation_change(change: CheckChange, language: str, most_decimals: int = 6) -> str:
    """With more than two decimals if it would read as zero."""
    if change.change is None:
        return ABSENT
    decimals = next((d for d in range(2, most_decimals + 1) if rounded(change.change, d)), 2)
    return _signed(change.change, decimals, language)


def is_visible(change: CheckChange) -> bool:
    """Whether the two utilisations differ as a report prints them."""
    return utilisation(change.old, "en") != utilisation(change.new, "en")


def percentage(share: float | None, language: str) -> str:
    if share is None:
        return ABSENT
    decimals = 0 if abs(share) >= 1 else next((d for d in range(1, 8) if rounded(100 * share, d)), 1)
    return f"{_signed(100 * share, decimals, language)} %"


def number(key: str, value: float | None, language: str, decimals: int | None = None) -> str:
    """Four significant digits, unless the report's own `decimals` are known."""
    if value is None:
        return _unknown(language)
    if key.endswith(".utilisation") and rounded(value, 2) == 1:
        return format_utilisation(value, language)
    if decimals is None:
        decimals = needed_decimals(float(f"{value:.{_SIGNIFICANT}g}"), most=9)
    return format_number(value, decimals, language)


def value_pair(change: ValueChange, language: str, decimals: int | None = None) -> tuple[str, str]:
    """Old and new, with as many more decimals as it takes to tell them apart."""
    sides = change.old, change.new
    if decimals is None:
        largest = max(abs(side or 0) for side in sides)
        most = max(_SIGNIFICANT - 1 - int(f"{largest:e}".partition("e")[2]), 0)
        decimals = max(needed_decimals(side or 0, most=most) for side in sides)
    if change.old is not None and change.new is not None:
        wider = range(decimals, _MOST_DECIMALS)
        decimals = next((d for d in wider if rounded(change.old, d) != rounded(change.new, d)), decimals)
    old, new = (number(change.key, side, language, decimals) for side in sides)
    return old if change.old_unit == change.unit else f"{old} {change.old_unit}", new


def input_pair(change: InputChange, language: str, letters: int | None) -> tuple[str, str]:
    """Old and new. A text of more than `letters` is cut to the part where the two begin to differ."""
    old, new = (input_text(side, language) for side in (change.old, change.new))
    if letters is None or max(len(old), len(new)) <= letters:
        return old, new
    shared = next((i for i, (a, b) in enumerate(zip_longest(old, new)) if a != b), 0)
    start = 0 if shared <= _CONTEXT else old.find(" ", shared - _CONTEXT, shared) + 1 or shared - _CONTEXT
    return _excerpt(old, start, letters), _excerpt(new, start, letters)


def input_text(value: Any, language: str) -> str:
    """Only numbers and amounts follow the language; any other text stays as the engineer wrote it."""
    if value is None or value in ("", []):
        return ABSENT
    if isinstance(value, bool):
        return (msg("yes") if value else msg("no")).text(language)
    if isinstance(value, float):
        return format_number(value, needed_decimals(value, most=_MOST_DECIMALS), language)
    if isinstance(value, list):
        return "; ".join(_nested(item, language) for item in value)
    if isinstance(value, dict):
        said = ((name, inner) for name, inner in value.items() if inner not in (None, "", [], {}))
        return "; ".join(f"{name}: {_nested(inner, language)}" for name, inner in said)
    if amount := read_amount(value):
        return f"{input_text(amount[0], language)}{'' if amount[1] == '°' else ' '}{amount[1]}"
    if language == "it" and isinstance(value, str) and _DAY.fullmatch(value):
        return "/".join(reversed(value.split("-")))
    return " ".join(str(value).split())


def _nested(value: Any, language: str) -> str:
    text = input_text(value, language)
    return f"({text})" if isinstance(value, dict | list) and len(value) > 1 else text


def _excerpt(text: str, start: int, letters: int) -> str:
    return "…" * bool(start) + text[start : start + letters].rstrip() + "…" * (len(text) > start + letters)


def _signed(value: float, decimals: int, language: str) -> str:
    return "+" * (rounded(value, decimals) > 0) + format_number(value, decimals, language)


def _unknown(language: str) -> str:
    return msg("n/a").text(language)
