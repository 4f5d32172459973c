"""The verdict that follows a check or a table of checks. Its words come from the checks, never from a template."""

from collections.abc import Sequence
from typing import Literal

from reportgen.calc.checks import Check, Status, governing
from reportgen.calc.results import Results
from reportgen.document.tree import Paragraph, Text
from reportgen.document.wording import demand_and_capacity, italian, utilisation, with_unit
from reportgen.text.messages import Message, msg


def verdict(checks: Sequence[Check]) -> Paragraph:
    worst = governing(checks)
    failed = worst.status is Status.FAILED
    demand, capacity = map(with_unit, demand_and_capacity(worst))
    if worst.utilisation is None:
        figures = msg("demand {demand}, and no capacity can be found", demand=demand)
    else:
        ratio = utilisation(worst).text
        figures = msg(
            "demand {demand}, capacity {capacity}, η = {ratio}", demand=demand, capacity=capacity, ratio=ratio
        )
    several_sorts = len({check.title for check in checks}) > 1
    places = list(dict.fromkeys(italian(c.place) for c in checks if c.status is Status.FAILED and c.place))
    where = [part for part in (worst.title if several_sorts else "", "" if len(places) == 1 else worst.place) if part]
    if len(checks) > 1 and where:
        detail = msg("Worst case ({where}): {figures}.", where=where, figures=figures)
    else:
        detail = msg("Outcome: {figures}.", figures=figures)
    if not failed:
        headline = msg("Check SATISFIED.")
    elif places:
        headline = msg("Check NOT SATISFIED: {places}.", places=places)
    else:
        headline = msg("Check NOT SATISFIED.")
    return _band(headline, detail, "failed" if failed else "passed")


def overall_verdict(results: Results) -> Paragraph:
    """No unqualified pass while a required check is not made."""
    made, failed, missing = len(results.checks), len(results.failed), len(results.not_made)
    if failed:
        detail = msg("Checks not satisfied: {failed} of {made}.", failed=failed, made=made)
        if missing:
            detail = msg("{failures} Required checks not made: {missing}.", failures=detail, missing=missing)
        return _band(msg("Overall check NOT SATISFIED."), detail, "failed")
    if missing:
        detail = msg(
            "The {made} checks that were made pass, but the structure cannot be called verified while a required "
            "check is NOT MADE ({missing} in all).",
            made=made,
            missing=missing,
        )
        return _band(msg("Verification INCOMPLETE."), detail, "warning")
    return _band(
        msg("All the checks of this report are SATISFIED."), msg("They are {made} in all.", made=made), "passed"
    )


def _band(headline: Message, detail: Message, tone: Literal["passed", "failed", "warning"]) -> Paragraph:
    return Paragraph((Text(headline.italian, bold=True, tone=tone), Text(f" {detail.italian}")), tone)
