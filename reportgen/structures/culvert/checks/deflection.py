"""Mid-span deflection of the slabs, from the chord between the wall faces."""

import numpy as np

from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete import service
from reportgen.codes.concrete.symbols import DEPTH, HEIGHT, TENSION_STEEL
from reportgen.codes.envelopes import Action, extremes
from reportgen.structures.culvert.analysis import Analysis
from reportgen.structures.culvert.cage import STRIP
from reportgen.structures.culvert.checks.search import Rule
from reportgen.structures.culvert.checks.sections import Sections
from reportgen.structures.culvert.context import Box
from reportgen.structures.culvert.loads import Y
from reportgen.structures.culvert.names import MEMBERS
from reportgen.text.messages import msg

_INWARDS = {"bottom_slab": 1.0, "top_slab": -1.0}


def check_deflections(box: Box, sections: Sections, analysis: Analysis, trees: dict[str, Action]) -> None:
    settings = box.project.checks
    situations = {
        "quasi_permanent": (msg("Deflection, SLE-QP"), settings.span_ratio_quasi_permanent, 250),
        "group1": (msg("Deflection under traffic alone"), settings.span_ratio_traffic, 500),
    }
    for envelope, (title, stated_ratio, usual_ratio) in situations.items():
        rule = Rule("deflection", title, service.DEFLECTION, service.DEFLECTION_CLAUSE, envelope)
        for name, sense in _INWARDS.items():
            slab = box.layout[name]
            left, right = (slab.station_at(face) for face in slab.faces)
            middle = slab.station_at(slab.length / 2)
            vertical = analysis.displacements[..., Y]
            inwards = sense * (vertical[:, middle] - (vertical[:, left] + vertical[:, right]) / 2)
            greatest, least = extremes(analysis.names, inwards[:, np.newaxis], trees[envelope])
            face = int(-least[0] > greatest[0])  # bulging inwards stretches the inner face
            lasting = envelope == "quasi_permanent"

            sheet = Sheet(es=box.materials["es"], e=box.modulus, b=STRIP)
            sheet.give(service.ELASTIC_DEFLECTION, max(greatest[0], -least[0]))
            modulus = box.results[f"creep.{name}.ec_eff"] if lasting else box.materials["ecm"]
            sheet.give(service.CONCRETE_MODULUS, modulus)
            sheet.give(HEIGHT, sections.height[middle])
            sheet.give(DEPTH, sections.depth[face, middle])
            sheet.give(TENSION_STEEL, sections.steel[face, middle])
            deflection = float(sheet.run(*service.CRACKED_DEFLECTION))
            sheet.give(service.SPAN, box.project.geometry.clear_width)
            sheet.give_unless(stated_ratio, service.SPAN_DIVISOR, usual_ratio)
            limit = float(sheet.run(service.DEFLECTION_LIMIT))
            sheet.keep(box.results, rule.key(name), per_metre=True)
            box.results.checks.append(rule.check(deflection, limit, name, MEMBERS[name]))
