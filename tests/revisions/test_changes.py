import json
import random
import subprocess
import sys

import pytest

from reportgen.revisions.changes import compare_results, selection, wording
from reportgen.revisions.changes.records import InputChange, ValueChange
from tests.support.results_json import check, results


def ids(changes):
    return [change.id for change in changes]


def inputs_diff(old, new):
    return [(c.key, c.old, c.new) for c in compare_results(results(inputs=old), results(inputs=new)).all_inputs]


def test_the_json_form_is_pinned():
    old = results(check("a", 0.5), values={"x": 10.0, "gone": 1.0}, inputs={"h": "0.9 m"}, files={"f.csv": "aa"})
    new = results(
        check("a", 1.25),
        values={"x": 11.0},
        inputs={"h": "0.7 m", "w": "2 m"},
        files={"f.csv": "bb"},
        required={"fatigue": "not_made"},
        warnings=["Attenzione."],
        version="1.1",
    )
    side = {"capacity": 100.0, "unit": "kNm", "combination": None}
    flip = {
        "id": "a",
        "title": "Flessione",
        "old": {"status": "passed", "utilisation": 0.5, "demand": 50.0, **side},
        "new": {"status": "failed", "utilisation": 1.25, "demand": 125.0, **side},
        "change": 0.75,
    }
    nothing = {
        name: [] for name in ("checks", "required_checks", "inputs", "files", "values", "warnings", "declarations")
    }
    assert json.loads(json.dumps(compare_results(old, new).as_dict(), allow_nan=False)) == {
        "format": 1,
        "same": False,
        "threshold": 0.01,
        "verdicts": [flip],
        "coverage": [{"id": "fatigue", "title": "fatigue", "old": None, "new": {"coverage": "not_made", "note": ""}}],
        "utilisations": [flip],
        "inputs": [{"key": "h", "old": "0.9 m", "new": "0.7 m"}],
        "files": [{"name": "f.csv", "old": "aa", "new": "bb"}],
        "values": [{"key": "x", "old": 10.0, "new": 11.0, "old_unit": "kN", "unit": "kN", "relative": 0.1}],
        "added": nothing
        | {
            "required_checks": [{"id": "fatigue", "title": "fatigue", "coverage": "not_made", "note": ""}],
            "inputs": [{"key": "w", "value": "2 m"}],
            "warnings": ["Attenzione."],
        },
        "removed": nothing | {"values": [{"key": "gone", "value": 1.0, "unit": "kN"}]},
        "program": {"old": "1.0", "new": "1.1"},
    }


def test_failures_come_first_and_neither_appear_nor_vanish_unseen():
    old = results(check("cured", 1.5), check("gone", 1.2), check("slight", 0.9), check("lost", 0.1), check("still", 2))
    new = results(
        *(check("cured", 0.5), check("slight", 1.01), check("lost", None), check("still", 3)),
        *(check("new", 1.4), check("harmless", 0.2)),
    )
    changes = compare_results(old, new)
    assert ids(changes.verdicts) == ["lost", "new", "slight", "gone", "cured"]
    assert ids(changes.utilisations) == ["lost", "still", "cured", "slight"]
    assert ids(changes.added.checks) == ["new", "harmless"]


def test_a_verdict_flips_however_small_the_move():
    changes = compare_results(results(check("a", 1.0)), results(check("a", 1.000000001)), threshold=0.5)
    assert ids(changes.verdicts) == ["a"]
    assert wording.utilisation(changes.verdicts[0].new, "it") == "1,01"


def test_a_required_check_that_is_no_longer_made_is_told_once_and_first():
    old, new = results(required={"a": "not_made", "b": "made"}), results(required={"a": "referred", "b": "not_made"})
    changes = compare_results(old, new)
    assert ids(changes.coverage) == ["b", "a"]
    assert not (changes.verdicts or changes.added or changes.removed)


def test_demand_and_capacity_that_move_together_are_seen():
    changes = compare_results(results(check("a", 0.5)), results(check("a", 0.5, demand=100.0, capacity=200.0)))
    assert [change.key for change in changes.values] == ["a.demand", "a.capacity"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (results(values={"x": 1e-13}), results(values={"x": -2e-13})),
        (results(values={"x": 1234.56789012}), results(values={"x": 1234.56789013})),
        (results(values={"x": (0.9, "m")}), results(values={"x": (90, "cm")})),
        (results(values={"x": None}), results(values={"x": None})),
        (results(check("a", 1e-12), check("b", None)), results(check("b", None), check("a", 3e-12))),
        (results(check("a", 0.5)), results(check("a", 0.5 + 1e-12))),
        (results(warnings=["a", "b"]), results(warnings=["b", "a"], fingerprint="FFFFFFFFFF")),
        (results(warnings=["Si solleva di 1,71 mm."]), results(warnings=["Si solleva di 1,68 mm."])),
        (results(inputs={"a": "0.9 m", "b": 1}), results(inputs={"b": 1.0, "a": "90 cm", "c": [], "d": ""})),
    ],
)
def test_what_is_no_change_even_with_no_threshold(old, new):
    assert compare_results(old, new, threshold=0).same


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (100.0, 100.9, None),
        (100.0, 101.0, None),
        (-100.0, -102.0, (-100.0, "kN", -0.02)),
        (100.0, -100.0, (100.0, "kN", -2.0)),
        (1e-13, 5.0, (1e-13, "kN", None)),
        (5.0, None, (5.0, "kN", None)),
        ((5.0, "MN"), 5.0, (5000.0, "kN", -0.999)),
        ((5.0, "kNm/m"), 5.0, (5.0, "kNm/m", None)),
        ((5.0, "furlong"), 5.0, (5.0, "furlong", None)),
    ],
)
def test_a_value_against_the_threshold(old, new, expected):
    changes = compare_results(results(values={"x": old}), results(values={"x": new}))
    assert [(c.old, c.old_unit, c.relative) for c in changes.values] == ([expected] if expected else [])


def test_a_negligible_value_that_trebles_does_not_head_the_list():
    old, new = results(values={"a.m": 0.1, "b.m": 900.0}), results(values={"a.m": 0.3, "b.m": 1000.0})
    assert [change.key for change in compare_results(old, new).values] == ["b.m", "a.m"]


def test_shuffled_records_hide_no_change_and_make_none():
    rng = random.Random(1)
    old = [{"x": f"{n} m", "loads": [{"p": n}, {"p": -n}], "fixed": n % 2 == 0} for n in range(1, 40)]
    new = [record | {"loads": record["loads"][::-1]} for record in rng.sample(old, len(old))]
    assert inputs_diff({"nodes": old}, {"nodes": new}) == []
    new[3] = new[3] | {"x": "99 m"}
    assert [(key, after) for key, _, after in inputs_diff({"nodes": old}, {"nodes": new})] == [("nodes.3.x", "99 m")]


def test_records_match_by_their_name_before_their_likeness():
    old = [{"name": "a", "p": 1}, {"name": "b", "p": 2}, {"name": "c", "p": 3}]
    new = [{"name": "d", "p": 3}, {"name": "b", "p": 1}, {"name": "a", "p": 2}]
    assert inputs_diff({"cases": old}, {"cases": new}) == [
        ("cases[b].p", 2, 1),
        ("cases[a].p", 1, 2),
        ("cases[d]", None, new[0]),
        ("cases[c]", old[2], None),
    ]


def test_a_second_identifying_field_and_twin_records():
    old = {"signs": [{"role": "Progettista", "name": "X"}], "loads": [{"p": 1}, {"p": 1}]}
    new = {"signs": [{"role": "Progettista", "name": "Y"}], "loads": [{"p": 1}]}
    assert inputs_diff(old, new) == [("signs[Y].name", "X", "Y"), ("loads.1", {"p": 1}, None)]


def test_the_order_of_plain_values_counts_and_a_switch_turned_off_is_no_absence():
    assert inputs_diff({"psi": [0.7, 0.5], "on": True}, {"psi": [0.5, 0.7], "on": False, "n": 0}) == [
        ("psi", [0.7, 0.5], [0.5, 0.7]),
        ("on", True, False),
        ("n", None, 0),
    ]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("0.9 m", "0,9 m"),
        ("36000 kN/m³", "36.000 kN/m³"),
        ("1e-05 1/°C", "0,00001 1/°C"),
        ("32.5 °", "32,5°"),
        ([0.75, 0.0], "0,75; 0"),
        ({"legs": "Ø16/20", "at": {"x": "0.5 m", "on": True}}, "legs: Ø16/20; at: (x: 0,5 m; on: sì)"),
        ("2026-01-15", "15/01/2026"),
        *((text, text) for text in ("§4.1.2.3", "rev.1.5.csv", "1.5", "01", "2.1 Premessa")),
        (1234, "1234"),
    ],
)
def test_only_numbers_take_the_decimal_comma(value, text):
    assert wording.input_text(value, "it") == text


def test_long_texts_are_cut_to_where_they_differ():
    start = "parola " * 50
    old, new = wording.input_pair(InputChange("k", ("k",), f"{start}tre conci", f"{start}due conci"), "it", 36)
    assert (old, new) == ("…parola parola tre conci", "…parola parola due conci")


def test_two_values_that_differ_never_print_alike_nor_a_failure_as_one():
    assert wording.value_pair(ValueChange("x", 0.101, 0.104, "m", "m", 0.03), "it", 1) == ("0,101", "0,104")
    assert wording.value_pair(ValueChange("a.utilisation", 0.9, 1.002, "-", "-", 0.1), "it", 2) == ("0,90", "1,01")


def test_one_sort_and_mirror_twins_leave_room_for_the_rest():
    after = {"b1": 0.9, "b1_twin": 0.9, "b2": 0.8, "b3": 0.7, "s1": 0.3}
    old, new = (
        results(*(check(id, ratio if moved else 0.1, title=id[0]) for id, ratio in after.items()))
        for moved in (False, True)
    )
    assert ids(selection.telling_checks(compare_results(old, new).utilisations, 3)) == ["b1", "b2", "s1"]


def test_comparing_imports_nothing_heavy():
    script = "import sys, reportgen.cli.differences; print({'numpy', 'pydantic', 'jinja2'} & sys.modules.keys())"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"
