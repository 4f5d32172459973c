"""Each rule of a culvert's project file objects at the line and key of the fault."""

import pytest

import reportgen
from tests.support.culverts import VARIANTS

DOWN = "member: top_slab, direction: down"
FORCES = "{section: S1, envelope: uls, n: 0 kN/m, v: 0 kN/m, m: 0 kNm/m}"


def added(load, keys="name: extra, category: permanent"):
    return f"load_cases: [{{{keys}, loads: [{{{load}}}]}}]"


# The line added to the bare culvert, the key that is blamed, and words of the objection.
ON_READING = [
    ("geometry: {top_haunch: {thickness: 50 cm, length: 1 m}}", "geometry.top_haunch.thickness", "no thicker"),
    ("geometry: {bottom_haunch: {thickness: 2 m, length: 1 m}}", "geometry.bottom_haunch.thickness", "middle"),
    ("geometry: {top_haunch: {thickness: 70 cm, length: 1.9 m}}", "geometry.top_haunch.length", "middle"),
    ("geometry: {segment_length: 21 m}", "geometry.segment_length", "longer than the whole"),
    ("geometry: {walls: -50 cm}", "geometry.walls", "0.1 m"),
    ("soil: {backfill: {saturated_unit_weight: 18 kN/m3}}", "soil.backfill.saturated_unit_weight", "Saturated"),
    ("reinforcement: {walls: {cover: 240 mm}}", "reinforcement.walls", "outside the section"),
    ("reinforcement: {walls: {inner_distance: 460 mm}}", "reinforcement.walls", "outside the section"),
    (
        "reinforcement: {walls: {cover: 200 mm, ends: [{length: 1 m, at: end, outer_second: Ø32/20}]}}",
        *("reinforcement.walls", "outside the section"),
    ),
    ("reinforcement: {top_slab: {outer_distance: 9 mm}}", "reinforcement.top_slab.outer_distance", "stick out"),
    (
        "reinforcement: {top_slab: {inner_distance: 20 mm, links: {legs: Ø12/20, spacing: 20 cm}}}",
        *("reinforcement.top_slab.inner_distance", "stick out"),
    ),
    ("reinforcement: {bottom_slab: {inner: 50Ø20}}", "reinforcement.bottom_slab", "side by side"),
    ("floor: {fill_depth: 3 m}", "floor.fill_depth", "reaches the top slab"),
    ("floor: {left_setback: 1 m, right_setback: 3 m}", "floor.left_setback", "no loaded width"),
    ("traffic: {braking_width: 21 m}", "traffic.braking_width", "one segment"),
    ("traffic: {behind: {first: 2 m, last: -1 m, count: 4}}", "traffic.behind", "negative"),
    ("referred: {fatica: Relazione}", "referred.fatica", "fatica"),
    (added(f"{DOWN}, pressure: 1 kPa", "name: water, category: permanent"), "load_cases.0.name", "taken"),
    (added(f"{DOWN}, pressure: 1 kPa", "name: uls, category: permanent"), "load_cases.0.name", "taken"),
    (added(f"{DOWN}, pressure: 1 kPa", "name: Neve.1, category: permanent"), "load_cases.0.name", "lower-case"),
    (added(f"{DOWN}, pressure: 1 kPa", "name: snow, category: variable"), "load_cases.0.psi", "three combination"),
    (added(f"{DOWN}, pressure: 1 kPa, force: 1 kN/m, at: 1 m"), "load_cases.0.loads.0", "either"),
    (added(f"{DOWN}, force: 1 kN/m"), "load_cases.0.loads.0", "either"),
    ("load_cases: [{name: extra, category: permanent, loads: []}]", "load_cases.0.loads", "no loads"),
    ("load_cases: [{name: covers, scale: 2}]", "load_cases.0.name", "needs a category"),
    ("load_cases: [{name: cover, start: 2 m, end: 2 m}]", "load_cases.0.end", "before it starts"),
    ("combinations: {uls: [{self_weigth: 1}]}", "combinations.uls.0.self_weigth", "no load case"),
    (f"design_forces: [{FORCES}, {FORCES}]", "design_forces.1", "already imposed"),
]
ON_COMPUTING = [
    ("load_cases: [{name: water, scale: 2}]", "load_cases.0.name", "has no load case"),
    ("combinations: {rare: [{cover: 1}, {fill: 1}]}", "combinations.rare.1.fill", "has no load case"),
    (added(f"{DOWN}, force: 1 kN/m, at: 4.8 m"), "load_cases.0.loads.0.at", "outside the member"),
    (added(f"{DOWN}, pressure: 1 kPa, start: -0.3 m"), "load_cases.0.loads.0.start", "outside the member"),
    (added(f"{DOWN}, pressure: 1 kPa, start: 3 m, end: 2 m"), "load_cases.0.loads.0.end", "before it starts"),
    ("site: {topography: T4, hazard: {SLV: {ag: 0.8 g}, SLC: {ag: 0.9 g}}}", "site.hazard", "reaches 1"),
]


@pytest.fixture
def project_with(tmp_path):
    def write(*lines):
        (tmp_path / "bare.yaml").write_bytes(VARIANTS["bare"].read_bytes())
        (tmp_path / "project.yaml").write_text("\n".join(["extends: bare.yaml", *lines]), encoding="utf-8")
        return tmp_path

    return write


def objections(action, argument):
    with pytest.raises(reportgen.InputError) as raised:
        action(argument)
    return raised.value.problems


def assert_located(problems, key, words):
    (problem,) = problems
    assert (problem.file.name, problem.line, problem.key) == ("project.yaml", 2, key)
    assert words in f"{problem.what} {problem.remedy}"
    assert str(problem.remedy)


@pytest.mark.parametrize(("line", "key", "words"), ON_READING)
def test_refused_on_reading(project_with, line, key, words):
    assert_located(objections(reportgen.load, project_with(line)), key, words)


@pytest.mark.parametrize(("line", "key", "words"), ON_COMPUTING)
def test_refused_on_computing(project_with, line, key, words):
    assert_located(objections(reportgen.compute, reportgen.load(project_with(line))), key, words)


def test_rules_still_run_beside_errors_in_other_sections(project_with):
    project = project_with(
        "materials: {concrete: C31/37}", "reinforcement: {walls: {cover: 240 mm}}", "floor: {fill_depth: 3 m}"
    )
    found = [(problem.line, problem.key) for problem in objections(reportgen.load, project)]
    assert found == [(2, "materials.concrete"), (3, "reinforcement.walls"), (4, "floor.fill_depth")]


def test_every_faulty_control_is_reported_in_one_run(project_with):
    project = reportgen.load(project_with("load_cases: [{name: water, scale: 2}, {name: fill, scale: 2}]"))
    assert [problem.key for problem in objections(reportgen.compute, project)] == [
        "load_cases.0.name",
        "load_cases.1.name",
    ]
