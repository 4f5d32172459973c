"""The `content` section as it is written."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import PlainSerializer, model_validator

from reportgen.project.base import Model, default
from reportgen.project.decoding import file_beside, real_path
from reportgen.project.fields import Text
from reportgen.project.images import write_path
from reportgen.project.written import Reading, Written

Place = Literal["before", "start", "after", "replace", "omit"]


def _read_path(written: Written) -> Path:
    return real_path(file_beside(written.folder, written))


_Path = Annotated[Path, Reading(_read_path, {"type": "string"}), PlainSerializer(write_path, when_used="json")]


class Entry(Model):
    """Its keys are checked together with its files, so that one faulty entry hides nothing of the others."""

    before: Text | None = default(None, "Identificativo della sezione prima della quale inserire il testo")
    start: Text | None = default(None, "Identificativo della sezione all'inizio della quale inserire il testo")
    after: Text | None = default(None, "Identificativo della sezione dopo la quale inserire il testo")
    replace: Text | None = default(None, "Identificativo della sezione da sostituire, con le sue sottosezioni")
    omit: Text | None = default(None, "Identificativo della sezione da omettere, con le sue sottosezioni")
    file: _Path | None = default(None, "File Markdown, con il percorso a partire dal file che lo indica")
    text: Text | None = default(None, "Testo in Markdown, in alternativa a file")
    folder: _Path | None = default(
        None, "Cartella da cui partono i percorsi scritti in text; di norma è quella del file che lo contiene"
    )

    @model_validator(mode="before")
    @classmethod
    def _state_folder(cls, data: Any) -> Any:
        """An inherited text must still find its pictures once the inputs are resolved into one file."""
        text = data.get("text") if isinstance(data, Mapping) else None
        if not (isinstance(text, Written) and "![" in text):
            return data
        here = Written(".")
        here.folder = text.folder
        return {"folder": here, **data}
