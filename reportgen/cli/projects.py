"""The commands that work on a project without writing its report."""

import json
from collections.abc import Sequence
from pathlib import Path

from reportgen.api.computing import compute, load, results_json
from reportgen.cli.arguments import one_of, overrides
from reportgen.cli.outcome import exit_status, print_checks
from reportgen.cli.terminal import Exit, Terminal
from reportgen.project.errors import InputError, Problem, unwritable
from reportgen.project.schema import json_schema
from reportgen.structures.kinds import kind, kind_names
from reportgen.text.messages import msg
from reportgen.text.resources import resource_folder


def new(terminal: Terminal, kind_name: str, folder: Path) -> Exit:
    starter = resource_folder("templates") / one_of(kind_name, kind_names(), "KIND") / "starter.yaml"
    target = folder / "project.yaml"
    if target.exists():
        raise InputError([Problem(msg("The file exists already."), msg("Choose another folder."), target)])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        target.write_bytes(starter.read_bytes())
    except OSError as error:
        raise unwritable(target, error) from None
    typed = f'"{folder}"' if " " in str(folder) else folder
    terminal.say(msg("Wrote {file}. Edit it, then run: reportgen build {folder}", file=target, folder=typed))
    return Exit.PASSED


def schema(kind_name: str | None) -> Exit:
    """With no kind, a schema that picks by the file's own `kind`."""
    if kind_name:
        content = json_schema(kind(one_of(kind_name, kind_names(), "KIND")).model)
    else:
        each = {name: {"$id": f"urn:reportgen:{name}", **json_schema(kind(name).model)} for name in kind_names()}
        content = {
            "$schema": next(iter(each.values()))["$schema"],
            "properties": {"kind": {"enum": list(each)}},
            "allOf": [
                {"if": {"properties": {"kind": {"const": name}}, "required": ["kind"]}, "then": own}
                for name, own in each.items()
            ],
        }
    print(json.dumps(content, indent=1))
    return Exit.PASSED


def check(terminal: Terminal, path: Path, settings: Sequence[str], as_json: bool) -> Exit:
    project = load(path, overrides(settings))
    results = compute(project)
    if project.passages:
        from reportgen.document.compose import outline

        outline(project, results)  # the ids and result keys that the engineer's text names are known only now
    if as_json:
        print(results_json(results, ascii_only=True), end="")  # ASCII survives any console encoding
        terminal.warn([*results.warnings, *results.hints])
    else:
        print_checks(terminal, results)
    return exit_status(results)
