"""Issuing revisions, and comparing any two versions of a project."""
