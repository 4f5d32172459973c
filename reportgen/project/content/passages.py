"""The entries of `content`, read: each with its Markdown and the pictures and tables that it includes."""

import posixpath
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from os.path import normpath
from pathlib import Path
from typing import TYPE_CHECKING, get_args
from urllib.parse import unquote

from reportgen.project.base import InvalidValue, invalid
from reportgen.project.content.entries import Entry, Place
from reportgen.project.decoding import decode, is_file, missing_file_remedy, read_bytes
from reportgen.project.errors import InputError, KeyPath, Objection, Problem
from reportgen.project.images import check_image, relative_name
from reportgen.project.names import matching, shortened, suggestion
from reportgen.project.nodes import Findings
from reportgen.project.records import TABLE_NAME
from reportgen.project.sources import MOST_MEGABYTES
from reportgen.project.tables import Table, read_sheets
from reportgen.text.messages import Message, msg

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_PLACES: tuple[Place, ...] = get_args(Place)
_NOT_RELATIVE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:|/")


@dataclass(frozen=True)
class Passage:
    """One entry. `included` and `files` are filled while it is read."""

    place: Place
    target: str
    entry: Entry
    _key: KeyPath
    _locate: Callable[[Objection], Problem]
    markdown: "SyntaxTreeNode | None" = None
    included: dict[str, Path | Table] = field(default_factory=dict)  # by the address that the text gives
    files: dict[str, Path] = field(default_factory=dict)  # by their path from the project's folder

    def problem(self, what: Message, remedy: Message) -> Problem:
        """At the key that names the section."""
        return self._locate(Objection((*self._key, self.place), what, remedy))

    def problem_at(self, line: int, what: Message, remedy: Message) -> Problem:
        """At a line of the Markdown."""
        if self.entry.file:
            return Problem(what, remedy, self.entry.file, line)
        what = msg("(line {line} of the text) {what}", line=line, what=what)
        return self._locate(Objection((*self._key, "text"), what, remedy))


def read_passages(
    entries: Sequence[Entry], folder: Path, locate: Callable[[Objection], Problem], findings: Findings
) -> tuple[Passage, ...]:
    passages = []
    for index, entry in enumerate(entries):
        key = ("content", index)
        places = [place for place in _PLACES if getattr(entry, place) is not None]
        if objections := [*_misshapen(entry, places, key)]:
            findings.add(*map(locate, objections))
            continue
        try:
            markdown = None if entry.omit is not None else _parsed(entry)
        except InputError as error:
            findings.add(*error.problems)
            continue
        target = getattr(entry, places[0]).removeprefix("#")
        passages.append(Passage(places[0], target, entry, key, locate, markdown))
        if markdown and not markdown.children:
            findings.add(passages[-1].problem_at(1, msg("The text is empty."), msg("Write it, or remove the entry.")))
        elif markdown:
            findings.add(*_Includes(passages[-1], folder).read(markdown))
    return tuple(passages)


def _misshapen(entry: Entry, places: Sequence[Place], key: KeyPath) -> Iterator[Objection]:
    if len(places) != 1:
        what = msg("The entry must name one section, and one only.")
        yield Objection(key, what, msg("Give exactly one of: {names}.", names=_PLACES))
    sources = [name for name in ("file", "text") if getattr(entry, name) is not None]
    if places == ["omit"] and sources:
        what = msg("An omitted section takes no text.")
        yield Objection((*key, sources[0]), what, msg("Remove this key, or write replace in place of omit."))
    elif "omit" not in places and len(sources) != 1:
        what = msg("The entry must have one text, and one only.")
        yield Objection(key, what, msg("Give exactly one of: {names}.", names=("file", "text")))
    elif entry.file and not is_file(entry.file):
        what = msg("The file «{name}» does not exist.", name=shortened(entry.file.name))
        yield Objection((*key, "file"), what, missing_file_remedy(entry.file))
    elif entry.file and entry.folder:
        what = msg("The paths in a Markdown file start from its own folder.")
        yield Objection((*key, "folder"), what, msg("Remove this key."))


def _parsed(entry: Entry) -> "SyntaxTreeNode":
    from reportgen.project.content.syntax import parse  # only projects with their own text pay for this import

    return parse(decode(read_bytes(entry.file, MOST_MEGABYTES), entry.file) if entry.file else entry.text or "")


class _Includes:
    def __init__(self, passage: Passage, project_folder: Path) -> None:
        entry = passage.entry
        self._passage = passage
        self._folder = entry.file.parent if entry.file else entry.folder or project_folder
        self._prefix = relative_name(self._folder, project_folder)

    def read(self, markdown: "SyntaxTreeNode") -> Iterator[Problem]:
        for node in markdown.walk(include_self=False):
            if node.type != "image":
                continue
            address = str(node.attrs["src"])
            try:
                self._passage.included[address] = self._included(address)
            except InvalidValue as error:
                yield self._passage.problem_at(node.meta["line"], error.objection.what, error.objection.remedy)
            except InputError as error:
                yield from error.problems

    def _included(self, address: str) -> Path | Table:
        name = address.strip().replace("\\", "/")
        if _NOT_RELATIVE.match(name):
            raise invalid(
                msg("«{name}» is not a path within the project; nothing is downloaded.", name=shortened(address)),
                msg("Save the file beside the text, and give its path from there."),
            )
        if table := re.match(TABLE_NAME, name):
            return _sheet(self._file(table[1]), table[1], table[2])
        path = self._file(name)
        check_image(path, name)
        return path

    def _file(self, name: str) -> Path:
        """Links are not followed: a copy of the project must hold the file under the name that the text gives."""
        if not is_file(self._folder / name):
            name = unquote(name)  # editors write a space as %20
        path = Path(normpath(self._folder / name))
        self._passage.files[posixpath.normpath(posixpath.join(self._prefix, name))] = path
        return path


def _sheet(path: Path, name: str, sheet: str | None) -> Table:
    if not is_file(path):
        raise invalid(msg("The table «{name}» does not exist.", name=shortened(name)), missing_file_remedy(path))
    tables = read_sheets(path)
    if sheet is None:
        return tables[0]
    sheets = {table.sheet: table for table in tables if table.sheet}
    if found := matching(sheet, sheets) or matching(unquote(sheet), sheets):
        return sheets[found]
    remedy = suggestion(sheet, [*sheets]) if sheets else msg("A CSV file has no sheets: remove the name.")
    raise invalid(msg("The file has no sheet «{name}» with data.", name=shortened(sheet)), remedy)
