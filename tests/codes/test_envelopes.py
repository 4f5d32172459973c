"""The envelope engine and the code's combinations, against every outcome written out."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from reportgen.codes import combinations as code
from reportgen.codes.envelopes import (
    NOTHING,
    Case,
    Envelopes,
    Scaled,
    Sum,
    all_of,
    extremes,
    factored,
    one_of,
    optional,
)

NAMES = list("abcde")


def outcomes(action):
    """Every combination that the tree allows, each a row of factors on the cases."""
    if isinstance(action, Case):
        return np.eye(len(NAMES))[[NAMES.index(action.name)]]
    if isinstance(action, Scaled):
        return action.factor * outcomes(action.action)
    if isinstance(action, Sum):
        return np.array([sum(rows, np.zeros(len(NAMES))) for rows in product(*map(outcomes, action.parts))])
    return np.unique(np.concatenate([outcomes(option) for option in action.options]), axis=0)


def random_tree(rng):
    """Later branches reuse earlier ones, also with the opposite sign."""
    pool = [*map(Case, NAMES), NOTHING]
    for _ in range(9):
        first, second = (pool[index] for index in rng.integers(len(pool) // 3, len(pool), 2))
        factors = rng.choice([0, 1, 1.35, -1, -0.6], 2, replace=False)
        branches = [all_of([first, second]), one_of([first, second]), factored(first, *factors), optional(first)]
        pool.append(branches[rng.integers(4)])
    return all_of([pool[-1], Scaled(pool[-2], -0.5), one_of(pool[:5])])


@pytest.mark.parametrize("seed", range(25))
def test_the_search_finds_the_worst_outcome_with_its_concurrent_values(seed):
    rng = np.random.default_rng(seed)
    tree, effects, targets = random_tree(rng), rng.normal(size=(5, 4, 3)), rng.normal(size=(6, 4, 3))
    rows = outcomes(tree)
    combined = np.einsum("oc,cpk->opk", rows, effects)
    best = np.einsum("opk,tpk->otp", combined, targets).argmax(axis=0)
    search = Envelopes(NAMES, effects, targets)
    assert search.worst(tree) == approx(combined[best, np.arange(4)])
    factors = search.factors(tree, 2, 3)
    assert [factors.get(name, 0) for name in NAMES] == approx(rows[best[2, 3]])


def test_rounding_noise_does_not_choose_the_concurrent_values():
    effects = np.array([[[1.0, 5.0]], [[1.0 + 1e-12, -5.0]], [[1e-13, 9.0]]])
    tree = all_of([one_of([Case("a"), Case("b")]), optional(Case("c"))])
    assert Envelopes(NAMES[:3], effects, np.array([[[1.0, 0.0]]])).worst(tree).tolist() == [[[1, 5]]]


def test_a_choice_among_nothing_is_nothing():
    assert np.ravel(extremes(NAMES, np.ones((5, 1)), one_of([]))).tolist() == [0, 0]


@pytest.mark.parametrize(
    ("combination", "leading", "accompanying"),
    [
        (code.fundamental, [1.35, 1.5, 1.5], [1.35 * 0.75, 1.5 * 0.6, 1.5 * 0.7]),
        (code.rare, [1, 1, 1], [0.75, 0.6, 0.7]),
        (code.frequent, [0.75, 0.6, 0.5], [0, 0.5, 0.3]),
        (code.quasi_permanent, [0, 0.5, 0.3], [0, 0.5, 0.3]),
    ],
)
def test_each_variable_action_leads_in_turn_and_is_dropped_where_it_helps(combination, leading, accompanying):
    categories = code.TANDEM, code.TEMPERATURE, code.other_variable(code.Psi(0.7, 0.5, 0.3))
    tree = combination([code.Variable.of(Case(name), kind) for name, kind in zip("abc", categories, strict=True)])
    rows = [
        np.where(np.arange(3) == leader, leading, accompanying) * present
        for leader in range(3)
        for present in product((0, 1), repeat=3)
    ]
    effects = np.random.default_rng(0).normal(size=(3, 200))
    greatest, least = extremes(NAMES[:3], effects, tree)
    assert (greatest, least) == (approx((rows @ effects).max(axis=0)), approx((rows @ effects).min(axis=0)))
