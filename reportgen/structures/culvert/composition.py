"""Which load cases, with which factors, give a governing outcome: what a checker needs to rebuild it by hand."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from reportgen.calc.expression import Array, Symbol
from reportgen.codes.geotechnics.earth_pressure import thrust
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.loads import Loading, Pressure
from reportgen.text.messages import msg

_FACTOR = Symbol("factor", r"\gamma \cdot \psi", "-", 3, msg("multiplier of the load case in the combination"))
_VEHICLE = Symbol("vehicle", "x_Q", "m", 2, msg("position of the resultant of the vehicle on the top slab"))


def record_composition(
    box: Box, check_id: str, factors: Mapping[str, float], effects: Array, symbols: Sequence[Symbol]
) -> None:
    """`effects` has a row for each variant of each case, and a column for each symbol."""
    rows = iter(effects)
    for name, case in box.cases.items():
        variants = [
            (variant, loads, next(rows)) for variant, loads in zip(case.variant_names, case.variants, strict=True)
        ]
        acting = [entry for entry in variants if entry[0] in factors]
        if not acting:
            continue
        key = f"{check_id}.cases.{name}"
        factor = box.results.record(f"{key}.factor", _FACTOR, factors[acting[0][0]])
        for column, symbol in enumerate(symbols):
            share = factor * sum(effect[column] for _, _, effect in acting)
            box.results.record(f"{key}.{symbol.name}", replace(symbol, decimals=1), share)
        if name in ("tandem_above", "single_axle") and len(variants) > 1:
            box.results.record(f"{key}.vehicle", _VEHICLE, _centre(acting[0][1]))


def _centre(loads: Loading) -> float:
    parts = [thrust(load.positions, load.values) for load in loads if isinstance(load, Pressure)]
    return sum(force * at for force, at in parts) / sum(force for force, _ in parts)
