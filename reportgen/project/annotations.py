"""What a field's type annotation says about the way its value is written."""

from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, PlainValidator, WrapValidator
from pydantic.fields import FieldInfo


def fields_by_key(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {field.alias or name: field for name, field in model.model_fields.items()}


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


def takes_one_for_many(field: FieldInfo) -> bool:
    """Whether the field is a list of plain values, which a single value may stand for."""
    if any(isinstance(entry, BeforeValidator | PlainValidator | WrapValidator) for entry in field.metadata):
        return False
    items = [item_type(member) for member in alternatives(field.annotation)]
    return len(items) == 1 and items[0] is not None and not models_of(items[0])
