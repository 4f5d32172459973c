"""Reading back the markup of the plain writer."""

import re
from collections.abc import Iterable

from docx.oxml.ns import qn
from lxml import etree

from reportgen.writers.docx.markup import NAMESPACES

Element = etree._Element

_DECLARATIONS = re.compile(r' xmlns:\w+="[^"]*"')


def parsed(markup: str) -> list[Element]:
    return list(etree.fromstring(f"<markup {NAMESPACES}>{markup}</markup>"))


def xml(element: Element) -> str:
    """Without the namespaces, which the root of the part declares."""
    opening, bracket, rest = etree.tostring(element, encoding="unicode").partition(">")
    return _DECLARATIONS.sub("", opening) + bracket + rest


def joined(elements: Iterable[Element]) -> str:
    return "".join(map(xml, elements))


def after_properties(paragraph: Element) -> list[Element]:
    return list(paragraph)[1:]


def name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def values(element: Element, tag: str, attribute: str = "w:val") -> tuple[str, ...]:
    """That attribute of every descendant with that tag."""
    return tuple(found.get(qn(attribute), "") for found in element.iter(qn(tag)))


def text(element: Element) -> str:
    return "".join(found.text or " " for found in element.iter(qn("w:t"), qn("m:t"), qn("w:tab"), qn("w:br")))
