"""Formulas and worked steps as displayed equations, broken into lines that fit the page."""

import math
import re

from reportgen.calc.clauses import Edition
from reportgen.calc.expression import number_tex
from reportgen.calc.formula import Formula, Step
from reportgen.document.measure import math_width
from reportgen.document.tree import Equation, Text
from reportgen.document.wording import capitalised, unknown

# The text width less the indent, at the 12 pt that LibreOffice uses for every equation.
_LINE_EMS = 37.0
_BRACKETS_AND_OPERATORS = re.compile(r"\\left|\\right|[{}]| [+-] | \\cdot ")


def symbolic(formula: Formula, edition: Edition, title: str = "") -> Equation:
    return _equation(formula, [], edition, title)


def worked(step: Step, edition: Edition, title: str = "") -> Equation:
    """Symbols, numbers and result. With an operand that does not exist there are no numbers to show."""
    known = all(map(math.isfinite, step.operands.values()))
    sides = [step.substituted()] if known and step.operands else []
    if math.isfinite(step.value):
        sides += [_quantity(*result) for result in step.results()]
    else:
        sides.append(rf"\text{{{unknown()}}}")
    return _equation(step.formula, sides, edition, title)


def _quantity(value: float, decimals: int, unit: str) -> str:
    digits = number_tex(value, decimals, degrees=unit == "°").source
    return digits if unit in ("-", "°") else rf"{digits}\,\text{{{unit}}}"


def _equation(formula: Formula, sides: list[str], edition: Edition, title: str) -> Equation:
    definition = f"{formula.result.sign} = {formula.symbolic()}"
    numbers = [f"= {side}" for side in sides if side != formula.symbolic()]
    lines = [" ".join([definition, *numbers])]
    if math_width(lines[0]) > _LINE_EMS:
        lines = _fitting(definition)
        for index, side in enumerate(numbers):
            if index and math_width(f"{lines[-1]} {side}") <= _LINE_EMS:
                lines[-1] += f" {side}"
            else:
                lines += _fitting(side)
    heading = title or capitalised(formula.result.meaning)
    return Equation(tuple(lines), (Text(heading),), formula.clause.text(edition))


def _fitting(tex: str) -> list[str]:
    """Breaks before the last outer sum that fits, or else the last outer product."""
    if math_width(tex) <= _LINE_EMS:
        return [tex]
    depth, breaks = 0, []
    for token in _BRACKETS_AND_OPERATORS.finditer(tex):
        if token[0].startswith(" "):
            if depth == 0 and token.start() > 2 and math_width(tex[: token.start()]) <= _LINE_EMS:
                breaks.append(("cdot" not in token[0], token.start()))
        else:
            depth += 1 if token[0] in ("{", r"\left") else -1
    if not breaks:
        return [tex]
    _, at = max(breaks)
    return [tex[:at], *_fitting(tex[at + 1 :].replace(" ", r" \, ", 1))]
