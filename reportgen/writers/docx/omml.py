"""Formulas as native Word equations (OMML).

LibreOffice joins the runs of an equation and parses them again in its own language. Anything that it could mistake
for syntax (a word, a bar, a star, a prime) is therefore literal text, and no operator is left without an operand.
"""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from reportgen.document.mathml import PRIMES, spaced_operator, to_mathml
from reportgen.writers.docx.markup import escape

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_UPRIGHT = '<m:rPr><m:sty m:val="p"/></m:rPr>'
_LITERAL = "<m:rPr><m:nor/></m:rPr>"
_SCRIPTS = {"msub": ("sSub", "e", "sub"), "msup": ("sSup", "e", "sup"), "msubsup": ("sSubSup", "e", "sub", "sup")}
_OPERATORS = frozenset("=<>≤≥≈≠+−±·×/")
# LibreOffice opens a gap in a number at its second point, and before a degree sign.
_SIMPLE_NUMBER = re.compile(r"\d+(\.\d+)?(,\d+)?")
_ZERO_WIDTH_SPACE, _THIN_SPACE, _EM_SPACE = "\u200b", "\u2009", "\u2003"


@lru_cache(maxsize=4096)
def inline_equation(tex: str) -> str:
    return f"<m:oMath>{_row(to_mathml(tex))}</m:oMath>"


def display_equation(tex: str) -> str:
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{inline_equation(tex)}</m:oMathPara>'


def is_quad(space: Element) -> bool:
    return float(space.attrib["width"].removesuffix("em")) >= 1


def _run(text: str, properties: str = "") -> str:
    return f'<m:r>{properties}{_MATH_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


_EMPTY_OPERAND = _run(_ZERO_WIDTH_SPACE, _UPRIGHT)


def _row(row: Element) -> str:
    return "".join(_operator(row, i) if node.text in _OPERATORS else _node(node) for i, node in enumerate(row))


def _operator(row: Element, position: int) -> str:
    sign = row[position].text or ""
    is_binary = sign == "/" or spaced_operator(row, position)
    lacks_left = is_binary and (position == 0 or row[position - 1].text in _OPERATORS)
    lacks_right = position == len(row) - 1
    return _EMPTY_OPERAND * lacks_left + _run(sign, _UPRIGHT) + _EMPTY_OPERAND * lacks_right


def _node(node: Element) -> str:
    text = node.text or ""
    match node.tag:
        case "mrow":
            return _row(node)
        case "mi" if "mathvariant" not in node.attrib:
            return _run(text)
        case "mn" if _SIMPLE_NUMBER.fullmatch(text):
            return _run(text, _UPRIGHT)
        case "mi" | "mn" | "mo" | "mtext":
            return _run(text, _LITERAL)
        case "mspace":
            return _run(_EM_SPACE if is_quad(node) else _THIN_SPACE, _LITERAL)
        case "mfrac":
            return f"<m:f><m:num>{_centred(node[0])}</m:num><m:den>{_centred(node[1])}</m:den></m:f>"
        case "msqrt":
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_row(node)}</m:e></m:rad>'
        case "mfenced":
            ends = f'<m:begChr m:val="{node.get("open")}"/><m:endChr m:val="{node.get("close")}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{_node(node[0])}</m:e></m:d>"
    return _scripted(node)


def _centred(term: Element) -> str:
    """LibreOffice pushes to the left a term of a fraction that starts with literal text."""
    xml = _node(term)
    return _EMPTY_OPERAND * xml.partition("<m:r>")[2].startswith(_LITERAL) + xml


def _scripted(node: Element) -> str:
    tag, arguments = node.tag, [_node(child) for child in node]
    if tag != "msub" and node[-1].text in PRIMES:
        # A prime is already small and raised: as a superscript it all but vanishes.
        primed = arguments[0] + arguments[-1]
        if tag == "msup":
            return primed
        tag, arguments = "msub", [primed, arguments[1]]
    name, *roles = _SCRIPTS[tag]
    content = "".join(f"<m:{role}>{xml}</m:{role}>" for role, xml in zip(roles, arguments, strict=True))
    return f"<m:{name}>{content}</m:{name}>"
