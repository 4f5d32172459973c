"""The results, other than verdicts and utilisations, that moved."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from reportgen.revisions.changes.amounts import conversion
from reportgen.revisions.changes.checks import checks_of, move
from reportgen.revisions.changes.records import Stated, ValueChange

_NOISE = 1e-9  # both as a share and in the value's own unit: what a solver leaves in place of a zero is far less


def moved_values(old: dict[str, Any], new: dict[str, Any], threshold: float) -> tuple[ValueChange, ...]:
    """Ranked by the move against the largest value of the same name, so that 0,1 → 0,3 kN does not head the list."""
    changes = []
    largest: defaultdict[tuple[str, str], float] = defaultdict(float)
    for before, after in _pairs(old, new):
        change = _compared(before, after)
        largest[_family(change)] = max(largest[_family(change)], abs(change.old or 0), abs(change.new or 0))
        if _counts(change, threshold):
            changes.append(change)

    def weight(change: ValueChange) -> float:
        if change.old is None or change.new is None or change.old_unit != change.unit:
            return math.inf
        # By size alone: a sign that turns is mostly the governing case passing to the other face.
        return round(abs(abs(change.new) - abs(change.old)) / largest[_family(change)], 6)

    return tuple(sorted(changes, key=weight, reverse=True))


def _pairs(old: dict[str, Any], new: dict[str, Any]) -> Iterator[tuple[Stated, Stated]]:
    old_values, new_values = old.get("values", {}), new.get("values", {})
    for key, after in new_values.items():
        if before := old_values.get(key):
            yield Stated(key, before["value"], before["unit"]), Stated(key, after["value"], after["unit"])
    # A demand and a capacity that move together leave the utilisation as it was, and would go unseen.
    old_checks = checks_of(old)
    for id, check in checks_of(new).items():
        earlier = old_checks.get(id)
        if earlier and earlier.unit and check.unit and not move(earlier, check):
            for name in ("demand", "capacity"):
                if (key := f"{id}.{name}") not in new_values:
                    yield (
                        Stated(key, getattr(earlier, name), earlier.unit),
                        Stated(key, getattr(check, name), check.unit),
                    )


def _compared(before: Stated, after: Stated) -> ValueChange:
    factor = conversion(before.unit, after.unit)
    if factor is None:
        return ValueChange(after.key, before.value, after.value, before.unit, after.unit, None)
    old = before.value if before.value is None or factor == 1 else float(f"{before.value * factor:.12g}")
    relative = None
    if old is not None and after.value is not None and abs(old) > _NOISE:
        relative = round((after.value - old) / abs(old), 12)
    return ValueChange(after.key, old, after.value, after.unit, after.unit, relative)


def _counts(change: ValueChange, threshold: float) -> bool:
    if change.old is None or change.new is None:
        return change.old != change.new
    if change.old_unit != change.unit:
        return True
    if math.isclose(change.old, change.new, rel_tol=_NOISE, abs_tol=_NOISE):
        return False
    return change.relative is None or abs(change.relative) > threshold


def _family(change: ValueChange) -> tuple[str, str]:
    return change.key.rpartition(".")[2], change.unit
