"""The checks of a culvert."""
