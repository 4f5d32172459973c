"""The PDF as a reader sees it."""

import gc
import io
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import Image as Bitmap
from PIL import ImageChops
from pypdf import PdfReader

from reportgen.document.tree import (
    Caption,
    Cell,
    Equation,
    Figure,
    Heading,
    Image,
    Paragraph,
    Row,
    Space,
    Table,
    Text,
)
from reportgen.writers.pdf import write_pdf
from tests.support.pdf import assert_valid_pdf_a, require_pango
from tests.support.programs import require
from tests.support.specimen import HOSTILE, LONG_TABLE_ROWS, specimen

TEXT_HEIGHT_MM = 247
SIGNS = "m⁴ 10⁻³ kN/m³ 3,5‰ −1 ≤ Ø26 φ′ ✓ ✗ 漢 😀 ⚠️ a\x01b"


@pytest.fixture(scope="module", autouse=True)
def _pango():
    require_pango()


@pytest.fixture(scope="module")
def report():
    return write_pdf(specimen())


@pytest.fixture(scope="module")
def unusual():
    styled = tuple(Text(SIGNS, bold, italic) for bold in (False, True) for italic in (False, True))
    body = (
        Heading("unità #1", 1, "1", SIGNS),
        *(Paragraph((text,)) for text in styled),
        Table((160,), (), tuple(Row((Cell((text,)),)) for text in styled)),
        *(Figure(Image(encoded(*kind), 20, 10, "")) for kind in PICTURE_KINDS),
    )
    return write_pdf(replace(specimen(), body=body, header_left=(SIGNS,), title=f"{SIGNS} <&>", author="", issued=None))


def with_body(*blocks):
    return write_pdf(replace(specimen(), cover=(), body=blocks))


def reader(pdf):
    return PdfReader(io.BytesIO(pdf.data))


def poppler(program, pdf, *arguments):
    return subprocess.run([require(program), *arguments], input=pdf.data, capture_output=True, check=True).stdout


def page_texts(pdf):
    pages = poppler("pdftotext", pdf, "-layout", "-enc", "UTF-8", "-", "-").decode().split("\f")[:-1]
    return [" ".join(page.split()) for page in pages]


def page_of(pdf, text):
    (number,) = (number for number, page in enumerate(page_texts(pdf), start=1) if text in page)
    return number


def table(rows):
    body = tuple(Row((Cell((Text(f"riga {index}."),)), Cell(()))) for index in range(rows))
    head = (Row((Cell((Text("Testata"),), span=2),)),)
    return Table((40, 40), head, body, Caption("table", "Tabella", "1", 1, (Text("Didascalia"),)))


def room_left(millimetres):
    return Paragraph((Text("Inizio"),)), Space(TEXT_HEIGHT_MM - 7 - millimetres)


PICTURE_KINDS = [
    ("RGB", "PNG", {}),
    ("L", "PNG", {}),
    ("1", "PNG", {}),
    ("P", "PNG", {}),
    ("P", "PNG", {"bits": 8}),
    ("RGBA", "PNG", {}),
    ("RGB", "JPEG", {}),
    ("L", "JPEG", {}),
    ("CMYK", "JPEG", {}),
]


def encoded(mode, encoding, options):
    """White, with the top left quarter black."""
    bitmap = Bitmap.new("RGB", (62, 32), "white")
    bitmap.paste("black", (0, 0, 31, 16))
    data = io.BytesIO()
    (bitmap.quantize(2) if mode == "P" else bitmap.convert(mode)).save(data, encoding, **options)
    return data.getvalue()


@pytest.mark.parametrize("name", ["report", "unusual"])
def test_preflight_accepts_it_as_pdf_a_1b(name, request, tmp_path):
    assert_valid_pdf_a(request.getfixturevalue(name).data, tmp_path)


@pytest.mark.parametrize("name", ["report", "unusual"])
def test_only_our_own_fonts_are_used_and_all_are_embedded(name, request):
    lines = poppler("pdffonts", request.getfixturevalue(name), "-").decode().splitlines()[2:]
    ours = r"[A-Z]{6}\+(Report-Serif(-Bold)?(-Italic)?|Report-Fallback|STIX\w+|DejaVuSans) .* yes yes yes "
    assert lines
    assert [line for line in lines if not re.match(ours, line)] == []


def test_another_process_writes_the_same_bytes(report):
    script = (
        "import sys; from reportgen.writers.pdf import write_pdf; from tests.support.specimen import specimen;"
        "sys.stdout.buffer.write(write_pdf(specimen()).data)"
    )
    root = Path(__file__).parents[2]
    assert subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True).stdout == report.data


def test_metadata(report):
    document, pdf = specimen(), reader(report)
    information = pdf.metadata
    assert information.title == document.title
    assert (information.subject, information.author) == (document.subject, document.author)
    assert information.creation_date.date() == document.issued
    assert pdf.xmp_metadata.dc_creator == [document.author]
    assert pdf.root_object["/Lang"] == "it"
    assert len(pdf.pages) == report.pages


def test_every_page_but_the_cover_has_header_and_footer(report):
    cover, *pages = page_texts(report)
    assert "Pagina" not in cover
    assert specimen().header_left[1] not in cover
    for number, page in enumerate(pages, start=2):
        assert specimen().header_left[1] in page
        assert page.endswith(f"{specimen().footer_left} Pagina {number} di {report.pages}")


def test_contents_and_bookmarks_give_the_page_of_each_heading(report):
    pdf, pages = reader(report), page_texts(report)

    def flat(outline):
        for item in outline:
            yield from flat(item) if isinstance(item, list) else [item]

    bookmarks = {item.title: pdf.get_destination_page_number(item) + 1 for item in flat(pdf.outline)}
    for heading in (block for block in specimen().body if isinstance(block, Heading)):
        title, page = f"{heading.number} {heading.text}".strip(), report.heading_pages[heading.id]
        assert title in pages[page - 1]
        assert bookmarks[title] == page
        assert bool(re.search(rf"{re.escape(title)}[ .]+ {page}\b", pages[1])) == (heading.level <= 3)


def test_references_in_text_and_in_cells_are_links(report):
    pdf = reader(report)

    def targets(text):
        return {link.get_object()["/Dest"] for link in pdf.pages[page_of(report, text) - 1]["/Annots"]}

    assert targets("I parametri sono raccolti") >= {"tab-materiali", "fig-schema", "taglio"}
    assert "tab-sezioni" in targets("vedi Tabella 2.1")
    for target, text in (("fig-schema", "Figura 1.1 – Schema"), ("tab-sezioni", "Tabella 2.1 – Verifiche")):
        assert pdf.get_destination_page_number(pdf.named_destinations[target]) + 1 == page_of(report, text)


def test_user_text_is_literal():
    content = (Text(HOSTILE),)
    body = (
        Heading(HOSTILE, 1, "", HOSTILE),
        Paragraph(content),
        Equation(("x",), content),
        Equation(("x",), (), HOSTILE),
        Table((170,), (), (Row((Cell(content),)),), Caption("table", "Tabella", "1", 1, content)),
    )
    margins = {"header_left": (HOSTILE,), "footer_left": HOSTILE, "page_label": '"{0}" {page}'}
    pdf = write_pdf(replace(specimen(), body=body, **margins))
    assert page_texts(pdf)[1].count(HOSTILE) == 8
    assert page_texts(pdf)[1].endswith('"{0}" 2')
    assert pdf.heading_pages == {HOSTILE: 2}
    assert reader(pdf).outline[0].title == HOSTILE


def test_signs_print_in_every_style_and_unknown_ones_are_marked(unusual):
    text = "".join(page_texts(unusual)[1].split())
    heading_paragraphs_and_cells = 1 + 4 + 4
    assert text.count("m410−3kN/m³3,5‰−1≤Ø26φ′✓✗\ufffd\ufffd⚠ab") == heading_paragraphs_and_cells


def test_formulas_can_be_searched(report):
    assert "= 297.400 N = 297,4 kN" in " ".join(page_texts(report))


def test_a_long_table_prints_each_row_once_under_a_repeated_head(report):
    pages = [page for page in page_texts(report) if "SLU-STR" in page]
    assert len(pages) > 1
    assert all("Sollecitazioni Resistenze Esito" in page for page in pages)
    assert re.findall(r"S(\d+) SLU-STR", " ".join(pages)) == [str(row + 1) for row in range(LONG_TABLE_ROWS)]


def test_a_short_table_moves_whole_with_its_heading_lead_and_caption():
    pdf = with_body(*room_left(70), Heading("h", 2, "1.1", "Titolo"), Paragraph((Text("Segue:"),), "lead"), table(20))
    assert {page_of(pdf, text) for text in ("Titolo", "Segue:", "Didascalia", "riga 0.", "riga 19.")} == {3}


@pytest.mark.parametrize("room", [12, 20, 160, 170, 180])
def test_a_long_table_keeps_its_caption_and_its_verdict(room):
    closing = Paragraph((Text("Legenda"),), "legend"), Paragraph((Text("Esito"),), "passed")
    pdf = with_body(*room_left(room), table(30), *closing)
    assert page_of(pdf, "Didascalia") == page_of(pdf, "riga 2.")
    assert page_of(pdf, "riga 27.") == page_of(pdf, "Legenda") == page_of(pdf, "Esito")
    assert re.findall(r"riga (\d+)", " ".join(page_texts(pdf))) == [str(row) for row in range(30)]
    assert all("Testata" in page for page in page_texts(pdf) if "riga" in page)


def test_a_row_taller_than_the_page_loses_nothing():
    pdf = with_body(Table((30,), (), (Row((Cell((Text("parola " * 300),)),)),)))
    assert " ".join(page_texts(pdf)).count("parola") == 300


def test_pictures_of_every_kind_are_upright_centred_and_of_their_size():
    pdf = with_body(*(Figure(Image(encoded(*kind), 40, 20, "")) for kind in PICTURE_KINDS))
    pixels_per_mm = 5
    arguments = ("-f", "2", "-l", "2", "-r", str(25.4 * pixels_per_mm), "-gray", "-")
    page = Bitmap.open(io.BytesIO(poppler("pdftoppm", pdf, *arguments)))
    dark = ImageChops.invert(page).point(lambda level: 255 * (level > 200))
    dark = dark.crop((0, 27 * pixels_per_mm, page.width, 276 * pixels_per_mm))
    for kind in PICTURE_KINDS:
        top = dark.getbbox()[1]
        left, _, right, height = dark.crop((0, top, dark.width, top + 20 * pixels_per_mm)).getbbox()
        assert [length / pixels_per_mm for length in (left, right, height)] == pytest.approx([85, 105, 10], abs=0.5), (
            kind
        )
        dark = dark.crop((0, top + 20 * pixels_per_mm, dark.width, dark.height))


def test_only_fonts_can_be_fetched(tmp_path):
    from reportgen.writers.pdf.render import FontFetcher

    path = tmp_path / "extra.css"
    path.write_text("p { color: red }")
    for url in (path.as_uri(), "data:text/plain,text", "font:Other"):
        with pytest.raises(ValueError, match="not one of the report's fonts"):
            FontFetcher().fetch(url)


def test_the_garbage_collector_is_back_on_after_an_error():
    with pytest.raises(ValueError, match="cannot typeset"):
        with_body(Equation((r"\frac{1",)))
    assert gc.isenabled()
