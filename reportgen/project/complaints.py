"""pydantic's errors as objections in our own words, one for each fault."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from reportgen.project.annotations import alternatives, fields_by_key, item_type, models_of, named_values
from reportgen.project.base import InvalidValue
from reportgen.project.draft import Draft
from reportgen.project.errors import KeyPath, Objection
from reportgen.project.fields import not_a_choice
from reportgen.project.names import shortened
from reportgen.project.written import WrongShape
from reportgen.text.messages import Message, msg

_SECTION_EXPECTED = {"model_type", "model_attributes_type", "dict_type", "mapping_type", "union_tag_not_found"}
_LIST_EXPECTED = {"tuple_type", "list_type"}
_NAME_EXPECTED = {"literal_error", "enum"}


class _Error(NamedTuple):
    """`rest` is the part of pydantic's location that is still to be followed."""

    rest: KeyPath
    details: ErrorDetails


def objections_in(error: ValidationError, draft: Draft) -> Iterator[Objection]:
    yield from _below((), [_Error(details["loc"], details) for details in error.errors(include_url=False)], draft)


def _below(path: KeyPath, errors: Sequence[_Error], draft: Draft) -> Iterator[Objection]:
    if path in draft.reported:
        return
    annotation = draft.types.get(path, Any)
    own = [error for error in errors if error.rest in ((), ("[key]",))]
    deeper = _by_first_part([error for error in errors if error.rest not in ((), ("[key]",))])
    if deeper and len(alternatives(annotation)) > 1:
        # Each alternative of a union complains under its own label: hear the one that came nearest.
        nearest = min(deeper.values(), key=_distance)
        own += [error for error in nearest if not error.rest]
        deeper = _by_first_part([error for error in nearest if error.rest])
    for error in own:
        if not (deeper and error.details["type"] == "too_short"):  # pydantic counts only the valid items
            yield _objection(path, error.details, draft)
    for part, inner in deeper.items():
        yield from _below((*path, part), inner, draft)


def _by_first_part(errors: Sequence[_Error]) -> dict[str | int, list[_Error]]:
    groups: dict[str | int, list[_Error]] = {}
    for error in errors:
        groups.setdefault(error.rest[0], []).append(_Error(error.rest[1:], error.details))
    return groups


def _distance(errors: Sequence[_Error]) -> tuple[bool, int, int]:
    def wrong_shape(details: ErrorDetails) -> bool:
        return details["type"].endswith("_type") or isinstance(details.get("ctx", {}).get("error"), WrongShape)

    return (
        any(not error.rest and wrong_shape(error.details) for error in errors),
        sum(error.details["type"] in (*_NAME_EXPECTED, "extra_forbidden") for error in errors),
        len(errors),
    )


def _objection(path: KeyPath, details: ErrorDetails, draft: Draft) -> Objection:
    context, annotation = details.get("ctx", {}), draft.types.get(path, Any)
    if isinstance(cause := context.get("error"), InvalidValue):
        remedy = cause.objection.remedy
        if len(alternatives(annotation)) > 1 and (names := tuple(named_values(annotation))):
            remedy = msg("{remedy} Or write: {names}.", remedy=remedy, names=names)
        return Objection((*path, *cause.objection.path), cause.objection.what, remedy)
    if details["type"].startswith("union_tag") and isinstance(details["input"], dict):
        return _unselected(path, details, annotation)
    if details["type"] == "missing":
        return Objection(path, *_missing(path, draft))
    return Objection(path, *_wording(details, annotation))


def _unselected(path: KeyPath, details: ErrorDetails, annotation: Any) -> Objection:
    """The key that says which of several models a section follows is absent or wrong."""
    context = details["ctx"]
    key = re.findall(r"\w+", context["discriminator"])[-1]
    fields = [fields_by_key(model).get(key) for model in models_of(annotation)]
    names = tuple(name for field in fields if field for name in named_values(field.annotation))
    if "tag" in context:
        return Objection((*path, key), *not_a_choice(context["tag"], names))
    return Objection((*path, key), msg("A required value is missing."), msg("Use one of: {names}.", names=names))


def _missing(path: KeyPath, draft: Draft) -> tuple[Message, Message]:
    what = msg("A required value is missing.")
    for model in models_of(draft.types.get(path[:-1], Any)):
        field = fields_by_key(model).get(str(path[-1]))
        if field and field.description:
            return what, msg("Give «{key}» ({meaning}).", key=path[-1], meaning=field.description.rstrip("."))
    return what, msg("Give «{key}».", key=path[-1])


def _wording(details: ErrorDetails, annotation: Any) -> tuple[Message, Message]:
    kind, context, text = details["type"], details.get("ctx", {}), shortened(details["input"])
    if kind in _SECTION_EXPECTED:
        remedy = msg("Write its keys on the lines below, indented, each as «key: value».")
        return msg("A section with its own keys is expected here."), remedy
    if kind in _LIST_EXPECTED:
        remedy = msg("Start each item on its own line with a dash.")
        if any(models_of(item_type(member)) for member in alternatives(annotation)):
            remedy = msg("Start each item on its own line with a dash, or give the name of a CSV or XLSX table.")
        return msg("A list is expected here."), remedy
    if kind == "too_short":
        return msg("There are too few items."), msg("Give at least {count}.", count=context["min_length"])
    if kind == "too_long":
        return msg("There are too many items."), msg("Give at most {count}.", count=context["max_length"])
    if kind == "extra_forbidden":
        return msg("Unknown key."), msg("Remove it.")
    if not isinstance(details["input"], str | int | float):
        return msg("The value is not valid here."), msg("See «reportgen schema» for what this key accepts.")
    if kind in _NAME_EXPECTED:
        return not_a_choice(text, list(named_values(annotation)) or re.findall(r"'([^']*)'", context["expected"]))
    return msg("«{text}» is not valid here.", text=text), _remedy(kind, context)


def _remedy(kind: str, context: dict[str, Any]) -> Message:
    """For fields typed with pydantic's own types and constraints."""
    limit = next(iter(context.values()), None)
    return {
        "greater_than": msg("It must be greater than {limit}.", limit=limit),
        "greater_than_equal": msg("It must be at least {limit}.", limit=limit),
        "less_than": msg("It must be less than {limit}.", limit=limit),
        "less_than_equal": msg("It must be at most {limit}.", limit=limit),
        "int_parsing": msg("Write a whole number."),
        "bool_parsing": msg("Write true or false."),
    }.get(kind, msg("See «reportgen schema» for what this key accepts."))
