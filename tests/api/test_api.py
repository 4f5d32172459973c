"""The public Python interface, as docs/python-api.md describes it."""

import json

import pytest

import reportgen
from tests.support.culverts import SAMPLE, VARIANTS


def test_the_public_names_are_these():
    assert reportgen.__all__ == [
        *("Build", "Comparison", "InputError", "Project", "Results", "__version__"),
        *("build", "compare", "compute", "issue", "load"),
    ]
    assert all(getattr(reportgen, name) for name in reportgen.__all__)


def test_a_thinner_slab_fails():
    assert reportgen.compute(reportgen.load(SAMPLE)).passed
    assert not reportgen.compute(reportgen.load(str(SAMPLE), {"geometry.top_slab": "55 cm"})).passed


def test_bad_input_lists_its_problems():
    with pytest.raises(reportgen.InputError) as raised:
        reportgen.load(SAMPLE, {"geometry.walls": "1", "materials.concrete": "C31/40"})
    assert sorted(problem.key for problem in raised.value.problems) == ["geometry.walls", "materials.concrete"]


def test_build_writes_the_results_that_it_returns_and_is_reproducible(tmp_path):
    project = reportgen.load(VARIANTS["shallow"])
    first, second = (reportgen.build(project, tmp_path / name, formats=["docx"]) for name in "ab")
    assert [file.name for file in first.files] == ["results.json", "relazione.docx"]
    assert json.loads(first.files[0].read_text(encoding="utf-8")) == first.results.as_dict()
    assert [file.read_bytes() for file in first.files] == [file.read_bytes() for file in second.files]
