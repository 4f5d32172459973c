"""The document tree, diagrams and labels of a build, kept in a zip file for later comparisons."""

import io
import json
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path

from reportgen.calc.results import Results
from reportgen.document.storage import restored, stored
from reportgen.document.tree import Document
from reportgen.revisions.formats import Damaged, parse_versioned
from reportgen.revisions.snapshot import Archive, Label

FORMAT = 1
_INDEX = "document.json"
_NO_DATE = (1980, 1, 1, 0, 0, 0)


def archive_of(document: Document, results: Results, heading_pages: Mapping[str, int] | None = None) -> Archive:
    labels = {
        key: Label(meaning=value.symbol.meaning.italian, sign=value.symbol.sign, decimals=value.symbol.decimals)
        for key, value in results.values.items()
    }
    return Archive(document, {name: data() for name, data in results.diagrams.items()}, labels, heading_pages)


def pack(archive: Archive, results_digest: str) -> bytes:
    """`results_digest` ties the archive to the results.json that was written with it."""
    tree, images = stored(archive.document)
    index = {
        "format": FORMAT,
        "results": results_digest,
        "document": tree,
        "heading_pages": archive.heading_pages,
        "diagrams": archive.diagrams,
        "labels": archive.labels,
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as bundle:
        text = json.dumps(index, ensure_ascii=False, separators=(",", ":"))
        bundle.writestr(zipfile.ZipInfo(_INDEX, _NO_DATE), text, zipfile.ZIP_DEFLATED)
        for name, data in images.items():
            bundle.writestr(zipfile.ZipInfo(name, _NO_DATE), data)
    return buffer.getvalue()


def unpack(file: Path, results_digest: str) -> Archive | None:
    """None if there is no archive, or it belongs to other results."""
    if not file.is_file():
        return None
    try:
        with zipfile.ZipFile(file) as bundle:
            index = parse_versioned(bundle.read(_INDEX), file, FORMAT)
            if index["results"] != results_digest:
                return None
            images = {name: bundle.read(name) for name in bundle.namelist() if name != _INDEX}
        document = restored(index["document"], images)
        return Archive(document, index["diagrams"], index["labels"], index["heading_pages"])
    except (OSError, KeyError, ValueError, zipfile.BadZipFile, zlib.error):
        raise Damaged(file) from None
