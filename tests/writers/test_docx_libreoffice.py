"""What LibreOffice shows once it has recomputed the numbering, the fields and the equations."""

import os
import re
import shutil
import subprocess
from dataclasses import replace

import pytest
from pypdf import PdfReader

from reportgen.document.tree import Equation, Heading, Table
from reportgen.writers.docx import write_docx
from reportgen.writers.docx.pagination import estimate_pages
from tests.support.specimen import specimen

AWKWARD = (r"= |x| \cdot a^* \le", r"\le \varphi'' \cdot -b", r"\mathrm{in} \sum \left(-\right) \sqrt{\num{987}}")


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    soffice = shutil.which("soffice")
    if not soffice:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("libreoffice")
    source = folder / "report.docx"
    source.write_bytes(write_docx(replace(specimen(), body=(*specimen().body, Equation(AWKWARD)))))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "pdf", "--outdir", folder, source]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [squeezed(page.extract_text()) for page in PdfReader(folder / "report.pdf").pages]


def squeezed(text):
    return re.sub(r"\s", "", text)


def test_headings_have_their_numbers_near_the_estimated_pages(pages):
    estimated = estimate_pages(specimen()).heading_pages
    for heading in (block for block in specimen().body if isinstance(block, Heading)):
        title = squeezed(heading.number + heading.text)
        found = next(number for number, page in enumerate(pages[2:], 3) if title in page)
        assert abs(found - estimated[heading.id]) <= 1


def test_the_contents_show_page_numbers(pages):
    assert re.search(r"1Premessa\.+4", pages[1])


def test_captions_and_references_keep_their_numbers(pages):
    text = "".join(pages)
    assert re.findall(r"Tabella(\d\.\d)–", text) == [
        f"{block.caption.chapter}.{block.caption.index}"
        for block in specimen().body
        if isinstance(block, Table) and block.caption
    ]
    assert "Figura2.1–" in text
    assert "LaTabella2.1riporta" in text
    assert "trattatoal§2.2." in text


def test_every_page_but_the_cover_is_numbered(pages):
    assert "Pagina" not in pages[0]
    assert all(f"Pagina{number}di{len(pages)}" in page for number, page in enumerate(pages[1:], 2))


def test_the_head_of_a_long_table_repeats(pages):
    assert sum("SollecitazioniResistenzeEsito" in page for page in pages) == 2


def test_equations_are_read_without_errors(pages):
    text = "".join(pages)
    assert "987" in text
    assert not set("¿❑") & set(text)
