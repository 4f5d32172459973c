"""Telling the reader where the engineer replaced one of the program's values."""

from reportgen.calc.expression import Symbol
from reportgen.calc.results import Results
from reportgen.text.messages import Amount, msg


def declare_value(results: Results, symbol: Symbol, amount: float) -> None:
    results.declarations.append(
        msg("Value set in the project for «{name}»: {value}.", name=symbol.meaning, value=Amount(amount, symbol.unit))
    )


def declare_stated(results: Results, *prefixes: str) -> None:
    """Declares the stated values under these keys, where the rule is that they are derived."""
    for key, value in results.values.items():
        if value.stated and key.startswith(prefixes):
            declare_value(results, value.symbol, value.amount)
