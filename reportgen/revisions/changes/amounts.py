"""Numbers with units, as results.json writes them."""

import re

from reportgen.text.units import UNITS, Unit

_AMOUNT = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?) (\S+)")


def read_amount(text: object) -> tuple[float, str] | None:
    """The number and the unit of a resolved input such as "0.9 m"; None for any other text."""
    found = _AMOUNT.fullmatch(text) if isinstance(text, str) else None
    return (float(found[1]), found[2]) if found and found[2] in UNITS else None


def conversion(unit: str, to: str) -> float | None:
    """The factor from one unit to another; None if they measure different things."""
    if unit == to:
        return 1.0
    if unit in UNITS and to in UNITS and _measure(UNITS[unit]) == _measure(UNITS[to]):
        return UNITS[unit].size / UNITS[to].size
    return None


def _measure(unit: Unit) -> object:
    """kNm/m is a force, and mm²/m a length, by dimension only."""
    return unit.dimension, unit.name.endswith("/m") and unit.dimension in (UNITS["kN"].dimension, UNITS["m"].dimension)
