"""Text as words, and the stretches in which two versions of it differ."""

import re
from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher

# A number with its sign and separators is one word, and so are a date, a clause, "C32/40" and "kN/m²".
_WORD = r"[-−+±§]?\w+(?:[-+.,/'’]\w+)*[%°′]*"
_WORDS = re.compile(_WORD)
_PIECES = re.compile(rf"{_WORD}|\s+|.")


def words(text: str) -> frozenset[Hashable]:
    return frozenset(_WORDS.findall(text))


def pieces(text: str) -> list[str]:
    """Words, spaces and single signs, which join to give the text again."""
    return _PIECES.findall(text)


def stretches(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[tuple[bool, slice, slice]]:
    """Whether each stretch is the same on both sides, and where it lies in each."""
    for tag, i, end_old, j, end_new in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        yield tag == "equal", slice(i, end_old), slice(j, end_new)
