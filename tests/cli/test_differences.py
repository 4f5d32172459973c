import pytest

from reportgen.cli.differences import print_changes
from reportgen.cli.terminal import Terminal
from reportgen.revisions.changes import compare_results
from tests.support.results_json import check, results

OLD = results(
    *(check(f"bending.S{n}", 0.5) for n in range(60)),
    check("shear.S1", 0.9, title="Taglio"),
    values={f"forces.S{n}.m": 100.0 for n in range(500)},
    inputs={"geometry": {"top_slab": "0.9 m"}},
    files={"carichi.1.csv": "aa"},
    required={"fatigue": "made"},
)
NEW = results(
    *(check(f"bending.S{n}", 0.6 + n / 100) for n in range(60)),
    check("shear.S1", 1.001, title="Taglio"),
    check("uplift", 0.4, title="Sollevamento"),
    values={f"forces.S{n}.m": 1200.5 + n for n in range(500)} | {"water.depth": (2.5, "m")},
    inputs={"geometry": {"top_slab": "0.55 m"}},
    files={"carichi.1.csv": "bb"},
    required={"fatigue": "not_made"},
    warnings=["Molle tese."],
    version="1.1",
)


@pytest.fixture
def printed(capsys):
    def lines(old=OLD, new=NEW, language="en", everything=False):
        print_changes(Terminal(language), compare_results(old, new), "A", "B", everything)
        return [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]

    return lines


def test_the_default_is_short_ordered_and_counts_what_it_leaves_out(printed):
    lines = printed()
    expected = [
        "Verdicts changed: 20; new failures: 20",
        "Taglio shear.S1 0.90 1.01 SATISFIED -> NOT SATISFIED",
        "… and 8 more",
        "fatigue Made NOT MADE",
        "Utilisations moved, with the same verdict: 41",
        "geometry.top_slab 0.9 m 0.55 m",
        "carichi.1.csv",
        "Other results moved by more than 1 %: 500",
        "uplift: Sollevamento, η = 0.40",
        "Molle tese.",
        "water.depth = 2.5 m",
        "The program's version changed from 1.0 to 1.1.",
        "Add --all to list every row.",
    ]
    assert [line for line in lines if line in expected] == expected
    assert len(lines) < 70


def test_everything_is_listed_on_request(printed):
    lines = printed(everything=True)
    assert sum("forces.S" in line for line in lines) == 500
    assert sum("bending.S" in line for line in lines) == 60
    assert not any("…" in line or "--all" in line for line in lines)


def test_italian_has_decimal_commas_in_numbers_only(printed):
    assert {"geometry.top_slab 0,9 m 0,55 m", "carichi.1.csv", "water.depth = 2,5 m"} <= set(printed(language="it"))


def test_equal_versions_take_one_line(printed):
    assert printed(new=OLD) == ["No differences between A and B."]
