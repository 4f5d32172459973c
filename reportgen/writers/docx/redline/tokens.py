"""The content of a paragraph in the smallest pieces that a change may cover."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from docx.oxml.ns import qn

from reportgen.document.alignment.words import pieces
from reportgen.writers.docx.redline.elements import Element, joined, name, values, xml


@dataclass(frozen=True)
class Word:
    """A word, space or sign, as (run properties, text): a symbol with its subscript is one word in two runs."""

    parts: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Whole:
    """A picture, an equation, a tab or a line break."""

    key: Hashable
    markup: str


@dataclass(frozen=True)
class Field:
    opening: str
    content: tuple["Token", ...]
    closing: str


@dataclass(frozen=True)
class Link:
    bookmark: str
    content: tuple["Token", ...]


Token = Word | Whole | Field | Link


def tokens(elements: Iterable[Element]) -> tuple[Token, ...]:
    found: list[Token] = []
    for is_text, group in groupby(_with_fields(iter(elements)), _is_text):
        items = list(group)
        if is_text:
            found += _words(item for item in items if not isinstance(item, Field))
        else:
            found += (item if isinstance(item, Field) else _token(item) for item in items)
    return tuple(found)


def key(token: Token) -> Hashable:
    """Fields and links match by what they point to, whatever they show."""
    match token:
        case Whole():
            return token.key
        case Field():
            return token.opening
        case Link():
            return token.bookmark
    return token


def picture_key(element: Element) -> Hashable:
    """What the pictures in an element show, and at what size; their ids differ even where they are the same."""
    sizes = tuple((extent.get("cx"), extent.get("cy")) for extent in element.iter(qn("wp:extent")))
    return values(element, "a:blip", "r:embed"), sizes


def _with_fields(elements: Iterator[Element]) -> Iterator[Element | Field]:
    for element in elements:
        if _field_mark(element) == "begin":
            opening, shown = [element, *_through("separate", elements)], _through("end", elements)
            yield Field(joined(opening), tokens(shown[:-1]), xml(shown[-1]))
        else:
            yield element


def _through(mark: str, elements: Iterator[Element]) -> list[Element]:
    taken = [next(elements)]
    while _field_mark(taken[-1]) != mark:
        taken.append(next(elements))
    return taken


def _field_mark(element: Element) -> str | None:
    return element[-1].get(qn("w:fldCharType")) if name(element) == "r" else None


def _is_text(item: Element | Field) -> bool:
    return not isinstance(item, Field) and name(item) == "r" and name(item[-1]) == "t"


def _token(element: Element) -> Token:
    if name(element) == "hyperlink":
        return Link(element.get(qn("w:anchor"), ""), tokens(element))
    markup = xml(element)
    return Whole(picture_key(element) if element.find(qn("w:drawing")) is not None else markup, markup)


def _words(runs: Iterable[Element]) -> Iterator[Word]:
    text, properties = "", list[str]()
    for run in runs:
        content = run[-1].text or ""
        text += content
        properties += [joined(run[0]) if len(run) > 1 else ""] * len(content)
    start = 0
    for piece in pieces(text):
        letters = zip(properties[start : start + len(piece)], piece, strict=True)
        parts = groupby(letters, lambda letter: letter[0])
        yield Word(tuple((style, "".join(letter for _, letter in part)) for style, part in parts))
        start += len(piece)
