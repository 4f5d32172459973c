"""What must hold for every figure of any box."""

import dataclasses
import json
import re
import subprocess
import sys

import pytest

from reportgen.figures import render
from reportgen.figures.arrangement import arrange
from tests.support.culverts import SAMPLE
from tests.support.figures import ODD_BOXES, computed, overlapping

# A point that does not group thousands, a minus zero, a hyphen for a minus, a lost number, or unfilled markup.
BADLY_WRITTEN = re.compile(r"\d\.(?!\d{3}(?!\d))\d|\b0\.\d|−0(,0+)?(?![,\d])|-\d|\b(nan|inf)\b|\\|(?<!_)\{")


@pytest.mark.parametrize("name", ["sample", "submitted", "controlled", *ODD_BOXES])
def test_figures_fit_the_page_and_no_text_is_overlapped_cut_or_badly_written(name):
    for figure, describe in computed(name).figures.items():
        laid_out = arrange(describe())
        lettering, paper = (
            [(mark.text, mark.bounds) for mark in laid_out.marks if mark.text],
            laid_out.bounds.padded(0.01),
        )
        assert laid_out.bounds.width <= 168, figure
        assert laid_out.bounds.height <= (220 if figure.startswith(("domain", "utilisation.summary")) else 125), figure
        assert not overlapping(lettering), figure
        for text, (left, bottom, right, top) in lettering:
            assert paper.left < left < right < paper.right and paper.bottom < bottom < top < paper.top, (figure, text)
            assert not BADLY_WRITTEN.search(text), (figure, text)


def test_the_pictures_of_the_sample_are_small():
    for figure, describe in computed().figures.items():
        picture = render(describe())
        assert len(picture.data) <= 80_000, figure
        assert picture.width_mm <= 170, figure


def test_descriptions_are_plain_data():
    for figure, describe in computed("flat").figures.items():
        drawing = describe()
        assert {drawing} == {describe()}, figure
        assert json.loads(json.dumps(dataclasses.asdict(drawing), allow_nan=False))["notes"] == list(drawing.notes)


def test_only_the_cases_that_act_have_figures():
    dry, wet = computed().figures.keys(), computed("submerged").figures.keys()
    assert {"loads.water", "forces.water", "loads.hydrodynamic_left", "loads.earth_left_dry"} <= wet - dry
    assert {"loads.tandem_above", "forces.group1", "forces.seismic_sld", "forces.seismic_soil_left"} <= dry
    assert not {"forces.tandem_above", "loads.inertia_sld", "forces.inertia_sld", "forces.seismic_soil_left"} & wet


def test_computing_and_describing_do_not_import_matplotlib():
    script = (
        "import reportgen, sys; results = reportgen.compute(reportgen.load(sys.argv[1])); "
        "results.figures['forces.uls'](); print('matplotlib' in sys.modules)"
    )
    child = subprocess.run([sys.executable, "-c", script, SAMPLE], capture_output=True, text=True, check=True)
    assert child.stdout.strip() == "False"
