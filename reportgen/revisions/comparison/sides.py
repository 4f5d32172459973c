"""What the report says of each version as a whole."""

from dataclasses import dataclass
from typing import Any, Literal

from reportgen.revisions.changes import version_of
from reportgen.revisions.changes.checks import Checks, checks_of
from reportgen.revisions.changes.records import FAILED, NOT_MADE, Required
from reportgen.revisions.changes.wording import input_text
from reportgen.revisions.snapshot import Snapshot
from reportgen.text.messages import Message, msg


@dataclass(frozen=True)
class Side:
    name: str
    revision: str
    date: str
    fingerprint: str
    version: str
    kind: Any
    checks: Checks
    made: int
    failed: int
    not_made: int

    @classmethod
    def of(cls, snapshot: Snapshot) -> "Side":
        results, inputs = snapshot.results, snapshot.results.get("inputs", {})
        block, checks = snapshot.title_block, checks_of(results)
        statuses = [check.status for check in checks.values()]
        coverages = [required.coverage for required in Required.all_of(results).values()]
        texts = block.get("revision"), block.get("date"), results.get("fingerprint"), version_of(results)
        revision, date, fingerprint, version = (input_text(text, "it") for text in texts)
        return cls(
            snapshot.name,
            revision,
            date,
            fingerprint,
            version,
            inputs.get("kind"),
            checks,
            made=len(statuses) - statuses.count(NOT_MADE),
            failed=statuses.count(FAILED),
            not_made=statuses.count(NOT_MADE) + coverages.count(NOT_MADE),
        )

    @property
    def tone(self) -> Literal["passed", "failed", "warning"]:
        return "failed" if self.failed else "warning" if self.not_made or not self.made else "passed"

    @property
    def outcome(self) -> Message:
        return {"failed": msg("NOT SATISFIED"), "warning": msg("INCOMPLETE"), "passed": msg("SATISFIED")}[self.tone]
