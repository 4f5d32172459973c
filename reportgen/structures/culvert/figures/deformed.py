"""The deformed frame under the permanent loads and under the earthquake."""

import numpy as np

from reportgen.calc.expression import Array, Symbol
from reportgen.drawing.items import Item, Label, Line, Style
from reportgen.drawing.panels import Drawing, Key, View, fitting_scale, round_up
from reportgen.drawing.plane import points
from reportgen.drawing.wording import equation
from reportgen.structures.culvert.analysis import Analysis
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import OUTWARDS, axes, axis_size
from reportgen.text.messages import Amount, msg

_LARGEST = Symbol("largest", r"\delta_{max}", "mm", 2, msg("largest displacement of the frame"))
# Millimetres.
_ROOM = (115.0, 52.0)
_LEAST_DRAWN = 5.0  # for the largest displacement; rounding the magnification may more than double it


def record_displacements(box: Box, analysis: Analysis) -> dict[str, Array]:
    """(station, [x, y]) of each deformed shape. The cases that it adds up are kept among the facts."""
    project = box.project
    sums = {
        "permanent": [
            "self_weight",
            *(["fill"] if project.floor.fill_fully_defined else []),
            *("cover", "earth_left", "earth_right", "water"),
            *(case.name for case in project.load_cases if case.category == "permanent"),
        ],
        "seismic": ["inertia", "seismic_soil_left", "hydrodynamic_left"],
    }
    shapes = {}
    for name, wanted in sums.items():
        cases = box.results.facts[f"deformed.{name}.cases"] = [case for case in wanted if case in box.cases]
        shapes[name] = analysis.displacements[[analysis.row(case) for case in cases]].sum(axis=0)
        box.results.record(f"deformed.{name}.largest", _LARGEST, np.linalg.norm(shapes[name], axis=1).max())
    return shapes


def shape(box: Box, name: str, displacements: Array) -> Drawing:
    layout, largest = box.layout, box.results.values[f"deformed.{name}.largest"]
    scale = fitting_scale(axis_size(layout), _ROOM)
    magnification = round_up(_LEAST_DRAWN / scale / largest.amount) if largest.amount else 1.0
    members = layout.members.values()
    moved = np.concatenate([member.points(member.positions) for member in members]) + magnification * displacements
    station = int(np.argmax(np.linalg.norm(displacements, axis=1).round(9)))
    owner, at = next(member for member in members if station in member.stations), points(moved[station])[0]
    items: tuple[Item, ...] = (
        axes(layout, Style.GHOST),
        *(Line(points(moved[member.stations]), Style.FIRST) for member in members),
        Label(equation(largest), at, OUTWARDS[owner.name], strong=True, dotted=True),
    )
    legend = (
        Key(Style.GHOST, msg("Undeformed frame").italian),
        Key(Style.FIRST, msg("Deformed frame, displacements × {factor}", factor=Amount(magnification)).italian),
    )
    return Drawing(View(items, scale), legend)
