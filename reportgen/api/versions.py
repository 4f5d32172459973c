"""Finding the version that a name stands for: a project, an issued revision, an output folder or a results.json."""

from dataclasses import replace
from functools import cache
from os import PathLike, fspath
from pathlib import Path

from reportgen.api.rendering import Progress, report
from reportgen.project.errors import refusal
from reportgen.revisions import issued, outputs
from reportgen.revisions.archive import archive_of, unpack
from reportgen.revisions.formats import digest, read_bytes, read_results
from reportgen.revisions.snapshot import Archive, Snapshot
from reportgen.text.messages import msg


def find_version(name: str | PathLike[str], progress: Progress) -> Snapshot:
    path = Path(name)
    project, at, revision = fspath(name).rpartition("@")
    if at and not path.exists():
        return _revision(_revision_folder(Path(project), revision), Path(project))
    if path.suffix.lower() == ".json" and path.is_file():
        if path.name == issued.RESULTS and path.with_name(issued.MANIFEST).is_file():
            _intact(path.parent)
        return Snapshot(f"{path.resolve().parent.name}/{path.name}", read_results(path), lambda: None)
    if (path / issued.MANIFEST).is_file():
        return _revision(path)
    if (path / issued.RESULTS).is_file() and not (path / "project.yaml").exists():
        return _stored(path.resolve().name, path, outputs.ARCHIVE)
    if not path.exists():
        remedy = msg("Give a project, PROJECT@REV, an output folder or a results.json.")
        raise refusal(path, msg("There is no such file or folder."), remedy)
    return _project(path, progress)


def _revision_folder(project: Path, name: str) -> Path:
    folders = issued.revision_folders(project.parent if project.is_file() else project)
    for folder in folders:
        if folder.name.casefold() == name.casefold():
            return folder
    names = tuple(folder.name for folder in folders)
    remedy = msg("Valid names: {names}.", names=names) if names else msg("None has been issued here.")
    raise refusal(project, msg("There is no revision «{name}».", name=name), remedy)


def _intact(folder: Path) -> issued.Issued:
    revision = issued.read_issued(folder)
    if revision.altered:
        raise refusal(folder, revision.alteration, msg("Restore it from a backup."))
    return revision


def _revision(folder: Path, project: Path | None = None) -> Snapshot:
    revision = _intact(folder)
    if project and project.is_file() and project.name != revision.project_file:
        what = msg("Revision {name} was issued from {file}.", name=revision.name, file=revision.project_file)
        raise refusal(project, what, msg("Name that file, or the folder, before the @."))
    stamp = {"revision": revision.name, "date": revision.day.isoformat()}
    people = {"drafted": revision.drafted, "checked": revision.checked, "approved": revision.approved}
    stored = _stored(msg("Rev. {revision}", revision=revision.name).italian, folder, issued.ARCHIVE)
    return replace(stored, issue={**stamp, "revisions": [{**stamp, **people, "description": revision.note}]})


def _stored(name: str, folder: Path, archive_name: str) -> Snapshot:
    file = folder / issued.RESULTS
    return Snapshot(name, read_results(file), cache(lambda: unpack(folder / archive_name, digest(read_bytes(file)))))


def _project(path: Path, progress: Progress) -> Snapshot:
    # Two stored versions are compared without loading the reader.
    from reportgen.api.computing import compute, load
    from reportgen.revisions.standing import standing

    project = load(path)
    results = compute(project)

    @cache
    def composed() -> Archive:
        cover = standing(project.inputs.document, issued.read_history(project.path), results)
        return archive_of(report(project, results, cover, progress), results)

    name = project.folder.resolve().name if project.path.name == "project.yaml" else project.path.name
    return Snapshot(name, results.as_dict(), composed)
