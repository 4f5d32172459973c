"""Names as people type them: case and spaces do not count, and a slip gets the nearest valid name."""

from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher

from reportgen.text.messages import Message, msg

_MOST_LISTED = 25
_LONGEST_SHOWN = 60


def folded(name: str) -> str:
    return "".join(name.split()).casefold()


def matching(written: str, names: Iterable[str]) -> str | None:
    """The name that was written; one spelled exactly wins over one that differs in case."""
    wanted = folded(written)
    found = [name for name in names if folded(name) == wanted]
    return written if written in found else next(iter(found), None)


def nearest(written: str, names: Iterable[str], least_likeness: float = 0.5) -> str | None:
    wanted = folded(shortened(written))
    likeness = {name: SequenceMatcher(None, wanted, folded(name)).ratio() for name in names}
    best = max(likeness, key=likeness.__getitem__, default=None)
    return best if best is not None and likeness[best] >= least_likeness else None


def suggestion(written: str, names: Sequence[str]) -> Message:
    if len(names) > _MOST_LISTED:
        return msg("Did you mean «{name}»?", name=nearest(written, names, 0))
    if name := nearest(written, names):
        return msg("Did you mean «{name}»? Valid names: {names}.", name=name, names=tuple(names))
    return msg("Valid names: {names}.", names=tuple(names))


def shortened(written: object) -> str:
    """The user's text, fit to be quoted in a one-line message."""
    text = "".join(letter if letter.isprintable() else "?" for letter in " ".join(str(written).split()))
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"
