"""The report as nested sections, each with room for what the engineer puts around it and in its place."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from reportgen.document.markdown import Part
from reportgen.document.tree import Heading


@dataclass
class Stretch:
    """Some text, and the sections that follow it."""

    parts: list[Part] = field(default_factory=list)
    sections: list["Section"] = field(default_factory=list)

    def flat(self) -> Iterator[Part]:
        yield from self.parts
        for section in self.sections:
            yield from section.flat()

    def walk(self) -> Iterator["Section"]:
        """Every section in it, printed or not."""
        for section in self.sections:
            yield section
            for stretch in (*section.before, *section.start, section.body, *section.instead, *section.after):
                yield from stretch.walk()


@dataclass
class Section:
    heading: Heading
    body: Stretch = field(default_factory=Stretch)
    before: list[Stretch] = field(default_factory=list)
    start: list[Stretch] = field(default_factory=list)
    instead: list[Stretch] = field(default_factory=list)
    after: list[Stretch] = field(default_factory=list)
    title: Heading | None = None  # given by its replacement
    omitted: bool = False

    def flat(self) -> Iterator[Part]:
        for stretch in self.before:
            yield from stretch.flat()
        if not self.omitted:
            yield self.title or self.heading
            yield from self._inside()
        for stretch in self.after:
            yield from stretch.flat()

    def _inside(self) -> Iterator[Part]:
        """Subsections added at the start wait for the section's own text, which would else fall under their title."""
        body, *further = self.instead or [self.body]
        for stretch in (*self.start, body):
            yield from stretch.parts
        for stretch in (*self.start, body):
            yield from Stretch([], stretch.sections).flat()
        for stretch in further:
            yield from stretch.flat()


def nested(parts: Iterable[Part]) -> Stretch:
    whole = Stretch()
    enclosing: list[Section] = []
    for part in parts:
        if isinstance(part, Heading):
            enclosing = [section for section in enclosing if section.heading.level < part.level]
            (enclosing[-1].body if enclosing else whole).sections.append(section := Section(part))
            enclosing.append(section)
        else:
            (enclosing[-1].body if enclosing else whole).parts.append(part)
    return whole


def set_levels(stretch: Stretch, level: int) -> None:
    """Levels follow the nesting, so none is skipped."""
    for section in stretch.sections:
        section.heading = replace(section.heading, level=level)
        set_levels(section.body, level + 1)
