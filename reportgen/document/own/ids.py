"""The ids of sections, tables and figures, which the templates and the engineer's texts share."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import chain, count

from reportgen.project.base import invalid
from reportgen.text.messages import msg


class Ids:
    def __init__(self, generated: Iterable[str], stated: Iterable[str]) -> None:
        """`stated` are those that the engineer writes anywhere: no id made from words takes one of them."""
        self.taken = list(generated)
        self._reserved = set(stated)

    def claim(self, stated: str) -> str:
        if stated in self.taken:
            raise invalid(msg("The id «{id}» is already in use.", id=stated), msg("Choose another."))
        self.taken.append(stated)
        return stated

    def from_words(self, words: str, prefix: str = "") -> str:
        """`Capacità del palo` gives `capacita-del-palo`; the same words again give `capacita-del-palo-2`."""
        letters = "".join(c for c in unicodedata.normalize("NFKD", words.lower()) if not unicodedata.combining(c))
        stem = prefix + ("-".join(re.findall(r"[^\W_]+", letters)) or "own")
        candidates = chain([stem], (f"{stem}-{number}" for number in count(2)))
        return self.claim(next(name for name in candidates if name not in self.taken and name not in self._reserved))
