"""The loads of one case on the frame, with their values."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reportgen.drawing.items import Arc, Arrow, Item, Label, Line, LoadBlock, Style
from reportgen.drawing.panels import Drawing, Key, View, fitting_scale
from reportgen.drawing.plane import LEFT, RIGHT, UP, Point, curve, moved, points, scaled
from reportgen.drawing.wording import equation
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures.outline import OUTWARDS, axes, axis_size, inwards, point_on
from reportgen.structures.culvert.layout import Member
from reportgen.structures.culvert.loads import FreeStrain, LoadCase, Loading, PointForce, Pressure
from reportgen.text.messages import Amount, msg

# Millimetres.
_ROOM, _ROOM_IF_TALL = (100.0, 41.0), (100.0, 48.0)
_TALLEST, _BAND, _FORCE = 10.0, 2.6, 14.0
_WORTH_A_LABEL = 3.5  # the length of a step
_DIRECTIONS = (RIGHT, UP)
_MOST_SLOPES = 6  # a pressure with more is a curve, and only its peak and ends are labelled
_HINTS = {"udl_above": 20, "tandem_behind": 5, "inner_tandem": 1}
_OF_WATER = ("water", "hydrodynamic_left", "hydrodynamic_right")
_OF_EITHER_SIGN = ("uniform_temperature", "temperature_gradient", "braking", "inertia", "vertical_inertia")
_PATTERNED = ("udl_above", "udl_behind")


def load_case(box: Box, case: LoadCase) -> Drawing:
    size = axis_size(box.layout)
    scale = fitting_scale(size, _ROOM if size[0] >= size[1] else _ROOM_IF_TALL)
    shown = _representative(case)
    loads = case.variants[shown]
    pressures = total_pressures(loads)
    hints = [run for index in _hinted(case, shown) for run in total_pressures(case.variants[index])]
    peak = max((float(np.abs(run.values).max()) for run in (*pressures, *hints)), default=1.0)
    ordinate = min(_TALLEST / scale, 0.4 * min(size)) / peak
    style = Style.WATER_LOAD if case.name in _OF_WATER else Style.LOAD
    decimals = box.results.values["braking.line_load"].symbol.decimals if case.name == "braking" else 2

    blocks = [_block(box.layout[run.member], run, pressures, ordinate, style) for run in pressures]
    ghosts = [_block(box.layout[run.member], run, hints, ordinate, Style.GHOST) for run in hints]
    labels = {
        (run.member, run.direction, label.text): label
        for run, block in zip(pressures, blocks, strict=True)
        for label in _values(block, scale, decimals)
    }
    acting: list[Item] = [*labels.values()]
    for load in loads:
        if isinstance(load, PointForce):
            acting += _point_force(box.layout[load.member], load, scale)
        elif isinstance(load, FreeStrain):
            acting += _free_strain(box, case.name, load, scale)
    # The lesser seismic increment lies wholly within the other.
    layers = (*blocks, *ghosts) if _is_soil_increment(case) else (*ghosts, *blocks)
    return Drawing(
        View((*layers, axes(box.layout), *acting), scale),
        _variant_keys(case, shown, style) if hints else (),
        tuple(_notes(case, loads, pressures)) if blocks or acting else (msg("No load acts in this case.").italian,),
    )


def _is_soil_increment(case: LoadCase) -> bool:
    return case.name.startswith("seismic_soil")


def _variant_keys(case: LoadCase, shown: int, style: Style) -> tuple[Key, Key]:
    count = len(case.variants)
    if _is_soil_increment(case):
        senses = msg("With $k_v$ downwards"), msg("With $k_v$ upwards")
        own, others = senses[shown], senses[1 - shown]
    elif case.name in _PATTERNED:
        own = msg("One stretch")
        others = msg("Other stretches, each loaded where it is adverse ({count} in all)", count=count)
    else:
        own, others = msg("One arrangement"), msg("Other arrangements ({count} examined in all)", count=count)
    return Key(style, own.italian), Key(Style.GHOST, others.italian)


def _notes(case: LoadCase, loads: Loading, pressures: list[Pressure]) -> Iterator[str]:
    if case.name in _OF_EITHER_SIGN:
        yield msg("The action is applied with either sign.").italian
    if len(pressures) < sum(isinstance(load, Pressure) and load.values.any() for load in loads):
        yield msg("Where loads overlap, their sum is shown.").italian


def total_pressures(loads: Loading) -> list[Pressure]:
    """Pressures that overlap, added up: one for each unbroken stretch. A step repeats its position."""
    groups: dict[tuple[str, int], list[Pressure]] = {}
    for load in loads:
        if isinstance(load, Pressure):
            groups.setdefault((load.member, load.direction), []).append(load)
    totals = []
    for group in groups.values():
        breaks = np.unique(np.concatenate([load.positions for load in group]).round(9))
        ends = np.column_stack([breaks[:-1], breaks[1:]])
        middles = ends.mean(axis=1, keepdims=True)
        values = np.zeros_like(ends)
        for load in group:
            covers = (middles > load.positions[0]) & (middles < load.positions[-1])
            values += covers * np.interp(ends, load.positions, load.values)
        loaded = np.flatnonzero(values.any(axis=1))
        for stretch in np.split(loaded, np.flatnonzero(np.diff(loaded) > 1) + 1) if len(loaded) else ():
            corners = np.array(list(dict.fromkeys(curve(ends[stretch].ravel(), values[stretch].ravel()))))
            totals.append(replace(group[0], positions=corners[:, 0], values=corners[:, 1]))
    return totals


def _representative(case: LoadCase) -> int:
    """The middle one of the heaviest variants, or of those whose pressure the report works out."""

    def weight(loads: Loading) -> float:
        pressures = [load for load in loads if isinstance(load, Pressure)]
        if case.name == "inner_tandem":
            return -len(pressures)
        if case.name == "tandem_behind":
            return max((float(np.abs(load.values).max()) for load in pressures), default=0.0)
        return sum(abs(load.resultant) for load in pressures)

    weights = np.array([weight(variant) for variant in case.variants])
    heaviest = np.flatnonzero(np.isclose(weights, weights.max()))
    return int(heaviest[(len(heaviest) - 1) // 2])


def _hinted(case: LoadCase, shown: int) -> list[int]:
    count = len(case.variants)
    spread = np.linspace(0, count, 2 * min(_HINTS.get(case.name, 3), count) + 1)[1::2].astype(int)
    return [int(index) for index in spread if index != shown]


def _block(member: Member, run: Pressure, others: list[Pressure], ordinate: float, style: Style) -> LoadBlock:
    beside = None
    if run.direction == member.axis:
        # Outside, unless a load across the member stands there.
        sense = OUTWARDS[member.name][1 - member.axis]
        across = [other for other in others if other.member == run.member and other.direction != run.direction]
        is_taken = any((other.values * sense < 0).any() for other in across)
        beside = inwards(member.name) if is_taken else OUTWARDS[member.name]
    base = points(member.points(run.positions))
    return LoadBlock(base, tuple(run.values.tolist()), _DIRECTIONS[run.direction], ordinate, style, beside)


def _values(block: LoadBlock, scale: float, decimals: int) -> Iterator[Label]:
    """Each different value once, the greatest first: at the middle of its longest level stretch, or at its corner."""
    base, values = np.array(block.base), np.array(block.values)
    lengths = np.linalg.norm(np.diff(base, axis=0), axis=1).round(6) * scale
    is_level = np.isclose(values[:-1], values[1:])
    level = [index for index in np.argsort(-lengths, kind="stable") if is_level[index]]
    slopes = np.flatnonzero(~is_level & (lengths > 0))
    corners = [*slopes, *(slopes + 1)] if len(slopes) <= _MOST_SLOPES else [np.argmax(np.abs(values)), 0, -1]
    is_greatest = np.isclose(np.abs(values), np.abs(values).max())
    stretches = [(index, index + 1) for index in level if lengths[index] > _WORTH_A_LABEL or is_greatest[index]]
    spots: dict[str, tuple[float, Point]] = {}
    for start, end in (*stretches, *((corner, corner) for corner in corners)):
        if round(values[start], decimals):
            text = Amount(abs(values[start]), "kPa", decimals).text("it")
            spots.setdefault(text, (float(values[start]), points((base[start] + base[end]) / 2)[0]))
    for text, (value, foot) in sorted(spots.items(), key=lambda spot: -abs(spot[1][0])):
        side = block.beside or scaled(block.direction, -np.sign(value))
        yield Label(text, moved(foot, side, _BAND / scale if block.beside else abs(value) * block.scale), side)


def _point_force(member: Member, load: PointForce, scale: float) -> Iterator[Item]:
    if load.value:
        head, back = point_on(member, load.position), scaled(_DIRECTIONS[load.direction], -np.sign(load.value))
        if load.direction == member.axis:
            head = moved(head, OUTWARDS[member.name], 1.2 / scale)
        tail = moved(head, back, _FORCE / scale)
        side = OUTWARDS[member.name] if load.direction == member.axis else back
        yield Arrow(tail, head)
        yield Label(Amount(abs(load.value), "kN/m", 2).text("it"), tail, side)


def _free_strain(box: Box, case: str, load: FreeStrain, scale: float) -> Iterator[Item]:
    """The values are the load's own, which the engineer may have scaled."""
    (span, rise), values = axis_size(box.layout), box.results.values
    change = (load.uniform or load.difference) / box.materials.number("alpha_t")
    amounts = {
        "shrinkage": {"eps_eq": load.uniform},
        "uniform_temperature": {"change": change, "strain": load.uniform},
        "temperature_gradient": {"change": change, "curvature": load.difference / box.project.geometry.top_slab},
    }[case]
    lines = [equation(replace(values[f"{case}.{name}"], amount=amount)) for name, amount in amounts.items()]
    yield Line(((0, rise), (span, rise)), Style.RIGID)
    level = rise + 3 / scale
    for end, outwards in ((0.0, LEFT), (span, RIGHT)):
        if load.uniform:
            ends = moved((end, level), outwards, -min(10 / scale, 0.4 * span)), (end, level)
            yield Arrow(*(ends if load.uniform > 0 else ends[::-1]))
        elif load.difference:
            # A longer extrados turns the ends of the slab downwards.
            top = np.pi / 2
            turn = top - outwards[0] * 0.35, top - outwards[0] * 2.4
            yield Arc((end, rise), 4, *(turn if load.difference > 0 else turn[::-1]), head=True)
    yield Label("\n".join(lines), (span / 2, level + 1.5 / scale), UP)
