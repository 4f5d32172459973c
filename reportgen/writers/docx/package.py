"""The DOCX container: its parts, pictures and properties, saved as the same bytes every time."""

import io
import zipfile

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from reportgen.document.tree import Document
from reportgen.text.resources import resource_folder
from reportgen.writers.docx.markup import DECLARATION, escape

_XML_PARTS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "fontTable": (CONTENT_TYPE.WML_FONT_TABLE, RELATIONSHIP_TYPE.FONT_TABLE),
    "theme": (CONTENT_TYPE.OFC_THEME, RELATIONSHIP_TYPE.THEME),
    "header": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
}
_IMAGE_SIGNATURES = {b"\x89PNG": "png", b"\xff\xd8": "jpeg"}


def style_sheet(name: str) -> str:
    return (resource_folder("templates") / "styles" / "word" / f"{name}.xml").read_text(encoding="utf-8")


class _MainPart(Part):
    """Its text is known last, because it names the parts that it refers to."""

    xml = ""

    @property
    def blob(self) -> bytes:
        return self.xml.encode()


class Package:
    def __init__(self) -> None:
        self._main = _MainPart(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._images: dict[bytes, str] = {}

    def add_part(self, name: str, xml: str) -> str:
        """Returns the id by which the document refers to the part."""
        content_type, relationship = _XML_PARTS[name]
        return self._main.relate_to(Part(PackURI(f"/word/{name}.xml"), content_type, xml.encode()), relationship)

    def embed_image(self, data: bytes) -> str:
        if data not in self._images:
            kind = next((kind for start, kind in _IMAGE_SIGNATURES.items() if data.startswith(start)), None)
            if kind is None:
                raise ValueError("an image is neither PNG nor JPEG")
            image = Part(PackURI(f"/word/media/image{len(self._images) + 1}.{kind}"), f"image/{kind}", data)
            self._images[data] = self._main.relate_to(image, RELATIONSHIP_TYPE.IMAGE)
        return self._images[data]

    def save(self, document_xml: str, document: Document) -> bytes:
        self._main.xml = document_xml
        properties = Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, _properties(document))
        package = OpcPackage()
        package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        package.relate_to(properties, RELATIONSHIP_TYPE.CORE_PROPERTIES)
        stamped = io.BytesIO()
        package.save(stamped)
        return _without_timestamps(stamped)


def _properties(document: Document) -> bytes:
    """Written here because python-docx would stamp the clock and refuse a title over 255 characters."""
    dates = "".join(
        f'<dcterms:{name} xsi:type="dcterms:W3CDTF">{document.issued:%Y-%m-%d}T12:00:00Z</dcterms:{name}>'
        for name in ("created", "modified")
        if document.issued
    )
    return (
        f"{DECLARATION}<cp:coreProperties "
        'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
        'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" '
        'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">'
        f"<dc:title>{escape(document.title)}</dc:title><dc:subject>{escape(document.subject)}</dc:subject>"
        f"<dc:creator>{escape(document.author)}</dc:creator><dc:language>it-IT</dc:language>{dates}"
        "</cp:coreProperties>"
    ).encode()


def _without_timestamps(stamped: io.BytesIO) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0  # the default depends on the platform
            method = zipfile.ZIP_STORED if name.startswith("word/media/") else zipfile.ZIP_DEFLATED
            target.writestr(entry, source.read(name), method)
    return result.getvalue()
