"""Metadata, in the form that PDF/A-1 validators accept."""

import re
from typing import Any

from reportgen.document.tree import Document
from reportgen.version import __version__

_NAMESPACE_DECLARATION = re.compile(rb' xmlns:(?!rdf=|x=)\w+="[^"]*"')
_UNFIT_FOR_XML = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def describe(metadata: Any, document: Document) -> None:
    """Fills WeasyPrint's metadata. The only date is that of issue, so that equal documents give equal bytes."""
    title, subject, author = (
        " ".join(_UNFIT_FOR_XML.sub(" ", text).split()) for text in (document.title, document.subject, document.author)
    )
    metadata.title, metadata.description, metadata.authors = title, subject, [author] if author else []
    metadata.generator = f"reportgen {__version__}"
    if document.issued:
        # At noon, the day is the same in the time zone of any viewer.
        metadata.created = metadata.modified = f"{document.issued.isoformat()}T12:00:00+00:00"


def repeat_namespaces(pdf: Any) -> None:
    """WeasyPrint declares the XMP namespaces on the root only; Preflight wants them on each description."""
    packet = pdf.objects[int(pdf.catalog["Metadata"].split()[0])]
    (xml,) = packet.stream
    before_descriptions = xml.partition(b"<rdf:Description")[0]
    declarations = b"".join(_NAMESPACE_DECLARATION.findall(before_descriptions))
    packet.stream = [xml.replace(b"<rdf:Description", b"<rdf:Description" + declarations)]
