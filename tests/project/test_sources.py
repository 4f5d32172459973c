import pytest
from PIL import Image

from tests.support.toy_kind import BEAM, only_problem, problems, read, write

CHILD = "extends: base.yaml\n"
LOADS = "loads:\n- {name: a, force: 1 kN}\n- {name: b, force: 2 kN}\n"


def test_sections_merge_while_lists_and_values_replace(tmp_path):
    write(tmp_path, BEAM + "  cover: 5 cm\n  legs: 4\nlimits: {RARE: 1 cm, frequent: 2 cm}\n" + LOADS, "base.yaml")
    text = "geometry: {depth: 60 cm}\nreinforcement: {cover: null}\nlimits: {rare: 3 cm}\n"
    inputs = read(tmp_path, CHILD + text + "loads: [{name: c, force: 3 kN}]").inputs
    assert (inputs.geometry.span, inputs.geometry.depth) == (6, 0.6)
    assert (inputs.reinforcement.cover, inputs.reinforcement.legs) == (0.04, 4)
    assert inputs.limits == {"rare": 0.03, "frequent": 0.02}
    assert [load.name for load in inputs.loads] == ["c"]


def test_a_partial_parent_states_files_beside_itself(tmp_path):
    write(tmp_path, "document: {logo: img\\logo.png}\nloads: loads.csv\n", "studio è/firm.yaml")
    write(tmp_path, "name;force\na;1 kN\n", "studio è/loads.csv")
    Image.new("RGB", (4, 4)).save(write(tmp_path, "", "studio è/img/logo.png"))
    write(tmp_path, "extends: ../studio è/firm.yaml\n", "work/base.yaml")
    project = read(tmp_path / "work", CHILD + BEAM)
    assert project.inputs.document.logo == (tmp_path / "studio è/img/logo.png").resolve()
    assert project.resolved()["document"]["logo"] == "../studio è/img/logo.png"
    assert project.inputs.loads[0].force == 1


def test_each_file_keeps_the_decimal_mark_that_it_declares(tmp_path):
    write(tmp_path, BEAM + "decimal: comma\nloads: [{name: a, force: 1.500 kN}]\n", "base.yaml")
    inputs = read(tmp_path, CHILD + "decimal: point\nsoil: {surcharge: 1.500 kPa}").inputs
    assert (inputs.loads[0].force, inputs.soil.surcharge) == (1500, 1.5)


def test_errors_name_the_file_that_states_the_value(tmp_path):
    base = write(tmp_path, BEAM.replace("6,00 m", "6"), "base.yaml")
    found = problems(tmp_path, CHILD + "geometry:\n  depth: 5\n")
    assert [(problem.file, problem.line) for problem in found] == [(base, 5), (tmp_path / "project.yaml", 3)]


def test_a_blank_key_never_drops_an_inherited_value_silently(tmp_path):
    write(tmp_path, BEAM + LOADS, "base.yaml")
    assert "Write null" in only_problem(tmp_path, CHILD + "loads:\n").text()
    assert read(tmp_path, CHILD + "soil:\n").inputs.soil.weight == 19


@pytest.mark.parametrize(
    ("base", "child", "words"),
    [
        ("extends: project.yaml", CHILD, "project.yaml, base.yaml, project.yaml"),
        ("", "extends: ./project.yaml", "circle"),
        ("", "extends: basis.yaml", "Did you mean «base.yaml»"),
        ("", "extends: [base.yaml]", "one file"),
        ("format: 7", CHILD + BEAM, "format 7"),
        ("- a", CHILD, "no keys"),
    ],
)
def test_unusable_parents(tmp_path, base, child, words):
    write(tmp_path, base, "base.yaml")
    assert words in only_problem(tmp_path, child).text()


def test_overrides(tmp_path):
    overrides = {
        "geometry.depth": "0,80 m",
        "soil.weight": "20 kN/m3",
        "document.title": "Opera: n. #3, bis",
        "loads.0.active": "false",
        "loads[0].factors": "[0, 1]",
        "loads.2": "{name: c, force: 3 kN}",
        "loads.1": "null",
        "reinforcement.cover": "null",
        "joints.1": "3 m",
    }
    inputs = read(tmp_path, BEAM + "  cover: 5 cm\njoints: 2 m\n" + LOADS, overrides).inputs
    assert (inputs.geometry.depth, inputs.soil.weight, inputs.reinforcement.cover) == (0.8, 20, 0.04)
    assert (inputs.document.title, inputs.joints) == ("Opera: n. #3, bis", (2, 3))
    assert [(load.name, load.active, load.factors) for load in inputs.loads] == [
        ("a", False, (0, 1)),
        ("c", True, (1,)),
    ]


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        ("geometry.depth", "80", "no unit"),
        ("geometry.depth", "", "missing"),
        ("geometry.depth", "8\udcff", "«?» is not a unit"),
        ("geometry.dept", "80 cm", "Did you mean «depth»"),
        ("reinforcement.cover", "1 m", "outside"),
        ("loads.5", "{name: a}", "no item «5»"),
        ("loads", "[{name: a", "not closed"),
        ("format", "2", "format 2"),
    ],
)
def test_an_error_in_an_override_says_so(tmp_path, key, text, words):
    problem = only_problem(tmp_path, BEAM + LOADS, {key: text})
    assert (problem.file, problem.key) == (None, key)
    assert "--set" in problem.text()
    assert words in problem.text()
