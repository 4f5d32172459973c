"""The envelopes of N, V and M with their concurrent values, and what the report prints of them."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from reportgen.calc.expression import Array, Symbol
from reportgen.codes.concrete.symbols import AXIAL, MOMENT, SHEAR
from reportgen.codes.envelopes import Action, Envelopes
from reportgen.structures.culvert.analysis import Analysis, M, N, V
from reportgen.structures.culvert.composition import record_composition
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.names import ENVELOPES, PATTERNED, STRENGTH_ENVELOPES
from reportgen.text.messages import Amount, msg

# Each force set maximises one mix of N, V and M. The extremes of the three alone are not enough: slightly less
# moment with much less compression stretches the bars more. So four sets take the moment about each layer of bars,
# two take the shear less the share that compression adds to its resistance, and the last eight trade some shear for
# a moment that stretches one face or the other, as the resistance depends on the stretched bars.
# The shear mixes, which come last, need no name.
SETS = ("m_max", "m_min", "n_max", "n_min", *(f"nm_{i}" for i in range(1, 5)), "v_max", "v_min")
EXTREMES = ("m_max", "m_min", "n_max", "n_min", "v_max", "v_min")
BENDING_SETS = slice(0, 8)
_BAR_LEVER = 0.4  # of the thickness, from mid-depth
_SHEAR_SPANS = (1.5, 5)  # in thicknesses
_SHEAR_GAIN = 0.15  # NTC 2018 §4.1.2.3.5.1

COMPONENTS = {N: AXIAL.per_metre(), V: SHEAR.per_metre(), M: MOMENT.per_metre()}
_EXTREME_SYMBOLS = {
    (N, "max"): Symbol("n_max", "N_{max}", "kN/m", 1, msg("greatest axial force, positive in tension")),
    (N, "min"): Symbol("n_min", "N_{min}", "kN/m", 1, msg("least axial force")),
    (V, "max"): Symbol("v_max", "V_{max}", "kN/m", 1, msg("greatest shear force")),
    (V, "min"): Symbol("v_min", "V_{min}", "kN/m", 1, msg("least shear force")),
    (M, "max"): Symbol("m_max", "M_{max}", "kNm/m", 1, msg("greatest bending moment")),
    (M, "min"): Symbol("m_min", "M_{min}", "kNm/m", 1, msg("least bending moment")),
}
_LARGEST_SHEAR = Symbol("v_abs", "V_{ass}", "kN/m", 0, msg("largest shear force in absolute value"))


@dataclass(frozen=True)
class Forces:
    search: Envelopes
    trees: dict[str, Action]
    sets: dict[str, Array]  # by envelope: (set, station, [N, V, M])

    @property
    def strength_sets(self) -> Array:
        return np.concatenate([self.sets[name] for name in STRENGTH_ENVELOPES])

    def bounds(self, envelope: str) -> tuple[Array, Array]:
        """The greatest and the least N, V and M at every station."""
        return self.sets[envelope].max(axis=0), self.sets[envelope].min(axis=0)


def find_forces(box: Box, analysis: Analysis, trees: dict[str, Action]) -> Forces:
    search = Envelopes(analysis.names, analysis.forces, _targets(box.layout.thickness))
    forces = Forces(search, trees, {name: search.worst(tree).copy() for name, tree in trees.items()})
    _impose(box, forces)
    for name, case in box.cases.items():
        solved = analysis.forces[analysis.row(name) :][: len(case.variants)]
        if name in PATTERNED:
            _record_extremes(box, name, np.maximum(solved, 0).sum(axis=0), np.minimum(solved, 0).sum(axis=0))
        else:
            _record_extremes(box, name, solved.max(axis=0), solved.min(axis=0))
    for envelope in trees:
        _record_extremes(box, envelope, *forces.bounds(envelope))
    for envelope in ENVELOPES:
        _record_sections(box, envelope, forces.sets[envelope])
    return forces


def explain(
    box: Box, analysis: Analysis, forces: Forces, envelope: str, check_id: str, force_set: int, station: int
) -> None:
    """Records the composition of one force set, unless the engineer imposed it."""
    imposed = {(given.envelope, given.section) for given in box.project.design_forces}
    if not any((envelope, place.id) in imposed and station in place.stations for place in box.layout.sections):
        factors = forces.search.factors(forces.trees[envelope], force_set, station)
        record_composition(box, check_id, factors, analysis.forces[:, station], list(COMPONENTS.values()))


def _targets(thickness: Array) -> Array:
    lever = _BAR_LEVER * thickness
    mixes = [
        *((0, 0, sense) for sense in (1, -1)),
        *((sense, 0, 0) for sense in (1, -1)),
        *((pull * lever, 0, sense) for pull in (1, -1) for sense in (1, -1)),
        *((0, sense, 0) for sense in (1, -1)),
        *((_SHEAR_GAIN, sense, 0) for sense in (1, -1)),
        *(
            (_SHEAR_GAIN, sense, face / (span * thickness))
            for span in _SHEAR_SPANS
            for sense, face in product((1, -1), repeat=2)
        ),
    ]
    return np.array([np.column_stack([np.broadcast_to(weight, lever.shape) for weight in mix]) for mix in mixes], float)


def _impose(box: Box, forces: Forces) -> None:
    stations = {place.id: place.stations[0] for place in box.layout.sections}
    for given in box.project.design_forces:
        forces.sets[given.envelope][:, stations[given.section]] = given.n, given.v, given.m
        box.results.declarations.append(
            msg(
                "Forces imposed on {section} for {envelope}: N = {n}, V = {v}, M = {m}. The rest of the member is "
                "checked with the computed ones.",
                section=given.section,
                envelope=ENVELOPES[given.envelope].code,
                n=Amount(given.n, "kN/m"),
                v=Amount(given.v, "kN/m"),
                m=Amount(given.m, "kNm/m"),
            )
        )


def _record_extremes(box: Box, name: str, upper: Array, lower: Array) -> None:
    """Over the whole frame, rigid corners included."""
    for (component, extreme), symbol in _EXTREME_SYMBOLS.items():
        value = upper[:, component].max() if extreme == "max" else lower[:, component].min()
        box.results.record(f"forces.{name}.{symbol.name}", symbol, value)


def _record_sections(box: Box, envelope: str, sets: Array) -> None:
    for place in box.layout.sections:
        key, at_section = f"forces.{envelope}.{place.id}", sets[:, place.stations[0]]
        for name in EXTREMES:
            for component, symbol in COMPONENTS.items():
                box.results.record(f"{key}.{name}.{symbol.name}", symbol, at_section[SETS.index(name), component])
        box.results.record(f"{key}.v_abs", _LARGEST_SHEAR, np.abs(at_section[:, V]).max())
