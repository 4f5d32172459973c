"""What the cover says of a report's place among the issued revisions."""

from dataclasses import dataclass
from datetime import date

from reportgen.calc.results import Results
from reportgen.project.title_block import Revision, TitleBlock
from reportgen.revisions.changes import compare_results
from reportgen.revisions.formats import read_results
from reportgen.revisions.issued import RESULTS, History, Issued
from reportgen.text.messages import Message, msg


@dataclass(frozen=True)
class Standing:
    block: TitleBlock
    notice: Message | None = None


def standing(block: TitleBlock, history: History, results: Results) -> Standing:
    """A build is the last issued revision if its inputs and results are the same, and a draft otherwise."""
    last = history.last
    if last is None:
        return Standing(block)
    rows = [_row(issued) for issued in history.revisions]
    if is_unchanged(last, results):
        return Standing(_stamped(block, rows, last.name, last.day))
    notice = msg(
        "DRAFT, NOT ISSUED: it differs from revision {name}, issued on {day}.",
        name=last.name,
        day=f"{last.day:%d/%m/%Y}",
    )
    later = block.date if block.date and block.date > last.day else None
    return Standing(_stamped(block, rows, msg("in draft").italian, later), notice)


def as_issued(block: TitleBlock, history: History, new: Revision) -> Standing:
    return Standing(_stamped(block, [*map(_row, history.revisions), new], new.revision, new.date))


def is_unchanged(issued: Issued, results: Results) -> bool:
    """The same inputs may give other results, after an update of the program or of the hazard table."""
    if issued.altered or issued.fingerprint != results.fingerprint:
        return False
    return compare_results(read_results(issued.folder / RESULTS), results.as_dict(), threshold=1e-6).same


def _row(issued: Issued) -> Revision:
    note = msg("{note} (altered after issue)", note=issued.note).italian if issued.altered else issued.note
    people = {"drafted": issued.drafted, "checked": issued.checked, "approved": issued.approved}
    return Revision.model_construct(None, revision=issued.name, date=issued.day, description=note, **people)


def _stamped(block: TitleBlock, issued: list[Revision], name: str, day: date | None) -> TitleBlock:
    """Rows typed in the project, for revisions older than its use of reportgen, come first."""
    names = {row.revision.casefold() for row in issued}
    typed = [row for row in block.revisions if row.revision.casefold() not in names]
    return block.model_copy(update={"revisions": (*typed, *issued), "revision": name, "date": day})
