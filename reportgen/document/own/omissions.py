"""Keeps the rest of the report readable when sections are left out."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.document.markdown import Covers, Omissions, Part
from reportgen.document.numbering import CHECK, id_of, with_inlines
from reportgen.document.own.sections import Section, Stretch
from reportgen.document.tree import (
    Figure,
    Heading,
    Inline,
    Inlines,
    ItemList,
    Paragraph,
    Reference,
    Row,
    Table,
    Text,
)
from reportgen.text.messages import msg


def mended(kept: Sequence[Part], written: Sequence[Part], whole: Stretch) -> list[Part]:
    """`written` holds every part, kept or not."""
    present = {name for part in kept for name in _names(part)}
    gone = {name: part for part in written for name in _names(part) if name not in present}
    parts: list[Part] = [_listed(whole) if isinstance(p, Omissions) else p for p in _with_legends(kept, written, gone)]
    return [_with_stand_ins(part, gone) for part in parts] if gone else parts


def _names(part: Part) -> list[str]:
    return [CHECK + check for check in part.check_ids] if isinstance(part, Covers) else [*filter(None, [id_of(part)])]


def _listed(whole: Stretch) -> ItemList:
    sections = [*whole.walk()]
    titles = Counter(section.heading.text for section in sections)
    parents = {child.heading.id: section.heading.text for section in sections for child in section.body.sections}

    def item(section: Section) -> Inlines:
        heading, title = section.heading, section.heading.text
        if titles[title] > 1 and heading.id in parents:  # each check has its «Soletta inferiore»
            title = f"{parents[heading.id]} – {title}"
        if section.omitted:
            return (Text(msg("«{title}»: omitted.", title=title).italian),)
        words = msg("«{title}»: replaced by the designer's text", title=title).italian
        return Text(f"{words} (§\u00a0"), Reference(heading.id, ""), Text(").")

    return ItemList(tuple(item(section) for section in sections if section.omitted or section.instead))


def _with_legends(kept: Sequence[Part], written: Sequence[Part], gone: Mapping[str, Part]) -> Iterator[Part]:
    """A legend that was printed under a table now gone moves to the first table that refers to it."""
    legends = {id_of(table): legend for table, legend in pairwise(written) if isinstance(table, Table)}
    heirs: dict[str, Reference] = {}
    for table, part in pairwise([kept[0], *kept]):
        if isinstance(part, Paragraph) and part.style == "legend":
            lost = next((i for i in part.content if isinstance(i, Reference) and i.target in gone), None)
            if lost and lost.target in heirs:
                part = replace(part, content=tuple(heirs[lost.target] if i is lost else i for i in part.content))
            elif lost:
                part, heirs[lost.target] = legends[lost.target], Reference(id_of(table), "")
        yield part


def _with_stand_ins(part: Part, gone: Mapping[str, Part]) -> Part:
    def stand_ins(content: Inlines) -> Inlines:
        return tuple(new for inline in content for new in _stand_in(inline, gone))

    if isinstance(part, Covers | Omissions):
        return part
    if isinstance(part, Table):
        part = replace(part, body=tuple(_with_short_stand_ins(row, gone) for row in part.body))
    return with_inlines(part, stand_ins)


def _with_short_stand_ins(row: Row, gone: Mapping[str, Part]) -> Row:
    """A column of section numbers has no room for titles."""

    def is_lost_number(content: Inlines) -> bool:
        match content:
            case (Reference(target, ""),):
                return isinstance(gone.get(target), Heading | Covers)
        return False

    short = (Text(msg("omitted").italian),)
    return replace(row, cells=tuple(replace(c, content=short) if is_lost_number(c.content) else c for c in row.cells))


def _stand_in(inline: Inline, gone: Mapping[str, Part]) -> Inlines:
    """Reads well after «il paragrafo» or «nella», where a number would stand."""
    if not isinstance(inline, Reference) or inline.target not in gone:
        return (inline,)
    part = gone[inline.target]
    if inline.text:
        return (Text(msg("{text} (part omitted)", text=inline.text).italian),)
    if isinstance(part, Heading):
        return (Text(msg("«{title}» (omitted)", title=part.text).italian),)
    if not (isinstance(part, Table | Figure) and part.caption):
        return (Text(msg("omitted").italian),)
    name = msg("omitted table") if isinstance(part, Table) else msg("omitted figure")
    caption = (i for i in part.caption.content if not (isinstance(i, Reference) and i.target in gone))
    return Text(f"{name.italian} «"), *caption, Text("»")
