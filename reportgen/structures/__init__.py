"""One package per kind of structure, and the parts that kinds share."""
