"""The `reportgen` command."""

import atexit
import gc
import os
import sys
import traceback

from reportgen.cli.terminal import Exit, Terminal, chosen_language
from reportgen.project.errors import InputError
from reportgen.text.messages import msg


def main(arguments: list[str] | None = None) -> int:
    """Returns the exit status."""
    # The matrices are small: more threads only fight over the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes many objects and few cycles; collecting at the usual rate, and at exit, costs a tenth of `check`.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    from reportgen.cli.commands import application

    arguments = sys.argv[1:] if arguments is None else arguments
    terminal = Terminal(chosen_language(arguments))
    try:
        application(terminal)(arguments, prog_name="reportgen")
    except SystemExit as ending:
        return int(ending.code or 0)
    except InputError as error:
        terminal.report_problems(error)
        return Exit.BAD_INPUT
    except Exception:
        traceback.print_exc()
        terminal.complain(msg("Internal error. Please report it, with the lines above and the project file."))
        return Exit.INTERNAL_ERROR
    return Exit.PASSED
