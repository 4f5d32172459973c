"""Which force diagrams changed, and which of them the report draws."""

from dataclasses import dataclass
from itertools import groupby
from typing import cast

from reportgen.drawing.forces import FORMAT, ForceDiagram
from reportgen.drawing.overlay import same_frame, shared_components, shift
from reportgen.revisions.snapshot import Archive

_MOST_ENVELOPES, _MOST_CASES = 8, 4


@dataclass(frozen=True)
class DiagramPair:
    id: str
    old: ForceDiagram
    new: ForceDiagram

    @property
    def title(self) -> str:
        return self.new["title"]


@dataclass(frozen=True)
class DiagramChanges:
    """The pairs are drawn; the other diagrams are only named, by their titles."""

    envelopes: list[DiagramPair]
    cases: list[DiagramPair]
    not_drawn: list[str]
    unchanged: list[str]
    added: list[str]
    removed: list[str]
    frame_changed: bool


def diagram_changes(old: Archive, new: Archive, threshold: float) -> DiagramChanges:
    """A diagram changed if a component moved by more than `threshold` of its own peak."""
    before, after = _readable(old), _readable(new)
    pairs = [DiagramPair(id, before[id], diagram) for id, diagram in after.items() if id in before]
    shifts = {
        pair.id: {letter: shift(pair.old, pair.new, letter) for letter in shared_components(pair.old, pair.new)}
        for pair in pairs
    }
    changed = [pair for pair in pairs if any(size > threshold * peak for size, peak in shifts[pair.id].values())]
    peaks: dict[str, float] = {}
    for own in shifts.values():
        peaks |= {letter: max(peak, peaks.get(letter, 0)) for letter, (_, peak) in own.items()}

    def weight(pair: DiagramPair) -> float:
        """Against the largest force of any diagram, so that a slight load that doubles does not come first."""
        return max(size / peaks[letter] for letter, (size, _) in shifts[pair.id].items() if size)

    def most_changed(category: str, most: int) -> list[DiagramPair]:
        own = [pair for pair in changed if pair.new["category"] == category]
        ranked = sorted(own, key=weight, reverse=True)
        if len(ranked) > most:  # mirror cases move alike, and one of them is enough
            ranked = [next(twins) for _, twins in groupby(ranked, key=lambda pair: f"{weight(pair):.3g}")]
        kept = {pair.id for pair in ranked[:most]}
        return [pair for pair in own if pair.id in kept]

    envelopes, cases = most_changed("envelope", _MOST_ENVELOPES), most_changed("load_case", _MOST_CASES)
    return DiagramChanges(
        envelopes,
        cases,
        not_drawn=[pair.title for pair in changed if pair not in (*envelopes, *cases)],
        unchanged=[pair.title for pair in pairs if shifts[pair.id] and pair not in changed],
        added=[diagram["title"] for id, diagram in after.items() if id not in before],
        removed=[diagram["title"] for id, diagram in before.items() if id not in after],
        frame_changed=not all(same_frame(pair.old, pair.new) for pair in pairs),
    )


def _readable(archive: Archive) -> dict[str, ForceDiagram]:
    return {id: cast(ForceDiagram, data) for id, data in archive.diagrams.items() if data.get("format") == FORMAT}
