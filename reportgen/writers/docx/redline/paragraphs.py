"""Paragraphs of either version or of both, and the marks that end them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from reportgen.document.alignment.sequences import Traits, align, paired
from reportgen.document.alignment.words import words
from reportgen.writers.docx.markup import LINE_BREAK
from reportgen.writers.docx.redline.elements import Element, after_properties, joined, name, text, values
from reportgen.writers.docx.redline.marks import Tracker
from reportgen.writers.docx.redline.runs import marked_content, merged_content
from reportgen.writers.docx.redline.tokens import picture_key

# LibreOffice does not strike out an equation, and a superseded formula must not pass for a current one.
_DELETED_FORMULA = '<w:shd w:val="clear" w:color="auto" w:fill="F8D7DA"/>'


@dataclass(frozen=True)
class Merged:
    """`old` and `new` are the paragraph's properties, or None in a version that lacks its closing mark."""

    old: Element | None
    new: Element | None
    content: str

    def xml(self, tracker: Tracker) -> str:
        shown = self.old if self.new is None else self.new
        properties = [] if shown is None else list(shown)
        marks = (tracker.mark("ins") if self.old is None else "") + (tracker.mark("del") if self.new is None else "")
        tint = _DELETED_FORMULA if self.new is None and "<m:oMathPara>" in self.content else ""
        restyled = ""
        if self.old is not None and (tint or (self.new is not None and _look(self.old) != _look(self.new))):
            restyled = tracker.mark("pPrChange", f"<w:pPr>{joined(self.old)}</w:pPr>")
        own = joined(item for item in properties if name(item) != "sectPr")
        section = joined(item for item in properties if name(item) == "sectPr")
        closing = f"<w:rPr>{marks}</w:rPr>" if marks else ""
        return f"<w:p><w:pPr>{own}{tint}{closing}{section}{restyled}</w:pPr>{self.content}</w:p>"


def merged_paragraph(old: Element | None, new: Element | None, tracker: Tracker) -> Merged:
    if old is not None and new is not None:
        return Merged(old[0], new[0], merged_content(after_properties(old), after_properties(new), tracker))
    if old is not None:
        return Merged(old[0], None, marked_content("del", after_properties(old), tracker))
    assert new is not None
    return Merged(None, new[0], marked_content("ins", after_properties(new), tracker))


def stacked_paragraph(old: Element, new: Element, tracker: Tracker) -> Merged:
    """The old text above the new. The line break between them is in neither version: inserted, then deleted."""
    was = marked_content("del", after_properties(old), tracker)
    between = tracker.mark("ins", tracker.runs("del", LINE_BREAK))
    return Merged(old[0], new[0], was + between + marked_content("ins", after_properties(new), tracker))


def merged_lines(old: Sequence[Element], new: Sequence[Element], tracker: Tracker) -> list[Merged]:
    """The paragraphs of a cell: line for line, unless their number changed."""
    pairs = list(zip_longest(old, new))
    if old and new and len(old) != len(new):
        pairs = paired(old, new, align([paragraph_traits(p) for p in old], [paragraph_traits(p) for p in new]))
    return with_last_mark_kept([merged_paragraph(before, after, tracker) for before, after in pairs])


def with_last_mark_kept(paragraphs: Sequence[Merged]) -> list[Merged]:
    """Word cannot remove the last mark of a cell or a document, so both versions end on it and give up their own."""
    result = list(paragraphs)
    last_old = max((index for index, item in enumerate(result) if item.old is not None), default=None)
    last_new = max((index for index, item in enumerate(result) if item.new is not None), default=None)
    if last_old is not None and last_new is not None:
        old, new = result[last_old].old, result[last_new].new
        result[last_old] = replace(result[last_old], old=None)
        result[last_new] = replace(result[last_new], new=None)
        result[-1] = replace(result[-1], old=old, new=new)
    return result


def paragraph_traits(paragraph: Element) -> Traits:
    (style,) = values(paragraph, "w:pStyle")
    if bookmarks := values(paragraph, "w:bookmarkStart", "w:name"):
        return Traits(bookmarks, bookmarks, frozenset(), is_landmark=True)
    # A picture or a line of a formula that changed is shown twice, the old above the new.
    if style == "Figure":
        return Traits(picture_key(paragraph), None, frozenset())
    if style == "Formula":
        return Traits(joined(after_properties(paragraph)), None, frozenset())
    if style.startswith("TOC") and (target := values(paragraph, "w:hyperlink", "w:anchor")):
        return Traits(target, target, frozenset())
    if style == "Gap":
        return Traits(style, None, frozenset())
    # Items of a list and lines of the header pair only if they are alike; any other paragraph is alone in its block.
    return Traits("text", None if style.startswith(("List", "Header")) else "text", words(text(paragraph)))


def _look(properties: Element) -> str:
    """Keeping with the next paragraph follows from the neighbours, and is no change of this one."""
    return joined(item for item in properties if name(item) != "keepNext")
