"""Italian structural calculation reports from one project file.

The public interface is what `__all__` lists, as docs/python-api.md describes it. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from reportgen.version import __version__

if TYPE_CHECKING:
    from reportgen.api import Build, InputError, Project, Results, build, compute, load

__all__ = ["Build", "InputError", "Project", "Results", "__version__", "build", "compute", "load"]


def __getattr__(name: str) -> Any:
    """Loads the engine on first use, so that `reportgen --help` does not wait for numpy."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from reportgen import api

    return getattr(api, name)
