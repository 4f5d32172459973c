"""Stresses and resistances of cross-sections. Knows no building code.

Axes and signs are those of a frame element: tension is positive, Mz > 0 compresses the +y side and My > 0 stretches
the +z side. A uniaxial moment is Mz, with the neutral axis held parallel to z, and the top face is the +y one.
"""
