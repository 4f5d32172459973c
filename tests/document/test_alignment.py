import random

from reportgen.document.alignment.blocks import align_blocks
from reportgen.document.alignment.sequences import Traits, align
from reportgen.document.alignment.words import pieces, words
from reportgen.document.tree import Equation, Heading, Paragraph, Text


def item(text, identity=None, kind="row"):
    return Traits(kind, identity, words(text))


def test_numbers_and_designations_are_single_words():
    found = [piece for piece in pieces("-1.234,5 kN/m², Ø26/20 (§4.1.2) il 14/03/2025: 35°.") if piece != " "]
    assert found == ["-1.234,5", "kN/m²", ",", "Ø26/20", "(", "§4.1.2", ")", "il", "14/03/2025", ":", "35°", "."]


def test_identity_comes_before_similarity():
    assert align([item("a b", "x")], [item("a b", "y"), item("c d", "x")]) == [(None, 0), (0, 1)]


def test_the_most_similar_is_chosen_and_the_unlike_are_not_paired():
    old, new = [item("a b c d"), item("e f")], [item("a b x y"), item("a b c z"), item("g h")]
    assert align(old, new) == [(None, 0), (0, 1), (1, None), (None, 2)]


def test_kinds_never_mix():
    assert align([item("a", "x", "row")], [item("a", "x", "head")]) == [(0, None), (None, 0)]


def test_a_moved_item_does_not_displace_the_others():
    old = [item(name, name) for name in "abcd"]
    assert align(old, old[1:] + old[:1]) == [(0, None), (1, 0), (2, 1), (3, 2), (None, 3)]


def test_an_insertion_in_a_long_listing_without_identities_stands_alone():
    old, new = ([item(f"a{i} b{i} {value}") for i in range(500)] for value in ("x", "y"))
    new.insert(200, item("altro"))
    assert [pair for pair in align(old, new) if None in pair] == [(None, 200)]


def test_every_item_appears_once_and_in_order():
    chance = random.Random(1)

    def sequence():
        return [item(" ".join(chance.sample("abcd", 2)), chance.choice([None, *"xyz"])) for _ in range(12)]

    for _ in range(200):
        for side in zip(*align(sequence(), sequence()), strict=True):
            assert [position for position in side if position is not None] == list(range(12))


def test_repeated_equations_stay_with_their_own_section():
    def section(name, value):
        return [Heading(name, 1, "", name), Equation((f"V = {value}",), (Text("Taglio"),)), Paragraph((Text("fine"),))]

    pairs = align_blocks(section("b", 1), section("a", 1) + section("b", 2))
    assert pairs == [(None, 0), (None, 1), (None, 2), (0, 3), (1, 4), (2, 5)]
