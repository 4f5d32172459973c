"""A value as it was typed, and the field metadata that reads it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from reportgen.project.base import InvalidValue, invalid
from reportgen.text.messages import msg


class Written(str):
    """Text that remembers what its surroundings say about it."""

    folder = Path()  # of the file that states it
    decimal: str | None = None  # "point" or "comma", where declared or evident
    unit = ""  # from the head of its column


class WrongShape(InvalidValue):
    """A list or a section where a single value belongs."""


def as_written(value: object) -> Written:
    if isinstance(value, Written):
        return value
    if value is None:
        raise invalid(msg("The value is missing."), msg("Write a value, or remove the entry."))
    if not isinstance(value, str | int | float | date | Path):
        what = msg("A single value is expected here, not a list or a section.")
        remedy = msg("Write one value; put text in quotes if it has a colon or starts with a bracket.")
        raise WrongShape(invalid(what, remedy).objection)
    written = Written(value)
    if isinstance(value, float):
        written.decimal = "point"
    return written


@dataclass(frozen=True, eq=False)
class Reading:
    """`Annotated` metadata: how a single value is read, written back and described to editors."""

    read: Callable[[Written], object]
    schema: Mapping[str, object]
    write: Callable[[Any], object] | None = None

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        inner = handler(source)
        if inner["type"] == "nullable":
            return core_schema.nullable_schema(self._around(inner["schema"]))
        return self._around(inner)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)

    def _around(self, inner: CoreSchema) -> CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self.write, when_used="json") if self.write else None
        return core_schema.no_info_before_validator_function(
            lambda value: self.read(as_written(value)), inner, serialization=writer
        )
