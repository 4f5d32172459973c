"""Writing a revision's folder: whole or not at all, and never over another."""

import io
import json
import os
import re
import stat
import unicodedata
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from ruamel.yaml import YAML

from reportgen.calc.results import Results
from reportgen.project.errors import InputError, Problem, refusal
from reportgen.project.reader import Project
from reportgen.project.title_block import Revision
from reportgen.revisions.formats import digest, read_bytes
from reportgen.revisions.issued import FOLDER, FORMAT, MANIFEST, History, revision_folders, seal_of
from reportgen.revisions.writing import write_durably, writing_aside
from reportgen.text.messages import msg
from reportgen.version import __version__

_NAME = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)(\.|$))[a-z0-9]([a-z0-9._-]{0,14}[a-z0-9])?", re.I | re.A)
_READ_ONLY = stat.S_IRUSR | stat.S_IRGRP | stat.S_IROTH


def free_folder(project: Project, name: str) -> Path:
    """Names that differ only in case are one folder on Windows and macOS."""
    if not _NAME.fullmatch(name):
        what = msg("«{name}» cannot name a revision.", name=name)
        remedy = msg("Use up to 16 letters and digits, such as A, 01 or B.1.")
        raise InputError([Problem(what, remedy, key="REV")])
    for folder in revision_folders(project.folder):
        if folder.name.casefold() == name.casefold():
            what = msg("Revision {name} exists already, and is never overwritten.", name=folder.name)
            raise refusal(folder, what, msg("Issue the report under a new revision."))
    return project.folder / FOLDER / name


def refuse_slips(row: Revision, history: History) -> None:
    """What is frozen cannot be corrected."""
    if not row.description:
        raise InputError([Problem(msg("The note is empty."), msg("Give the reason for the revision."), key="--note")])
    last = history.last
    if last and row.date and row.date < last.day:
        what = msg("Revision {name} is dated later, {day}.", name=last.name, day=f"{last.day:%d/%m/%Y}")
        raise InputError([Problem(what, msg("Give that date or a later one."), key="--date")])


def filing_name(code: str, revision: str) -> str:
    """Portals refuse spaces and accents."""
    plain = unicodedata.normalize("NFKD", code).encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9_]+", "-", plain).strip("-")[:100]
    return f"{stem or 'relazione'}_{revision}"


def frozen_inputs(project: Project, results: Results) -> dict[str, bytes]:
    """The resolved project and its files, in their relative places, so that the copy builds as it is."""
    climb = max((PurePosixPath(name).parts.count("..") for name in project.files), default=0)
    home = PurePosixPath("inputs", *["project"] * climb)
    text = io.BytesIO()
    YAML().dump(results.inputs, text)
    contents = {str(home / "project.yaml"): text.getvalue()}
    for name, path in project.files.items():
        data = contents[Path(os.path.normpath(home / name)).as_posix()] = read_bytes(path)
        if digest(data) != results.files[name]:
            raise refusal(path, msg("The file changed while the revision was being issued."), msg("Issue it again."))
    return contents


def freeze(project: Project, history: History, row: Revision, results: Results, contents: Mapping[str, bytes]) -> Path:
    last = history.last
    manifest: dict[str, Any] = {
        "format": FORMAT,
        "revision": row.revision,
        "sequence": last.sequence + 1 if last else 1,
        "project": project.path.name,
        "date": str(row.date),
        "note": row.description,
        "drafted": row.drafted,
        "checked": row.checked,
        "approved": row.approved,
        "program": {"name": "reportgen", "version": __version__},
        "fingerprint": results.fingerprint,
        "previous": last.seal if last else "",
        "files": {name: digest(data) for name, data in contents.items()},
    }
    sealed = json.dumps(manifest | {"seal": seal_of(manifest)}, ensure_ascii=False, indent=1) + "\n"
    target = free_folder(project, row.revision)
    with writing_aside(target.parent) as aside:
        for name, data in {**contents, MANIFEST: sealed.encode()}.items():
            write_durably(aside / target.name / name, data)
            (aside / target.name / name).chmod(_READ_ONLY)
        (aside / target.name).rename(target)
    return target
