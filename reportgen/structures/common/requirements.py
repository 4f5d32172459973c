"""Settling what became of each check that the code requires of a structure."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from reportgen.calc.checks import Coverage, Requirement
from reportgen.calc.clauses import Clause
from reportgen.calc.results import Results
from reportgen.text.messages import Message, msg


@dataclass(frozen=True)
class Duty:
    """Made if the results hold a check under one of `checks`, or a value under `evidence`."""

    id: str
    title: Message
    clause: Clause
    checks: tuple[str, ...] = ()
    evidence: str = ""
    otherwise: Message = msg("outside the scope of this calculation")  # noqa: RUF009


def settle(
    duties: Iterable[Duty], not_applicable: Mapping[str, Message], referred: Mapping[str, str], results: Results
) -> None:
    """A check that was made stands, whatever the project refers elsewhere."""
    for duty in duties:
        checked = any(check.id.startswith(duty.checks) for check in results.checks)
        evidenced = bool(duty.evidence) and any(key.startswith(duty.evidence) for key in results.values)
        note: Message | str
        if checked or evidenced:
            coverage, note = Coverage.MADE, ""
        elif duty.id in not_applicable:
            coverage, note = Coverage.NOT_APPLICABLE, not_applicable[duty.id]
        elif referred.get(duty.id):
            coverage, note = Coverage.REFERRED, referred[duty.id]
        else:
            coverage, note = Coverage.NOT_MADE, duty.otherwise
        results.requirements.append(Requirement(duty.id, duty.title, duty.clause, coverage, note, duty.checks))
    results.warnings += [required.reminder for required in results.not_made]
