"""Linear analysis of 3D frames. Knows no building code."""
