"""Sketches of the methods. They hold symbols only, and are laid out in millimetres."""

from collections.abc import Iterator
from math import pi, radians, tan

import numpy as np

from reportgen.drawing.items import (
    Arc,
    Arrow,
    Dimension,
    Item,
    Label,
    Line,
    LoadBlock,
    Markers,
    Shape,
    Style,
    WaterLevel,
)
from reportgen.drawing.panels import Drawing, Row, View
from reportgen.drawing.plane import DOWN, LEFT, RIGHT, UP, Point, between, curve, heading, moved, rectangle
from reportgen.text.messages import msg
from reportgen.text.numbers import format_number

_WALL = 2.5
_CENTROID_DEPTH = 0.6  # of Westergaard's parabola, as a share of its height


def static_pressure() -> Drawing:
    width, height, surface, water = 17.0, 32.0, 40.0, 22.0

    def scene(level: float | None) -> Iterator[Item]:
        return _buried_box(width, height, surface, (-21, width + 12), level)

    dry = (
        *scene(None),
        _on_wall((0, height), (17, 3.4)),
        Line(((-3.4, height), (0, surface)), Style.HIDDEN),
        Dimension((width, 12), (width, surface), -6, "$z$"),
        Label("$p' = k γ z$", (-9, 0), DOWN),
    )
    effective = (
        *scene(water),
        _on_wall((0, water, height), (12.3, 7.65, 3.4)),
        Line(((-3.4, height), (0, surface)), Style.HIDDEN),
        Dimension((width, water), (width, surface), -6, "$z_w$"),
        Label("$p' = k [γ z_w + γ' (z − z_w)]$", (2, 0), DOWN),
    )
    pore = (
        *scene(water),
        _on_wall((0, water), (9, 0), Style.WATER_LOAD),
        LoadBlock(((width, 0), (width, water)), (9, 0), LEFT, 1, Style.WATER_LOAD),
        LoadBlock(((0, 0), (width, 0)), (9, 9), UP, 1, Style.WATER_LOAD),
        Label("$u = γ_w (z − z_w)$", (width / 2, -9), DOWN),
    )
    views = (
        View(dry, title=msg("Dry soil").italian),
        View(effective, title=msg("Soil with a water table").italian),
        View(pore, title=msg("Water pressure and uplift").italian),
    )
    return Drawing(Row(views))


def okabe_angles() -> Drawing:
    lean, slope, friction, seismic = radians(76), radians(11), radians(20), radians(24)
    heel, height = (0.0, 0.0), 42.0
    head = (-height / tan(lean), height)
    far, crest = moved(head, heading(slope), 88), moved(head, heading(slope), 72)
    contact, normal = between(heel, head, 0.33), pi / 2 - lean
    centre = (20.0, 39.0)
    weight, inertia = moved(centre, DOWN, 15), moved(centre, LEFT, 15 * tan(seismic))
    thrust = moved(contact, heading(normal + friction), 14)
    items = (
        Shape((heel, (far[0], 0), far, head), Style.SOIL),
        Shape((heel, head, moved(head, LEFT, 7), (-24, 0)), Style.CONCRETE),
        Line((head, far), Style.OUTLINE),
        Line((heel, crest), Style.HIDDEN),
        Line((head, moved(head, RIGHT, 44)), Style.AXIS),
        Arc(head, 38, 0, slope, "$β$"),
        Arc(heel, 8, pi - lean, pi, "$ψ$"),
        Line((contact, moved(contact, heading(normal), 15)), Style.AXIS),
        Arrow(thrust, contact),
        Arc(contact, 10, normal, normal + friction, "$δ$"),
        Label("$P_{AE}$", between(contact, thrust, 0.5), (-0.4, 1)),
        Arrow(centre, weight),
        Arrow(centre, inertia),
        Arrow(centre, (inertia[0], weight[1]), Style.HIDDEN),
        Arc(centre, 8.5, -pi / 2 - seismic, -pi / 2, "$θ$"),
        Markers((centre,)),
        Label("$(1 ± k_v) W$", between(centre, weight, 0.2), RIGHT),
        Label("$k_h W$", inertia, LEFT),
        Dimension((-24, 0), (-24, height), 5, "$H$"),
        Label(msg("slip surface").italian, between(heel, crest, 0.6), (1, -1), gap=4),
    )
    return Drawing(View(items))


def wedge() -> Drawing:
    slip, friction, wall_friction = radians(42), radians(28), radians(15)
    height, water, far = 44.0, 24.0, 72.0
    foot, crest, centre = (0.0, 0.0), (height / tan(slip), height), (19.0, 35.0)
    base, contact = between(foot, crest, 0.42), (0.0, 15.0)
    reaction, thrust = (
        moved(base, heading(slip - pi / 2 - friction), 17),
        moved(contact, heading(pi + wall_friction), 20),
    )
    items = (
        Shape(rectangle(0, 0, far, height), Style.SOIL),
        Shape(rectangle(0, 0, far, water), Style.WET_SOIL),
        Shape(rectangle(-_WALL, 0, 0, height), Style.CONCRETE),
        Line(((0, water), (far, water)), Style.WATER),
        WaterLevel((far - 8, water)),
        Line(((0, height), (far, height)), Style.OUTLINE),
        Line((foot, crest), Style.OUTLINE),
        Line((foot, (18, 0)), Style.AXIS),
        Arc(foot, 9, 0, slip, "$α$"),
        Arrow(centre, moved(centre, DOWN, 9.5)),
        Arrow(centre, moved(centre, LEFT, 10)),
        Markers((centre,)),
        Label("$F_v$", moved(centre, DOWN, 5), RIGHT),
        Label("$F_h$", moved(centre, LEFT, 6), UP),
        Line((base, moved(base, heading(slip - pi / 2), 16)), Style.AXIS),
        Arrow(reaction, base),
        Arc(base, 9, slip - pi / 2 - friction, slip - pi / 2, "$φ'$"),
        Label("$R$", between(base, reaction, 0.75), LEFT),
        Line((contact, moved(contact, LEFT, 18)), Style.AXIS),
        Arrow(thrust, contact),
        Arc(contact, 13, pi, pi + wall_friction, "$δ$"),
        Label("$P_{AE}$", thrust, DOWN),
        Label("$γ$", (far - 20, 34), RIGHT),
        Label("$γ'$", (far - 20, 12), RIGHT),
        Dimension((far, 0), (far, water), -6, "$h_w$"),
        Dimension((far, 0), (far, height), -13, "$H$"),
    )
    return Drawing(View(items))


def wood() -> Drawing:
    width, height, surface = 48.0, 32.0, 40.0
    items = (
        *_buried_box(width, height, surface, (-48, width + 18), None),
        _on_wall((0, height), (12, 12)),
        Arrow((-28, height / 2), (-13, height / 2)),
        Label("$ΔS_E$", (-28, height / 2), LEFT),
        Label("$Δp_E = k_h γ_m H_o$", (-6, 0), DOWN),
        Dimension((-28, 0), (-28, height / 2), 12, "$H_o$/2"),
        Dimension((width, 0), (width, height), -8, "$H_o$"),
        *_earthquake((width / 2, surface + 3)),
    )
    return Drawing(View(items))


def hydrodynamic() -> Drawing:
    width, height, surface, water = 48.0, 34.0, 40.0, 29.0
    shares = np.linspace(1, 0, 21)
    centroid = (1 - _CENTROID_DEPTH) * water
    items = (
        *_buried_box(width, height, surface, (-52, width + 20), water),
        _on_wall(tuple(water * (1 - shares**2)), tuple(14 * shares), Style.WATER_LOAD),
        Arrow((-27, centroid), (-12, centroid)),
        Label("$E_{wd}$", (-22, centroid), DOWN),
        Label("$q_{wd}(z')$", (-7, 0), DOWN),
        Dimension((-27, centroid), (-27, water), 6, f"{format_number(_CENTROID_DEPTH, 1)} $h_w$"),
        Dimension((width, 0), (width, water), -15, "$h_w$"),
        Dimension((width, 14), (width, water), -7, "$z'$"),
        *_earthquake((width / 2, surface + 3)),
    )
    return Drawing(View(items))


def inertia() -> Drawing:
    width, height, surface = 62.0, 30.0, 43.0
    masses = {"r": (width / 2, (height + surface) / 2 + 3), "s": (width / 2, height / 2 + 3)}
    items = [
        *_buried_box(width, height, surface, (-24, width + 24), None),
        Shape(rectangle(0, height + 0.2, width, surface - 0.2), Style.FILL),
        *(Line(((x, height), (x, surface)), Style.HIDDEN) for x in (0, width)),
        *_earthquake((width / 2, surface + 3)),
    ]
    for name, centre in masses.items():
        items += [
            Arrow(centre, moved(centre, RIGHT, 10)),
            Arrow(centre, moved(centre, DOWN, 7.5)),
            Markers((centre,)),
            Label(f"$k_h W_{name}$", moved(centre, RIGHT, 10), RIGHT),
            Label(f"$±k_v W_{name}$", moved(centre, DOWN, 5), LEFT),
        ]
    return Drawing(
        View(tuple(items)), notes=(msg("$W_s$: weight of the structure; $W_r$: weight of the soil cover.").italian,)
    )


def _buried_box(width: float, height: float, surface: float, ends: Point, water: float | None) -> Iterator[Item]:
    left, right = ends
    opening = rectangle(_WALL, _WALL, width - _WALL, height - _WALL)
    yield Shape(rectangle(left, 0, right, surface), Style.SOIL)
    if water is not None:
        yield Shape(rectangle(left, 0, right, water), Style.WET_SOIL)
        yield Line(((left, water), (right, water)), Style.WATER)
        yield WaterLevel((left + 4, water))
    yield Line(((left, surface), (right, surface)), Style.OUTLINE)
    yield Shape(opening, Style.VOID)
    yield Shape(rectangle(0, 0, width, height), Style.CONCRETE, (opening,))


def _on_wall(heights: tuple[float, ...], pressures: tuple[float, ...], style: Style = Style.LOAD) -> LoadBlock:
    return LoadBlock(curve(0, heights), tuple(map(float, pressures)), RIGHT, 1, style)


def _earthquake(at: Point) -> Iterator[Item]:
    yield Arrow(at, moved(at, RIGHT, 14))
    yield Label(msg("Sense of the seismic action").italian, at, LEFT)
