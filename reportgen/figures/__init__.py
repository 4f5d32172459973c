"""From the description of a figure to its picture."""

from dataclasses import dataclass

from reportgen.drawing.panels import Drawing
from reportgen.figures.arrangement import arrange
from reportgen.figures.raster import png


@dataclass(frozen=True)
class Picture:
    data: bytes  # an opaque PNG with a palette
    width_mm: float
    height_mm: float


def render(description: Drawing) -> Picture:
    """The same description always gives the same bytes."""
    return Picture(*png(arrange(description)))
