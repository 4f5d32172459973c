"""Results quoted by key, as in `{{ earth.k0 | number }}`. The text between the braces is looked up, never run."""

from reportgen.calc.checks import UTILISATION, Check
from reportgen.calc.results import Results, Value
from reportgen.document import wording
from reportgen.document.tree import Math, Text
from reportgen.project.base import invalid
from reportgen.project.names import shortened, suggestion
from reportgen.text.messages import msg

_ASPECTS = ("utilisation", "demand", "capacity", "outcome")
_FORMS = ("number", "symbol")


class LiveValues:
    """Raises InvalidValue for what it does not know."""

    def __init__(self, results: Results) -> None:
        self._values = results.values
        self._checks = {check.id: check for check in results.checks}

    def inline(self, expression: str) -> Text | Math:
        key, form = self._understood(expression)
        check, aspect = self._check_in(key)
        if check and aspect == "outcome":
            return wording.outcome(check)
        if check and aspect == "utilisation":
            return Math(UTILISATION.sign) if form == "symbol" else wording.utilisation(check)
        value = self._value(key)
        if form == "symbol":
            return Math(value.symbol.sign)
        return Text(wording.number(value) if form else wording.with_unit(value))

    def tex(self, expression: str) -> str:
        """The same, inside a formula."""
        quoted = self.inline(expression)
        if isinstance(quoted, Math):
            return f"{{{quoted.tex}}}"
        number, _, unit = quoted.text.partition(wording.NO_BREAK)
        return rf"\num{{{number}}}" + (rf"\,\text{{{unit}}}" if unit else "")

    def _understood(self, expression: str) -> tuple[str, str]:
        key, bar, form = (part.strip() for part in expression.partition("|"))
        if key not in self._values and self._check_in(key)[0] is None:
            what = msg("There is no result «{key}».", key=shortened(key))
            checks = [key] if key in self._checks else self._checks
            names = [f"{check}.{aspect}" for check in checks for aspect in _ASPECTS]
            raise invalid(what, suggestion(key, names if key in self._checks else [*self._values, *names]))
        if bar and self._check_in(key)[1] == "outcome":
            raise invalid(msg("An outcome has no number or symbol."), msg("Remove the bar and what follows it."))
        if bar and form not in _FORMS:
            raise invalid(
                msg("A result cannot be printed as «{form}».", form=shortened(form)), suggestion(form, _FORMS)
            )
        return key, form

    def _check_in(self, key: str) -> tuple[Check | None, str]:
        check_id, _, aspect = key.rpartition(".")
        return (self._checks[check_id], aspect) if check_id in self._checks and aspect in _ASPECTS else (None, "")

    def _value(self, key: str) -> Value:
        check, aspect = self._check_in(key)
        return wording.demand_and_capacity(check)[aspect == "capacity"] if check else self._values[key]
