"""Reinforcing bars as written on drawings: `Ø26/20`, `5Ø26`, `5 fi 26`, `Ø26/20 + Ø20/20`."""

import math
import re
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from reportgen.project.base import invalid
from reportgen.project.names import shortened
from reportgen.project.quantities import Quantity
from reportgen.project.written import Written, as_written
from reportgen.text.messages import Amount, msg
from reportgen.text.numbers import format_number, needed_decimals
from reportgen.text.units import MM, UNITS

_SIGN = "[ØøφΦϕ⌀∅]|[fF][iI]|[pP][hH][iI]"
_GROUP = re.compile(
    rf"(?P<count>[0-9]{{1,4}})? ?(?:{_SIGN}) ?(?P<diameter>[0-9]{{1,4}})(?: ?mm)?(?: ?[/@] ?(?P<spacing>[0-9].*))?"
)
# NTC 2018 §11.3.2.4 covers 5 to 40 mm; 50 mm is the largest size rolled.
_THINNEST_MM, _THICKEST_MM = 5, 50
_SPACING = Quantity("cm", gt=0, le=500)
_SPACING_LIMIT = 1.0  # m; from here on the figure is far more likely a spacing in mm


@dataclass(frozen=True)
class BarGroup:
    """Equal bars, given either by number or by spacing."""

    diameter: float
    count: int | None = None
    spacing: float | None = None

    def count_in(self, width: float) -> float:
        return width / self.spacing if self.spacing else float(self.count or 0)

    def area_in(self, width: float) -> float:
        return self.count_in(width) * math.pi * self.diameter**2 / 4

    def __str__(self) -> str:
        bar = f"Ø{round(self.diameter / MM)}"
        if self.spacing is None:
            return f"{self.count}{bar}"
        centimetres = self.spacing / UNITS["cm"].size
        return f"{bar}/{format_number(centimetres, needed_decimals(centimetres))}"


@dataclass(frozen=True)
class Bars:
    """One layer of bars. A group given by number has that many bars in whatever width is asked for."""

    groups: tuple[BarGroup, ...]

    @classmethod
    def parse(cls, text: str) -> "Bars":
        bars = cls(tuple(_read_group(part, text) for part in " ".join(text.split()).split("+")))
        if sum(group.diameter / group.spacing for group in bars.groups if group.spacing) >= 1:
            raise invalid(
                msg("The bars «{text}» overlap.", text=shortened(text)),
                msg("Widen the spacing; without a unit it is in centimetres."),
            )
        return bars

    def count_in(self, width: float) -> float:
        return sum(group.count_in(width) for group in self.groups)

    def area_in(self, width: float) -> float:
        return sum(group.area_in(width) for group in self.groups)

    def overlap_in(self, width: float) -> bool:
        """Whether the bars, side by side, fill the width."""
        return self._sum_of_diameters(width, power=1) >= width

    @property
    def largest_diameter(self) -> float:
        return max(group.diameter for group in self.groups)

    def equivalent_diameter(self, width: float) -> float:
        """Σnφ²/Σnφ, EN 1992-1-1 (7.12)."""
        return self._sum_of_diameters(width, power=2) / self._sum_of_diameters(width, power=1)

    def _sum_of_diameters(self, width: float, power: int) -> float:
        return sum(group.count_in(width) * group.diameter**power for group in self.groups)

    def __str__(self) -> str:
        return " + ".join(str(group) for group in self.groups)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            lambda value: value if isinstance(value, cls) else cls.parse(as_written(value)),
            serialization=core_schema.plain_serializer_function_ser_schema(cls.__str__),
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "string", "pattern": _SIGN, "examples": ["Ø20/20", "5Ø20", "Ø26/20 + Ø20/20"]}


def _read_group(part: str, whole: str) -> BarGroup:
    found = _GROUP.fullmatch(part.strip())
    count = int(found["count"]) if found and found["count"] else None
    if found is None or count == 0 or (count not in (None, 1) if found["spacing"] else count is None):
        raise invalid(
            msg("«{text}» does not describe bars.", text=shortened(whole)),
            msg("Give either the spacing in cm (Ø20/15) or the number (5Ø20, 5 fi 20); join groups with +."),
        )
    millimetres = int(found["diameter"])
    if not _THINNEST_MM <= millimetres <= _THICKEST_MM:
        raise invalid(
            msg("There are no bars of diameter {diameter} mm.", diameter=millimetres),
            msg("Give a diameter from {least} to {most} mm.", least=_THINNEST_MM, most=_THICKEST_MM),
        )
    if found["spacing"]:
        return BarGroup(millimetres / 1000, spacing=_read_spacing(found["spacing"]))
    return BarGroup(millimetres / 1000, count=count)


def _read_spacing(text: str) -> float:
    written = Written(text)
    written.unit = "cm"
    spacing = _SPACING.read(written)
    if spacing >= _SPACING_LIMIT:
        raise invalid(
            msg("A spacing of {spacing} is too wide for bars.", spacing=Amount(spacing, "cm")),
            msg("Without a unit the spacing is in centimetres: write Ø20/15 or Ø20/150 mm."),
        )
    return spacing
