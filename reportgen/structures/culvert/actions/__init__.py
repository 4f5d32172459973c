"""The load cases of a culvert."""
