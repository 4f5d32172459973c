"""Solving every load case at once, and reading the results with the report's signs.

N is positive in tension. M is positive when it stretches the outer face of a slab or the inner face of a wall.
V is -dM/dx in the slabs and dM/dy in the walls.
"""

from dataclasses import dataclass

import numpy as np

from reportgen.calc.expression import Array, Symbol
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.service import MODEL_MODULUS
from reportgen.fem.equilibrium import nodal_resultant, resultant
from reportgen.fem.model import MechanismError
from reportgen.fem.static import solve
from reportgen.project.errors import Objection, RejectedInput
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.frame import RIGID_FACTOR, build_frame, frame_loads, station_nodes
from reportgen.structures.culvert.layout import Member
from reportgen.text.messages import msg

N, V, M = 0, 1, 2
_IN_PLANE = [0, 1, 5]
_MOMENT_SIGN = {"bottom_slab": 1.0, "right_wall": -1.0, "top_slab": -1.0, "left_wall": 1.0}


@dataclass(frozen=True)
class Analysis:
    """The first axis of every array follows `names`, the variants of all the load cases."""

    names: list[str]
    forces: Array  # (case, station, [N, V, M])
    displacements: Array  # (case, station, [x, y])
    applied: Array  # (case, [Fx, Fy, Mz]) about the origin
    reactions: Array  # likewise

    def row(self, case: str, variant: int = 0) -> int:
        return self.names.index(f"{case}.{variant}")


def analyse(box: Box) -> Analysis:
    layout = box.layout
    frame = build_frame(layout, box.modulus, box.project.soil.winkler)
    loads = frame_loads(layout, frame, [variant for case in box.cases.values() for variant in case.variants])
    try:
        solution = solve(frame, loads)
    except MechanismError:
        # The springs always hold the box, but next to a massive one their stiffness can be lost in the rounding.
        what = msg("The soil springs are too soft to hold a box of these proportions.")
        remedy = msg("Check the moduli and the geometry, or lengthen analysis.element_length.")
        raise RejectedInput(Objection(("soil", "winkler"), what, remedy)) from None
    names = [name for case in box.cases.values() for name in case.variant_names]
    _record_model(box, len(frame.nodes), float(frame.lengths.max()), len(names))
    end_forces = solution.forces[..., _IN_PLANE]
    return Analysis(
        names,
        np.concatenate([_at_stations(member, end_forces[:, member.elements]) for member in layout.members.values()], 1),
        solution.displacements[:, station_nodes(layout)[1], :2],
        resultant(frame, loads)[:, _IN_PLANE],
        nodal_resultant(frame, solution.reactions)[:, _IN_PLANE],
    )


def _at_stations(member: Member, ends: Array) -> Array:
    """Lumped springs make N and V jump at a node: the share of the jump that comes before it is that of the soil."""
    lengths = np.diff(member.positions)[:, np.newaxis]
    before, after = ends[:, :-1, 1], ends[:, 1:, 0]
    between = before + (after - before) * lengths[:-1] / (lengths[:-1] + lengths[1:])
    sign = _MOMENT_SIGN[member.name]
    signs = np.array([1.0, sign if member.is_slab else -sign, sign])
    return np.asarray(signs * np.concatenate([ends[:, :1, 0], between, ends[:, -1:, 1]], axis=1))


def _record_model(box: Box, nodes: int, longest: float, cases: int) -> None:
    winkler = box.project.soil.winkler
    sheet = Sheet()
    sheet.give_unless(box.project.analysis.elastic_modulus, MODEL_MODULUS, box.modulus)
    for symbol, value in (
        (Symbol("nodes", "n_n", "-", 0, msg("number of nodes, and of elements")), nodes),
        (Symbol("element_length", "l_{max}", "m", 3, msg("length of the longest element")), longest),
        (Symbol("rigid_factor", "k_r", "-", 0, msg("stiffening of the corner zones")), RIGID_FACTOR),
        (Symbol("cases", "n_c", "-", 0, msg("number of elementary load cases")), cases),
    ):
        sheet.give(symbol, value)
    sheet.keep(box.results, "model")
    for name, sign, meaning, modulus in (
        ("vertical", "k_{w,v}", msg("vertical modulus of subgrade reaction"), winkler.vertical),
        ("horizontal", "k_{w,h}", msg("horizontal modulus of subgrade reaction"), winkler.horizontal),
    ):
        box.results.state(f"winkler.{name}", Symbol(name, sign, "kN/m³", 0, meaning), modulus)
