"""Finding the worst element of a sheet at each place, and keeping it as a check with its working."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reportgen.calc.checks import Check, severity, worst_index
from reportgen.calc.clauses import Clause
from reportgen.calc.expression import Symbol
from reportgen.calc.sheet import Sheet
from reportgen.structures.culvert.checks.sections import face_names
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.layout import POSITION, Place
from reportgen.structures.culvert.names import ENVELOPES
from reportgen.text.messages import Message

Index = tuple[int, ...]


@dataclass(frozen=True)
class Rule:
    """One sort of check. Its ids, and the keys of its working, are `name.envelope.place`."""

    name: str
    title: Message
    symbol: Symbol
    clause: Clause
    envelope: str = ""

    def key(self, place: str = "") -> str:
        return ".".join(part for part in (self.name, self.envelope, place) if part)

    def check(self, demand: float, capacity: float, key: str = "", place: Message | str = "") -> Check:
        combination = ENVELOPES[self.envelope].code if self.envelope in ENVELOPES else self.envelope
        symbol = self.symbol.per_metre()
        return Check(self.key(key), self.title, demand, capacity, symbol, self.clause, combination, place)


def check_places(
    box: Box,
    rule: Rule,
    sheet: Sheet,
    demand: ArrayLike,
    capacity: ArrayLike,
    *,
    places: Iterable[Place] | None = None,
    applies: ArrayLike = True,
    by_face: bool = False,
) -> dict[str, Index]:
    """The last axis is the station and, if `by_face`, the first is the face. Returns where each check was found."""
    shape = np.broadcast_shapes(*(value.shape for value in sheet.values.values()), box.layout.positions.shape)
    demands, capacities = np.broadcast_to(demand, shape), np.broadcast_to(capacity, shape)
    ratios = np.where(applies, severity(demands, capacities), -np.inf)
    box.utilisations[rule.key()] = ratios.reshape(-1, shape[-1]).max(axis=0)
    found = {}
    for place in box.layout.places if places is None else places:
        candidates = ratios[..., place.stations]
        if np.all(candidates == -np.inf):
            continue
        *leading, along = worst_index(candidates, demands[..., place.stations])
        key, index = rule.key(place.id), (*leading, int(place.stations[along]))
        sheet.keep(box.results, key, index, per_metre=True)
        box.results.record(f"{key}.position", POSITION, box.layout.positions[index[-1]])
        if by_face:
            box.results.facts[f"{key}.face"] = face_names(place.member)[index[0]]
        box.results.checks.append(rule.check(float(demands[index]), float(capacities[index]), place.id, place.title))
        found[key] = index
    return found
