"""Formulas, steps, checks and results: the records that the engine writes and the document reads."""
