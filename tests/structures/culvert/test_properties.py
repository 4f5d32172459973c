"""What holds for any culvert, on seeded random ones."""

from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from tests.support.culverts import solved

SEEDS = range(5)
# How many of each unit make the internal one.
METRES = {"length": ("m", 1), "weight": ("kN/m3", 1), "modulus": ("kN/m3", 1), "pressure": ("kPa", 1)}
CENTIMETRES = {"length": ("cm", 100), "weight": ("daN/m3", 100), "modulus": ("daN/cm3", 1e-4)}
CENTIMETRES["pressure"] = "daN/cm2", 1e-2
SECTION_PAIRS = [(1, 5), (2, 4), (6, 16), (7, 15), (8, 14), (9, 13), (10, 12)]
MIRROR = {f"S{a}": f"S{b}" for a, b in SECTION_PAIRS} | {"left_wall": "right_wall"}


def random_box(seed):
    rng = np.random.default_rng(seed)

    def between(low, high):
        return round(rng.uniform(low, high), 2)

    box = SimpleNamespace(width=between(2, 8), height=between(2, 6), cover=between(0, 4), fill=between(0.1, 0.8))
    box.top, box.bottom, box.walls = (between(0.35, 1) for _ in range(3))
    box.base = box.cover + box.top + box.height + box.bottom
    # The water table is absent, above the roof, or against the walls.
    box.water = [None, round(box.cover / 2, 2), between(box.cover, box.base - 0.5)][min(seed, 2)]
    box.gamma, box.saturated, box.friction = between(16, 19), between(19, 22), between(28, 38)
    box.subgrade, box.live = 100 * between(100, 900), between(2, 20)
    box.haunch = between(0.1, 0.3) if seed % 2 else 0
    box.active, box.pervious = seed == 3, seed != 4
    return box


def written(box, units):
    def amount(value, kind="length"):
        unit, size = units[kind]
        return f"{value * size:.10g} {unit}"

    weights = f"unit_weight: {amount(box.gamma, 'weight')}, saturated_unit_weight: {amount(box.saturated, 'weight')}"
    lengths = {"clear_width": box.width, "clear_height": box.height, "soil_cover": box.cover}
    lengths |= {"top_slab": box.top, "bottom_slab": box.bottom, "walls": box.walls}
    zone = f"length: {amount(0.7)}, outer: Ø24/10, links: {{legs: Ø12/20, spacing: {amount(0.15)}}}"
    haunch = f"{{thickness: {amount(box.top + box.haunch)}, length: {amount(0.6)}}}"
    return {
        "decimal": "point",
        **{f"geometry.{key}": amount(value) for key, value in lengths.items()},
        "geometry.top_haunch": haunch if box.haunch else "null",
        "soil.backfill": f"{{{weights}, friction_angle: {box.friction}°, pervious: {box.pervious}}}",
        "soil.foundation": f"{{{weights}, friction_angle: 30°, undrained_strength: {amount(150, 'pressure')}}}",
        "soil.winkler.vertical": amount(box.subgrade, "modulus"),
        "soil.water_table": "null" if box.water is None else amount(box.water),
        "soil.earth_pressure": "active" if box.active else "at_rest",
        "floor": f"{{road: true, fill_depth: {amount(box.fill)}, live_load: {amount(box.live, 'pressure')}}}",
        "checks.significant_tension": "1",
        **{f"reinforcement.{part}.ends": f"[{{{zone}}}]" for part in ("bottom_slab", "top_slab", "walls")},
    }


@cache
def random_culvert(seed):
    return solved("bare", written(random_box(seed), METRES))


def load_resultants(box):
    """(Fx, Fy, Mz) of each case about the foot of the left wall's axis, from the inputs alone."""
    span, rise, outer = box.width + box.walls, box.height + (box.top + box.bottom) / 2, box.width + 2 * box.walls
    slices = 20_000
    depth = box.cover + (box.base - box.cover) * (np.arange(slices) + 0.5) / slices
    water = np.inf if box.water is None else box.water

    def pore(z):
        return 10 * np.maximum(z - water, 0)

    def effective(z):
        return box.gamma * z + (box.saturated - 10 - box.gamma) * pore(z) / 10

    def down(force):
        return np.array([0, -force, -force * span / 2])

    def right(force, y):
        return np.array([np.sum(force), 0, -np.sum(force * y)])

    def on_left_wall(pressure):
        return right(pressure * np.full(slices, (box.base - box.cover) / slices), box.base - box.bottom / 2 - depth)

    sine = np.sin(np.radians(box.friction))
    k = (1 - sine) / (1 + sine) if box.active else 1 - sine
    kh = 1.2 * 0.12  # subsoil B
    weights = 25 * np.array([box.top * span + box.haunch * 0.6, 2 * box.walls * rise, box.bottom * span])
    cover, fill = (effective(box.cover) + pore(box.cover)) * outer, 20 * box.fill * box.width
    resultants = {
        "self_weight": down(weights.sum()),
        "fill": down(fill),
        "cover": down(effective(box.cover) * outer),
        "earth_left": on_left_wall(k * effective(depth)),
        "earth_right": -on_left_wall(k * effective(depth)),
        "floor_live": down(box.live * box.width),
        "udl_above": down(9 * outer),
        "braking": right((360 + 2.7 * outer) / 3, rise),
        "inertia": right(kh * np.append(weights, cover), np.array([rise, rise / 2, 0, rise])),
        "vertical_inertia": down(kh / 2 * (weights.sum() + cover + fill)),
        **dict.fromkeys(("udl_behind", "shrinkage", "uniform_temperature", "temperature_gradient"), np.zeros(3)),
    }
    if not box.active:
        shaken = box.gamma if box.pervious else np.where(depth > water, box.saturated, box.gamma).mean()
        resultants["seismic_soil_right"] = -on_left_wall(kh * shaken * (box.base - box.cover))
    if box.water is not None:
        resultants["water"] = down((pore(box.cover) - pore(box.base)) * outer)
        resultants["cover_dry"] = down(box.gamma * box.cover * outer)
        resultants["earth_left_dry"] = on_left_wall(k * box.gamma * depth)
        if box.pervious:
            resultants["hydrodynamic_left"] = on_left_wall(7 / 8 * kh * np.sqrt(pore(box.base) * pore(depth)))
    return resultants


@pytest.mark.parametrize("seed", SEEDS)
def test_the_springs_balance_the_loads_that_the_inputs_describe(seed):
    culvert = random_culvert(seed)
    for case, resultant in load_resultants(random_box(seed)).items():
        # The water's parabola is applied in straight pieces, and the hand sums go by slices.
        tolerance = 1e-3 if case == "hydrodynamic_left" else 1e-5
        assert -culvert.analysis.reactions[culvert.rows(case)].sum(axis=0) == approx(resultant, tolerance, 1e-4), case


@pytest.mark.parametrize("seed", SEEDS)
def test_the_envelopes_of_a_symmetric_box_are_symmetric(seed):
    culvert = random_culvert(seed)
    layout = culvert.box.layout
    for envelope in culvert.forces.sets:
        upper, lower = culvert.forces.bounds(envelope)
        for bound, opposite in ((upper, lower), (lower, upper)):
            assert bound[layout["left_wall"].stations] == approx(bound[layout["right_wall"].stations], abs=1e-2)
            for slab in (layout["bottom_slab"].stations, layout["top_slab"].stations):
                mirrored = np.where([False, True, False], -opposite[slab], bound[slab])[::-1]  # the shear changes sign
                assert bound[slab] == approx(mirrored, abs=1e-2), envelope


@pytest.mark.parametrize("seed", SEEDS)
def test_mirror_sections_have_the_same_utilisations(seed):
    severities = {check.id: check.severity for check in random_culvert(seed).results.checks}
    places = {key: key.rpartition(".") for key in severities}
    twins = {key: f"{rule}.{MIRROR[place]}" for key, (rule, _, place) in places.items() if place in MIRROR}
    assert len(twins) > 100
    assert {key: severities[key] for key in twins} == approx(
        {key: severities[twin] for key, twin in twins.items()}, abs=1e-5
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_the_units_of_the_project_change_nothing(seed):
    in_centimetres = solved("bare", written(random_box(seed), CENTIMETRES))
    assert in_centimetres.results.as_dict() == random_culvert(seed).results.as_dict()


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_a_mesh_three_times_finer_moves_no_utilisation_by_a_printed_digit(seed):
    fine = solved("bare", written(random_box(seed), METRES) | {"analysis.element_length": "33 mm"}).results
    usual, converged = (
        {check.id: min(check.severity, 1) for check in results.checks if check.id != "equilibrium"}
        for results in (random_culvert(seed).results, fine)
    )
    assert usual == approx(converged, abs=0.01)
