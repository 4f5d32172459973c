"""One tree of nodes from a project file, the files that it extends and the command line."""

from collections.abc import Mapping
from pathlib import Path

from reportgen.project.base import InvalidValue
from reportgen.project.decoding import decode, file_beside, is_file, missing_file_remedy, plain_text, read_bytes
from reportgen.project.errors import InputError, Objection, Problem
from reportgen.project.model import refuse_newer_format
from reportgen.project.names import shortened
from reportgen.project.nodes import Change, Findings, Gap, Node, Origin, changed, merged
from reportgen.project.yaml_text import MOST_LEVELS, read_yaml
from reportgen.text.messages import Message, msg

PROJECT_FILE = "project.yaml"
MOST_MEGABYTES = 2


def project_file(path: Path) -> Path:
    """The YAML file itself, given either that or its folder."""
    if is_file(path):
        return path
    if is_file(path / PROJECT_FILE):
        return path / PROJECT_FILE
    what = msg("There is no project here.")
    remedy = msg("Give a YAML file, or a folder that holds {name}; «reportgen new» writes one.", name=PROJECT_FILE)
    raise InputError([Problem(what, remedy, path)])


def read_lineage(file: Path, findings: Findings) -> dict[Path, Node]:
    """The file and then each that it extends, without the `extends` key."""
    lineage: dict[Path, Node] = {}
    while True:
        root = read_yaml(decode(read_bytes(file, MOST_MEGABYTES), file), Origin(file), findings)
        if not isinstance(root.value, dict):
            what = msg("The file holds no keys.")
            raise InputError([Problem(what, msg("Write «key: value»."), file, root.origin.line)])
        _refuse_newer_file(root.value.get("format"))
        parent = root.value.pop("extends", None)
        lineage[file] = root
        if parent is None or parent.value in (Gap.NULL, Gap.BLANK):
            return lineage
        file = _parent_file(parent, list(lineage))


def _refusal(node: Node, key: str, what: Message, remedy: Message) -> InputError:
    return InputError([node.origin.problem(Objection((key,), what, remedy))])


def _refuse_newer_file(stated: Node | None) -> None:
    """Alone and at once: the rest of a newer file would only yield misleading errors."""
    if stated and isinstance(stated.value, str) and stated.value.isdecimal():
        try:
            refuse_newer_format(int(stated.value[:9]))
        except InvalidValue as error:
            raise _refusal(stated, "format", error.objection.what, error.objection.remedy) from None


def _parent_file(stated: Node, children: list[Path]) -> Path:
    if not isinstance(stated.value, str):
        raise _refusal(stated, "extends", msg("The name of one file is expected here."), msg("Write «key: value»."))
    file = file_beside(children[-1].parent, stated.value)
    if is_file(file / PROJECT_FILE):
        file /= PROJECT_FILE
    if not is_file(file):
        what = msg("The file «{name}» does not exist.", name=shortened(stated.value))
        raise _refusal(stated, "extends", what, missing_file_remedy(file))
    if any(file.samefile(child) for child in children):
        what = msg("The files extend each other in a circle: {names}.", names=[path.name for path in (*children, file)])
        raise _refusal(stated, "extends", what, msg("Remove one of the «extends» keys."))
    return file


def combined(lineage: Mapping[Path, Node], overrides: Mapping[str, str], findings: Findings) -> Node:
    root, *children = reversed(list(lineage.values()))
    for child in children:
        root = merged(root, child, (), findings)
    for key, text in overrides.items():
        parts = tuple(part.strip() for part in key.replace("[", ".").replace("]", "").split(".", MOST_LEVELS))
        root = changed(root, Change(parts, _override_value(text, parts, findings)), (), findings)
    return root


def _override_value(text: str, parts: tuple[str, ...], findings: Findings) -> Node:
    """Text as it is, colons and commas included, unless it opens like a YAML list, section or quotation."""
    text, origin = plain_text(text).strip(), Origin(None)
    if not text:
        return findings.report(origin, parts, msg("The value is missing."), msg("Write a value, or null to remove it."))
    if text[0] not in "[{'\"" and text not in ("null", "~"):
        return Node(text, origin)
    try:
        return read_yaml(text, origin, findings, parts)
    except InputError as error:
        findings.add(*error.problems)
        return Node(Gap.BROKEN, origin)
