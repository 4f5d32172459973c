"""SVG drawings as bitmaps. Only the file itself and the fonts that matplotlib ships are read."""

from importlib.metadata import distribution
from pathlib import Path

import resvg_py
from lxml import etree

from reportgen.project.base import invalid
from reportgen.project.names import shortened
from reportgen.text.messages import msg

_SERIF, _SANS, _MONOSPACE = "STIXGeneral", "DejaVu Sans", "DejaVu Sans Mono"
_FACES = (
    *(f"STIXGeneral{style}" for style in ("", "Italic", "Bol", "BolIta")),
    *(f"DejaVuSans{style}" for style in ("", "-Oblique", "-Bold", "-BoldOblique", "Mono", "Mono-Bold")),
)
_CSS_DPI = 96
_EMBEDDING = ("image", "feImage", "use")
_FLOWED_TEXT = ("foreignObject", "flowRoot")  # which resvg leaves blank


def rasterise(path: Path, width: int, height: int) -> bytes:
    """A PNG that fits these pixels. Raises ValueError for a file that is not a usable drawing."""
    fonts = Path(str(distribution("matplotlib").locate_file("matplotlib/mpl-data/fonts/ttf")))
    return resvg_py.svg_to_bytes(
        svg_string=_self_contained(path),
        width=width,
        height=height,
        dpi=_CSS_DPI,
        skip_system_fonts=True,
        font_files=[str(fonts / f"{face}.ttf") for face in _FACES],
        font_family=_SANS,
        serif_family=_SERIF,  # also stands in for any font that is missing
        sans_serif_family=_SANS,
        cursive_family=_SERIF,
        fantasy_family=_SERIF,
        monospace_family=_MONOSPACE,
    )


def _self_contained(path: Path) -> str:
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, huge_tree=True)  # type: ignore[arg-type]
    try:
        root = etree.fromstring(path.read_bytes(), parser)
    except etree.XMLSyntaxError as error:
        raise ValueError(str(error)) from None
    for element in root.iter("{*}*"):
        tag = _local(element.tag)
        addresses = [str(value).strip() for name, value in element.items() if _local(str(name)) == "href"]
        outside = [address for address in addresses if not address.startswith(("#", "data:"))]
        if tag in _EMBEDDING and any(outside):
            raise invalid(
                msg("The drawing «{name}» needs another file, «{other}».", name=path.name, other=shortened(outside[0])),
                msg("Export it again with its images embedded."),
            )
        has_fallback = next(element.iterancestors("{*}switch"), None) is not None
        if tag in _FLOWED_TEXT and not has_fallback and "".join(map(str, element.itertext())).strip():
            raise invalid(
                msg("The drawing «{name}» has HTML or flowed text, which cannot be drawn.", name=path.name),
                msg("Export it again with plain text, or as PNG."),
            )
    return etree.tostring(root, encoding="unicode")


def _local(name: str) -> str:
    return name.rpartition("}")[2]
