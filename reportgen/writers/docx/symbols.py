"""Mathematics that fits on one line, as ordinary runs: they match the text around them and open much faster."""

from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from reportgen.document.mathml import PRIMES, spaced_operator, to_mathml
from reportgen.writers.docx.markup import run
from reportgen.writers.docx.omml import inline_equation, is_quad

_SCRIPTED = ("msub", "msup", "msubsup")


@lru_cache(maxsize=4096)
def inline_math(tex: str) -> str:
    math = to_mathml(tex)
    return "".join(_runs(math)) if _fits_a_line(math) else inline_equation(tex)


def _fits_a_line(node: Element, in_script: bool = False) -> bool:
    if node.tag in ("mfrac", "msqrt") or (in_script and node.tag in _SCRIPTED):
        return False
    return all(_fits_a_line(child, in_script or (node.tag in _SCRIPTED and i > 0)) for i, child in enumerate(node))


def _runs(node: Element, position: str = "") -> Iterator[str]:
    match node.tag:
        case "math" | "mrow":
            for index, child in enumerate(node):
                if spaced_operator(node, index) and not position:
                    yield _run(f"\u00a0{child.text}\u00a0")
                else:
                    yield from _runs(child, position)
        case "mfenced":
            yield _run(node.attrib["open"], position)
            yield from _runs(node[0], position)
            yield _run(node.attrib["close"], position)
        case "msub" | "msup" | "msubsup":
            yield from _scripted_runs(node)
        case "mspace":
            yield _run("\u2003" if is_quad(node) else "\u00a0", position)
        case _:
            yield _run(node.text or "", position, italic=node.tag == "mi" and "mathvariant" not in node.attrib)


def _scripted_runs(node: Element) -> Iterator[str]:
    yield from _runs(node[0])
    # Primes and stars are already raised in a text font; a prime belongs next to its letter.
    primed = node.tag != "msub" and node[-1].text in PRIMES
    if primed:
        yield from _runs(node[-1])
    if node.tag != "msup":
        yield from _runs(node[1], "subscript")
    if node.tag != "msub" and not primed:
        yield from _runs(node[-1], "" if node[-1].text == "*" else "superscript")


def _run(text: str, position: str = "", italic: bool = False) -> str:
    raised = f'<w:vertAlign w:val="{position}"/>' if position else ""
    return run(text, f'<w:rStyle w:val="{"MathVariable" if italic else "MathText"}"/>{raised}')
