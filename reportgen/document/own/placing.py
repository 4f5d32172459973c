"""Applies the entries of `content`, in order, to what the templates wrote."""

from collections.abc import Sequence

from reportgen.calc.results import Results
from reportgen.document.markdown import Part
from reportgen.document.numbering import id_of
from reportgen.document.own.blocks import BlockReader
from reportgen.document.own.ids import Ids
from reportgen.document.own.inlines import InlineReader
from reportgen.document.own.live import LiveValues
from reportgen.document.own.omissions import mended
from reportgen.document.own.sections import Section, Stretch, nested, set_levels
from reportgen.project.content.passages import Passage
from reportgen.project.errors import InputError
from reportgen.project.names import shortened, suggestion
from reportgen.project.nodes import Findings
from reportgen.text.messages import Message, msg

_SUMMARY = "summary"
_DEEPEST_LEVEL = 4


def with_own_content(parts: Sequence[Part], passages: Sequence[Passage], results: Results) -> list[Part]:
    """Raises InputError with every fault in the entries and their texts."""
    if not passages:
        return [*parts]
    report = _Report(parts, passages, results)
    for passage in passages:
        report.apply(passage)
    return report.finished()


class _Report:
    def __init__(self, parts: Sequence[Part], passages: Sequence[Passage], results: Results) -> None:
        self._whole = nested(parts)
        self._written = [*parts]
        self._sections = {section.heading.id: section for section in self._whole.walk()}
        self._summary = {_SUMMARY, *(section.heading.id for section in self._sections[_SUMMARY].body.walk())}
        nodes = (node for passage in passages if passage.markdown for node in passage.markdown.walk())
        self._ids = Ids(filter(None, map(id_of, parts)), (n.meta["id"] for n in nodes if n.type == "attributes"))
        self._live = LiveValues(results)
        self._findings = Findings()
        self._readers: list[InlineReader] = []
        self._placed: list[tuple[Passage, Section]] = []

    def apply(self, passage: Passage) -> None:
        target = self._target(passage)
        if passage.markdown is None:
            if target:
                target.omitted = True
            return
        self._readers.append(inlines := InlineReader(passage, self._live, self._findings))
        reader = BlockReader(passage, inlines, self._ids)
        blocks = reader.read(passage.markdown)
        text = nested(blocks)
        self._written += blocks
        added = [*text.walk()]
        if target:
            self._place(passage, text, target)
            self._placed.append((passage, target))
        for section in added:
            self._sections.setdefault(section.heading.id, section)
            if target and section.heading.level > _DEEPEST_LEVEL:
                what = msg("Here the heading would be at level {level}.", level=section.heading.level)
                remedy = msg("The report has {count} levels: use fewer, or move the text up.", count=_DEEPEST_LEVEL)
                self._findings.add(passage.problem_at(reader.lines[section.heading.id], what, remedy))

    def finished(self) -> list[Part]:
        kept = [*self._whole.flat()]
        self._check_references()
        self._check_nothing_is_lost()
        if problems := self._findings.in_order():
            raise InputError(problems)
        return mended(kept, self._written, self._whole)

    def _report(self, passage: Passage, what: Message, remedy: Message) -> None:
        self._findings.add(passage.problem(what, remedy))

    def _target(self, passage: Passage) -> Section | None:
        name = passage.target
        if passage.place in ("omit", "replace") and (name in self._summary or name.startswith(f"{_SUMMARY}.")):
            what = msg("The summary cannot be omitted or replaced: it lists every failed check.")
            self._report(passage, what, msg("Add to it with start or after."))
            return None
        if name not in self._sections:
            what = msg("The report has no section «{id}».", id=shortened(name))
            self._report(passage, what, _with_outline(suggestion(name, [*self._sections])))
        return self._sections.get(name)

    def _place(self, passage: Passage, text: Stretch, target: Section) -> None:
        level = target.heading.level
        if passage.place == "replace" and text.sections and text.sections[0].heading.id == target.heading.id:
            set_levels(text, level)
            first, *siblings = text.sections
            target.title = first.heading
            target.instead += [first.body, Stretch([], siblings)]
            return
        set_levels(text, level if passage.place in ("before", "after") else level + 1)
        places = {"before": target.before, "start": target.start, "replace": target.instead, "after": target.after}
        places[passage.place].append(text)
        if text.parts and passage.place == "before" and next(self._whole.flat()) is text.parts[0]:
            self._report(passage, msg("The text would belong to no chapter."), msg("Open it with a heading."))

    def _check_references(self) -> None:
        for reader in self._readers:
            for name, line in reader.references:
                if name not in self._ids.taken:
                    what = msg("No section, table or figure has the id «{id}».", id=shortened(name))
                    self._findings.add(reader.problem(line, what, _with_outline(suggestion(name, self._ids.taken))))

    def _check_nothing_is_lost(self) -> None:
        """A text that is put inside a section left out would vanish with it."""
        holders = {
            inner.heading.id: section
            for section in self._whole.walk()
            if section.omitted or section.instead
            for stretch in (section.body, *((*section.start, *section.instead) if section.omitted else ()))
            for inner in stretch.walk()
        }
        for passage, target in self._placed:
            inside_omitted = target.omitted and passage.place in ("start", "replace")
            if holder := target if inside_omitted else holders.get(target.heading.id):
                what = msg("The text would not be printed: «{id}» is omitted or replaced.", id=holder.heading.id)
                self._report(passage, what, msg("Put it before or after that section."))


def _with_outline(remedy: Message) -> Message:
    return msg("{remedy} «reportgen outline» lists the ids.", remedy=remedy)
