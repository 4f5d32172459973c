"""The pieces from which templates make a report."""

import math

import pytest
from markupsafe import Markup

from reportgen.calc.checks import Check
from reportgen.calc.clauses import Edition, ntc
from reportgen.calc.expression import Symbol
from reportgen.calc.formula import Formula
from reportgen.calc.results import Results
from reportgen.document.equations import worked
from reportgen.document.markdown import Held
from reportgen.document.numbering import numbered
from reportgen.document.tables import Tables
from reportgen.document.tree import Heading, ItemList, Math, Paragraph, Reference, Text
from reportgen.document.verdicts import verdict
from reportgen.text.messages import msg
from tests.support.calculator import evaluate
from tests.support.documents import text

FORCE = Symbol("f", "F", "kN", 1, msg("shear force"))
LENGTH = Symbol("l", "l", "m", 2, msg("clear span"))


def check(demand, capacity, place="S1"):
    return Check(f"shear.{place}", msg("Shear"), demand, capacity, FORCE, ntc("§4.1"), place=place)


def test_markdown_becomes_blocks():
    source = "# Titolo [#uno]\n\nUn **forte** $a_1$ e\nvale:\n\n- primo\n- secondo\n"
    assert list(Held().parts(source)) == [
        Heading("uno", 1, "", "Titolo"),
        Paragraph(
            (Text("Un "), Text("forte", bold=True), Text(" "), Math("a_1"), Text(" e"), Text(" "), Text("vale:")),
            "lead",
        ),
        ItemList(((Text("primo"),), (Text("secondo"),))),
    ]


def test_a_template_cannot_print_a_bare_number():
    held = Held()
    with pytest.raises(TypeError, match="result key"):
        list(held.parts(f"Vale {held.marker(1.5)}."))


def test_only_a_templates_own_text_is_markdown():
    held = Held()
    assert held.inlines("*a*") == (Text("*a*"),)
    assert held.inlines(Markup("*a*")) == (Text("a", italic=True),)


def test_headings_are_numbered_and_references_follow():
    headings = [Heading(name, level, "", "") for name, level in zip("abcde", (1, 2, 2, 1, 2), strict=True)]
    *numbered_headings, paragraph = numbered([*headings, Paragraph((Reference("c", ""),))])
    assert [heading.number for heading in numbered_headings] == ["1", "1.1", "1.2", "2", "2.1"]
    assert paragraph.content == (Reference("c", "1.2"),)


def test_a_reference_to_nothing_stops_the_build():
    with pytest.raises(ValueError, match="does not contain"):
        numbered([Heading("a", 1, "", ""), Paragraph((Reference("b", ""),))])


def test_a_narrow_failure_never_reads_as_one():
    band = verdict([check(50, 100), check(100.01, 100, "S2")])
    assert band.style == "failed"
    assert "NON SODDISFATTA: S2." in text([band])
    assert "η = 1,01" in text([band])


@pytest.mark.parametrize("capacity", [0, -1, math.nan, math.inf])
def test_no_capacity_is_worded_as_a_failure(capacity):
    assert "NON SODDISFATTA" in text([verdict([check(10, capacity)])])


def test_a_column_cannot_mix_units_nor_name_a_missing_value():
    results = Results(Edition.NTC2018)
    results.record("a.x", FORCE, 1)
    results.record("b.x", LENGTH, 1)
    tables, rows = Tables(results, Held()), [("A", "a"), ("B", "b")]
    with pytest.raises(ValueError, match="mixes units"):
        tables.grid("t", "T", "", rows, ["x"])
    with pytest.raises(KeyError, match=r"a\.y"):
        tables.grid("t", "T", "", rows, ["y"])


def test_a_long_substitution_is_broken_and_still_adds_up():
    step = Formula(FORCE, sum((FORCE * 1.234 for _ in range(11)), FORCE), ntc("§4.1")).step(f=1000)
    lines = worked(step, Edition.NTC2018).lines
    assert len(lines) > 3
    assert evaluate(" ".join(lines).split(" = ")[2]) == pytest.approx(step.value)


def test_a_step_without_a_result_prints_no_numbers():
    step = Formula(FORCE, FORCE / 2, ntc("§4.1")).step(f=math.nan)
    assert worked(step, Edition.NTC2018).lines == (r"F = \frac{F}{\num{2}} = \text{n.d.}",)
