"""Italian structural calculation reports from one project file.

The public interface is what `__all__` lists, as docs/commands.md describes it. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reportgen.version import __version__

if TYPE_CHECKING:
    from reportgen.api.building import Build, build, issue
    from reportgen.api.comparing import Comparison, compare
    from reportgen.api.computing import compute, load
    from reportgen.calc.results import Results
    from reportgen.project.errors import InputError
    from reportgen.project.reader import Project

__all__ = [
    "Build",
    "Comparison",
    "InputError",
    "Project",
    "Results",
    "__version__",
    "build",
    "compare",
    "compute",
    "issue",
    "load",
]

_HOMES = {
    **dict.fromkeys(("Build", "build", "issue"), "api.building"),
    **dict.fromkeys(("Comparison", "compare"), "api.comparing"),
    **dict.fromkeys(("compute", "load"), "api.computing"),
    "Results": "calc.results",
    "InputError": "project.errors",
    "Project": "project.reader",
}


def __getattr__(name: str) -> Any:
    """Loads each part on first use, so that `reportgen --help` does not wait for numpy."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
