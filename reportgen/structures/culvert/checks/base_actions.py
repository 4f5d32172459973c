"""What each load case brings to the underside of the box, taken as a rigid foundation."""

from collections.abc import Container, Sequence
from itertools import product

import numpy as np

from reportgen.calc.clauses import source
from reportgen.calc.expression import Array, Symbol, minimum
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.envelopes import Envelopes
from reportgen.codes.geotechnics.foundations import BASE_LENGTH
from reportgen.codes.geotechnics.seismic_pressure import KH, PSEUDO_STATIC
from reportgen.structures.culvert.analysis import Analysis
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.loads import FreeStrain, LoadCase, Y
from reportgen.structures.culvert.names import MEMBERS
from reportgen.text.messages import msg

_WHOLE = Symbol("whole", "Q_{tot}", "kN", 1, msg("whole load of the vehicles"))
_ON_STRIP = Symbol("on_strip", "Q_s", "kN/m", 1, msg("load of the vehicles on the strip"))
_SEGMENT_SHARE = Formula(
    Symbol("share", "k_c", "-", 3, msg("share of the strip's load that is left once a segment has spread it")),
    minimum(_WHOLE / (BASE_LENGTH * _ON_STRIP), 1),
    source("Equilibrio"),
)
_FILL_WEIGHT = Symbol("weight", "W_i", "kN/m", 1, msg("weight of the fill inside"))
_FILL_LEVER = Symbol("lever", "y_i", "m", 2, msg("height of the fill's centre above the base"))
_FILL_INERTIA = Formula(
    Symbol("inertia", "F_{h,i}", "kN/m", 1, msg("horizontal inertia of the fill")), KH * _FILL_WEIGHT, PSEUDO_STATIC
)


def upward(box: Box, case: str, members: Container[str] = MEMBERS) -> float:
    """The vertical resultant of a permanent case as it is solved, so with any change that the engineer made to it."""
    loads = (load for load in box.cases[case].variants[0] if not isinstance(load, FreeStrain))
    return sum(load.resultant for load in loads if load.direction == Y and load.member in members)


def base_actions(box: Box, analysis: Analysis) -> Array:
    """(case, 4): effective vertical force, horizontal force, moment about the centre, total vertical force."""
    size = box.layout.size
    push, lift, turn = analysis.applied.T
    moment = -turn + push * size["bottom_slab"] / 2 + lift * size["span"] / 2  # positive as a push to the right
    actions = np.column_stack([-lift, push, moment, -lift])
    if "fill" in box.cases:
        # The frame ignores the inertia of the fill, which goes straight to the ground; the base cannot.
        fill = Sheet(kh=box.results["earthquake.kh"], weight=-upward(box, "fill"))
        lever = fill.give(_FILL_LEVER, size["bottom_slab"] + box.project.floor.fill_depth / 2)
        actions[analysis.row("inertia")] += fill.run(_FILL_INERTIA) * np.array([0, 1, lever, 0])
        fill.keep(box.results, "foundation.fill")
    if "water" in box.cases:
        actions[analysis.row("water"), 3] += upward(box, "water", ["bottom_slab"])
    shares = [share for case in box.cases.values() for share in [_segment_share(box, case)] * len(case.variants)]
    return np.asarray(actions * np.array(shares)[:, np.newaxis])


def search_base(box: Box, names: Sequence[str], actions: Array) -> Envelopes:
    """The resistances are not linear in the actions, so the search takes the extreme outcome in many directions."""
    grid = np.array([mix for mix in product((0, 1, -1, 0.3, -0.3), repeat=3) if any(mix)])
    targets = np.pad(grid * (1, 1, 2 / box.layout.size.number("width")), ((0, 0), (0, 1)))
    return Envelopes(names, actions[:, np.newaxis], targets[:, np.newaxis])


def _segment_share(box: Box, case: LoadCase) -> float:
    if case.vehicle is None:
        return 1.0
    sheet = Sheet(length=box.layout.size["length"])
    sheet.give(_WHOLE, case.vehicle.whole)
    sheet.give(_ON_STRIP, case.vehicle.on_strip)
    share = float(sheet.run(_SEGMENT_SHARE))
    sheet.keep(box.results, f"foundation.vehicles.{case.name}")
    return share
