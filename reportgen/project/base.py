"""The base of every section of a project file."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, model_validator

from reportgen.project.annotations import fields_by_key, takes_one_for_many
from reportgen.project.errors import Objection
from reportgen.text.messages import Message


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", validate_default=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _list_single_values(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        stated = {key: data.get(key, fallback) for key, fallback in _list_defaults(cls).items()}
        return {**data, **{key: [value] for key, value in stated.items() if isinstance(value, str | int | float)}}


@cache
def _list_defaults(model: type[Model]) -> dict[str, object]:
    return {key: field.default for key, field in fields_by_key(model).items() if takes_one_for_many(field)}


def default(value: object, description: str) -> Any:
    """An optional key. Its default is written as in a project file: `default("40 mm", "Copriferro")`."""
    return Field(default=value, description=description)


def required(description: str) -> Any:
    return Field(description=description)


class InvalidValue(ValueError):
    """Carries a translatable objection through pydantic."""

    def __init__(self, objection: Objection) -> None:
        super().__init__(f"{objection.what} {objection.remedy}")
        self.objection = objection


def invalid(what: Message, remedy: Message, *path: str | int) -> InvalidValue:
    """The exception for a validator to raise; `path` is relative to the value that it validates."""
    return InvalidValue(Objection(path, what, remedy))
