import io
import os
import pickle
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

from reportgen.drawing.items import Diagram, Label, Line, Markers, Shape, Style
from reportgen.drawing.panels import Axis, Chart, Drawing, Grid, Key, View
from reportgen.drawing.plane import RIGHT, UP, rectangle
from reportgen.figures import render
from reportgen.figures.arrangement import arrange
from reportgen.figures.lettering import letter
from reportgen.figures.looks import LOOKS, NAVY
from tests.support.figures import lettering_of, overlapping

CHART = Chart(
    (Line(((0, 0), (30, 9)), Style.SECOND), Markers(((1, 1),)), Label("$σ_{c,max}$ = 1,5 MPa", (1, 1))),
    Axis.over("$x$ [m]", 0, 3),
    Axis.over("Profondità", 0, 2),
    60,
    40,
    "Titolo",
)
DRAWING = Drawing(CHART, (Key(Style.SECOND, "Curva"),), ("Nota.",))


def opened(drawing):
    return Image.open(io.BytesIO(render(drawing).data))


def test_the_picture_is_an_opaque_palette_png_on_pure_white():
    picture, image = render(DRAWING), opened(DRAWING)
    assert (image.format, image.mode, image.has_transparency_data) == ("PNG", "P", False)
    assert image.width / picture.width_mm * 25.4 == image.height / picture.height_mm * 25.4 == pytest.approx(203.2)
    pixels = np.asarray(image.convert("RGB"))
    assert all((edge == 255).all() for edge in (pixels[:4], pixels[-4:], pixels[:, :4], pixels[:, -4:]))


def test_another_process_with_its_own_matplotlibrc_gives_the_same_bytes(tmp_path):
    settings = ["path.simplify_threshold: 1", "path.sketch: 3, 20, 2", "path.snap: False", "font.family: monospace"]
    settings += ["text.hinting: none", "text.antialiased: False", "savefig.dpi: 50", "agg.path.chunksize: 101"]
    (tmp_path / "matplotlibrc").write_text("\n".join(settings))
    script = "import pickle, sys; from reportgen.figures import render; "
    script += "sys.stdout.buffer.write(render(pickle.load(sys.stdin.buffer)).data)"
    environment = os.environ | {"MATPLOTLIBRC": str(tmp_path)}
    child = subprocess.run(
        [sys.executable, "-c", script], input=pickle.dumps(DRAWING), env=environment, capture_output=True, check=True
    )
    assert child.stdout == render(DRAWING).data


def test_every_style_has_a_look():
    assert LOOKS.keys() == set(Style)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_hole_stays_empty_whichever_way_it_winds(sense):
    ring = Shape(rectangle(0, 0, 20, 20), Style.DOT, (rectangle(5, 5, 15, 15)[::sense],))
    image = opened(Drawing(View((ring,)))).convert("RGB")
    assert image.getpixel((image.width // 2, image.height // 2)) == (255, 255, 255)
    assert image.getpixel((image.width // 6, image.height // 2)) == NAVY


def test_a_chart_cuts_what_leaves_its_axes():
    assert render(DRAWING).width_mm < CHART.width + 20


def test_a_crowd_of_labels_on_one_point_never_overlaps():
    labels = [Label(f"etichetta {number}", (0, 0)) for number in range(60)]
    lettering = lettering_of(Drawing(View((Markers(((0, 0),)), *labels))))
    assert len(lettering) == 60
    assert not overlapping(lettering)


def test_a_label_steps_off_a_line():
    ((_, bounds),) = lettering_of(Drawing(View((Line(((5, -30), (5, 30))), Label("etichetta", (0, 0), RIGHT)))))
    assert not bounds.left < 5 < bounds.right


def test_an_optional_label_is_left_out_with_its_dot_where_there_is_no_room():
    block = Shape(rectangle(-40, -40, 40, 40), Style.SOLID)
    assert len(arrange(Drawing(View((block, Label("etichetta", (0, 0), optional=True, dotted=True))))).marks) == 1


def test_too_wide_a_view_shrinks_but_its_text_does_not_and_its_labels_stay_on_their_points():
    diagram = Diagram(((0, 0), (10, 0)), (0, 4), UP, 0.5)
    drawing = Drawing(View((diagram, Label("4", (10, 2), dotted=True)), scale=25))
    *_, outline, text, dot = arrange(drawing).marks
    assert render(drawing).width_mm <= 170
    assert text.bounds.width == pytest.approx(letter("4").mark.bounds.width)
    assert dot.vertices[:-1].mean(axis=0) == pytest.approx(outline.vertices[2])


def test_the_plot_areas_of_a_grid_line_up_whatever_their_ticks():
    wide = Chart(CHART.items, CHART.x, Axis.over("", 0, 2e6), 60, 40)
    plots = {mark.clip for mark in arrange(Drawing(Grid(((CHART, wide), (wide, CHART))))).marks if mark.clip}
    assert len(plots) == 4
    assert len({round(plot.left, 6) for plot in plots}) == len({round(plot.bottom, 6) for plot in plots}) == 2


def test_long_notes_and_legends_wrap():
    drawing = Drawing(CHART, (Key(Style.FIRST, "una voce della legenda"),) * 12, ("una nota molto lunga " * 30,))
    assert render(drawing).width_mm <= 170
    assert not overlapping(lettering_of(drawing))


def test_a_subscript_is_smaller_and_lower():
    plain, lowered = letter("$Hxx$").mark.bounds, letter("$H_{xx}$").mark.bounds
    assert lowered.width < plain.width
    assert lowered.bottom < plain.bottom - 0.3
