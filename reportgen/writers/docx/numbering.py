"""The numbering part: the shipped definitions, and one instance per ordered list so that each starts from 1."""

from reportgen.writers.docx.package import style_sheet

# In numbering.xml: the list that shows no number, the definition behind List Number, the first free instance.
NO_NUMBER = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="4"/></w:numPr>'
_ORDERED_DEFINITION = 3
_FIRST_FREE_INSTANCE = 5


class Numbering:
    def __init__(self) -> None:
        self._instances: list[str] = []

    def new_list(self) -> str:
        """The paragraph properties of the items of a new ordered list."""
        key = _FIRST_FREE_INSTANCE + len(self._instances)
        self._instances.append(
            f'<w:num w:numId="{key}"><w:abstractNumId w:val="{_ORDERED_DEFINITION}"/>'
            '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>'
        )
        return f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{key}"/></w:numPr>'

    def xml(self) -> str:
        return style_sheet("numbering").replace("</w:numbering>", f"{''.join(self._instances)}</w:numbering>")
