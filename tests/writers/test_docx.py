import io
import re
import zipfile
from dataclasses import replace
from typing import get_args

import docx as python_docx
import pytest
from openxml_audit import OpenXmlValidator

from reportgen.document.tree import (
    TABLE_FONT_PT,
    Caption,
    Cell,
    Contents,
    Equation,
    Figure,
    Heading,
    Image,
    Math,
    Paragraph,
    ParagraphStyle,
    Reference,
    Row,
    Space,
    Table,
    Text,
)
from reportgen.writers.docx import write_docx
from tests.support.docx_text import docx_text, equations, find, paragraphs, part, tables, text_of
from tests.support.specimen import HOSTILE, LONG_TABLE_ROWS, specimen

ROW = Row((Cell((Text("x"),)),))


@pytest.fixture(scope="module")
def report():
    return write_docx(specimen())


def written(*body, **changes):
    return write_docx(replace(specimen(), cover=(), body=body, **changes))


def captioned(chapter, index):
    return Table((50,), (), (ROW,), Caption(f"t{chapter}.{index}", "Tabella", chapter, index, (Text("x"),)))


def instructions(docx, name="document"):
    return [text.strip() for text in find(part(docx, name), "//w:instrText/text()")]


def findings(docx, folder):
    path = folder / "report.docx"
    path.write_bytes(docx)
    return [str(error) for error in OpenXmlValidator().validate(path).errors]


def keeps_next(row):
    return bool(find(row, ".//w:keepNext"))


def test_the_specimen_validates(report, tmp_path):
    assert findings(report, tmp_path) == []


def test_empty_parts_validate(tmp_path):
    body = (Contents("Indice"), Paragraph(()), Space(0), Table((50,), (), ()), Table((50,), (ROW,), ()))
    docx = written(*body, issued=None, header_left=(), header_right=(), footer_left="", page_label="")
    assert findings(docx, tmp_path) == []
    assert tables(docx) == [[["x"]]]


def test_the_bytes_are_reproducible(report):
    assert write_docx(specimen()) == report
    assert {entry.date_time for entry in zipfile.ZipFile(io.BytesIO(report)).infolist()} == {(1980, 1, 1, 0, 0, 0)}


@pytest.mark.parametrize("name", ["document", "footer"])
def test_every_field_has_a_result_and_is_closed(report, name):
    marks = "".join(kind[0] for kind in find(part(report, name), "//w:fldChar/@w:fldCharType"))
    assert re.fullmatch(r"(bs(bse)*e)+", marks)


def test_every_reference_has_its_bookmark(report):
    root = part(report)
    names = find(root, "//w:bookmarkStart/@w:name")
    targets = {code.split()[1] for code in instructions(report) if code.startswith(("REF", "PAGEREF"))}
    assert len(names) == len(set(names))
    assert targets
    assert targets | set(find(root, "//w:hyperlink/@w:anchor")) <= set(names)
    assert sorted(find(root, "//w:bookmarkStart/@w:id")) == sorted(find(root, "//w:bookmarkEnd/@w:id"))


def test_a_reference_to_a_caption_covers_label_and_number_only():
    docx = written(Heading("c", 1, "1", "Uno"), captioned("1", 1), Paragraph((Reference("t1.1", "Tabella 1.1"),)))
    name = instructions(docx)[-1].split()[1]
    covered = find(
        part(docx), f"//w:bookmarkStart[@w:name='{name}']/following-sibling::w:r[following-sibling::w:bookmarkEnd]"
    )
    assert "".join(map(text_of, covered)) == "Tabella 1.1"


def test_a_reference_in_other_words_is_a_link_that_updates_leave_alone():
    docx = written(Heading("c", 1, "1", "Uno"), Paragraph((Reference("c", "sopra"),)))
    assert instructions(docx) == []
    assert [text_of(link) for link in find(part(docx), "//w:hyperlink")] == ["sopra"]


def test_captions_restart_in_each_chapter():
    chapters = (Heading("a", 1, "1", "Uno"), Heading("b", 1, "2", "Due"))
    docx = written(chapters[0], captioned("1", 1), chapters[1], captioned("2", 1), captioned("2", 2))
    assert paragraphs(docx, "TableCaption") == ["Tabella 1.1 – x", "Tabella 2.1 – x", "Tabella 2.2 – x"]
    assert instructions(docx)[::2] == [r"STYLEREF 1 \s"] * 3
    assert [code.split("ARABIC ")[1] for code in instructions(docx)[1::2]] == [r"\s 1", r"\r 1", r"\s 1"]


def test_numbers_that_word_would_not_count_are_written_out():
    docx = written(Heading("a", 1, "A", "Allegato"), captioned("A", 1), Heading("b", 1, "1", "Uno"))
    assert paragraphs(docx, "Heading1") == ["A\tAllegato", "Uno"]
    assert not any(code.startswith("STYLEREF") for code in instructions(docx))


def test_the_contents_show_the_given_pages():
    headings = (Heading("a", 1, "", "Sintesi"), Heading("b", 1, "1", "Uno"), Heading("c", 2, "1.1", "Due"))
    document = replace(specimen(), cover=(), body=(Contents("Indice", depth=1), *headings))
    lines = paragraphs(write_docx(document, {"a": 7, "b": 12, "c": 13}))
    assert lines[:4] == ["Indice", "Sintesi\t7", "1\tUno\t12", "Sintesi"]


def test_an_estimated_heading_moves_with_the_block_that_follows_it():
    body = (Contents("Indice"), Heading("a", 1, "1", "Uno"), Space(200), Heading("b", 2, "1.1", "Due"), Space(100))
    assert paragraphs(written(*body))[1:3] == ["1\tUno\t2", "1.1\tDue\t3"]


def test_built_in_styles_are_used(report):
    used = {paragraph.style.name for paragraph in python_docx.Document(io.BytesIO(report)).paragraphs}
    assert {f"Heading {level}" for level in range(1, 5)} | {"Title", "Caption", "List Bullet", "List Number"} <= used


def test_each_paragraph_style_has_its_own_word_style():
    docx = written(*(Paragraph((Text(style),), style) for style in get_args(ParagraphStyle)))
    used = set(find(part(docx), "//w:pStyle/@w:val"))
    assert len(used) == len(get_args(ParagraphStyle))
    assert used <= set(find(part(docx, "styles"), "//w:style/@w:styleId"))


@pytest.mark.parametrize(("style", "points"), TABLE_FONT_PT.items())
def test_cells_have_the_size_that_their_columns_were_measured_for(style, points):
    table = python_docx.Document(io.BytesIO(written(Table((50,), (), (ROW,), style=style)))).tables[0]
    assert table.cell(0, 0).paragraphs[0].style.font.size.pt == points
    assert table.columns[0].width.mm == pytest.approx(50, abs=0.01)


def test_each_ordered_list_starts_again(report):
    first, second, third, fourth = find(part(report), "//w:pPr[w:pStyle/@w:val='ListNumber']//w:numId/@w:val")
    assert first == second != third == fourth
    assert find(part(report, "numbering"), f"//w:num[@w:numId={third}]//w:startOverride/@w:val") == ["1"]


def test_a_long_table_repeats_its_head_and_breaks_between_inner_rows(report):
    rows = find(part(report), f"//w:tbl[count(w:tr) > {LONG_TABLE_ROWS}]/w:tr")
    assert [i for i, row in enumerate(rows) if find(row, "w:trPr/w:tblHeader")] == [0, 1]
    assert all(find(row, "w:trPr/w:cantSplit") for row in rows)
    assert find(rows[0], ".//w:gridSpan/@w:val") == ["2", "3", "2", "2"]
    assert [i for i, row in enumerate(rows) if keeps_next(row)] == [0, 1, 2, len(rows) - 2, len(rows) - 1]


@pytest.mark.parametrize(("following", "kept"), [("body", False), ("legend", True), ("failed", True)])
def test_a_short_table_stays_whole_and_with_its_comment(following, kept):
    docx = written(Table((50,), (ROW,), (ROW,) * 8), Paragraph((Text("x"),), following))
    assert [keeps_next(row) for row in find(part(docx), "//w:tr")] == [True] * 8 + [kept]


def test_tables_never_touch(report):
    assert not find(part(report), "//w:tbl[following-sibling::*[1][not(self::w:p)]]")


def test_only_the_body_has_header_and_footer(report):
    cover, body = find(part(report), "//w:sectPr")
    assert [len(find(section, "w:headerReference | w:footerReference")) for section in (cover, body)] == [0, 2]
    assert instructions(report, "footer") == ["PAGE", "NUMPAGES"]
    assert re.search(r"^Pagina 2 di \d+$", docx_text(report), re.MULTILINE)


def test_markup_in_text_stays_text(report):
    assert paragraphs(report).count(HOSTILE) == 2
    assert specimen().header_left[1] in docx_text(report)
    assert paragraphs(written(Paragraph((Text("a\x00b\x0bc\nd"),)))) == ["a b c d"]


def test_properties_language_and_alternative_text(report):
    properties = python_docx.Document(io.BytesIO(report)).core_properties
    document = specimen()
    assert (properties.title, properties.subject, properties.author) == (
        document.title,
        document.subject,
        document.author,
    )
    assert properties.created.date() == document.issued
    assert find(part(report, "styles"), "//w:rPrDefault//w:lang/@w:val") == ["it-IT"]
    assert 'Schema "statico" <A&B>' in find(part(report), "//wp:docPr/@descr")


def test_a_repeated_picture_is_stored_once():
    figure = next(block for block in specimen().body if isinstance(block, Figure) and not block.caption)
    archive = zipfile.ZipFile(io.BytesIO(written(figure, figure)))
    assert [archive.read(name) for name in archive.namelist() if "media" in name] == [figure.image.data]


@pytest.mark.parametrize(
    ("tex", "linear"),
    [
        (r"= \frac{\num{1.234,5}}{\sqrt{f_{ck}}}", "={1.234,5}/{√{f_{ck}}}"),
        (r"{\sigma'_v}^{\num{2}} < T_C^*", "σ′_{v}^{2}<T_{C}^{*}"),
        (r"\left|-a\right| \cdot \left[b\right]", "|−a|·[b]"),
    ],
)
def test_displayed_formulas_are_native_equations(tex, linear):
    assert equations(written(Equation((tex,)))) == [linear]


def test_inline_mathematics_is_text_unless_it_stacks():
    docx = written(Paragraph((Math(r"\sigma'_v = -a^2"),)), Paragraph((Math(r"\frac{a}{b}"),)))
    assert paragraphs(docx)[0] == "σ′v\u00a0=\u00a0−a2"
    assert find(part(docx), "//w:vertAlign/@w:val") == ["subscript", "superscript"]
    assert equations(docx) == ["{a}/{b}"]


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ((Paragraph((Reference("missing", "1"),)),), "not in the document"),
        ((captioned("1", 1), captioned("1", 1)), "two parts"),
        ((Table((50, 50), (), (ROW,)),), "spans 1 columns"),
        ((Figure(Image(b"GIF89a", 10, 10, "")),), "neither PNG nor JPEG"),
    ],
)
def test_an_inconsistent_tree_is_refused(body, reason):
    with pytest.raises(ValueError, match=reason):
        written(*body)
