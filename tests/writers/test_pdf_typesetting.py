"""The geometry of formulas and tables."""

import pytest

from reportgen.document.tree import CELL_PADDING_MM, Cell, Row, Table, Text
from reportgen.writers.pdf import fonts
from reportgen.writers.pdf.cells import typeset_cell
from reportgen.writers.pdf.drawing import POINTS_PER_MM, Fill, Run, lettering
from reportgen.writers.pdf.formulas import formula_lines
from reportgen.writers.pdf.tables import typeset_table

SIZE = 10.0


def formula(tex):
    (line,) = formula_lines(tex, SIZE, 1000.0)
    return line


def marks(drawing, kind):
    return [(x, y, mark) for x, y, mark in drawing.marks if isinstance(mark, kind)]


def texts(drawing):
    return [run.text for _, _, run in marks(drawing, Run)]


def ink(drawing, text):
    """Left, bottom, right and top of the only run with this text."""
    ((x, y, run),) = (placed for placed in marks(drawing, Run) if placed[2].text == text)
    extent = lettering(text, run.face, run.size)
    return x, y - extent.depth * run.stretch, x + extent.width, y + extent.height * run.stretch


def test_variables_are_italic_and_the_rest_is_upright():
    drawing = formula(r"V_{Rd} = \mathrm{min}\left(\num{1.234,5};\, k\right)\,\text{kN}")
    assert texts(drawing) == ["V", "Rd", "=", "min", "(", "1.234,5", ";", "k", ")", "kN"]
    assert [run.text for _, _, run in marks(drawing, Run) if run.face == fonts.ITALIC] == ["V", "k"]


def test_a_fraction_bar_is_level_with_the_minus_and_clear_of_both_terms():
    drawing = formula(r"-\frac{g}{\num{200}}")
    ((_, y, bar),) = marks(drawing, Fill)
    _, minus_bottom, _, minus_top = ink(drawing, "−")
    assert y + bar.height / 2 == pytest.approx((minus_bottom + minus_top) / 2)
    assert ink(drawing, "200")[3] < y < y + bar.height < ink(drawing, "g")[1]


@pytest.mark.parametrize("brackets", ["()", "[]"])
def test_brackets_grow_with_their_content(brackets):
    opening, closing = brackets
    heights = []
    for content in ("a", r"\frac{a}{b}", r"\frac{\frac{a}{b}}{\sqrt{\frac{c}{d}}}"):
        _, bottom, _, top = ink(formula(rf"\left{opening}{content}\right{closing}"), closing)
        assert top - bottom >= 0.9 * (formula(content).height + formula(content).depth)
        heights.append(top - bottom)
    assert heights[0] < heights[1] < heights[2]


@pytest.mark.parametrize("radicand", ["x", r"\frac{x}{y}", r"\frac{\frac{x}{y}}{z}"])
def test_a_radical_meets_its_bar_which_covers_the_radicand(radicand):
    drawing = formula(rf"\sqrt{{{radicand}}}")
    x, y, bar = marks(drawing, Fill)[0]
    _, bottom, _, top = ink(drawing, "√")
    left, _, right, letter_top = ink(drawing, "x")
    assert top == pytest.approx(y + bar.height)
    assert bottom <= -formula(radicand).depth + 1e-9
    assert x < left < right < x + bar.width
    assert letter_top < y


def test_scripts_on_one_letter_do_not_touch():
    drawing = formula("f_{k}^{p}")
    assert ink(drawing, "k")[3] < ink(drawing, "p")[1]


def test_a_sign_sits_closer_than_a_subtraction():
    def gap(drawing):
        return ink(drawing, "2")[0] - ink(drawing, "−")[2]

    assert gap(formula("a = -2")) == pytest.approx(0)
    assert gap(formula("a - 2")) > 1


def test_a_long_formula_breaks_before_its_loosest_operators():
    tex = " + ".join([r"\num{12,5} \cdot \left(a - b\right)"] * 12)
    lines = formula_lines(tex, SIZE, 200.0, indent=20.0)
    assert len(lines) > 1
    assert all(line.width <= 200 for line in lines)
    assert {texts(line)[0] for line in lines[1:]} == {"+"}
    assert [text for line in lines for text in texts(line)] == texts(formula(tex))


def test_columns_have_the_given_widths():
    table = Table((30, 12.5, 40), (), (Row((Cell(()), Cell(()), Cell(())), min_height_mm=20),))
    (row,) = typeset_table(table).slices
    dividers = [x + fill.width / 2 for x, _, fill in marks(row, Fill) if fill.height > fill.width]
    assert [x / POINTS_PER_MM for x in dividers] == pytest.approx([0, 30, 42.5, 82.5])
    assert row.height / POINTS_PER_MM == pytest.approx(20)


def test_cells_are_aligned_within_their_padding():
    left, centre, right = (
        ink(typeset_cell(Cell((Text("12,5"),), align), 60.0, SIZE, False), "12,5")
        for align in ("left", "center", "right")
    )
    assert left[0] == pytest.approx(CELL_PADDING_MM * POINTS_PER_MM)
    assert centre[0] == pytest.approx(60 - centre[2])
    assert right[2] == pytest.approx(60 - CELL_PADDING_MM * POINTS_PER_MM)


@pytest.mark.parametrize(
    "text", ["Angolo di resistenza al taglio", "nome_di_un_file_lunghissimo.yaml", "−12.345.678,9"]
)
def test_text_never_leaves_its_cell(text):
    drawing = typeset_cell(Cell((Text(text),), "right"), 30.0, SIZE, False)
    assert "".join(texts(drawing)) == text.replace(" ", "")
    assert all(0 < x < x + lettering(run.text, run.face, run.size).width < 30 for x, _, run in marks(drawing, Run))


def test_a_number_is_never_cut():
    assert texts(typeset_cell(Cell((Text("−12.345.678,9"),)), 20.0, SIZE, False)) == ["−12.345.678,9"]


def test_a_page_does_not_break_after_a_subheading():
    rows = [Row((Cell((Text(str(index)),)), Cell(()))) for index in range(30)]
    rows[10] = Row((Cell((Text("Piedritti"),), span=2),))
    slices = [texts(part) for part in typeset_table(Table((30, 30), (), tuple(rows))).slices]
    assert ["Piedritti", "11"] in slices
