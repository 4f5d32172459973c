"""The public Python interface, as docs/python-api.md describes it."""

import json

import pytest

import reportgen
from reportgen.api.outputs import replace_files
from tests.support.culverts import SAMPLE, VARIANTS


def test_the_public_names_are_these():
    assert reportgen.__all__ == ["Build", "InputError", "Project", "Results", "__version__", "build", "compute", "load"]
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


def test_a_file_that_cannot_be_written_leaves_the_others_as_they_were(tmp_path):
    (tmp_path / "results.json").write_text("earlier")
    (tmp_path / "relazione.docx").mkdir()
    with pytest.raises(reportgen.InputError, match=r"relazione\.docx: Cannot write"):
        replace_files(tmp_path, {"results.json": b"later", "relazione.docx": b"later"})
    assert (tmp_path / "results.json").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2
