"""The few force sets that are checked, against a search of the envelopes in many directions."""

from dataclasses import replace

import numpy as np
import pytest

from reportgen.calc.checks import severity
from reportgen.calc.results import Results
from reportgen.calc.sheet import Sheet
from reportgen.codes.concrete.bending import moment_resistance
from reportgen.codes.concrete.shear import shear_resistance
from reportgen.codes.envelopes import Envelopes
from reportgen.structures.culvert.checks.sections import describe_sections
from tests.support.culverts import check, solved

DIRECTIONS = 120


@pytest.mark.parametrize("name", ["sample", "shallow", "deep_wet", "yielding"])
@pytest.mark.parametrize("envelope", ["uls", "seismic"])
def test_no_other_outcome_is_more_than_a_hundredth_worse(name, envelope):
    culvert = solved(name)
    box = replace(culvert.box, results=Results(culvert.results.edition))
    sections = describe_sections(box)
    height = sections.height
    mixes = np.random.default_rng(1).normal(size=(DIRECTIONS, 1, 3)) * (0.4, 1, 0.7)
    targets = mixes * np.column_stack([np.ones_like(height), np.ones_like(height), 1 / height])
    search = Envelopes(culvert.analysis.names, culvert.analysis.forces, targets)
    n, v, m = np.moveaxis(search.worst(culvert.forces.trees[envelope]), -1, 0)

    face = (m >= 0).astype(int), np.arange(len(height))
    sheet = Sheet(**box.materials.values, n=n, b=1, h=height, d=sections.depth[face], a_s=sections.steel[face])
    shear_resistance(sheet, sections.link_area, sections.link_spacing)
    elastic = box.stays_elastic(envelope)
    found = {
        "shear": severity(abs(v), sheet["v_rd"]),
        "bending": severity(abs(m), abs(moment_resistance(sections.shaped(), box.materials, n, m, elastic))),
    }
    for sort, utilisations in found.items():
        for span in box.layout.spans:
            reported = check(culvert.results, f"{sort}.{envelope}.{span.id}").severity
            assert utilisations[:, span.stations].max() <= reported + 0.01
