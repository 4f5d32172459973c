"""What the engineer can write."""

import io
from dataclasses import replace

import pytest
from openpyxl import Workbook
from openxml_audit import OpenXmlValidator
from PIL import Image as Bitmap

from reportgen.document import wording
from reportgen.document.pictures import load_picture
from reportgen.document.tree import Equation, Figure, Math, Paragraph, Reference, Table, Text
from reportgen.writers.docx import write_docx
from reportgen.writers.pdf import write_pdf
from tests.support import culverts, documents, own_content
from tests.support.docx_text import docx_text
from tests.support.own_content import SVG
from tests.support.pdf import pdf_text, require_pango

LETTERED = SVG.format('<text x="10" y="60" font-size="40" font-family="{}">Ø26 più</text>')
ENTRY = {"after": "reliability", "file": "a.md"}
EVERYTHING = """\
Uno <b>due</b> & tre, [quattro](https://example.invalid/cinque "sei"), <https://example.invalid/sette>, [otto][n].

1. nove
   - dieci
     1. undici

   dodici
2. `tredici {{ a | b }}`

> quattordici

    quindici

***

7. sedici
8. ![diciassette](a.svg)

Tabella: diciotto

$$ x = \\frac{a}{b} $$

| diciannove $x_1$ |
|---|

[n]: venti
[1]: ventuno
"""


def chapter(folder, markdown, **files):
    files = {name.replace("_", "."): content for name, content in files.items()}
    document = own_content.report(folder, ENTRY, files={"a.md": f"# Mio [#mio]\n{markdown}", **files})
    return document, documents.section(document, "mio")[1:]


def test_multiplication_signs_are_not_emphasis(tmp_path):
    products = "1,35*20*0,5 = q*l**2/8 + (a+b)*(c+d)*-2 + b**2"
    _, (paragraph,) = chapter(tmp_path, f"{products}, l'*opera* e **tutta**.")
    assert "".join(run.text for run in paragraph.content) == f"{products}, l'opera e tutta."


def test_nothing_is_dropped_from_either_format(tmp_path):
    document, blocks = chapter(tmp_path, EVERYTHING, a_svg=LETTERED.format("serif"))
    assert Equation((r"x = \frac{a}{b}",)) in blocks
    words = "due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici"
    expected = [*words.split(), "diciassette", "diciotto", "diciannove", "venti", "ventuno", "<b>", "{{ a | b }}", "8."]
    alone = replace(document, body=documents.section(document, "mio"))
    (tmp_path / "a.docx").write_bytes(docx := write_docx(alone))
    assert OpenXmlValidator().validate(tmp_path / "a.docx").errors == []
    require_pango()
    for printed in (docx_text(docx), pdf_text(write_pdf(alone).data)):
        assert [word for word in expected if word not in " ".join(printed.split())] == []


def test_live_values_are_those_of_the_results_wherever_they_stand(tmp_path):
    results = culverts.computed()
    check, k0 = culverts.check(results, "bending.uls.S11"), wording.number(results.values["earth.k0"])
    demand, capacity = map(wording.number, wording.demand_and_capacity(check))
    document, (heading, paragraph, _) = chapter(
        tmp_path,
        "## Con {{ earth.k0 }}, dal capitolo [](#summary)\n"
        "{{ earth.k0 | symbol }}{{geometry.top_slab}}$x = 0,5 {{ geometry.top_slab }}$\n\n"
        "Tabella: Con {{ earth.k0 }} [#t]\n| a | b | c | d |\n|-|-|-|-|\n"
        "| {{ bending.uls.S11.demand | number }} | {{ bending.uls.S11.capacity }} "
        "| {{ bending.uls.S11.utilisation }} | {{ bending.uls.S11.outcome }} |",
    )
    assert (heading.id, heading.text) == ("con-dal-capitolo", f"Con {k0}, dal capitolo 1")
    slab = results.values["geometry.top_slab"]
    assert paragraph.content == (
        Math(results.values["earth.k0"].symbol.sign),
        Text(wording.with_unit(slab)),
        Math(rf"x = \num{{0,5}} \num{{{wording.number(slab)}}}\,\text{{{slab.unit}}}"),
    )
    ratio = wording.utilisation(check).text
    assert documents.table(document, "t") == [[demand, f"{capacity}\u00a0kNm/m", ratio, "SODDISFATTA"]]


def test_a_failed_check_is_quoted_as_failed(tmp_path):
    failed = culverts.computed("under_reinforced").failed[0]
    entry = {"start": "general", "text": f"{{{{ {failed.id}.outcome }}}}"}
    document = own_content.report(tmp_path, entry, base="under_reinforced")
    assert documents.section(document, "general")[1].content == (Text("NON SODDISFATTA", bold=True, tone="failed"),)


@pytest.mark.parametrize("text", ["Un $ solo", "5 $ e 6 $", "5$ e 6$", "da $5 a $6", "{% if x %} {# c #}"])
def test_prices_and_other_signs_stay_text(tmp_path, text):
    assert chapter(tmp_path, text)[1] == (Paragraph((Text(text),)),)


def test_pictures_and_tables_are_numbered_and_can_be_referred_to(tmp_path):
    _, (paragraph, figure, bare, first, second) = chapter(
        tmp_path,
        "[](#p)[](#tab.dati)[](#u)[](#geometry)[](#tab.governing)[qui](#mio)\n\n"
        "![Pianta](a.svg) [#p] [width=8,5 cm]\n![](a.svg)\n\n![Dati](a.csv)\n\n| a |\n|-|\n| 1 |\nTabella: Sotto [#u]",
        a_svg=LETTERED.format("serif"),
        a_csv="Titolo\nNome;Quota\na*b*c;-3,5",
    )
    texts = ["Figura 8.1", "Tabella 8.1", "Tabella 8.2", "2.1.1", "Tabella 1.1", "qui"]
    assert [inline.text for inline in paragraph.content if isinstance(inline, Reference)] == texts
    assert (type(figure), figure.image.width_mm) == (Figure, pytest.approx(85))
    assert (bare.caption, bare.image.width_mm) == (None, pytest.approx(170))
    assert documents.text([first]) == "Dati\nTitolo\nNome\nQuota\na*b*c\n-3,5"
    assert [cell.align for cell in first.body[0].cells] == ["left", "right"]
    assert isinstance(second, Table) and len(second.body) == 1


def test_a_workbooks_numbers_keep_their_format_and_get_a_decimal_comma(tmp_path):
    book, saved = Workbook(), io.BytesIO()
    book.active.append(["altro"])
    sheet = book.create_sheet("Prove")
    sheet.append(list("abcdef"))
    sheet.append([2024, 0.1 + 0.2, 12345.678, -1234.5, 0.125, 1e-8])
    for cell, number_format in zip(sheet[2][2:], ["#,##0.0", "0.00", "0.0%", "0.00E+00"], strict=True):
        cell.number_format = number_format
    book.save(saved)
    document, _ = chapter(tmp_path, "![Prove](a.xlsx#Prove)", a_xlsx=saved.getvalue())
    assert documents.table(document, "tab.prove") == [["2024", "0,3", "12.345,7", "−1234,50", "12,5 %", "1e−08"]]


@pytest.mark.parametrize("font", ["ISOCPEUR", "Arial, sans-serif", "monospace"])
def test_a_drawings_text_is_drawn_whatever_its_font_and_always_alike(tmp_path, font):
    (path := tmp_path / "a.svg").write_text(LETTERED.format(font), encoding="utf-8")
    image = load_picture(path, 100, 100, "")
    assert Bitmap.open(io.BytesIO(image.data)).convert("L").getextrema() == (0, 255)
    assert image == load_picture(path, 100, 100, "")


def test_every_fault_of_a_text_is_located_in_one_run(tmp_path):
    faults = {
        "{{ earht.k0 }}": "Did you mean «earth.k0»?",
        "{{ bending.uls.S11 }}": "bending.uls.S11.utilisation",
        "{{ earth.k0 | numero }}": "Did you mean «number»?",
        "{{ 7 * 7 }}": "no result",
        "{{ bending.uls.S11.outcome | number }}": "no number",
        "{{ earth.k0 }": "not closed",
        "[](#geometri)": "Did you mean «geometry»?",
        "vedi [#geometry] sopra": "no effect",
        r"$\begin{matrix} a \end{matrix}$": "cannot be typeset",
        "${}$": "cannot be typeset",
        "# Doppio [#loads]": "already in use",
        "#": "heading is empty",
        "![a](a b.png)": "does not name a file",
        "![a](a.svg) [width=30 cm]": "fits the page",
        "![](a.svg) [#muta]": "Without a caption",
        "**![a](a.svg)**": "paragraph of its own",
        ">" * 50 + " a": "too deeply",
    }
    markdown = "\n\n".join(faults) + "\n\n| a |\n|-|\n| 1 | 2 |"
    found = own_content.problems(tmp_path, ENTRY, files={"a.md": markdown, "a.svg": LETTERED.format("serif")})
    lines = [*range(1, 2 * len(faults), 2), 2 * len(faults) + 3]
    assert [(problem.file.name, problem.line) for problem in found] == [("a.md", line) for line in lines]
    for problem, complaint in zip(found, [*faults.values(), "more cells"], strict=True):
        assert complaint in problem.text()
