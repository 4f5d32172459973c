"""Changes inside a paragraph, word by word."""

from collections.abc import Sequence
from itertools import groupby

from reportgen.document.alignment.words import stretches
from reportgen.writers.docx.markup import field_end, field_start, hyperlink, run
from reportgen.writers.docx.redline.elements import Element, name, xml
from reportgen.writers.docx.redline.marks import Change, Tracker
from reportgen.writers.docx.redline.tokens import Field, Link, Token, Whole, Word, key, tokens


def marked_content(change: Change, content: Sequence[Element], tracker: Tracker) -> str:
    segments, bookmarks = _between_bookmarks(content)
    return "".join(
        tracker.runs(change, _markup(segment)) + bookmark for segment, bookmark in zip(segments, bookmarks, strict=True)
    )


def merged_content(old: Sequence[Element], new: Sequence[Element], tracker: Tracker) -> str:
    """Both have the same bookmarks, and each bookmark goes on covering its own text in both versions."""
    (old_segments, _), (new_segments, bookmarks) = _between_bookmarks(old), _between_bookmarks(new)
    return "".join(
        _merged(before, after, tracker) + bookmark
        for before, after, bookmark in zip(old_segments, new_segments, bookmarks, strict=True)
    )


def _between_bookmarks(content: Sequence[Element]) -> tuple[list[tuple[Token, ...]], list[str]]:
    """The segments, and the start or end of a bookmark that follows each."""
    cuts = [index for index, element in enumerate(content) if name(element).startswith("bookmark")]
    limits = zip([-1, *cuts], [*cuts, len(content)], strict=True)
    return [tokens(content[start + 1 : stop]) for start, stop in limits], [*(xml(content[cut]) for cut in cuts), ""]


def _merged(old: Sequence[Token], new: Sequence[Token], tracker: Tracker) -> str:
    found = list(stretches([key(token) for token in old], [key(token) for token in new]))
    # A lone space between two changes joins them: a phrase reads better than words struck out in turn.
    steps = [
        (same and not (0 < index < len(found) - 1 and _is_space(new[after])), old[before], new[after])
        for index, (same, before, after) in enumerate(found)
    ]
    markup = ""
    for same, group in groupby(steps, lambda step: step[0]):
        members = list(group)
        was, now = [t for _, part, _ in members for t in part], [t for _, _, part in members for t in part]
        if same:
            markup += _kept(was, now, tracker)
        else:
            markup += tracker.runs("del", _markup(was)) + tracker.runs("ins", _markup(now))
    return markup


def _is_space(stretch: Sequence[Token]) -> bool:
    return all(isinstance(token, Word) and all(text.isspace() for _, text in token.parts) for token in stretch)


def _kept(old: Sequence[Token], new: Sequence[Token], tracker: Tracker) -> str:
    """A field or a link stays, and only what it shows is tracked, as when Word itself updates it."""
    markup, start = "", 0
    for index, (before, after) in enumerate(zip(old, new, strict=True)):
        if isinstance(before, Field | Link) and isinstance(after, Field | Link):
            shown = _merged(before.content, after.content, tracker)
            markup += _markup(new[start:index])
            markup += (
                hyperlink(after.bookmark, shown) if isinstance(after, Link) else after.opening + shown + after.closing
            )
            start = index + 1
    return markup + _markup(new[start:])


def _markup(content: Sequence[Token]) -> str:
    markup = ""
    for are_words, group in groupby(content, lambda token: isinstance(token, Word)):
        members = list(group)
        if are_words:
            parts = (part for word in members if isinstance(word, Word) for part in word.parts)
            for properties, same in groupby(parts, lambda part: part[0]):
                markup += run("".join(text for _, text in same), properties)
        else:
            markup += "".join(_compound(token) for token in members if not isinstance(token, Word))
    return markup


def _compound(token: Whole | Field | Link) -> str:
    if isinstance(token, Whole):
        return token.markup
    if isinstance(token, Field):
        return token.opening + _markup(token.content) + token.closing
    # The hyperlink element cannot be tracked, but the field that means the same can.
    return field_start(rf'HYPERLINK \l "{token.bookmark}"') + _markup(token.content) + field_end()
