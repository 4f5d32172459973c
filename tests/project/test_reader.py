import json
import random
from collections.abc import Mapping
from typing import Annotated, Literal

import pytest
from PIL import Image
from pydantic import AliasChoices, Field

from reportgen.calc.clauses import Edition
from reportgen.project.errors import InputError, RejectedInput
from reportgen.project.fields import Length
from reportgen.project.model import Model, Objection, ProjectFile, default, rule
from reportgen.project.reader import read_project
from reportgen.text.messages import msg
from tests.support.toy_kind import BEAM, KINDS, Beam, Pad, Pile, Position, only_problem, problems, read, write


def places(found):
    return [(problem.line, problem.key) for problem in found]


def test_values_arrive_in_internal_units_with_their_defaults(tmp_path):
    write(tmp_path, BEAM.replace("beam", "Beam") + "province: NO\ndocument: {revision: 01, project: Lotto 1}\n")
    project = read_project(tmp_path, KINDS)
    inputs = project.inputs
    assert (project.path, project.folder) == (tmp_path / "project.yaml", tmp_path)
    assert (inputs.kind, inputs.code) == ("beam", Edition.NTC2018)
    assert (inputs.geometry.depth, inputs.reinforcement.cover, inputs.soil.weight) == (0.5, 0.04, 19)
    assert (inputs.province, inputs.document.revision, inputs.document.project) == ("NO", "01", ("Lotto 1",))
    assert inputs.document.title == "Relazione di calcolo"


def test_only_the_kind_in_use_is_loaded(tmp_path):
    class Lazy(Mapping):
        def __iter__(self):
            return iter(("bridge", "beam"))

        def __len__(self):
            return 2

        def __getitem__(self, name):
            assert name == "beam"
            return Beam

    assert isinstance(read_project(write(tmp_path, BEAM), Lazy()).inputs, Beam)


def test_every_error_comes_in_one_run_in_the_order_of_the_file(tmp_path):
    text = """\
kind: beam
concrete: C32/4
geometry:
  span: 6 m
  depth: 50 cm
  colour: red
reinforcement:
  bottom: 5Ø20
  cover: 30 cm
soil:
  weight: 19 kN
  surcharge: -5 kPa
loads:
  - name: a
document:
  logo: logo.png
concrete: C25/30
"""
    found = problems(tmp_path, text)
    assert places(found) == [
        (2, "concrete"),
        (6, "geometry.colour"),
        (9, "reinforcement.cover"),
        (11, "soil.weight"),
        (12, "soil.surcharge"),
        (14, "loads.0.force"),
        (16, "document.logo"),
        (17, "concrete"),
    ]
    assert {problem.file for problem in found} == {tmp_path / "project.yaml"}
    assert found[1].text("it").startswith(f"{found[1].file}:6: geometry.colour: Chiave sconosciuta.")


def test_an_unknown_key_hides_no_validator_of_its_section(tmp_path):
    text = BEAM.replace("50 cm", "7 m\n  colour: red")
    assert places(problems(tmp_path, text)) == [(6, "geometry.depth"), (7, "geometry.colour")]


def test_a_misspelt_key_is_one_error(tmp_path):
    problem = only_problem(tmp_path, BEAM.replace("depth", "dept"))
    assert (problem.line, problem.key) == (6, "geometry.dept")
    assert "Did you mean «depth»?" in problem.text()


def test_a_missing_key_is_located_at_its_parent(tmp_path):
    problem = only_problem(tmp_path, BEAM.replace("  depth: 50 cm\n", ""))
    assert (problem.line, problem.key) == (4, "geometry.depth")
    assert "Altezza della sezione" in problem.text("it")


def test_a_rule_waits_for_its_sections(tmp_path):
    assert only_problem(tmp_path, BEAM.replace("6,00 m", "6") + "  cover: 1 m\n").key == "geometry.span"


def test_a_rule_that_needs_more_than_it_names_is_skipped_but_its_bugs_are_not(tmp_path):
    class Careless(Beam):
        @rule("geometry")
        def _reaches_further(self):
            yield from self.soil.misspelt

    with pytest.raises(InputError):
        read_project(write(tmp_path, BEAM + "soil: 3\n"), {"beam": Careless})
    with pytest.raises(AttributeError):
        read_project(write(tmp_path, BEAM), {"beam": Careless})


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        (BEAM.replace("beam", "bem"), "kind", "Did you mean «beam»"),
        (BEAM.replace("kind: beam\n", ""), "kind", "Use one of: beam"),
        (BEAM.replace("format: 1", "format: 2") + "novelty: 1\n", "format", "format 2"),
        (BEAM.replace("2018", "2008"), "code", "cannot be checked to NTC2008"),
        (BEAM + "decimal: dot\n", "decimal", "point, comma"),
        (BEAM + "soil: 3\n", "soil", "section"),
        (BEAM + "loads: many\n", "loads", "CSV or XLSX"),
        (BEAM + "joints: []\n", "joints", "at least 1"),
        (BEAM + "joints: [3]\n", "joints.0", "no unit"),
        (BEAM + "joints:\n-\n", "joints.0", "missing"),
        (BEAM + "limits: {frequnt: 1 cm}\n", "limits.frequnt", "Did you mean «frequent»"),
        (BEAM + "limits: {rare: 1 cm, Rare: 2 cm}\n", "limits.Rare", "already given"),
        (BEAM + "footing: pad\n", "footing", "section"),
        (BEAM + "footing: {side: 1 m}\n", "footing.type", "pad, pile"),
        (BEAM + "footing: {type: pil, diameter: 1 m}\n", "footing.type", "Did you mean «pile»"),
        (BEAM + "footing: {type: Pile, diameter: 1}\n", "footing.diameter", "no unit"),
        (BEAM.replace("50 cm", "50 cm\n  buckling_length: atuo"), "geometry.buckling_length", "Or write: auto"),
    ],
)
def test_single_faults(tmp_path, text, key, words):
    problem = only_problem(tmp_path, text)
    assert problem.key == key
    assert words in problem.text()


class Mixed(ProjectFile):
    class Inner(Model):
        period: Annotated[Length, Field(validation_alias=AliasChoices("period", "period*"))] = default("1 m", "")

    place: Length | Position = default("1 m", "")
    footing: Pad | Pile | None = default(None, "")
    lanes: Literal[1, 2] = default(1, "")
    plain: Annotated[int, Field(le=3)] = default(1, "")
    pair: tuple[Length, Length] = default(("1 m", "2 m"), "")
    inner: Inner = default({}, "")


def test_pydantics_own_types_are_read(tmp_path):
    text = "kind: mixed\nplace: {x: 2 m}\nlanes: 2\nplain: 3\ninner: {period*: 3 m}\nfooting: {type: PAD, side: 1 m}"
    inputs = read_project(write(tmp_path, text), {"mixed": Mixed}).inputs
    assert (inputs.place.x, inputs.lanes, inputs.plain, inputs.inner.period, inputs.footing.side) == (2, 2, 3, 3, 1)


@pytest.mark.parametrize(
    ("line", "key", "words"),
    [
        ("place: 3", "place", "no unit"),
        ("place: {x: 3}", "place.x", "no unit"),
        ("footing: {type: pile, diameter: 3}", "footing.diameter", "no unit"),
        ("lanes: 3", "lanes", "Valid names: 1, 2"),
        ("plain: 4", "plain", "at most 3"),
        ("plain: x", "plain", "whole number"),
        ("pair: [1 m, 2 m, 3 m]", "pair", "at most 2"),
        ("inner: {period: 1 m, period*: 1 m}", "inner.period*", "already given"),
    ],
)
def test_pydantics_own_errors_are_reworded(tmp_path, line, key, words):
    with pytest.raises(InputError, match=words) as caught:
        read_project(write(tmp_path, f"kind: mixed\n{line}"), {"mixed": Mixed})
    assert places(caught.value.problems) == [(2, key)]


def test_a_folder_with_no_project(tmp_path):
    with pytest.raises(InputError, match="no project here"):
        read_project(tmp_path, KINDS)


def test_a_late_objection_is_located(tmp_path):
    project = read(tmp_path)
    stated, defaulted = (Objection(("reinforcement", key), msg("A."), msg("B.")) for key in ("bottom", "cover"))
    objections = RejectedInput([stated, defaulted]).objections
    assert places(map(project.problem, objections)) == [(8, "reinforcement.bottom"), (7, "reinforcement.cover")]
    assert RejectedInput(stated).objections == (stated,)


def test_resolved_inputs_are_canonical_and_read_again(tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "logo.jpg")
    text = BEAM + (
        "decimal: comma\ndocument: {logo: logo.jpg, date: 30/11/2023, revision: 01, phase: 'null'}\n"
        "loads: [{name: NO, force: 1.500 N, factors: 0 | 1.125}]\nfooting: {type: pad, side: 90 cm}\n"
    )
    project = read(tmp_path, text)
    resolved = project.resolved()
    assert (resolved["footing"]["side"], resolved["loads"][0]["force"]) == ("0.9 m", "1.5 kN")
    assert (resolved["document"]["logo"], resolved["reinforcement"]["cover"]) == ("logo.jpg", "0.04 m")
    again = read(tmp_path, json.dumps(resolved, separators=(",", ":")))
    assert again.resolved() == resolved
    assert again.inputs == project.inputs.model_copy(update={"decimal": "point"})


def test_projects_in_different_units_are_equal(tmp_path):
    generator = random.Random(2)
    for _ in range(20):
        span, depth = generator.randint(2000, 9999), generator.randint(100, 1999)
        in_mm = read(tmp_path, BEAM.replace("6,00 m", f"{span} mm").replace("50 cm", f"{depth} mm"))
        mixed = read(tmp_path, BEAM.replace("6,00 m", f"{span / 1000} m").replace("50 cm", f"{depth / 10} cm"))
        assert (mixed.inputs, mixed.resolved()) == (in_mm.inputs, in_mm.resolved())


@pytest.mark.parametrize(("name", "kept"), [("a.gif", 1), ("a.png", 0.5), ("a.jpg", 0.9), ("a.png", 0)])
def test_an_image_must_be_a_whole_png_or_jpeg(tmp_path, monkeypatch, name, kept):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after a PDF has been written
    Image.frombytes("L", (64, 64), random.Random(1).randbytes(64 * 64)).save(tmp_path / name)
    data = (tmp_path / name).read_bytes()
    write(tmp_path, data[: int(len(data) * kept)], name)
    problem = only_problem(tmp_path, BEAM + f"document:\n  images:\n  - file: {name}\n")
    assert (problem.line, problem.key) == (11, "document.images.0.file")
    assert "not a readable PNG, JPEG or SVG" in problem.text()


def test_damaged_files_never_raise_anything_but_input_errors(tmp_path):
    generator = random.Random(7)
    whole = BEAM + "loads:\n- {name: a, force: 2 kN, factors: [0, 1]}\nfooting:\n  type: pad\n  side: 1 m\n"
    refused = 0
    for _ in range(300):
        text = list(whole)
        for _ in range(generator.randint(1, 4)):
            text[generator.randrange(len(text))] = generator.choice([*":-,[]{}\"'&*!|>%#?\t\n 0~", "", "<<: "])
        try:
            read(tmp_path, "".join(text))
        except InputError as error:
            refused += 1
            assert all(problem.file and problem.line and problem.text("it") for problem in error.problems)
    assert refused > 200
