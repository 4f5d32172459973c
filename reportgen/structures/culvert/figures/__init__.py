"""The culvert's figures, described as data."""

from reportgen.structures.culvert.analysis import Analysis
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.forces import Forces


def register_figures(box: Box, analysis: Analysis, forces: Forces, sections: Sections) -> None:
    """Adds to the results a way to describe each figure; nothing is drawn until a template asks."""
