"""Plates: ready-made matter that WeasyPrint places like an image, and that paints itself on the page.

They reach WeasyPrint through its image cache and offer the two methods that it calls on an image,
`get_intrinsic_size` and `draw`. There, lengths are in CSS pixels and y points down from the top left corner.
"""

from dataclasses import dataclass
from typing import Any

from reportgen.document.tree import PAGE_WIDTH_MM, TEXT_WIDTH_MM
from reportgen.writers.pdf import fonts
from reportgen.writers.pdf.drawing import POINTS_PER_MM, Drawing, Fill, Picture, Run, compose, lettering
from reportgen.writers.pdf.embedding import FontSubset, add_object
from reportgen.writers.pdf.pictures import picture_object

_POINTS_PER_PIXEL = 0.75
_RIGHT_MARGIN_X = (PAGE_WIDTH_MM + TEXT_WIDTH_MM) / 2 * POINTS_PER_MM
_PAGE_NUMBER_WIDTH_EM = 1.8

Size = tuple[float, float, float | None]  # width, height and their ratio


class Plates:
    """The plates of one document, with the fonts and pictures that they use."""

    def __init__(self) -> None:
        self.by_url: dict[str, object] = {}
        self.heading_pages: dict[str, int] = {}  # filled in between layout and painting
        self._fonts: dict[str, FontSubset] = {}
        self._pictures: dict[bytes, str] = {}

    def add(self, drawing: Drawing, type_size: float | None = None) -> str:
        """The URL of a drawing. Given the size of type it was made for, it scales with the type around it."""
        return self._register(_Plate(self, drawing, type_size))

    def leader(self, heading_id: str) -> str:
        return self._register(_Leader(self, heading_id))

    def paint(self, stream: Any, drawing: Drawing, scale: float, baseline: float, style: Any) -> None:
        ink = " ".join(f"{channel:.3f}" for channel in style["color"].to("srgb").coordinates)
        operators = [f"q {scale:.5f} 0 0 {-scale:.5f} 0 {baseline:.3f} cm {ink} rg"]
        colour = None
        for x, y, mark in drawing.marks:
            if isinstance(mark, Run | Fill) and mark.colour != colour:
                colour = mark.colour
                operators.append(f"{_channels(colour) if colour else ink} rg")
            if isinstance(mark, Run):
                if mark.face not in self._fonts:
                    self._fonts[mark.face] = FontSubset(mark.face)
                codes = self._fonts[mark.face].encode(mark.text)
                position = f"1 0 0 {mark.stretch:.4g} {x:.2f} {y:.2f} Tm"
                operators.append(f"BT /{mark.face} {mark.size:.2f} Tf {position} <{codes}> Tj ET")
            elif isinstance(mark, Fill):
                operators.append(f"{x:.2f} {y:.2f} {mark.width:.2f} {mark.height:.2f} re f")
            elif isinstance(mark, Picture):
                name = self._pictures.setdefault(mark.data, f"Picture{len(self._pictures)}")
                operators.append(f"q {mark.width:.2f} 0 0 {mark.height:.2f} {x:.2f} {y:.2f} cm /{name} Do Q")
        stream.stream.append("\n".join([*operators, "Q"]).encode())

    def embed(self, pdf: Any) -> None:
        """Adds what the plates have used to the resources, which all pages share."""

        def resolved(reference: bytes) -> Any:
            return pdf.objects[int(reference.split()[0])]

        resources = resolved(resolved(pdf.page_references[0])["Resources"])
        for face, subset in self._fonts.items():
            resolved(resources["Font"])[face] = subset.embed(pdf)
        for data, name in self._pictures.items():
            resources["XObject"][name] = add_object(pdf, picture_object(data))

    def _register(self, plate: object) -> str:
        url = f"plate:{len(self.by_url)}"
        self.by_url[url] = plate
        return url


def _channels(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour.removeprefix("#")))


@dataclass(frozen=True)
class _Plate:
    plates: Plates
    drawing: Drawing
    type_size: float | None

    def get_intrinsic_size(self, resolution: float, font_size: float) -> Size:
        scale = font_size / self.type_size if self.type_size else 1 / _POINTS_PER_PIXEL
        width, height = self.drawing.width * scale, (self.drawing.height + self.drawing.depth) * scale
        return width, height, width / height if width and height else None

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        scale = width / self.drawing.width
        self.plates.paint(stream, self.drawing, scale, self.drawing.height * scale, style)


@dataclass(frozen=True)
class _Leader:
    """Dots from the end of a contents entry to its page number; CSS `leader()` would make a box of each dot."""

    plates: Plates
    heading_id: str

    def get_intrinsic_size(self, resolution: float, font_size: float) -> Size:
        return 1.0, 1.0, 1.0

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        size = style["font_size"] * _POINTS_PER_PIXEL
        room = _RIGHT_MARGIN_X - stream.ctm.transform_point(0, 0)[0]
        face = fonts.serif(bold=style["font_weight"] > 400, italic=False)
        page = lettering(str(self.plates.heading_pages[self.heading_id]), face, size)
        dots_end = room - _PAGE_NUMBER_WIDTH_EM * size
        dots = lettering(" ." * int(dots_end / lettering(" .", fonts.REGULAR, size).width), fonts.REGULAR, size)
        line = compose(room, [(dots_end - dots.width, 0.0, dots), (room - page.width, 0.0, page)])
        self.plates.paint(stream, line, 1 / _POINTS_PER_PIXEL, height, style)
