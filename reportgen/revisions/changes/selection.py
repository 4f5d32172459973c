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
    def figures(change: CheckChange) -> Hashable:
        return tuple(side and round(side.severity, 3) for side in (change.old, change.new))

    return _varied(changes, most, lambda change: change.title, figures)


def telling_outcomes(checks: Sequence[Outcome], most: int) -> list[Outcome]:
    worst_first = sorted(checks, key=lambda check: -round(check.severity, 3))
    return _varied(worst_first, most, lambda check: check.title, lambda check: round(check.severity, 3))


def telling_values(values: Sequence[_Value], most: int) -> list[_Value]:
    """Keys that start alike are one sort; among them, those that also end alike repeat one another."""
    return _varied(values, most, lambda value: value.key.partition(".")[0], lambda value: value.key.rpartition(".")[2])


def _varied(
    rows: Sequence[_Row], most: int, sort_of: Callable[[_Row], Hashable], likeness: Callable[[_Row], Hashable]
) -> list[_Row]:
    """Takes the first row of each sort, then the second, and repeats last of all. The rows keep their order."""
    sorts: Counter[Hashable] = Counter()
    twins: Counter[Hashable] = Counter()
    turns = []
    for index, row in enumerate(rows):
        sort, twin = sort_of(row), (sort_of(row), likeness(row))
        twins[twin] += 1
        sorts[sort, twins[twin]] += 1
        turns.append((twins[twin], sorts[sort, twins[twin]], index))
    return [rows[index] for index in sorted(index for *_, index in sorted(turns)[:most])]
