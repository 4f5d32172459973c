"""The few rows worth showing of a long list, so that one sort of row, or mirror twins, do not crowd out the rest."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

from reportgen.revisions.changes.records import CheckChange, Outcome, Stated, ValueChange

_Row = TypeVar("_Row")
_Value = TypeVar("_Value", ValueChange, Stated)


def telling_verdicts(verdicts: Sequence[CheckChange], most: int) -> list[CheckChange]:
    """New failures leave the others a third of the rows at most."""
    failures, others = ([change for change in verdicts if change.fails == wanted] for wanted in (True, False))
    shown = telling_checks(failures, most - min(len(others), most // 3))
    return shown + telling_checks(others, most - len(shown))


def telling_checks(changes: Sequence[CheckChange], most: int) -> list[CheckChange]:
    def marks(change: CheckChange) -> list[Hashable]:
        return [(change.title, *(round(side.severity, 3) if side else None for side in (change.old, change.new)))]

    return _varied(changes, most, lambda change: change.title, marks)


def telling_outcomes(checks: Sequence[Outcome], most: int) -> list[Outcome]:
    worst_first = sorted(checks, key=lambda check: -round(check.severity, 3))
    return _varied(
        worst_first, most, lambda check: check.title, lambda check: [(check.title, round(check.severity, 3))]
    )


def telling_values(values: Sequence[_Value], most: int) -> list[_Value]:
    """Keys that start alike are one sort. A value repeats one of its sort and name, or any with the same numbers."""

    def sort_of(value: _Value) -> str:
        return value.key.partition(".")[0]

    def marks(value: _Value) -> list[Hashable]:
        numbers = (value.old, value.new) if isinstance(value, ValueChange) else (value.value,)
        return [(sort_of(value), value.key.rpartition(".")[2]), tuple(f"{abs(n or 0):.6g}" for n in numbers)]

    return _varied(values, most, sort_of, marks)


def _varied(
    rows: Sequence[_Row], most: int, sort_of: Callable[[_Row], Hashable], marks_of: Callable[[_Row], list[Hashable]]
) -> list[_Row]:
    """Takes the first row of each sort, then the second, and last those that share a mark with an earlier row.

    The rows keep their order.
    """
    sorts: Counter[Hashable] = Counter()
    seen: Counter[Hashable] = Counter()
    turns = []
    for index, row in enumerate(rows):
        marks = marks_of(row)
        repeats = max(seen[mark] for mark in marks)
        seen.update(marks)
        sorts[sort_of(row), repeats] += 1
        turns.append((repeats, sorts[sort_of(row), repeats], index))
    return [rows[index] for index in sorted(index for *_, index in sorted(turns)[:most])]
