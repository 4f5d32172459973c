"""Talking to the user: results on standard output, everything else on standard error, in their language."""

import io
import locale
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from enum import IntEnum
from itertools import pairwise

from reportgen.project.errors import InputError
from reportgen.text.messages import Message, in_language, msg


class Exit(IntEnum):
    PASSED = 0
    FAILED = 1
    BAD_INPUT = 2
    INTERNAL_ERROR = 3


def chosen_language(arguments: Sequence[str]) -> str:
    """`--lang` is read before the command line is parsed, because the help is in that language too."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    asked = [value for option, value in pairwise(words) if option == "--lang"]
    settings = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, (*reversed(asked), *settings)), None) or _system_language()
    return "it" if name.lower().startswith("it") else "en"


def _system_language() -> str:
    try:
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""


class Terminal:
    def __init__(self, language: str) -> None:
        self.language = language
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # a legacy console must not turn a Greek letter into a crash

    def text(self, content: Message | str) -> str:
        return in_language(content, self.language)

    def say(self, content: Message | str) -> None:
        print(self.text(content))

    def complain(self, content: Message | str) -> None:
        sys.stdout.flush()
        print(self.text(content), file=sys.stderr)

    def warn(self, warnings: Sequence[Message]) -> None:
        for warning in dict.fromkeys(warnings):
            self.complain(msg("Warning: {warning}", warning=warning))

    def report_problems(self, error: InputError) -> None:
        for problem in error.problems:
            self.complain(problem.text(self.language))
        self.complain(msg("Errors: {count}. Nothing was written.", count=len(error.problems)))

    @contextmanager
    def progress(self) -> Iterator[Callable[[Message], None]]:
        """A line that names the current stage, on a terminal only."""
        if not sys.stderr.isatty():
            yield lambda stage: None
            return
        from rich.console import Console

        with Console(stderr=True).status("") as status:
            yield lambda stage: status.update(f"{self.text(stage)}…")
