"""The part of the house style that both the style sheet and the typeset plates must follow. Lengths are in points."""

from typing import NamedTuple

from reportgen.document.tree import TableStyle, Tone

BODY_SIZE = 11.0
EQUATION_SIZE = 10.0
EQUATION_INDENT_MM = 8.0
CELL_LINE_HEIGHT = 1.2

TONE_COLOURS: dict[Tone, str] = {"passed": "#1B6B34", "failed": "#B3261E", "warning": "#8A5A00"}


class Grid(NamedTuple):
    """Each cell has a rule below it and one on its right."""

    colour: str
    horizontal_rule: float
    vertical_rule: float
    padding: float  # above and below the text


GRIDS: dict[TableStyle, Grid] = {
    "normal": Grid("#B8C2CE", 0.4, 0.25, 2.0),
    "compact": Grid("#B8C2CE", 0.4, 0.25, 1.3),
    "boxed": Grid("#333333", 0.6, 0.6, 2.5),
}
