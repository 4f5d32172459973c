"""What every project file holds, and the tools with which a kind describes the rest."""

from collections.abc import Callable, Iterable, Iterator
from typing import Annotated, Any, ClassVar, Literal, TypeVar

from pydantic import ValidationInfo, field_validator

from reportgen.calc.clauses import Edition
from reportgen.project.base import Model, default, invalid, required
from reportgen.project.content.entries import Entry
from reportgen.project.errors import Objection, RejectedInput
from reportgen.project.fields import Count, Text, choice
from reportgen.project.title_block import TitleBlock
from reportgen.text.messages import msg

__all__ = ["FORMAT", "Model", "Objection", "ProjectFile", "RejectedInput", "default", "invalid", "required", "rule"]

FORMAT = 1

_Rule = TypeVar("_Rule", bound=Callable[[Any], Iterable[Objection]])


def rule(*sections: str) -> Callable[[_Rule], _Rule]:
    """Marks a method that yields objections. It runs whenever these top-level sections are valid."""

    def mark(method: _Rule) -> _Rule:
        method.__dict__["rule_sections"] = sections
        return method

    return mark


class ProjectFile(Model):
    editions: ClassVar[tuple[Edition, ...]] = (Edition.NTC2018,)

    format: Count = default(FORMAT, "Versione del formato del file di progetto")
    kind: Text = required("Tipo di opera")
    code: Annotated[Edition, choice(*Edition)] = default("NTC2018", "Edizione delle Norme Tecniche per le Costruzioni")
    decimal: Annotated[Literal["point", "comma"], choice("point", "comma")] | None = default(
        None, "Separatore decimale per i numeri ambigui: con point 1.500 vale 1,5; con comma vale 1500"
    )
    document: TitleBlock = default({}, "Frontespizio e testi del progettista")
    content: tuple[Entry, ...] = default((), "Testi del progettista da inserire nella relazione e sezioni da omettere")

    @field_validator("*")
    @classmethod
    def _keep_valid_section(cls, section: object, info: ValidationInfo) -> object:
        """pydantic drops everything when one section is invalid; the reader wants the rest, for the rules."""
        if isinstance(info.context, dict):
            info.context[info.field_name] = section
        return section

    @field_validator("format")
    @classmethod
    def _known_format(cls, number: int) -> int:
        refuse_newer_format(number)
        return number

    @field_validator("code")
    @classmethod
    def _supported_edition(cls, edition: Edition) -> Edition:
        if edition not in cls.editions:
            raise invalid(
                msg("This kind of structure cannot be checked to {edition}.", edition=edition),
                msg("Use one of: {names}.", names=cls.editions),
            )
        return edition

    def objections(self) -> Iterator[Objection]:
        """Runs the rules. A partly valid project lacks its invalid sections, and their rules are skipped."""
        absent = type(self).model_fields.keys() - vars(self).keys()
        members = {name: member for owner in reversed(type(self).__mro__) for name, member in vars(owner).items()}
        for member in members.values():
            sections = getattr(member, "rule_sections", None) if callable(member) else None
            if sections is None or absent.intersection(sections):
                continue
            try:
                yield from member(self)
            except AttributeError as error:
                # A rule may also reach, through a property, a section that it did not name.
                if not any(repr(section) in str(error) for section in absent):
                    raise


def refuse_newer_format(number: int) -> None:
    if number > FORMAT:
        raise invalid(
            msg("The file is in format {found}; this version reads format {known}.", found=number, known=FORMAT),
            msg("Update reportgen."),
        )
