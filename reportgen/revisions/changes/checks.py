"""Verdicts, utilisations and the coverage of the required checks, matched by id."""

import math
from collections.abc import Iterable
from typing import Any

from reportgen.revisions.changes.records import FAILED, NOT_MADE, PASSED, CheckChange, CoverageChange, Outcome, Required

_NOISE_DIGITS = 6  # of a utilisation; beyond them two machines, or two mirror sections, may differ
_URGENCY = (FAILED, NOT_MADE, None, PASSED)  # by the new status; None is a check that is gone

Checks = dict[str, Outcome]


def checks_of(results: dict[str, Any]) -> Checks:
    """Without the entries that only repeat that a required check is not made."""
    repeats = {f"required.{id}" for id in Required.all_of(results)}
    figures = ("utilisation", "demand", "capacity", "unit", "combination", "place")
    return {
        entry["id"]: Outcome(entry["id"], entry.get("title", entry["id"]), entry["status"], *map(entry.get, figures))
        for entry in results.get("checks", ())
        if entry["id"] not in repeats
    }


def new_verdicts(old: Checks, new: Checks) -> tuple[CheckChange, ...]:
    """A check that appears or disappears counts unless it passes: a failure must not come or go unseen."""

    def order(change: CheckChange) -> tuple[int, float]:
        worst = max(side.severity for side in (change.old, change.new) if side)
        return _URGENCY.index(change.new.status if change.new else None), -round(worst, _NOISE_DIGITS)

    flipped = (pair for pair in _pairs(old, new) if _status(pair.old) != _status(pair.new))
    return tuple(sorted(flipped, key=order))


def moved_utilisations(old: Checks, new: Checks) -> tuple[CheckChange, ...]:
    """The largest move first; a capacity that is lost or found again is the largest of all."""
    moves = [(size, pair) for pair in _pairs(old, new) if pair.old and pair.new and (size := move(pair.old, pair.new))]
    return tuple(pair for _, pair in sorted(moves, key=lambda entry: (-abs(entry[0]), -entry[0])))


def move(old: Outcome, new: Outcome) -> float:
    """By how much the utilisation grew, rounding noise apart."""
    if NOT_MADE in (old.status, new.status) or math.isclose(old.severity, new.severity):
        return 0.0
    return round(new.severity - old.severity, _NOISE_DIGITS)


def coverage_changes(old: dict[str, Any], new: dict[str, Any]) -> tuple[CoverageChange, ...]:
    """Those now not made come first."""
    before, after = Required.all_of(old), Required.all_of(new)
    changes = []
    for id, required in (before | after).items():
        coverages = [side[id].coverage for side in (before, after) if id in side]
        if len(set(coverages)) > 1 or coverages == [NOT_MADE]:
            changes.append(CoverageChange(id, required.title, before.get(id), after.get(id)))
    return tuple(sorted(changes, key=lambda change: not (change.new and change.new.coverage == NOT_MADE)))


def governing_pairs(old: Checks, new: Checks) -> list[CheckChange]:
    """The worst check of each sort on either side, which need not be the same check."""
    before, after = _governing(old.values()), _governing(new.values())
    return [
        CheckChange((after.get(title) or before[title]).id, title, before.get(title), after.get(title))
        for title in after | before
    ]


def _governing(checks: Iterable[Outcome]) -> Checks:
    """By title. Of mirror twins the first wins unless it passes, as in the report's summary."""
    sorts: dict[str, list[Outcome]] = {}
    for check in checks:
        if check.status != NOT_MADE:
            sorts.setdefault(check.title, []).append(check)
    return {
        title: max(sort, key=lambda check: (check.status == FAILED, round(check.severity, _NOISE_DIGITS)))
        for title, sort in sorts.items()
    }


def _pairs(old: Checks, new: Checks) -> list[CheckChange]:
    return [CheckChange(id, check.title, old.get(id), new.get(id)) for id, check in (old | new).items()]


def _status(check: Outcome | None) -> str:
    return check.status if check else PASSED
