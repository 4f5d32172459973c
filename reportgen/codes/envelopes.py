"""The one combination engine: trees of sums and choices over load cases, searched for their worst outcome.

Effects are linear, so each choice is settled on its own, point by point, and the other components are carried along
as concurrent values. No list of combinations is ever written out.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from reportgen.calc.expression import Array

# Outcomes closer than this share of the largest effect are a tie, which the first option wins. Otherwise rounding
# noise would pick the concurrent forces, and mirror sections would differ.
_TIE = 1e-7


@dataclass(frozen=True, eq=False)
class Case:
    name: str


@dataclass(frozen=True, eq=False)
class Scaled:
    action: "Action"
    factor: float


@dataclass(frozen=True, eq=False)
class Sum:
    parts: tuple["Action", ...]


@dataclass(frozen=True, eq=False)
class Choice:
    options: tuple["Action", ...]


Action = Case | Scaled | Sum | Choice
NOTHING = Sum(())


def all_of(parts: Iterable[Action]) -> Action:
    return Sum(tuple(parts))


def one_of(options: Iterable[Action]) -> Action:
    return Choice(tuple(options) or (NOTHING,))


def factored(action: Action, *factors: float) -> Action:
    """The action times whichever of the factors is worst."""
    return one_of(Scaled(action, factor) if factor else NOTHING for factor in factors)


def optional(action: Action) -> Action:
    return one_of((NOTHING, action))


class Envelopes:
    """Finds the outcome that maximises each target, a weighted sum of the components.

    `effects` is (case, point, component) and `targets` is (target, point or 1, component).
    """

    def __init__(self, names: Sequence[str], effects: Array, targets: Array) -> None:
        self._rows = {name: row for row, name in enumerate(names)}
        self._effects = effects
        self._shape = (len(targets), *effects.shape[1:])
        self._targets = np.broadcast_to(targets, self._shape)
        scale = np.abs(effects).max(axis=(0, 1), initial=0)
        self._tie = _TIE * (np.abs(self._targets) @ scale)
        self._settled: dict[tuple[Action, float], Array] = {}

    def worst(self, action: Action, sense: float = 1.0) -> Array:
        """(target, point, component): every component, concurrent with the extreme of each target."""
        if isinstance(action, Case):
            return np.broadcast_to(self._effects[self._rows[action.name]], self._shape)
        if isinstance(action, Scaled):
            return action.factor * self.worst(action.action, sense if action.factor >= 0 else -sense)
        if (action, sense) not in self._settled:
            self._settled[action, sense] = self._settle(action, sense)
        return self._settled[action, sense]

    def factors(self, action: Action, target: int, point: int) -> dict[str, float]:
        """The factor that each case takes in one outcome; cases left out are not listed."""
        count, components = len(self._rows), self._shape[-1]
        # Each case carries a flag of its own, which the search combines like any concurrent component.
        flagged = np.concatenate([self._effects[:, point], np.eye(count)], axis=1)[:, np.newaxis]
        weights = np.concatenate([self._targets[target, point], np.zeros(count)])[np.newaxis, np.newaxis]
        tracer = Envelopes(list(self._rows), flagged, weights)
        tracer._tie = self._tie[target, point]
        flags = tracer.worst(action)[0, 0, components:]
        return {name: float(flags[row]) for name, row in self._rows.items() if flags[row]}

    def _settle(self, action: Sum | Choice, sense: float) -> Array:
        if isinstance(action, Sum):
            return sum((self.worst(part, sense) for part in action.parts), np.zeros(self._shape))
        if len(action.options) == 1:
            return self.worst(action.options[0], sense)
        rows = [self._rows[option.name] for option in action.options if isinstance(option, Case)]
        if len(rows) == len(action.options):
            # The positions of a vehicle: hundreds of options, which need no copy per target.
            effects = self._effects[rows]
            scores = (effects.swapaxes(0, 1) @ self._targets.transpose(1, 2, 0)).transpose(1, 2, 0)
            return np.asarray(effects[self._first_best(sense * scores), np.arange(self._shape[1])])
        outcomes = np.stack([self.worst(option, sense) for option in action.options])
        best = self._first_best(sense * np.einsum("otpc,tpc->otp", outcomes, self._targets))
        return np.asarray(np.take_along_axis(outcomes, best[np.newaxis, ..., np.newaxis], axis=0)[0])

    def _first_best(self, scores: Array) -> NDArray[np.intp]:
        return np.asarray(np.argmax(scores >= scores.max(axis=0) - self._tie, axis=0))


def extremes(names: Sequence[str], effects: Array, action: Action) -> tuple[Array, Array]:
    """The greatest and the least value of a single effect, given as (case, point)."""
    greatest, least = Envelopes(names, effects[..., np.newaxis], np.array([[[1.0]], [[-1.0]]])).worst(action)[..., 0]
    return greatest, least
