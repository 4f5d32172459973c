"""Charts along the members: how far each check is used up, and the pressure on the soil."""

from dataclasses import replace

import numpy as np

from reportgen.calc.checks import UTILISATION, worst_index
from reportgen.drawing.items import SERIES, Item, Label, Line, Markers, Shape, Style
from reportgen.drawing.panels import Axis, Chart, Drawing, Grid, Key, Row
from reportgen.drawing.plane import DOWN, UP, Point, curve
from reportgen.drawing.wording import heading_of, number, sign
from reportgen.structures.common.figures import largest_shown, limit_key, utilisation_text
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.layout import Place
from reportgen.structures.culvert.names import ENVELOPES, MEMBERS
from reportgen.text.messages import msg

_NEAR_SIDE = 0.2
_GRID = (("top_slab", "left_wall"), ("bottom_slab", "right_wall"))


def strength(box: Box) -> Drawing:
    return _along_members(box, ("bending.uls", "shear.uls", "bending.seismic", "shear.seismic"))


def service(box: Box) -> Drawing:
    return _along_members(box, ("stress_steel.rare", "crack.frequent", "stress_concrete.rare", "crack.quasi_permanent"))


def contact_pressure(box: Box) -> Drawing:
    positions, shown = box.layout["bottom_slab"].positions, ("uls", "seismic", "rare")
    x = Axis.over("$x$ [m]", 0, positions[-1], steps=6)
    y = Axis.around("", np.append([box.contact[name] for name in shown], 0), margin=0.14, steps=9)
    charts: list[Chart] = []
    for name in shown:
        greatest, least = (curve(positions, bound) for bound in box.contact[name])
        items: list[Item] = [
            Shape(greatest + least[::-1], Style.POSITIVE),
            Line(((0, 0), (x.end, 0))),
            Line(greatest, Style.FIRST),
            Line(least, Style.SECOND),
        ]
        for key, bound, (_, sense) in (("greatest", greatest, UP), ("least", least, DOWN)):
            at = bound[int(np.argmax(sense * np.array(bound)[:, 1].round(3)))]
            towards = _up_or_down(at[0] / x.end, sense)
            text = number(box.results.values[f"contact.{name}.{key}"])
            items.append(Label(text, at, towards, strong=True, dotted=True))
        titled = y if charts else replace(y, title="$σ_t$ [kPa]")
        charts.append(Chart(tuple(items), x, titled, 43, 48, ENVELOPES[name].code))
    legend = (Key(Style.FIRST, msg("Greatest values").italian), Key(Style.SECOND, msg("Least values").italian))
    return Drawing(
        Row(tuple(charts)), legend, (msg("Compression is positive; negative where the springs pull.").italian,)
    )


def _up_or_down(share: float, sense: float) -> Point:
    """For a label that far along a chart; near either side it leans inwards."""
    return (1.0 if share < _NEAR_SIDE else -1.0 if share > 1 - _NEAR_SIDE else 0.0), sense


def _along_members(box: Box, rules: tuple[str, ...]) -> Drawing:
    spans = {span.id: span for span in box.layout.spans}
    greatest = max(float(box.utilisations[rule][span.stations].max()) for rule in rules for span in spans.values())
    top = largest_shown(greatest)
    rows = tuple(tuple(_member_chart(box, spans[name], rules, top) for name in row) for row in _GRID)
    titles = {check.id.rpartition(".")[0]: check.title for check in box.results.checks}
    legend = (
        *(Key(style, heading_of(titles[rule])) for rule, style in zip(rules, SERIES, strict=True)),
        limit_key(),
        *([Key(Style.CROSS, msg("Beyond the scale, or no resistance").italian)] if greatest > top else []),
    )
    return Drawing(Grid(rows), legend)


def _member_chart(box: Box, span: Place, rules: tuple[str, ...], top: float) -> Chart:
    member, positions = span.member, box.layout.positions[span.stations]
    ratios = np.array([box.utilisations[rule][span.stations] for rule in rules])
    shown = np.clip(ratios, 0, top)
    ceiling = 1.24 * top
    items: list[Item] = []
    for place in box.layout.sections:
        if place.member is member:
            position = float(box.layout.positions[place.stations[0]])
            items += [Line(((position, 0), (position, ceiling)), Style.GUIDE), Label(place.id, (position, ceiling), UP)]
    worst = worst_index(ratios)
    peak = (float(positions[worst[1]]), float(shown[worst]))
    beyond = positions[(ratios > top).any(axis=0)]
    items += [
        Line(((0, 1), (member.length, 1)), Style.LIMIT),
        *(Line(curve(positions, own), style) for own, style in zip(shown, SERIES, strict=True)),
        Markers(curve(beyond[:: len(positions) // 30 + 1], top), Style.CROSS, 1.2),
        Label(
            utilisation_text(float(ratios[worst])),
            peak,
            _up_or_down(peak[0] / member.length, 1),
            strong=True,
            dotted=True,
        ),
    ]
    x = Axis.over("$x$ [m]" if member.is_slab else "$y$ [m]", 0, member.length, steps=8)
    y = Axis.over(sign(UTILISATION), 0, ceiling, steps=7)
    return Chart(
        tuple(items), replace(x, grid=False), y, 78 if member.is_slab else 58, 28, heading_of(MEMBERS[member.name])
    )
