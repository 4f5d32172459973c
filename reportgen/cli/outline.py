"""The `outline` command: the ids by which the engineer's own content names the parts of a report."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from reportgen.api.computing import compute, load
from reportgen.calc.results import Results
from reportgen.cli.terminal import Exit, Terminal
from reportgen.project.errors import InputError
from reportgen.project.reader import Project

_ID_WIDTH = 32  # a longer id pushes only its own title aside


def print_outline(terminal: Terminal, path: Path, overrides: Mapping[str, str]) -> Exit:
    """One line for each section, table and figure, in the order of the report: number, id and title."""
    project = load(path, overrides)
    results = compute(project)
    try:
        _print(terminal, project, results)
    except InputError:
        # Whoever has mistyped an id needs the list most: they get that of the generated report.
        _print(
            terminal, replace(project, inputs=project.inputs.model_copy(update={"content": ()}), passages=()), results
        )
        raise
    return Exit.PASSED


def _print(terminal: Terminal, project: Project, results: Results) -> None:
    from reportgen.document.compose import outline  # the document side is slow to import

    items = outline(project, results)
    numbers = ["  " * item.depth + item.number for item in items]
    width = max(map(len, numbers))
    for number, item in zip(numbers, items, strict=True):
        terminal.say(f"{number:{width}}  {item.id:{_ID_WIDTH}}  {item.title}")
