"""The document tree becomes DOCX and PDF."""
