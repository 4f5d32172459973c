"""The one number formatter: `1.234,56`, rounded half up like a hand check, never a minus zero."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

MINUS = "−"
_ITALIAN = str.maketrans({",": ".", ".": ",", "-": MINUS})
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def rounded(value: float, decimals: int) -> Decimal:
    if not math.isfinite(value):
        raise ValueError(f"cannot print {value}")
    # Twelve digits drop the binary noise that would round 1.15 * 3 down.
    return _WIDE.quantize(Decimal(f"{value:.12g}"), Decimal(1).scaleb(-decimals))


def format_number(value: float, decimals: int, language: str = "it") -> str:
    number = rounded(value, decimals)
    return format(number, "z,f").translate(_ITALIAN) if language == "it" else format(number, "zf")


def needed_decimals(value: float, least: int = 0, most: int = 6) -> int:
    """The fewest decimals that show a stated value whole."""
    return next((d for d in range(least, most) if rounded(value, d) == rounded(value, most)), max(least, most))


def format_utilisation(utilisation: float, language: str = "it") -> str:
    """Two decimals, but a failing ratio never reads as 1,00."""
    return format_number(max(utilisation, 1.01) if utilisation > 1 else utilisation, 2, language)
