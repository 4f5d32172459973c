from math import inf, nan

import numpy as np
import pytest

from reportgen.calc.checks import UTILISATION, Check, Status, governing, governing_by_title, worst_index
from reportgen.calc.clauses import Edition, circolare, ntc, source
from reportgen.text.messages import msg
from reportgen.text.numbers import format_utilisation


def check(demand, capacity, title="Shear"):
    return Check(f"{demand}/{capacity}", msg(title), demand, capacity, UTILISATION, ntc("§4.1"))


@pytest.mark.parametrize(
    ("demand", "capacity"), [(10, 0), (10, -5), (10, nan), (10, inf), (0, 0), (0, -0.0), (0, -5), (nan, 5), (inf, inf)]
)
def test_no_capacity_is_never_a_pass(demand, capacity):
    assert (check(demand, capacity).status, check(demand, capacity).utilisation) == (Status.FAILED, None)


def test_with_no_capacity_the_greatest_demand_governs():
    assert governing([check(900, 1), check(24, 0), check(66, 0), check(nan, 0)]).demand == 66


def test_a_signed_demand_is_refused():
    with pytest.raises(ValueError, match="signed demand"):
        check(-10, 5)


@pytest.mark.parametrize(("demand", "capacity"), [(0, 5), (5, 5), (0.1 + 0.2, 0.3)])
def test_a_demand_up_to_the_capacity_passes(demand, capacity):
    assert check(demand, capacity).status is Status.PASSED


@pytest.mark.parametrize("excess", [1e-10, 1e-6, 0.004])
def test_the_least_excess_fails_and_shows(excess):
    failing = check(100 * (1 + excess), 100)
    assert (failing.status, format_utilisation(failing.utilisation)) == (Status.FAILED, "1,01")


@pytest.mark.parametrize(
    ("severities", "index"),
    [
        ([0.5, 0.9, 0.9 + 1e-10], (1,)),
        ([1.0, 1 + 1e-10], (1,)),
        ([3, inf, 2], (1,)),
        ([-inf, 0], (1,)),
        ([[0.1, 0.2], [0.7, 0.3]], (1, 0)),
    ],
)
def test_the_worst_is_the_first_of_equals_but_never_a_pass_beside_a_failure(severities, index):
    assert worst_index(np.array(severities)) == index


def test_a_check_with_no_capacity_governs_its_sort():
    checks = [check(1, 2), check(9, 3, "Bending"), check(1, nan), check(1, 3, "Bending")]
    assert governing(checks) is checks[2]
    assert governing_by_title(checks) == [checks[2], checks[1]]


def test_a_clause_is_never_cited_under_an_edition_that_lacks_it():
    joint = circolare("§C4.1") + source("EN 1992-1-1")
    assert joint.text(Edition.NTC2018) == "Circolare 7/2019 §C4.1; EN 1992-1-1"
    assert source("Rankine").text(Edition.NTC2008) == "Rankine"
    with pytest.raises(KeyError):
        joint.text(Edition.NTC2008)
