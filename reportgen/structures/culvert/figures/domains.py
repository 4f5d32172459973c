"""The N-M resistance domains of a part's named sections, with their design points."""

import numpy as np

from reportgen.calc.checks import severity
from reportgen.calc.expression import Array
from reportgen.codes.concrete.bending import moment_resistance
from reportgen.codes.concrete.materials import design_laws
from reportgen.drawing.items import Item, Line, Markers, Style
from reportgen.drawing.panels import Axis, Chart, Drawing, Grid, Key
from reportgen.drawing.plane import Points, curve, points, rectangle
from reportgen.sections.ultimate import interaction_curve
from reportgen.structures.culvert.analysis import M, N
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.forces import BENDING_SETS, COMPONENTS, Forces
from reportgen.structures.culvert.layout import Place
from reportgen.structures.culvert.names import ENVELOPES
from reportgen.text.messages import msg

_MARKERS = {"uls": (Style.DOT, 1.1), "seismic": (Style.DIAMOND, 1.7)}
_WIDTH = 64.0  # mm
_HEIGHTS = {1: 55.0, 2: 34.0, 3: 28.0}  # by the number of rows
_LEAST_HEIGHT = 24.0


def of_part(box: Box, forces: Forces, sections: Sections, part: str) -> Drawing:
    """One row for each set of named sections that have the same depth and bars."""
    alike: dict[tuple[object, ...], list[Place]] = {}
    for place in box.layout.sections:
        if place.member.part == part:
            station = int(place.stations[0])
            detail = sections.details[station]
            alike.setdefault((round(sections.height[station], 6), detail.inner, detail.outer), []).append(place)
    height = _HEIGHTS.get(len(alike), _LEAST_HEIGHT)
    rows, outside = zip(*(_row(box, forces, sections, places, height) for places in alike.values()), strict=True)
    legend = (
        Key(Style.FIRST, msg("Resistance domain").italian),
        *([Key(Style.SECOND, msg("First yield").italian)] if box.stays_elastic("seismic") else []),
        *(Key(style, ENVELOPES[name].code) for name, (style, _) in _MARKERS.items()),
        *([Key(Style.CROSS, msg("Outside the domain").italian)] if any(outside) else []),
        Key(Style.HIDDEN, msg("Enlarged area").italian),
    )
    return Drawing(Grid(rows), legend)


def _row(
    box: Box, forces: Forces, sections: Sections, places: list[Place], height: float
) -> tuple[tuple[Chart, Chart], bool]:
    """The two charts, and whether any point is outside the domain."""
    stations = [int(place.stations[0]) for place in places]
    section = sections.shaped(stations=stations[0])
    axial, moment = interaction_curve(section, *design_laws(box.materials))
    design = np.array([forces.sets[name][BENDING_SETS, stations][..., [N, M]].reshape(-1, 2) for name in _MARKERS])
    resistance = np.array(
        [
            moment_resistance(section, box.materials, own[:, 0], own[:, 1], box.stays_elastic(name))
            for name, own in zip(_MARKERS, design, strict=True)
        ]
    )
    first_yield = [interaction_curve(section, *design_laws(box.materials, elastic=True))] * box.stays_elastic("seismic")
    failing = design[severity(np.abs(design[..., 1]), np.abs(resistance)) > 1]
    items: tuple[Item, ...] = (
        Line(curve(axial, moment), Style.FIRST),
        *(Line(curve(*edge), Style.SECOND) for edge in first_yield),
        *(Markers(_distinct(own), *marker) for own, marker in zip(design, _MARKERS.values(), strict=True)),
        Markers(_distinct(failing), Style.CROSS, 2.2),
    )
    titles = [f"${letter}$ [{COMPONENTS[component].unit}]" for letter, component in (("N", N), ("M", M))]
    steps = round(height / 4.5)
    near_n = Axis.around(titles[0], np.append(design[..., 0], 0), margin=0.15)
    # The enlargement reaches the edges of the domain, so that the margin shows.
    edges = moment[(axial >= near_n.start) & (axial <= near_n.end)]
    reach = np.concatenate([design[..., 1].ravel(), edges, np.nan_to_num(resistance).ravel()])
    near_m = Axis.around(titles[1], reach, steps=steps)
    window = rectangle(near_n.start, near_m.start, near_n.end, near_m.end)
    names = ", ".join(place.id for place in places)
    whole = Chart(
        (Line((*window, window[0]), Style.HIDDEN), *items),
        Axis.around(titles[0], [*axial, near_n.start, near_n.end], steps=6),
        Axis.around(titles[1], [*moment, near_m.start, near_m.end], steps=steps),
        _WIDTH,
        height,
        names,
    )
    enlarged = Chart(items, near_n, near_m, _WIDTH, height, msg("{sections}: enlargement", sections=names).italian)
    return (whole, enlarged), len(failing) > 0


def _distinct(pairs: Array) -> Points:
    """Mirror sections and several force sets give the same point."""
    return tuple(dict.fromkeys(points(pairs.round(3))))
