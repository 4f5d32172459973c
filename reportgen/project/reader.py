"""Reads a project and reports all that is wrong with it in one run."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from types import MappingProxyType
from typing import Any

from pydantic import BaseModel, ValidationError

from reportgen.project.complaints import objections_in
from reportgen.project.content.entries import Entry
from reportgen.project.content.passages import Passage, read_passages
from reportgen.project.draft import Draft
from reportgen.project.errors import InputError, Objection, Problem, RejectedInput
from reportgen.project.fields import not_a_choice
from reportgen.project.images import relative_name
from reportgen.project.model import ProjectFile
from reportgen.project.names import matching
from reportgen.project.nodes import Findings, Gap, Node
from reportgen.project.sources import combined, project_file, read_lineage
from reportgen.text.messages import msg

__all__ = ["Project", "RejectedInput", "read_project"]


@dataclass(frozen=True)
class Project:
    path: Path
    inputs: ProjectFile
    sources: tuple[Path, ...]  # what `resolved` is made from: the YAML files, this one first, and the tables of records
    passages: tuple[Passage, ...] = field(repr=False, compare=False)
    _locate: Callable[[Objection], Problem] = field(repr=False, compare=False)

    @property
    def folder(self) -> Path:
        return self.path.parent

    @property
    def files(self) -> dict[str, Path]:
        """Every file that the resolved inputs use, by its POSIX path from `folder`, which may start with `../`."""
        named = {relative_name(path, self.folder): path for path in _files_in(self.inputs)}
        included = {name: path for passage in self.passages for name, path in passage.files.items()}
        return dict(sorted((named | included).items()))

    def problem(self, objection: Objection) -> Problem:
        """Gives file and line to an objection found during computation."""
        return self._locate(objection)

    def resolved(self) -> dict[str, Any]:
        """The inputs for JSON, defaults included: the same however they were written, and a project in itself."""
        data = self.inputs.model_dump(mode="json", by_alias=True, exclude_none=True, context={"folder": self.folder})
        return {**data, "decimal": "point"}


def read_project(
    path: str | PathLike[str],
    kinds: Mapping[str, type[ProjectFile]],
    overrides: Mapping[str, str] = MappingProxyType({}),
) -> Project:
    """`path` is a YAML file or its folder; `overrides` maps dotted keys to text. Raises InputError."""
    file, findings = project_file(Path(path)), Findings()
    try:
        lineage = read_lineage(file, findings)
    except InputError as error:
        findings.add(*error.problems)
        raise InputError(findings.in_order()) from None
    root, model = _select_kind(combined(lineage, overrides, findings), kinds, findings)
    decimals = {source: mark for source, node in ((None, root), *lineage.items()) if (mark := _declared_decimal(node))}
    draft = Draft(root, model, file.parent, decimals, findings)
    inputs = _validated(draft, model, findings)
    findings.add(*map(draft.problem, inputs.objections()))
    passages = read_passages(vars(inputs).get("content", ()), file.parent, draft.problem, findings)
    if problems := findings.in_order():
        raise InputError(problems)
    sources = tuple(dict.fromkeys(path.resolve() for path in (*lineage, *draft.tables)))
    return Project(file, inputs, sources, passages, draft.problem)


def _files_in(value: object) -> Iterator[Path]:
    if isinstance(value, Entry):
        value = value.file  # its folder is not a file
    if isinstance(value, BaseModel):
        value = vars(value)
    if isinstance(value, Path):
        yield value
    elif isinstance(value, Mapping | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _files_in(item)


def _entries(root: Node) -> dict[str, Node]:
    return root.value if isinstance(root.value, dict) else {}


def _declared_decimal(root: Node) -> str | None:
    stated = _entries(root).get("decimal")
    return matching(str(stated.value), ("point", "comma")) if stated else None


def _select_kind(
    root: Node, kinds: Mapping[str, type[ProjectFile]], findings: Findings
) -> tuple[Node, type[ProjectFile]]:
    """Without a known kind, only the keys that all kinds share can be checked."""
    entries, names = _entries(root), list(kinds)
    stated = entries.get("kind", Node(Gap.BLANK, root.origin))
    if not isinstance(stated.value, str):
        what, remedy = msg("A required value is missing."), msg("Use one of: {names}.", names=tuple(names))
    elif name := matching(stated.value, names):
        return Node({**entries, "kind": Node(name, stated.origin)}, root.origin), kinds[name]
    else:
        what, remedy = not_a_choice(stated.value, names)
    shared = {key: node for key, node in entries.items() if key in ("format", "decimal", "document", "content")}
    return Node({**shared, "kind": findings.report(stated.origin, ("kind",), what, remedy)}, root.origin), ProjectFile


def _validated(draft: Draft, model: type[ProjectFile], findings: Findings) -> ProjectFile:
    """The model or, after reporting its errors, as much of it as is valid."""
    sections: dict[str, Any] = {}
    try:
        return model.model_validate(draft.data, context=sections)
    except ValidationError as error:
        findings.add(*map(draft.problem, objections_in(error, draft)))
        faulty = {details["loc"][0] for details in error.errors() if details["loc"]}
    partial = model.model_construct()
    vars(partial).clear()
    vars(partial).update({name: section for name, section in sections.items() if name not in faulty})
    return partial
