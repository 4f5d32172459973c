"""The box as a rigid shallow foundation: bearing capacity, sliding, contact pressure and flotation."""

from dataclasses import replace

import numpy as np

from reportgen.calc.checks import governing, severity, worst_index
from reportgen.calc.clauses import Clause
from reportgen.calc.expression import Array, Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.sheet import Sheet
from reportgen.codes.envelopes import Action, extremes
from reportgen.codes.geotechnics import foundations as base
from reportgen.codes.geotechnics import seismic_pressure as quake
from reportgen.codes.geotechnics.earth_pressure import WATER_UNIT_WEIGHT, thrust
from reportgen.structures.culvert.analysis import Analysis
from reportgen.structures.culvert.checks.base_actions import base_actions, search_base, upward
from reportgen.structures.culvert.checks.search import Rule
from reportgen.structures.culvert.composition import record_composition
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.inputs.soil import FoundationSoil
from reportgen.structures.culvert.loads import Y
from reportgen.structures.culvert.names import ENVELOPES
from reportgen.text.messages import Amount, Message, msg

_CLAUSES = {"uls": base.STATIC_CLAUSE, "seismic": base.SEISMIC_CLAUSE}
_GREATEST = Symbol("greatest", r"\sigma_{t,max}", "kPa", 1, msg("greatest pressure on the soil"))
_LEAST = Symbol("least", r"\sigma_{t,min}", "kPa", 1, msg("least pressure on the soil; negative where springs pull"))
_SETTLEMENT = Symbol("settlement", "w_{max}", "mm", 2, msg("greatest shortening of the springs"))


def check_foundation(box: Box, analysis: Analysis, trees: dict[str, Action]) -> None:
    _record_contact(box, analysis, trees)
    if box.is_wet:
        _check_flotation(box)
    soil = box.project.soil.foundation
    if soil is None:
        return
    ground = _ground(box, soil)
    ground.keep(box.results, "foundation")
    effects = base_actions(box, analysis)
    search = search_base(box, analysis.names, effects)
    for envelope, clause in _CLAUSES.items():
        side = _with_side_resistance(box, ground, envelope)
        found = _check_base(box, side, search.worst(trees[envelope])[:, 0], envelope, clause)
        worst = governing([check for check in box.results.checks if check.id in found]).id
        factors = search.factors(trees[envelope], found[worst], 0)
        columns = [3 if "undrained" in worst else 0, 1, 2]
        record_composition(box, worst, factors, effects[:, columns], (base.VERTICAL, base.HORIZONTAL, base.OVERTURNING))
    _check_contact(box, ground, soil)


def _record_contact(box: Box, analysis: Analysis, trees: dict[str, Action]) -> None:
    modulus = box.project.soil.winkler.vertical
    sinking = -analysis.displacements[:, box.layout["bottom_slab"].stations, Y]
    for envelope, name in ENVELOPES.items():
        greatest, least = extremes(analysis.names, sinking, trees[envelope])
        box.contact[envelope] = modulus * greatest, modulus * least
        box.results.record(f"contact.{envelope}.greatest", _GREATEST, modulus * greatest.max())
        box.results.record(f"contact.{envelope}.least", _LEAST, modulus * least.min())
        box.results.record(f"contact.{envelope}.settlement", _SETTLEMENT, greatest.max())
        if least.min() < 0:
            box.results.warnings.append(
                msg(
                    "In the {envelope} envelope the soil springs pull: the bottom slab rises by up to {rise}, and the "
                    "linear model keeps it in contact.",
                    envelope=name.code,
                    rise=Amount(-least.min(), "mm", 2),
                )
            )


def _check_flotation(box: Box) -> None:
    results = box.results
    uplift, width = upward(box, "water", ["bottom_slab"]), box.layout.size["width"]
    water_above = uplift - upward(box, "water")
    sheet = Sheet(
        u=max(uplift, 0) / width,
        width=width,
        structure=-upward(box, "self_weight"),
        cover=water_above - upward(box, "cover"),
    )
    sheet.run(*base.FLOTATION)
    sheet.keep(results, "flotation")
    rule = Rule("flotation", msg("Flotation"), base.UPLIFT, base.FLOTATION_CLAUSE)
    results.checks.append(replace(rule.check(sheet.number("uplift"), sheet.number("ballast")), combination="UPL"))


def _ground(box: Box, soil: FoundationSoil) -> Sheet:
    size = box.layout.size
    sheet = Sheet(width=size["width"], length=size["length"])
    sheet.state(base.BASE_FRICTION, soil.friction_angle)
    sheet.state(base.COHESION, soil.cohesion)
    if soil.undrained_strength:
        sheet.state(base.UNDRAINED_STRENGTH, soil.undrained_strength)
    # The failure surface goes about one width down: water within that depth buoys all the soil.
    buoyed = box.backfill.submerged_height(box.base_depth + size.number("width")) > 0
    sheet.give(base.SOIL_WEIGHT, soil.saturated - WATER_UNIT_WEIGHT if buoyed else soil.unit_weight)
    sheet.give(base.EFFECTIVE_OVERBURDEN, box.results["earth.bottom.sigma_v"])
    sheet.give(base.TOTAL_OVERBURDEN, box.results["earth.bottom.sigma_total"])
    if box.project.soil.passive_share:
        depths = box.backfill.levels(box.top_depth, box.base_depth)
        area, depth = thrust(depths, box.backfill.pressures(1, depths)["sigma_v"])
        sheet.give(base.STRESS_RESULTANT, area)
        sheet.give(base.SIDE_LEVER, box.base_depth - depth)
        sheet.state(base.PASSIVE_SHARE, box.project.soil.passive_share)
    sheet.give(base.GAMMA_BEARING, base.BEARING_FACTOR, base.FACTORS_CLAUSE)
    sheet.give(base.GAMMA_SLIDING, base.SLIDING_FACTOR, base.FACTORS_CLAUSE)
    return sheet


def _with_side_resistance(box: Box, ground: Sheet, envelope: str) -> Sheet:
    """Adds what the far wall's backfill can take, if anything; shaking lowers it, most with kv up and under water."""
    if not box.project.soil.passive_share:
        return ground
    results, seismic = box.results, envelope == "seismic"
    kv = -results["earthquake.kv"] if seismic and box.project.actions.vertical_earthquake else 0.0
    wedge = Sheet(**box.backfill.properties().values, kh=results["earthquake.kh"] if seismic else 0.0, kv=kv)
    if wedge.run(quake.seismic_angle(box.backfill, box.is_wet)) >= box.backfill.friction_angle:
        wedge.keep(results, f"foundation.{envelope}")
        results.warnings.append(
            msg("At SLV the seismic angle exceeds the backfill's friction angle, so it gives no passive resistance.")
        )
        return ground
    wedge.run(quake.PASSIVE_WEDGE)
    wedge.keep(results, f"foundation.{envelope}")
    sheet = Sheet(**ground.values, kp=wedge["kp"], k=box.earth_coefficient, kv=kv)
    sheet.give(base.GAMMA_SIDE, base.SEISMIC_SIDE_FACTOR if seismic else base.STATIC_SIDE_FACTOR)
    sheet.run(base.SIDE_RESISTANCE)
    sheet.keep(results, f"foundation.{envelope}")
    return sheet


def _check_base(box: Box, side: Sheet, actions: Array, envelope: str, clause: Clause) -> dict[str, int]:
    """Returns the outcome that governs each check."""
    found: dict[str, int] = {}
    code = ENVELOPES[envelope].code
    effective, push, moment, total = actions.T

    def loaded(vertical: Array, *formulas: Formula) -> Sheet:
        sheet = Sheet(**side.values)
        for symbol, values in ((base.VERTICAL, vertical), (base.HORIZONTAL, push), (base.OVERTURNING, moment)):
            sheet.give(symbol, values)
        sheet.run(*formulas)
        return sheet

    def keep(rule: Rule, sheet: Sheet, demand: Array, capacity: Array) -> None:
        index = worst_index(severity(demand, capacity), demand)
        found[rule.key()] = index[0]
        sheet.keep(box.results, rule.key(), index)
        box.results.checks.append(rule.check(float(demand[index]), float(capacity[index])))

    helped = "side" in side.values
    contact = base.effective_base(with_backfill=helped)
    conditions: dict[str, tuple[Message, Array, tuple[Formula, ...], tuple[Formula, ...]]]
    by_friction = (base.sliding(drained=True, with_backfill=helped),)
    conditions = {"drained": (msg("drained"), effective, base.DRAINED_BEARING, by_friction)}
    if "cu" in side.values:
        on_contact_width = (*contact, base.sliding(drained=False, with_backfill=helped))
        conditions["undrained"] = (msg("undrained"), total, base.UNDRAINED_BEARING, on_contact_width)
    for name, (condition, vertical, bearing, sliding) in conditions.items():
        sheet = loaded(vertical, *contact, *bearing)
        title = msg("Bearing capacity, {condition}, {envelope}", condition=condition, envelope=code)
        # A base that is not pressed down has no bearing resistance.
        resistance = np.where(vertical > 0, sheet["resistance"], np.nan)
        keep(Rule(f"bearing_{name}", title, base.VERTICAL, clause, envelope), sheet, np.abs(vertical), resistance)
        sheet = loaded(vertical, *sliding)
        title = msg("Sliding, {condition}, {envelope}", condition=condition, envelope=code)
        keep(
            Rule(f"sliding_{name}", title, base.HORIZONTAL, clause, envelope), sheet, np.abs(push), sheet["resistance"]
        )
    return found


def _check_contact(box: Box, ground: Sheet, soil: FoundationSoil) -> None:
    """The peak of the Winkler pressure, against the design pressure of the whole base under a centred load."""
    limits = []
    for formulas in (base.DRAINED_BEARING, *((base.UNDRAINED_BEARING,) if soil.undrained_strength else ())):
        # The Winkler pressure is an effective one, so the undrained limit too leaves out the water's.
        centred = Sheet(**ground.values | {"q_total": ground["q_eff"]}, v=1, h=0, m=0)
        centred.run(*base.effective_base(with_backfill=False), *formulas)
        limits.append(centred)
    weaker = min(limits, key=lambda centred: centred.number("q_lim"))
    if soil.design_pressure is None:
        weaker.keep(box.results, "soil_pressure.centred")
    sheet = Sheet(gamma_r=ground["gamma_r"], q_lim=weaker["q_lim"])
    capacity = float(sheet.run_unless(soil.design_pressure, base.DESIGN_PRESSURE))
    sheet.keep(box.results, "soil_pressure")
    for envelope, clause in _CLAUSES.items():
        title = msg("Pressure on the soil, {envelope}", envelope=ENVELOPES[envelope].code)
        demand = max(box.results[f"contact.{envelope}.greatest"], 0.0)
        box.results.checks.append(Rule("soil_pressure", title, _GREATEST, clause, envelope).check(demand, capacity))
