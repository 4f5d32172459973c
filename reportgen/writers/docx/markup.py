"""The smallest pieces of WordprocessingML, as strings: joining text is far faster than building a large tree."""

import re

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"'
)
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
TAB = "<w:r><w:tab/></w:r>"
LINE_BREAK = "<w:r><w:br/></w:r>"

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
# XML forbids most of these, and Word gives the others no meaning inside text.
_CONTROLS = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def escape(text: str) -> str:
    return _CONTROLS.sub(" ", text).translate(_ENTITIES)


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def part(root: str, content: str) -> str:
    return f"{DECLARATION}<w:{root} {NAMESPACES}>{content}</w:{root}>"


def run(text: str, properties: str = "") -> str:
    return _run_of(f'<w:t xml:space="preserve">{escape(text)}</w:t>', properties)


def paragraph(style: str, content: str = "", properties: str = "", *, keep_next: bool = False) -> str:
    keep = "<w:keepNext/>" if keep_next else ""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{keep}{properties}</w:pPr>{content}</w:p>'


def field_start(instruction: str, properties: str = "") -> str:
    code = f'<w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText>'
    return _field_mark("begin", properties) + _run_of(code, properties) + _field_mark("separate", properties)


def field_end(properties: str = "") -> str:
    return _field_mark("end", properties)


def field(instruction: str, cached: str, properties: str = "") -> str:
    """`cached` is what the reader sees until the field is updated."""
    return field_start(instruction, properties) + run(cached, properties) + field_end(properties)


def hyperlink(bookmark: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark}">{content}</w:hyperlink>'


def _field_mark(kind: str, properties: str) -> str:
    return _run_of(f'<w:fldChar w:fldCharType="{kind}"/>', properties)


def _run_of(content: str, properties: str) -> str:
    return f"<w:r><w:rPr>{properties}</w:rPr>{content}</w:r>" if properties else f"<w:r>{content}</w:r>"
