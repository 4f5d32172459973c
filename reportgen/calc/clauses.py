"""References to the codes. A rule keeps its number in each edition that it belongs to."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum


class Edition(StrEnum):
    NTC2018 = "NTC2018"
    NTC2008 = "NTC2008"


@dataclass(frozen=True, eq=False)
class Clause:
    by_edition: Mapping[Edition, str]

    def text(self, edition: Edition) -> str:
        """Raises KeyError for an edition that lacks the rule, so that it is never cited under the wrong code."""
        return self.by_edition[edition]

    def __add__(self, other: "Clause") -> "Clause":
        shared = (edition for edition in self.by_edition if edition in other.by_edition)
        return Clause({edition: f"{self.text(edition)}; {other.text(edition)}" for edition in shared})


def ntc(place: str) -> Clause:
    return Clause({Edition.NTC2018: f"NTC 2018 {place}"})


def circolare(place: str) -> Clause:
    return Clause({Edition.NTC2018: f"Circolare 7/2019 {place}"})


def source(name: str) -> Clause:
    """A Eurocode clause or a named theory: the same under every edition."""
    return Clause(dict.fromkeys(Edition, name))
