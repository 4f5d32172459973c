"""A number with its unit, read into internal units."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from reportgen.project.base import invalid
from reportgen.project.names import shortened
from reportgen.project.numerals import Numeral, read_numeral
from reportgen.project.written import Written
from reportgen.text.messages import Amount, Message, msg
from reportgen.text.units import UNITS, Unit

_OTHER_NAMES = {
    "°": ("deg", "degree", "degrees", "gradi", "grado"),
    "anni": ("anno", "year", "years"),
    "giorni": ("giorno", "gg", "day", "days"),
    "s": ("sec",),
    "°C": ("degC",),
    "1/°C": ("/°C", "°C-1", "1/K"),
    "1/m": ("/m", "m-1"),
}
_LOOKALIKES = str.maketrans({"º": "°", "˚": "°", "⁻": "-"})
_LARGEST = 1e30  # far above any structure, and far below overflow


def _spelling(name: str) -> str:
    plain = re.sub(r"[\s^*·⋅.]", "", unicodedata.normalize("NFKC", name.translate(_LOOKALIKES))).casefold()
    return re.sub(r"mc(?=/|$)", "m3", plain.replace("mq", "m2")).replace("kgf", "kg")


def _is_per_strip(unit: Unit) -> bool:
    """mm²/m is a length and kNm/m a force by dimension only."""
    return unit.name.endswith("/m") and unit.dimension in (UNITS["m"].dimension, UNITS["kN"].dimension)


@cache
def units_like(name: str) -> tuple[Unit, ...]:
    wanted = UNITS[name]
    return tuple(
        unit
        for unit in UNITS.values()
        if unit.dimension == wanted.dimension and _is_per_strip(unit) == _is_per_strip(wanted)
    )


@cache
def _by_spelling(name: str) -> dict[str, Unit]:
    return {
        _spelling(spelling): unit
        for unit in units_like(name)
        for spelling in (unit.name, *_OTHER_NAMES.get(unit.name, ()))
    }


def find_unit(written: str, like: str) -> Unit | None:
    """The unit that was written, among those that measure what `like` measures. Case does not count."""
    if re.match(r"m(N|Pa)", written):  # a thousandth, spelled properly: never mega
        return None
    return _by_spelling(like).get(_spelling(written))


def _internal(number: Decimal | float, unit: Unit) -> float:
    # In decimal arithmetic 70 cm and 0,70 m are the same float; adding zero drops the sign of -0.
    return float(Decimal(str(number)) * Decimal(str(unit.size))) + 0.0


@dataclass(frozen=True)
class Quantity:
    """What a field measures; the bounds are in `unit`."""

    unit: str
    gt: float | None = None
    ge: float | None = None
    le: float | None = None
    lt: float | None = None

    def read(self, written: Written) -> float:
        numeral = read_numeral(written)
        if numeral is None or (self.unit == "-" and numeral.rest[:1].isdigit()):
            raise invalid(
                msg("«{text}» is not a number.", text=shortened(written)),
                msg("Write it like {example}.", example=Amount(2.5 * UNITS[self.unit].size, self.unit)),
            )
        unit = self._unit_of(numeral, written)
        value = _internal(self._reading_of(numeral, unit, written), unit)
        if remedy := self._broken_bound(value):
            text = written if numeral.rest else f"{written} {written.unit}"
            raise invalid(msg("«{text}» is out of range.", text=shortened(text)), remedy)
        return value

    def write(self, value: float) -> str | float:
        number = f"{value / UNITS[self.unit].size:.12g}"
        return float(number) if self.unit == "-" else f"{number} {self.unit}"

    def _unit_of(self, numeral: Numeral, written: Written) -> Unit:
        name = numeral.rest or written.unit
        if not name and self.unit != "-":
            raise invalid(
                msg("«{text}» has no unit.", text=shortened(written)),
                msg("Write the unit after the number: {units}.", units=self._unit_names()),
            )
        unit = find_unit(name or "-", self.unit)
        if unit is None or (unit.name == "-" and self.unit != "-"):
            raise invalid(
                msg("«{unit}» is not a unit of this quantity.", unit=shortened(name)),
                msg("Write the number alone, with no unit.")
                if self.unit == "-"
                else msg("Use one of: {names}.", names=self._unit_names()),
            )
        return unit

    def _unit_names(self) -> tuple[str, ...]:
        others = (unit.name for unit in units_like(self.unit) if unit.name not in ("-", self.unit))
        return (self.unit, *others)

    def _reading_of(self, numeral: Numeral, unit: Unit, written: Written) -> Decimal:
        thousands = numeral.as_thousands
        if thousands is None or self._broken_bound(_internal(thousands, unit)):
            return numeral.value
        if numeral.mark == "point" and written.decimal == "comma":
            return thousands
        if numeral.mark == (written.decimal or "comma"):
            return numeral.value
        small = float(numeral.value)
        what = msg(
            "«{text}» is ambiguous: it may mean {small} or {large}.",
            text=shortened(written),
            small=small,
            large=int(thousands),
        )
        if numeral.mark == "comma":
            raise invalid(what, msg("Decimals are written with a point here: use a point, or drop the comma."))
        raise invalid(
            what,
            msg(
                "Write {large} or {small}, or declare «decimal: point» or «decimal: comma» in the project.",
                large=int(thousands),
                small=f"{small:g}".replace(".", ","),
            ),
        )

    def _broken_bound(self, value: float) -> Message | None:
        gt, ge, le, lt = (
            None if bound is None else Amount(_internal(bound, UNITS[self.unit]), self.unit)
            for bound in (self.gt, self.ge, self.le, self.lt)
        )
        if gt and value <= gt.value:
            return msg("It must be greater than {limit}.", limit=gt)
        if ge and value < ge.value:
            return msg("It must be at least {limit}.", limit=ge)
        if le and value > le.value:
            return msg("It must be at most {limit}.", limit=le)
        if lt and value >= lt.value:
            return msg("It must be less than {limit}.", limit=lt)
        if abs(value) > _LARGEST:
            return msg("Check the exponent and the unit.")
        return None
