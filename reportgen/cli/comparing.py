"""The `diff` command."""

import json
from pathlib import Path

from reportgen.api.comparing import compare
from reportgen.cli.arguments import share
from reportgen.cli.differences import print_changes
from reportgen.cli.terminal import Terminal
from reportgen.text.messages import msg


def diff(
    terminal: Terminal, old: str, new: str, output: Path | None, threshold: str, everything: bool, as_json: bool
) -> int:
    """0 if the two are the same, 1 if they differ."""
    least = share(threshold)
    with terminal.progress() as progress:
        comparison = compare(old, new, output, threshold=least, _progress=progress)
    if as_json:
        print(json.dumps(comparison.as_dict(), indent=1))
    else:
        print_changes(terminal, comparison.changes, comparison.old_name, comparison.new_name, everything)
    for file in comparison.files:
        (terminal.complain if as_json else terminal.say)(msg("Wrote {file}", file=file))
    terminal.warn(comparison.notes)
    return int(not comparison.same)
