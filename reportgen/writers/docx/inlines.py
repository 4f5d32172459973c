"""What goes inside a paragraph: text, mathematics, references and pictures."""

from collections.abc import Callable, Iterator
from typing import assert_never

from reportgen.document.tree import Caption, Image, Inline, Inlines, LineBreak, Math, Reference, Text, Tone
from reportgen.writers.docx.markup import LINE_BREAK, escape, run
from reportgen.writers.docx.outline import Outline
from reportgen.writers.docx.symbols import inline_math

_TONE_STYLES: dict[Tone, str] = {"label": "Label", "passed": "Passed", "failed": "Failed", "warning": "Warning"}
_EMU_PER_MM = 36000


class InlineWriter:
    def __init__(self, outline: Outline, embed_image: Callable[[bytes], str], picture_ids: Iterator[int]) -> None:
        self._outline = outline
        self._embed_image = embed_image
        self._picture_ids = picture_ids

    def runs(self, content: Inlines) -> str:
        return "".join(map(self._inline, content))

    def caption(self, caption: Caption) -> str:
        return (
            self._outline.caption_name(caption) + (run(" – ") if caption.content else "") + self.runs(caption.content)
        )

    def _inline(self, inline: Inline) -> str:
        match inline:
            case Text():
                tone = f'<w:rStyle w:val="{_TONE_STYLES[inline.tone]}"/>' if inline.tone != "plain" else ""
                return run(inline.text, tone + "<w:b/>" * inline.bold + "<w:i/>" * inline.italic)
            case Math():
                return inline_math(inline.tex)
            case Reference():
                return self._outline.reference(inline)
            case LineBreak():
                return LINE_BREAK
            case Image():
                return self._picture(inline)
        assert_never(inline)

    def _picture(self, image: Image) -> str:
        key = next(self._picture_ids)
        size = f'cx="{round(image.width_mm * _EMU_PER_MM)}" cy="{round(image.height_mm * _EMU_PER_MM)}"'
        identity = f'id="{key}" name="Immagine {key}" descr="{escape(image.description)}"'
        return (
            '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
            f"<wp:extent {size}/><wp:docPr {identity}/>"
            '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {identity}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{self._embed_image(image.data)}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
