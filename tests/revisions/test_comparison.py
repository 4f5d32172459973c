from functools import cache
from pathlib import Path

import pytest

import reportgen
from reportgen.document.tree import Figure, Heading, ItemList, Paragraph, Table
from reportgen.revisions.changes import compare_results
from reportgen.revisions.comparison import comparison_document
from reportgen.revisions.snapshot import Archive, Snapshot
from reportgen.writers.docx import write_docx
from tests.support.results_json import check, results

SAMPLE = Path(__file__).parents[2] / "samples" / "sottovia"
THIN = ("geometry.top_slab", "55 cm")


@cache
def culvert(name, *overrides):
    computed = reportgen.compute(reportgen.load(SAMPLE, dict(overrides)))
    labels = {
        key: {"meaning": value.symbol.meaning.italian, "sign": value.symbol.sign, "decimals": value.symbol.decimals}
        for key, value in computed.values.items()
    }
    archive = Archive(None, {id: make() for id, make in computed.diagrams.items()}, labels)
    return Snapshot(name, computed.as_dict(), lambda: archive)


def bare(name, content):
    return Snapshot(name, content, lambda: None)


def compared(old, new):
    return comparison_document(compare_results(old.results, new.results), old, new)


def words(inlines):
    return "".join(getattr(inline, "text", getattr(inline, "tex", " | ")) for inline in inlines).replace("\u00a0", " ")


def prose(document):
    paragraphs = [block.content for block in document.body if isinstance(block, Paragraph)]
    items = [item for block in document.body if isinstance(block, ItemList) for item in block.items]
    return "\n".join(map(words, paragraphs + items))


def rows(document, id):
    (table,) = (block for block in document.body if isinstance(block, Table) and block.caption.id == id)
    return [[words(cell.content) for cell in row.cells] for row in table.body]


def figures(document):
    return [block.caption.id for block in document.body if isinstance(block, Figure)]


@pytest.fixture(scope="module")
def thinner():
    return compared(culvert("Rev. A"), culvert("Rev. B", THIN))


def test_a_thinner_slab_shows_its_input_and_every_failure(thinner):
    assert thinner.title == "Relazione di confronto"
    assert rows(thinner, "tab.inputs") == [["Spessore della soletta superiore | geometry.top_slab", "0,9 m", "0,55 m"]]
    failed = {entry["id"] for entry in culvert("Rev. B", THIN).results["checks"] if entry["status"] == "failed"}
    assert {row[0].partition(" | ")[2] for row in rows(thinner, "tab.verdicts")} == failed != set()
    versions = rows(thinner, "tab.versions")
    assert ["Verifica complessiva", "SODDISFATTA", "NON SODDISFATTA"] in versions
    assert versions[3][1] == culvert("Rev. A").results["fingerprint"]


def test_changed_diagrams_are_overlaid_and_the_cuts_are_declared(thinner):
    assert {"fig.governing", "fig.forces.uls", "fig.forces.self_weight"} <= set(figures(thinner))
    assert len(figures(thinner)) == 1 + 6 + 4
    for sentence in ("La geometria del modello è diversa", "Per brevità non sono rappresentati", "Sono riportate 22"):
        assert sentence in prose(thinner)
    assert write_docx(thinner).startswith(b"PK")


def test_more_bars_change_no_diagram():
    more = ("reinforcement.top_slab.inner", "Ø30/10")
    document = compared(culvert("Rev. B", THIN), culvert("Rev. C", THIN, more))
    assert "Soletta superiore – armatura principale sul lato interno: da Ø26/20" in prose(document)
    assert figures(document) == ["fig.governing"]
    assert "I diagrammi delle sollecitazioni non cambiano" in prose(document)
    assert "che non erano soddisfatte lo sono ora" in prose(document)


def test_an_input_inside_a_list_is_described():
    zone = ("reinforcement.walls.ends.0.links.spacing", "20 cm")
    old, new = (bare(side.name, side.results) for side in (culvert("Rev. A"), culvert("Rev. B", zone)))
    ((name, before, after),) = rows(compared(old, new), "tab.inputs")
    assert (name.partition(" | ")[2], before, after) == (zone[0], "30 cm", "20 cm")


def test_a_bare_results_file_has_no_overlays_and_says_so():
    document = compared(bare("results.json", culvert("Rev. A").results), culvert("Rev. B", THIN))
    assert figures(document) == ["fig.governing"]
    assert "di una versione si dispone del solo file dei risultati" in prose(document)


def test_equal_versions_give_one_chapter_and_load_no_archive():
    side = Snapshot("A", results(check("a", 0.5)), lambda: pytest.fail("the archive was loaded"))
    document = compared(side, side)
    assert "Le due versioni non presentano differenze" in prose(document)
    assert [block.id for block in document.body if isinstance(block, Heading) and block.level == 1] == ["summary"]


def test_a_bare_failure_never_reads_as_one():
    document = compared(bare("A", results(check("a", 0.999))), bare("B", results(check("a", 1.001))))
    assert rows(document, "tab.verdicts") == [["Flessione | a", "1,00", "SODDISFATTA", "1,01", "NON SODDISFATTA"]]


def test_a_missing_required_check_forbids_an_overall_pass():
    old, new = (results(check("a", 0.5), required={"fatigue": state}) for state in ("made", "not_made"))
    text = prose(compared(bare("A", old), bare("B", new)))
    assert "«B»: verifica complessiva INCOMPLETA" in text
    assert "«fatigue» è ora NON ESEGUITA" in text


@pytest.mark.parametrize(
    ("new", "said"),
    [
        (results(version="2.0"), "La versione del programma è cambiata"),
        (results(files={"a.1.csv": "bb"}), "a.1.csv"),
        (results(warnings=["*Non* è $markup$ {{ 1 }}"]), "*Non* è $markup$ {{ 1 }}"),
        (results(check("a", None)), "non è determinabile alcuna capacità"),
        (results(*(check(f"c{n}", 0.5, title=f"Tipo {n}") for n in range(90))), "90 verifiche"),
        (results(values={"x": None}), "un risultato"),
        (results(inputs={"kind": "tower", "document": {"date": "?", "work": "Torre"}}), "kind: ora tower"),
        ({"format": 1, "values": {}, "checks": []}, "Soltanto in «A»: un file"),
    ],
)
def test_any_single_difference_of_an_unknown_kind_makes_a_document_both_ways(new, said):
    old = bare("A", results(files={"a.1.csv": "aa"}))
    assert said in prose(compared(old, bare("B", new)))
    assert "non presentano differenze" not in prose(compared(bare("B", new), old))
