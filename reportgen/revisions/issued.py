"""The revisions that a project has issued: reading them, and noticing when one was altered."""

import json
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from reportgen.revisions.formats import Damaged, digest, parse_versioned, read_bytes
from reportgen.text.messages import Message, msg

FORMAT = 1
FOLDER = "revisions"
MANIFEST = "revision.json"
RESULTS = "results.json"
ARCHIVE = "document.zip"
_TEXTS = ("revision", "project", "note", "drafted", "checked", "approved", "fingerprint", "previous", "seal")


@dataclass(frozen=True)
class Issued:
    folder: Path
    name: str
    sequence: int
    project_file: str
    day: date
    note: str
    drafted: str
    checked: str
    approved: str
    fingerprint: str
    seal: str
    previous_seal: str
    altered: tuple[str, ...]  # the files that are missing or no longer as they were issued

    @property
    def alteration(self) -> Message:
        return msg("Revision {name} was altered after it was issued: {files}.", name=self.name, files=self.altered)


@dataclass(frozen=True)
class History:
    """In the order of issue. `warnings` names what was altered, lost or unreadable."""

    revisions: tuple[Issued, ...]
    warnings: tuple[Message, ...]

    @property
    def last(self) -> Issued | None:
        return self.revisions[-1] if self.revisions else None


def seal_of(manifest: dict[str, Any]) -> str:
    """Shows an accidental or casual change. It is no signature: whoever can edit the folder can compute another."""
    sealed = {key: value for key, value in manifest.items() if key != "seal"}
    return digest(json.dumps(sealed, sort_keys=True).encode())


def read_issued(folder: Path) -> Issued:
    file = folder / MANIFEST
    manifest = parse_versioned(read_bytes(file), file, FORMAT)
    try:
        name, project, note, drafted, checked, approved, fingerprint, previous, seal = (
            str(manifest[k]) for k in _TEXTS
        )
        sequence, day, files = int(manifest["sequence"]), date.fromisoformat(manifest["date"]), dict(manifest["files"])
    except (KeyError, TypeError, ValueError):
        raise Damaged(file) from None
    if seal != seal_of(manifest) or name != folder.resolve().name:
        altered = [MANIFEST]
    else:
        altered = [path for path, expected in files.items() if _digest_of(folder / path) != expected]
    people = drafted, checked, approved
    return Issued(folder, name, sequence, project, day, note, *people, fingerprint, seal, previous, tuple(altered))


def revision_folders(project_folder: Path) -> list[Path]:
    root = project_folder / FOLDER
    return sorted(path for path in root.glob("*") if path.is_dir() and not path.name.startswith("."))


def read_history(project_file: Path) -> History:
    """Variants share a folder, so each file has only the revisions that were issued from it."""
    revisions, warnings = [], []
    for folder in revision_folders(project_file.parent):
        try:
            revisions.append(read_issued(folder))
        except Damaged:
            warnings.append(msg("{folder} is not a readable revision, and is left out.", folder=folder))
    warnings += [
        msg(
            "Revision {name} was issued from {file}, which is no longer here. Give the file that name again to keep "
            "its revisions.",
            name=revision.name,
            file=revision.project_file,
        )
        for revision in revisions
        if not (project_file.parent / revision.project_file).is_file()
    ]
    own = sorted((r for r in revisions if r.project_file == project_file.name), key=lambda r: r.sequence)
    seals = {"", *(revision.seal for revision in own)}
    for revision in own:
        if revision.altered:
            warnings.append(revision.alteration)
        if revision.previous_seal not in seals:
            warnings.append(msg("The revision issued before {name} is missing or was replaced.", name=revision.name))
    return History(tuple(own), tuple(warnings))


def enclosing_revision(folder: Path) -> Path | None:
    whole = folder.resolve()
    return next((path for path in (whole, *whole.parents) if (path / MANIFEST).is_file()), None)


def _digest_of(file: Path) -> str | None:
    try:
        return digest(file.read_bytes())
    except OSError:
        return None
