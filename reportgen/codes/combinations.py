"""The combinations of NTC 2018 §2.5.3, with the factors of road works (Tab. 5.1.V and 5.1.VI)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.calc.clauses import ntc
from reportgen.codes.envelopes import NOTHING, Action, Scaled, all_of, factored, one_of, optional

COMBINATIONS_CLAUSE = ntc("§2.5.3")
ROAD_FACTORS_CLAUSE = ntc("Tab. 5.1.V e 5.1.VI")


class Partial(NamedTuple):
    favourable: float
    unfavourable: float


class Psi(NamedTuple):
    combination: float
    frequent: float
    quasi_permanent: float


class Category(NamedTuple):
    structural: Partial  # column A1
    geotechnical: Partial  # column A2
    psi: Psi | None = None


_TRAFFIC = Partial(0, 1.35), Partial(0, 1.15)
_OTHER = Partial(0, 1.5), Partial(0, 1.3)
PERMANENT = Category(Partial(1, 1.35), Partial(1, 1))
NON_STRUCTURAL = Category(*_OTHER)
SHRINKAGE = Category(Partial(0, 1.2), Partial(0, 1))
TANDEM = Category(*_TRAFFIC, Psi(0.75, 0.75, 0))
DISTRIBUTED_TRAFFIC = Category(*_TRAFFIC, Psi(0.4, 0.4, 0))
SINGLE_AXLE = Category(*_TRAFFIC, Psi(0, 0.75, 0))
BRAKING = Category(*_TRAFFIC, Psi(0, 0, 0))
TEMPERATURE = Category(*_OTHER, Psi(0.6, 0.6, 0.5))


def other_variable(psi: Psi) -> Category:
    return Category(*_OTHER, psi)


@dataclass(frozen=True)
class Variable:
    """A variable action at its four representative values, and its partial factor."""

    characteristic: Action
    combination: Action
    frequent: Action
    quasi_permanent: Action
    gamma: float

    @classmethod
    def of(cls, action: Action, category: Category) -> "Variable":
        values = {value: reduced(action, category, value) for value in Psi._fields}
        return cls(action, **values, gamma=category.structural.unfavourable)


def reduced(action: Action, category: Category, value: str) -> Action:
    """The action at one of the values named in `Psi`."""
    return factored(action, getattr(category.psi, value))


def fundamental(variables: Sequence[Variable]) -> Action:
    return _each_leading(
        variables, lambda v: Scaled(v.characteristic, v.gamma), lambda v: Scaled(v.combination, v.gamma)
    )


def rare(variables: Sequence[Variable]) -> Action:
    return _each_leading(variables, lambda v: v.characteristic, lambda v: v.combination)


def frequent(variables: Sequence[Variable]) -> Action:
    return _each_leading(variables, lambda v: v.frequent, lambda v: v.quasi_permanent)


def quasi_permanent(variables: Sequence[Variable]) -> Action:
    return all_of(optional(variable.quasi_permanent) for variable in variables)


def _each_leading(
    variables: Sequence[Variable], leading: Callable[[Variable], Action], accompanying: Callable[[Variable], Action]
) -> Action:
    """Each action leads in turn; any of them is left out where it would help."""
    return one_of(
        all_of(one_of((NOTHING, (leading if other is leader else accompanying)(other))) for other in variables)
        for leader in variables
    )
