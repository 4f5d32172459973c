"""The document tree as a DOCX that can go on being edited: named styles, numbering, fields and native equations."""

from reportgen.writers.docx.redline import write_redline
from reportgen.writers.docx.report import write_docx

__all__ = ["write_docx", "write_redline"]
