"""Culverts of odd proportions, and what their figures say."""

from functools import cache
from itertools import combinations
from pathlib import Path

import reportgen
from reportgen.drawing.items import Dimension, Label
from reportgen.figures.arrangement import arrange
from tests.support import culverts

ODD_BOXES = {path.stem: path for path in sorted(Path(__file__).with_name("figure_projects").glob("*.yaml"))}


@cache
def computed(name="sample"):
    return reportgen.compute(reportgen.load(ODD_BOXES[name])) if name in ODD_BOXES else culverts.computed(name)


def described(figure, name="sample"):
    return computed(name).figures[figure]()


def items_of(panel, kind):
    return [item for item in panel.items if isinstance(item, kind)]


def texts_of(*panels):
    return [item.text for panel in panels for item in items_of(panel, Label | Dimension)]


def lettering_of(drawing):
    """(text, bounds) of everything written on the finished figure."""
    return [(mark.text, mark.bounds) for mark in arrange(drawing).marks if mark.text]


def overlapping(lettering):
    return [
        (text, other_text)
        for (text, one), (other_text, other) in combinations(lettering, 2)
        if one.left < other.right and other.left < one.right and one.bottom < other.top and other.bottom < one.top
    ]
