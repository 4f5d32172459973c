"""Messages and report labels: written in English where they arise, translated when they are shown."""

from dataclasses import dataclass
from functools import cache

from reportgen.text.numbers import format_number, needed_decimals
from reportgen.text.resources import resource_folder
from reportgen.text.units import UNITS

LANGUAGES = ("en", "it")


@dataclass(frozen=True)
class Amount:
    """A value in internal units, shown in a message in the given unit."""

    value: float
    unit: str = "-"
    decimals: int | None = None

    def text(self, language: str) -> str:
        shown = self.value / UNITS[self.unit].size
        decimals = needed_decimals(shown, most=4) if self.decimals is None else self.decimals
        number = format_number(shown, decimals, language)
        return {"-": number, "°": f"{number}°"}.get(self.unit, f"{number} {self.unit}")


@dataclass(frozen=True)
class Message:
    template: str
    arguments: tuple[tuple[str, object], ...] = ()

    def text(self, language: str) -> str:
        template = catalogue(language).get(self.template, self.template)
        return template.format_map({name: in_language(value, language) for name, value in self.arguments})

    @property
    def italian(self) -> str:
        return self.text("it")

    def __str__(self) -> str:
        return self.text("en")


def msg(template: str, /, **arguments: object) -> Message:
    """Marks a literal English template for the catalogues; `{name}` takes the argument of that name."""
    hashable = ((name, tuple(value) if isinstance(value, list) else value) for name, value in arguments.items())
    return Message(template, tuple(hashable))


def in_language(value: object, language: str) -> str:
    """A message, an amount, a list of them, or the user's own text, which stays as it is."""
    if isinstance(value, Message | Amount):
        return value.text(language)
    if isinstance(value, float):
        return Amount(value).text(language)
    if isinstance(value, tuple | list):
        return ", ".join(in_language(item, language) for item in value)
    return str(value)


@cache
def catalogue(language: str) -> dict[str, str]:
    """All the translations of a language, from its catalogues, one per subject."""
    if language == "en":
        return {}
    from babel.messages.pofile import read_po  # English output never pays for this import

    translations = {}
    for path in sorted((resource_folder("locales") / language / "LC_MESSAGES").glob("*.po")):
        with path.open("rb") as file:
            translations.update({str(entry.id): str(entry.string) for entry in read_po(file) if entry.id})
    return translations
