"""Formulas as native Word equations (OMML), written so that LibreOffice reads them too."""

from functools import lru_cache
from xml.etree.ElementTree import Element

from reportgen.writers.docx.markup import escape
from reportgen.writers.mathml import spaced_operator, to_mathml

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_UPRIGHT = '<m:rPr><m:sty m:val="p"/></m:rPr>'
_LITERAL = "<m:rPr><m:nor/></m:rPr>"
_SCRIPTS = {"msub": ("sSub", "e", "sub"), "msup": ("sSup", "e", "sup"), "msubsup": ("sSubSup", "e", "sub", "sup")}
_OPERATORS = frozenset("=<>≤≥≈≠+−±·×/")
_ZERO_WIDTH_SPACE = "\u200b"


@lru_cache(maxsize=4096)
def inline_equation(tex: str) -> str:
    return f"<m:oMath>{_row(to_mathml(tex))}</m:oMath>"


def display_equation(tex: str) -> str:
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{inline_equation(tex)}</m:oMathPara>'


def space_text(space: Element) -> str:
    return "\u2003" if float(space.attrib["width"].removesuffix("em")) >= 1 else "\u202f"


def _run(text: str, properties: str = "") -> str:
    # Literal text keeps the font of its paragraph.
    font = "" if properties == _LITERAL else _MATH_FONT
    return f'<m:r>{properties}{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _row(row: Element) -> str:
    return "".join(_operator(row, i) if node.tag == "mo" else _node(node) for i, node in enumerate(row))


def _operator(row: Element, position: int) -> str:
    """LibreOffice parses the runs again, and marks with a red ¿ any operator that lacks an operand."""
    sign = row[position].text or ""
    if sign not in _OPERATORS:
        return _run(sign, _LITERAL)
    empty = _run(_ZERO_WIDTH_SPACE, _LITERAL)
    lacks_left = (position == 0 or row[position - 1].tag == "mo") and (sign == "/" or spaced_operator(row, position))
    return (empty if lacks_left else "") + _run(sign, _UPRIGHT) + (empty if position == len(row) - 1 else "")


def _node(node: Element) -> str:
    text = node.text or ""
    match node.tag:
        case "mrow":
            return _row(node)
        case "mi" if "mathvariant" not in node.attrib:
            return _run(text)
        case "mn":
            return _run(text, _UPRIGHT)
        case "mi" | "mtext" | "mo":
            return _run(text, _LITERAL)
        case "mspace":
            return _run(space_text(node), _LITERAL)
        case "mfrac":
            return f"<m:f><m:num>{_node(node[0])}</m:num><m:den>{_node(node[1])}</m:den></m:f>"
        case "msqrt":
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_row(node)}</m:e></m:rad>'
        case "mfenced":
            ends = f'<m:begChr m:val="{node.get("open")}"/><m:endChr m:val="{node.get("close")}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{_node(node[0])}</m:e></m:d>"
    name, *roles = _SCRIPTS[node.tag]
    arguments = "".join(f"<m:{role}>{_node(child)}</m:{role}>" for role, child in zip(roles, node, strict=True))
    return f"<m:{name}>{arguments}</m:{name}>"
