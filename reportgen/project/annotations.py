"""What a field's type annotation says about the way its value is written."""

from collections.abc import Mapping
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AliasChoices, BaseModel, BeforeValidator, PlainValidator, WrapValidator
from pydantic.fields import FieldInfo


@cache
def fields_by_key(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {field.alias or name: field for name, field in model.model_fields.items()}


@cache
def other_spellings(model: type[BaseModel]) -> dict[str, str]:
    """The key that each of a model's `AliasChoices` stands for."""
    return {
        spelling: key
        for key, field in fields_by_key(model).items()
        if isinstance(field.validation_alias, AliasChoices)
        for spelling in field.validation_alias.choices
        if isinstance(spelling, str)
    }


def alternatives(annotation: Any) -> list[Any]:
    """The types that a value may have, without None and without metadata."""
    origin = get_origin(annotation)
    if origin is Annotated:
        return alternatives(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return [member for argument in get_args(annotation) for member in alternatives(argument)]
    return [] if annotation is NoneType else [annotation]


def is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def models_of(annotation: Any) -> list[type[BaseModel]]:
    return [member for member in alternatives(annotation) if is_model(member)]


def item_type(annotation: Any) -> Any:
    """X of `tuple[X, ...]`; None for any other type."""
    arguments = get_args(annotation)
    return arguments[0] if get_origin(annotation) is tuple and arguments[1:] == (...,) else None


def entry_types(annotation: Any) -> tuple[Any, ...]:
    """K and V of `dict[K, V]`; empty for any other type."""
    return get_args(annotation) if get_origin(annotation) in (dict, Mapping) else ()


def named_values(annotation: Any) -> dict[str, object]:
    """The values of the literals and enumerations among the alternatives, by the name that a file gives them."""
    values: dict[str, object] = {}
    for member in alternatives(annotation):
        if get_origin(member) is Literal:
            values |= {str(getattr(value, "value", value)): value for value in get_args(member)}
        elif isinstance(member, type) and issubclass(member, Enum):
            values |= {str(value.value): value for value in member}
    return values


def key_names(annotation: Any) -> list[str]:
    """The keys that a mapping allows; empty where the user invents them."""
    chosen = [name for entry in getattr(annotation, "__metadata__", ()) for name in getattr(entry, "names", ())]
    return chosen or list(named_values(annotation))


def takes_one_for_many(field: FieldInfo) -> bool:
    """Whether the field is a list of plain values, which a single value may stand for."""
    if any(isinstance(entry, BeforeValidator | PlainValidator | WrapValidator) for entry in field.metadata):
        return False
    items = [item_type(member) for member in alternatives(field.annotation)]
    return len(items) == 1 and items[0] is not None and not models_of(items[0])
