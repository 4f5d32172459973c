"""The loads of one case on the frame, with their values."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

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
_ROOM = (100.0, 38.0)
_TALLEST, _BAND, _FORCE = 10.0, 2.6, 14.0
_DIRECTIONS = (RIGHT, UP)
_MOST_CORNERS = 4  # a pressure with more is a curve, and only its peak and ends are labelled
_HINTS = {"udl_above": 20, "tandem_behind": 5, "inner_tandem": 1}
_PATTERNED = ("udl_above", "udl_behind")


def load_case(box: Box, case: LoadCase) -> Drawing:
    size = axis_size(box.layout)
    scale = fitting_scale(size, _ROOM)
    shown = _representative(case)
    loads = case.variants[shown]
    pressures = total_pressures(loads)
    hints = [run for index in _hinted(case, shown) for run in total_pressures(case.variants[index])]
    peak = max((float(np.abs(run.values).max()) for run in (*pressures, *hints)), default=1.0)
    ordinate = min(_TALLEST, 0.4 * min(size) * scale) / peak
    style = Style.WATER_LOAD if case.name.startswith(("water", "hydrodynamic")) else Style.LOAD
    decimals = box.results.values["braking.line_load"].symbol.decimals if case.name == "braking" else 2

    blocks = [_block(box.layout[run.member], run, pressures, ordinate, style) for run in pressures]
    items: list[Item] = [
        *(_block(box.layout[run.member], run, hints, ordinate, Style.GHOST) for run in hints),
        *blocks,
        axes(box.layout),
        *(label for block in blocks for label in _values(block, scale, decimals)),
    ]
    notes = [] if items[1:] or loads else [msg("No load acts in this case.").italian]
    for load in loads:
        if isinstance(load, PointForce):
            items += _point_force(box.layout[load.member], load, scale)
        elif isinstance(load, FreeStrain):
            items += _free_strain(box, case.name, load, scale)
            if case.name != "shrinkage":
                notes.append(msg("The action is applied with either sign.").italian)
    legend: tuple[Key, ...] = ()
    if hints:
        count = len(case.variants)
        others = (
            msg("Other stretches, each loaded where it is adverse ({count} in all)", count=count)
            if case.name in _PATTERNED
            else msg("Other arrangements ({count} examined in all)", count=count)
        )
        legend = (Key(style, msg("One arrangement").italian), Key(Style.GHOST, others.italian))
    return Drawing(View(tuple(items), scale), legend, tuple(notes))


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
    """The middle one of the heaviest variants; behind a wall, the one whose peak the report works out."""

    def weight(loads: Loading) -> float:
        pressures = [load for load in loads if isinstance(load, Pressure)]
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
    level = [(start, end) for start, end in pairwise(range(len(base))) if np.isclose(values[start], values[end])]
    level.sort(key=lambda ends: -float(np.linalg.norm(base[ends[1]] - base[ends[0]]).round(6)))
    greatest = int(np.argmax(np.abs(values)))
    corners = range(len(base)) if len(base) <= _MOST_CORNERS else (greatest, 0, len(base) - 1)
    spots: dict[str, tuple[float, Point]] = {}
    for start, end in (*level, *((corner, corner) for corner in corners)):
        if round(values[start], decimals):
            text = Amount(abs(values[start]), "kPa", decimals).text("it")
            spots.setdefault(text, (float(values[start]), points((base[start] + base[end]) / 2)[0]))
    for rank, (text, (value, foot)) in enumerate(sorted(spots.items(), key=lambda spot: -abs(spot[1][0]))):
        side = block.beside or scaled(block.direction, -np.sign(value))
        height = _BAND if block.beside else abs(value) * block.size
        yield Label(text, moved(foot, side, height / scale), side, optional=rank >= 3)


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
