"""From a project to the files of its report."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from reportgen.api.computing import compute, results_json
from reportgen.api.outputs import prepare_folder, replace_files
from reportgen.calc.results import Results
from reportgen.project.reader import Project
from reportgen.text.messages import Message, msg

FORMATS = ("pdf", "docx")
Progress = Callable[[Message], None]


@dataclass(frozen=True)
class Build:
    """`notes` says what could not be written and why, such as the PDF on a machine without Pango."""

    results: Results
    files: tuple[Path, ...]
    notes: tuple[Message, ...] = ()


def build(project: Project, output: str | PathLike[str] | None = None, *, formats: Collection[str] = FORMATS) -> Build:
    """Computes the project and writes `relazione.*` and `results.json`, by default into its `output` folder."""
    return build_with_progress(project, output, formats, lambda stage: None)


def build_with_progress(
    project: Project, output: str | PathLike[str] | None, formats: Collection[str], progress: Progress
) -> Build:
    # The document side takes a second to import, which `check` must not pay.
    from reportgen.document.compose import compose
    from reportgen.writers.docx import write_docx
    from reportgen.writers.pdf import PdfUnavailable, write_pdf

    if unknown := set(formats) - set(FORMATS):
        raise ValueError(f"unknown formats {sorted(unknown)}; choose from {FORMATS}")
    progress(msg("Computing"))
    results = compute(project)
    folder = prepare_folder(project.folder / "output" if output is None else Path(output))
    document = compose(project.inputs, results, lambda count: progress(msg("Drawing figure {count}", count=count)))
    contents = {"results.json": results_json(results).encode()}
    notes, heading_pages = [], None
    if "pdf" in formats:
        progress(msg("Laying out the PDF"))
        try:
            pdf = write_pdf(document)
            contents["relazione.pdf"], heading_pages = pdf.data, pdf.heading_pages
        except PdfUnavailable as unavailable:
            notes.append(unavailable.message)
    if "docx" in formats or notes:
        progress(msg("Writing the DOCX"))
        contents["relazione.docx"] = write_docx(document, heading_pages)
    files = replace_files(folder, contents)
    others = (folder / f"relazione.{extension}" for extension in FORMATS)
    notes += [
        msg("{file} is from an earlier build and may be out of date.", file=path)
        for path in others
        if path not in files and path.exists()
    ]
    return Build(results, files, tuple(notes))
