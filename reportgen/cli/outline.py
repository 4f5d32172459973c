"""The `outline` command: the ids by which the engineer's own content names the parts of a report."""

from collections.abc import Mapping
from pathlib import Path

from reportgen.api.computing import compute, load
from reportgen.cli.terminal import Exit, Terminal


def print_outline(terminal: Terminal, path: Path, overrides: Mapping[str, str]) -> Exit:
    """One line for each section, table and figure, in the order of the report: number, id and title."""
    from reportgen.document.compose import outline  # the document side is slow to import

    project = load(path, overrides)
    items = outline(project, compute(project))
    numbers = ["  " * item.depth + item.number for item in items]
    width = max(map(len, numbers))
    # A long id pushes its own title aside, not everyone's.
    for number, item in zip(numbers, items, strict=True):
        terminal.say(f"{number:{width}}  {item.id:32}  {item.title}")
    return Exit.PASSED
