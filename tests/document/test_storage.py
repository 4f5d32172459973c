import copy
import json
from dataclasses import replace
from datetime import date
from typing import get_args

import pytest

from reportgen.document import tree
from reportgen.document.storage import restored, stored
from reportgen.document.tree import Cell, Image, Paragraph, Row, Table, Text
from tests.support import culverts
from tests.support.documents import without_drawing
from tests.support.specimen import specimen

# Issued revisions hold data like this. Never edit it: a new format gets a literal of its own.
PNG, JPEG = "0f4636c78f65d3639ece.png", "71563ad80061407ede9c.jpg"
IMAGES = {PNG: b"\x89PNG", JPEG: b"\xff\xd8"}
FORMAT_1 = {
    "format": 1,
    "title": "Relazione",
    "subject": "Sottovia",
    "author": "Studio",
    "issued": "2025-03-14",
    "header_left": ["Opera"],
    "header_right": ["RC-1", "rev. A"],
    "footer": "Piede",
    "page_label": "{page}/{pages}",
    "cover": [
        {"is": "paragraph", "text": ["Titolo"], "style": "cover_title"},
        {"is": "space", "height": 12.5},
        {"is": "figure", "image": {"file": JPEG, "width": 30.0, "height": 10.0, "alt": "Logo"}},
    ],
    "body": [
        {"is": "contents", "title": "Indice", "depth": 2},
        {"is": "heading", "id": "uno", "level": 1, "number": "1", "text": "Uno"},
        {
            "is": "paragraph",
            "text": [
                {"is": "text", "text": "NO", "bold": True, "italic": True, "tone": "failed"},
                {"is": "math", "tex": "f_{ck}"},
                {"is": "ref", "to": "uno", "text": "1"},
                {"is": "break"},
                {"is": "image", "file": PNG, "width": 4.0, "height": 3.0, "alt": ""},
            ],
        },
        {"is": "list", "items": [["a"], []]},
        {"is": "list", "items": [["b"]], "ordered": True},
        {"is": "equation", "lines": ["a"]},
        {"is": "equation", "lines": ["a", "= b"], "title": ["Taglio"], "clause": "§4"},
        {"is": "table", "widths": [9.0], "head": [], "body": []},
        {
            "is": "table",
            "widths": [20.0, 30.0],
            "head": [{"cells": [{"text": ["T"], "align": "center", "span": 2}], "height": 8.0}],
            "body": [{"cells": [{"text": ["x"]}, {"text": []}]}],
            "caption": {"id": "t", "label": "Tabella", "chapter": "1", "index": 2, "text": ["Dati"]},
            "style": "compact",
        },
        {
            "is": "figure",
            "image": {"file": PNG, "width": 80.0, "height": 60.0, "alt": "Schema"},
            "caption": {"id": "f", "label": "Figura", "chapter": "1", "index": 1, "text": []},
        },
    ],
}
DOCUMENT = tree.Document(
    title="Relazione",
    subject="Sottovia",
    author="Studio",
    issued=date(2025, 3, 14),
    header_left=("Opera",),
    header_right=("RC-1", "rev. A"),
    footer_left="Piede",
    page_label="{page}/{pages}",
    cover=(
        Paragraph((Text("Titolo"),), "cover_title"),
        tree.Space(12.5),
        tree.Figure(Image(IMAGES[JPEG], 30, 10, "Logo")),
    ),
    body=(
        tree.Contents("Indice", 2),
        tree.Heading("uno", 1, "1", "Uno"),
        Paragraph(
            (
                Text("NO", bold=True, italic=True, tone="failed"),
                tree.Math("f_{ck}"),
                tree.Reference("uno", "1"),
                tree.LineBreak(),
                Image(IMAGES[PNG], 4, 3, ""),
            )
        ),
        tree.ItemList(((Text("a"),), ())),
        tree.ItemList(((Text("b"),),), ordered=True),
        tree.Equation(("a",)),
        tree.Equation(("a", "= b"), (Text("Taglio"),), "§4"),
        Table((9,), (), ()),
        Table(
            (20, 30),
            (Row((Cell((Text("T"),), "center", 2),), 8),),
            (Row((Cell((Text("x"),)), Cell(()))),),
            tree.Caption("t", "Tabella", "1", 2, (Text("Dati"),)),
            "compact",
        ),
        tree.Figure(Image(IMAGES[PNG], 80, 60, "Schema"), tree.Caption("f", "Figura", "1", 1, ())),
    ),
)


def through_json(document):
    data, images = stored(document)
    return restored(json.loads(json.dumps(data, allow_nan=False)), images)


def places(data, path=()):
    children = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, child in children:
        yield (*path, key)
        yield from places(child, (*path, key))


def with_value(path, value):
    data = parent = copy.deepcopy(FORMAT_1)
    for key in path[:-1]:
        parent = parent[key]
    parent[path[-1]] = value
    return data


def test_format_1_is_read():
    assert restored(FORMAT_1, IMAGES) == DOCUMENT


def test_format_1_is_written():
    assert stored(DOCUMENT) == (FORMAT_1, IMAGES)


def test_whole_reports_come_back_equal():
    report = without_drawing(culverts.load(), culverts.computed())
    for document in (specimen(), replace(specimen(), issued=None), report):
        assert through_json(document) == document


def test_every_style_of_the_tree_can_be_stored():
    body = (
        *(Paragraph((), style) for style in get_args(tree.ParagraphStyle)),
        *(Paragraph((Text("", tone=tone),)) for tone in get_args(tree.Tone)),
        *(Table((), (), (), style=style) for style in get_args(tree.TableStyle)),
        *(Table((9,), (), (Row((Cell((), align),)),)) for align in get_args(tree.Align)),
    )
    assert through_json(replace(DOCUMENT, body=body)).body == body


@pytest.mark.parametrize("junk", [None, -1, float("nan"), {"other": 1}, [None]])
def test_a_damaged_value_is_refused_wherever_it_is(junk):
    for path in places(FORMAT_1):
        with pytest.raises(ValueError, match="stored document"):
            restored(with_value(path, junk), IMAGES)


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        ([], "damaged"),
        ({"format": 1}, "damaged"),
        (with_value(("format",), 2), "has format 2"),
        (with_value(("issued",), "ieri"), "ieri"),
        (with_value(("body", 0, "is"), "video"), "video"),
        (with_value(("body", 1, "level"), 5), "from 1 to 4"),
        (with_value(("body", 1, "colour"), "red"), "colour"),
        (with_value(("cover", 0, "style"), "huge"), "huge"),
    ],
)
def test_the_refusal_says_what_is_wrong(data, reason):
    with pytest.raises(ValueError, match=reason):
        restored(data, IMAGES)


@pytest.mark.parametrize("images", [{JPEG: IMAGES[JPEG]}, {**IMAGES, PNG: b"\x89PNG altered"}])
def test_a_missing_or_altered_image_is_refused(images):
    with pytest.raises(ValueError, match=PNG):
        restored(FORMAT_1, images)
