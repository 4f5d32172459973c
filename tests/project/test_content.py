"""Reading the engineer's own content, and the files that a project uses."""

import json
import shutil

import pytest

import reportgen
from tests.support import culverts, own_content
from tests.support.documents import without_drawing
from tests.support.own_content import SVG

DRAWING = SVG.format('<rect width="90" height="50"/>')


def refused(folder, *entries, files=()):
    with pytest.raises(reportgen.InputError) as caught:
        own_content.load(folder, *entries, files=files)
    return caught.value.problems


def test_the_resolved_inputs_and_their_files_build_the_same_report_elsewhere(tmp_path):
    shutil.copytree(culverts.SAMPLE, tmp_path / "studio", ignore=shutil.ignore_patterns("output", "revisions"))
    files = {
        "studio/base.yaml": "extends: project.yaml\ncontent:\n"
        "  - {start: general, text: '![Schema](schema.svg)'}\n  - {after: foundation, file: ../opera/testi/a.md}",
        "studio/schema.svg": DRAWING,
        "opera/project.yaml": "extends: ../studio/base.yaml\ndocument: {signatures: firme.csv}",
        "opera/firme.csv": "role;name\nProgettista;[Nome]",
        "opera/testi/a.md": "# Scavi\n\n![Pianta](../img/pianta%20A.svg)\n\n![Dati](dati.csv)\n\n`![no](no.png)`",
        "opera/testi/dati.csv": "a;b\n1;2",
        "opera/img/pianta A.svg": DRAWING,
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    project = reportgen.load(tmp_path / "opera")
    used = [f"../studio/{name}" for name in ("logo.png", "planimetria.svg", "schema.svg")]
    used += ["img/pianta A.svg", "testi/a.md", "testi/dati.csv"]
    assert list(project.files) == used
    assert [path.relative_to(tmp_path.resolve()).as_posix() for path in project.sources] == [
        "opera/project.yaml",
        "studio/base.yaml",
        "studio/project.yaml",
        "opera/firme.csv",
    ]

    folder = tmp_path / "altrove" / "copia"
    folder.mkdir(parents=True)
    (folder / "project.yaml").write_text(json.dumps(project.resolved()))
    for name, path in project.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, folder / name)
    copy = reportgen.load(folder)
    assert (copy.resolved(), list(copy.files)) == (project.resolved(), used)
    assert without_drawing(copy) == without_drawing(project)


def test_every_faulty_entry_is_reported_in_one_run(tmp_path):
    found = refused(
        tmp_path,
        {"text": "a"},
        {"before": "a", "after": "b", "text": "a"},
        {"omit": "a", "text": "a"},
        {"after": "a"},
        {"after": "a", "file": "scavo.md"},
        {"after": "a", "text": "Uno\n\n![a](manca.png)"},
        {"after": "a", "file": "scavi.md"},
        {"after": "a", "file": "vuoto.md"},
        files={"vuoto.md": "\n", "scavi.md": "# Scavi\n\nUna riga\ne ![a](manca.png)\n\n![b](manca.csv)"},
    )
    assert [(problem.file.name, problem.line, problem.key) for problem in found] == [
        ("project.yaml", 3, "content.0"),
        ("project.yaml", 4, "content.1"),
        ("project.yaml", 5, "content.2.text"),
        ("project.yaml", 6, "content.3"),
        ("project.yaml", 7, "content.4.file"),
        ("project.yaml", 8, "content.5.text"),
        ("scavi.md", 4, ""),
        ("scavi.md", 6, ""),
        ("vuoto.md", 1, ""),
    ]
    assert "Did you mean «scavi.md»?" in found[4].text()
    assert "line 3 of the text" in found[5].text()


@pytest.mark.parametrize("address", ["https://example.invalid/a.png", "data:image/png;base64,AA", "/a.png", "C:/a.png"])
def test_only_relative_paths_are_included(tmp_path, address):
    (problem,) = refused(tmp_path, {"after": "a", "text": f"![a]({address})"})
    assert "nothing is downloaded" in problem.text()


@pytest.mark.parametrize(
    ("drawing", "complaint"),
    [
        (SVG.format('<image href="foto.png" width="9" height="9"/>'), "needs another file, «foto.png»"),
        (SVG.format('<use xmlns:x="http://www.w3.org/1999/xlink" x:href="altro.svg#a"/>'), "needs another file"),
        (SVG.format("<foreignObject><p>Quota</p></foreignObject>"), "flowed text"),
        ('<!DOCTYPE svg [<!ENTITY e SYSTEM "project.yaml">]>' + SVG.format("<text>&e;</text>"), "not a readable"),
        (DRAWING[:-9], "not a readable"),
        ("<html/>", "not a readable"),
        ("", "not a readable"),
    ],
)
def test_a_drawing_must_be_whole_and_self_contained(tmp_path, drawing, complaint):
    (problem,) = refused(tmp_path, {"after": "a", "text": "![a](a.svg)"}, files={"a.svg": drawing})
    assert complaint in problem.text()
