"""Templates and results become one format-neutral document tree."""
