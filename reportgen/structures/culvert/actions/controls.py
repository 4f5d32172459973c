"""The load cases that the engineer adds, replaces, cuts or scales."""

import math
from collections.abc import Iterator
from dataclasses import replace

from reportgen.calc.expression import Symbol
from reportgen.project.errors import KeyPath, Objection, RejectedInput
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.inputs.controls import LoadCaseControl, MemberLoad
from reportgen.structures.culvert.loads import Load, LoadCase, Loading, PointForce, Pressure, X, Y, cut
from reportgen.structures.culvert.names import twins_of
from reportgen.text.messages import Amount, Message, msg

_DIRECTIONS = {"right": (X, 1.0), "left": (X, -1.0), "up": (Y, 1.0), "down": (Y, -1.0)}
_CATEGORIES = {
    "permanent": msg("structural permanent"),
    "non_structural": msg("non-structural permanent"),
    "traffic": msg("distributed traffic"),
    "variable": msg("variable"),
}
_ROUNDING = 1e-6
_PRINTED = (
    Symbol("start", r"\xi_1", "m", 2, msg("start of the loaded stretch, if not the start of the axis")),
    Symbol("end", r"\xi_2", "m", 2, msg("end of the loaded stretch, if not the end of the axis")),
    Symbol("pressure", "p_1", "kPa", 2, msg("pressure, or its value at the start")),
    Symbol("end_pressure", "p_2", "kPa", 2, msg("pressure at the end")),
    Symbol("at", r"\xi_F", "m", 2, msg("position of the force")),
    Symbol("force", "F", "kN/m", 2, msg("concentrated force")),
)


def apply_controls(box: Box) -> None:
    objections: list[Objection] = []
    for index, control in enumerate(box.project.load_cases):
        try:
            _control(box, control, ("load_cases", index))
        except RejectedInput as rejected:
            objections += rejected.objections
    if objections:
        raise RejectedInput(objections)
    _record_own_loads(box)


def absent_case(path: KeyPath, name: str, box: Box) -> Objection:
    return Objection(
        path,
        msg("This project has no load case «{name}».", name=name),
        msg("Valid names: {names}.", names=tuple(box.cases)),
    )


def _control(box: Box, control: LoadCaseControl, path: KeyPath) -> None:
    if control.category:
        box.cases[control.name] = LoadCase(control.name, control.title or control.name, ())
    elif control.name not in box.cases:
        raise RejectedInput(absent_case((*path, "name"), control.name, box))
    loads = tuple(_load(box, load, (*path, "loads", index)) for index, load in enumerate(control.loads or ()))
    # A twin left as it was could govern in place of the changed case, or hide the change.
    named = {other.name for other in box.project.load_cases}
    twins = [twin for twin in twins_of(control.name) if twin in box.cases and twin not in named]
    for name in (control.name, *twins):
        box.cases[name] = _changed(box.cases[name], control, loads)
        box.results.declarations += _declarations(box.cases[name], control)


def _changed(case: LoadCase, control: LoadCaseControl, loads: Loading) -> LoadCase:
    if control.loads is not None:
        case = replace(case, variants=(loads,), vehicle=None)
    start = -math.inf if control.start is None else control.start
    end = math.inf if control.end is None else control.end
    factor = 1.0 if control.scale is None else control.scale
    kept = (cut(variant, start, end) for variant in case.variants)
    return replace(case, variants=tuple(tuple(load.scaled(factor) for load in variant) for variant in kept))


def _declarations(case: LoadCase, control: LoadCaseControl) -> Iterator[Message]:
    if control.category:
        yield msg(
            "The load case «{case}» is added, as a {category} action; it adds no seismic mass.",
            case=case.title,
            category=_CATEGORIES[control.category],
        )
    elif control.loads is not None:
        yield msg("The loads of «{case}» are replaced by those of the project.", case=case.title)
    if control.start is not None or control.end is not None:
        yield msg(
            "The loads of «{case}» act only from {start} to {end} along their members.",
            case=case.title,
            start=_limit(control.start),
            end=_limit(control.end),
        )
    if control.scale is not None:
        yield msg("The loads of «{case}» are multiplied by {factor}.", case=case.title, factor=control.scale)


def _record_own_loads(box: Box) -> None:
    """Keyed by case and in a fixed order, so that reordering the file changes no result."""
    listed = box.results.facts["own_loads"] = []
    for name, loads in {control.name: control.loads for control in box.project.load_cases if control.loads}.items():
        for number, load in enumerate(sorted(loads, key=repr), start=1):
            key = f"own_loads.{name}.{number}"
            listed.append((name, key, load))
            for symbol in _PRINTED:
                if (stated := getattr(load, symbol.name)) is not None:
                    box.results.state(f"{key}.{symbol.name}", symbol, stated)


def _limit(position: float | None) -> Amount | Message:
    return msg("the edge") if position is None else Amount(position, "m")


def _load(box: Box, load: MemberLoad, path: KeyPath) -> Load:
    member = box.layout[load.member]
    direction, sense = _DIRECTIONS[load.direction]
    low, high = member.outer_ends
    for key in ("start", "end", "at"):
        position = getattr(load, key)
        if position is not None and not low - _ROUNDING <= position <= high + _ROUNDING:
            what = msg("The load falls outside the member.")
            remedy = msg("Give a position from {low} to {high}.", low=Amount(low, "m"), high=Amount(high, "m"))
            raise RejectedInput(Objection((*path, key), what, remedy))
    if load.pressure is None:
        return PointForce(member.name, direction, load.at or 0.0, sense * (load.force or 0.0))
    start, end = load.start or 0.0, member.length if load.end is None else load.end
    if end <= start:
        raise RejectedInput(
            Objection((*path, "end"), msg("The stretch ends before it starts."), msg("Make end greater than start."))
        )
    last = load.pressure if load.end_pressure is None else load.end_pressure
    return Pressure.of(member.name, direction, (start, end), (load.pressure, last)).scaled(sense)
