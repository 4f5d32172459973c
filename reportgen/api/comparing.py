"""Comparing two versions, and writing the documents that show their differences."""

from dataclasses import dataclass, field
from datetime import date, datetime, time
from os import PathLike
from pathlib import Path
from typing import Any

from reportgen.api.rendering import FORMATS, Progress, render, silent
from reportgen.api.versions import find_version
from reportgen.revisions.changes import DEFAULT_THRESHOLD, Changes, compare_results
from reportgen.revisions.outputs import output_folder, replace_files, stale_notes
from reportgen.revisions.snapshot import Archive, Snapshot
from reportgen.text.messages import Message, msg

_DOCUMENTS = ("confronto.pdf", "confronto.docx", "redline.docx")
_UNDATED = date(2000, 1, 1)  # Word wants a date on every tracked change, and the clock would change the bytes


@dataclass(frozen=True)
class Comparison:
    old_name: str
    new_name: str
    changes: Changes = field(repr=False)
    files: tuple[Path, ...] = ()
    notes: tuple[Message, ...] = ()

    @property
    def same(self) -> bool:
        return self.changes.same

    def as_dict(self) -> dict[str, Any]:
        """What `reportgen diff --json` prints."""
        return self.changes.as_dict()


def compare(
    old: str | PathLike[str],
    new: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    threshold: float = DEFAULT_THRESHOLD,
    _progress: Progress = silent,
) -> Comparison:
    """Each side is a project, `PROJECT@REV`, an output folder or a results.json.

    `threshold` is the relative change beyond which a result is listed. With `output`, the documents are written there.
    """
    before, after = find_version(old, _progress), find_version(new, _progress)
    changes = compare_results(before.results, after.results, threshold)
    remarks = []
    if changes.same and before.results.get("fingerprint") != after.results.get("fingerprint"):
        remarks = [msg("The fingerprints differ all the same, as they do when the records of a list are reordered.")]
    if output is None:
        return Comparison(before.name, after.name, changes, notes=tuple(remarks))
    folder = Path(output)
    with output_folder(folder):
        contents, notes = _documents(changes, before, after, _progress)
        notes += remarks + replace_files(folder, contents) + stale_notes(folder, contents, _DOCUMENTS)
    return Comparison(before.name, after.name, changes, tuple(folder / name for name in contents), tuple(notes))


def _documents(
    changes: Changes, old: Snapshot, new: Snapshot, progress: Progress
) -> tuple[dict[str, bytes], list[Message]]:
    from reportgen.revisions.comparison import comparison_document

    before, after = old.archive(), new.archive()
    rendered = render(comparison_document(changes, old, new), "confronto", FORMATS, progress)
    notes = [rendered.no_pdf] if rendered.no_pdf else []
    if before and after:
        progress(msg("Tracking the changes"))
        return rendered.files | {"redline.docx": _redline(before, after)}, notes
    bare = [side.name for side, archive in ((old, before), (new, after)) if archive is None]
    skipped = msg(
        "Only the results of {names} are at hand, so the redline and the overlaid diagrams are skipped. "
        "Compare projects, revisions or output folders to get them.",
        names=bare,
    )
    return rendered.files, [*notes, skipped]


def _redline(old: Archive, new: Archive) -> bytes:
    from reportgen.writers.docx import write_redline

    when = datetime.combine(new.document.issued or old.document.issued or _UNDATED, time())
    return write_redline(old.document, new.document, "reportgen", when, new.heading_pages, old.heading_pages)
