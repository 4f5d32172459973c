"""The commands that work on projects."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from reportgen.api.building import FORMATS, build_with_progress
from reportgen.api.computing import compute, load, results_json
from reportgen.api.outputs import prepare_folder, replace_files
from reportgen.cli.outcome import exit_status, print_checks
from reportgen.cli.terminal import Exit, Terminal
from reportgen.project.errors import InputError, Problem
from reportgen.project.fields import not_a_choice
from reportgen.project.names import matching
from reportgen.project.schema import json_schema
from reportgen.structures.kinds import kind, kind_names
from reportgen.text.messages import msg
from reportgen.text.resources import resource_folder


def new(terminal: Terminal, kind_name: str, folder: Path) -> Exit:
    starter = resource_folder("templates") / _one_of(kind_name, kind_names(), "KIND") / "starter.yaml"
    target = folder / "project.yaml"
    if target.exists():
        raise InputError([Problem(msg("The file exists already."), msg("Choose another folder."), target)])
    replace_files(prepare_folder(folder), {target.name: starter.read_bytes()})
    terminal.say(msg("Wrote {file}. Edit it, then run: reportgen build {folder}", file=target, folder=folder))
    return Exit.PASSED


def schema(kind_name: str | None) -> Exit:
    """With no kind, a schema that picks by the file's own `kind`."""
    if kind_name:
        content = json_schema(kind(_one_of(kind_name, kind_names(), "KIND")).model)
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
    results = compute(load(path, _overrides(settings)))
    if as_json:
        print(results_json(results, ascii_only=True), end="")  # ASCII survives any console encoding
        terminal.warn(results.warnings)
    else:
        print_checks(terminal, results)
    return exit_status(results)


def build(
    terminal: Terminal, paths: Sequence[Path], output: Path | None, formats: str, settings: Sequence[str]
) -> Exit:
    """Goes on past a bad project, and returns the worst status."""
    wanted = [_one_of(name, FORMATS, "--format") for name in formats.split(",")]
    overrides, statuses = _overrides(settings), []
    for path, folder in zip(paths, _output_folders(paths, output), strict=True):
        try:
            project = load(path, overrides)
            with terminal.progress() as progress:
                built = build_with_progress(project, folder, wanted, progress)
        except InputError as error:
            terminal.report_problems(error)
            statuses.append(Exit.BAD_INPUT)
            continue
        for file in built.files:
            terminal.say(msg("Wrote {file}", file=file))
        terminal.warn(built.notes)
        print_checks(terminal, built.results, only_failed=True)
        statuses.append(exit_status(built.results))
    return max(statuses)


def _output_folders(paths: Sequence[Path], output: Path | None) -> list[Path]:
    """Projects that would share a folder get one each inside it."""
    bases = [output or (path.parent if path.is_file() else path) / "output" for path in paths]
    sharing = Counter(base.resolve() for base in bases)
    folders: list[Path] = []
    for path, base in zip(paths, bases, strict=True):
        whole = path.resolve()
        name = whole.parent.name if whole.name == "project.yaml" else whole.stem if path.is_file() else whole.name
        folder = base / name if sharing[base.resolve()] > 1 else base
        folders.append(folder.with_name(f"{name}-{len(folders) + 1}") if folder in folders else folder)
    return folders


def _one_of(written: str, names: Sequence[str], argument: str) -> str:
    if name := matching(written, names):
        return name
    raise InputError([Problem(*not_a_choice(written, names), key=argument)])


def _overrides(settings: Sequence[str]) -> dict[str, str]:
    remedy = msg('Write key=value, like geometry.top_slab="80 cm".')
    problems = [
        Problem(msg("«{text}» sets nothing.", text=setting), remedy, key="--set")
        for setting in settings
        if "=" not in setting[1:]
    ]
    if problems:
        raise InputError(problems)
    return {key.strip(): value for key, _, value in (setting.partition("=") for setting in settings)}
