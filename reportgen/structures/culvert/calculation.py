"""The order of a culvert's calculation: inputs, loads, analysis, envelopes, checks."""

from reportgen.calc.expression import Symbol
from reportgen.calc.results import Results
from reportgen.codes.concrete import service, shear
from reportgen.codes.concrete.durability import ENVIRONMENTS, EXPOSURE_CLASSES
from reportgen.structures.common.declarations import declare_stated, declare_value
from reportgen.structures.common.materials import compute_materials
from reportgen.structures.common.requirements import settle
from reportgen.structures.common.site_hazard import compute_site
from reportgen.structures.culvert.actions.controls import apply_controls
from reportgen.structures.culvert.actions.earthquake import add_earthquake
from reportgen.structures.culvert.actions.permanent import add_permanent
from reportgen.structures.culvert.actions.strains import add_strains
from reportgen.structures.culvert.actions.traffic import add_traffic
from reportgen.structures.culvert.analysis import Analysis, analyse
from reportgen.structures.culvert.checks.deflection import check_deflections
from reportgen.structures.culvert.checks.detailing import check_detailing
from reportgen.structures.culvert.checks.foundation import check_foundation
from reportgen.structures.culvert.checks.punching import check_punching
from reportgen.structures.culvert.checks.sections import Sections, describe_sections
from reportgen.structures.culvert.checks.service import check_cracks, check_stresses, find_stresses
from reportgen.structures.culvert.checks.strength import check_bending, check_shear, check_shift, check_slenderness
from reportgen.structures.culvert.combinations import combine
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.duties import DUTIES
from reportgen.structures.culvert.evidence import record_evidence
from reportgen.structures.culvert.figures import register_figures
from reportgen.structures.culvert.forces import Forces, explain, find_forces
from reportgen.structures.culvert.hints import hints
from reportgen.structures.culvert.inputs.project import Culvert
from reportgen.structures.culvert.layout import lay_out
from reportgen.structures.culvert.methods import METHODS
from reportgen.structures.culvert.names import ENVELOPES, LOAD_CASES, MEMBERS, PARTS, STRENGTH_ENVELOPES
from reportgen.text.messages import Amount, Message, msg

# With a linear pressure, this much tension is on a fifth of the base.
_SLIGHT_PULL = 0.25
_SETTINGS = {
    "modular_ratio": service.MODULAR_RATIO,
    "cot_theta": shear.COTANGENT,
    "strut_reduction": shear.NU,
    "shear_bar_distance": Symbol("distance", "d'", "mm", 0, msg("thickness less effective depth, for shear")),
    "significant_tension": shear.TENSION_SHARE,
    "crack_cover": service.BAR_COVER,
    "kt_frequent": Symbol("kt", "k_t", "-", 1, msg("factor for the duration of the load, frequent combination")),
    "kt_quasi_permanent": Symbol("kt", "k_t", "-", 1, msg("factor for the duration of the load, lasting loads")),
    "span_ratio_quasi_permanent": Symbol("ratio", "k_f", "-", 0, msg("ratio of span to deflection, lasting loads")),
    "span_ratio_traffic": Symbol("ratio", "k_f", "-", 0, msg("ratio of span to deflection, traffic")),
}


def compute(project: Culvert, results: Results) -> None:
    compute_site(project.site, results)
    materials = compute_materials(project.materials, results)
    own_loads = [load for case in project.load_cases for load in case.loads or ()]
    own_forces = [(load.member, load.at) for load in own_loads if load.at is not None]
    layout = lay_out(project.geometry, project.reinforcement, project.analysis.element_length, own_forces)
    layout.size.keep(results, "geometry")
    box = Box(project, results, layout, materials, project.analysis.elastic_modulus or materials.number("ecm"))
    for add_cases in (add_permanent, add_strains, add_traffic, add_earthquake, apply_controls):
        add_cases(box)
    box.cases = {name: box.cases[name] for name in (*LOAD_CASES, *box.cases) if name in box.cases}  # as they print
    trees = combine(box)
    analysis = analyse(box)
    forces = find_forces(box, analysis, trees)

    sections = describe_sections(box)
    _check_strength(box, sections, analysis, forces)
    _check_service(box, sections, forces)
    check_deflections(box, sections, analysis, trees)
    check_detailing(box, sections, forces.strength_sets)
    check_foundation(box, analysis, trees)
    record_evidence(box, analysis, sections)

    _declare_settings(box)
    not_applicable = _not_applicable(box)
    settle(DUTIES, not_applicable, project.referred, results)
    results.facts["base_lifts"] = "uplift" not in not_applicable
    results.hints += hints(box)
    _describe(box)
    register_figures(box, analysis, forces, sections)


def _check_strength(box: Box, sections: Sections, analysis: Analysis, forces: Forces) -> None:
    bent = {name: check_bending(box, sections, name, forces.sets[name]) for name in STRENGTH_ENVELOPES}
    sheared = {name: check_shear(box, sections, name, forces.sets[name]) for name in STRENGTH_ENVELOPES}
    for name in ("uls", "seismic"):
        worst_shear, shift = sheared[name]
        check_shift(box, sections, name, forces.sets[name], shift)
        for worst in (bent[name], worst_shear):
            explain(box, analysis, forces, name, *worst)
    check_punching(box, sections)
    check_slenderness(box, forces.strength_sets)


def _check_service(box: Box, sections: Sections, forces: Forces) -> None:
    settings = box.project.checks
    ratio = box.results.state(
        "service.modular_ratio", service.MODULAR_RATIO, settings.modular_ratio or service.USUAL_MODULAR_RATIO
    )
    stresses = {
        name: find_stresses(sections, forces.sets[name], ratio) for name in ("rare", "frequent", "quasi_permanent")
    }
    for name in ("rare", "quasi_permanent"):
        check_stresses(box, name, stresses[name])
    for name, stated, usual in (
        ("frequent", settings.kt_frequent, service.SHORT_TERM),
        ("quasi_permanent", settings.kt_quasi_permanent, service.LONG_TERM),
    ):
        check_cracks(box, sections, name, stresses[name], usual if stated is None else stated)


def _declare_settings(box: Box) -> None:
    declare_stated(box.results, "model.", "earthquake.", "braking.", "soil_pressure.")
    for name, symbol in _SETTINGS.items():
        if (stated := getattr(box.project.checks, name)) is not None:
            declare_value(box.results, symbol, stated)
    if not box.stays_elastic("seismic"):
        box.results.declarations.append(
            msg("The seismic combinations are checked on the ultimate moment, not on that of first yield.")
        )
    if box.project.soil.foundation and box.project.soil.passive_share:
        box.results.declarations.append(
            msg(
                "The backfill is taken as permanent: {share} of its passive resistance is relied upon against sliding, "
                "and to lessen the inclination and eccentricity of the load on the base.",
                share=Amount(box.project.soil.passive_share, "%"),
            )
        )


def _not_applicable(box: Box) -> dict[str, Message]:
    reasons: dict[str, Message] = {}
    if not box.is_wet:
        reasons |= dict.fromkeys(("flotation", "low_water"), msg("no water table reaches the box"))
    if not box.project.floor.road:
        reasons |= dict.fromkeys(("inner_tandem", "impact"), msg("no road runs inside the box"))
    if all(-least.min() <= _SLIGHT_PULL * greatest.max() for greatest, least in box.contact.values()):
        reasons["uplift"] = msg("no spring pulls with more than a quarter of the greatest pressure")
    if box.results["traffic.lanes"] == 1:
        reasons["adjacent_lanes"] = msg("the carriageway has one notional lane")
    return reasons


def _describe(box: Box) -> None:
    """The names that the chapters print."""
    project = box.project
    box.results.facts |= {
        "cases": {name: case.title for name, case in box.cases.items()},
        "moving_cases": [name for name, case in box.cases.items() if len(case.variants) > 1],
        "methods": METHODS,
        "members": MEMBERS,
        "parts": PARTS,
        "envelopes": ENVELOPES,
        "sections": {name: [s.id for s in box.layout.sections if s.member.name == name] for name in MEMBERS},
        "all_environments": ENVIRONMENTS,
        "environments": {part: project.environment(part) for part in PARTS},
        "exposures": {part: {name: EXPOSURE_CLASSES[name] for name in project.exposure(part)} for part in PARTS},
    }
