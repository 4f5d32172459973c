"""A short Italian report that uses every node and style of the document tree."""

import io
import math
from datetime import date
from functools import cache

from PIL import Image as Bitmap
from PIL import ImageDraw

from reportgen.document.tree import (
    Caption,
    Cell,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Image,
    ItemList,
    LineBreak,
    Math,
    Paragraph,
    Reference,
    Row,
    Space,
    Table,
    Text,
)
from reportgen.text.numbers import format_number

HOSTILE = "<b>&amp; \"virgolette\" 'apici' </w:t> ]]> {page} {{ x }} \\n & </style>"
LONG_TABLE_ROWS = 90

_PROSE = (
    "La struttura è schematizzata come un telaio piano di larghezza unitaria, appoggiato su un letto di molle alla "
    "Winkler. Le aste seguono la linea d'asse di solette e piedritti; i tratti compresi nei nodi sono considerati "
    "rigidi. Le sollecitazioni sono calcolate in campo elastico lineare per ciascuna condizione elementare di carico "
    "e quindi combinate, conservando per ogni valore estremo le caratteristiche concomitanti."
)


def _inlines(*parts):
    return tuple(Text(part) if isinstance(part, str) else part for part in parts)


def _paragraph(*parts, style="body"):
    return Paragraph(_inlines(*parts), style)


def _cell(*parts, align="center", span=1):
    return Cell(_inlines(*parts), align, span)


def _row(*cells, height=0.0):
    return Row(tuple(cell if isinstance(cell, Cell) else _cell(cell) for cell in cells), height)


def _number(value, decimals=1):
    return _cell(format_number(value, decimals), align="right")


def _labelled(label, *parts, span=1):
    return _cell(Text(label, tone="label"), LineBreak(), *parts, align="left", span=span)


def _head(sign, unit):
    return _cell(Math(sign), LineBreak(), f"[{unit}]")


def _picture(width_mm, height_mm, description, encoding="PNG"):
    width, height = round(width_mm * 6), round(height_mm * 6)
    bitmap = Bitmap.new("RGB", (width, height), "white")
    pen = ImageDraw.Draw(bitmap)
    pen.rectangle((0, 0, width - 1, height - 1), outline="#555555", width=2)
    pen.line([(x, height * (0.5 - 0.35 * math.sin(9 * x / width))) for x in range(width)], fill="#1F3A5F", width=3)
    data = io.BytesIO()
    bitmap.save(data, encoding)
    return Image(data.getvalue(), width_mm, height_mm, description)


def _cover():
    title_block = Table(
        (40, 70, 30, 30),
        (),
        (
            _row(
                _cell(_picture(30, 12, "Logo dello studio", "JPEG")),
                _labelled("CODICE ELABORATO", Text("PE-STR-RC-001", bold=True)),
                _labelled("REVISIONE", "B"),
                _labelled("DATA", "14/03/2025"),
                height=16,
            ),
            _row(_labelled("IL PROGETTISTA", "Nome del progettista", span=2), _labelled("VISTO", span=2), height=26),
        ),
        style="boxed",
    )
    revisions = Table(
        (12, 22, 70, 22, 22, 22),
        (_row("Rev.", "Data", "Descrizione", "Redatto", "Verificato", "Approvato"),),
        (
            _row("B", "14/03/2025", _cell("Recepimento dell'istruttoria", align="left"), "AA", "BB", "CC"),
            _row("A", "20/01/2025", _cell("Prima emissione", align="left"), "AA", "BB", _cell()),
        ),
        style="boxed",
    )
    return (
        _paragraph("Ente committente", style="cover_client"),
        _paragraph("Variante alla strada provinciale", LineBreak(), "Progetto esecutivo", style="cover_project"),
        Space(40),
        _paragraph("Sottovia scatolare al km 3+250", style="cover_work"),
        _paragraph("Relazione di calcolo", style="cover_title"),
        Space(60),
        title_block,
        revisions,
    )


def _introduction():
    materials = Table(
        (80, 20, 25, 20),
        (_row(_cell("Grandezza", align="left"), "Simbolo", "Valore", "Unità"),),
        tuple(
            _row(_cell(name, align="left"), _cell(Math(sign)), _number(value, 2), unit)
            for name, sign, value, unit in (
                ("Resistenza cilindrica caratteristica", "f_{ck}", 32, "MPa"),
                ("Modulo elastico secante", "E_{cm}", 33345.76, "MPa"),
                (
                    "Angolo di resistenza al taglio del terreno di rinfianco, in condizioni drenate",
                    r"\varphi'",
                    35,
                    "°",
                ),
                ("Tensione verticale efficace", r"\sigma'_v", 76.5, "kPa"),
                ("Periodo di inizio del tratto a velocità costante", "T_C^*", 0.31, "s"),
                ("Variazione termica uniforme", r"\Delta T_u", -15, "°C"),
            )
        ),
        Caption("tab-materiali", "Tabella", "1", 1, _inlines("Parametri di progetto e valori di ", Math("f_{ck}"))),
    )
    return (
        Heading("sintesi", 1, "", "Sintesi delle verifiche"),
        _paragraph("Le verifiche sono riportate nel capitolo ", Reference("verifiche", "2"), "."),
        _paragraph(Text("Una verifica non è soddisfatta.", bold=True), style="failed"),
        Heading("premessa", 1, "1", "Premessa"),
        _paragraph(_PROSE),
        _paragraph(
            "I parametri sono raccolti nella ",
            Reference("tab-materiali", "Tabella 1.1"),
            ", lo schema è nella ",
            Reference("fig-schema", "Figura 1.1"),
            " e il taglio è trattato al § ",
            Reference("taglio", "2.2"),
            ". Si assume ",
            Math(r"\gamma_{G1} = \num{1,35}"),
            " con ",
            Math(r"k_v = \pm\num{0,5} \cdot k_h"),
            " e ",
            Math(r"\gamma = \num{20,0}\,\text{kN/m³}"),
            "; il rapporto ",
            Math(r"\frac{a_g}{g}"),
            " è ",
            Text("adimensionale", italic=True),
            " e ",
            Text("non", bold=True),
            " dipende da ",
            Math(r"\sqrt{\eta}"),
            ".",
        ),
        Heading("norme", 2, "1.1", "Normativa di riferimento"),
        _paragraph("Il calcolo è svolto secondo:", style="lead"),
        ItemList((_inlines("D.M. 17 gennaio 2018, «Norme tecniche per le costruzioni»;"), _inlines(_PROSE))),
        _paragraph("Le fasi di costruzione sono:", style="lead"),
        ItemList((_inlines("getto della fondazione;"), _inlines("getto di piedritti e soletta.")), ordered=True),
        _paragraph("Le fasi di rinterro sono:", style="lead"),
        ItemList((_inlines("rinfianco simmetrico;"), _inlines("ricoprimento.")), ordered=True),
        Heading("materiali", 2, "1.2", "Materiali e terreni"),
        Heading("calcestruzzo", 3, "1.2.1", "Calcestruzzo"),
        Heading("durabilita", 4, "1.2.1.1", "Durabilità"),
        _paragraph(HOSTILE),
        materials,
        _paragraph(Math("f_{ck}"), ": valore a 28 giorni; ", Math("T_C^*"), ": su suolo rigido.", style="legend"),
        Figure(
            _picture(140, 70, 'Schema "statico" <A&B>'), Caption("fig-schema", "Figura", "1", 1, _inlines("Schema"))
        ),
        Heading(
            "caratteri", 2, "1.3", "Caratteri speciali <b>& in un titolo abbastanza lungo " + "da andare a capo " * 4
        ),
        Heading("nota", 4, "", "Nota senza numero"),
        _paragraph(_PROSE),
        Figure(_picture(60, 25, "Particolare")),
    )


def _equations():
    return (
        Equation(
            (
                r"V_{Rd,c} = \left[\frac{\num{0,18} \cdot k \cdot {\left(\num{100} \cdot \rho_l \cdot f_{ck}\right)}"
                r"^{\num{1}/\num{3}}}{\gamma_c} + \num{0,15} \cdot \sigma_{cp}\right] \cdot b_w \cdot d",
                r"= \left[\frac{\num{0,18} \cdot \num{1,49} \cdot {\left(\num{100} \cdot \num{0,0032} \cdot \num{32,0}"
                r"\right)}^{\num{1}/\num{3}}}{\num{1,50}} + \num{0,15} \cdot \left(-\num{0,20}\right)\right]"
                r" \cdot \num{1.000} \cdot \num{830}",
                r"= \num{297.400}\,\text{N} = \num{297,4}\,\text{kN}",
            ),
            _inlines("Resistenza a taglio senza armatura trasversale, ", Math("V_{Rd,c}")),
            "NTC 2018 §4.1.2.3.5.1",
        ),
        Equation(
            (
                r"k = \mathrm{min}\left(\num{1} + \sqrt{\frac{\num{200}}{d}};\, \num{2}\right)"
                r" = \mathrm{min}\left(\num{1} + \sqrt{\frac{\num{200}}{\num{830}}};\, \num{2}\right) = \num{1,49}",
            ),
            _inlines("Fattore di scala"),
            "NTC 2018 §4.1.2.3.5.1",
        ),
        Equation(
            (
                r"K_{AE} = \frac{{\left(\mathrm{cos}\left(\varphi' - \theta\right)\right)}^{\num{2}}}"
                r"{{\left(\mathrm{cos}\left(\theta\right)\right)}^{\num{2}} \cdot {\left(\num{1} + \sqrt{\frac"
                r"{\mathrm{sin}\left(\varphi'\right) \cdot \mathrm{sin}\left(\num{35,0°} - \theta\right)}"
                r"{\mathrm{cos}\left(\theta\right)}}\right)}^{\num{2}}}",
            ),
            _inlines("Coefficiente di spinta attiva in condizioni sismiche"),
        ),
        Equation(
            (
                r"\text{C.S.} = \frac{\left|M_{Rd}\right|}{\left|-M_{Ed}\right|} \ge \num{1} \quad"
                r" {\sigma'_v}^{\num{2}} \le \sum F_i \pm \Delta T_u \quad T_C^* < T_{max} > \num{0}",
                r"= -\num{1.234,50}\,\text{kN/m³}",
            )
        ),
    )


def _listing():
    def line(i):
        moment = 1400 * math.sin(i / 7)
        ratio = abs(moment) / 1390
        verdict = Text("NO", bold=True, tone="failed") if ratio > 1 else Text("sì", tone="passed")
        forces = (-310 - 3.7 * i, 420 * math.cos(i / 7), moment, 1390, 512.4)
        return _row(f"S{i}", _cell("SLU-STR", align="left"), *map(_number, forces), _number(ratio, 2), _cell(verdict))

    return Table(
        (14, 30, 19, 19, 19, 19, 19, 16, 15),
        (
            _row(_cell(span=2), _cell("Sollecitazioni", span=3), _cell("Resistenze", span=2), _cell("Esito", span=2)),
            _row(
                "Sez.",
                "Combinazione",
                _head("N_{Ed}", "kN/m"),
                _head("V_{Ed}", "kN/m"),
                _head("M_{Ed}", "kNm/m"),
                _head("M_{Rd}", "kNm/m"),
                _head("V_{Rd,c}", "kN/m"),
                _head("E_d/R_d", "-"),
                "Verif.",
            ),
        ),
        (
            _row(_cell(Text("Soletta superiore", bold=True), align="left", span=9)),
            *map(line, range(1, LONG_TABLE_ROWS + 1)),
        ),
        Caption("tab-sezioni", "Tabella", "2", 1, _inlines("Verifiche allo stato limite ultimo")),
        "compact",
    )


def _checks():
    outcomes = Table(
        (70, 60),
        (_row("Verifica", "Esito"),),
        (
            _row(_cell("Fatica", align="left"), _cell(Text("NON ESEGUITA", bold=True, tone="warning"))),
            _row(_cell(HOSTILE, align="left"), _cell("vedi ", Reference("tab-sezioni", "Tabella 2.1"))),
        ),
        Caption("tab-esiti", "Tabella", "2", 2, _inlines("Esiti <b>&")),
    )
    return (
        Heading("verifiche", 1, "2", "Verifiche agli stati limite ultimi"),
        Heading("flessione", 2, "2.1", "Pressoflessione"),
        _paragraph("La ", Reference("tab-sezioni", "Tabella 2.1"), " riporta tutte le sezioni.", style="lead"),
        _listing(),
        _paragraph(Math("N_{Ed}"), ": sforzo normale, positivo se di trazione.", style="legend"),
        _paragraph(Text("Verifica NON SODDISFATTA", bold=True), ": ", Math(r"E_d/R_d = \num{1,01}"), style="failed"),
        Heading("taglio", 2, "2.2", "Taglio"),
        _paragraph(_PROSE),
        *_equations(),
        _paragraph(Text("Verifica soddisfatta", bold=True), ": ", Math(r"V_{Ed} \le V_{Rd,c}"), ".", style="passed"),
        outcomes,
        _paragraph(Text("Verifica NON ESEGUITA", bold=True), ". ", _PROSE, style="warning"),
        Figure(
            _picture(170, 60, "Inviluppo"), Caption("fig-taglio", "Figura", "2", 1, _inlines("Inviluppo del taglio"))
        ),
        Table((40, 40), (), (_row("Senza testata", "né didascalia"),)),
    )


@cache
def specimen() -> Document:
    return Document(
        title="Relazione di calcolo",
        subject="Sottovia scatolare al km 3+250",
        author="Studio di progettazione <A&B>",
        issued=date(2025, 3, 14),
        header_left=("Variante alla strada provinciale", 'Sottovia scatolare "A&B" <km 3+250>'),
        header_right=("Relazione di calcolo", "PE-STR-RC-001 rev. B"),
        footer_left="Studio di progettazione <A&B>",
        page_label="Pagina {page} di {pages}",
        cover=_cover(),
        body=(Contents("Indice"), *_introduction(), *_checks()),
    )
