import json

import numpy as np
import pytest

from reportgen.drawing.forces import Bounds, component, member_forces
from reportgen.drawing.items import Line, Style
from reportgen.drawing.overlay import extreme, overlay, shift
from reportgen.figures import render
from reportgen.text.numbers import rounded
from tests.support.figures import ODD_BOXES, computed, items_of, lettering_of, overlapping, texts_of


def beam(span, peak):
    """As an issued revision holds it: this form must stay readable."""
    return {
        "format": 1,
        "title": "peso proprio",
        "category": "load_case",
        "components": {"M": {"title": "Momento flettente $M$ [kNm]", "unit": "kNm", "decimals": 1}},
        "members": {
            "span": {
                "start": [0.0, 0.0],
                "end": [span, 0.0],
                "positions": [0.0, span / 2, span],
                "forces": {"M": {"side": [0.0, -1.0], "upper": [0.0, peak, 0.0]}},
            }
        },
    }


def test_the_stored_form_is_pinned():
    moments, pinned = np.array([-1e-13, 123.45, 1e-13]), beam(8.0, 123.5)
    components = {"M": component("Momento flettente $M$ [kNm]", "kNm", [moments])}
    member = member_forces((0, 0), (8, 0), np.array([0, 4.0001, 8]), {"M": Bounds((0, -1), moments)}, components)
    assert json.dumps([components, member]) == json.dumps([pinned["components"], pinned["members"]["span"]])


def test_the_culvert_keeps_a_diagram_for_each_figure_of_forces_with_the_extremes_of_the_report():
    results = computed()
    assert {f"forces.{id}" for id in results.diagrams} == {id for id in results.figures if id.startswith("forces.")}
    diagrams = {id: json.loads(json.dumps(make(), allow_nan=False)) for id, make in results.diagrams.items()}
    assert sum(diagram["category"] == "envelope" for diagram in diagrams.values()) == 6
    for id, diagram in diagrams.items():
        assert diagram.keys() == beam(1, 1).keys()
        for letter, own in diagram["components"].items():
            for bound, sense in (("max", 1), ("min", -1)):
                reported = results[f"forces.{id}.{letter.lower()}_{bound}"]
                assert extreme(diagram, letter, sense) == float(rounded(reported, own["decimals"]))


def test_both_versions_share_one_scale_and_the_new_frame():
    (view,) = overlay(beam(8.0, 100.0), beam(10.0, 200.0), "A", "B").panels
    old, new = (next(i for i in items_of(view, Line) if i.style is s).points for s in (Style.SECOND, Style.FIRST))
    assert old[2][0] == new[2][0] == 5
    assert new[2][1] == 2 * old[2][1] < 0
    assert "200,0 (100,0)" in texts_of(view)


def test_one_step_of_the_rounding_is_no_shift():
    assert shift(beam(8.0, 100.0), beam(8.0, 100.1), "M").size == 0
    assert shift(beam(8.0, 100.0), beam(9.0, 110.0), "M") == (10, 110)


def test_members_that_come_and_go_forces_of_zero_and_odd_names_are_drawn():
    old, new = beam(8.0, 0.0), beam(8.0, 0.0)
    new["members"] = {"other": new["members"]["span"]}
    assert render(overlay(old, new, "$", "costo $5 " * 40)).width_mm <= 170


@pytest.mark.parametrize("name", ODD_BOXES)
def test_any_box_is_overlaid_on_another_with_no_text_on_text(name):
    drawing = overlay(computed().diagrams["uls"](), computed(name).diagrams["uls"](), "Rev. A", "Rev. B")
    assert overlapping(lettering_of(drawing)) == []
