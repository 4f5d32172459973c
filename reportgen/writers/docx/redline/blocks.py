"""Paired blocks, merged into one flow of paragraphs, tables and contents."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from reportgen.document.alignment.sequences import Traits, align, paired
from reportgen.writers.docx.contents import contents_control
from reportgen.writers.docx.redline.elements import Element, after_properties, joined, name, parsed, xml
from reportgen.writers.docx.redline.marks import Tracker
from reportgen.writers.docx.redline.paragraphs import Merged, merged_paragraph, paragraph_traits, with_last_mark_kept
from reportgen.writers.docx.redline.tables import merged_table, table_traits

_LIST_INSTANCE = re.compile(r'(<w:pStyle w:val="ListNumber"/>.*?<w:numId w:val=")(\d+)')
_FIELD_START_RUNS = 3


def merged_blocks(pairs: Iterable[tuple[str | None, str | None]], tracker: Tracker) -> str:
    """Each pair is the markup of one block in the old and the new version, which either may lack."""
    flow = [item for old, new in pairs for item in _block(old or "", new or "", tracker)]
    closed = iter(with_last_mark_kept([item for item in flow if isinstance(item, Merged)]))
    markup: list[str] = []
    for item in flow:
        if isinstance(item, Merged):
            markup.append(next(closed).xml(tracker))
            continue
        if markup and markup[-1].endswith("</w:tbl>") and item.startswith("<w:tbl>"):
            # Word joins tables that touch. This paragraph is in neither version: inserted, then deleted.
            markup.append(Merged(None, None, "").xml(tracker))
        markup.append(item)
    return "".join(markup)


def _block(old: str, new: str, tracker: Tracker) -> Iterator[Merged | str]:
    if instance := _LIST_INSTANCE.search(new):
        # Kept, deleted and inserted items count in one list.
        old = _LIST_INSTANCE.sub(rf"\g<1>{instance[2]}", old)
    after = parsed(new)
    if old == new:
        yield from (Merged(e[0], e[0], joined(after_properties(e))) if name(e) == "p" else xml(e) for e in after)
        return
    for was, now in _pairs(parsed(old), after):
        kinds = {name(element) for element in (was, now) if element is not None}
        if kinds == {"p"}:
            yield merged_paragraph(was, now, tracker)
        elif kinds == {"tbl"}:
            yield merged_table(was, now, tracker)
        else:
            yield _contents(was, now, tracker)


def _pairs(old: Sequence[Element], new: Sequence[Element]) -> Sequence[tuple[Element | None, Element | None]]:
    return paired(old, new, align([_traits(element) for element in old], [_traits(element) for element in new]))


def _traits(element: Element) -> Traits:
    if name(element) == "p":
        return paragraph_traits(element)
    return table_traits(element) if name(element) == "tbl" else Traits("contents", "contents", frozenset())


def _contents(old: Element | None, new: Element | None, tracker: Tracker) -> str:
    """The field spans all the entries, so its two ends are set aside while they are merged."""
    before, after = ([] if control is None else list(control[-1]) for control in (old, new))
    start, end = [_without_field(entries) for entries in (before, after) if entries][-1]
    entries = with_last_mark_kept([merged_paragraph(was, now, tracker) for was, now in _pairs(before, after)])
    if not before or not after:
        start, end = (tracker.runs("del" if before else "ins", runs) for runs in (start, end))
    entries[0] = replace(entries[0], content=start + entries[0].content)
    entries[-1] = replace(entries[-1], content=entries[-1].content + end)
    markup = "".join(entry.xml(tracker) for entry in entries)
    # The control itself is not tracked, and would be left behind empty.
    return contents_control(markup) if before and after else markup


def _without_field(entries: Sequence[Element]) -> tuple[str, str]:
    start, end = after_properties(entries[0])[:_FIELD_START_RUNS], entries[-1][-1]
    markup = joined(start), xml(end)
    for run in start:
        entries[0].remove(run)
    entries[-1].remove(end)
    return markup
