"""N, V and M on the frame, as the data that a later comparison overlays."""

from typing import Any, Literal

from reportgen.calc.expression import Array
from reportgen.drawing.forces import FORMAT, Bounds, ForceDiagram, component, member_forces
from reportgen.structures.culvert.analysis import Analysis, M, N, V
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.diagrams import component_title, positive_side
from reportgen.structures.culvert.figures.outline import point_on
from reportgen.structures.culvert.forces import COMPONENTS, Forces
from reportgen.structures.culvert.names import ENVELOPES, TRAFFIC_GROUPS
from reportgen.text.messages import in_language

_COLUMNS = {"N": N, "V": V, "M": M}


def of_case(box: Box, analysis: Analysis, name: str) -> dict[str, Any]:
    title = in_language(box.cases[name].title, "it")
    return _diagram(box, title, "load_case", analysis.forces[analysis.row(name)], None)


def of_envelope(box: Box, forces: Forces, name: str) -> dict[str, Any]:
    if name in TRAFFIC_GROUPS:
        return _diagram(box, TRAFFIC_GROUPS[name].italian, "load_case", *forces.bounds(name))
    code, title = ENVELOPES[name]
    return _diagram(box, f"{code}, {title.italian}", "envelope", *forces.bounds(name))


def _diagram(
    box: Box, title: str, category: Literal["envelope", "load_case"], upper: Array, lower: Array | None
) -> dict[str, Any]:
    sides = [upper] if lower is None else [upper, lower]
    components = {
        letter: component(component_title(column, unit), unit, [side[:, column] for side in sides])
        for letter, column in _COLUMNS.items()
        for unit in [COMPONENTS[column].unit]
    }
    members = {}
    for name, member in box.layout.members.items():
        bounds = {
            letter: Bounds(positive_side(member, column), *(side[member.stations, column] for side in sides))
            for letter, column in _COLUMNS.items()
        }
        start, end = point_on(member, 0), point_on(member, member.length)
        members[name] = member_forces(start, end, member.positions, bounds, components)
    return {**ForceDiagram(format=FORMAT, title=title, category=category, components=components, members=members)}
