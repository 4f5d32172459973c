"""Checks, whose verdict follows from their numbers, and the list of checks that the code requires."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.clauses import Clause
from reportgen.calc.expression import Array, Symbol
from reportgen.text.messages import Message, msg

UTILISATION = Symbol("utilisation", r"\eta", "-", 2, msg("utilisation: demand over capacity, at most 1"))


class Status(StrEnum):
    PASSED = "passed"
    FAILED = "failed"
    NOT_MADE = "not_made"


def severity(demand: ArrayLike, capacity: ArrayLike) -> Array:
    """Demand over capacity; infinite where either is unknown or the capacity is not positive."""
    demand, capacity = np.asarray(demand, dtype=float), np.asarray(capacity, dtype=float)
    sound = np.isfinite(demand) & np.isfinite(capacity) & (capacity > 0)
    with np.errstate(all="ignore"):
        # Twelve digits, so that a cover of exactly the required 40 mm does not fail by binary noise.
        return np.where(sound, np.round(demand / capacity, 12), np.inf)


def worst_index(severities: Array, demands: ArrayLike = 0.0) -> tuple[int, ...]:
    """Where the severity is greatest; where there is no capacity, the greatest demand.

    Of twins that differ only by rounding noise the first wins, unless it passes.
    """
    rank = np.round(np.minimum(severities, 1e9), 6) + (severities > 1)
    rank += np.where(severities == np.inf, np.round(np.nan_to_num(demands, posinf=0), 3), 0)
    return tuple(int(axis) for axis in np.unravel_index(np.argmax(rank), rank.shape))


@dataclass(frozen=True)
class Check:
    """`demand` is a magnitude. It and `capacity` are in internal units, and are shown as `symbol` is."""

    id: str
    title: Message
    demand: float
    capacity: float
    symbol: Symbol
    clause: Clause
    combination: str = ""
    place: Message | str = ""

    def __post_init__(self) -> None:
        if self.demand < 0:
            raise ValueError(f"{self.id}: a signed demand would pass any check")

    @property
    def severity(self) -> float:
        return float(severity(self.demand, self.capacity))

    @property
    def utilisation(self) -> float | None:
        ratio = self.severity
        return ratio if math.isfinite(ratio) else None

    @property
    def status(self) -> Status:
        return Status.PASSED if self.severity <= 1 else Status.FAILED


def governing(checks: Sequence[Check]) -> Check:
    severities, demands = np.array([(check.severity, check.demand) for check in checks]).T
    return checks[worst_index(severities, demands)[0]]


def governing_by_title(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each sort, in the order in which the sorts were computed."""
    sorts: dict[Message, list[Check]] = {}
    for check in checks:
        sorts.setdefault(check.title, []).append(check)
    return [governing(sort) for sort in sorts.values()]


class Coverage(StrEnum):
    MADE = "made"
    NOT_APPLICABLE = "not_applicable"
    REFERRED = "referred"
    NOT_MADE = "not_made"


@dataclass(frozen=True)
class Requirement:
    """A check or an action that the code asks of this kind of structure, and what became of it.

    `note` is the reason when it is not applicable or not made, and the engineer's document when it is referred.
    `checks` holds the id prefixes of the checks that make it.
    """

    id: str
    title: Message
    clause: Clause
    coverage: Coverage
    note: Message | str = ""
    checks: tuple[str, ...] = ()

    @property
    def reminder(self) -> Message:
        return msg(
            "Required check not made: {title}. Name the document that covers it under referred.{key}.",
            title=self.title,
            key=self.id,
        )
