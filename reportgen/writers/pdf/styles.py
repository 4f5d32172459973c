"""The style sheet: `report.css`, and the rules that follow from the fonts, the plates and the document."""

import re

from reportgen.document.tree import Document
from reportgen.text.resources import resource_folder
from reportgen.writers.pdf import fonts, look

# Family, weight and style by which the style sheet knows each face.
CSS_FACES = (
    (fonts.REGULAR, "Report Serif", "normal", "normal"),
    (fonts.ITALIC, "Report Serif", "normal", "italic"),
    (fonts.BOLD, "Report Serif", "bold", "normal"),
    (fonts.BOLD_ITALIC, "Report Serif", "bold", "italic"),
    (fonts.FALLBACK, "Report Fallback", "normal", "normal"),
)


def font_url(face: str) -> str:
    return f"font:{face}"


def style_sheet(document: Document) -> str:
    faces = [
        f'@font-face {{ src: url("{font_url(face)}"); font-family: "{family}"; '
        f"font-weight: {weight}; font-style: {style} }}"
        for face, family, weight, style in CSS_FACES
    ]
    house = (resource_folder("templates") / "styles" / "report.css").read_text(encoding="utf-8")
    return "\n".join([*faces, *_shared_with_plates(), _margins(document), house])


def _shared_with_plates() -> list[str]:
    return [
        f"body {{ font-size: {look.BODY_SIZE}pt }}",
        f".label {{ font-size: {look.LABEL_SIZE}pt }}",
        f".formula {{ margin-left: {look.EQUATION_INDENT_MM}mm }}",
        f"sup {{ font-size: {fonts.SUPERSCRIPT_SIZE}em; line-height: 0; "
        f"vertical-align: {fonts.SUPERSCRIPT_RISE / fonts.SUPERSCRIPT_SIZE:.3f}em }}",
        *(f".{tone} {{ color: {colour} }}" for tone, colour in look.TONE_COLOURS.items()),
    ]


def _margins(document: Document) -> str:
    counters = {"{page}": "counter(page)", "{pages}": "counter(pages)"}
    label = (counters.get(part) or _string(part) for part in re.split(r"(\{pages?\})", document.page_label))
    contents = {
        "top-left": _string(*document.header_left),
        "top-right": _string(*document.header_right),
        "bottom-left": _string(document.footer_left),
        "bottom-right": " ".join(label),
    }
    return "@page { " + " ".join(f"@{box} {{ content: {content} }}" for box, content in contents.items()) + " }"


def _string(*lines: str) -> str:

    text = "\n".join(map(fonts.printable, lines))
    return '"' + "".join(f"\\{ord(character):06x}" for character in text) + '"'
