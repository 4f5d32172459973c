"""Reference data: provinces, the outline of Italy and its islands, and the hazard table that the user imports."""
