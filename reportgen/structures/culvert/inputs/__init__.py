"""The sections of a culvert's project file."""
