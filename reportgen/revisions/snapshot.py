"""One side of a comparison."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypedDict

from reportgen.document.tree import Document


class Label(TypedDict):
    """How the report prints a value: its meaning in Italian, its sign in TeX, and its decimals."""

    meaning: str
    sign: str
    decimals: int


@dataclass(frozen=True)
class Archive:
    """What a build or a revision keeps beside results.json."""

    document: Document
    diagrams: dict[str, dict[str, Any]]
    labels: dict[str, Label]  # by the key of the value
    heading_pages: Mapping[str, int] | None = None  # as in the PDF, if one was written


@dataclass(frozen=True)
class Snapshot:
    """`name` is short and fit for a report: "Rev. A", or a folder's name. A bare results.json has no archive."""

    name: str
    results: dict[str, Any]  # the content of results.json
    archive: Callable[[], Archive | None]  # loaded or composed on the first call
    issue: Mapping[str, Any] = field(default_factory=dict)  # the title block's keys that issuing has set

    @property
    def title_block(self) -> dict[str, Any]:
        return {**self.results.get("inputs", {}).get("document", {}), **self.issue}
