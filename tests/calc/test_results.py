"""Sheets, and the results that they are kept in."""

import json
from math import nan

import numpy as np
import pytest
from pytest import approx

from reportgen.calc.checks import Check, Coverage, Requirement
from reportgen.calc.clauses import Edition, ntc
from reportgen.calc.expression import Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.results import Results
from reportgen.calc.sheet import Sheet
from reportgen.text.messages import msg

CLAUSE = ntc("§4.1")
FORCE = Symbol("n", "N", "kN", 0, msg("force"))
AREA = Symbol("a", "A", "mm²", 0, msg("area"))
STRESS = Symbol("s", "s", "MPa", 1, msg("stress"))
MEAN = Formula(STRESS, FORCE / AREA, CLAUSE)
PEAK = Formula(STRESS, 1.5 * FORCE / AREA, CLAUSE)


@pytest.fixture
def results():
    return Results(Edition.NTC2018)


def test_one_element_of_a_sheet_is_kept_with_its_own_operands(results):
    sheet = Sheet(a=[0.1, 0.2, 0.4])
    sheet.give(FORCE, [[100], [800]])
    sheet.run(MEAN)
    sheet.keep(results, "x", (1, 2), per_metre=True)
    assert results.as_dict()["values"] == {"x.n": {"value": 800, "unit": "kN/m"}, "x.s": {"value": 2, "unit": "MPa"}}
    assert results.steps["x.s"].operands == {"n": 800, "a": 0.4}


def test_each_element_keeps_the_branch_that_gave_it(results):
    sheet = Sheet(n=[100, 200, 300, 400], a=0.1)
    sheet.run(MEAN, where=[True, False, False, False])
    sheet.run(PEAK, where=[False, True, False, False])
    sheet.give(STRESS, 0, where=[False, False, True, False])
    for index in range(4):
        sheet.keep(results, str(index), (index,))
    assert sheet["s"] == approx([1000, 3000, 0, nan], nan_ok=True)
    assert list(results.values) == ["0.s", "1.s", "2.s"]
    assert {key: step.formula for key, step in results.steps.items()} == {"0.s": MEAN, "1.s": PEAK}


def test_a_stated_zero_replaces_the_rule(results):
    sheet = Sheet(a=0.1)
    sheet.give_unless(0.0, FORCE, 50)
    sheet.run_unless(0.0, MEAN)
    sheet.keep(results, "x")
    assert [(value.amount, value.stated) for value in results.values.values()] == [(0, True), (0, True)]
    assert results.steps == {}


def test_nothing_is_computed_twice(results):
    with pytest.raises(ValueError, match="already on the sheet"):
        Sheet(n=1).give(FORCE, 2)
    assert results.derive("s", MEAN, n=100, a=0.1) == results["s"] == approx(1000)
    with pytest.raises(ValueError, match="computed twice"):
        results.record("s", STRESS, 1)


def test_what_does_not_exist_is_null_in_json(results):
    results.record("lost", STRESS, nan)
    results.record("zero", STRESS, np.float64(-0.0))
    results.checks += [
        Check("a", msg("Stress"), 5000, 20_000, STRESS, CLAUSE, "SLE-R"),
        Check("b", msg("Stress"), 5000, nan, STRESS, CLAUSE),
    ]
    text = json.dumps(results.as_dict(), allow_nan=False)
    data = json.loads(text)
    assert "-0.0" not in text
    assert data["values"]["lost"] == {"value": None, "unit": "MPa"}
    columns = ("demand", "capacity", "unit", "utilisation", "status", "clause", "combination")
    assert [[entry[column] for column in columns] for entry in data["checks"]] == [
        [5, 20, "MPa", 0.25, "passed", "NTC 2018 §4.1", "SLE-R"],
        [5, None, "MPa", None, "failed", "NTC 2018 §4.1", None],
    ]
    assert not results.passed


def test_only_a_required_check_that_is_not_made_is_listed_among_the_checks(results):
    results.requirements += [Requirement(coverage.value, msg("Fatigue"), CLAUSE, coverage) for coverage in Coverage]
    data = results.as_dict()
    assert [(entry["id"], entry["status"]) for entry in data["checks"]] == [("required.not_made", "not_made")]
    assert [entry["coverage"] for entry in data["required_checks"]] == list(Coverage)
