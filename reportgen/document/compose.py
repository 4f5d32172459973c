"""Runs a kind's templates over the results and returns the finished document tree."""

import textwrap
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import NamedTuple

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from reportgen.calc.clauses import Edition
from reportgen.calc.results import Results
from reportgen.document import wording
from reportgen.document.cover import cover, day
from reportgen.document.markdown import Held
from reportgen.document.numbering import numbered, plain
from reportgen.document.own.placing import with_own_content
from reportgen.document.pictures import Undrawn
from reportgen.document.tree import Block, Caption, Contents, Document, Figure, Heading, Table
from reportgen.document.vocabulary import template_functions
from reportgen.project.reader import Project
from reportgen.text.messages import Message, msg
from reportgen.text.resources import resource_folder
from reportgen.version import __version__

_DECREES = {Edition.NTC2018: "NTC 2018 – D.M. 17 gennaio 2018", Edition.NTC2008: "NTC 2008 – D.M. 14 gennaio 2008"}
_HEADER_LETTERS = 62


def compose(
    project: Project,
    results: Results,
    on_figure: Callable[[int], None] = lambda number: None,
    notice: Message | None = None,
) -> Document:
    """`notice` is a warning for the cover. Raises InputError for faults in the engineer's own content."""
    block = project.inputs.document
    revision = msg("Rev. {revision}", revision=block.revision).italian if block.revision else ""
    fingerprint = msg("Fingerprint {code}", code=results.fingerprint).italian
    return Document(
        title=block.title,
        subject=block.work,
        author=block.signatures[0].name if block.signatures else "",
        issued=block.date,
        header_left=_header(block.client, *block.project[:2]),
        header_right=_header(block.phase, block.work, block.title),
        footer_left=" – ".join(filter(None, (block.code, revision, day(block.date), fingerprint))),
        page_label=msg("Page {page} of {pages}", page="{page}", pages="{pages}").italian,
        cover=cover(block, _DECREES[results.edition], notice),
        body=(Contents(msg("Contents").italian), *_drawn(_body(project, results), on_figure)),
    )


class OutlineItem(NamedTuple):
    depth: int
    number: str
    id: str
    title: str


def outline(project: Project, results: Results) -> list[OutlineItem]:
    """The sections, tables and figures of the report, in order. Nothing is drawn."""
    items, level = [], 0
    for block in _body(project, results):
        if isinstance(block, Heading):
            level = block.level
            items.append(OutlineItem(level - 1, block.number, block.id, block.text))
        elif isinstance(block, Table | Figure) and (caption := block.caption):
            items.append(OutlineItem(level, caption.name, caption.id, plain(caption.content)))
    return items


def _body(project: Project, results: Results) -> tuple[Block, ...]:
    """Numbered and complete, but with its figures still undrawn."""
    held = Held()
    functions = template_functions(results, held, lambda: None)

    def figure(id: str, caption: object) -> Undrawn:
        named = Caption(f"fig.{id}", msg("Figure").italian, "", 0, held.inlines(caption))
        return Undrawn(caption=named, draw=lambda: functions["figure"](id, caption).image)

    environment = SandboxedEnvironment(
        loader=FileSystemLoader(resource_folder("templates")),
        undefined=StrictUndefined,
        autoescape=True,  # so that a macro's output is told apart from plain text
        finalize=held.marker,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        extensions=["jinja2.ext.do"],
    )
    environment.filters.update(it=wording.italian, capital=wording.capitalised)
    environment.globals.update(
        functions,
        figure=figure,
        project=project.inputs,
        facts=results.facts,
        results=results,
        version=__version__,
    )
    source = environment.get_template(f"{project.inputs.kind}/report.md").render()
    return numbered(with_own_content([*held.parts(source)], project.passages, results))


def _drawn(blocks: Iterable[Block], on_figure: Callable[[int], None]) -> Iterator[Block]:
    figures = count(1)
    for block in blocks:
        if isinstance(block, Undrawn):
            on_figure(next(figures))
            block = Figure(block.draw(), block.caption)
        yield block


def _header(*lines: str) -> tuple[str, ...]:
    """The cover has the full texts; the running header has room for one line of each."""
    return tuple(textwrap.shorten(line, _HEADER_LETTERS, placeholder="…") for line in lines if line)
