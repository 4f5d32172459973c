"""What the templates of the comparison report can name."""

from collections.abc import Sequence
from typing import Any

from reportgen.document.markdown import Held
from reportgen.document.tree import Caption, Figure, Image, Paragraph, Reference, Text
from reportgen.drawing.overlay import overlay
from reportgen.drawing.panels import Drawing
from reportgen.figures import render
from reportgen.revisions.changes import Changes, selection, wording
from reportgen.revisions.changes.checks import governing_pairs
from reportgen.revisions.changes.records import CheckChange, InputChange
from reportgen.revisions.comparison.chart import utilisation_charts
from reportgen.revisions.comparison.descriptions import Descriptions
from reportgen.revisions.comparison.diagrams import DiagramPair, diagram_changes
from reportgen.revisions.comparison.sides import Side
from reportgen.revisions.comparison.tables import ComparisonTables
from reportgen.revisions.snapshot import Snapshot
from reportgen.text.messages import Amount, msg
from reportgen.text.numbers import format_number

_INPUT_LETTERS = 60


def template_names(changes: Changes, old: Snapshot, new: Snapshot, held: Held) -> dict[str, Any]:
    sides = Side.of(old), Side.of(new)
    # An archive may have to be composed, and two equal versions need none.
    old_archive, new_archive = (None, None) if changes.same else (old.archive(), new.archive())
    labels = {key: label for archive in (old_archive, new_archive) if archive for key, label in archive.labels.items()}
    descriptions = Descriptions([side.kind for side in sides])
    speakers = ComparisonVocabulary(held, *sides, descriptions), ComparisonTables(held, *sides, labels, descriptions)
    return {
        **{name: getattr(speaker, name) for speaker in speakers for name in dir(speaker) if not name.startswith("_")},
        "changes": changes,
        "old": sides[0],
        "new": sides[1],
        "threshold": Amount(changes.threshold, "%").text("it").replace(" ", "\u00a0"),
        "governing": governing_pairs(sides[0].checks, sides[1].checks),
        "visible": [*filter(wording.is_visible, changes.utilisations)],
        "diagrams": diagram_changes(old_archive, new_archive, changes.threshold)
        if old_archive and new_archive
        else None,
        "bare": [side.name for side, archive in ((old, old_archive), (new, new_archive)) if not archive],
        "telling_verdicts": selection.telling_verdicts,
        "telling_checks": selection.telling_checks,
        "telling_outcomes": selection.telling_outcomes,
        "telling_values": selection.telling_values,
    }


class ComparisonVocabulary:
    """Every public method is a function of the templates."""

    def __init__(self, held: Held, old: Side, new: Side, descriptions: Descriptions) -> None:
        self._held, self._old, self._new, self._descriptions = held, old, new, descriptions

    def ref(self, target: str) -> Reference:
        return Reference(target, "")

    def whole(self, count: int) -> str:
        return format_number(count, 0)

    def ratios(self, change: CheckChange) -> list[str]:
        return [wording.utilisation(side, "it") for side in (change.old, change.new)]

    def input_words(self, change: InputChange) -> list[str]:
        """What it is, and its two values, short enough for a sentence."""
        return [self._descriptions.of(change.fields) or change.key, *wording.input_pair(change, "it", _INPUT_LETTERS)]

    def overall_verdict(self) -> Paragraph:
        """Of the new version. No unqualified pass while a required check is not made."""
        new = self._new
        headline = msg("{name}: overall check {outcome}.", name=new.name, outcome=new.outcome)
        detail = msg(
            "Checks made: {made}; not satisfied: {failed}; required and not made: {missing}.",
            made=new.made,
            failed=new.failed,
            missing=new.not_made,
        )
        return Paragraph((Text(headline.italian, bold=True, tone=new.tone), Text(f" {detail.italian}")), new.tone)

    def utilisation_figures(self, id: str, caption: str, pairs: Sequence[CheckChange]) -> list[Figure]:
        charts = utilisation_charts(pairs, self._old.name, self._new.name)
        return [self._figure(f"{id}.{n}" if n else id, caption, chart) for n, chart in enumerate(charts)]

    def overlay_figure(self, pair: DiagramPair, caption: object) -> Figure:
        drawing = overlay(pair.old, pair.new, self._old.name, self._new.name)
        return self._figure(f"fig.forces.{pair.id}", caption, drawing)

    def _figure(self, id: str, caption: object, drawing: Drawing) -> Figure:
        picture, content = render(drawing), self._held.inlines(caption)
        description = "".join(inline.text for inline in content if isinstance(inline, Text))
        image = Image(picture.data, picture.width_mm, picture.height_mm, description)
        return Figure(image, Caption(id, msg("Figure").italian, "", 0, content))
