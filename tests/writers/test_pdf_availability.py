import subprocess
import sys

import pytest

from reportgen.writers.pdf import PdfUnavailable, write_pdf
from reportgen.writers.pdf.availability import remedy
from tests.support.specimen import specimen


def test_without_pango_there_is_a_remedy_and_no_banner(tmp_path, monkeypatch, capsys):
    (tmp_path / "weasyprint.py").write_text("print('banner')\nraise OSError('cannot load library')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    with pytest.raises(PdfUnavailable) as raised:
        write_pdf(specimen())
    assert raised.value.message == remedy(sys.platform)
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(("platform", "command"), [("linux", "apt"), ("darwin", "brew"), ("win32", "pacman")])
def test_the_remedy_suits_the_system_in_both_languages(platform, command):
    message = remedy(platform)
    assert command in str(message)
    assert command in message.italian
    assert message.italian.startswith("Per ottenere il PDF")


def test_importing_the_writer_does_not_load_weasyprint():
    script = "import sys, reportgen.writers.pdf; print('weasyprint' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.strip() == "False"
