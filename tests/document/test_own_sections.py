"""Where the engineer's content goes, and what becomes of the report when parts are left out."""

from unittest.mock import Mock, patch

import pytest

from reportgen import InputError
from reportgen.cli.outline import print_outline
from reportgen.cli.terminal import Exit, Terminal
from reportgen.document import vocabulary
from reportgen.document.compose import outline
from reportgen.document.numbering import id_of
from reportgen.document.tree import Heading, Paragraph, Reference
from reportgen.writers.docx import write_docx
from tests.support import culverts, documents
from tests.support.own_content import load, problems, report

# Projects name these, so they cannot change.
SAMPLE_SECTIONS = """
    summary summary.governing summary.required summary.declarations summary.warnings introduction general geometry site
    soil codes materials materials.concrete materials.steel materials.cover software theory theory.static theory.okabe
    theory.okabe.dry theory.okabe.submerged theory.okabe.partly theory.wood theory.hydrodynamic theory.inertia
    theory.sections loads loads.list loads.weights loads.earth loads.temperature loads.shrinkage traffic traffic.above
    traffic.behind traffic.distributed traffic.single traffic.inside traffic.braking earthquake earthquake.inertia
    earthquake.soil analysis analysis.model analysis.static analysis.seismic analysis.combinations criteria
    criteria.stresses criteria.cracking criteria.deflection criteria.bending criteria.shear forces forces.weights
    forces.earth forces.strains forces.traffic forces.seismic_actions
    forces.uls forces.seismic forces.rare forces.frequent
    forces.quasi_permanent structural
    reinforcement reinforcement.bottom_slab reinforcement.top_slab reinforcement.walls
    strength bending bending.bottom_slab bending.top_slab bending.walls bending.composition shear shear.bottom_slab
    shear.top_slab shear.walls shear.worked punching moment_shift damage_limit
    slenderness service stress.rare
    stress.quasi_permanent crack.frequent crack.quasi_permanent deflection detailing detailing.amount detailing.spacing
    detailing.links detailing.cover foundation foundation.contact foundation.flotation foundation.method
    foundation.bearing foundation.bearing.drained foundation.bearing.undrained foundation.sliding
    foundation.composition reliability reliability.analysis reliability.program reliability.equilibrium
    reliability.hand reliability.judgement reliability.conclusions
"""
CONDITIONAL_SECTIONS = "forces.own loads.own summary.failed"


def headings(blocks):
    return [(block.number, block.id, block.text) for block in blocks if isinstance(block, Heading)]


def section_ids(name):
    return [item.id for item in outline(culverts.load(name), culverts.computed(name)) if item.number[0].isdigit()]


def test_the_section_ids_are_stable():
    found = {name for variant in ("sample", "controlled", "under_reinforced") for name in section_ids(variant)}
    assert found == {*SAMPLE_SECTIONS.split(), *CONDITIONAL_SECTIONS.split()}


def test_the_outline_lists_sections_tables_and_figures_and_draws_nothing(capsys):
    with patch.object(vocabulary, "render", side_effect=AssertionError):
        assert print_outline(Terminal("en"), culverts.SAMPLE, {}) is Exit.PASSED
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert lines[0] == "1 summary Sintesi delle verifiche"
    assert "Tabella 1.1 tab.governing Verifiche più gravose" in lines
    assert "Figura 2.2 fig.geometry.section Sezione trasversale" in lines


def test_the_outline_still_lists_the_ids_when_one_is_mistyped(tmp_path, capsys):
    load(tmp_path, {"omit": "teoria"})
    with pytest.raises(InputError, match="no section «teoria»"):
        print_outline(Terminal("en"), tmp_path, {})
    assert " theory " in capsys.readouterr().out


def test_headings_are_relative_and_entries_keep_their_order(tmp_path):
    document = report(
        tmp_path,
        {"after": "foundation", "text": "### Capacità del palo\n##### Dati [#dati]"},
        {"after": "foundation", "text": "# Software"},
        {"before": "dati", "text": "# Premessa"},
        {"start": "dati", "text": "# Premessa"},
    )
    assert headings(document.body)[-12:-6] == [
        ("7", "capacita-del-palo", "Capacità del palo"),
        ("7.1", "premessa", "Premessa"),
        ("7.2", "dati", "Dati"),
        ("7.2.1", "premessa-2", "Premessa"),
        ("8", "software-2", "Software"),
        ("9", "reliability", "Affidabilità del calcolo e accettabilità dei risultati"),
    ]


def test_generated_text_never_falls_under_the_engineers_heading(tmp_path):
    document = report(tmp_path, {"start": "general", "text": "Prima.\n# Sopralluogo\nFatto."})
    assert documents.text(documents.section(document, "general")).startswith("Generalità\nPrima.\nLa presente")
    assert documents.text(documents.section(document, "sopralluogo")) == "Sopralluogo\nFatto."
    assert headings(documents.section(document, "general"))[1][0] == "2.1.1"


def test_a_replaced_section_keeps_its_id_and_may_be_retitled(tmp_path):
    document = report(
        tmp_path,
        {"replace": "materials", "text": "Vedi capitolato.\n# Malte"},
        {"replace": "theory", "text": "# Teoria\nUno.\n## Spinte\n# Altro"},
        {"replace": "materials", "text": "Poi."},
    )
    assert (
        documents.text(documents.section(document, "materials")) == "Materiali impiegati\nVedi capitolato.\nMalte\nPoi."
    )
    found = headings(documents.section(document, "introduction"))
    assert found[-3:] == [("2.5", "theory", "Teoria"), ("2.5.1", "spinte", "Spinte"), ("2.6", "altro", "Altro")]
    listed = documents.text(documents.section(document, "summary.omissions"))
    assert "«Inquadramento teorico»: parte sostituita dal testo del progettista (§ 2.5)." in listed


def test_the_summary_lists_every_failed_check_when_all_else_is_omitted(tmp_path):
    chapters = ("introduction", "loads", "analysis", "structural", "foundation", "reliability")
    document = report(tmp_path, *({"omit": name} for name in chapters), base="under_reinforced")
    rows = documents.table(document, "tab.failed")
    assert len(rows) == len(culverts.computed("under_reinforced").failed) > 0
    assert {row[-1] for row in rows} == {"omesso"}
    assert "«Verifiche strutturali»: parte omessa." in documents.text(document.body)


def test_references_to_what_is_omitted_still_read(tmp_path):
    document = report(tmp_path, *({"omit": name} for name in ("loads", "shear.walls")))
    text = documents.text(document.body)
    assert "Il capitolo «Analisi dei carichi» (omesso) determina" in text
    assert "(figura omessa «Sezioni di verifica»)" in documents.text(report(tmp_path, {"omit": "structural"}).body)
    assert "«Taglio – Piedritti»: parte omessa." in text
    assert write_docx(document)  # which refuses a reference to nothing


def test_a_legend_moves_on_when_its_table_is_omitted(tmp_path):
    def legend(document, section_id):
        blocks = documents.section(document, section_id)
        return next(block for block in blocks if isinstance(block, Paragraph) and block.style == "legend")

    whole, cut = report(tmp_path), report(tmp_path, {"omit": "shear.bottom_slab"})
    assert documents.text([legend(whole, "shear.top_slab")]).startswith("Simboli come")
    assert legend(cut, "shear.top_slab") == legend(whole, "shear.bottom_slab")
    (reference,) = (inline for inline in legend(cut, "shear.walls").content if isinstance(inline, Reference))
    assert reference.target == next(filter(None, map(id_of, documents.section(cut, "shear.top_slab")[1:])))


def test_the_figures_of_an_omitted_section_are_not_drawn(tmp_path):
    with patch.dict(culverts.computed().figures, {"theory.wood": (describe := Mock())}):
        report(tmp_path, {"omit": "theory"})
        describe.assert_not_called()
        report(tmp_path)
        describe.assert_called_once()


def test_every_misplaced_entry_is_located_in_one_run(tmp_path):
    faults = [
        ({"omit": "summary"}, "omit", "cannot be omitted"),
        ({"replace": "summary.failed", "text": "a"}, "replace", "cannot be omitted"),
        ({"after": "fundation", "text": "# Orfano"}, "after", "Did you mean «foundation»?"),
        ({"start": "bending.walls", "text": "# Troppo"}, "text", "level 5"),
        ({"after": "theory.wood", "text": "a"}, "after", "«theory» is omitted"),
        ({"start": "theory", "text": "a"}, "start", "«theory» is omitted"),
        ({"before": "summary", "text": "a"}, "before", "no chapter"),
        ({"replace": "codes", "text": "# Norme [#norme]"}, "text", "keeps its id"),
    ]
    found = problems(tmp_path, *(fault[0] for fault in faults), {"omit": "theory"}, {"after": "orfano", "text": "a"})
    assert [(p.line, p.key) for p in found] == [(n + 3, f"content.{n}.{fault[1]}") for n, fault in enumerate(faults)]
    for problem, (_, _, complaint) in zip(found, faults, strict=True):
        assert complaint in problem.text()
