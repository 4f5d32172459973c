"""Load, compute, build: what the commands do, for programs."""

from reportgen.api.building import Build, build
from reportgen.api.computing import compute, load
from reportgen.calc.results import Results
from reportgen.project.errors import InputError
from reportgen.project.reader import Project

__all__ = ["Build", "InputError", "Project", "Results", "build", "compute", "load"]
