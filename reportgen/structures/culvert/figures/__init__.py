"""The culvert's figures, described as data."""

from functools import partial

from reportgen.structures.common.figures import register_common_figures
from reportgen.structures.culvert.analysis import Analysis
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.figures import (
    deformed,
    diagrams,
    domains,
    geometry,
    loading,
    model,
    reinforcement,
    stored,
    theory,
    traffic,
    utilisation,
)
from reportgen.structures.culvert.forces import Forces
from reportgen.structures.culvert.names import EARTHQUAKES, PARTS


def register_figures(box: Box, analysis: Analysis, forces: Forces, sections: Sections) -> None:
    """Adds to the results a way to describe each figure; nothing is drawn until a template asks."""
    results = box.results
    register_common_figures(results, box.materials)
    results.figures |= {
        "geometry.section": partial(geometry.cross_section, box),
        "theory.static_pressure": theory.static_pressure,
        "theory.okabe_angles": theory.okabe_angles,
        "theory.wedge": theory.wedge,
        "theory.wood": theory.wood,
        "theory.hydrodynamic": theory.hydrodynamic,
        "theory.inertia": theory.inertia,
        "traffic.scheme": partial(traffic.scheme, box),
        "traffic.spread": partial(traffic.spread, box),
        "traffic.boussinesq": partial(traffic.boussinesq, box),
        "model.frame": partial(model.frame, box),
        "model.signs": model.signs,
        "model.sections": partial(model.named_sections, box),
        "reinforcement.sketch": partial(reinforcement.sketch, box),
        "reinforcement.strip": partial(reinforcement.strip, box, sections),
        "contact.pressure": partial(utilisation.contact_pressure, box),
        "utilisation.strength": partial(utilisation.strength, box),
        "utilisation.service": partial(utilisation.service, box),
    }
    for name, case in box.cases.items():
        # The damage earthquake is the other one to a smaller scale.
        if EARTHQUAKES["SLD"] not in name:
            results.figures[f"loads.{name}"] = partial(loading.load_case, box, case)
            if len(case.variants) == 1:
                results.figures[f"forces.{name}"] = partial(diagrams.of_case, box, analysis, name)
                results.diagrams[name] = partial(stored.of_case, box, analysis, name)
    for name in forces.sets:
        results.figures[f"forces.{name}"] = partial(diagrams.of_envelope, box, forces, name)
        results.diagrams[name] = partial(stored.of_envelope, box, forces, name)
    for name, displacements in deformed.record_displacements(box, analysis).items():
        results.figures[f"deformed.{name}"] = partial(deformed.shape, box, name, displacements)
    for part in PARTS:
        results.figures[f"domain.{part}"] = partial(domains.of_part, box, forces, sections, part)
